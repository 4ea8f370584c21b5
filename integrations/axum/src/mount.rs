//! Lays a site's pages out in a router.
//!
//! A layer only sees the requests that reach a route or the default fallback, and `fallback`, `merge` and `nest` all
//! discard that fallback. So the URLs that lead to a page get signposts. The application may want those URLs for routes
//! of its own, and axum panics at an overlap, so each signpost takes the form that gives way to the most:
//!
//! - An `any` route merges with a route of any one method, which then wins. A route with no method at all would merge
//!   with another `any` too, but `method_not_allowed_fallback` would replace it.
//! - A nested fallback overlaps no route at all, but `nest` discards it. It only ever redirects: were it to reach a
//!   page, it would pass by a guard that the application adds with `route_layer`.
//!
//! A route with no `GET` has nothing to redirect, and gets none unless it is skipped. So two sites can share a path.

use std::collections::BTreeSet;

use axum::routing::{MethodRouter, any};
use axum::{Extension, Router};
use dictum_runtime::{AnyLocale, Visit};

use crate::LocaleLayer;
use crate::forward::{self, Forward};
use crate::outline::{Kind, Outline, Route};
use crate::service::{Place, Routed};

pub fn site<L: AnyLocale, S: Clone + Send + Sync + 'static>(layer: &LocaleLayer<L>, pages: &Router<S>) -> Router<S> {
    let (routing, base) = (layer.detector.routing(), layer.detector.routing().__base());
    let homes: BTreeSet<_> = routing.locales().map(|route| route.prefix).collect();
    let mount = |site, home: &String| under(site, home, pages.clone());
    let mut router = homes.iter().fold(Router::new(), mount).layer(layer.at(Place::Site));
    let (Some(outline), Some(mounted)) = (Outline::of(pages), Outline::of(&router)) else { return router };
    if outline.routes.iter().any(|route| routing.split(&join(base, &route.path)).0.is_some()) {
        router = router.route_layer(Extension(Routed));
    }
    let (routes, fallbacks) = (Paths::of(&mounted.routes), Paths::of(&mounted.fallbacks));
    let mut site = Site { layer, outline: &outline, router, routes, fallbacks };

    // A fallback of the pages' own, with no prefix, already brings the layer every URL.
    if !(outline.has_own_fallback && homes.contains(base)) {
        for prefix in L::ALL.iter().map(|locale| format!("{base}/{locale}")) {
            if !homes.contains(&prefix) {
                site.lead_from(&prefix);
            }
            site.lead_from_slash(&prefix);
        }
    }
    if !homes.contains(base) {
        site.lead_from_base(under(Router::new(), base, pages.clone()));
    }
    if !base.is_empty() {
        site.lead_from_slash(base);
    }
    site.router
}

struct Site<'a, L, S> {
    layer: &'a LocaleLayer<L>,
    /// Of the pages, before they have a prefix.
    outline: &'a Outline,
    router: Router<S>,
    routes: Paths,
    fallbacks: Paths,
}

impl<L: AnyLocale, S: Clone + Send + Sync + 'static> Site<'_, L, S> {
    fn route(&mut self, path: &str, signpost: MethodRouter<S>) {
        if self.routes.claim(path) {
            self.router = std::mem::take(&mut self.router).route(path, signpost);
        }
    }

    /// A page whose parameters match the path redirects from there itself, and may serve assets there too.
    fn route_unless_matched(&mut self, path: &str, signpost: MethodRouter<S>) {
        if self.routes.0.at(path).is_err() {
            self.route(path, signpost);
        }
    }

    /// Signposts a locale's prefix that the pages are not under, such as that of `/en/about`.
    fn lead_from(&mut self, prefix: &str) {
        for route in self.outline.routes.iter().filter(|route| route.kind != Kind::Action) {
            self.route_unless_matched(&join(prefix, &route.path), any(()).layer(self.layer.at(Place::Signpost)));
        }
    }

    /// Signposts `/fr/` or `/app/`, which axum does not take for the root of what is nested there.
    fn lead_from_slash(&mut self, prefix: &str) {
        let signpost = if self.outline.routes.iter().any(|route| route.path == "/" && route.kind != Kind::Action) {
            any(())
        } else if self.outline.has_own_fallback && prefix == self.layer.detector.routing().__base() {
            // The root may be another site's page, and have its `any`.
            MethodRouter::new()
        } else {
            return;
        };
        self.route_unless_matched(&format!("{prefix}/"), signpost.layer(self.layer.at(Place::TrailingSlash)));
    }

    /// Signposts the URLs without a prefix, where every locale has one. Assets and skipped paths are served there.
    fn lead_from_base(&mut self, pages: Router<S>) {
        let detector = &self.layer.detector;
        let entrance = forward::route(pages.clone()).layer(self.layer.at(Place::Entrance));
        let mut nested = Router::new();
        for route in &self.outline.routes {
            let path = join(detector.routing().__base(), &route.path);
            let is_left_alone = !detector.decide(&Visit::new("GET", &path)).is_localized;
            let is_plain = route.path == "/" || (route.kind != Kind::Service && !path.contains('{'));
            let starts_with_locale = detector.routing().split(&path).0.is_some();
            if starts_with_locale || takes_any_name(route) || (route.kind == Kind::Action && !is_left_alone) {
                continue;
            }
            // As a route, the others would overlap a service, a wildcard, or a parameter of another name.
            let stem = path.split_once("/{*").map_or(&*path, |(stem, _)| stem);
            if is_plain || is_left_alone {
                self.route(&path, entrance.clone());
            } else if self.fallbacks.claim_nest(stem) {
                nested = nested.nest(stem, Router::new().fallback(()));
            }
        }
        let nested = nested.layer(self.layer.at(Place::Signpost));
        // Of two default fallbacks, `merge` keeps that of its argument.
        self.router = std::mem::take(&mut self.router).merge(nested).merge(self.default_fallback(pages));
    }

    /// For the URLs without a prefix that no signpost has.
    fn default_fallback(&self, mut pages: Router<S>) -> Router<S> {
        let signpost = self.layer.at(Place::Signpost);
        if pages.has_routes() {
            // It may reach the fallback of the pages, but no route that `route_layer` could guard.
            pages = pages.route_layer(signpost.clone());
        }
        let forward = Forward::to(&pages);
        if forward.needs_state() && (self.outline.has_fallback() || self.outline.routes.iter().any(takes_any_name)) {
            // axum gives a default fallback no state.
            Router::new().layer(signpost)
        } else {
            Router::new().layer((self.layer.at(Place::Entrance), forward))
        }
    }
}

/// Whether a route starts with a parameter, so that its signpost would take every URL from a later fallback.
fn takes_any_name(route: &Route) -> bool {
    route.path.starts_with("/{")
}

fn under<S: Clone + Send + Sync + 'static>(site: Router<S>, prefix: &str, pages: Router<S>) -> Router<S> {
    if prefix.is_empty() { site.merge(pages) } else { site.nest(prefix, pages) }
}

/// A page's path once it is nested.
fn join(prefix: &str, path: &str) -> String {
    if path == "/" && !prefix.is_empty() { prefix.to_owned() } else { [prefix, path].concat() }
}

/// Paths that are taken, in the matcher that axum uses, which knows which of them overlap.
#[derive(Default)]
struct Paths(matchit::Router<()>);

impl Paths {
    fn of(routes: &[Route]) -> Self {
        let mut paths = Self::default();
        for route in routes {
            paths.claim(&route.path);
        }
        paths
    }

    /// Gives `false` if the path overlaps one that was claimed before.
    fn claim(&mut self, path: &str) -> bool {
        self.0.insert(path, ()).is_ok()
    }

    /// Claims a path and the wildcard under it, or else neither.
    fn claim_nest(&mut self, path: &str) -> bool {
        let mut trial = Self(self.0.clone());
        let fits = trial.claim(path) && trial.claim(&format!("{}/{{*rest}}", path.strip_suffix('/').unwrap_or(path)));
        if fits {
            *self = trial;
        }
        fits
    }
}

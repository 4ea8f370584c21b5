//! Lays a site's pages out in a router.
//!
//! A layer only sees the requests that reach a route or the default fallback, and `fallback`, `merge` and `nest` all
//! discard that fallback. So each URL that must be redirected gets a route too.

use std::collections::BTreeSet;

use axum::routing::{MethodRouter, any};
use axum::{Extension, Router};
use dictum_runtime::{AnyLocale, Detector, Visit};

use crate::LocaleLayer;
use crate::outline::Outline;
use crate::service::{Place, Routed};

pub fn site<L: AnyLocale, S: Clone + Send + Sync + 'static>(layer: &LocaleLayer<L>, pages: &Router<S>) -> Router<S> {
    let (routing, outline) = (layer.detector.routing(), Outline::of(pages));
    let base = routing.__base();
    let homes: BTreeSet<_> = routing.locales().map(|route| route.prefix).collect();
    let prefixes: Vec<_> = L::ALL.iter().map(|locale| format!("{base}/{locale}")).chain([base.to_owned()]).collect();

    let mut paths = Paths::default();
    let mut site = Router::new();
    for home in &homes {
        paths.claim_all(home, &outline);
        site = site.merge(under(home, pages.clone()));
    }
    site = site.layer(layer.at(Place::Site));
    if site.has_routes() {
        site = site.route_layer(Extension(Routed));
    }

    for prefix in prefixes.iter().filter(|prefix| !homes.contains(*prefix)) {
        let is_bare = prefix == base;
        // Where nothing is served without a prefix, the application may still put routes of its own there.
        let wants_pages = !is_bare || has_more_than_pages(&layer.detector, &outline);
        let routes = if !wants_pages || !paths.claim_all(prefix, &outline) {
            let free = outline.paths.iter().map(|path| join(prefix, path)).filter(|path| paths.claim(path));
            let signposts = free.fold(Router::new(), |all, path| all.route(&path, any(())));
            signposts.layer(layer.at(Place::Signpost))
        } else if is_bare {
            under(prefix, pages.clone()).layer(layer.at(Place::Site))
        } else {
            // The pages' own routes answer the same methods, and so can be merged with all that those can.
            under(prefix, pages.clone().reset_fallback()).layer(layer.at(Place::Signpost))
        };
        // Of two default fallbacks, `merge` keeps that of its argument.
        site = routes.merge(site);
    }

    if outline.has_fallback || outline.paths.iter().any(|path| path == "/") {
        for root in prefixes.iter().filter(|prefix| !prefix.is_empty()).map(|prefix| format!("{prefix}/")) {
            if paths.claim(&root) {
                // With no method, it gives way to any route that is added there later.
                site = site.route(&root, MethodRouter::<S>::new().layer(layer.at(Place::TrailingSlash)));
            }
        }
    }
    site
}

fn under<S: Clone + Send + Sync + 'static>(prefix: &str, pages: Router<S>) -> Router<S> {
    if prefix.is_empty() { pages } else { Router::new().nest(prefix, pages) }
}

/// A page's path once it is nested.
fn join(prefix: &str, path: &str) -> String {
    if path == "/" && !prefix.is_empty() { prefix.to_owned() } else { [prefix, path].concat() }
}

/// Whether a router may answer a request that is never redirected: an asset, a skipped path or another method.
fn has_more_than_pages<L: AnyLocale>(detector: &Detector<L>, outline: &Outline) -> bool {
    let may_be_asset = |path: &String| {
        path.ends_with('}')
            || !detector.decide(&Visit::new("GET", &join(detector.routing().__base(), path))).is_localized
    };
    detector.__skips_paths()
        || outline.has_fallback
        || outline.has_other_methods
        || outline.paths.iter().any(may_be_asset)
}

/// The paths that have a route, in the matcher that axum uses, which knows which of them overlap.
#[derive(Default)]
struct Paths(matchit::Router<()>);

impl Paths {
    /// Gives `false` if the path overlaps one that was claimed before.
    fn claim(&mut self, path: &str) -> bool {
        self.0.insert(path, ()).is_ok()
    }

    /// Claims every page's path under a prefix, or else none of them.
    fn claim_all(&mut self, prefix: &str, outline: &Outline) -> bool {
        let mut trial = Self(self.0.clone());
        let fits = outline.paths.iter().all(|path| trial.claim(&join(prefix, path)));
        if fits {
            *self = trial;
        }
        fits
    }
}

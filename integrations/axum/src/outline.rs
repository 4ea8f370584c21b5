//! What a router holds.
//!
//! axum panics when two routes overlap, and has no method that lists them, so this reads the router's `Debug` text. If
//! a later axum words that differently there is no outline, and so no signposts: pages are still served, and are
//! redirected to by the router's default fallback alone.

use std::collections::HashMap;

use axum::Router;

#[derive(Debug, PartialEq)]
pub struct Outline {
    /// In the order of their paths.
    pub routes: Vec<Route>,
    /// Where fallbacks are, the default one included. axum matches these apart from the routes, and after them.
    pub fallbacks: Vec<Route>,
    pub has_own_fallback: bool,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Route {
    /// As it was registered: `/posts/{id}`.
    pub path: String,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// It has a handler for `GET`, or for any method.
    Page,
    /// It has handlers for other methods alone.
    Action,
    /// It is from `route_service` or `nest_service`, and shares its path with nothing.
    Service,
}

impl Outline {
    pub fn of<S>(router: &Router<S>) -> Option<Self> {
        Self::read(&format!("{router:?}"))
    }

    fn read(text: &str) -> Option<Self> {
        let (routes, rest) = text.rsplit_once(", fallback_router: ")?;
        let (fallbacks, rest) = rest.rsplit_once(", default_fallback: ")?;
        let (routes, fallbacks) = (read_routes(routes)?, read_routes(fallbacks)?);
        Some(Self { routes, fallbacks, has_own_fallback: rest.starts_with("false") })
    }

    /// Whether it, or a router nested in it, was given a fallback.
    pub fn has_fallback(&self) -> bool {
        // Every router has two, at `/` and at a wildcard.
        self.has_own_fallback || self.fallbacks.len() > 2
    }
}

/// Reads `routes: {RouteId(1): Route(…)}, node: Node { paths: {RouteId(1): "/a"} }`.
fn read_routes(text: &str) -> Option<Vec<Route>> {
    let (endpoints, paths) = text.split_once(", node: Node { paths: ")?;
    let (endpoints, paths) = (by_id(endpoints)?, by_id(paths)?);
    let mut routes = Vec::new();
    for (id, endpoint) in endpoints {
        let (path, _) = paths.get(id)?.strip_prefix('"')?.split_once('"')?;
        // A path with an escape in it is none that a request can have.
        if !path.contains('\\') {
            routes.push(Route { path: path.to_owned(), kind: read_kind(endpoint)? });
        }
    }
    routes.sort();
    Some(routes)
}

fn by_id(text: &str) -> Option<HashMap<&str, &str>> {
    text.split("RouteId(").skip(1).map(|entry| entry.split_once("): ")).collect()
}

fn read_kind(endpoint: &str) -> Option<Kind> {
    if endpoint.starts_with("Route(") {
        return Some(Kind::Service);
    }
    let (_, allowed) = endpoint.split_once("allow_header: ")?;
    Some(if allowed.contains("GET") || allowed.starts_with("Skip") { Kind::Page } else { Kind::Action })
}

#[cfg(test)]
mod tests {
    use axum::routing::{any, get, post};

    use super::*;

    fn router() -> Router {
        let posts = Router::new().route("/{id}", post("").get("")).route("/new", post(""));
        Router::new().route("/", any("")).route_service("/logo", get("")).nest("/posts", posts)
    }

    #[test]
    fn this_axum_tells_what_a_router_holds() {
        let outline = Outline::of(&router()).unwrap();
        let routes: Vec<_> = outline.routes.iter().map(|route| (route.path.as_str(), route.kind)).collect();
        let expected =
            [("/", Kind::Page), ("/logo", Kind::Service), ("/posts/new", Kind::Action), ("/posts/{id}", Kind::Page)];
        assert_eq!((routes, outline.has_fallback()), (expected.to_vec(), false));
        for router in [router().fallback(""), router().nest("/a", Router::new().fallback(""))] {
            assert!(Outline::of(&router).unwrap().has_fallback());
        }
    }

    #[test]
    fn other_wording_gives_no_routes_rather_than_wrong_ones() {
        let text = format!("{:?}", router());
        for word in ["fallback_router", "default_fallback", "paths", "RouteId", "Route(", "allow_header", "\""] {
            assert!(Outline::read(&text.replace(word, "other")).is_none_or(|read| read.routes.is_empty()), "{word}");
        }
    }
}

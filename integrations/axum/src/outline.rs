//! What a router holds.
//!
//! axum panics when two routes overlap, and has no method that lists them, so this reads the router's `Debug` text. If
//! a later axum words that differently, the outline is empty: pages are still served, and are redirected to by the
//! router's default fallback alone.

use axum::Router;

#[derive(Debug, PartialEq)]
pub struct Outline {
    /// As they were registered: `/posts/{id}`.
    pub paths: Vec<String>,
    pub has_fallback: bool,
    /// Whether a route answers more than `GET` and `HEAD`.
    pub has_other_methods: bool,
}

impl Outline {
    pub fn of<S>(router: &Router<S>) -> Self {
        let text = format!("{router:?}");
        let (routes, fallbacks) = text.rsplit_once("fallback_router: ").unwrap_or_default();
        // A path with an escape in it is none that a request can have.
        let quoted = routes.split("): \"").skip(1).filter_map(|rest| Some(rest.split_once('"')?.0));
        let mut paths: Vec<_> = quoted.filter(|path| !path.contains('\\')).map(str::to_owned).collect();
        paths.sort();
        let mut allowed = routes.split("allow_header: ").skip(1);
        Self {
            paths,
            has_fallback: fallbacks.contains("default_fallback: false"),
            has_other_methods: allowed.any(|methods| !methods.starts_with("Bytes(b\"GET,HEAD\")")),
        }
    }
}

#[cfg(test)]
mod tests {
    use axum::routing::{get, post};

    use super::*;

    #[test]
    fn this_axum_tells_what_a_router_holds() {
        let pages = Router::<()>::new().route("/", get("")).nest("/posts", Router::new().route("/{id}", get("")));
        let paths = ["/", "/posts/{id}"].map(str::to_owned).to_vec();
        assert_eq!(
            Outline::of(&pages),
            Outline { paths: paths.clone(), has_fallback: false, has_other_methods: false }
        );
        let pages = pages.route("/", post("")).fallback("");
        assert_eq!(Outline::of(&pages), Outline { paths, has_fallback: true, has_other_methods: true });
    }
}

//! Compositions that version 0.1.0 ran, with the answers that it gave.

use axum::Router;
use axum::routing::{any, delete, get, post};
use dictum::{Detector, Routing};

use crate::{Locale, answers, follow, modes, pages, wrap};

/// Pages of every kind.
fn varied() -> Router {
    pages(&["/", "/about", "/feed.xml", "/posts/{id}", "/docs/{*page}", "/api/x"])
        .route("/form", post("sent"))
        .route_service("/logo.png", get("logo"))
        .nest_service("/files", get("file"))
}

fn prefixed(pages: Router) -> Router {
    wrap(Detector::new(Routing::prefix_all()).skip("/api"), pages)
}

/// Asserts that the application's routes answer, whether it adds them before the site or after.
async fn wins(site: Router, own: Router, requests: &[&str]) {
    let expected: Vec<_> = requests.iter().map(|request| (*request, "own")).collect();
    for app in [site.clone().merge(own.clone()), own.merge(site)] {
        answers(&app, &expected).await;
        answers(&app, &[("/fr/about", "/about in fr")]).await;
    }
}

#[tokio::test]
async fn a_route_without_a_prefix_wins() {
    for path in ["/", "/about", "/feed.xml", "/api/x", "/form", "/logo.png", "/files", "/fr/"] {
        let own = Router::new().route(path, get("own").post("own"));
        wins(prefixed(varied()), own, &[path, &format!("POST {path}")]).await;
    }
}

#[tokio::test]
async fn a_skipped_router_can_be_mounted_again_without_a_prefix() {
    let api = Router::new().route("/api/login", post("own")).route("/api/users/{id}", get("own").delete("own"));
    wins(prefixed(varied().merge(api.clone())), api, &["POST /api/login", "/api/users/1", "DELETE /api/users/1"]).await;
}

#[tokio::test]
async fn a_route_under_a_prefix_that_only_redirects_wins() {
    for mode in [Routing::prefix_no_default(), Routing::no_prefix(), Routing::search_params()] {
        for (route, path) in [("/en", "/en"), ("/en/about", "/en/about"), ("/en/posts/{id}", "/en/posts/1")] {
            let site = wrap(mode.clone(), varied()).route(route, get("own")).route("/en/form", any("own"));
            answers(&site, &[(path, "own"), ("POST /en/form", "own")]).await;
        }
    }
}

#[tokio::test]
async fn a_parameter_of_another_name_or_a_wildcard_wins() {
    for route in ["/posts/{id}", "/posts/{slug}", "/posts/{*rest}", "/{kind}/{slug}", "/{*rest}"] {
        wins(prefixed(varied()), Router::new().route(route, any("own")), &["/posts/1"]).await;
    }
    wins(prefixed(varied()), Router::new().route("/docs/{name}", get("own")), &["/docs/a"]).await;
    for route in ["/{slug}", "/{*rest}"] {
        wins(prefixed(pages(&["/about", "/{id}"])), Router::new().route(route, get("own")), &["/a"]).await;
    }
}

#[tokio::test]
async fn a_nested_router_or_a_service_wins() {
    for path in ["/files", "/posts", "/docs", "/form", "/api"] {
        wins(prefixed(varied()), Router::new().route_service(path, get("own")), &[path]).await;
        wins(prefixed(varied()), Router::new().nest_service(path, get("own")), &[path, &format!("{path}/1")]).await;
    }
    for path in ["/about", "/api"] {
        let own = Router::new().nest(path, Router::new().route("/", get("own")).fallback("own"));
        wins(prefixed(varied()), own, &[path, &format!("{path}/y")]).await;
    }
}

#[tokio::test]
async fn a_router_with_a_fallback_merges_with_pages_that_have_one() {
    let site = prefixed(varied().fallback("missing"));
    wins(site.clone(), Router::new().fallback("own"), &["/nothing", "/style.css"]).await;
    answers(&site.merge(Router::new().fallback("own")), &[("/fr/nothing", "missing")]).await;
}

#[tokio::test]
async fn a_later_fallback_keeps_its_files_beside_a_page_for_every_name() {
    answers(&prefixed(pages(&["/{slug}"])).fallback("file"), &[("/favicon.ico", "file")]).await;
}

#[tokio::test]
async fn two_sites_share_paths() {
    for mode in modes().into_iter().flat_map(|mode| ["", "/shop"].map(|base| mode.clone().base_path(base))) {
        let actions =
            ["/", "/about", "/posts/{id}"].iter().fold(Router::new(), |all, path| all.route(path, delete("gone")));
        let other = actions.merge(pages(&["/posts", "/posts/{id}/edit"])).fallback("missing");
        let site = wrap(mode.clone(), varied()).merge(wrap(mode.clone(), other));
        for path in ["/", "/about", "/posts/{id}", "/posts/{id}/edit"] {
            let link = mode.switch(&path.replace("{id}", "1"), Locale::Fr);
            assert_eq!(follow(&site, &link).await, format!("{path} in fr"));
        }
        answers(&site, &[(&format!("DELETE {}", mode.localize("/posts/1", Locale::Fr)), "gone")]).await;
    }
}

#[tokio::test]
async fn sites_of_two_modes_share_paths() {
    let site = prefixed(varied()).merge(wrap(Routing::no_prefix(), pages(&["/about", "/status"])));
    answers(&site, &[("/about", "/about in fr"), ("/my/about", "/about in my"), ("/fr/status", "→ /status")]).await;
}

#[tokio::test]
async fn a_handler_for_refused_methods_leaves_the_redirects() {
    let site = prefixed(varied()).method_not_allowed_fallback("refused");
    answers(&site, &[("/", "→ /fr"), ("/fr/", "→ /fr"), ("/posts/1", "→ /fr/posts/1"), ("PUT /fr", "refused")]).await;
}

#[tokio::test]
async fn other_methods_reach_a_page_only_at_its_own_url() {
    answers(&prefixed(varied()), &[("POST /form", "404"), ("POST /about", "404"), ("POST /fr/form", "sent")]).await;
}

#[tokio::test]
async fn pages_that_start_like_a_locale_hide_no_others() {
    let site = prefixed(pages(&["/{slug}", "/my/account", "/my/{id}"]).fallback("missing"));
    answers(&site, &[("/my/account", "/{slug} in my"), ("/my/a/b", "missing")]).await;
    let shared = pages(&["/account", "/about"]).route("/my/account", post("sent")).route("/en/about", post("sent"));
    answers(&wrap(Routing::prefix_no_default(), shared), &[("/my/account", "/account in my")]).await;
}

#[tokio::test]
async fn a_parameter_does_not_take_a_switch_for_its_value() {
    answers(&wrap(Routing::no_prefix(), pages(&["/{*path}"])), &[("/my", "→ /"), ("/MY/a", "→ /a")]).await;
    let users = Router::new().nest_service("/{user}", get("profile"));
    answers(&wrap(Routing::no_prefix(), users), &[("/my/ada", "→ /ada")]).await;
}

#[tokio::test]
async fn a_wildcard_or_a_fallback_keeps_the_files_in_a_locales_folder() {
    for mode in [Routing::prefix_no_default(), Routing::no_prefix(), Routing::search_params()] {
        for pages in [Router::new().route("/{*path}", any("file")), pages(&["/{slug}"]).fallback("file")] {
            answers(&wrap(mode.clone(), pages), &[("/en/text.json", "file"), ("POST /en/about", "file")]).await;
        }
    }
}

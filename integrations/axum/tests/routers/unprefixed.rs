//! URLs without a prefix, where every locale has one.

use axum::Router;
use axum::extract::{MatchedPath, Path, Request, State};
use axum::http::Uri;
use axum::routing::{get, post};
use dictum::axum::LocaleLayer;
use dictum::{Detector, Routing};

use crate::{Locale, answers, follow, pages, send, wrap};

fn layer(base: &str) -> LocaleLayer<Locale> {
    LocaleLayer::new(Detector::new(Routing::prefix_all().base_path(base)).skip(&format!("{base}/api")))
}

#[tokio::test]
async fn a_later_fallback_leaves_every_kind_of_route() {
    let routes = ["/posts/{id}", "/posts/{id}/{part}", "/tags/{tag}/", "/v{number}", "/docs/{*page}"];
    let site = wrap(Routing::prefix_all(), pages(&routes).nest_service("/files", get("file"))).fallback("missing");
    for (route, path) in routes.into_iter().zip(["/posts/1", "/posts/1/2", "/tags/a/", "/v2", "/docs/a/b"]) {
        assert_eq!(follow(&site, path).await, format!("{route} in fr"));
    }
    answers(&site, &[("/files/a.png", "→ /fr/files/a.png"), ("/posts", "missing"), ("/style.css", "missing")]).await;
}

#[tokio::test]
async fn a_skipped_handler_gets_its_own_state_parameters_and_paths() {
    async fn user(State(shop): State<&str>, Path(id): Path<u8>, route: MatchedPath, uri: Uri) -> String {
        format!("{shop} {id} {} {uri}", route.as_str())
    }
    let login = async |State(shop): State<&str>, route: MatchedPath| format!("{shop} {}", route.as_str());
    for base in ["", "/app"] {
        let site = layer(base).wrap(Router::new().route("/api/users/{id}", get(user)).route("/api/login", post(login)));
        let shops = ["north", "south"].map(|shop| (shop, site.clone().fallback("missing").with_state(shop)));
        for (shop, site) in shops.iter().chain(&shops) {
            let user = format!("{shop} 7 {base}/api/users/{{id}} /api/users/7?a");
            answers(site, &[(&format!("{base}/api/users/7?a"), &user)]).await;
            answers(site, &[(&format!("POST {base}/api/login"), &format!("{shop} {base}/api/login"))]).await;
        }
    }
}

#[tokio::test]
async fn the_guards_of_the_pages_and_those_around_them_still_run() {
    let guard = || axum::middleware::from_fn(async |_: Request, _: axum::middleware::Next| "refused");
    let api = || pages(&["/api/x", "/api/users/{id}"]);
    for site in [layer("").wrap(api().route_layer(guard())), layer("").wrap(api()).layer(guard())] {
        answers(&site, &[("/api/x", "refused"), ("/api/users/1", "refused")]).await;
    }
    let reports = || api().merge(pages(&["/reports/{name}", "/{name}"])).nest_service("/files", get("file"));
    for pages in [reports(), reports().fallback("missing")] {
        let site = layer("").wrap(pages).route_layer(guard());
        for path in ["/api/x", "/api/users/1", "/reports/a.csv", "/a.csv", "/files/a.csv"] {
            assert_eq!(follow(&site, path).await, "refused", "{path}");
        }
    }
}

#[tokio::test]
async fn a_skipped_handler_gets_the_parameters_of_its_nest() {
    let user = async |Path(ids): Path<(String, u8)>, route: MatchedPath| format!("{ids:?} {}", route.as_str());
    let site = layer("").wrap(Router::new().route("/api/{id}", get(user)));
    for app in [Router::new().nest("/{tenant}", site.clone()), Router::new().nest_service("/{tenant}", site)] {
        answers(&app, &[("/acme/api/7", r#"("acme", 7) /{tenant}/api/{id}"#)]).await;
    }
}

#[tokio::test]
async fn the_fallback_of_the_pages_serves_files() {
    let file = || get(async |uri: Uri| format!("file {uri}"));
    let site = layer("").wrap(pages(&["/"]).fallback_service(file()));
    answers(&site, &[("/style.css", "file /style.css"), ("/nothing", "→ /fr/nothing")]).await;

    let site = layer("/app").wrap(Router::<u8>::new().fallback_service(file())).with_state(0);
    assert_eq!(follow(&site, "/app/style.css").await, "file /style.css");
    assert_eq!(send(&site, "/app/style.css").await.header("vary").len(), 1);
    answers(&site, &[("/style.css", "404")]).await;
}

#[tokio::test]
async fn a_missing_file_is_not_redirected() {
    let site = layer("").wrap(Router::<u8>::new().route("/", get(""))).with_state(0);
    answers(&site, &[("/missing.png", "404"), ("/fr/missing.png", "404")]).await;
}

#[tokio::test]
async fn a_site_within_a_site_needs_no_second_prefix() {
    let site = layer("").wrap(Router::new().nest("/blog", layer("").wrap(pages(&["/about"]))));
    answers(&site, &[("/blog/about", "→ /fr/blog/about"), ("/my/blog/about", "/about in my")]).await;
}

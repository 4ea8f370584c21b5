use axum::response::AppendHeaders;
use axum::routing::get;
use axum::{Extension, Router};
use dictum::{CurrentLocale, Detector, Routing};

use crate::{Locale, modes, pages, send, wrap};

const VARY: [&str; 1] = ["cookie, x-locale, accept-language"];

#[tokio::test]
async fn what_is_left_alone_varies_if_it_may_show_a_negotiated_locale() {
    let from_extension = async |Extension(locale): Extension<Locale>| locale.tag();
    for mode in modes() {
        let others = Router::new()
            .route("/style.css", get("body {}"))
            .route("/api/file", get([("last-modified", "Mon, 01 Jan 2024 00:00:00 GMT")]))
            .route("/api/extension", get(from_extension))
            .route("/news.json", get(from_extension))
            .route("/api/current", get(async || Locale::current().tag()));
        let site = wrap(Detector::new(mode).skip("/api"), pages(&["/feed.xml", "/api/x", "/flag.svg"]).merge(others));
        for path in ["/feed.xml", "/flag.svg", "/api/x", "/api/current", "/api/extension", "/news.json"] {
            assert_eq!(send(&site, path).await.header("vary"), VARY, "{path}");
        }
        for path in ["/style.css", "/api/file", "/api/missing", "/missing.png"] {
            assert_eq!(send(&site, path).await.header("vary"), [""; 0], "{path}");
        }
    }
    let named = send(&wrap(Routing::prefix_all(), pages(&["/feed.xml"])), "/my/feed.xml").await;
    assert_eq!((named.body.as_str(), named.header("vary")), ("/feed.xml in my", vec![]));
}

#[tokio::test]
async fn pages_redirects_and_refusals_vary() {
    let site = wrap(Routing::prefix_no_default(), pages(&["/about"]));
    for request in ["/about", "/fr/about", "/en/about", "POST /about", "/fr/nothing"] {
        assert_eq!(send(&site, request).await.header("vary"), VARY, "{request}");
    }
}

#[tokio::test]
async fn vary_is_merged_with_the_handlers_own() {
    let own = AppendHeaders([("vary", "Accept-Encoding, Cookie"), ("vary", "origin")]);
    let site = wrap(Routing::no_prefix(), Router::new().route("/", get(own)).route("/all", get([("vary", "*")])));
    assert_eq!(send(&site, "/").await.header("vary"), ["Accept-Encoding, Cookie, origin, x-locale, accept-language"]);
    assert_eq!(send(&site, "/all").await.header("vary"), ["*"]);
}

#[tokio::test]
async fn a_body_keeps_its_length() {
    let site = wrap(Routing::no_prefix(), pages(&["/"]));
    for request in ["GET /", "HEAD /"] {
        assert_eq!(send(&site, request).await.header("content-length"), ["7"]);
    }
}

//! The layer in the routers that applications compose.

mod composition;
mod headers;
mod released;
mod scopes;
mod unprefixed;

use axum::Router;
use axum::body::Body;
use axum::http::{HeaderMap, Request};
use axum::routing::get;
use dictum::axum::LocaleLayer;
use dictum::{Detector, Routing};
use tower::ServiceExt;

// `my` is Burmese.
dictum::locales!("en", "fr", "my");

fn modes() -> [Routing<Locale>; 4] {
    [Routing::prefix_no_default(), Routing::prefix_all(), Routing::no_prefix(), Routing::search_params()]
}

/// Pages that each show their route and their locale.
fn pages(paths: &[&'static str]) -> Router {
    let page = |path: &'static str| get(async move |locale: Locale| format!("{path} in {locale}"));
    paths.iter().fold(Router::new(), |pages, path| pages.route(path, page(path)))
}

fn wrap(detector: impl Into<Detector<Locale>>, pages: Router) -> Router {
    LocaleLayer::new(detector).wrap(pages)
}

struct Answer {
    status: u16,
    headers: HeaderMap,
    body: String,
}

impl Answer {
    /// Every line of a header.
    fn header(&self, name: &str) -> Vec<&str> {
        self.headers.get_all(name).iter().map(|value| value.to_str().unwrap()).collect()
    }

    /// `→` and where it redirects to, or its body, or else its status.
    fn summary(&self) -> String {
        match self.header("location").first() {
            Some(location) => format!("→ {location}"),
            None if self.body.is_empty() => self.status.to_string(),
            None => self.body.clone(),
        }
    }
}

/// Sends a request from a reader of French. It is a path, or a method and a path.
async fn send(site: &Router, request: &str) -> Answer {
    let (method, path) = request.split_once(' ').unwrap_or(("GET", request));
    let request = Request::builder().method(method).uri(path).header("accept-language", "fr");
    let (head, body) = site.clone().oneshot(request.body(Body::empty()).unwrap()).await.unwrap().into_parts();
    let body = String::from_utf8(axum::body::to_bytes(body, 1000).await.unwrap().to_vec()).unwrap();
    Answer { status: head.status.as_u16(), headers: head.headers, body }
}

/// Asserts the summary of the answer to each request.
async fn answers(site: &Router, expected: &[(&str, &str)]) {
    for (request, summary) in expected {
        assert_eq!(send(site, request).await.summary(), *summary, "{request}");
    }
}

/// The summary of the answer at the end of any redirects.
async fn follow(site: &Router, path: &str) -> String {
    let mut path = path.to_owned();
    for _ in 0..4 {
        let summary = send(site, &path).await.summary();
        match summary.strip_prefix("→ ") {
            Some(next) => path = next.to_owned(),
            None => return summary,
        }
    }
    panic!("the redirects at {path} do not end");
}

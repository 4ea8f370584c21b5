use std::convert::Infallible;
use std::pin::Pin;
use std::task::{Context, Poll};

use axum::Router;
use axum::body::{Body, Bytes};
use axum::extract::Request;
use axum::middleware::{Next, from_fn};
use axum::response::{IntoResponse, Response};
use axum::routing::get;
use dictum::axum::LocaleLayer;
use dictum::{CurrentLocale, Detector, Routing};
use http_body::Frame;
use tower::{Layer, ServiceExt};

use crate::{Locale, answers, send, wrap};

async fn slow() -> String {
    let before = Locale::current();
    tokio::task::yield_now().await;
    format!("{before} {}", Locale::current())
}

#[tokio::test]
async fn requests_that_take_turns_each_keep_their_locale() {
    let site = wrap(Routing::prefix_all(), Router::new().route("/", get(slow)));
    let (french, burmese) = tokio::join!(send(&site, "/fr"), send(&site, "/my"));
    assert_eq!((french.body.as_str(), burmese.body.as_str(), Locale::current()), ("fr fr", "my my", Locale::En));
}

#[tokio::test]
async fn an_error_becomes_a_response_in_the_scope() {
    struct Refusal;

    impl IntoResponse for Refusal {
        fn into_response(self) -> Response {
            format!("refused in {}", Locale::current()).into_response()
        }
    }

    let site = wrap(Routing::no_prefix(), Router::new().route("/", get(async || Err::<(), _>(Refusal))));
    answers(&site, &[("/", "refused in fr")]).await;
}

#[tokio::test]
async fn an_inner_service_is_called_in_the_scope() {
    let eager = tower::service_fn(|_: Request| {
        std::future::ready(Ok::<_, Infallible>(Locale::current().tag().into_response()))
    });
    let request = Request::get("/my").body(Body::empty()).unwrap();
    let response = LocaleLayer::<Locale>::new(Routing::prefix_all()).layer(eager).oneshot(request).await.unwrap();
    assert_eq!(axum::body::to_bytes(response.into_body(), 9).await.unwrap(), "my");
}

#[tokio::test]
async fn middleware_can_change_the_locale_of_its_request_alone() {
    async fn from_profile(request: Request, next: Next) -> Response {
        Locale::set_current(Locale::My);
        next.run(request).await
    }
    let site = wrap(Routing::no_prefix(), Router::new().route("/", get(slow)).layer(from_fn(from_profile)));
    let answer = send(&site, "/").await;
    assert_eq!((answer.body.as_str(), answer.header("content-language")), ("my my", vec!["my"]));
    assert_eq!(Locale::current(), Locale::En);
}

#[tokio::test]
async fn a_stream_is_written_in_the_scope() {
    struct Events(u8);

    impl http_body::Body for Events {
        type Data = Bytes;
        type Error = Infallible;

        fn poll_frame(mut self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<Option<Result<Frame<Bytes>, Infallible>>> {
            self.0 += 1;
            Poll::Ready((self.0 < 3).then(|| Ok(Frame::data(Locale::current().tag().into()))))
        }
    }

    let events = Router::new().route("/api/events", get(async || Body::new(Events(0))));
    let answer = send(&wrap(Detector::new(Routing::prefix_all()).skip("/api"), events), "/api/events").await;
    assert_eq!((answer.body.as_str(), answer.header("vary").len()), ("frfr", 1));
}

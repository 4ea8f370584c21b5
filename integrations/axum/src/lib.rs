//! A layer and an extractor for axum. Applications use them as `dictum::axum`, under the `axum` feature.
//!
//! Every decision is made by [`Detector`]. This crate only carries headers to it and back.

#![warn(missing_docs)]

use std::collections::BTreeSet;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll};

use axum::Router;
use axum::extract::{OriginalUri, Request};
use axum::http::header::{ACCEPT_LANGUAGE, CONTENT_LANGUAGE, COOKIE, LOCATION, SET_COOKIE, VARY};
use axum::http::{HeaderMap, HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};
use dictum_runtime::{AnyLocale, Decision, Detector, Visit};
use tower_layer::Layer;
use tower_service::Service;

/// Finds each request's locale, redirects pages to their right URL, and sets `Content-Language`, `Vary` and the
/// cookie. Handlers under it take the application's `Locale` as an extractor.
#[derive(Clone, Debug)]
pub struct LocaleLayer<L>(Arc<Detector<L>>);

impl<L: AnyLocale> LocaleLayer<L> {
    /// A layer from a [`Routing`](dictum_runtime::Routing), or from a [`Detector`] with names of its own.
    pub fn new(detector: impl Into<Detector<L>>) -> Self {
        Self(Arc::new(detector.into()))
    }

    /// Serves `pages` under every locale's prefix, with this layer around them all.
    pub fn wrap<S: Clone + Send + Sync + 'static>(self, pages: Router<S>) -> Router<S> {
        let prefixes: BTreeSet<_> = self.0.routing().locales().map(|route| route.prefix).collect();
        let mount = |site: Router<S>, prefix: String| {
            if prefix.is_empty() { site.merge(pages.clone()) } else { site.nest(&prefix, pages.clone()) }
        };
        prefixes.into_iter().fold(Router::new(), mount).layer(self)
    }
}

impl<L, S> Layer<S> for LocaleLayer<L> {
    type Service = LocaleService<L, S>;

    fn layer(&self, inner: S) -> Self::Service {
        LocaleService { detector: Arc::clone(&self.0), inner }
    }
}

/// The service that a [`LocaleLayer`] makes.
#[derive(Clone, Debug)]
pub struct LocaleService<L, S> {
    detector: Arc<Detector<L>>,
    inner: S,
}

/// The start of a header. What the detector reads of it is shorter still.
fn text(value: &HeaderValue) -> String {
    const MOST_BYTES: usize = 16 << 10;
    String::from_utf8_lossy(&value.as_bytes()[..value.len().min(MOST_BYTES)]).into_owned()
}

/// A header that may have come as several lines, as cookies do over HTTP/2.
fn joined(headers: &HeaderMap, name: &str, separator: &str) -> String {
    const MOST_LINES: usize = 64;
    headers.get_all(name).iter().take(MOST_LINES).map(text).collect::<Vec<_>>().join(separator)
}

impl<L: AnyLocale, S> LocaleService<L, S> {
    fn decide(&self, request: &Request) -> Decision<L> {
        let uri = request.extensions().get::<OriginalUri>().map_or(request.uri(), |original| &original.0);
        let headers = request.headers();
        let (cookies, languages) =
            (joined(headers, COOKIE.as_str(), ";"), joined(headers, ACCEPT_LANGUAGE.as_str(), ","));
        let header = headers.get(self.detector.header_name()).map(text).unwrap_or_default();
        let mut visit =
            Visit::new(request.method().as_str(), uri.path_and_query().map_or("/", |target| target.as_str()));
        (visit.cookies, visit.header, visit.accept_language) = (&cookies, &header, &languages);
        self.detector.decide(&visit)
    }
}

impl<L: AnyLocale, S> Service<Request> for LocaleService<L, S>
where
    S: Service<Request, Response = Response, Future: Send + 'static>,
{
    type Response = Response;
    type Error = S::Error;
    type Future = Pin<Box<dyn Future<Output = Result<Response, S::Error>> + Send>>;

    fn poll_ready(&mut self, context: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        self.inner.poll_ready(context)
    }

    fn call(&mut self, mut request: Request) -> Self::Future {
        let Decision { locale, is_localized, redirect, set_cookie, .. } = self.decide(&request);
        request.extensions_mut().insert(locale);
        let location = redirect.and_then(|path| HeaderValue::try_from(path).ok());
        let outcome = location.map_or_else(|| Ok(self.inner.call(request)), Err);
        let added = [(VARY, is_localized.then(|| self.detector.vary())), (SET_COOKIE, set_cookie)];
        Box::pin(async move {
            let mut response = match outcome {
                Ok(inner) => inner.await?,
                Err(location) => (StatusCode::TEMPORARY_REDIRECT, [(LOCATION, location)]).into_response(),
            };
            if let (Ok(tag), true) = (HeaderValue::from_str(locale.tag()), is_localized) {
                response.headers_mut().entry(CONTENT_LANGUAGE).or_insert(tag);
            }
            for (name, value) in added {
                value
                    .and_then(|value| HeaderValue::try_from(value).ok())
                    .map(|value| response.headers_mut().append(name, value));
            }
            Ok(response)
        })
    }
}

#[doc(hidden)]
pub mod __private {
    pub use axum::extract::FromRequestParts;
    pub use axum::http::request::Parts;

    /// The locale that the layer found, or without one the best for `Accept-Language`.
    pub fn extract<L: dictum_runtime::AnyLocale>(parts: &Parts) -> L {
        let negotiated = || {
            dictum_runtime::__private::negotiate(&super::joined(&parts.headers, super::ACCEPT_LANGUAGE.as_str(), ","))
        };
        parts.extensions.get().copied().unwrap_or_else(negotiated)
    }
}

/// Makes a `Locale` enum an extractor.
#[doc(hidden)]
#[macro_export]
macro_rules! __locale_extractor {
    ($locale:ident) => {
        impl<S: ::core::marker::Sync> $crate::__private::FromRequestParts<S> for $locale {
            type Rejection = ::core::convert::Infallible;

            async fn from_request_parts(
                parts: &mut $crate::__private::Parts,
                _: &S,
            ) -> ::core::result::Result<Self, Self::Rejection> {
                ::core::result::Result::Ok($crate::__private::extract(parts))
            }
        }
    };
}

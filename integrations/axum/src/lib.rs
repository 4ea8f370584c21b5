//! A layer and an extractor for axum. Applications use them as `dictum::axum`, under the `axum` feature.
//!
//! Every decision about a request is made by [`Detector`]. This crate carries headers to it and back, and puts it where
//! a composed router will reach it.

#![warn(missing_docs)]

mod body;
mod extract;
mod forward;
mod headers;
mod mount;
mod outline;
mod service;

use std::sync::Arc;

use axum::Router;
use dictum_runtime::{AnyLocale, Detector};
use tower_layer::Layer;

pub use service::LocaleService;
use service::Place;

/// Finds each request's locale, redirects pages to their right URL, and sets `Content-Language`, `Vary` and the
/// cookie. Handlers under it take the application's `Locale` as an extractor.
///
/// That is also the [current locale](dictum_runtime::CurrentLocale) of all that runs under it, up to the end of the
/// response's body.
#[derive(Clone, Debug)]
pub struct LocaleLayer<L> {
    detector: Arc<Detector<L>>,
    place: Place,
}

impl<L: AnyLocale> LocaleLayer<L> {
    /// A layer from a [`Routing`](dictum_runtime::Routing), or from a [`Detector`] with names of its own.
    pub fn new(detector: impl Into<Detector<L>>) -> Self {
        Self { detector: Arc::new(detector.into()), place: Place::Host }
    }

    /// Serves `pages` under every locale's prefix, with this layer around them all.
    ///
    /// The result can be nested, merged, or given a fallback or more routes. The manual's page on locales says which
    /// redirects outlast each of those.
    ///
    /// # Panics
    ///
    /// When two pages would be served at one URL, as `/account` in Burmese and `/my/account` in the default locale would.
    pub fn wrap<S: Clone + Send + Sync + 'static>(self, pages: Router<S>) -> Router<S> {
        mount::site(&self, &pages)
    }

    fn at(&self, place: Place) -> Self {
        Self { place, ..self.clone() }
    }
}

impl<L, S> Layer<S> for LocaleLayer<L> {
    type Service = LocaleService<L, S>;

    fn layer(&self, inner: S) -> Self::Service {
        LocaleService::new(Arc::clone(&self.detector), self.place, inner)
    }
}

#[doc(hidden)]
pub mod __private {
    pub use axum::extract::FromRequestParts;
    pub use axum::http::request::Parts;

    pub use crate::extract::extract;
}

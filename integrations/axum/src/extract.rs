//! `Locale` as an extractor.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use axum::http::request::Parts;
use dictum_runtime::__private::negotiate;
use dictum_runtime::AnyLocale;

use crate::headers;

/// Tells the layer whether anything took the locale of a request that it would otherwise leave alone.
#[derive(Clone, Default)]
pub(crate) struct Receipt(Arc<AtomicBool>);

impl Receipt {
    pub(crate) fn is_signed(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// The locale that the layer found, or without one the best for `Accept-Language`.
pub fn extract<L: AnyLocale>(parts: &Parts) -> L {
    if let Some(Receipt(taken)) = parts.extensions.get() {
        taken.store(true, Ordering::Relaxed);
    }
    parts.extensions.get().copied().unwrap_or_else(|| negotiate(&headers::languages(&parts.headers)))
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

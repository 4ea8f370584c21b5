//! A response's body, which may still be writing text long after its handler has returned.

use std::pin::Pin;
use std::task::{Context, Poll};

use axum::body::{Body, Bytes};
use dictum_runtime::__private::Scope;
use dictum_runtime::AnyLocale;
use http_body::{Frame, SizeHint};

/// A body that is polled in its request's scope.
pub struct ScopedBody<L> {
    pub scope: Scope<L>,
    pub body: Body,
}

impl<L> Unpin for ScopedBody<L> {}

impl<L: AnyLocale> http_body::Body for ScopedBody<L> {
    type Data = Bytes;
    type Error = axum::Error;

    fn poll_frame(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Option<Result<Frame<Bytes>, axum::Error>>> {
        let Self { scope, body } = self.get_mut();
        scope.run(|| Pin::new(body).poll_frame(context))
    }

    fn is_end_stream(&self) -> bool {
        self.body.is_end_stream()
    }

    fn size_hint(&self) -> SizeHint {
        self.body.size_hint()
    }
}

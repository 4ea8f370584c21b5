//! Hands the pages a request that came without a prefix, though they are not mounted there.

use std::any::Any;
use std::convert::Infallible;
use std::pin::Pin;
use std::sync::{Arc, OnceLock};
use std::task::{Context, Poll};

use axum::extract::{MatchedPath, NestedPath, OriginalUri, Request, State};
use axum::http::{Extensions, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::routing::{MethodRouter, Route, any};
use axum::{Extension, Router};
use tower_layer::Layer;
use tower_service::Service;

/// A route that sends every request to the pages.
pub fn route<S: Clone + Send + Sync + 'static>(pages: Router<S>) -> MethodRouter<S> {
    let forward = Forward::to(&pages);
    // Only a handler is given the state. This one lends the pages to the layer, ready to be called.
    any(async move |State(state): State<S>| Extension(pages.with_state::<()>(state))).layer(forward)
}

/// A layer that sends requests to the pages. If they need a state, what it is around must lend them.
#[derive(Clone)]
pub struct Forward {
    stateless: Option<Router>,
}

impl Forward {
    pub fn to<S: Clone + Send + Sync + 'static>(pages: &Router<S>) -> Self {
        let state = (&() as &dyn Any).downcast_ref::<S>();
        Self { stateless: state.map(|state| pages.clone().with_state(state.clone())) }
    }

    pub fn needs_state(&self) -> bool {
        self.stateless.is_none()
    }
}

impl Layer<Route> for Forward {
    type Service = Forwarder;

    /// axum calls this anew for each `with_state`, so pages are never kept for another state than their own.
    fn layer(&self, lender: Route) -> Forwarder {
        Forwarder { lender, pages: Arc::new(self.stateless.clone().map(OnceLock::from).unwrap_or_default()) }
    }
}

#[derive(Clone)]
pub struct Forwarder {
    lender: Route,
    pages: Arc<OnceLock<Router>>,
}

impl Forwarder {
    async fn pages(mut self) -> Option<Router> {
        if self.pages.get().is_none() {
            let Ok(mut loan) = self.lender.call(<Request>::default()).await;
            let lent = loan.extensions_mut().remove()?;
            self.pages.get_or_init(|| lent);
        }
        self.pages.get().cloned()
    }
}

/// Forgets that a signpost has matched, or the page would be given its route and its parameters twice.
///
/// The parameters are kept in a private type. They can only be overwritten, with those of a router that has matched
/// no more than the nest that the site is in.
async fn unmatch(extensions: &mut Extensions) {
    let Some(OriginalUri(uri)) = extensions.get().cloned() else { return };
    let echo = any(async |extensions: Extensions| Extension(extensions));
    let mut outer: Router = match extensions.get::<NestedPath>() {
        Some(nest) => Router::new().without_v07_checks().nest_service(nest.as_str(), echo),
        None => Router::new().fallback_service(echo),
    };
    let mut probe = <Request>::default();
    *probe.uri_mut() = uri;
    let Ok(mut echoed) = outer.call(probe).await;
    extensions.extend(echoed.extensions_mut().remove().unwrap_or_default());
    extensions.remove::<MatchedPath>();
}

impl Service<Request> for Forwarder {
    type Response = Response;
    type Error = Infallible;
    type Future = Pin<Box<dyn Future<Output = Result<Response, Infallible>> + Send>>;

    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<Result<(), Infallible>> {
        Poll::Ready(Ok(()))
    }

    fn call(&mut self, mut request: Request) -> Self::Future {
        let pages = self.clone().pages();
        Box::pin(async move {
            unmatch(request.extensions_mut()).await;
            match pages.await {
                Some(mut pages) => pages.call(request).await,
                None => Ok(StatusCode::NOT_FOUND.into_response()),
            }
        })
    }
}

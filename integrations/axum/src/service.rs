//! One request's way through the layer.

use std::marker::PhantomData;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll};

use axum::body::{Body, HttpBody};
use axum::extract::{MatchedPath, NestedPath, OriginalUri, Request};
use axum::http::header::{CONTENT_LANGUAGE, CONTENT_LENGTH, LAST_MODIFIED, LOCATION, SET_COOKIE};
use axum::http::{HeaderValue, StatusCode, Uri};
use axum::response::{IntoResponse, Response};
use dictum_runtime::__private::Scope;
use dictum_runtime::{AnyLocale, Decision, Detector, Visit};
use tower_service::Service;

use crate::body::ScopedBody;
use crate::extract::Receipt;
use crate::headers;

/// What a layer has been put around.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Place {
    /// Whatever the application chose. It may have nested its pages under locales itself, so the whole URL counts.
    Host,
    /// The pages of `wrap`, whose URLs start where they are nested.
    Site,
    /// Routes that only lead to those pages.
    Signpost,
    /// Signposts without a prefix, which let assets and skipped paths through to the pages.
    Entrance,
    /// The root of those pages with a slash after it, which axum does not take for the root.
    TrailingSlash,
}

/// Marks a request that has matched a page, and not a fallback, in a site where some are spelled like a locale.
#[derive(Clone)]
pub(crate) struct Routed;

/// Marks a request that a layer has taken for a page, so that a site nested in that one does not decide again.
#[derive(Clone)]
struct Settled<L>(PhantomData<L>);

/// The service that a [`LocaleLayer`](crate::LocaleLayer) makes.
#[derive(Clone, Debug)]
pub struct LocaleService<L, S> {
    detector: Arc<Detector<L>>,
    place: Place,
    inner: S,
}

impl<L, S> LocaleService<L, S> {
    pub(crate) fn new(detector: Arc<Detector<L>>, place: Place, inner: S) -> Self {
        Self { detector, place, inner }
    }
}

fn target(uri: &Uri) -> &str {
    uri.path_and_query().map_or("/", |target| target.as_str())
}

/// What outer routers have taken off the start of the path. `None` if something else has rewritten it.
fn nest(request: &Request, original: &Uri) -> Option<String> {
    let nest = match request.uri().path() {
        "/" => original.path().strip_suffix('/').unwrap_or(original.path()),
        rest => original.path().strip_suffix(rest)?,
    };
    let has_slash = request.extensions().get::<NestedPath>().is_some_and(|nested| nested.as_str().ends_with('/'));
    Some([nest, if has_slash { "/" } else { "" }].concat())
}

impl<L: AnyLocale, S> LocaleService<L, S> {
    /// `None` if a layer further out has decided.
    fn decide(&self, request: &Request) -> Option<Decision<L>> {
        let (headers, extensions) = (request.headers(), request.extensions());
        let original = extensions.get::<OriginalUri>().map_or(request.uri(), |original| &original.0);
        let nest = if self.place == Place::Host { None } else { nest(request, original) };
        if nest.as_ref().is_some_and(|nest| !nest.is_empty()) && extensions.get::<Settled<L>>().is_some() {
            return None;
        }
        let (cookies, languages) = (headers::cookies(headers), headers::languages(headers));
        let header = headers.get(self.detector.header_name()).map(headers::text).unwrap_or_default();
        let mut visit =
            Visit::new(request.method().as_str(), target(if nest.is_some() { request.uri() } else { original }));
        (visit.cookies, visit.header, visit.accept_language) = (&cookies, &header, &languages);
        (visit.nest, visit.is_route) = (nest.as_deref().unwrap_or_default(), self.is_route(request));
        let mut decision = self.detector.decide(&visit);
        decision.redirect = decision.redirect.take().or_else(|| visit.__on_host(&self.detour(&visit, &decision)?));
        Some(decision)
    }

    /// Whether the route that matched is spelled like a locale. A parameter that matches `/fr` leaves it a switch.
    fn is_route(&self, request: &Request) -> bool {
        let extensions = request.extensions();
        let route = extensions.get().map(MatchedPath::as_str);
        let spells_locale = |route: &str| self.detector.routing().split(route).0.is_some();
        match self.place {
            Place::Host => route.is_some_and(spells_locale),
            Place::Site if extensions.get::<Routed>().is_some() => {
                let nest = extensions.get().map_or("", NestedPath::as_str);
                // A nested service has no `MatchedPath`.
                route.is_none_or(|route| spells_locale(route.strip_prefix(nest).unwrap_or(route)))
            }
            _ => false,
        }
    }

    /// Where to send a request that the detector would have served here, though nothing is.
    fn detour(&self, visit: &Visit<'_>, decision: &Decision<L>) -> Option<String> {
        let (path, query) = visit.target.split_at(visit.target.find('?').unwrap_or(visit.target.len()));
        let routing = self.detector.routing();
        let is_in_base = path.strip_prefix(routing.__base()).is_some_and(|rest| rest.starts_with('/'));
        let elsewhere = match self.place {
            Place::Signpost if is_in_base && !decision.is_localized => routing.localize(visit.target, decision.locale),
            Place::TrailingSlash => [path.strip_suffix('/')?, query].concat(),
            _ => return None,
        };
        (matches!(visit.method, "GET" | "HEAD") && elsewhere != visit.target).then_some(elsewhere)
    }

    fn serves(&self, decision: &Decision<L>) -> bool {
        match self.place {
            Place::Host | Place::Site => true,
            Place::Entrance => decision.is_negotiated && !decision.is_localized,
            Place::Signpost | Place::TrailingSlash => false,
        }
    }
}

/// Adds the headers that a decision calls for. `shown` is the locale of the response, if it depends on that.
fn describe<L: AnyLocale>(response: &mut Response, detector: &Detector<L>, decision: Decision<L>, shown: Option<L>) {
    let headers = response.headers_mut();
    if decision.is_localized
        && let Ok(tag) = HeaderValue::from_str(shown.unwrap_or(decision.locale).tag())
    {
        headers.entry(CONTENT_LANGUAGE).or_insert(tag);
    }
    if decision.is_localized || (decision.is_negotiated && shown.is_some()) {
        headers::vary_on(headers, &detector.vary());
    }
    if let Some(cookie) = decision.set_cookie.and_then(|cookie| HeaderValue::try_from(cookie).ok()) {
        headers.append(SET_COOKIE, cookie);
    }
}

/// Whether a body is still being made, and so may ask for the current locale after its headers have gone.
fn is_unfinished(response: &Response) -> bool {
    response.body().size_hint().exact().is_none() && !response.headers().contains_key(CONTENT_LENGTH)
}

/// Whether a response was written for its request. A handler can read `Extension<Locale>`, and leave no trace of that.
fn is_written(response: &Response) -> bool {
    response.status() != StatusCode::NOT_FOUND && !response.headers().contains_key(LAST_MODIFIED)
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
        let answer = |response: Response| -> Self::Future { Box::pin(async { Ok(response) }) };
        let mut decision = match self.decide(&request) {
            Some(decision) => decision,
            None if matches!(self.place, Place::Site | Place::Entrance) => return Box::pin(self.inner.call(request)),
            None => return answer(StatusCode::NOT_FOUND.into_response()),
        };
        let (locale, detector) = (decision.locale, Arc::clone(&self.detector));
        let location = decision.redirect.take().and_then(|path| HeaderValue::try_from(path).ok());
        if location.is_some() || !self.serves(&decision) {
            let shown = location.is_some().then_some(locale);
            let mut response = match location {
                Some(location) => (StatusCode::TEMPORARY_REDIRECT, [(LOCATION, location)]).into_response(),
                None => StatusCode::NOT_FOUND.into_response(),
            };
            describe(&mut response, &detector, decision, shown);
            return answer(response);
        }

        // A layer further out keeps its own, so that it learns of the extractor too.
        let receipt = request.extensions_mut().get_or_insert_default::<Receipt>().clone();
        request.extensions_mut().insert(locale);
        if decision.is_localized {
            request.extensions_mut().insert(Settled::<L>(PhantomData));
        }
        let is_static = detector.__is_static(request.uri().path());
        let mut scope = Scope::new(locale);
        let inner = scope.run(|| self.inner.call(request));
        let mut inner = scope.follow(inner);
        Box::pin(async move {
            let mut response = (&mut inner).await?;
            let scope = inner.__scope();
            let was_read = scope.was_read || receipt.is_signed();
            let may_be_read = is_unfinished(&response) || (!is_static && is_written(&response));
            let is_shown = decision.is_localized || was_read || may_be_read;
            describe(&mut response, &detector, decision, is_shown.then_some(scope.locale));
            Ok(response.map(|body| Body::new(ScopedBody { scope, body })))
        })
    }
}

//! What a middleware decides about a request.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::{Mode, Routing, is_under, trim_slashes};
use crate::locale::{AnyLocale, negotiate};

/// How much of a `Cookie` header is searched.
const COOKIE_BYTES: usize = 16 << 10;

/// Assets that are the same for every reader.
const STATIC_ASSETS: &str = "avif bmp css dictum eot gif gz ico jpeg jpg js map mjs mp3 mp4 ogg otf pdf png svg ttf wasm wav \
    webm webp woff woff2 zip";

/// Assets that a handler often writes, such as a feed.
const WRITTEN_ASSETS: &str = "csv json txt webmanifest xml";

fn has_extension(path: &str, extensions: &str) -> bool {
    let extension = path.rsplit_once('.').map_or("", |(_, extension)| extension);
    extensions.split(' ').any(|known| known.eq_ignore_ascii_case(extension))
}

/// The parts of a request that say something of its locale.
///
/// ```
/// use dictum::{Detector, Routing, Visit};
///
/// dictum::locales!("en", "fr");
///
/// let detector = Detector::new(Routing::<Locale>::prefix_no_default());
/// let mut visit = Visit::new("GET", "/about");
/// visit.accept_language = "fr-CA, en;q=0.5";
/// assert_eq!(detector.decide(&visit).locale, Locale::Fr);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Visit<'a> {
    /// The HTTP method.
    pub method: &'a str,
    /// The path and query.
    pub target: &'a str,
    /// The `Cookie` header.
    pub cookies: &'a str,
    /// The header that [`Detector::header_name`] names.
    pub header: &'a str,
    /// The `Accept-Language` header.
    pub accept_language: &'a str,
    /// Where an outer router has nested the site: the start of the path, which `target` lacks. It ends with a slash if
    /// the site's root is served with one.
    pub nest: &'a str,
    /// Whether the site has a route for `target` as it is written. Where locales have no prefixes, `/my/account` is then
    /// that route, and no switch to Burmese.
    pub is_route: bool,
}

impl<'a> Visit<'a> {
    /// A request with no headers.
    pub fn new(method: &'a str, target: &'a str) -> Self {
        Self { method, target, ..Self::default() }
    }

    /// A path of the site, from the root of the host. `None` if a browser would read the nest as another host's name.
    #[doc(hidden)]
    pub fn __on_host(&self, path: &str) -> Option<String> {
        let whole = match path.strip_prefix('/').filter(|rest| rest.is_empty() || rest.starts_with(['?', '#'])) {
            Some(after_root) if !self.nest.is_empty() => [self.nest, after_root].concat(),
            _ => [self.nest.strip_suffix('/').unwrap_or(self.nest), path].concat(),
        };
        (whole.strip_prefix('/') == Some(trim_slashes(&whole))).then_some(whole)
    }
}

/// What to do with a request.
///
/// ```
/// use dictum::{Detector, Routing, Visit};
///
/// dictum::locales!("en", "fr");
///
/// let detector = Detector::new(Routing::<Locale>::prefix_no_default());
/// let decision = detector.decide(&Visit::new("GET", "/en/about"));
/// assert_eq!(decision.redirect.as_deref(), Some("/about"));
/// assert!(decision.set_cookie.unwrap().starts_with("locale=en;"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decision<L> {
    /// The locale to answer in.
    pub locale: L,
    /// Whether the response is content. If not, it is an asset or outside the site, and gets no headers.
    pub is_localized: bool,
    /// Whether the URL names no locale, so that the request's headers chose it. A response that shows this locale needs
    /// [`Detector::vary`] even if it is not localised.
    pub is_negotiated: bool,
    /// A path on this host to redirect to, temporarily.
    pub redirect: Option<String>,
    /// A `Set-Cookie` header that remembers the visitor's choice.
    pub set_cookie: Option<String>,
}

/// Finds a request's locale: in the URL, then a cookie, then a header, then `Accept-Language`.
///
/// ```
/// use dictum::{Detector, Routing, Visit};
///
/// dictum::locales!("en", "fr");
///
/// let detector = Detector::new(Routing::<Locale>::prefix_no_default()).cookie("lang").skip("/api");
/// let mut visit = Visit::new("GET", "/about");
/// visit.cookies = "lang=fr";
/// assert_eq!(detector.decide(&visit).redirect.as_deref(), Some("/fr/about"));
/// assert!(!detector.decide(&Visit::new("GET", "/api/users")).is_localized);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Detector<L> {
    routing: Routing<L>,
    cookie: String,
    header: String,
    skipped: Vec<String>,
}

impl<L: AnyLocale> From<Routing<L>> for Detector<L> {
    fn from(routing: Routing<L>) -> Self {
        Self::new(routing)
    }
}

impl<L: AnyLocale> Detector<L> {
    /// A detector with the cookie `locale` and the header `x-locale`.
    pub fn new(routing: Routing<L>) -> Self {
        Self { routing, cookie: "locale".into(), header: "x-locale".into(), skipped: Vec::new() }
    }

    /// Names the cookie.
    pub fn cookie(self, name: &str) -> Self {
        Self { cookie: name.into(), ..self }
    }

    /// Names the header.
    pub fn header(self, name: &str) -> Self {
        Self { header: name.to_ascii_lowercase(), ..self }
    }

    /// Leaves a path and all under it alone, as assets are. It is written from the root of the host, or from
    /// where the site is nested.
    pub fn skip(mut self, path: &str) -> Self {
        self.skipped.push(path.trim_end_matches('/').into());
        self
    }

    /// The routing that it follows.
    pub fn routing(&self) -> &Routing<L> {
        &self.routing
    }

    /// The name of the header, in lower case.
    pub fn header_name(&self) -> &str {
        &self.header
    }

    /// What to add to the `Vary` header of localised responses and of redirects.
    pub fn vary(&self) -> String {
        format!("cookie, {}, accept-language", self.header)
    }

    fn is_skipped(&self, visit: &Visit<'_>) -> bool {
        let path = visit.target.split('?').next().unwrap_or(visit.target);
        let from_host = [visit.nest.trim_end_matches('/'), path].concat();
        let mut prefixes = self.skipped.iter().map(String::as_str).chain(["/.well-known"]);
        !path.starts_with('/')
            || has_extension(path, STATIC_ASSETS)
            || has_extension(path, WRITTEN_ASSETS)
            || prefixes.any(|prefix| is_under(path, prefix) || is_under(&from_host, prefix))
    }

    /// Whether a path is that of an image, a font, a script or the like.
    #[doc(hidden)]
    pub fn __is_static(&self, path: &str) -> bool {
        has_extension(path, STATIC_ASSETS)
    }

    /// Decides about a request. Following its redirects always ends, whether or not the client keeps cookies.
    pub fn decide(&self, visit: &Visit<'_>) -> Decision<L> {
        let routing = &self.routing;
        let is_literal = visit.is_route && !routing.uses_prefixes();
        let url = if is_literal { routing.parse_without_prefix(visit.target) } else { routing.parse(visit.target) };
        let cookies =
            visit.cookies.get(..visit.cookies.floor_char_boundary(COOKIE_BYTES)).unwrap_or_default().split(';');
        let remembered = cookies
            .filter_map(|pair| pair.trim().strip_prefix(&self.cookie)?.strip_prefix('='))
            .find_map(|tag| tag.trim_matches('"').parse().ok());
        let chosen = routing.in_query(url.query).or(url.prefix.map(|prefix| prefix.locale)).filter(|_| url.in_base);
        let locale = chosen
            .or(remembered)
            .or_else(|| visit.header.parse().ok())
            .unwrap_or_else(|| negotiate(visit.accept_language));

        let is_localized = url.in_base && !self.is_skipped(visit);
        let is_page = is_localized && matches!(visit.method, "GET" | "HEAD");
        let prefix = Some(locale).filter(|locale| routing.has_prefix(*locale));
        // Routers do not take `/fr/` for `/fr`.
        let is_bare_prefix = prefix.is_some()
            && url.path.is_empty()
            && visit.target.split(['?', '#']).next().is_some_and(|path| path.ends_with('/'));
        let is_misplaced = is_bare_prefix || url.prefix.map(|prefix| prefix.spelling) != prefix.map(L::tag);
        let parameter = chosen.filter(|_| routing.mode == Mode::SearchParams);
        // A nest may hold text of the visitor's own, which must not reach the cookie's attributes.
        let path = if routing.base.is_empty() || !visit.nest.is_empty() { "/" } else { &routing.base };
        Decision {
            locale,
            is_localized,
            is_negotiated: chosen.is_none(),
            redirect: (is_page && is_misplaced)
                .then(|| visit.__on_host(&routing.build(&url, prefix, parameter)))
                .flatten(),
            set_cookie: (is_page && chosen.is_some() && chosen != remembered)
                .then(|| format!("{}={locale}; Path={path}; Max-Age=31536000; SameSite=Lax", self.cookie)),
        }
    }
}

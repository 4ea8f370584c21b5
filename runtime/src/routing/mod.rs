//! Locales in URLs, free of any web framework.

mod detector;

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::marker::PhantomData;

pub use detector::{Decision, Detector, Visit};

use crate::locale::AnyLocale;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Mode {
    PrefixNoDefault,
    PrefixAll,
    NoPrefix,
    SearchParams,
}

/// Where a site's URLs carry the locale.
///
/// ```
/// dictum::locales!("en", "fr");
///
/// let routing = dictum::Routing::<Locale>::prefix_no_default();
/// assert_eq!(routing.localize("/about?tab=1", Locale::Fr), "/fr/about?tab=1");
/// assert_eq!(routing.localize("/fr/about", Locale::En), "/about");
/// assert_eq!(routing.split("/fr/about"), (Some(Locale::Fr), "/about".to_owned()));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Routing<L> {
    mode: Mode,
    /// Empty, or with a leading slash and no trailing one.
    base: String,
    parameter: String,
    /// Paths whose first segment is no locale, without the slashes around them.
    literals: Vec<String>,
    locale: PhantomData<L>,
}

/// One locale's place in a site.
///
/// ```
/// dictum::locales!("en", "fr");
///
/// let routing = dictum::Routing::<Locale>::prefix_no_default();
/// let pages: Vec<_> = routing.locales().map(|route| format!("{}/about", route.prefix)).collect();
/// assert_eq!(pages, ["/about", "/fr/about"]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LocaleRoute<L> {
    /// The locale.
    pub locale: L,
    /// What its paths start with, base path included: `/fr`, or empty.
    pub prefix: String,
    /// Whether it is the default locale.
    pub is_default: bool,
}

/// The same page in one locale, for a `<link rel="alternate">` or a sitemap.
///
/// ```
/// dictum::locales!("en", "fr");
///
/// let alternates = dictum::Routing::<Locale>::prefix_all().alternates("/fr/about");
/// let links: Vec<_> = alternates.iter().map(|link| (link.hreflang, link.href.as_str())).collect();
/// assert_eq!(links, [("en", "/en/about"), ("fr", "/fr/about"), ("x-default", "/about")]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Alternate {
    /// The locale's tag, or `x-default`.
    pub hreflang: &'static str,
    /// The URL. It is not escaped for HTML.
    pub href: String,
}

/// A URL without its base path and locale.
struct Url<'a, L> {
    origin: &'a str,
    /// Whether the path was under the base path.
    in_base: bool,
    prefix: Option<Prefix<'a, L>>,
    /// Without leading slashes.
    path: &'a str,
    query: &'a str,
    fragment: &'a str,
}

/// The locale at the start of a path.
#[derive(Clone, Copy)]
struct Prefix<'a, L> {
    locale: L,
    /// As the URL has it, which may differ from the tag in case.
    spelling: &'a str,
}

/// Browsers read a backslash as a slash and skip tabs and line ends, so any of them can start another host's name.
fn trim_slashes(path: &str) -> &str {
    path.trim_start_matches(|c: char| c == '/' || c == '\\' || c <= ' ')
}

/// Whether a path is another, or lies under it.
fn is_under(path: &str, parent: &str) -> bool {
    path.strip_prefix(parent).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

/// Whether a link has a scheme that no page of a site has, such as `mailto:` or `ftp:`.
fn has_other_scheme(url: &str) -> bool {
    let Some((scheme, rest)) = url.split_once(':') else { return false };
    let is_web = ["http", "https"].iter().any(|web| scheme.eq_ignore_ascii_case(web)) && rest.starts_with("//");
    !is_web
        && scheme.starts_with(|c: char| c.is_ascii_alphabetic())
        && scheme.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '+' | '-' | '.'))
}

/// Whether a link starts from the page that it is on, and so keeps that page's prefix.
fn is_from_page(url: &str) -> bool {
    url.starts_with(['#', '?']) || matches!(url.split(['/', '?', '#']).next(), Some("." | ".."))
}

impl<L: AnyLocale> Default for Routing<L> {
    fn default() -> Self {
        Self::prefix_no_default()
    }
}

impl<L: AnyLocale> Routing<L> {
    fn new(mode: Mode) -> Self {
        Self { mode, base: String::new(), parameter: "locale".into(), literals: Vec::new(), locale: PhantomData }
    }

    /// `/about` in the default locale, and `/fr/about` in others.
    pub fn prefix_no_default() -> Self {
        Self::new(Mode::PrefixNoDefault)
    }

    /// `/en/about` and `/fr/about`.
    pub fn prefix_all() -> Self {
        Self::new(Mode::PrefixAll)
    }

    /// `/about` in every locale.
    pub fn no_prefix() -> Self {
        Self::new(Mode::NoPrefix)
    }

    /// `/about?locale=fr`.
    pub fn search_params() -> Self {
        Self::new(Mode::SearchParams)
    }

    /// Puts the whole site under a path, so that its pages are like `/app/fr/about`.
    pub fn base_path(self, path: &str) -> Self {
        let path = trim_slashes(path).trim_end_matches('/');
        Self { base: if path.is_empty() { String::new() } else { format!("/{path}") }, ..self }
    }

    /// The base path: empty, or with a leading slash and no trailing one.
    #[doc(hidden)]
    pub fn __base(&self) -> &str {
        &self.base
    }

    /// Names the query parameter of [`search_params`](Self::search_params). The default is `locale`.
    pub fn parameter(self, name: &str) -> Self {
        Self { parameter: name.into(), ..self }
    }

    /// Says that a path and all under it are pages, though it starts like a locale. It is written from below the base path.
    ///
    /// ```
    /// // `my` is Burmese.
    /// dictum::locales!("en", "fr", "my");
    ///
    /// let routing = dictum::Routing::<Locale>::prefix_no_default().literal("/my/account");
    /// assert_eq!(routing.localize("/my/account", Locale::Fr), "/fr/my/account");
    /// assert_eq!(routing.localize("/my/about", Locale::Fr), "/fr/about");
    /// ```
    pub fn literal(mut self, path: &str) -> Self {
        self.literals.push(path.trim_matches('/').into());
        self
    }

    fn parse<'a>(&self, url: &'a str) -> Url<'a, L> {
        let mut url = self.parse_without_prefix(url);
        let (first, rest) = url.path.split_once('/').unwrap_or((url.path, ""));
        if let Ok(locale) = first.parse()
            && !self.literals.iter().any(|literal| is_under(url.path, literal))
        {
            (url.prefix, url.path) = (Some(Prefix { locale, spelling: first }), trim_slashes(rest));
        }
        url
    }

    /// Takes all that is under the base path for the page's own path.
    fn parse_without_prefix<'a>(&self, url: &'a str) -> Url<'a, L> {
        let (rest, fragment) = url.split_at(url.find('#').unwrap_or(url.len()));
        let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
        let host = ["http://", "https://"]
            .into_iter()
            .find(|scheme| rest.get(..scheme.len()).is_some_and(|start| start.eq_ignore_ascii_case(scheme)));
        let origin = host.map_or(0, |scheme| {
            rest.match_indices('/').map(|(at, _)| at).find(|at| *at >= scheme.len()).unwrap_or(rest.len())
        });
        let (origin, path) = rest.split_at(origin);
        let below = trim_slashes(path)
            .strip_prefix(trim_slashes(&self.base))
            .filter(|rest| self.base.is_empty() || rest.is_empty() || rest.starts_with('/'));
        let path = trim_slashes(below.unwrap_or(path));
        Url { origin, in_base: below.is_some(), prefix: None, path, query, fragment }
    }

    fn in_query(&self, query: &str) -> Option<L> {
        let values = query.split('&').filter_map(|pair| pair.strip_prefix(&self.parameter)?.strip_prefix('='));
        values.filter(|_| self.mode == Mode::SearchParams).find_map(|tag| tag.parse().ok())
    }

    fn uses_prefixes(&self) -> bool {
        matches!(self.mode, Mode::PrefixAll | Mode::PrefixNoDefault)
    }

    fn has_prefix(&self, locale: L) -> bool {
        self.mode == Mode::PrefixAll || (self.mode == Mode::PrefixNoDefault && locale != L::DEFAULT)
    }

    fn build(&self, url: &Url<'_, L>, prefix: Option<L>, parameter: Option<L>) -> String {
        let mut path = self.base.clone();
        for part in [prefix.map_or("", L::tag), url.path].into_iter().filter(|part| !part.is_empty()) {
            path.extend(["/", part]);
        }
        let root = if path.is_empty() { "/" } else { "" };
        [url.origin, &path, root, &self.query(url, parameter), url.fragment].concat()
    }

    /// A URL's query with its `?`, and with `parameter` in place of any locale that it had.
    fn query(&self, url: &Url<'_, L>, parameter: Option<L>) -> String {
        let is_kept = |pair: &&str| {
            !pair.is_empty() && (self.mode != Mode::SearchParams || pair.split('=').next() != Some(&self.parameter))
        };
        let own = parameter.map(|locale| format!("{}={locale}", self.parameter));
        let pairs: Vec<_> = url.query.split('&').filter(is_kept).chain(own.as_deref()).collect();
        if pairs.is_empty() { String::new() } else { format!("?{}", pairs.join("&")) }
    }

    fn link(&self, url: &str, prefix: Option<L>, parameter: Option<L>) -> String {
        let (mut parsed, parameter) = (self.parse(url), parameter.filter(|_| self.mode == Mode::SearchParams));
        if has_other_scheme(url) || url.starts_with('#') || (is_from_page(url) && parameter.is_none()) {
            url.into()
        } else if is_from_page(url) {
            // A browser keeps the page's path, but not its query.
            [url.split(['?', '#']).next().unwrap_or(url), &self.query(&parsed, parameter), parsed.fragment].concat()
        } else {
            parsed.path = parsed.path.trim_end_matches('/');
            self.build(&parsed, prefix, parameter)
        }
    }

    /// The same page in another locale. It keeps any `http(s)` origin, the query and the fragment, replaces a locale
    /// that is there, and drops a trailing slash. A path always stays on its host, even one that starts with `//`.
    ///
    /// A link with another scheme is given back as it is. One that starts from the page that it is on, such as `#top`,
    /// `?tab=2` or `../about`, gets no prefix.
    pub fn localize(&self, url: &str, locale: L) -> String {
        self.link(url, Some(locale).filter(|locale| self.has_prefix(*locale)), Some(locale))
    }

    /// The link for a language switcher. Unlike [`localize`](Self::localize) it always names the locale, so that a
    /// [`Detector`] takes it as a choice and does not send the visitor back to the language of their cookie.
    pub fn switch(&self, url: &str, locale: L) -> String {
        self.link(url, Some(locale).filter(|_| self.mode != Mode::SearchParams), Some(locale))
    }

    /// The locale that a URL names, and the rest of it from below the base path.
    pub fn split(&self, url: &str) -> (Option<L>, String) {
        let parsed = Url { origin: "", ..self.parse(url) };
        let locale = parsed.prefix.map(|prefix| prefix.locale).or(self.in_query(parsed.query));
        (locale, Self { base: String::new(), ..self.clone() }.build(&parsed, None, None))
    }

    /// A page in every locale, then `x-default` for the URL that names none. With
    /// [`no_prefix`](Self::no_prefix) locales have no URLs of their own, so there is only that one.
    pub fn alternates(&self, url: &str) -> Vec<Alternate> {
        let locales = L::ALL.iter().filter(|_| self.mode != Mode::NoPrefix);
        let own = locales.map(|locale| Alternate { hreflang: locale.tag(), href: self.localize(url, *locale) });
        own.chain([Alternate { hreflang: "x-default", href: self.link(url, None, None) }]).collect()
    }

    /// Every locale with its prefix, for building routes, menus and sitemaps.
    pub fn locales(&self) -> impl Iterator<Item = LocaleRoute<L>> {
        L::ALL.iter().map(|&locale| LocaleRoute {
            locale,
            prefix: if self.has_prefix(locale) { format!("{}/{locale}", self.base) } else { self.base.clone() },
            is_default: locale == L::DEFAULT,
        })
    }
}

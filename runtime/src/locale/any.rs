//! What every generated `Locale` enum has in common.

use core::fmt;
use core::hash::Hash;
use core::str::FromStr;

use super::{Current, Language};

/// What negotiation and fallback need to know of a locale. Lists are separated by spaces.
#[derive(Clone, Copy, Debug)]
pub struct LocaleInfo {
    /// The locale and its parents with their scripts spelled out, nearest first: `es-Latn-MX es-Latn-419 es-Latn`.
    pub chain: &'static str,
    /// The codes of its language: `he iw`.
    pub codes: &'static str,
    /// The script that its language usually has, then each region that has another: `Hans TW:Hant HK:Hant`.
    pub scripts: &'static str,
    /// Its region, and those that have it for a parent: `419 AR MX`.
    pub regions: &'static str,
}

impl LocaleInfo {
    /// How many steps up the chain the locale with this script-qualified name is: 0 for this locale, 1 for its parent.
    #[expect(clippy::indexing_slicing, reason = "iterators are not const")]
    pub(crate) const fn steps_to(&self, name: &str) -> Option<usize> {
        let (chain, name) = (self.chain.as_bytes(), name.as_bytes());
        let (mut start, mut end, mut index) = (0, 0, 0);
        while end <= chain.len() {
            if end == chain.len() || chain[end] == b' ' {
                if chain.split_at(end).0.split_at(start).1.eq_ignore_ascii_case(name) {
                    return Some(index);
                }
                (start, index) = (end + 1, index + 1);
            }
            end += 1;
        }
        None
    }
}

/// Any generated `Locale` enum, for code that is generic over the application's. Only Dictum implements it.
///
/// ```
/// fn tags<L: dictum::AnyLocale>() -> Vec<&'static str> {
///     L::ALL.iter().map(|locale| locale.tag()).collect()
/// }
///
/// dictum::locales!("en", "pt-BR");
///
/// assert_eq!(tags::<Locale>(), ["en", "pt-BR"]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `Locale` enum",
    note = "`include_dictionaries!` and `locales!` make one"
)]
pub trait AnyLocale: Copy + Eq + Hash + fmt::Debug + fmt::Display + FromStr + Send + Sync + 'static {
    /// Every locale, in order.
    const ALL: &'static [Self];
    /// The source locale, which the others fall back to.
    const DEFAULT: Self;

    /// The BCP 47 tag.
    fn tag(self) -> &'static str;

    #[doc(hidden)]
    const __INFO: &'static [LocaleInfo];

    #[doc(hidden)]
    const __LANGUAGES: &'static [Language<'static>];

    #[doc(hidden)]
    fn __index(self) -> usize;

    #[doc(hidden)]
    fn __current() -> &'static Current<Self>;
}

/// The text is not the tag of any of the application's locales.
///
/// ```
/// dictum::locales!("en", "fr");
///
/// let error: dictum::ParseLocaleError = "de".parse::<Locale>().unwrap_err();
/// assert_eq!(error.to_string(), "not the tag of a supported locale");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseLocaleError;

impl fmt::Display for ParseLocaleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("not the tag of a supported locale")
    }
}

impl core::error::Error for ParseLocaleError {}

/// Whether two texts spell one tag: in any case, with `-` or `_`, and with or without the `r` of Android's `pt-rBR`.
pub(crate) fn is_same_tag(tag: &str, text: &str) -> bool {
    let (mut own, mut given) = (tag.as_bytes(), text.as_bytes());
    loop {
        (own, given) = match (own, given) {
            ([], []) => return true,
            ([b'-', own @ ..], [b'-' | b'_', b'r' | b'R', given @ ..])
                if starts_region(own) && starts_region(given) =>
            {
                (own, given)
            }
            ([b'-', own @ ..], [b'_', given @ ..]) => (own, given),
            ([a, own @ ..], [b, given @ ..]) if a.eq_ignore_ascii_case(b) => (own, given),
            _ => return false,
        };
    }
}

fn starts_region(subtags: &[u8]) -> bool {
    matches!(subtags, [_, _] | [_, _, b'-' | b'_', ..])
}

/// Finds a locale by its tag, however that is spelled.
pub fn parse_locale<L: AnyLocale>(text: &str) -> Result<L, ParseLocaleError> {
    L::ALL.iter().copied().find(|locale| is_same_tag(locale.tag(), text)).ok_or(ParseLocaleError)
}

/// Whether the locale with this script-qualified name is a variant of `L`, or the parent of one.
#[expect(clippy::indexing_slicing, reason = "iterators are not const")]
pub const fn has_locale<L: AnyLocale>(name: &str) -> bool {
    let mut index = 0;
    while index < L::__INFO.len() && L::__INFO[index].steps_to(name).is_none() {
        index += 1;
    }
    index < L::__INFO.len()
}

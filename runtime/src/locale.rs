//! What every generated `Locale` enum has in common.

use core::fmt;
use core::hash::Hash;
use core::str::FromStr;

use crate::language::{Context, Language, Project};

/// The direction that a script is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Left to right.
    Ltr,
    /// Right to left.
    Rtl,
}

impl Direction {
    /// The value for HTML's `dir` attribute: `ltr` or `rtl`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Ltr => "ltr",
            Self::Rtl => "rtl",
        }
    }
}

impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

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

/// Any generated `Locale` enum, for code that is generic over the application's. Only Dictum implements it.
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
}

/// The text is not the tag of any of the application's locales.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseLocaleError;

impl fmt::Display for ParseLocaleError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("not the tag of a supported locale")
    }
}

impl core::error::Error for ParseLocaleError {}

/// Finds a locale by its tag, in any case and with `-` or `_`.
pub fn parse_locale<L: AnyLocale>(text: &str) -> Result<L, ParseLocaleError> {
    let fold = |byte: u8| if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() };
    let same = |tag: &str| tag.len() == text.len() && tag.bytes().map(fold).eq(text.bytes().map(fold));
    L::ALL.iter().copied().find(|locale| same(locale.tag())).ok_or(ParseLocaleError)
}

/// The position of `word` in a list.
#[expect(clippy::indexing_slicing, reason = "iterators are not const")]
const fn position(list: &str, word: &str) -> Option<usize> {
    let (list, word) = (list.as_bytes(), word.as_bytes());
    let (mut start, mut end, mut index) = (0, 0, 0);
    while end <= list.len() {
        if end == list.len() || list[end] == b' ' {
            if list.split_at(end).0.split_at(start).1.eq_ignore_ascii_case(word) {
                return Some(index);
            }
            (start, index) = (end + 1, index + 1);
        }
        end += 1;
    }
    None
}

/// A context for each variant of `L`. `own` has the script-qualified names of the project's own locales, which need
/// not be those of `L`: each variant gets the nearest among them, or else the one at `default`.
#[expect(clippy::indexing_slicing, reason = "iterators are not const, and this runs at compile time")]
pub const fn contexts<L: AnyLocale, const N: usize>(
    project: &'static Project<'static>,
    own: &[&str],
    default: usize,
) -> [Context<'static>; N] {
    let mut contexts = [Context { locale: 0, slot: default, reader: &L::__LANGUAGES[0], project }; N];
    let mut locale = 0;
    while locale < N {
        let (reader, mut nearest, mut slot) = (&L::__LANGUAGES[locale], usize::MAX, 0);
        contexts[locale] = Context { locale, slot: default, reader, project };
        while slot < own.len() {
            let distance = match position(L::__INFO[locale].chain, own[slot]) {
                _ if project.languages[slot].tag.eq_ignore_ascii_case(reader.tag) => 0,
                Some(distance) => distance + 1,
                None => usize::MAX,
            };
            if distance < nearest {
                (contexts[locale].slot, nearest) = (slot, distance);
            }
            slot += 1;
        }
        locale += 1;
    }
    contexts
}

/// Only the slots of `contexts`, so that static text links no plural rules.
#[expect(clippy::indexing_slicing, reason = "iterators are not const, and this runs at compile time")]
pub const fn slots<const N: usize>(contexts: &[Context<'static>; N]) -> [u16; N] {
    let (mut slots, mut locale) = ([0; N], 0);
    while locale < N {
        slots[locale] = contexts[locale].slot as u16;
        locale += 1;
    }
    slots
}

/// Whether the locale with this script-qualified name is a variant of `L`, or the parent of one.
#[expect(clippy::indexing_slicing, reason = "iterators are not const")]
pub const fn has_locale<L: AnyLocale>(name: &str) -> bool {
    let mut index = 0;
    while index < L::__INFO.len() && position(L::__INFO[index].chain, name).is_none() {
        index += 1;
    }
    index < L::__INFO.len()
}

//! Finds the locale that a user asks for.

use super::{AnyLocale, parse_locale};
use crate::number::Decimal;

/// How much of a header is read, so that an oversized one costs no more than an ordinary one.
const MAX_BYTES: usize = 1024;

/// The best locale for an `Accept-Language` list or a POSIX name, or the default.
pub fn negotiate<L: AnyLocale>(preferences: &str) -> L {
    preferred(preferences).unwrap_or(L::DEFAULT)
}

/// The best locale for an `Accept-Language` list or a POSIX name, if any fits.
pub fn preferred<L: AnyLocale>(preferences: &str) -> Option<L> {
    let read = match preferences.len() > MAX_BYTES {
        true => preferences.get(..preferences.floor_char_boundary(MAX_BYTES))?.rsplit_once(',')?.0,
        false => preferences,
    };
    let preferences = || read.split([',', ':']).filter_map(preference);
    let refused = |locale: L| {
        let naming = preferences().filter(|preference| covers(preference.range, locale.tag()));
        naming.max_by_key(|preference| preference.range.len()).is_some_and(Preference::is_refusal)
    };
    let any_refusal = preferences().any(Preference::is_refusal);
    let allowed = || L::ALL.iter().copied().filter(|locale| !(any_refusal && refused(*locale)));
    let mut best = None;
    for Preference { range, weight } in preferences().filter(|preference| !preference.is_wildcard()) {
        if weight > best.map_or(0, |(_, weight)| weight) {
            best = closest(range, allowed()).map(|locale| (locale, weight)).or(best);
        }
    }
    // `*` stands for the locales that no other item names, and gives way to a name of the same weight.
    let outweighs = |preference: Preference<'_>| preference.weight > best.map_or(0, |(_, weight)| weight);
    let is_unnamed = |locale: &L| !preferences().any(|preference| covers(preference.range, locale.tag()));
    let unnamed = || [L::DEFAULT].iter().chain(L::ALL).copied().find(is_unnamed);
    let wildcard = preferences().any(|preference| preference.is_wildcard() && outweighs(preference));
    wildcard.then(unnamed).flatten().or(best.map(|(locale, _)| locale))
}

/// The best locale for the languages that the operating system prefers.
#[cfg(feature = "system")]
pub fn from_system<L: AnyLocale>() -> L {
    sys_locale::get_locales().find_map(|name| preferred(&name)).unwrap_or(L::DEFAULT)
}

/// One item of an `Accept-Language` list.
#[derive(Clone, Copy)]
struct Preference<'a> {
    /// A tag, the start of one, or `*`.
    range: &'a str,
    /// In thousandths.
    weight: u32,
}

impl Preference<'_> {
    fn is_refusal(self) -> bool {
        self.weight == 0
    }

    fn is_wildcard(self) -> bool {
        self.range == "*"
    }
}

/// Reads an item such as `fr;q=0.8`.
fn preference(item: &str) -> Option<Preference<'_>> {
    let mut parts = item.split(';').map(str::trim);
    let range = parts.next().filter(|range| !range.is_empty())?;
    let Some(weight) = parts.find_map(|part| part.strip_prefix(['q', 'Q'])?.trim_start().strip_prefix('=')) else {
        return Some(Preference { range, weight: 1000 });
    };
    let weight = weight.trim().parse::<Decimal>().ok().filter(|weight| !weight.negative && weight.magnitude() < 1)?;
    let thousandths = (-3..=0).rev().fold(0, |sum, magnitude| sum * 10 + u32::from(weight.digit(magnitude)));
    Some(Preference { range, weight: thousandths.min(1000) })
}

/// Whether a range is the tag, or a prefix of its subtags.
fn covers(range: &str, tag: &str) -> bool {
    let mut subtags = tag.split('-');
    range.split(['-', '_']).all(|wanted| subtags.next().is_some_and(|subtag| subtag.eq_ignore_ascii_case(wanted)))
}

/// How far a locale is from what the user asked for. The fields compare in order, and the least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Distance {
    is_inexact: bool,
    has_other_script: bool,
    /// It has the language under another code, as `he` has `iw`.
    has_other_code: bool,
    region: RegionFit,
    is_not_default: bool,
}

/// How a locale's region stands to the one that the user asked for, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum RegionFit {
    Same,
    /// As `419` is to `MX`.
    Parent,
    /// The locale has no region.
    Neutral,
    Other,
}

/// The best candidate for one range: a tag, or a POSIX name such as `sr_RS.UTF-8@latin`.
fn closest<L: AnyLocale>(range: &str, candidates: impl Iterator<Item = L>) -> Option<L> {
    let (name, modifier) = range.split_once('@').unwrap_or((range, ""));
    let tag = name.split('.').next()?;
    let mut subtags = tag.split(['-', '_']).take_while(|subtag| subtag.len() > 1).peekable();
    let language = subtags.next()?;
    let script = subtags.next_if(|subtag| subtag.len() == 4).or(match modifier {
        "latin" => Some("Latn"),
        "cyrillic" => Some("Cyrl"),
        _ => None,
    });
    let region = subtags.next().unwrap_or("-");
    let exact = parse_locale::<L>(tag).ok().filter(|_| modifier.is_empty() || script.is_none());

    let distance = |locale: L| {
        let info = L::__INFO.get(locale.__index())?;
        info.codes.split(' ').find(|code| code.eq_ignore_ascii_case(language))?;
        let mut own = info.chain.split(' ').next()?.split('-');
        let own_language = own.next()?;
        let regional = info
            .scripts
            .split(' ')
            .filter_map(|pair| pair.split_once(':'))
            .find(|(listed, _)| listed.eq_ignore_ascii_case(region));
        let wanted_script = script.or(regional.map(|(_, script)| script)).or(info.scripts.split(' ').next())?;
        let same_script = own.next()?.eq_ignore_ascii_case(wanted_script);
        let by_region = match info.regions.split(' ').position(|listed| listed.eq_ignore_ascii_case(region)) {
            Some(0) => RegionFit::Same,
            Some(_) => RegionFit::Parent,
            None if info.regions.is_empty() => RegionFit::Neutral,
            None => RegionFit::Other,
        };
        // Another script of the same language is worth offering only when the user named neither script nor region.
        (same_script || (script.is_none() && region == "-")).then_some(Distance {
            is_inexact: Some(locale) != exact,
            has_other_script: !same_script,
            has_other_code: !own_language.eq_ignore_ascii_case(language),
            region: by_region,
            is_not_default: locale != L::DEFAULT,
        })
    };
    candidates
        .filter_map(|locale| Some((distance(locale)?, locale)))
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, locale)| locale)
}

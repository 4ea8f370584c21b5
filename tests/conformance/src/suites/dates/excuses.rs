//! The differences that `docs/formats.md` lists. Most are names that changed between Node's CLDR 48 and ICU4X's 49.

use dictum_compiler::base::Code;
use serde_json::{Value as Json, json};

use crate::case::{Catalogue, Difference, Query};
use crate::ours::Compiled;

/// A locale, a name in CLDR 49, and the same in CLDR 48.
const RENAMED: &[(&str, &str, &str)] = &[
    ("bn", "খ্রি.", "খৃষ্টাব্দ"),
    ("bn", "নভে", "নভেম্বর"),
    ("en-AU", "Jun", "June"),
    ("en-AU", "Jul", "July"),
    ("en-AU", "Sep", "Sept"),
    ("en-AU", "M", "M."),
    ("en-AU", "T", "Tu."),
    ("en-AU", "W", "W."),
    ("en-AU", "T", "Th."),
    ("en-AU", "F", "F."),
    ("en-AU", "S", "Sa."),
    ("en-AU", "S", "Su."),
    ("en-IN", "AM", "am"),
    ("en-IN", "PM", "pm"),
    ("es-US", "sep", "sept"),
    ("fa", "ه", "هٔ"),
    ("ko", "오전", "AM"),
    ("ko", "오후", "PM"),
];

/// The languages whose names of zones, or ways of writing an offset, are not the same in the two.
const RENAMED_ZONES: &str = "ar bn cs el es fi fr he hr id nb nl pt sl sr uk vi zh";

/// Whether `ours` is `theirs`, once some of the pairs have been swapped.
fn is_respelled(ours: &str, theirs: &str, pairs: &[(&str, &str)]) -> bool {
    let mut swapped = pairs.iter().filter_map(|(new, old)| ours.strip_prefix(new).zip(theirs.strip_prefix(old)));
    swapped.any(|(ours, theirs)| is_respelled(ours, theirs, pairs))
        || match ours.chars().next() {
            Some(next) => theirs.strip_prefix(next).is_some_and(|it| is_respelled(&ours[next.len_utf8()..], it, pairs)),
            None => theirs.is_empty(),
        }
}

/// The value of an option of i18next's.
fn option<'a>(message: &'a str, name: &str) -> Option<&'a str> {
    message.split(['(', ';', ')']).find_map(|pair| pair.trim().strip_prefix(name)?.strip_prefix(": "))
}

/// What Dictum calls the query's zone in the message's style. No option shows a zone alone, so the second is beside it.
fn zone_name(query: &Query, message: &str) -> Option<String> {
    let style = match option(message, "timeZoneName").or(option(message, "timeStyle")) {
        Some("full") => "long",
        Some(style) if option(message, "timeZoneName").is_some() => style,
        _ if message.contains("zzzz") => "long",
        _ => "short",
    };
    let kept = ["timeZone", "numberingSystem"].map(|name| option(message, name).map(|it| format!("; {name}: {it}")));
    let kept: String = kept.into_iter().flatten().collect();
    let file = json!({ &query.key: format!("{{{{d, datetime(second: numeric; timeZoneName: {style}{kept})}}}}") });
    let compiled = Compiled::new(&Catalogue {
        files: [(format!("{}.json", query.locale), file.to_string())].into(),
        options: format!("format = \"i18next\", default_locale = {:?}", query.locale),
        ..Catalogue::default()
    });
    let text = compiled.answer(query).ok()?;
    let is_second = |word: &str| word.starts_with(char::is_numeric);
    let name = text.split_once(' ').filter(|(first, _)| is_second(first)).map(|(_, name)| name);
    let name = name.unwrap_or_else(|| text.trim_end_matches(|c: char| c.is_numeric() || c == ' '));
    Some(name.strip_prefix('(').and_then(|name| name.strip_suffix(')')).unwrap_or(name).to_owned())
}

/// Whether all but the zone's name is the same, and the two names give the same offset if both give one.
fn only_zone_differs(ours: &str, theirs: &str, name: &str, pairs: &[(&str, &str)]) -> bool {
    let Some((before, after)) = ours.split_once(name) else { return false };
    let cuts = || theirs.char_indices().map(|(at, _)| at).chain([theirs.len()]);
    let start = cuts().find(|at| is_respelled(before, &theirs[..*at], pairs));
    let end = cuts().rfind(|at| is_respelled(after, &theirs[*at..], pairs));
    let Some(other) = start.zip(end).and_then(|(start, end)| theirs.get(start..end)) else { return false };
    let offset = |name: &str| name.replace('−', "-").replace(|c: char| !c.is_numeric() && c != '-', "");
    let has_offset = |name: &str| name.contains(char::is_numeric);
    !other.is_empty() && (!has_offset(name) || !has_offset(other) || offset(name) == offset(other))
}

pub fn excuse(difference: &Difference<'_>) -> Option<&'static str> {
    let Difference { catalogue, query, ours: Ok(ours), theirs: Ok(theirs), .. } = difference else { return None };
    let pairs: Vec<_> =
        RENAMED.iter().filter(|(locale, ..)| *locale == query.locale).map(|(_, new, old)| (*new, *old)).collect();
    let is_advised = difference.is_advised(&["dates"]);
    if is_respelled(ours, theirs, &pairs) {
        return is_advised.then_some("names of CLDR 49");
    }
    let messages: Json = serde_json::from_str(&catalogue.files["en.json"]).ok()?;
    let message = messages[&query.key].as_str()?;
    if !only_zone_differs(ours, theirs, &zone_name(query, message)?, &pairs) {
        return None;
    }
    if message.contains("Generic") && difference.is_reported(Code::DiffersFromLibrary) {
        return Some("generic names of zones");
    }
    let is_renamed = RENAMED_ZONES.split(' ').any(|language| query.locale.split('-').next() == Some(language));
    (is_renamed && is_advised).then_some("zone names of CLDR 49")
}

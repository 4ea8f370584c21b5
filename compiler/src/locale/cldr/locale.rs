//! Parents, scripts and directions of locales.

use super::identifier::{Identifier, UNKNOWN_SCRIPT};
use super::table::{COMMON_LANGUAGES, DIRECTIONS, PARENTS, RARE_LANGUAGES, Row};
use super::{PluralRules, supplement};
use crate::locale::Tag;

fn script_of(id: Identifier<'_>) -> &str {
    id.likely_script().unwrap_or(UNKNOWN_SCRIPT)
}

/// Whether a name that could be an ordinary word, such as `app` or `url`, is surely a locale.
pub fn is_known(tag: &Tag) -> bool {
    let code = supplement::current_code(tag.language());
    // Nearly any three letters are the code of some rare language.
    let is_language = COMMON_LANGUAGES.row(code).is_some()
        || (tag.language().len() == 2 && RARE_LANGUAGES.row(code).is_some())
        || !PluralRules::of(tag).cardinal.0.is_empty();
    let is_script = |script| DIRECTIONS.row(script).is_some();
    is_language && code != "und" && tag.variants().next().is_none() && tag.script().is_none_or(is_script)
}

/// The locale and its parents, nearest first. Each has its script spelled out, so that `zh-TW` meets `zh-Hant`.
pub fn chain(tag: &Tag) -> Vec<String> {
    let id = Identifier::of(tag);
    let script = script_of(id);
    let name = |id: Identifier<'_>| Identifier { script: Some(script), ..id }.to_string();
    let mut chain = vec![name(id)];
    for variant in tag.variants() {
        chain.insert(0, format!("{}-{variant}", chain[0]));
    }
    for parent in id.ancestry().into_iter().filter(|parent| *parent != id) {
        // CLDR has a few parents in other languages. Only Norwegian's is one that readers would expect.
        let related = parent.language == id.language || parent.language == "no";
        if related && script_of(parent) == script && !chain.contains(&name(parent)) {
            chain.push(name(parent));
        }
    }
    chain
}

/// The codes that a user may give for the locale's language.
pub fn codes(tag: &Tag) -> Vec<&str> {
    let code = supplement::current_code(tag.language());
    let retired = supplement::RETIRED.iter().filter(|(_, new)| *new == code).map(|(old, _)| *old);
    let norwegian: &[&str] = match code {
        "no" => &["nb", "nn"],
        "nb" => &["no"],
        _ => &[],
    };
    [code].into_iter().chain(retired).chain(norwegian.iter().copied()).collect()
}

/// The usual script of the locale's language, then `region:script` for each region that has another.
pub fn scripts(tag: &Tag) -> Vec<String> {
    let language = supplement::current_code(tag.language());
    match COMMON_LANGUAGES.row(language) {
        Some(row) => row.cells().map(str::to_owned).collect(),
        None => vec![script_of(Identifier::bare(language)).to_owned()],
    }
}

/// The locale's region, then the regions whose locales have it among their parents.
pub fn regions(tag: &Tag) -> Vec<String> {
    let Some(region) = tag.region() else { return Vec::new() };
    let (own, prefix) = (&chain(tag)[0], format!("{}-", tag.language()));
    let children = PARENTS.keys().filter(|name| name.starts_with(&prefix)).filter_map(Tag::parse);
    let regions =
        children.filter(|child| chain(child)[1..].contains(own)).filter_map(|child| child.region().map(str::to_owned));
    [region.to_owned()].into_iter().chain(regions).collect()
}

pub fn is_right_to_left(tag: &Tag) -> bool {
    DIRECTIONS.row(script_of(Identifier::of(tag))).and_then(Row::first) == Some("rtl")
}

//! Parents, scripts and names of locales.

use icu_locale::fallback::provider::Baked;
use icu_locale::names::LanguageIdentifierDisplayName;
use icu_locale::{LanguageIdentifier, LocaleDirectionality, LocaleExpander, LocaleFallbacker};

use super::{PluralRules, identifier, supplement};
use crate::locale::Tag;

fn likely_script(mut id: LanguageIdentifier) -> String {
    LocaleExpander::new_extended().maximize(&mut id);
    id.script.map_or_else(|| "Zzzz".to_owned(), |script| script.to_string())
}

/// Whether a name that could be an ordinary word, such as `app` or `url`, is surely a locale.
pub fn is_known(tag: &Tag) -> bool {
    let mut id = LanguageIdentifier::from(identifier(tag).language);
    match tag.language().len() {
        2 => LocaleExpander::new_extended().maximize(&mut id),
        _ => LocaleExpander::new_common().maximize(&mut id),
    };
    let is_language = id.script.is_some() || !PluralRules::of(tag).cardinal.0.is_empty();
    is_language && tag.language() != "und" && tag.variants().next().is_none() && tag.script().is_none_or(is_script)
}

fn is_script(name: &str) -> bool {
    let mut id = LanguageIdentifier::UNKNOWN;
    id.script = name.parse().ok();
    LocaleDirectionality::new_extended().get(&id).is_some()
}

/// The locale and its parents, nearest first. Each has its script spelled out, so that `zh-TW` meets `zh-Hant`.
pub fn chain(tag: &Tag) -> Vec<String> {
    let id = identifier(tag);
    let script = likely_script(id.clone());
    let name = |id: &LanguageIdentifier| match id.region {
        Some(region) => format!("{}-{script}-{region}", id.language),
        None => format!("{}-{script}", id.language),
    };
    let mut chain = vec![name(&id)];
    for variant in tag.variants() {
        chain.insert(0, format!("{}-{variant}", chain[0]));
    }
    let fallbacker = LocaleFallbacker::new().for_config(Default::default());
    let mut parents = fallbacker.fallback_for(id.clone().into());
    while !parents.get().is_unknown() {
        let mut parent = LanguageIdentifier::from(parents.get().language);
        (parent.script, parent.region) = (parents.get().script, parents.get().region);
        // CLDR has a few parents in other languages. Only Norwegian's is one that readers would expect.
        let related = parent.language == id.language || parent.language.as_str() == "no";
        if related && likely_script(parent.clone()) == script && !chain.contains(&name(&parent)) {
            chain.push(name(&parent));
        }
        parents.step();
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
    let language = identifier(tag).language;
    let wanted = language.to_tinystr().to_unvalidated();
    let regional = Baked::SINGLETON_LOCALE_LIKELY_SUBTAGS_LANGUAGE_V1.language_region.iter_copied();
    let regional = regional.filter(|((language, _), _)| *language == wanted);
    let pairs =
        regional.filter_map(|((_, region), script)| Some(format!("{}:{script}", region.try_into_tinystr().ok()?)));
    [likely_script(language.into())].into_iter().chain(pairs).collect()
}

/// The locale's region, then the regions whose locales have it among their parents.
pub fn regions(tag: &Tag) -> Vec<String> {
    let Some(region) = tag.region() else { return Vec::new() };
    let (own, prefix) = (&chain(tag)[0], format!("{}-", tag.language()));
    let children = Baked::SINGLETON_LOCALE_PARENTS_V1.parents.iter_keys().filter_map(|name| name.try_as_str().ok());
    let children = children.filter(|name| name.starts_with(&prefix)).filter_map(Tag::parse);
    let regions =
        children.filter(|child| chain(child)[1..].contains(own)).filter_map(|child| child.region().map(str::to_owned));
    [region.to_owned()].into_iter().chain(regions).collect()
}

pub fn is_right_to_left(tag: &Tag) -> bool {
    LocaleDirectionality::new_extended().is_right_to_left(&identifier(tag))
}

/// The locale's name in its own language, or its tag if CLDR has none.
pub fn native_name(tag: &Tag) -> String {
    let id = identifier(tag);
    let name = LanguageIdentifierDisplayName::try_new_heavy((&id).into(), id.clone(), Default::default());
    let name = name.ok().map(|name| name.as_borrowed().to_string());
    name.filter(|name| name.split(' ').next() != Some(id.language.as_str())).unwrap_or_else(|| tag.to_string())
}

//! What a file's path says of its locale and its domain.

use std::collections::HashSet;
use std::ops::Range;

use super::table::header_field;
use crate::base::{Encoding, Value, paths, sort};
use crate::format::{File, stem};
use crate::locale::{Tag, cldr};

pub const CATEGORY: &str = "LC_MESSAGES";

pub fn is_template(path: &str) -> bool {
    path.rsplit_once('.').is_some_and(|(_, extension)| extension.eq_ignore_ascii_case("pot"))
}

pub fn folder(path: &str) -> &str {
    &path[..path.rfind('/').map_or(0, |slash| slash + 1)]
}

#[derive(Default)]
pub struct Place<'a> {
    pub locale: Option<Tag>,
    /// Where the path spells the locale.
    pub spelling: Option<Range<usize>>,
    /// Unless the file is named after its locale alone.
    domain: Option<&'a str>,
}

impl<'a> Place<'a> {
    /// gettext goes by the path, so the header's `Language` only settles doubts.
    pub fn of(path: &'a str, value: Option<&Value>) -> Self {
        let (name, mut folders) = (stem(path), path.rsplit('/').skip(1));
        if is_template(path) {
            return Self { domain: Some(name), ..Self::default() };
        }
        let place = |spelling: &'a str, domain| {
            // As in `de_DE.UTF-8`.
            let is_charset = |(_, charset): &(&str, &str)| Encoding::named(charset).is_some();
            let spelling = spelling.split_once('.').filter(is_charset).map_or(spelling, |(locale, _)| locale);
            Some(Self {
                locale: Some(Tag::parse(spelling)?),
                spelling: Some(paths::range_within(path, spelling)),
                domain,
            })
        };
        let parent = folders.next().unwrap_or_default();
        if let Some(usual) = folders.next().filter(|_| parent == CATEGORY).and_then(|locale| place(locale, Some(name)))
        {
            return usual;
        }
        let suffixes = name.match_indices(['.', '-', '_']).map(|(at, _)| place(&name[at + 1..], Some(&name[..at])));
        let mut places: Vec<_> =
            [place(name, None), place(parent, Some(name))].into_iter().chain(suffixes).flatten().collect();
        let declared = value.and_then(|value| Tag::parse(header_field(value, "Language")?.0));
        let agrees = |it: &Self| it.locale.as_ref().map(Tag::language) == declared.as_ref().map(Tag::language);
        // A modifier is only ever written after a locale.
        let is_sure = |it: &Self| {
            it.locale.as_ref().is_some_and(cldr::is_known)
                || it.spelling.clone().is_some_and(|at| path[at].contains('@'))
        };
        let chosen = places.iter().position(agrees).or_else(|| places.iter().position(is_sure));
        // A name that is no locale, as `sr@ijekavianlatin`, must not pass for the plain language.
        let declared = declared.filter(|_| !name.contains('@') && !parent.contains('@'));
        chosen.map_or(Self { locale: declared, spelling: None, domain: Some(name) }, |index| places.swap_remove(index))
    }
}

/// The domain of each file, which is empty if there is only one.
pub fn of(files: &[&File]) -> Vec<String> {
    let named = |file: &File| {
        file.namespace.clone().or_else(|| Place::of(&file.path, Some(&file.value)).domain.map(str::to_owned))
    };
    let templates: Vec<_> = files.iter().filter(|file| is_template(&file.path)).collect();
    // `po/fr.po` belongs to the template beside it that has most of its msgids, or else to its folder.
    let domain = |file: &&File| {
        named(file).unwrap_or_else(|| {
            let beside: Vec<_> =
                templates.iter().filter(|template| folder(&template.path) == folder(&file.path)).collect();
            let entries = if beside.len() > 1 { file.value.entries() } else { &[] };
            let keys: HashSet<_> = entries.iter().map(|entry| &entry.key).collect();
            let shared =
                |template: &File| template.value.entries().iter().filter(|entry| keys.contains(&entry.key)).count();
            let nearest = beside.into_iter().max_by_key(|template| shared(template));
            let own = folder(&file.path).trim_end_matches('/').rsplit('/').next().unwrap_or_default();
            nearest.and_then(|template| named(template)).unwrap_or_else(|| own.to_owned())
        })
    };
    let mut domains: Vec<_> = files.iter().map(domain).collect();
    let count = |of_templates: bool| {
        let some = files.iter().zip(&domains).filter(|(file, _)| is_template(&file.path) == of_templates);
        sort::distinct(some.map(|(_, domain)| domain.clone()).collect()).len()
    };
    // One template need not be named as its translations are.
    if count(true) <= 1 && count(false) <= 1 {
        domains.fill(String::new());
    }
    domains
}

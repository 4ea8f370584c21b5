//! Which locale is the source, when the options do not say.

use super::candidate::Candidate;
use super::layout::name_splits;
use crate::base::{Code, Diagnostic, Value, list, sort};
use crate::locale::{Tag, cldr};
use crate::model::Session;

/// `None` if it is unclear, which has been reported.
pub fn choose(session: &mut Session, found: &[Candidate]) -> Option<Tag> {
    check_default_is_listed(session);
    if let Some(default) = &session.options.default_locale {
        return Some(default.clone());
    }
    let english = Tag::english();
    let is_unnamed_default = |file: &Candidate| match file.spelled {
        _ if file.facts.keys_are_source
            || file.facts.source_folder.is_some_and(|name| file.folders().contains(&name)) =>
        {
            true
        }
        Some(ref spelled) => spelled.locale.is_none() && file.facts.locale.is_none(),
        None => file.is_base() && in_path(file).is_empty(),
    };
    let telling = || found.iter().filter(|file| !is_stray_english(file, found));
    let candidates = match &session.options.locales {
        Some((tags, _)) => tags.clone(),
        None if telling().any(|file| is_unnamed_default(file) || in_path(file).contains(&english)) => {
            return Some(english);
        }
        None => {
            let with = |least_keys| sort::distinct(telling().flat_map(|file| mentioned(file, least_keys)).collect());
            let (all, sure) = (with(1), with(2));
            match all.as_slice() {
                [only] if sure.is_empty() && only.language() != "en" => advise_on_guess(session, found, only),
                // The key of a table such as `{ it = "…" }` may be a word, so it makes nothing unclear.
                [_, _, ..] if sure.len() == 1 && all.iter().all(|tag| tag.language() != "en") => {
                    return sure.first().cloned();
                }
                _ => {}
            }
            all
        }
    };
    among(session, candidates)
}

/// The source among some locales. `None` if it is unclear, which has been reported.
pub fn among(session: &mut Session, candidates: Vec<Tag>) -> Option<Tag> {
    let candidates = sort::distinct(candidates);
    let englishes: Vec<_> = candidates.iter().filter(|tag| tag.language() == "en").collect();
    let usual = ["en", "en-US"].into_iter().find_map(|name| englishes.iter().find(|tag| tag.as_str() == name));
    match (usual, englishes.as_slice(), candidates.as_slice()) {
        (Some(tag), ..) | (_, [tag], _) => Some((*tag).clone()),
        (.., [only]) => Some(only.clone()),
        (.., []) => Some(Tag::english()),
        _ => {
            let likely = if englishes.is_empty() { candidates.iter().collect() } else { englishes };
            let problem = "there are several locales and none is `en` or `en-US`, so the source locale is unclear";
            let fix = format!(
                "add `default_locale = \"…\"` with {}",
                list(&likely.into_iter().map(Tag::as_str).collect::<Vec<_>>())
            );
            session.report(Diagnostic::error(Code::UnclearSourceLocale, problem).fix(fix));
            None
        }
    }
}

/// Advises where only tables with one key name the source locale, and some text lies outside them.
fn advise_on_guess(session: &mut Session, found: &[Candidate], tag: &Tag) {
    fn has_other_text(value: &Value, tag: &Tag) -> bool {
        let inner = value.entries().iter().filter(|entry| Tag::parse(&entry.key).as_ref() != Some(tag));
        value.as_str().is_some()
            || inner.map(|entry| &entry.value).chain(value.items()).any(|it| has_other_text(it, tag))
    }
    let mut plain = found.iter().filter(|file| !file.facts.is_marked && file.facts.dictionary.is_none());
    if plain.any(|file| file.value().is_some_and(|value| has_other_text(value, tag))) {
        let problem = format!("`{tag}` is taken for the source locale, only because it is the one key of a table");
        let fix = format!("add `default_locale = \"{tag}\"`, or name the real one if `{tag}` is an ordinary key");
        session.report(Diagnostic::advice(Code::UnclearSourceLocale, problem).fix(fix));
    }
}

/// Whether a file is like `TODO.en.yml` beside `en-US.yml` and `de.yml`: no other locale has its name, and the others'
/// English is regional. It is still read, as a parent of that English, but does not choose the source locale.
fn is_stray_english(file: &Candidate, found: &[Candidate]) -> bool {
    let split = |file| name_splits(Candidate::stem(file)).find(|(_, tag)| cldr::is_known(tag));
    let Some((name, _)) =
        split(file).filter(|(name, tag)| name.ends_with('.') && tag.as_str() == "en" && file.spelled.is_none())
    else {
        return false;
    };
    let beside = || found.iter().filter(|other| other.folder() == file.folder()).filter_map(split);
    beside().all(|(other, tag)| other != name || tag.as_str() == "en")
        && beside().any(|(other, tag)| other.is_empty() && tag.language() == "en" && tag.as_str() != "en")
}

pub fn check_default_is_listed(session: &mut Session) {
    if let (Some(default), Some((tags, span))) = (&session.options.default_locale, &session.options.locales)
        && !tags.contains(default)
    {
        session.report(
            Diagnostic::error(
                Code::MissingSourceLocale,
                format!("the default locale `{default}` is not among `locales`"),
            )
            .at(*span)
            .fix("add it to the list"),
        );
    }
}

fn in_path(file: &Candidate) -> Vec<Tag> {
    if let Some(spelled) = &file.spelled {
        return spelled.locale.iter().cloned().collect();
    }
    let folders = file.folders().into_iter().filter_map(Tag::parse).filter(cldr::is_known);
    folders.chain(name_splits(file.stem()).map(|(_, tag)| tag).find(cldr::is_known)).collect()
}

/// The locales that a file's tables of so many keys or more name, or else its path.
fn mentioned(file: &Candidate, least_keys: usize) -> Vec<Tag> {
    if file.parsed.is_none()
        && file.file_type.is_script()
        && file.stem() != "index"
        && Tag::parse(file.stem()).is_none()
    {
        return Vec::new();
    }
    let mut tags: Vec<_> = file.facts.locale.iter().chain(&file.facts.dictionary_locale).cloned().collect();
    if let Some(value) = file.value() {
        value.any(&mut |table| {
            let keys = table.entries().iter().map(|entry| Tag::parse(&entry.key).filter(cldr::is_known));
            tags.extend(keys.collect::<Option<Vec<_>>>().filter(|keys| keys.len() >= least_keys).unwrap_or_default());
            false
        });
    }
    let in_path = if file.facts.is_marked && !file.file_type.is_page() { Vec::new() } else { in_path(file) };
    if !in_path.is_empty() && !tags.contains(&Tag::english()) {
        return in_path;
    }
    // `{ id = "…" }` and `{ no = "…" }` are more often fields than Indonesian and Norwegian.
    let is_word = |tag: &Tag| matches!(tag.as_str(), "id" | "no" | "to" | "as" | "or" | "is" | "my" | "os" | "so");
    if tags.iter().all(is_word) && !file.facts.is_marked { Vec::new() } else { tags }
}

//! Which locale is the source, when the options do not say.

use super::candidate::Candidate;
use super::layout::name_splits;
use crate::base::{Code, Diagnostic, list, sort};
use crate::locale::{Tag, cldr};
use crate::model::Session;

pub fn choose(session: &mut Session, found: &[Candidate]) -> Tag {
    check_default_is_listed(session);
    if let Some(default) = &session.options.default_locale {
        return default.clone();
    }
    let listed = session.options.locales.clone();
    let english = Tag::english();
    let is_unnamed_default = |file: &Candidate| match file.spelled {
        Some(ref spelled) => spelled.locale.is_none() && file.facts.locale.is_none(),
        None => file.is_base() && in_path(file).is_empty(),
    };
    let candidates = sort::distinct(match &listed {
        Some((tags, _)) => tags.clone(),
        None if found.iter().any(|file| is_unnamed_default(file) || in_path(file).contains(&english)) => {
            return english;
        }
        None => found.iter().flat_map(mentioned).collect(),
    });
    if candidates.len() > 1 && !candidates.contains(&english) {
        let tags: Vec<_> = candidates.iter().map(Tag::as_str).collect();
        let fix = match tags.iter().find(|tag| tag.starts_with("en-")) {
            Some(tag) => format!("name it, as in `default_locale = \"{tag}\"`"),
            None => format!("add `default_locale = \"…\"` with {}", list(&tags)),
        };
        session.report(
            Diagnostic::error(
                Code::UnclearSourceLocale,
                "there are several locales and none is `en`, so the source locale is unclear",
            )
            .fix(fix),
        );
    }
    candidates.first().filter(|_| !candidates.contains(&english)).cloned().unwrap_or(english)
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

/// The locales that a file's tables name, or else its path.
fn mentioned(file: &Candidate) -> Vec<Tag> {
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
            tags.extend(keys.collect::<Option<Vec<_>>>().unwrap_or_default());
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

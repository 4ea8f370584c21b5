//! Which locale is the source, when the options do not say.

use super::discover::Candidate;
use super::layout::{declared_locale, name_splits};
use crate::base::{Code, Diagnostic, Value, list, sort};
use crate::locale::{Tag, cldr};
use crate::model::Session;
use crate::syntax::{self, FileType};

pub fn choose(session: &mut Session, found: &[Candidate]) -> Tag {
    if session.options.locales.is_none()
        && session.options.locale.is_none()
        && found.iter().any(Candidate::has_content_suffix)
    {
        read_intlayer_config(session);
    }
    check_default_is_listed(session);
    if let Some(default) = &session.options.default_locale {
        return default.clone();
    }
    let listed = session.options.locales.clone();
    let english = Tag::english();
    let is_unnamed_default = |file: &Candidate| match file.spelled {
        Some((ref tag, _)) => tag.is_none() && declared_locale(file).is_none(),
        None => file.is_base && in_path(file).is_empty(),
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
    if let Some((tag, _)) = &file.spelled {
        return tag.iter().cloned().collect();
    }
    let folders = file.folders().into_iter().filter_map(Tag::parse).filter(cldr::is_known);
    folders.chain(name_splits(file.stem()).map(|(_, tag)| tag).find(cldr::is_known)).collect()
}

/// The locales that a file's tables name, or else its path.
fn mentioned(file: &Candidate) -> Vec<Tag> {
    if file.document.is_none()
        && file.file_type == FileType::Script
        && file.stem() != "index"
        && Tag::parse(file.stem()).is_none()
    {
        return Vec::new();
    }
    let mut tags: Vec<_> = declared_locale(file).into_iter().collect();
    if let Some(value) = file.value() {
        tags.extend(value.get("content").and(value.get("locale")).and_then(Value::as_str).and_then(Tag::parse));
        value.any(&mut |table| {
            let keys = table.entries().iter().map(|entry| Tag::parse(&entry.key).filter(cldr::is_known));
            tags.extend(keys.collect::<Option<Vec<_>>>().unwrap_or_default());
            false
        });
    }
    let in_path =
        if file.has_content_suffix() && file.file_type != FileType::Markdown { Vec::new() } else { in_path(file) };
    if !in_path.is_empty() && !tags.contains(&Tag::english()) {
        return in_path;
    }
    // `{ id = "…" }` and `{ no = "…" }` are more often fields than Indonesian and Norwegian.
    let is_word = |tag: &Tag| matches!(tag.as_str(), "id" | "no" | "to" | "as" | "or" | "is" | "my" | "os" | "so");
    if tags.iter().all(is_word) && !file.has_content_suffix() { Vec::new() } else { tags }
}

/// Takes the locales from Intlayer's configuration, in the package or in a folder above the patterns' files.
fn read_intlayer_config(session: &mut Session) {
    const NAMES: [&str; 7] = ["ts", "js", "json", "json5", "jsonc", "cjs", "mjs"];
    let fixed =
        |(pattern, _): &(String, _)| pattern[..pattern.find(['*', '?', '[', '{']).unwrap_or(pattern.len())].to_owned();
    let prefixes: Vec<_> = session.options.patterns.iter().map(fixed).collect();
    let folders =
        prefixes.iter().flat_map(|prefix| prefix.rmatch_indices('/').map(|(slash, _)| &prefix[..=slash])).chain([""]);
    let names =
        || NAMES.iter().map(|extension| format!("intlayer.config.{extension}")).chain([".intlayerrc".to_owned()]);
    let mut paths = folders.flat_map(|folder| names().map(move |name| format!("{folder}{name}")));
    let Some(path) = paths.find(|path| session.fs.is_file(&session.package.join(path))) else { return };
    let result = syntax::config(session, &path, "internationalization").and_then(|settings| {
        let Some(settings) = settings else { return Ok(()) };
        if let (None, Some(default)) = (&session.options.default_locale, settings.get("defaultLocale")) {
            session.options.default_locale = Some(Tag::read(default.text("defaultLocale")?, default.span)?);
        }
        if let Some(locales) = settings.get("locales") {
            session.options.locales = Some((Tag::read_list(locales)?, locales.span));
        }
        Ok(())
    });
    session.accept(result);
}

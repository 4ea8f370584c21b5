//! Where the translations of a dictionary go: into files for one locale or for several, or into its own tables.

use serde_json::Value as Json;

use super::{Intlayer, fill};
use crate::base::{Value, paths};
use crate::format::write::{Home, Precedence, Search, side};
use crate::format::{File, Fill, Format, Reading, stem};
use crate::locale::Tag;
use crate::syntax::write::Step;

/// The fields that tell files with one key apart, as alternatives or as the items of a list.
fn identity(file: &File) -> Vec<(&'static str, Json)> {
    let field = |name| Some((name, file.value.get(name)?.to_json())).filter(|(_, value)| value != "default");
    ["item", "variant"].into_iter().filter_map(field).collect()
}

pub fn homes<'a>(search: &Search<'a>) -> Vec<Home<'a>> {
    let (file, tag) = (search.file, search.tag);
    let Some(reading) = &file.reading else { return Vec::new() };
    let is_fellow = |other: &&File| {
        let has_it = |theirs: &Reading| theirs.key == reading.key && theirs.locale.as_ref() == Some(tag);
        other.kind == file.kind
            && other.file_type.is_page() == file.file_type.is_page()
            && other.reading.as_ref().is_some_and(has_it)
            && identity(other) == identity(file)
    };
    let fellows: Vec<_> = search.files.iter().filter(is_fellow).collect();
    if file.file_type.is_page() {
        let existing = fellows.first().map(|other| Home::Existing(other, Vec::new()));
        return vec![existing.unwrap_or_else(|| Home::New(Ok(page_path(file, reading, tag)), Vec::new()))];
    }
    let mut homes: Vec<_> = fellows.iter().map(|other| Home::Existing(other, vec![Step::key("content")])).collect();
    let has_no_writable = fellows.iter().all(|other| other.file_type.is_script());
    let new = |path, header| Home::New(path, vec![Step::Payload { key: "content".to_owned(), header }]);
    match reading.fill.for_locale(tag) {
        Fill::Path { pattern, root } if is_shared(&reading.fill, pattern) => {
            homes.extend(shared_home(search, reading, fill::path(file, &reading.key, tag, pattern, root)));
        }
        Fill::Path { pattern, root } if has_no_writable => {
            let path = fill::path(file, &reading.key, tag, pattern, root);
            homes.push(new(path, header(file, reading, Some(tag), search.precedence)));
        }
        _ if has_no_writable && (file.file_type.is_script() || reading.locale.is_some()) => {
            homes.push(new(Ok(sidecar(file, tag)), header(file, reading, Some(tag), search.precedence)));
        }
        _ => {}
    }
    homes.push(Home::Inline);
    homes
}

/// Whether a pattern of `fill` gives one file to several locales. In a table, a path is its locale's alone unless another
/// locale has it too.
fn is_shared(whole: &Fill, pattern: &str) -> bool {
    let has_it = |(_, fill): &&(Tag, Fill)| matches!(fill, Fill::Path { pattern: own, .. } if own == pattern);
    !fill::has_locale(pattern) && !matches!(whole, Fill::ByLocale(all) if all.iter().filter(has_it).count() == 1)
}

/// The file at `path`, for several locales. `None` if that is the dictionary's own.
///
/// A new one has a single translation node around all its content, so that each locale can have its own plural forms and
/// lists. Intlayer writes a node for each string, and such a file is kept that way.
fn shared_home<'a>(search: &Search<'a>, reading: &Reading, path: Result<String, String>) -> Option<Home<'a>> {
    let is_it = |other: &&File| {
        let has_it = |theirs: &Reading| theirs.key == reading.key && theirs.locale.is_none();
        Ok(&other.path) == path.as_ref()
            && other.reading.as_ref().is_some_and(has_it)
            && identity(other) == identity(search.file)
    };
    let root = |content| [content].into_iter().chain(side(search.tag)).collect();
    match search.files.iter().find(is_it) {
        _ if path.as_ref() == Ok(&search.file.path) => None,
        Some(other)
            if other
                .value
                .get("content")
                .is_some_and(|content| content.get("translation").is_some() && content.get("nodeType").is_some()) =>
        {
            Some(Home::Existing(other, root(Step::key("content"))))
        }
        Some(other) => Some(Home::Mirror(other)),
        // Above the source, a translation's lists would stand in for the default locale's.
        None => {
            let header = header(search.file, reading, None, Precedence::Lowest);
            Some(Home::New(path, root(Step::Payload { key: "content".to_owned(), header })))
        }
    }
}

/// `help.fr.content.md`, for `help.content.md` or `help.en.content.md`.
fn page_path(page: &File, reading: &Reading, tag: &Tag) -> String {
    let (name, whole) = (stem(&page.path), paths::range_within(&page.path, stem(&page.path)));
    let base = name.rsplit_once('.').filter(|(_, last)| reading.locale.is_some() && Tag::parse(last) == reading.locale);
    format!("{}{}.{tag}{}", &page.path[..whole.start], base.map_or(name, |(base, _)| base), &page.path[whole.end..])
}

/// The fields of a new file, which rank it and make it read as the dictionary's own file does.
fn header(file: &File, reading: &Reading, locale: Option<&Tag>, precedence: Precedence) -> Vec<(String, Json)> {
    let fields = &file.value;
    let priority = fields.get("priority").and_then(Value::as_scalar).and_then(|digits| digits.parse::<f64>().ok());
    let rank = match precedence {
        Precedence::Lowest => ("filled", true.into()),
        Precedence::AboveSource => ("priority", Json::from(priority.unwrap_or(0.0).floor() as i64 + 1)),
    };
    let format =
        Some(reading.format.name()).filter(|name| *name != Intlayer.name()).map(|name| ("format", name.into()));
    let auto = fields.get("contentAutoTransformation").map(|auto| ("contentAutoTransformation", auto.to_json()));
    [("key", reading.key.as_str().into())]
        .into_iter()
        .chain(locale.map(|tag| ("locale", tag.as_str().into())))
        .chain([rank])
        .chain(identity(file))
        .chain(format)
        .chain(auto)
        .map(|(name, value)| (name.to_owned(), value))
        .collect()
}

/// `home.fr.content.json`, beside a dictionary that has no `fill` path.
fn sidecar(file: &File, tag: &Tag) -> String {
    let whole = stem(&file.path);
    // `hero.winter.content.ts` must not share the file of `hero.content.ts`.
    let name = if identity(file).is_empty() { whole.split('.').next().unwrap_or_default() } else { whole };
    fill::normalised(&format!(
        "{}{name}.{tag}.content.json",
        &file.path[..paths::range_within(&file.path, whole).start]
    ))
}

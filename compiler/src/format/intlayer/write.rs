//! Where the translations of a dictionary go: into files for one locale, or into its own tables.

use std::path::{Component, Path};

use serde_json::Value as Json;

use super::Intlayer;
use crate::base::{Value, paths};
use crate::format::write::{Home, Precedence, Search, as_data};
use crate::format::{File, Format, Reading, stem};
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
    let pattern = file.value.get("fill").and_then(|fill| fill.get(tag.as_str()).unwrap_or(fill).as_str());
    let needs_sidecar = pattern.is_some() || file.file_type.is_script() || reading.locale.is_some();
    if needs_sidecar && fellows.iter().all(|other| other.file_type.is_script()) {
        let root = vec![Step::Payload { key: "content".to_owned(), header: header(search, reading) }];
        homes.push(Home::New(sidecar(file, &reading.key, tag, pattern), root));
    }
    homes.push(Home::Inline);
    homes
}

/// `help.fr.content.md`, for `help.content.md` or `help.en.content.md`.
fn page_path(page: &File, reading: &Reading, tag: &Tag) -> String {
    let (name, whole) = (stem(&page.path), paths::range_within(&page.path, stem(&page.path)));
    let base = name.rsplit_once('.').filter(|(_, last)| reading.locale.is_some() && Tag::parse(last) == reading.locale);
    format!("{}{}.{tag}{}", &page.path[..whole.start], base.map_or(name, |(base, _)| base), &page.path[whole.end..])
}

/// The fields of a new file, which rank it and make it read as the dictionary's own file does.
fn header(search: &Search<'_>, reading: &Reading) -> Vec<(String, Json)> {
    let fields = &search.file.value;
    let priority = fields.get("priority").and_then(Value::as_scalar).and_then(|digits| digits.parse::<f64>().ok());
    let rank = match search.precedence {
        Precedence::Lowest => ("filled", true.into()),
        Precedence::AboveSource => ("priority", Json::from(priority.unwrap_or(0.0).floor() as i64 + 1)),
    };
    let format =
        Some(reading.format.name()).filter(|name| *name != Intlayer.name()).map(|name| ("format", name.into()));
    let auto = fields.get("contentAutoTransformation").map(|auto| ("contentAutoTransformation", auto.to_json()));
    let header = [("key", reading.key.as_str().into()), ("locale", search.tag.as_str().into()), rank];
    header
        .into_iter()
        .chain(identity(search.file))
        .chain(format)
        .chain(auto)
        .map(|(name, value)| (name.to_owned(), value))
        .collect()
}

/// The per-locale file of an Intlayer dictionary.
fn sidecar(file: &File, key: &str, tag: &Tag, pattern: Option<&str>) -> Result<String, String> {
    let whole = stem(&file.path);
    // `hero.winter.content.ts` must not share the file of `hero.content.ts`.
    let name = if pattern.is_none() && !identity(file).is_empty() {
        whole
    } else {
        whole.split('.').next().unwrap_or_default()
    };
    let pattern = pattern.unwrap_or("./{{fileName}}.{{locale}}.content.json");
    if !pattern.contains("{{locale}}") && file.value.get("fill").is_none_or(|fill| !fill.is_map()) {
        return Err(format!("the `fill` path of `{}` has no `{{{{locale}}}}`", file.path));
    }

    let extension = file.path.rsplit('.').next().unwrap_or_default();
    let path = [("locale", tag.as_str()), ("key", key), ("fileName", name), ("extension", extension)]
        .iter()
        .fold(pattern.to_owned(), |path, (name, value)| path.replace(&format!("{{{{{name}}}}}"), value));
    let folder =
        if path.starts_with('.') { Path::new(&file.path).parent().unwrap_or(Path::new("")) } else { Path::new("") };
    let mut parts = Vec::new();
    for part in folder.join(path.trim_start_matches('/')).components() {
        match part {
            Component::ParentDir if parts.last().is_some_and(|last| last != "..") => _ = parts.pop(),
            Component::CurDir => {}
            other => parts.push(other.as_os_str().to_string_lossy().into_owned()),
        }
    }
    Ok(as_data(parts.join("/")))
}

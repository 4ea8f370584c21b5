//! `dictum fill`, `dictum export` and `dictum import`.

mod draft;
mod import;
mod plurals;
mod sheet;
mod strings;
mod xliff;

pub use import::import;

use std::collections::{BTreeSet, HashSet};
use std::path::PathBuf;

use dictum_compiler::format::UNTRANSLATED;
use dictum_compiler::locale::{DEFAULT, Tag};

use crate::project::{Call, Project};
use crate::{Failure, Result, Writing, edit, note, say};
use draft::Draft;
use sheet::Author;

fn default_locale(call: &Call) -> &Tag {
    &call.compiled.catalog.locales[DEFAULT].tag
}

/// The calls that have `tag` as a translation.
fn calls_for(project: &Project, tag: &Tag) -> Result<Vec<Call>> {
    let mut calls = project.sound_calls()?;
    calls.retain(|call| default_locale(call) != tag);
    if calls.is_empty() {
        Err(Failure::Misuse(format!("`{tag}` is the default locale, which is the source; name a translation")))
    } else {
        Ok(calls)
    }
}

/// What a call's `<file>` is called in XLIFF. It stays the same when the call moves.
fn label(call: &Call) -> String {
    call.session
        .options
        .patterns
        .iter()
        .map(|(pattern, _)| format!("{}{pattern}", call.folder))
        .collect::<Vec<_>>()
        .join(" ")
}

pub fn fill(project: &Project, locale: Option<Tag>, writing: Writing) -> Result<()> {
    let translations = |call: &Call| {
        let locales = &call.compiled.catalog.locales;
        locales.slots.iter().filter(|id| **id != DEFAULT).map(|id| locales[*id].tag.clone()).collect::<Vec<_>>()
    };
    let tags: BTreeSet<_> = if locale.is_some() {
        locale.into_iter().collect()
    } else {
        project.sound_calls()?.iter().flat_map(translations).collect()
    };
    let mut problems = BTreeSet::new();
    // Each locale starts from the files as the one before has left them.
    for tag in tags {
        let (mut seen, mut added) = (HashSet::new(), 0);
        for mut call in calls_for(project, &tag)? {
            let rows = sheet::sheet(&call, &tag, Author::Fill, &mut seen).rows;
            let wanted: Vec<_> = rows
                .iter()
                .filter(|row| row.is_wanted)
                .map(|row| (&row.place, format!("{UNTRANSLATED} {}", row.template)))
                .collect();
            problems.extend(wanted.iter().filter_map(|(place, _)| place.as_ref().err().cloned()));
            let changes: Vec<_> =
                wanted.iter().filter_map(|(place, text)| Some((place.as_ref().ok()?, text.as_str()))).collect();
            let draft = Draft::new(&mut call, &changes);
            draft.write(&call, writing)?;
            added += changes.len() - draft.refused.len();
            problems.extend(draft.refused.into_iter().map(|(_, why)| why));
        }
        say!(
            "{tag}: {} {added} {}",
            if writing.dry_run { "would add" } else { "added" },
            if added == 1 { "entry" } else { "entries" }
        );
    }
    problems.iter().for_each(|problem| note!("error: {problem}"));
    if problems.is_empty() { Ok(()) } else { Err(Failure::Reported) }
}

#[derive(clap::Args)]
pub struct Export {
    /// The locale to translate into
    #[arg(long, value_parser = crate::tag)]
    locale: Tag,
    /// The file to write; standard output if left out
    #[arg(long, short)]
    output: Option<PathBuf>,
    /// The version of XLIFF
    #[arg(long, value_enum, default_value_t = xliff::Version::V1)]
    xliff: xliff::Version,
    #[command(flatten)]
    writing: Writing,
}

pub fn export(project: &Project, options: &Export) -> Result<()> {
    let (calls, mut seen) = (calls_for(project, &options.locale)?, HashSet::new());
    let mut files: Vec<_> = calls
        .iter()
        .map(|call| (label(call), sheet::sheet(call, &options.locale, Author::Import, &mut seen).rows))
        .collect();
    files.retain(|(_, rows)| !rows.is_empty());
    if files.is_empty() {
        return Err(Failure::Content(
            "no content file has text to translate; text in `#[t]` attributes is translated in place".to_owned(),
        ));
    }
    let xml = xliff::write(options.xliff, default_locale(&calls[0]), &options.locale, &files);
    match &options.output {
        Some(path) => edit::write(path, &path.display().to_string(), xml.as_bytes(), options.writing),
        None => {
            say!("{}", xml.trim_end());
            Ok(())
        }
    }
}

//! `dictum import`. Translations are put into copies of the files and compiled, and only those that hold are written.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::path::Path;

use dictum_compiler::base::{Decoded, Level, Span, encoding, limits};
use dictum_compiler::format::UNTRANSLATED;
use dictum_compiler::locale::Tag;
use dictum_compiler::resolve;

use super::draft::Draft;
use super::sheet::{self, Author, Destination, Row, Sheet};
use super::xliff::{self, Unit};
use super::{calls_for, default_locale, label};
use crate::project::{Call, Project};
use crate::{Failure, Result, Writing, edit, note, say};

struct Change<'u, 'a> {
    unit: &'u Unit,
    row: &'a Row,
    place: &'a Destination,
    text: &'a str,
}

fn read(path: &Path) -> Result<Vec<Unit>> {
    let unreadable = |error| Failure::Misuse(format!("cannot read `{}`: {error}", path.display()));
    let invalid = |why: &str| Failure::Content(format!("cannot import `{}`: {why}", path.display()));
    if path.metadata().map_err(unreadable)?.len() > limits::FILE_BYTES as u64 {
        return Err(invalid("it is larger than 32 MiB, which is the limit"));
    }
    match encoding::decode(std::fs::read(path).map_err(unreadable)?) {
        Decoded { text: xml, invalid_at: None, .. } => {
            xliff::read(&encoding::normalise(&xml)).map_err(|why| invalid(&why))
        }
        _ => Err(invalid("it is not valid UTF-8 or UTF-16; save it again as UTF-8")),
    }
}

pub fn import(project: &Project, path: &Path, locale: Option<Tag>, writing: Writing) -> Result<()> {
    let units = read(path)?;
    let languages: BTreeSet<_> = units.iter().map(|unit| unit.language.as_deref().and_then(Tag::parse)).collect();
    let tag = match (locale, languages.first()) {
        (Some(tag), _) => tag,
        (None, Some(Some(tag))) if languages.len() == 1 => tag.clone(),
        (None, None) => {
            say!("{} has no translations", path.display());
            return Ok(());
        }
        _ => {
            return Err(Failure::Misuse(format!(
                "`{}` does not name one valid target language; give it with `--locale`",
                path.display()
            )));
        }
    };
    let (mut calls, mut seen) = (calls_for(project, &tag)?, HashSet::new());
    let labels: Vec<_> = calls.iter().map(label).collect();
    let (mut waiting, mut refused, mut imported): (Vec<_>, Vec<(&Unit, String)>, _) =
        (units.iter().collect(), Vec::new(), 0);
    for (call, own) in calls.iter_mut().zip(&labels) {
        let sheet = sheet::sheet(call, &tag, Author::Import, &mut seen);
        let rows: HashMap<_, _> =
            sheet.rows.iter().flat_map(|row| [(row.id.clone(), row), (xliff::token(&row.id), row)]).collect();
        let (mut changes, mut taken) = (Vec::new(), HashSet::new());
        waiting.retain(|unit| {
            let row = unit
                .name
                .iter()
                .chain([&unit.id])
                .find_map(|id| rows.get(id))
                .filter(|_| unit.file == *own || !labels.contains(&unit.file));
            let Some(row) = row else { return true };
            match (&unit.target, &row.place) {
                (Ok(text), _) if row.written.as_ref() == Some(text) => {}
                _ if !taken.insert(&row.id) => {
                    refused.push((unit, "an earlier unit translates the same message".to_owned()))
                }
                (Err(element), _) => {
                    refused.push((unit, format!("its `<{element}>` does not say what text it stands for")))
                }
                (_, Err(why)) => refused.push((unit, why.clone())),
                (Ok(text), Ok(place)) => changes.push(Change { unit, row, place, text }),
            }
            false
        });
        let draft = settle(call, &sheet, &tag, &mut changes, &mut refused);
        for Change { unit, row, .. } in changes
            .iter()
            .filter(|change| change.unit.source.as_ref().is_some_and(|source| *source != change.row.source))
        {
            note!(
                "warning: {}:{}: the source text of `{}` has changed since it was translated",
                path.display(),
                unit.line,
                row.id.escape_debug()
            );
        }
        draft.write(call, writing)?;
        imported += changes.len();
    }
    refused.extend(waiting.into_iter().map(|unit| (unit, "the content has no such message".to_owned())));
    refused.sort_by_key(|(unit, _)| unit.line);
    for (unit, why) in &refused {
        note!(
            "error: {}:{}: refused `{}`: {why}",
            path.display(),
            unit.line,
            unit.name.as_ref().unwrap_or(&unit.id).escape_debug()
        );
    }
    say!(
        "{tag}: {imported} {}, {} unchanged, {} refused",
        if writing.dry_run { "to import" } else { "imported" },
        units.len() - imported - refused.len(),
        refused.len()
    );
    if refused.is_empty() { Ok(()) } else { Err(Failure::Reported) }
}

/// Drops changes until all that are left can be written and compile.
fn settle<'u>(
    call: &mut Call,
    sheet: &Sheet,
    tag: &Tag,
    changes: &mut Vec<Change<'u, '_>>,
    refused: &mut Vec<(&'u Unit, String)>,
) -> Draft {
    loop {
        let mut draft = Draft::new(call, &changes.iter().map(|change| (change.place, change.text)).collect::<Vec<_>>());
        let mut faults: HashMap<_, _> = std::mem::take(&mut draft.refused).into_iter().collect();
        if faults.is_empty() && !changes.is_empty() {
            faults = compile(call, sheet, tag, &draft, changes);
        }
        if faults.is_empty() {
            return draft;
        }
        let mut index = 0..;
        changes.retain(|change| {
            index.next().and_then(|index| faults.remove(&index)).map(|why| refused.push((change.unit, why))).is_none()
        });
    }
}

/// What is wrong with each change that the compiler would not use.
fn compile(
    call: &mut Call,
    sheet: &Sheet,
    tag: &Tag,
    draft: &Draft,
    changes: &[Change<'_, '_>],
) -> HashMap<usize, String> {
    call.session.diagnostics.clear();
    call.session.options.locales = None;
    let (default, files) = (default_locale(call).clone(), draft.applied(&call.compiled.files, &sheet.new_files));
    let compiled = resolve::compile_files(&mut call.session, &default, files);
    let locale = compiled.catalog.locales.find(tag);
    let problems: Vec<_> =
        call.session.diagnostics.iter().filter(|diagnostic| diagnostic.level <= Level::Broken).collect();
    let fault = |Change { row, place, text, .. }: &Change<'_, '_>| {
        let span = edit::find(&draft.files.get(&place.file)?.1, &place.path)?.span;
        let is_here = |at: Span| at.source == span.source && span.range().contains(&at.range().start);
        if let Some(problem) = problems.iter().find(|problem| problem.span.is_some_and(is_here)) {
            return Some(format!(
                "{}; {}",
                problem.problem,
                problem.fix.as_ref().map_or("correct it", |fix| &fix.text)
            ));
        }
        let own =
            compiled.tree.find(&row.key)?.variants.iter().find(|variant| variant.locale == locale && locale.is_some());
        let is_used =
            own.is_some_and(|own| own.expr.texts().iter().any(|it| it.span == span)) || text.starts_with(UNTRANSLATED);
        (!is_used).then(|| {
            format!("written to `{}` it would not be used, as other content comes first; change it there", place.file)
        })
    };
    changes.iter().enumerate().filter_map(|(index, change)| Some((index, fault(change)?))).collect()
}

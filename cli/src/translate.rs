//! `dictum fill`, `dictum export`, `dictum import` and `dictum lock`.

use std::collections::BTreeSet;
use std::io::Read;
use std::path::{Path, PathBuf};

use dictum_authoring::xliff::{self, Codes, Delivery, Import, Outcome};
use dictum_authoring::{Project, Proposal, Refusal, Snapshot, Tag, Unit};
use dictum_compiler::base::{limits, list};

use crate::output::{Failure, Result, Writing, note, say, sound};

/// A platform's `es-ES` is often the project's `es`.
fn warn_of_namesakes(snapshot: &Snapshot, locale: &Tag) {
    let names: Vec<_> = snapshot.namesakes(locale).into_iter().map(Tag::as_str).collect();
    if !names.is_empty() {
        note!("warning: `{locale}` would be a new locale; if you mean {}, give that with `--locale`", list(&names));
    }
}

pub fn lock(project: &Project, locales: &[Tag], writing: Writing) -> Result<()> {
    let snapshot = sound(project)?;
    let all = snapshot.translations();
    if let Some(unknown) = locales.iter().find(|locale| !all.contains(locale)) {
        return Err(Failure::Misuse(format!("the content has no translations into `{unknown}`")));
    }
    let changes = snapshot.accept(&if locales.is_empty() { all } else { locales.iter().collect() })?;
    if changes.is_empty() {
        say!("the lock is up to date");
    }
    writing.commit(project, &changes)
}

pub fn fill(project: &Project, locale: Option<Tag>, writing: Writing) -> Result<()> {
    let snapshot = sound(project)?;
    let locales = locale.as_ref().map_or_else(|| snapshot.translations(), |locale| [locale].into());
    let mut edits = Vec::new();
    for locale in &locales {
        warn_of_namesakes(&snapshot, locale);
        edits.extend(snapshot.units(locale)?.iter().filter_map(Unit::fill));
    }
    let Proposal { changes, refusals } = snapshot.propose(&edits)?;
    writing.commit(project, &changes)?;
    for locale in locales {
        let added = edits
            .iter()
            .enumerate()
            .filter(|(index, edit)| edit.locale == *locale && !refusals.contains_key(index))
            .count();
        say!(
            "{locale}: {} {added} {}",
            if writing.dry_run { "would add" } else { "added" },
            if added == 1 { "entry" } else { "entries" }
        );
    }
    refusals
        .values()
        .map(Refusal::to_string)
        .collect::<BTreeSet<_>>()
        .iter()
        .for_each(|problem| note!("error: {problem}"));
    if refusals.is_empty() { Ok(()) } else { Err(Failure::Reported) }
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Version {
    #[value(name = "1.2")]
    V1,
    #[value(name = "2.0")]
    V2,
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
    #[arg(long, value_enum, default_value_t = Version::V1)]
    xliff: Version,
    /// Write arguments and tags as inline codes, which a translator can move but not change
    #[arg(long)]
    protect: bool,
    #[command(flatten)]
    writing: Writing,
}

pub fn export(project: &Project, options: &Export) -> Result<()> {
    let version = match options.xliff {
        Version::V1 => xliff::Version::V1,
        Version::V2 => xliff::Version::V2,
    };
    let codes = if options.protect { Codes::Inline } else { Codes::AsText };
    let snapshot = sound(project)?;
    if let Some(path) = options.output.as_ref().filter(|path| snapshot.reads(path)) {
        return Err(Failure::Misuse(format!("`{}` is part of the project; write to another file", path.display())));
    }
    let xml = xliff::export(&snapshot, &options.locale, version, codes)?;
    match &options.output {
        Some(path) => options.writing.replace(project, path, &path.display().to_string(), &xml),
        None => {
            say!("{}", xml.trim_end());
            Ok(())
        }
    }
}

fn read(path: &Path) -> Result<Vec<Delivery>> {
    let mut bytes = Vec::new();
    // One byte past the limit is enough for the reader to refuse it.
    let read =
        std::fs::File::open(path).and_then(|file| file.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes));
    read.map_err(|error| Failure::Misuse(format!("cannot read `{}`: {error}", path.display())))?;
    xliff::read(bytes).map_err(|why| Failure::Content(format!("cannot import `{}`: {why}", path.display())))
}

pub fn import(project: &Project, path: &Path, locale: Option<Tag>, writing: Writing) -> Result<()> {
    let (deliveries, file) = (read(path)?, path.display());
    let languages: BTreeSet<_> = deliveries.iter().map(|it| it.language.as_deref().and_then(Tag::parse)).collect();
    let locale = match (locale, languages.first()) {
        (Some(tag), _) => tag,
        (None, Some(Some(tag))) if languages.len() == 1 => tag.clone(),
        (None, None) => {
            say!("{file} has no translations");
            return Ok(());
        }
        _ => {
            return Err(Failure::Misuse(format!(
                "`{file}` does not name one valid target language; give it with `--locale`"
            )));
        }
    };
    let snapshot = sound(project)?;
    warn_of_namesakes(&snapshot, &locale);
    let Import { changes, outcomes } = xliff::import(&snapshot, &locale, &deliveries)?;
    writing.commit(project, &changes)?;
    let (mut imported, mut unchanged, mut skipped, mut refused) = (0, 0, 0, 0);
    for (Delivery { line, name, id, .. }, outcome) in deliveries.iter().zip(outcomes) {
        let mut refuse = |why: String| {
            note!("error: {file}:{line}: refused `{}`: {why}", name.as_ref().unwrap_or(id).escape_debug());
            refused += 1;
        };
        match outcome {
            Outcome::Unchanged => unchanged += 1,
            Outcome::Imported { id, source_differs } => {
                if source_differs {
                    note!(
                        "warning: {file}:{line}: the source text of `{}` has changed since it was translated",
                        id.escape_debug()
                    );
                }
                imported += 1;
            }
            Outcome::Skipped(why) => {
                note!("warning: {file}:{line}: skipped `{}`: {why}", name.as_ref().unwrap_or(id).escape_debug());
                skipped += 1;
            }
            Outcome::Unreadable(element) => refuse(format!("its `<{element}>` does not say what text it stands for")),
            Outcome::Refused(refusal) => refuse(refusal.to_string()),
        }
    }
    let verb = if writing.dry_run { "to import" } else { "imported" };
    let skipped = if skipped > 0 { format!(", {skipped} skipped") } else { String::new() };
    say!("{locale}: {imported} {verb}, {unchanged} unchanged, {refused} refused{skipped}");
    if refused == 0 { Ok(()) } else { Err(Failure::Reported) }
}

//! Which source each translation was made from, and so which translations are out of date.
//!
//! A record holds for a unit only while the translation is the text that it hashes. One that was edited in place has
//! none, and so counts as a person's and as current.

mod file;

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::{Path, PathBuf};

use dictum_compiler::base::{Code, Diagnostic, Entry, FileSystem, encoding, names};
use dictum_compiler::model::{Expr, Modifiers, is_untranslated};

use crate::edit::contents;
use crate::{Author, Call, Edit, Error, FileChange, Result, Snapshot, Status, Tag, Unit};
use file::{NAME, Record};

/// The lock of one package.
#[derive(Clone)]
pub struct Lock {
    /// What to call it in messages.
    name: String,
    path: PathBuf,
    /// The file as it was read.
    bytes: Option<Vec<u8>>,
    records: BTreeSet<Record>,
}

fn source_hash(source: &str, description: Option<&str>) -> u64 {
    names::hash(&format!("{source}\0{}", description.unwrap_or_default()))
}

/// The hash of a unit's source as it is now.
fn present_hash(unit: &Unit) -> u64 {
    source_hash(&unit.source, unit.description.as_deref())
}

/// Whether any key in a call's files is marked as outdated.
fn has_marks(call: &Call) -> bool {
    let is_marked = |entry: &Entry| Modifiers::split(&entry.key).1.is_some_and(|modifiers| modifiers.outdated);
    call.compiled.files.iter().any(|file| file.value.any(&mut |value| value.entries().iter().any(is_marked)))
}

impl Record {
    /// `source` is the hash of what the translation was made from.
    fn new(unit: &Unit, translation: &str, source: u64, author: Author) -> Self {
        let translation = names::hash(translation);
        Self { id: unit.id.clone(), locale: unit.locale.to_string(), translation, source, author }
    }
}

impl Lock {
    /// `folder` is the package's from the project's.
    pub fn read(fs: &FileSystem, package: &Path, folder: &str) -> Result<Self> {
        let (name, path) = (format!("{folder}{NAME}"), package.join(NAME));
        let invalid = |line, why: &str| Error::InvalidLock { name: name.clone(), line, why: why.to_owned() };
        let bytes = contents(fs, &path).map_err(|error| invalid(1, &error.to_string()))?;
        let text = encoding::decode(bytes.clone().unwrap_or_default()).text;
        let records = file::parse(&encoding::normalise(&text)).map_err(|line| invalid(line.number, line.why))?;
        Ok(Self { name, path, bytes, records })
    }

    /// The record of a unit's translation. Two calls of a package, or a merge, can leave several, and then one that is
    /// current wins.
    fn find(&self, unit: &Unit) -> Option<(&Record, bool)> {
        let (translation, source) = (unit.translation()?, present_hash(unit));
        self.records_of(unit, translation)
            .map(|record| (record, record.source == source))
            .max_by_key(|(_, is_current)| *is_current)
    }

    fn records_of(&self, unit: &Unit, translation: &str) -> impl Iterator<Item = &Record> {
        let first = Record::new(unit, translation, 0, Author::Person);
        self.records.range(first.clone()..=Record { source: u64::MAX, author: Author::Machine, ..first })
    }

    /// Gives a unit its author, and marks it if it is outdated.
    pub fn judge(&self, unit: &mut Unit) {
        if let Some((record, is_current)) = self.find(unit) {
            unit.author = record.author;
            if !is_current && unit.status == Status::Translated {
                unit.status = Status::Outdated;
            }
        }
    }

    /// Replaces the records of one locale with those of all its units in the package, some of which have an edit.
    pub fn record<'a>(&mut self, locale: &Tag, units: impl Iterator<Item = (&'a Unit, Option<&'a Edit>)>) {
        let record = |(unit, edit): (&Unit, Option<&Edit>)| match edit {
            Some(edit) if is_untranslated(&edit.text) => None,
            Some(edit) => {
                let source = source_hash(edit.source.as_ref().unwrap_or(&unit.source), unit.description.as_deref());
                Some(Record::new(unit, &edit.text, source, edit.author))
            }
            None => self
                .find(unit)
                .map(|(record, _)| record.clone())
                .or_else(|| Some(Record::new(unit, unit.translation()?, present_hash(unit), Author::Person))),
        };
        let records: Vec<_> = units.filter_map(record).collect();
        self.records.retain(|record| record.locale != locale.as_str());
        self.records.extend(records);
    }

    /// Moves the records of some units to other ids, or drops them.
    pub fn rekey(&mut self, new_id: impl Fn(&str) -> Option<String>) {
        let records = std::mem::take(&mut self.records).into_iter();
        self.records = records.filter_map(|record| Some(Record { id: new_id(&record.id)?, ..record })).collect();
    }

    /// `None` if it is as it was read. No file is made for no records.
    pub fn change(&self) -> Option<FileChange> {
        let mut text = file::render(&self.records);
        if self.bytes.as_ref().is_some_and(|bytes| bytes.contains(&b'\r')) {
            text = text.replace('\n', "\r\n");
        }
        let is_same = self.bytes.as_ref().map_or(self.records.is_empty(), |bytes| *bytes == text.as_bytes());
        (!is_same).then(|| FileChange {
            name: self.name.clone(),
            path: self.path.clone(),
            before: self.bytes.clone(),
            after: text.into(),
        })
    }
}

impl Snapshot {
    /// Accepts the present state: every translation of these locales is current, and keeps its author.
    pub fn accept(&self, locales: &BTreeSet<&Tag>) -> Result<Vec<FileChange>> {
        let mut locks = self.locks.clone();
        for locale in locales {
            let units = self.units(locale)?;
            let edits: Vec<_> =
                units.iter().map(|unit| Some(Edit { author: unit.author, ..unit.edit(unit.translation()?) })).collect();
            self.record(&mut locks, locale, &units.iter().zip(edits.iter().map(Option::as_ref)).collect::<Vec<_>>());
        }
        Ok(locks.values().filter_map(Lock::change).collect())
    }

    /// Records all the units of a locale, each in the lock of its package.
    pub(crate) fn record(&self, locks: &mut BTreeMap<PathBuf, Lock>, locale: &Tag, units: &[(&Unit, Option<&Edit>)]) {
        for (package, lock) in locks {
            lock.record(
                locale,
                units.iter().copied().filter(|(unit, _)| self.calls[unit.call].session.package == *package),
            );
        }
    }

    /// Whether the lock has this text as a translation of the unit.
    pub(crate) fn was_recorded(&self, unit: &Unit, text: &str) -> bool {
        self.locks[&self.calls[unit.call].session.package].records_of(unit, text).next().is_some()
    }

    /// Adds advice for each translation that is outdated.
    pub fn report_outdated(&mut self) {
        let has_marks = self.calls.iter().any(has_marks);
        let mut by_locale = BTreeMap::<&str, Vec<_>>::new();
        for (package, lock) in &self.locks {
            lock.records
                .iter()
                .for_each(|it| by_locale.entry(&it.locale).or_default().push((package, it.id.clone(), it.source)));
        }
        // Listing a locale's units takes time, and is needless if all its records are of sources already seen to be current.
        let (mut current, mut outdated) = (HashSet::new(), Vec::new());
        for locale in self.translations() {
            if has_marks || by_locale.get(locale.as_str()).is_some_and(|all| !all.iter().all(|it| current.contains(it)))
            {
                for unit in self.units(locale).unwrap_or_default() {
                    current.insert((&self.calls[unit.call].session.package, unit.id.clone(), present_hash(&unit)));
                    outdated.extend(Some(unit).filter(|unit| unit.status == Status::Outdated));
                }
            }
        }
        for unit in outdated {
            let Call { session, compiled, .. } = &mut self.calls[unit.call];
            let texts = compiled.written_in(&unit.key, &unit.locale).map(Expr::texts).unwrap_or_default();
            let span = texts.iter().find(|text| Some(&*text.text) == unit.translation()).map(|text| text.span);
            let advice =
                Diagnostic::advice(Code::Outdated, "the source has changed since this was translated").at(span);
            let fix = "translate it again, or accept it with `dictum lock`; remove any `(OUTDATED)` from its key";
            session.report(advice.key(&unit.key).locale(unit.locale.as_str()).fix(fix));
        }
    }
}

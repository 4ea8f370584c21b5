//! Content as a translator of one locale sees it: strings, each with its translation.

mod destination;
mod rows;
mod sheet;
mod strings;

pub use destination::{Destination, Entrance};
pub use sheet::{Row, Sheet};

use std::collections::{HashMap, HashSet};

use dictum_compiler::format::write::Precedence;
use dictum_compiler::message::Argument;
use dictum_compiler::model::{UNTRANSLATED, mark_position};
use dictum_compiler::syntax::write::joined;

use crate::{Call, Edit, Error, Result, Snapshot, Tag};

/// One string to translate into one locale. A message whose branches are separate entries has a unit for each.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Unit {
    /// The index of its call in the snapshot.
    pub call: usize,
    pub locale: Tag,
    /// Unique within its call: the message's key, and the branch if the message has several units.
    pub id: String,
    pub key: String,
    pub source: String,
    /// The source with the plural branches that the locale needs.
    pub template: String,
    pub description: Option<String>,
    /// What its message takes.
    pub arguments: Vec<Argument>,
    pub status: Status,
    /// What the locale's file has for it, which may be blank, marked as untranslated or hidden by another file.
    pub written: Option<String>,
    /// Whether filling the locale adds an entry for it.
    pub needs_entry: bool,
    /// Who wrote its translation, if it has one.
    pub author: Author,
    /// `false` under slang's `ignoreGpt`.
    pub allows_machines: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    Translated,
    /// Its source or description has changed since it was translated. The translation still shows.
    Outdated,
    /// It has a translation, but its message cannot be used in the locale and falls back.
    Broken,
    Missing,
    /// It needs no translation of its own: a parent locale has one, or the source is in the same language.
    Inherited,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Author {
    Person,
    Machine,
}

impl Unit {
    /// The locale's own text for it.
    pub fn translation(&self) -> Option<&str> {
        self.written
            .as_deref()
            .filter(|_| matches!(self.status, Status::Translated | Status::Outdated | Status::Broken))
    }

    pub fn edit(&self, text: impl Into<String>) -> Edit {
        Edit {
            call: self.call,
            locale: self.locale.clone(),
            id: self.id.clone(),
            text: text.into(),
            author: Author::Person,
            source: None,
            is_fill: false,
        }
    }

    /// The edit that adds its entry, marked as untranslated, if it needs one.
    pub fn fill(&self) -> Option<Edit> {
        let (head, body) = self.template.split_at(mark_position(&self.template));
        self.needs_entry.then(|| Edit { is_fill: true, ..self.edit(format!("{head}{UNTRANSLATED} {body}")) })
    }
}

impl Snapshot {
    /// Every unit of a locale, which need not exist yet, by call and then in written order.
    pub fn units(&self, locale: &Tag) -> Result<Vec<Unit>> {
        let sheets = self.sheets(locale, Precedence::AboveSource)?;
        Ok(sheets.into_iter().flat_map(|sheet| sheet.rows).map(|row| row.unit).collect())
    }

    /// One for each call. A file that several calls read belongs to the first, as does an entry that several would write.
    pub(crate) fn sheets(&self, locale: &Tag, precedence: Precedence) -> Result<Vec<Sheet>> {
        if self.has_errors() {
            return Err(Error::InvalidContent);
        }
        if self.calls.iter().all(|call| call.source_locale() == locale) {
            return Err(Error::SourceLocale(locale.clone()));
        }
        let (mut seen, mut taken) = (HashSet::new(), HashMap::new());
        let sheet = |(index, call): (usize, &Call)| {
            let mut sheet = Sheet::new(index, call, locale, precedence, &mut seen);
            if self.calls.len() > 1 {
                let mut files = HashMap::new();
                sheet.rows.retain(|row| {
                    let Ok(Destination::Value(Entrance { file, path, .. })) = &row.destination else { return true };
                    let file = files
                        .entry(file.clone())
                        .or_insert_with(|| self.fs.destination(&call.session.package.join(file)));
                    *taken.entry((file.clone(), joined(path))).or_insert(index) == index
                });
            }
            sheet.rows.iter_mut().for_each(|row| self.locks[&call.session.package].judge(&mut row.unit));
            sheet
        };
        Ok(self.calls.iter().enumerate().map(sheet).collect())
    }
}

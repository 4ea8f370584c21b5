//! Content as a translator of one locale sees it: strings, each with its translation.

mod sheet;
mod strings;

pub use sheet::{Destination, Sheet};

use std::collections::HashSet;

use dictum_compiler::format::write::Precedence;
use dictum_compiler::message::Argument;
use dictum_compiler::model::UNTRANSLATED;

use crate::{Edit, Error, Result, Snapshot, Tag};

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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    Translated,
    /// It has a translation, but its message cannot be used in the locale and falls back.
    Broken,
    Missing,
    /// It needs no translation of its own: a parent locale has one, or the source is in the same language.
    Inherited,
}

impl Unit {
    /// The locale's own text for it.
    pub fn translation(&self) -> Option<&str> {
        self.written.as_deref().filter(|_| matches!(self.status, Status::Translated | Status::Broken))
    }

    pub fn edit(&self, text: impl Into<String>) -> Edit {
        Edit { call: self.call, locale: self.locale.clone(), id: self.id.clone(), text: text.into() }
    }

    /// The edit that adds its entry, marked as untranslated, if it needs one.
    pub fn fill(&self) -> Option<Edit> {
        self.needs_entry.then(|| self.edit(format!("{UNTRANSLATED} {}", self.template)))
    }
}

impl Snapshot {
    /// Every unit of a locale, which need not exist yet, by call and then in written order.
    pub fn units(&self, locale: &Tag) -> Result<Vec<Unit>> {
        let sheets = self.sheets(locale, Precedence::AboveSource)?;
        Ok(sheets.into_iter().flat_map(|sheet| sheet.rows).map(|row| row.unit).collect())
    }

    /// One for each call. A file that several calls read belongs to the first.
    pub(crate) fn sheets(&self, locale: &Tag, precedence: Precedence) -> Result<Vec<Sheet>> {
        if self.has_errors() {
            return Err(Error::InvalidContent);
        }
        if self.calls.iter().all(|call| call.source_locale() == locale) {
            return Err(Error::SourceLocale(locale.clone()));
        }
        let mut seen = HashSet::new();
        Ok(self
            .calls
            .iter()
            .enumerate()
            .map(|(index, call)| Sheet::new(index, call, locale, precedence, &mut seen))
            .collect())
    }
}

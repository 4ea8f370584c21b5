//! Catalogues that look like those of another format than the one that reads them.
//!
//! A release compiled such content, and the better reading would reshape its API. So this never chooses a format: it
//! only finds the one to advise.

use super::evidence::is_prose;
use super::{FORMATS, File, Format, Strength};
use crate::base::{Data, Entry, Span, Value, sort};

/// The default locale's catalogues, laid out once for every format to look through.
#[derive(Default)]
pub struct Survey<'a> {
    pub files: Vec<&'a File>,
    /// Each entry, at any depth, whose value is a table or a list.
    pub tables: Vec<&'a Entry>,
    /// Each string that has more than words and sentence marks.
    pub texts: Vec<(&'a str, Span)>,
}

/// Something in a catalogue that is one format's way of writing.
pub struct Resemblance {
    /// [`Strength::Weak`] is for what other formats have too. It is advised only if its format would end the errors.
    pub strength: Strength,
    /// A clause that quotes the content, such as "`a | b` has plural forms".
    pub evidence: String,
    pub at: Span,
}

impl<'a> Survey<'a> {
    pub fn of(files: Vec<&'a File>) -> Self {
        let mut survey = Self::default();
        files.iter().for_each(|file| survey.add(file.content()));
        Self { files, ..survey }
    }

    fn add(&mut self, value: &'a Value) {
        match &value.data {
            Data::Text(text) if !is_prose(text) => self.texts.push((text, value.span)),
            Data::List(items) => items.iter().for_each(|item| self.add(item)),
            Data::Map(entries) => {
                for entry in entries.iter().filter(|entry| !entry.key.starts_with('@')) {
                    if matches!(entry.value.data, Data::Map(_) | Data::List(_)) {
                        self.tables.push(entry);
                    }
                    self.add(&entry.value);
                }
            }
            _ => {}
        }
    }

    /// The first string that `evidence` has a clause for.
    pub fn text(&self, strength: Strength, evidence: &dyn Fn(&str) -> Option<String>) -> Option<Resemblance> {
        self.texts.iter().find_map(|(text, at)| Some(Resemblance { strength, evidence: evidence(text)?, at: *at }))
    }

    /// The first table or list that `evidence` has a clause for.
    pub fn table(&self, strength: Strength, evidence: &dyn Fn(&Entry) -> Option<String>) -> Option<Resemblance> {
        self.tables.iter().find_map(|entry| Some(Resemblance { strength, evidence: evidence(entry)?, at: entry.span }))
    }

    /// The formats that the catalogues look like, the likeliest first.
    pub fn resemblances(&self) -> Vec<(&'static dyn Format, Resemblance)> {
        let mut found: Vec<_> = FORMATS.iter().filter_map(|it| Some((*it, it.resemblance(self)?))).collect();
        sort::by(&mut found, |a, b| b.1.strength.cmp(&a.1.strength));
        found
    }
}

/// Content in backticks, cut short so that the advice stays one line.
pub fn quote(text: &str) -> String {
    const MOST_BYTES: usize = 48;
    let shown = &text[..text.floor_char_boundary(MOST_BYTES)];
    format!("`{}{}`", shown.replace('\n', " "), if shown.len() < text.len() { "…" } else { "" })
}

//! Changes to a file, as splices in its text that leave all the rest as it was.
//!
//! A splice is found from the positions that the file's parser gave. Nothing here is trusted to be right: the caller
//! parses the result again and compares.

mod brackets;
mod changes;
mod comments;
mod index;
pub(super) mod json;
mod text;
pub(super) mod toml;
pub(super) mod yaml;

pub use changes::{Insert, inserts};
pub use comments::comments;
pub use index::{Index, Spot, Step, joined};

use std::ops::Range;

use serde_json::Value as Json;

use crate::base::{Entry, Value};
use crate::locale::Tag;

/// Text to put in the place of a range.
pub type Splice = (Range<usize>, String);

/// How one type of file is changed.
pub struct Writer {
    pub splicer: Splicer,
    /// A text as such a file gives it back, where it cannot hold all as they are.
    pub fit: Option<fn(&str) -> String>,
    /// What starts a comment.
    pub comment_marks: &'static [&'static str],
    /// Whether a value can be written in one place and stand in another, as YAML's aliases make it.
    pub has_aliases: bool,
}

#[derive(Clone, Copy)]
pub enum Splicer {
    Each(fn(&Surface<'_>, &Change<'_>) -> Vec<Splice>),
    /// For files in which the strings of one entry must agree. It may refuse, and then says why.
    Together(fn(&Surface<'_>, &[&Change<'_>]) -> Result<Vec<Splice>, String>),
}

impl Writer {
    /// For a type that takes any text, one change at a time, and has no aliases.
    pub const fn new(
        splices: fn(&Surface<'_>, &Change<'_>) -> Vec<Splice>,
        comment_marks: &'static [&'static str],
    ) -> Self {
        Self { splicer: Splicer::Each(splices), fit: None, comment_marks, has_aliases: false }
    }
}

/// The text of a file that is being changed.
pub struct Surface<'a> {
    pub text: &'a str,
    /// One level of its indentation.
    pub unit: &'a str,
    /// The locale whose translations are being written, if that is the change.
    pub locale: Option<&'a Tag>,
}

impl<'a> Surface<'a> {
    pub fn new(text: &'a str, locale: Option<&'a Tag>) -> Self {
        Self { text, unit: text::indent_unit(text), locale }
    }
}

pub enum Change<'a> {
    /// A new value for a scalar, a `null` or an alias, with where its key is.
    Replace {
        old: &'a Value,
        key: Option<Range<usize>>,
        new: Json,
    },
    /// New entries or items at the end of a table or list, with the keys that lead to it.
    Extend {
        container: &'a Value,
        keys: Vec<String>,
        new: Json,
    },
    Rename {
        entry: &'a Entry,
        key: String,
    },
    /// Some entries of one table, in order.
    Remove {
        table: &'a Value,
        entries: Vec<&'a Entry>,
    },
}

/// A page is one string, so any change replaces it whole.
pub(super) const PAGE: Writer = Writer::new(
    |surface, change| match change {
        Change::Replace { new, .. } => {
            let page = new.get("markdown").unwrap_or(new).as_str();
            page.map(|page| (0..surface.text.len(), page.to_owned())).into_iter().collect()
        }
        _ => Vec::new(),
    },
    &[],
);

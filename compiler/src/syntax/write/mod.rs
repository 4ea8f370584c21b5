//! Changes to a file, as splices in its text that leave all the rest as it was.
//!
//! A splice is found from the positions that the file's parser gave. Nothing here is trusted to be right: the caller
//! parses the result again and compares.

pub(super) mod json;
mod path;
pub(super) mod toml;
pub(super) mod yaml;

pub use path::{Step, changes, find, joined};

use std::ops::Range;

use serde_json::Value as Json;

use crate::base::Value;

/// Text to put in the place of a range.
pub type Splice = (Range<usize>, String);

/// Finds the splices that make a change in a file's text.
pub type Splicer = fn(&str, &Change<'_>) -> Vec<Splice>;

/// Something to put into a file.
pub enum Change<'a> {
    /// A new value for a string or a `null`, with where its key is.
    Replace { old: &'a Value, key: Option<Range<usize>>, new: Json },
    /// New entries or items at the end of a table or list, with the keys that lead to it.
    Extend { container: &'a Value, keys: Vec<String>, new: Json },
}

/// A page is one string, so any change replaces it whole.
pub(super) fn page(text: &str, change: &Change<'_>) -> Vec<Splice> {
    let (Change::Replace { new, .. } | Change::Extend { new, .. }) = change;
    new.get("markdown").unwrap_or(new).as_str().map(|page| (0..text.len(), page.to_owned())).into_iter().collect()
}

fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |end| end + 1)
}

fn line_end(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |length| at + length)
}

/// The white space that starts the line of a position.
fn indentation(text: &str, at: usize) -> &str {
    let line = &text[line_start(text, at)..];
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// One level of the file's indentation.
fn indent_unit(text: &str) -> &str {
    let indented = text
        .lines()
        .filter(|line| !line.trim_start().starts_with(['*', '#']) && !line.trim().is_empty())
        .map(|line| indentation(line, 0));
    indented.into_iter().find(|indent| !indent.is_empty()).unwrap_or("  ")
}

/// A string in double quotes, which JSON, TOML and YAML all read alike.
fn quoted(text: &str) -> String {
    let escape = |c: char| {
        if c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}') {
            format!("\\u{:04x}", c as u32)
        } else {
            c.to_string()
        }
    };
    Json::from(text).to_string().chars().map(escape).collect()
}

//! Changes to a user's file that leave all the rest of it as it was.
//!
//! A change is a splice in the file's text, found from the positions that its reader gave. The result is read again
//! and compared before anything is written, so a layout that is not understood here is refused, never mangled.

mod disk;
mod json;
mod path;
mod toml;
mod yaml;

pub use disk::{Original, write};
pub use path::{Step, find, joined};

use std::ops::Range;

use dictum_compiler::base::{self, Data, Value};
use dictum_compiler::model::Session;
use dictum_compiler::syntax::{self, FileType};
use serde_json::Value as Json;

/// Text to put in the place of a range.
pub type Splice = (Range<usize>, String);

/// Something to put into a file.
enum Change<'a> {
    /// A new value for a string or a `null`, with where its key is.
    Replace { old: &'a Value, key: Option<Range<usize>>, new: Json },
    /// New entries or items at the end of a table or list, with the keys that lead to it.
    Extend { container: &'a Value, keys: Vec<String>, new: Json },
}

/// The file's text once each path holds its text, with the splices that make it.
pub fn apply(
    session: &mut Session,
    name: &str,
    text: &str,
    wanted: &[(&[Step], &str)],
) -> Result<(Vec<Splice>, Value), String> {
    let file_type = FileType::of(name).unwrap_or(FileType::Json);
    let old = parse(session, name, text).map_err(|error| error.problem)?;
    let changes = path::changes(&old, wanted)?;
    let splices = |change: &Change<'_>| match file_type {
        FileType::Markdown => wanted.iter().take(1).map(|(_, page)| (0..text.len(), (*page).to_owned())).collect(),
        FileType::Toml => toml::splices(text, change),
        FileType::Yaml => yaml::splices(text, change),
        FileType::Json | FileType::Script => json::splices(text, change),
    };
    // At one place, what belongs to an inner table goes first.
    let mut splices: Vec<_> = changes
        .iter()
        .flat_map(|(depth, change)| splices(change).into_iter().map(move |splice: Splice| (*depth, splice)))
        .collect();
    splices.sort_by_key(|(depth, (range, new))| (range.start, new.starts_with("\n\n["), usize::MAX - depth));
    let splices: Vec<_> = splices.into_iter().map(|(_, splice)| splice).collect();

    let unsafe_edit = || "its layout is one that cannot be changed safely; edit it by hand".to_owned();
    let new = parse(session, name, &splice(text, &splices).ok_or_else(unsafe_edit)?).map_err(|_| unsafe_edit())?;
    let has_all = wanted.iter().all(|(path, text)| find(&new, path).and_then(Value::as_str) == Some(text));
    let replaced: Vec<_> = changes
        .iter()
        .filter_map(|(_, change)| if let Change::Replace { old, .. } = change { Some(*old) } else { None })
        .collect();
    if has_all && keeps(&old, &new, &replaced) { Ok((splices, new)) } else { Err(unsafe_edit()) }
}

fn parse(session: &mut Session, name: &str, text: &str) -> base::Result<Value> {
    syntax::parse(text, session.sources.add_file(name, text), FileType::of(name).unwrap_or(FileType::Json))
}

/// `None` if two splices overlap, as they do when an alias makes one string stand in two places.
pub fn splice(text: &str, splices: &[Splice]) -> Option<String> {
    let (mut result, mut done) = (String::new(), 0);
    for (range, new) in splices {
        result.extend([text.get(done..range.start)?, new]);
        done = range.end;
    }
    Some(result + text.get(done..)?)
}

/// Whether everything in `old` but what was replaced is still in `new`.
fn keeps(old: &Value, new: &Value, replaced: &[&Value]) -> bool {
    match (&old.data, &new.data) {
        (Data::Map(old), Data::Map(new)) => {
            let mut rest = new.iter();
            old.iter().all(|entry| {
                rest.find(|other| other.key == entry.key)
                    .is_some_and(|other| keeps(&entry.value, &other.value, replaced))
            })
        }
        (Data::List(old), Data::List(new)) => {
            old.len() <= new.len() && old.iter().zip(new).all(|(old, new)| keeps(old, new, replaced))
        }
        _ => {
            (old.as_scalar() == new.as_scalar() && old.is_null() == new.is_null())
                || replaced.iter().any(|it| std::ptr::eq(*it, old))
        }
    }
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

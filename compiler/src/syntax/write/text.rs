//! Lines, indentation and quoting, as all the writers need them.

use std::ops::Range;

use serde_json::Value as Json;

use super::Splice;
use crate::base::{line_end, line_start};

/// The white space that starts the line of a position.
pub fn indentation(text: &str, at: usize) -> &str {
    let line = &text[line_start(text, at)..];
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// One level of the file's indentation.
pub fn indent_unit(text: &str) -> &str {
    let indented = text
        .lines()
        .filter(|line| !line.trim_start().starts_with(['*', '#']) && !line.trim().is_empty())
        .map(|line| indentation(line, 0));
    indented.into_iter().find(|indent| !indent.is_empty()).unwrap_or("  ")
}

/// A string in double quotes, which JSON, TOML and YAML all read alike.
pub fn quoted(text: &str) -> String {
    let escape = |c: char| {
        if c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}') {
            format!("\\u{:04x}", c as u32)
        } else {
            c.to_string()
        }
    };
    Json::from(text).to_string().chars().map(escape).collect()
}

/// What adds lines to a file that has no content yet, though it may have comments.
pub fn append(text: &str, lines: &str) -> Splice {
    let start = if text.is_empty() || text.ends_with('\n') { "" } else { "\n" };
    (text.len()..text.len(), format!("{start}{}\n", lines.trim_start()))
}

/// Removes a range, and its line too if nothing else is on it.
pub fn cut(text: &str, range: Range<usize>) -> Splice {
    let (start, end) = (line_start(text, range.start), line_end(text, range.end));
    let (before, after) = (&text[start..range.start], &text[range.end..end]);
    match (before.trim().is_empty(), after.trim().is_empty()) {
        (true, true) => (start..text.len().min(end + 1), String::new()),
        (false, true) => (start + before.trim_end().len()..end, String::new()),
        _ => (range.start..end - after.trim_start().len(), String::new()),
    }
}

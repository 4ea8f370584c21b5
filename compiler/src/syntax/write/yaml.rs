//! Splices in YAML.

use crate::base::Value;
use serde_json::Value as Json;

use super::{Change, Splice, indent_unit, indentation, json, line_end, line_start, quoted};

/// Whether text means itself without quotes, in YAML 1.1 as well as 1.2.
fn is_plain(text: &str) -> bool {
    let is_word =
        matches!(text.to_lowercase().as_str(), "true" | "false" | "null" | "yes" | "no" | "on" | "off" | "y" | "n");
    !is_word
        && text.starts_with(char::is_alphabetic)
        && !text.ends_with(' ')
        && !text.contains(|c: char| c.is_control() || ":#,[]{}\u{2028}\u{2029}\u{feff}".contains(c))
}

/// What follows a key's colon or an item's dash.
fn block(value: &Json, indent: &str, unit: &str) -> String {
    match lines(value, &format!("{indent}{unit}"), unit) {
        nested if nested.is_empty() => format!(" {}", json::member(None, value, None)),
        nested => nested,
    }
}

fn lines(value: &Json, indent: &str, unit: &str) -> String {
    let line = |key: Option<&str>, value: &Json| {
        let head = key.map_or("-".to_owned(), |key| if is_plain(key) { format!("{key}:") } else { quoted(key) + ":" });
        format!("\n{indent}{head}{}", block(value, indent, unit))
    };
    json::members(value, &line).concat()
}

/// Where the last text of a value ends. The span of a block runs on over the comments and blank lines after it.
fn content_end(text: &str, value: &Value, start: usize) -> usize {
    let range = value.span.range();
    let is_flow = text[range.clone()].starts_with(['{', '[']);
    let entries = value.entries().iter().map(|entry| content_end(text, &entry.value, entry.span.range().end));
    let last =
        entries.chain(value.items().iter().map(|item| content_end(text, item, start))).max().filter(|_| !is_flow);
    let is_empty = value.is_null() && !text[range.clone()].starts_with(['~', 'n', 'N']);
    last.unwrap_or(if is_empty { start } else { text[..range.end].trim_end().len().max(start) })
}

pub fn splices(text: &str, change: &Change<'_>) -> Vec<Splice> {
    let unit = indent_unit(text);
    match change {
        Change::Replace { old, key: None, new } if old.span.range().is_empty() => {
            vec![(text.len()..text.len(), lines(new, "", unit).trim_start().to_owned() + "\n")]
        }
        Change::Replace { old, key, new } => {
            let after_colon = key.as_ref().and_then(|key| Some(key.end + text[key.end..].find(':')? + 1));
            let (range, end) = (old.span.range(), content_end(text, old, after_colon.unwrap_or(0)));
            let before = &text[after_colon.unwrap_or(range.start).min(range.start)..range.start];
            let is_block = before.contains(['|', '>']) || text[range.clone()].starts_with(['|', '>']);
            match (new.as_str(), after_colon) {
                (Some(new), _) if !old.is_null() && !is_block => {
                    let written = match text[range.clone()].chars().next() {
                        Some('\'') if !new.contains(char::is_control) => format!("'{}'", new.replace('\'', "''")),
                        Some(first) if first != '"' && is_plain(new) => new.to_owned(),
                        _ => quoted(new),
                    };
                    vec![(range.start..end, written)]
                }
                (_, Some(start)) => vec![(start..end.max(start), block(new, indentation(text, start), unit))],
                (_, None) => vec![(range, json::member(None, new, None))],
            }
        }
        Change::Extend { container, new, .. } if text[container.span.range()].starts_with(['{', '[']) => {
            json::extend(text, container, &|_| json::members(new, &|key, value| json::member(key, value, None)))
        }
        Change::Extend { container, new, .. } => {
            let first =
                container.entries().first().map_or(container.span.range().start, |entry| entry.span.range().start);
            let column = if container.is_map() {
                text[line_start(text, first)..first].chars().count()
            } else {
                indentation(text, first).len()
            };
            let at = line_end(text, content_end(text, container, first));
            vec![(at..at, lines(new, &" ".repeat(column), unit))]
        }
    }
}

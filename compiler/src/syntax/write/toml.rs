//! Splices in TOML.

use serde_json::Value as Json;

use super::{Change, Splice, json, line_end, line_start, quoted};
use crate::base::{Data, Entry, Value};
use crate::model::UNTRANSLATED;

fn key(name: &str) -> String {
    if !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte)) {
        name.to_owned()
    } else {
        quoted(name)
    }
}

fn member(name: Option<&str>, value: &Json) -> String {
    let inner = json::members(value, &member).join(", ");
    let written = match value {
        Json::String(text) => quoted(text),
        // TOML has no null.
        Json::Null => quoted(UNTRANSLATED),
        Json::Array(_) => format!("[{inner}]"),
        Json::Object(_) => format!("{{ {inner} }}"),
        other => other.to_string(),
    };
    name.map_or(written.clone(), |name| format!("{} = {written}", key(name)))
}

/// Lines of dotted keys, each after `prefix`.
fn lines(prefix: &str, table: &Json) -> String {
    let line = |(name, value): (&String, &Json)| {
        if value.is_object() {
            lines(&format!("{prefix}{}.", key(name)), value)
        } else {
            format!("\n{prefix}{}", member(Some(name), value))
        }
    };
    table.as_object().into_iter().flatten().map(line).collect()
}

/// The plain entries of a table, then a section for each table in it.
fn sections(keys: &[String], table: &Json, has_header: bool) -> String {
    let (tables, plain): (Vec<_>, Vec<_>) =
        table.as_object().into_iter().flatten().partition(|(_, value)| value.is_object());
    let header = if has_header && !plain.is_empty() {
        format!("\n\n[{}]", keys.iter().map(|name| key(name)).collect::<Vec<_>>().join("."))
    } else {
        String::new()
    };
    let plain = plain.into_iter().map(|(name, value)| format!("\n{}", member(Some(name), value)));
    let tables =
        tables.into_iter().map(|(name, value)| sections(&[keys, std::slice::from_ref(name)].concat(), value, true));
    [header].into_iter().chain(plain).chain(tables).collect()
}

pub fn splices(text: &str, change: &Change<'_>) -> Vec<Splice> {
    let end = text.trim_end_matches('\n').len();
    let is_bracketed = |value: &Value| {
        let range = value.span.range();
        text[..range.start].trim_end().ends_with(['=', ',', '['])
            && text[range].starts_with(if value.is_map() { '{' } else { '[' })
    };
    match change {
        Change::Replace { old, new, .. } if old.is_null() => {
            vec![(text.len()..text.len(), sections(&[], new, false).trim_start().to_owned() + "\n")]
        }
        Change::Replace { old, new, .. } => {
            let is_literal = |new: &str| {
                text[old.span.range()].starts_with('\'') && !new.contains(|c: char| c == '\'' || c.is_control())
            };
            vec![(
                old.span.range(),
                new.as_str().filter(|new| is_literal(new)).map_or_else(|| member(None, new), |new| format!("'{new}'")),
            )]
        }
        Change::Extend { container, new, .. } if is_bracketed(container) => {
            json::extend(text, container, &|_| json::members(new, &member))
        }
        Change::Extend { container, keys, new } => {
            let is_on_a_line = |entry: &&Entry| {
                !matches!(entry.value.data, Data::Map(_) | Data::List(_)) || is_bracketed(&entry.value)
            };
            match container.entries().iter().filter(is_on_a_line).max_by_key(|entry| entry.value.span.range().end) {
                Some(last) => {
                    // What precedes the last key on its line is its indentation, and any keys that are dotted before it.
                    let (start, at) = (last.span.range().start, line_end(text, last.value.span.range().end));
                    vec![(at..at, lines(&text[line_start(text, start)..start], new))]
                }
                None if text[container.span.range()].starts_with('[') && !keys.is_empty() => {
                    let at = line_end(text, container.span.range().start);
                    vec![(at..at, lines("", new))]
                }
                None if keys.is_empty() => {
                    let (tables, plain): (serde_json::Map<_, _>, _) = new
                        .as_object()
                        .into_iter()
                        .flatten()
                        .map(|(name, value)| (name.clone(), value.clone()))
                        .partition(|(_, value)| value.is_object());
                    let top = (!plain.is_empty())
                        .then(|| (0..0, lines("", &Json::Object(plain)).trim_start().to_owned() + "\n\n"));
                    top.into_iter().chain([(end..end, sections(keys, &Json::Object(tables), false))]).collect()
                }
                None => vec![(end..end, sections(keys, new, true))],
            }
        }
    }
}

//! Splices in TOML. What they add is TOML 1.0, whose inline tables are on one line.

use serde_json::Value as Json;

use super::brackets::Brackets;
use super::text::{append, cut, quoted};
use super::{Change, Splice, Surface, Writer, json};
use crate::base::{Data, Entry, Value, line_end, line_start};
use crate::model::UNTRANSLATED;

fn key(name: &str) -> String {
    if !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte)) {
        name.to_owned()
    } else {
        quoted(name)
    }
}

fn path(keys: &[String]) -> String {
    keys.iter().map(|name| key(name)).collect::<Vec<_>>().join(".")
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
fn sections(keys: &[String], table: &Json) -> String {
    let (tables, plain): (Vec<_>, Vec<_>) =
        table.as_object().into_iter().flatten().partition(|(_, value)| value.is_object());
    let header = if !keys.is_empty() && !plain.is_empty() { format!("\n\n[{}]", path(keys)) } else { String::new() };
    let plain = plain.into_iter().map(|(name, value)| format!("\n{}", member(Some(name), value)));
    let tables = tables.into_iter().map(|(name, value)| sections(&[keys, std::slice::from_ref(name)].concat(), value));
    [header].into_iter().chain(plain).chain(tables).collect()
}

pub const WRITER: Writer = Writer::new(splices, &["#"]);

/// Whether a value is an inline table or an array, and no section or run of dotted keys.
fn is_bracketed(text: &str, value: &Value) -> bool {
    let written = &text[value.span.range()];
    match &value.data {
        Data::Map(_) => written.starts_with('{'),
        Data::List(items) => items.first().is_none_or(|first| !first.is_map() || is_bracketed(text, first)),
        _ => false,
    }
}

/// The keys up to that of a table, if it is made by a dotted key and not by a header.
fn dotted_prefix<'a>(text: &'a str, table: &Value) -> Option<&'a str> {
    let range = table.span.range();
    Some(&text[line_start(text, range.start)..range.end]).filter(|prefix| !prefix.trim_start().starts_with('['))
}

fn is_on_a_line(text: &str, value: &Value) -> bool {
    !matches!(value.data, Data::Map(_) | Data::List(_)) || is_bracketed(text, value)
}

/// Removes the lines of a value that is not inline: its header, and all its entries.
fn remove(text: &str, value: &Value, splices: &mut Vec<Splice>) {
    if value.is_map() && text[value.span.range()].starts_with('[') {
        splices.push(cut(text, value.span.range()));
    }
    value.items().iter().for_each(|item| remove(text, item, splices));
    value.entries().iter().for_each(|entry| remove_entry(text, entry, splices));
}

fn remove_entry(text: &str, entry: &Entry, splices: &mut Vec<Splice>) {
    if is_on_a_line(text, &entry.value) {
        splices.push(cut(text, line_start(text, entry.span.range().start)..entry.value.span.range().end));
    } else {
        remove(text, &entry.value, splices);
    }
}

fn splices(surface: &Surface<'_>, change: &Change<'_>) -> Vec<Splice> {
    let (text, brackets) = (surface.text, |container| Brackets { surface, container, writer: &WRITER });
    let end = text.trim_end_matches('\n').len();
    match change {
        Change::Rename { entry, key: new } => vec![(entry.span.range(), key(new))],
        Change::Remove { table, entries } if is_bracketed(text, table) => brackets(table).remove(entries),
        Change::Remove { entries, .. } => {
            let mut splices = Vec::new();
            entries.iter().for_each(|entry| remove_entry(text, entry, &mut splices));
            splices
        }
        Change::Replace { old, new, .. } if old.is_null() => {
            vec![append(text, &sections(&[], new))]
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
        Change::Extend { container, new, .. } if is_bracketed(text, container) => {
            let (members, range) = (json::members(new, &member), container.span.range());
            if container.is_map() && container.entries().is_empty() && !text[range.clone()].contains('\n') {
                return vec![(range, format!("{{ {} }}", members.join(", ")))];
            }
            brackets(container).extend(&|_| members.clone())
        }
        Change::Extend { container, keys, new } if !container.is_map() => {
            let header = format!("\n\n[[{}]]", path(keys));
            vec![(
                end..end,
                new.as_array().into_iter().flatten().map(|item| header.clone() + &lines("", item)).collect(),
            )]
        }
        Change::Extend { container, keys, new } => {
            let is_on_a_line = |entry: &&Entry| is_on_a_line(text, &entry.value);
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
                    top.into_iter().chain([(end..end, sections(keys, &Json::Object(tables)))]).collect()
                }
                // A table of dotted keys cannot be given a header, so more such keys go where it is first named.
                None if let Some(prefix) = dotted_prefix(text, container) => {
                    let at = line_start(text, container.span.range().start);
                    vec![(at..at, lines(&format!("{prefix}."), new)[1..].to_owned() + "\n")]
                }
                None => vec![(end..end, sections(keys, new))],
            }
        }
    }
}

//! Splices in JSON, JSONC and JSON5.

use serde_json::Value as Json;

use super::brackets::Brackets;
use super::text::{append, indentation, quoted};
use super::{Change, Splice, Surface, Writer};

/// The entries or items of a new value, each as `render` writes a key, if it has one, and a value.
pub fn members(new: &Json, render: &dyn Fn(Option<&str>, &Json) -> String) -> Vec<String> {
    let entries = new.as_object().into_iter().flatten().map(|(key, value)| render(Some(key), value));
    entries.chain(new.as_array().into_iter().flatten().map(|item| render(None, item))).collect()
}

/// `layout` is the indentation of the value's line and one level of it, or `None` to write one line.
pub fn member(key: Option<&str>, value: &Json, layout: Option<(&str, &str)>) -> String {
    let inner = layout.map(|(indent, unit)| format!("{indent}{unit}"));
    let parts = members(value, &|key, value| member(key, value, inner.as_deref().zip(layout.map(|(_, unit)| unit))));
    let [open, close] = if value.is_object() { ["{", "}"] } else { ["[", "]"] };
    let written = match (value, inner.as_ref().zip(layout)) {
        (Json::String(text), _) => quoted(text),
        _ if parts.is_empty() => value.to_string(),
        (_, Some((inner, (indent, _)))) => {
            format!("{open}\n{inner}{}\n{indent}{close}", parts.join(&format!(",\n{inner}")))
        }
        (_, None) => format!("{open}{}{close}", parts.join(", ")),
    };
    key.map_or(written.clone(), |key| format!("{}: {written}", quoted(key)))
}

pub const WRITER: Writer = Writer::new(splices, &["//", "/*"]);

fn splices(surface: &Surface<'_>, change: &Change<'_>) -> Vec<Splice> {
    let Surface { text, unit, .. } = *surface;
    let brackets = |container| Brackets { surface, container, writer: &WRITER };
    match change {
        Change::Replace { old, new, .. } if old.span.range().is_empty() => {
            vec![append(text, &member(None, new, Some(("", unit))))]
        }
        Change::Replace { old, new, .. } => {
            let range = old.span.range();
            let written = match new.as_str() {
                Some(new) => quoted_like(&text[range.clone()], new),
                None => member(None, new, Some((indentation(text, range.start), unit))),
            };
            vec![(range, written)]
        }
        Change::Extend { container, new, .. } => brackets(container)
            .extend(&|indent| members(new, &|key, value| member(key, value, indent.map(|indent| (indent, unit))))),
        Change::Rename { entry, key } => vec![(entry.span.range(), quoted_like(&text[entry.span.range()], key))],
        Change::Remove { table, entries } => brackets(table).remove(entries),
    }
}

/// Text in the kind of quotes that `model` has.
fn quoted_like(model: &str, text: &str) -> String {
    let double = quoted(text);
    if !model.starts_with('\'') {
        return double;
    }
    let runs = double[1..double.len() - 1].split("\\\\").map(|run| run.replace("\\\"", "\"").replace('\'', "\\'"));
    format!("'{}'", runs.collect::<Vec<_>>().join("\\\\"))
}

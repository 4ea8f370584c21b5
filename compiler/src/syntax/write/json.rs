//! Splices in JSON, and in the brackets of YAML and TOML.

use crate::base::Value;
use serde_json::Value as Json;

use super::{Change, Splice, indent_unit, indentation, line_end, line_start, quoted};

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

pub fn splices(text: &str, change: &Change<'_>) -> Vec<Splice> {
    let unit = indent_unit(text);
    match change {
        Change::Replace { old, new, .. } if old.span.range().is_empty() => {
            vec![(text.len()..text.len(), member(None, new, Some(("", unit))) + "\n")]
        }
        Change::Replace { old, new, .. } => {
            let range = old.span.range();
            let written = match new.as_str().map(quoted) {
                Some(double) if text[range.clone()].starts_with('\'') => {
                    format!("'{}'", double[1..double.len() - 1].replace("\\\"", "\"").replace('\'', "\\'"))
                }
                _ => member(None, new, Some((indentation(text, range.start), unit))),
            };
            vec![(range, written)]
        }
        Change::Extend { container, new, .. } => extend(text, container, &|indent| {
            members(new, &|key, value| member(key, value, indent.map(|indent| (indent, unit))))
        }),
    }
}

/// Adds members to something in brackets, on lines of their own if its last member is on one. `render` is told that
/// line's indentation.
pub fn extend(text: &str, container: &Value, render: &dyn Fn(Option<&str>) -> Vec<String>) -> Vec<Splice> {
    let whole = container.span.range();
    let entry = container.entries().last().map(|entry| (entry.span.range().start, entry.value.span.range().end));
    let Some((start, end)) =
        entry.or(container.items().last().map(|item| (item.span.range().start, item.span.range().end)))
    else {
        let outer = indentation(text, whole.start);
        let inner = format!("{outer}{}", indent_unit(text));
        let closing = if text[whole.clone()].contains('\n') { String::new() } else { format!("\n{outer}") };
        return vec![(
            whole.start + 1..whole.start + 1,
            format!("\n{inner}{}{closing}", render(Some(&inner)).join(&format!(",\n{inner}"))),
        )];
    };
    if line_start(text, start) <= whole.start {
        return vec![(end..end, render(None).iter().map(|member| format!(", {member}")).collect())];
    }
    let (indent, has_comma) = (indentation(text, start), text[end..].trim_start_matches([' ', '\t']).starts_with(','));
    let lines = render(Some(indent)).iter().map(|member| format!("\n{indent}{member}")).collect::<Vec<_>>().join(",");
    // A comment after the last member stays on its line.
    let rest = &text[end..line_end(text, end)];
    let is_whole_line = end + rest.len() < whole.end && rest.matches("/*").count() == rest.matches("*/").count();
    match (is_whole_line, has_comma, end + rest.len()) {
        (true, true, at) => vec![(at..at, lines + ",")],
        (true, false, at) => vec![(end..end, ",".to_owned()), (at..at, lines)],
        (false, ..) => vec![(end..end, format!(",{lines}"))],
    }
}

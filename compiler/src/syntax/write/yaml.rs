//! Splices in YAML.

use std::ops::Range;

use serde_json::Value as Json;

use super::brackets::Brackets;
use super::text::{append, cut, quoted};
use super::{Change, Splice, Surface, Writer, json};
use crate::base::{Data, Entry, Value, line_end, line_start};

/// Whether text means itself without quotes, in YAML 1.1 as well as 1.2.
fn is_plain(text: &str) -> bool {
    let is_word =
        matches!(text.to_lowercase().as_str(), "true" | "false" | "null" | "yes" | "no" | "on" | "off" | "y" | "n");
    !is_word
        && text.starts_with(char::is_alphabetic)
        && !text.ends_with(' ')
        && !text.contains(|c: char| c.is_control() || ":#,[]{}\u{2028}\u{2029}\u{feff}".contains(c))
}

fn plain_or_quoted(text: &str) -> String {
    if is_plain(text) { text.to_owned() } else { quoted(text) }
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
        let head = key.map_or("-".to_owned(), |key| plain_or_quoted(key) + ":");
        format!("\n{indent}{head}{}", block(value, indent, unit))
    };
    json::members(value, &line).concat()
}

pub const WRITER: Writer = Writer { has_aliases: true, ..Writer::new(splices, &["#"]) };

fn is_flow(text: &str, value: &Value) -> bool {
    value.as_scalar().is_none() && text[value.span.range()].starts_with(['{', '['])
}

fn column(text: &str, at: usize) -> usize {
    text[line_start(text, at)..at].chars().count()
}

/// Where the last scalar or bracket that is written inside a value ends. A block's own span runs on over comments.
fn content_end(text: &str, value: &Value) -> usize {
    let range = value.span.range();
    match &value.data {
        Data::Null if !text[range.clone()].starts_with(['~', 'n', 'N']) => 0,
        // The blank lines after a block scalar belong to it only if it keeps them.
        Data::Text(kept) if kept.ends_with("\n\n") && text[range.clone()].ends_with(char::is_whitespace) => {
            text[..range.end].trim_end_matches(' ').len() - 1
        }
        Data::Map(_) | Data::List(_) if !is_flow(text, value) => {
            let inner = value.entries().iter().map(|entry| &entry.value).chain(value.items());
            inner.map(|inner| content_end(text, inner)).max().unwrap_or(0)
        }
        _ => text[..range.end].trim_end().len(),
    }
}

/// The end of the last line that belongs to a block, which starts at `start`. Aliases and merge keys have no spans of
/// their own, so this goes by indentation: `belongs` is given each line's, and its text.
fn block_end(text: &str, start: usize, value: &Value, belongs: impl Fn(usize, &str) -> bool) -> usize {
    let mut end = line_end(text, start.max(content_end(text, value)));
    let mut at = end;
    for line in text[end..].split('\n').skip(1) {
        at += line.len() + 1;
        let content = line.trim_start();
        if !content.is_empty() && !content.starts_with('#') {
            if line.starts_with("...") || line.starts_with("---") || !belongs(line.len() - content.len(), content) {
                break;
            }
            end = at;
        }
    }
    end
}

/// The `|` or `>` of a block scalar, with its indicators, if the scalar at `range` is one.
fn block_header(text: &str, range: &Range<usize>, after_colon: Option<usize>) -> Option<Range<usize>> {
    let above = text[..range.start].trim_end().len();
    let from = match after_colon {
        _ if text[range.start..].starts_with(['|', '>'])
            && text[line_start(text, range.start)..range.start].trim() != "" =>
        {
            range.start
        }
        Some(colon) => colon,
        None if above < line_start(text, range.start) => line_start(text, above),
        None => return None,
    };
    let line = &text[from..line_end(text, from)];
    let code = line[..line.find(" #").unwrap_or(line.len())].trim_end();
    let word = code.rsplit(' ').next()?;
    let is_header =
        word.strip_prefix(['|', '>']).is_some_and(|rest| rest.chars().all(|c| matches!(c, '+' | '-' | '1'..='9')));
    let start = from + code.len() - word.len();
    (is_header && start <= range.start).then(|| start..from + code.len())
}

fn replace(
    &Surface { text, unit, .. }: &Surface<'_>,
    old: &Value,
    key: Option<&Range<usize>>,
    new: &Json,
) -> Vec<Splice> {
    let (range, inline) = (old.span.range(), json::member(None, new, None));
    let after_colon = key.and_then(|key| Some(key.end + text[key.end..].find(':')? + 1));
    let is_aliased = key.is_some_and(|key| range.start < key.start);
    if let (Some(key), Some(colon), true) = (key, after_colon, old.is_null() || is_aliased) {
        let rest = &text[colon..line_end(text, colon)];
        let word =
            rest.trim_start().split([' ', ',', '}']).next().filter(|word| !word.starts_with('#')).unwrap_or_default();
        let end = if word.is_empty() { colon } else { colon + rest.len() - rest.trim_start().len() + word.len() };
        let is_in_block = text[line_start(text, key.start)..key.start].trim_matches([' ', '-']).is_empty()
            && !text[end..].trim_start().starts_with([',', '}']);
        let nested = if is_in_block {
            lines(new, &format!("{}{unit}", " ".repeat(column(text, key.start))), unit)
        } else {
            String::new()
        };
        return match nested.is_empty() {
            true => vec![(colon..end, format!(" {inline}"))],
            false => vec![(colon..end, String::new()), (colon + rest.len()..colon + rest.len(), nested)],
        };
    }
    if let Some(header) = block_header(text, &range, after_colon) {
        // A comment after the header stays where it is.
        let body = line_end(text, header.end);
        return vec![(header, inline), (body..content_end(text, old).max(body), String::new())];
    }
    let written = match (new.as_str(), text[range.clone()].chars().next()) {
        (_, None) if text[..range.start].ends_with('-') => format!(" {inline}"),
        (Some(new), Some('\''))
            if !new.contains(|c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}')) =>
        {
            format!("'{}'", new.replace('\'', "''"))
        }
        (Some(new), Some(first)) if first != '"' => plain_or_quoted(new),
        _ => inline,
    };
    vec![(range.start..content_end(text, old).max(range.start), written)]
}

fn remove(text: &str, entry: &Entry) -> Splice {
    let start = entry.span.range().start;
    let own = column(text, start);
    let end =
        block_end(text, start, &entry.value, |indent, line| indent > own || (indent == own && line.starts_with('-')));
    cut(text, start..end)
}

fn splices(surface: &Surface<'_>, change: &Change<'_>) -> Vec<Splice> {
    let Surface { text, unit, .. } = *surface;
    let brackets = |container| Brackets { surface, container, writer: &WRITER };
    match change {
        Change::Replace { old, key: None, new } if old.span.range() == (0..0) => {
            vec![append(text, &lines(new, "", unit))]
        }
        Change::Replace { old, key, new } => replace(surface, old, key.as_ref(), new),
        Change::Extend { container, new, .. } if is_flow(text, container) => {
            let (members, range) =
                (json::members(new, &|key, value| json::member(key, value, None)), container.span.range());
            if text[range.start + 1..range.end - 1].trim_matches(' ').is_empty() {
                return vec![(range.start + 1..range.end - 1, members.join(", "))];
            }
            brackets(container).extend(&|_| members.clone())
        }
        Change::Extend { container, new, .. } => {
            let start = container.span.range().start;
            // A list that is not indented starts after its first dash.
            let dash = || text[..text.ceil_char_boundary(start + 1)].rfind('-').unwrap_or(start);
            let own = column(text, if container.is_map() { start } else { dash() });
            let is_member =
                |indent, line: &str| indent > own || (indent == own && (container.is_map() || line.starts_with('-')));
            let end = block_end(text, start, container, is_member);
            vec![(end..end, lines(new, &" ".repeat(own), unit))]
        }
        Change::Rename { entry, key } => vec![(entry.span.range(), plain_or_quoted(key))],
        Change::Remove { table, entries } if is_flow(text, table) => brackets(table).remove(entries),
        Change::Remove { entries, .. } => entries.iter().map(|entry| remove(text, entry)).collect(),
    }
}

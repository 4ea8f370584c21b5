//! The tables of version 2, in which each string is a locale's text and each table is a key, whatever it is called.

use crate::base::{Code, Data, Diagnostic, Entry, Value};
use crate::format::{Builder, Scope};
use crate::model::Node;

/// Locales that are more often keys.
const WORDS: [&str; 7] = ["id", "no", "to", "as", "or", "is", "my"];

/// A locale's string in a table that is a group. What else it is depends on the other files.
#[derive(Clone)]
struct Waiting {
    entry: Entry,
    scope: Scope,
    /// Whether it is a translation already, as its own table has the default locale.
    is_read: bool,
}

pub fn has_only_known_locales(builder: &mut Builder<'_>, table: &Value) -> bool {
    table.entries().len() > 1 && table.entries().iter().all(|entry| builder.is_known_locale(&entry.key))
}

fn is_source(builder: &mut Builder<'_>, entry: &Entry) -> bool {
    builder.tag(&entry.key).is_some_and(|tag| builder.locales.source.is_named_by(&tag))
}

/// Whether the tables in a table of locales are keys. `en: { open: Open }` is of no use to rust-i18n, and is one
/// locale's side of a group, as in any dictionary.
fn has_keys(builder: &mut Builder<'_>, table: &Value, node: &Node) -> bool {
    let mut strings = Vec::new();
    table.any(&mut |table| {
        strings.extend(table.entries().iter().filter(|entry| entry.value.as_str().is_some()));
        false
    });
    strings.iter().any(|entry| is_source(builder, entry))
        || table.entries().iter().any(|entry| node.get(&entry.key).is_some_and(Node::is_in_source))
        || (strings.iter().all(|entry| builder.is_known_locale(&entry.key))
            && strings.iter().any(|entry| !WORDS.contains(&entry.key.as_str())))
}

pub fn read(builder: &mut Builder<'_>, table: &Value, scope: &Scope, node: &mut Node) {
    let entries = table.entries();
    for entry in entries.iter().filter(|it| matches!(it.value.data, Data::List(_) | Data::Number(_) | Data::Bool(_))) {
        if entry.key != "_version" {
            let advice = Diagnostic::difference("types", "this is read, though rust-i18n reads only text in version 2");
            builder.fault(scope, advice.at(entry.value.span).fix("write it as text, if the two must show the same"));
        }
    }
    let only_locales = has_only_known_locales(builder, table)
        || (entries.iter().all(|entry| builder.tag(&entry.key).is_some())
            && entries.iter().any(|entry| is_source(builder, entry)));
    if only_locales {
        let is_table = |entry: &&Entry| entry.value.is_map() && entry.value.get("nodeType").is_none();
        let (mut keys, mut sides): (Vec<_>, Vec<_>) = entries.iter().partition(is_table);
        if let Some(first) = keys.first().filter(|_| !has_keys(builder, table, node)) {
            let problem = format!("`{}` is read as a locale, though rust-i18n takes every table for a key", first.key);
            let advice = Diagnostic::advice(Code::DiffersFromLibrary, problem).at(first.span);
            builder.fault(scope, advice.fix("put the locales innermost, with the default locale among them"));
            (keys, sides) = (Vec::new(), entries.iter().collect());
        }
        builder.sides(&sides, scope, node);
        for key in keys {
            if builder.admit(key, entries, scope, node) {
                builder.entry(key, scope, node);
            }
        }
        return;
    }
    let (sides, others): (Vec<_>, Vec<_>) =
        entries.iter().filter(|entry| entry.value.as_str().is_some()).partition(|it| builder.tag(&it.key).is_some());
    let has_source = sides.iter().any(|entry| is_source(builder, entry));
    if has_source {
        node.group_has_name |= node.source().is_none();
        builder.sides(&sides, scope, node);
        for entry in others.into_iter().filter(|entry| !entry.key.starts_with('@')) {
            let problem = format!("`{}` is not a locale, so it is a key and not a translation", entry.key);
            let fix = "write a tag such as `fr`, `pt-BR` or `en-x-pirate`";
            builder.fault(scope, Diagnostic::warning(Code::InvalidLocale, problem).at(entry.span).fix(fix));
        }
    }
    node.is_group |= scope.is_source;
    for entry in entries {
        if entry.value.as_str().is_some() && builder.is_known_locale(&entry.key) {
            let string = Waiting { entry: entry.clone(), scope: scope.clone(), is_read: has_source };
            node.memo.update(|waiting: &mut Vec<Waiting>| waiting.push(string));
        } else if builder.admit(entry, entries, scope, node) {
            builder.entry(entry, scope, node);
        }
    }
}

/// Reads the strings that were waiting for the other files.
pub fn finish(builder: &mut Builder<'_>, node: &mut Node) {
    for Waiting { entry, scope, is_read } in node.memo.get::<Vec<Waiting>>().cloned().unwrap_or_default() {
        // A release gave each of them an accessor, which it keeps unless a real key has that name.
        if node
            .get(&entry.key)
            .is_none_or(|child| child.variants.is_empty() && child.memo.get::<Vec<Waiting>>().is_none())
            && builder.admit(&entry, &[], &scope, node)
        {
            builder.entry(&entry, &scope, node);
        }
        let Some(tag) = builder.tag(&entry.key).filter(|_| !is_read) else { continue };
        if node.source().is_none() {
            let problem =
                format!("`{}` lacks the default locale, so `{}` is a key and not a translation", node.key, entry.key);
            let advice = Diagnostic::advice(Code::MissingSource, problem).at(entry.span);
            builder.fault(&scope, advice.fix("add the default locale's text"));
        } else if let Some(own) = builder.in_locale(&Scope { tables: false, ..scope }, &tag) {
            builder.value(&entry.value, &own, node);
        }
    }
}

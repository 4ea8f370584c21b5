//! What slang reads from the keys of a group besides their messages: `@@types`, and modifiers.

use super::{files, grammar};
use crate::base::{Code, Data, Diagnostic, Entry, Value};
use crate::format::{Builder, Scope};
use crate::message::{Key, NamedType, ParseContext};
use crate::model::{Modifiers, Node};

pub fn group(builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
    let is_shared =
        entries.first().is_some_and(|first| files::is_shared(&builder.session.sources.get(first.span.source).name));
    for entry in entries {
        if entry.key == "@@types" {
            types(builder, &entry.value, scope);
        } else if builder.admit(entry, entries, scope, node) && !(is_shared && is_overridden(entry, scope, node)) {
            if let Some(advice) = scope.is_source.then(|| advice(entry)).flatten() {
                builder.fault(scope, advice.at(entry.span));
            }
            builder.entry(entry, scope, node);
        }
    }
}

/// A locale's own file is meant to replace strings of one that it shares with others.
fn is_overridden(entry: &Entry, scope: &Scope, node: &Node) -> bool {
    let has_text = |child: &Node| child.variants.iter().any(|variant| variant.locale == scope.locale);
    let own = Modifiers::split(&entry.key).0;
    let child = crate::model::segments(own).try_fold(node, Node::get);
    !entry.value.is_map()
        && child.is_some_and(|child| has_text(child) || child.lengths.iter().any(|it| it.locale == scope.locale))
}

fn types(builder: &mut Builder<'_>, table: &Value, scope: &Scope) {
    for Entry { key, span, value } in table.entries() {
        let context = ParseContext { formatters: &builder.session.options.formatters, ..ParseContext::default() };
        match value.as_str().map(str::trim).filter(|definition| grammar::is_format(definition, &context)) {
            Some(definition) => {
                let named = NamedType { language: scope.locale, name: key.clone(), definition: definition.to_owned() };
                builder.session.types.push(named);
            }
            None => {
                let problem = format!("the type `{key}` is no format of numbers or dates, so it has no effect");
                let fix = "write one such as `decimalPattern` or `DateFormat('dd/MM')`";
                builder.fault(scope, Diagnostic::advice(Code::IgnoredOption, problem).at(*span).fix(fix));
            }
        }
    }
}

/// Where a key does less than it says, or is not what it is to slang.
fn advice(Entry { key, value, .. }: &Entry) -> Option<Diagnostic> {
    let differs = |problem: &str, fix: &str| Some(Diagnostic::advice(Code::DiffersFromLibrary, problem).fix(fix));
    let (name, modifiers) = Modifiers::split(key);
    let forms = || value.entries().iter().filter(|entry| !entry.key.starts_with('@'));
    let is_form =
        |entry: &Entry| !entry.value.is_map() && entry.key.split(',').all(|it| Key::category(it.trim()).is_some());
    let is_plural = value.is_map() && forms().next().is_some() && forms().all(is_form);
    if is_plural
        && !modifiers.as_ref().is_some_and(|it| it.map || it.select.is_some())
        && (value.get("other").is_none() || forms().any(|entry| entry.key.contains(',')))
    {
        let fix = "add `(plural)` and an `other` form to make it one, or `(map)` to keep the group";
        return differs("this table is a group, though slang takes it for a plural", fix);
    }
    let Some(modifiers) = modifiers else {
        let word = name.strip_suffix(')')?.split_once('(')?.0;
        let is_word = !word.is_empty() && word.chars().all(|c| c.is_ascii_alphanumeric() || matches!(c, '_' | '-'));
        let problem = "these brackets hold no known modifier and are part of the key, though slang drops them";
        return differs(problem, "correct the modifier, or remove it").filter(|_| is_word);
    };
    let (is_container, selects) = (matches!(value.data, Data::Map(_) | Data::List(_)), modifiers.select.is_some());
    let is_select = value.is_map() && (selects || (is_plural && !modifiers.map));
    let (word, needed) = match modifiers {
        _ if selects && !value.is_map() => ("plural`, `cardinal`, `ordinal` or `context", "a table of cases"),
        Modifiers { param: Some(_), .. } if !is_select => ("param", "a plural or a context"),
        Modifiers { rich: true, .. } if is_container && !is_select => ("rich", "a string, a plural or a context"),
        Modifiers { map: true, .. } if !value.is_map() => ("map", "a table"),
        _ => return None,
    };
    let problem = format!("the modifier `{word}` has no effect here");
    Some(Diagnostic::advice(Code::IgnoredOption, problem).fix(format!("remove it, or put it on the key of {needed}")))
}

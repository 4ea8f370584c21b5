//! The files of the `rust-i18n` crate: `%{name}`, in one file for each locale or, in version 2, one for all.

mod fallback;
mod grammar;
mod tables;

use super::builder::Selection;
use super::shared::{braces, nearby};
use super::{Builder, Facts, Format, Sample, Scope, Setting, Sign, stem};
use crate::base::{Code, Data, Diagnostic, Entry, Value};
use crate::locale::{Tag, cldr};
use crate::model::{Dialect, Node};

pub struct RustI18n;

/// How the keys below the root of a file with `_version: 2` are read.
struct Version2;

/// Noted on the builder once content of this format has been read.
#[derive(Clone, Default)]
struct Used;

fn is_version_2(value: &Value) -> bool {
    value.get("_version").and_then(Value::as_scalar) == Some("2")
}

fn is_content(path: &str) -> bool {
    [".yml", ".yaml", ".json", ".toml"].iter().any(|extension| path.ends_with(extension))
        && !path.ends_with("Cargo.toml")
}

fn locale_of(path: &str) -> Option<Tag> {
    stem(path).rsplit('.').next().and_then(Tag::parse).filter(cldr::is_known)
}

/// A name that starts with a dot and has no locale is some tool's configuration.
fn is_hidden_content(name: &str) -> bool {
    is_content(name) && (name.starts_with('_') || name.starts_with('.') && locale_of(name).is_some())
}

impl Format for RustI18n {
    fn name(&self) -> &'static str {
        "rust-i18n"
    }

    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(grammar::Strings)
    }

    /// A catalogue's locale is what follows the last dot of its name, whatever precedes that and wherever it lies.
    fn recognise(&self, path: &str, value: Option<&Value>, facts: &mut Facts) {
        let Some(value) = value else { return };
        if is_version_2(value) {
            facts.is_root = true;
        } else if is_content(path) {
            facts.locale_for = locale_of(path).map(|tag| (self.name(), tag));
        }
    }

    fn sign(&self, sample: Sample<'_>) -> Option<Sign> {
        let is_own = match sample {
            Sample::Entry(entry) => self.reserves(&entry.key),
            Sample::Text(text) => braces(text).any(|brace| brace.before.ends_with('%') && brace.holds_name()),
            Sample::Path(_) => false,
        };
        is_own.then_some(Sign::Sure)
    }

    /// All of a locale's files are joined.
    fn has_namespaces(&self) -> bool {
        false
    }

    fn reserves(&self, key: &str) -> bool {
        key == "_version"
    }

    /// The default locale's text is often in the `t!` call, so a table of translations need not have it.
    fn table(&self, builder: &mut Builder<'_>, table: &Value, scope: &Scope, node: &mut Node) -> bool {
        if builder.memo.get::<Used>().is_none() {
            builder.memo.update(|_: &mut Used| {});
        }
        if builder.select_table(table, Selection::BY_MODIFIERS, scope, node) {
            return true;
        }
        if !scope.tables || node.modifiers.map {
            return false;
        }
        if is_version_2(table) {
            builder.group(table.entries(), &Scope { format: &Version2, ..scope.clone() }, node);
            return true;
        }
        let is_translation = tables::has_only_known_locales(builder, table);
        if is_translation {
            builder.translation(table, scope, node);
        }
        is_translation
    }

    fn group(&self, builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
        for entry in entries {
            if builder.admit(entry, entries, scope, node) {
                if is_silently_missing(builder, &entry.value, scope) {
                    let problem = "this counts as missing, though rust-i18n shows it as empty text";
                    let advice = Diagnostic::advice(Code::DiffersFromLibrary, problem).at(entry.span);
                    builder.fault(scope, advice.fix("write the text, or write `\"\"` and set `empty = \"keep\"`"));
                }
                check_type(builder, &entry.value, scope);
                builder.entry(entry, scope, node);
            }
        }
    }

    fn finish(&self, builder: &mut Builder<'_>, root: &mut Node) {
        if builder.memo.get::<Used>().is_some() {
            root.for_each(&mut |node| tables::finish(builder, node));
            fallback::check(builder, root);
            for path in nearby::unread(builder.session, is_content, is_hidden_content) {
                let problem = format!("`{path}` is skipped for how its name starts, though rust-i18n reads it");
                let fix = "rename it, or name it in a pattern of its own";
                builder.session.report(Diagnostic::advice(Code::SkippedFile, problem).fix(fix));
            }
        }
    }
}

/// Advises on a value that keeps its type here, if the text that rust-i18n makes of it is another.
fn check_type(builder: &mut Builder<'_>, value: &Value, scope: &Scope) {
    let problem = match &value.data {
        Data::List(_) => "this is a list, though rust-i18n shows a list as empty text".to_owned(),
        Data::Number(digits) if digits.parse::<i128>().is_err() => match digits.parse::<f64>() {
            Ok(number) if number.fract() == 0.0 => format!("this shows as {number}, and as {number:?} in rust-i18n"),
            _ => return,
        },
        _ => return,
    };
    let fix = "write it as text, if the two must show the same";
    builder.fault(
        scope,
        Diagnostic::difference(if value.as_scalar().is_some() { "whole floats" } else { "lists" }, problem)
            .at(value.span)
            .fix(fix),
    );
}

/// Whether a catalogue's blank value is passed over with no report of a missing translation, as it is in the source
/// and in a locale that may have a parent.
fn is_silently_missing(builder: &Builder<'_>, value: &Value, scope: &Scope) -> bool {
    let has_parent = || scope.locale.is_some_and(|id| builder.locales[id].tag.as_str().contains('-'));
    match &value.data {
        Data::Null => scope.locale.is_some() && (scope.is_source || has_parent()),
        Data::Text(text) => text.is_empty() && !scope.keep_empty && !scope.is_source && has_parent(),
        _ => false,
    }
}

impl Format for Version2 {
    fn name(&self) -> &'static str {
        RustI18n.name()
    }

    fn dialect(&self, setting: &Setting<'_>) -> Dialect {
        RustI18n.dialect(setting)
    }

    fn reserves(&self, key: &str) -> bool {
        RustI18n.reserves(key)
    }

    fn table(&self, builder: &mut Builder<'_>, table: &Value, scope: &Scope, node: &mut Node) -> bool {
        if builder.select_table(table, Selection::BY_MODIFIERS, scope, node) {
            return true;
        }
        let may_translate = scope.tables && !node.modifiers.map;
        if may_translate {
            tables::read(builder, table, scope, node);
        }
        may_translate
    }
}

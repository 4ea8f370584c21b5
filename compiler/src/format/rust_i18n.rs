//! The files of the `rust-i18n` crate: `%{name}`, in one file for each locale or, in version 2, one for all.

use super::builder::Selection;
use super::shared::braces;
use super::{Builder, Facts, Format, Sample, Scope, Setting, Sign};
use crate::base::Value;
use crate::message::Insertion;
use crate::model::{Dialect, Node};

pub struct RustI18n;

impl Format for RustI18n {
    fn name(&self) -> &'static str {
        "rust-i18n"
    }

    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(Insertion { open: "%{", close: "}", ..Insertion::DOUBLE_BRACES })
    }

    fn recognise(&self, _: &str, value: Option<&Value>, facts: &mut Facts) {
        facts.is_root |= value.and_then(|value| value.get("_version")).and_then(Value::as_scalar) == Some("2");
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
        if builder.select_table(table, Selection::BY_MODIFIERS, scope, node) {
            return true;
        }
        let is_translation = scope.tables
            && !node.modifiers.map
            && table.entries().len() > 1
            && table.entries().iter().all(|entry| builder.is_known_locale(&entry.key));
        if is_translation {
            builder.translation(table, scope, node);
        }
        is_translation
    }
}

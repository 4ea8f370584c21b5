//! Tables that are one message: slang's plurals and contexts, and gettext's entries.

use dictum_runtime::__private::Category;

use super::{Builder, Scope, select};
use crate::base::{Result, Value, unknown_key};
use crate::format::{Dialect, Format};
use crate::locale::DEFAULT;
use crate::message::{CATEGORY_NAMES, Key, Mode, Unmatched};
use crate::model::{Expr, Node};

impl Builder<'_> {
    /// Reads a table as a select, if it is one.
    pub(super) fn select_map(&mut self, value: &Value, scope: &Scope, node: &mut Node) -> bool {
        if scope.format == Format::Po && value.get("msgid").is_some() {
            self.gettext_entry(value, scope, node);
            return true;
        }
        let entries = || value.entries().iter().filter(|entry| !entry.key.starts_with('@'));
        let is_plural = || {
            entries().next().is_some()
                && entries().all(|entry| Key::category(&entry.key).is_some() && !entry.value.is_map())
        };
        // A translation need not repeat the modifiers, and may lack `other`.
        let inherited = match node.source().map(|source| &source.expr) {
            Some(Expr::Select(select)) if scope.format == Format::Slang && !scope.is_source => Some(select.mode),
            _ => None,
        };
        let detected = || {
            let is_candidate = node.modifiers.param.is_some()
                || (scope.format == Format::Slang && scope.is_source && !node.modifiers.map);
            (is_candidate && is_plural() && value.get("other").is_some()).then_some(Mode::Cardinal)
        };
        let Some(mode) = node.modifiers.select.or(inherited).or_else(detected) else { return false };
        if scope.tables && value.entries().iter().any(|entry| entry.key == self.locales[DEFAULT].tag.as_str()) {
            return false;
        }
        let result = self.cases(value, mode, scope, node);
        self.check(scope, result);
        true
    }

    fn cases(&mut self, value: &Value, mode: Mode, scope: &Scope, node: &mut Node) -> Result<()> {
        let mut scope = scope.clone();
        if let Dialect::Slang { rich, .. } = &mut scope.dialect {
            *rich |= node.modifiers.rich;
        }
        let mut cases = Vec::new();
        for entry in value.entries().iter().filter(|entry| !entry.key.starts_with('@')) {
            let case = self.detached(&entry.value, &scope);
            for name in entry.key.split(',').map(str::trim) {
                let key = match Key::category(name) {
                    _ if mode == Mode::Text => Key::Word(name.to_owned()),
                    Some(key) => key,
                    None => return unknown_key("plural category", entry, &CATEGORY_NAMES.map(|(name, _)| name)),
                };
                // slang takes `zero` for 0 in every language.
                if key == Key::Category(Category::Zero) && mode == Mode::Cardinal {
                    cases.push((Key::exact(0), case.clone()));
                }
                cases.push((key, case.clone()));
            }
        }
        let usual = match mode {
            Mode::Text => "context",
            _ if scope.format == Format::Slang => "n",
            _ => "count",
        };
        node.merge(select(
            node.modifiers.param.as_deref().unwrap_or(usual),
            mode,
            if mode == Mode::Text { Unmatched::LastCase } else { Unmatched::Nothing },
            value.span,
            cases,
        ));
        Ok(())
    }

    /// `{msgid, msgstr: […]}`, where the number of strings tells their categories.
    fn gettext_entry(&mut self, value: &Value, scope: &Scope, node: &mut Node) {
        let Some(written) = value.get("msgstr").or(value.get("msgid")) else { return };
        let names: &[&str] = match written.items() {
            [] => return self.value(written, scope, node),
            [only] => return self.value(only, scope, node),
            [_, _] => &["one", "other"],
            [_, _, _] => &["one", "few", "other"],
            [_, _, _, _] => &["one", "few", "many", "other"],
            [_, _, _, _, _] => &["one", "two", "few", "many", "other"],
            _ => &["zero", "one", "two", "few", "many", "other"],
        };
        let cases = names
            .iter()
            .filter_map(|name| Key::category(name))
            .zip(written.items())
            .map(|(key, form)| (key, self.detached(form, scope)))
            .collect();
        node.merge(select("count", Mode::Cardinal, Unmatched::Nothing, written.span, cases));
    }
}

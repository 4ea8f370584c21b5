//! Tables that are one message, whose keys are the cases of a plural or a select.

use dictum_runtime::__private::Category;

use super::{Builder, Scope};
use crate::base::{Result, Span, Value, unknown_key};
use crate::locale::DEFAULT;
use crate::message::{CATEGORY_NAMES, Key, Mode, Unmatched};
use crate::model::{Branches, Expr, Node};

/// What a format knows of a table that may be a select.
#[derive(Clone, Copy)]
pub struct Selection {
    /// How it selects, unless a modifier says otherwise.
    pub implied: Option<Mode>,
    /// The argument of a plural, unless a modifier names another.
    pub count: &'static str,
}

impl Selection {
    /// Only its key's modifiers make a table a select.
    pub const BY_MODIFIERS: Self = Self { implied: None, count: "count" };
}

/// Whether a table has only plural categories, with `other` among them.
pub fn is_plural_table(table: &Value) -> bool {
    let mut entries = table.entries().iter().filter(|entry| !entry.key.starts_with('@'));
    entries.all(|entry| Key::category(&entry.key).is_some() && !entry.value.is_map()) && table.get("other").is_some()
}

/// A tree whose every leaf selects among the same leaf of the cases.
pub fn select(argument: &str, mode: Mode, unmatched: Unmatched, span: Span, cases: Vec<(Key, Node)>) -> Node {
    let join = |exprs: Vec<Expr>| {
        let cases = cases.iter().map(|(key, _)| key.clone()).zip(exprs).collect();
        Expr::Select(Box::new(Branches {
            argument: argument.to_owned(),
            mode,
            options: Vec::new(),
            cases,
            unmatched,
            is_lenient: false,
            span,
        }))
    };
    Node::combine(&cases.iter().map(|(_, node)| Some(node)).collect::<Vec<_>>(), span, &join)
}

impl Builder<'_> {
    /// Reads a table as a select, if it is one.
    pub fn select_table(&mut self, value: &Value, selection: Selection, scope: &Scope, node: &mut Node) -> bool {
        let by_param = || (node.modifiers.param.is_some() && is_plural_table(value)).then_some(Mode::Cardinal);
        let Some(mode) = node.modifiers.select.or(selection.implied).or_else(by_param) else { return false };
        if scope.tables && value.entries().iter().any(|entry| entry.key == self.locales[DEFAULT].tag.as_str()) {
            return false;
        }
        let usual = if mode == Mode::Text { "context" } else { selection.count };
        let result = self.cases(value, mode, usual, scope, node);
        self.check(scope, result);
        true
    }

    /// `usual` is the argument, unless a modifier names another.
    fn cases(&mut self, value: &Value, mode: Mode, usual: &str, scope: &Scope, node: &mut Node) -> Result<()> {
        let mut scope = scope.clone();
        if node.modifiers.rich {
            scope.dialect = scope.dialect.rich();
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
                // `zero` also stands for 0 itself, in every language.
                if key == Key::Category(Category::Zero) && mode == Mode::Cardinal {
                    cases.push((Key::exact(0), case.clone()));
                }
                cases.push((key, case.clone()));
            }
        }

        node.merge(select(
            node.modifiers.param.as_deref().unwrap_or(usual),
            mode,
            if mode == Mode::Text { Unmatched::LastCase } else { Unmatched::Nothing },
            value.span,
            cases,
        ));
        Ok(())
    }
}

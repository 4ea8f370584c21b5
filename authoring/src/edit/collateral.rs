//! Compares all that every locale has written for every key, before and after a change.
//!
//! Fallback and references are worked out from that alone. So if only the edited entries differ, every other message
//! resolves as it did, or follows an edited one as it should.

use std::collections::HashMap;

use dictum_compiler::base::names;
use dictum_compiler::model::{Expr, Node};
use dictum_compiler::resolve::Compilation;

use crate::Tag;

/// What each locale has for each key. `None` stands for content that is for every locale.
pub type Written<'a> = HashMap<(String, Option<&'a Tag>), &'a Expr>;

pub fn written(compiled: &Compilation) -> Written<'_> {
    fn visit<'a>(compiled: &'a Compilation, node: &'a Node, key: &str, all: &mut Written<'a>) {
        for variant in &node.variants {
            all.insert((key.to_owned(), variant.locale.map(|id| &compiled.catalog.locales[id].tag)), &variant.expr);
        }
        node.children
            .iter()
            .chain(&node.items)
            .for_each(|inner| visit(compiled, inner, &names::join(key, &inner.key), all));
    }
    let mut all = Written::new();
    visit(compiled, &compiled.tree, "", &mut all);
    all
}

pub fn is_same(a: &Expr, b: &Expr) -> bool {
    match (a, b) {
        (Expr::Text(a), Expr::Text(b)) => a.text == b.text && a.markup == b.markup,
        (Expr::Select(a), Expr::Select(b)) => {
            a.cases.len() == b.cases.len()
                && a.cases.iter().all(|(key, case)| b.case(key).is_some_and(|other| is_same(case, other)))
        }
        (Expr::Match(a), Expr::Match(b)) => {
            a.bodies.len() == b.bodies.len() && a.bodies.iter().zip(&b.bodies).all(|(a, b)| is_same(a, b))
        }
        (Expr::Composite(a, _), Expr::Composite(b, _)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_same(a, b))
        }
        (Expr::Document(_, a), Expr::Document(_, b)) | (Expr::StandIn(_, a), Expr::StandIn(_, b)) => is_same(a, b),
        _ => std::mem::discriminant(a) == std::mem::discriminant(b),
    }
}

/// Each key and locale that differs, in order, with what it has afterwards.
pub fn differences<'a>(before: &Written<'a>, after: &Written<'a>) -> Vec<(String, Option<&'a Tag>, Option<&'a Expr>)> {
    let gone = before.keys().filter(|id| !after.contains_key(*id)).map(|id| (id, None));
    let changed = after
        .iter()
        .filter(|(id, new)| before.get(*id).is_none_or(|old| !is_same(old, new)))
        .map(|(id, new)| (id, Some(*new)));
    let mut all: Vec<_> = gone.chain(changed).map(|((key, locale), new)| (key.clone(), *locale, new)).collect();
    all.sort_by(|a, b| (&a.0, a.1).cmp(&(&b.0, b.1)));
    all
}

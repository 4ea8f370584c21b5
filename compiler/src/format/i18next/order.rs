//! Puts a message that has forms where its first form is written. It is made before its table is read, or after.

use std::collections::{HashMap, HashSet};
use std::mem;

use super::keys::Contexts;
use super::notes::lookup;
use super::outline;
use crate::base::{Entry, sort};
use crate::model::{Expr, Modifiers, Node, Target, segments};

/// Orders the keys under `node` as one table of the source has them.
pub fn restore(entries: &[Entry], contexts: &Contexts, node: &mut Node) {
    let mut keys = Vec::with_capacity(entries.len());
    for entry in entries {
        let key = Modifiers::split(&entry.key).0;
        if key.contains('_') {
            let adopted = || contexts.plural(key).filter(|it| lookup(node, &it.head()).is_some_and(Node::is_added));
            if let Some(split) = outline::claim(key, contexts, node).or_else(adopted) {
                // An ordinal also answers to its base, unless that is a message of its own.
                let base = lookup(node, split.base).and_then(Node::source);
                let is_alias = base.is_some_and(|base| matches!(base.expr, Expr::Reference(Target::Sibling(_), _)));
                keys.extend(is_alias.then(|| split.base.to_owned()));
                keys.push(split.head());
            }
        }
        keys.push(key.to_owned());
    }
    let paths: Vec<Vec<_>> = keys.iter().map(|key| segments(key).collect()).collect();
    arrange(node, paths.iter().map(Vec::as_slice));
}

fn arrange<'k>(node: &mut Node, paths: impl IntoIterator<Item = &'k [&'k str]>) {
    let (mut order, mut seen, mut deeper) = (Vec::new(), HashSet::new(), HashMap::<_, Vec<_>>::new());
    for (key, rest) in paths.into_iter().filter_map(<[_]>::split_first) {
        let Some(index) = node.position(key) else { continue };
        order.extend(seen.insert(index).then_some(index));
        if !rest.is_empty() {
            deeper.entry(index).or_default().push(rest);
        }
    }
    deeper.into_iter().for_each(|(index, paths)| arrange(&mut node.children[index], paths));
    // They only trade places with each other, so the keys of other tables stay where they are.
    let vacant = Node::new("", node.span);
    let moved: Vec<_> = order.iter().map(|index| mem::replace(&mut node.children[*index], vacant.clone())).collect();
    sort::distinct(order).into_iter().zip(moved).for_each(|(index, child)| node.children[index] = child);
    node.reindex();
}

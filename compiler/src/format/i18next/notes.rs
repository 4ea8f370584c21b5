//! What is kept on a key while its forms are read, table by table and locale by locale.

use super::keys::Form;
use super::outline::Family;
use crate::message::Language;
use crate::model::{Expr, Node, segments};

#[derive(Clone, Default)]
pub struct Notes {
    pub family: Option<Family>,
    /// Some locale has forms of this key.
    pub is_joined: bool,
    /// It is the message that the ordinal forms of a shorter key make.
    pub is_ordinal: bool,
    /// Whether any key under this group is joined. Most groups have none, and are read more quickly.
    pub has_joined: bool,
    /// Each locale's strings under this key and a suffix.
    pub forms: Vec<(Language, Vec<(Form, Expr)>)>,
}

pub fn notes(node: &Node) -> Option<&Notes> {
    node.memo.get()
}

pub fn is_joined(node: &Node) -> bool {
    notes(node).is_some_and(|notes| notes.is_joined)
}

pub fn has_joined(node: &Node) -> bool {
    notes(node).is_some_and(|notes| notes.has_joined)
}

pub fn is_ordinal(node: &Node) -> bool {
    notes(node).is_some_and(|notes| notes.is_ordinal)
}

pub fn lookup<'a>(node: &'a Node, key: &str) -> Option<&'a Node> {
    segments(key).try_fold(node, Node::get)
}

/// The group that holds what a key names, and its key there.
pub fn parent<'a, 'k>(node: &'a mut Node, key: &'k str) -> Option<(&'a mut Node, &'k str)> {
    let mut steps: Vec<_> = segments(key).collect();
    let last = steps.pop()?;
    Some((steps.into_iter().try_fold(node, Node::get_mut)?, last))
}

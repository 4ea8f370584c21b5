//! Content as data, for lists and for `lookup`. Nothing else refers to it, so other programs do not link it.

use core::cmp::Ordering;

use super::{Lookup, Template};
use crate::render::Context;
use crate::wire::packed;

/// A group or a list.
#[derive(Clone, Copy)]
pub struct Node {
    /// For a group, packed keys: those of the messages in order, then those of the children in order.
    pub keys: &'static str,
    /// For a list, its length as a message.
    pub length: &'static str,
    /// The packed messages. One that an item lacks is empty.
    pub messages: &'static [&'static str],
    /// The groups and lists. One that an item lacks is [`Node::ABSENT`].
    pub children: &'static [Node],
}

impl Node {
    /// An optional group or list that is not there.
    pub const ABSENT: Self = Self { keys: "", length: "", messages: &[], children: &[] };

    /// Finds `key` among `count` keys that start at slot `first`.
    fn position(&self, key: &str, first: usize, count: usize) -> Option<usize> {
        let (mut low, mut high) = (0, count);
        while low < high {
            let middle = low + (high - low) / 2;
            match packed::text(self.keys, first + middle).cmp(key) {
                Ordering::Less => low = middle + 1,
                Ordering::Equal => return Some(middle),
                Ordering::Greater => high = middle,
            }
        }
        None
    }
}

/// A node, for one reader.
#[derive(Clone, Copy)]
pub struct Cursor {
    /// The node.
    pub node: &'static Node,
    /// The reader.
    pub context: &'static Context<'static>,
}

impl core::fmt::Debug for Cursor {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str(self.context.reader.tag)
    }
}

#[expect(clippy::indexing_slicing, reason = "`get` is not const")]
impl Cursor {
    /// The message at an index.
    pub const fn template(self, index: usize) -> Template {
        let message = if index < self.node.messages.len() { self.node.messages[index] } else { "" };
        Template { message, context: self.context }
    }

    /// The group or list at an index.
    pub const fn child(self, index: usize) -> Self {
        let node = if index < self.node.children.len() { &self.node.children[index] } else { &Node::ABSENT };
        Self { node, context: self.context }
    }

    /// Whether the group or list is there.
    pub const fn exists(self) -> bool {
        !self.node.keys.is_empty() || !self.node.length.is_empty()
    }

    pub(crate) fn len(self) -> usize {
        let length = self.context.entry(self.node.length).and_then(|length| length.parse().ok());
        length.unwrap_or(0).min(self.node.messages.len().max(self.node.children.len()))
    }

    /// Finds a message by its key. A key may have dots of its own, so each dot is tried as the end of a group's.
    pub fn lookup<'a>(self, key: &str) -> Option<Lookup<'a>> {
        let (messages, children) = (self.node.messages.len(), self.node.children.len());
        let position = |key: &str, first, count| match self.node.length {
            "" => self.node.position(key, first, count),
            _ => list_index(key).filter(|index| *index < self.len().min(count)),
        };
        let message = position(key, 0, messages).map(|index| self.template(index));
        if let Some(template) = message.filter(|template| self.context.entry(template.message).is_some()) {
            return Some(template.untyped());
        }
        key.match_indices('.')
            .find_map(|(dot, _)| self.child(position(key.get(..dot)?, messages, children)?).lookup(key.get(dot + 1..)?))
    }
}

pub(crate) fn list_index(key: &str) -> Option<usize> {
    key.parse().ok().filter(|_| key == "0" || !key.starts_with(['0', '+']))
}

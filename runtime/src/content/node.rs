//! Content as data, for lists, `lookup` and `entries`. Nothing else refers to it, so other programs do not link it.

use core::cmp::Ordering;
use core::fmt::Display;

use super::{KeyPath, Lookup, Template, Visitor};
use crate::locale::AnyLocale;
use crate::render::Context;
use crate::wire::{Decoder, packed};

/// A group or a list.
#[derive(Clone, Copy)]
pub struct Node {
    /// For a group, packed keys: those of the messages, of the children and of the texts, each sorted. A last entry
    /// has the slots of the keys in written order.
    pub keys: &'static str,
    /// For a list, its length as a message.
    pub length: &'static str,
    /// The packed messages. One that an item lacks is empty.
    pub messages: &'static [&'static str],
    /// The groups and lists. One that an item lacks is [`Node::ABSENT`].
    pub children: &'static [Node],
    /// The plain texts that are not among `messages`.
    pub texts: Texts,
}

/// Plain texts that are reached through their accessors. A constant for each would slow every build.
#[derive(Clone, Copy)]
pub struct Texts {
    /// How many there are.
    pub count: usize,
    /// Gives the one at an index.
    pub read: fn(usize, &Context<'_>) -> &'static str,
}

impl Texts {
    /// None.
    pub const NONE: Self = Self { count: 0, read: |_, _| "" };

    /// Calls one of the accessors of the group that `group` makes.
    pub fn call<L: AnyLocale, G>(
        group: fn(L) -> G,
        accessors: &[fn(G) -> &'static str],
        index: usize,
        context: &Context<'_>,
    ) -> &'static str {
        accessors.get(index).zip(L::ALL.get(context.locale)).map_or("", |(accessor, locale)| accessor(group(*locale)))
    }
}

impl Node {
    /// An optional group or list that is not there.
    pub const ABSENT: Self = Self { keys: "", length: "", messages: &[], children: &[], texts: Texts::NONE };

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
        let text = || Some(self.text(position(key, messages + children, self.node.texts.count)?));
        if let Some(message) = position(key, 0, messages).and_then(|index| self.message(index)).or_else(text) {
            return Some(message);
        }
        key.match_indices('.')
            .find_map(|(dot, _)| self.child(position(key.get(..dot)?, messages, children)?).lookup(key.get(dot + 1..)?))
    }

    /// Visits every message in written order. `own` is the key of this group or list.
    pub(super) fn visit(self, own: Option<&KeyPath<'_>>, visit: &mut Visitor<'_>) {
        let Node { keys, messages, children, texts, .. } = *self.node;
        let mut member = |key: &dyn Display, slot: usize| {
            let key = KeyPath { above: own, last: key };
            match slot.checked_sub(messages.len()) {
                None => self.message(slot).into_iter().for_each(|message| visit(&key, message)),
                Some(index) if index < children.len() => self.child(index).visit(Some(&key), visit),
                Some(index) => visit(&key, self.text(index - children.len())),
            }
        };
        if keys.is_empty() {
            return (0..self.len()).for_each(|index| member(&index, index));
        }
        let mut order = Decoder::new(packed::text(keys, messages.len() + children.len() + texts.count));
        while let Some(slot) = order.number() {
            member(&packed::text(keys, slot), slot);
        }
    }

    /// The message at an index, unless this item or this locale lacks it.
    fn message<'a>(self, index: usize) -> Option<Lookup<'a>> {
        let template = self.template(index);
        self.context.entry(template.message).map(|_| template.untyped())
    }

    fn text<'a>(self, index: usize) -> Lookup<'a> {
        Lookup::constant((self.node.texts.read)(index, self.context))
    }
}

pub(crate) fn list_index(key: &str) -> Option<usize> {
    key.parse().ok().filter(|_| key == "0" || !key.starts_with(['0', '+']))
}

//! The data behind the accessors: packed messages, and the tables that lists, `lookup` and `entries` read.

use super::{Emitter, Literal, literal, put};
use crate::base::sort;
use crate::binary::{Embedding, Encoder, encode};
use crate::model::{MessageId, Table};

/// The accessors of a group that hold their own text. Its table calls them.
pub struct Holders<'a> {
    /// The group's type.
    pub path: String,
    pub accessors: Vec<(MessageId, &'a str)>,
}

impl Emitter<'_> {
    /// One constant for each message. A constant that nothing uses is never linked.
    pub fn messages(&mut self) {
        self.pack();
        self.constants();
    }

    pub(super) fn pack(&mut self) {
        let encoder = Encoder { catalog: self.catalog, isolate: self.session.options.isolate, for_pack: false };
        let embedded = Embedding::new(self.session, self.catalog);
        let mut counts = vec![0; self.catalog.dictionaries.len()];
        self.packed = vec![None; self.catalog.messages.len()];
        for (id, message) in self.catalog.shipped() {
            let mut packed = encoder.message(message, embedded.serving(message.dictionary));
            if self.session.accept(encode::check_size(message, packed.len())).is_none() {
                packed.clear();
            } else if self.session.options.is_live() {
                encode::make_live(&mut packed, message.dictionary, counts[message.dictionary]);
                counts[message.dictionary] += 1;
            }
            self.packed[id] = Some(packed);
        }
    }

    /// The constants of the packed messages that no accessor has taken.
    pub(super) fn constants(&mut self) {
        for (id, packed) in std::mem::take(&mut self.packed).into_iter().enumerate() {
            if let Some(packed) = packed {
                put!(self.code, "pub const M{id}: &str = {};", Literal(&packed));
            }
        }
    }

    pub(super) fn tables(&mut self) {
        for (id, table) in self.catalog.tables.iter().enumerate() {
            let Holders { path, mut accessors } =
                self.holders.remove(&id).unwrap_or(Holders { path: String::new(), accessors: Vec::new() });
            sort::by_key(&mut accessors, |(message, _)| *message);
            let (mut slots, mut held, mut messages, mut calls) = (Vec::new(), Vec::new(), String::new(), String::new());
            for (index, message) in table.messages.iter().enumerate() {
                match *message {
                    Some(message) if let Ok(found) = accessors.binary_search_by_key(&message, |(id, _)| *id) => {
                        put!(calls, "{path}::{},", accessors[found].1);
                        held.push(index);
                        continue;
                    }
                    Some(message) => put!(messages, "M{message},"),
                    None => messages += "\"\",",
                }
                slots.push(index);
            }
            slots.extend((table.messages.len()..table.keys.len()).chain(held));
            let (keys, length) = match table.length {
                Some(length) => (String::new(), format!("M{length}")),
                None => (keys(table, &slots), literal("")),
            };
            let children: String = (table.children.iter())
                .map(|child| child.map_or_else(|| "rt::Node::ABSENT,".to_owned(), |id| format!("N{id},")))
                .collect();
            let texts = match accessors.len() {
                0 => "rt::Texts::NONE".to_owned(),
                count => format!(
                    "rt::Texts {{ count: {count}, read: |index, context| rt::Texts::call({path}, &[{calls}], index, context) }}"
                ),
            };
            put!(
                self.code,
                "const N{id}: rt::Node = rt::Node {{
                    keys: {}, length: {length}, messages: &[{messages}], children: &[{children}], texts: {texts} }};",
                Literal(&keys)
            );
        }
    }
}

/// The keys of a group's table, and their written order. `slots` has the index of the key that goes in each slot.
fn keys(table: &Table, slots: &[usize]) -> String {
    let (mut slot_of, mut order) = (vec![0; slots.len()], String::new());
    slots.iter().enumerate().for_each(|(slot, index)| slot_of[*index] = slot);
    table.order.iter().for_each(|index| encode::number(&mut order, slot_of[*index]));
    encode::texts(slots.iter().map(|index| table.keys[*index].as_str()).chain([order.as_str()]))
}

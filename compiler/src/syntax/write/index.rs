//! Paths into a file, and the values at them.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::ops::Range;

use serde_json::Value as Json;

use crate::base::{Entry, Value};
use crate::model::Modifiers;
use crate::syntax::FileType;

/// One step down, with what is needed to make the table or list that it is in.
#[derive(Clone, Debug)]
pub enum Step {
    Key(String),
    /// The key of what a typed node, a dictionary or the like holds.
    Payload {
        key: String,
        /// The entries that the table must have beside it, such as `nodeType`.
        header: Vec<(String, Json)>,
    },
    Item {
        index: usize,
        length: usize,
    },
}

impl Step {
    pub fn key(key: &str) -> Self {
        Self::Key(key.to_owned())
    }

    /// Its key and the entries that must stand beside that, unless it leads to an item.
    pub fn as_key(&self) -> Option<(&str, &[(String, Json)])> {
        match self {
            Self::Key(key) => Some((key, &[])),
            Self::Payload { key, header } => Some((key, header)),
            Self::Item { .. } => None,
        }
    }

    pub(super) fn name(&self) -> String {
        match self {
            Self::Key(key) | Self::Payload { key, .. } => Modifiers::split(key).0.to_owned(),
            Self::Item { index, .. } => index.to_string(),
        }
    }
}

/// The keys joined by dots, by which a flat key and a nested one are the same.
pub fn joined(path: &[Step]) -> String {
    path.iter().map(Step::name).collect::<Vec<_>>().join(".")
}

/// A value of a file, and how it is reached.
pub struct Spot<'a> {
    pub value: &'a Value,
    /// Unless it is an item or the root.
    pub entry: Option<&'a Entry>,
    /// Its keys, joined.
    pub path: String,
    parent: Option<usize>,
    /// The outermost spot on the way here that is written somewhere else: an alias, or an entry from a merge key.
    borrowed: Option<usize>,
}

/// Every value of a file by its joined path. Of two equal keys in a table, only the last counts.
pub struct Index<'a> {
    spots: Vec<Spot<'a>>,
    scalars: HashMap<String, usize>,
    /// Tables, lists and nulls, which may share a path with a scalar where keys are flat.
    others: HashMap<String, usize>,
    /// The position of each top-level key, by its lower case.
    folded: OnceCell<HashMap<String, usize>>,
}

/// For each entry or item, whether it is written inside its table or list. A key that is merged
/// in, or an item that is an alias, is written before its container or inside an earlier member.
pub(super) fn own_members(container: &Value) -> Vec<bool> {
    let entries = container.entries().iter().map(|entry| (entry.span.range(), entry.value.span.range()));
    let mut done = container.span.range().start;
    let is_own = |(head, value): (Range<usize>, Range<usize>)| {
        let is_own = head.start >= done;
        if is_own {
            done = head.end.max(value.end);
        }
        is_own
    };
    entries.chain(container.items().iter().map(|item| (item.span.range(), item.span.range()))).map(is_own).collect()
}

pub(super) fn is_alias(entry: &Entry) -> bool {
    entry.value.span.range().start < entry.span.range().start
}

impl<'a> Index<'a> {
    pub fn new(root: &'a Value, file_type: &FileType) -> Self {
        let spot = Spot { value: root, entry: None, path: String::new(), parent: None, borrowed: None };
        let mut index =
            Self { spots: vec![spot], scalars: HashMap::new(), others: HashMap::new(), folded: OnceCell::new() };
        index.add_members(0, file_type.writer.is_some_and(|writer| writer.has_aliases));
        index
    }

    fn add_members(&mut self, parent: usize, has_aliases: bool) {
        let container = self.spots[parent].value;
        let own = if has_aliases { own_members(container) } else { Vec::new() };
        let last: HashMap<_, _> = container.entries().iter().enumerate().map(|(at, entry)| (&entry.key, at)).collect();
        let entries = container.entries().iter().map(|entry| (Some(entry), &entry.value));
        for (at, (entry, value)) in entries.chain(container.items().iter().map(|item| (None, item))).enumerate() {
            if entry.is_some_and(|entry| last[&entry.key] != at) {
                continue;
            }
            let name = entry.map_or_else(|| at.to_string(), |entry| Modifiers::split(&entry.key).0.to_owned());
            let path = if parent == 0 { name } else { format!("{}.{name}", self.spots[parent].path) };
            let (id, is_borrowed) = (self.spots.len(), has_aliases && (!own[at] || entry.is_some_and(is_alias)));
            let borrowed = self.spots[parent].borrowed.or(is_borrowed.then_some(id));
            self.spots.push(Spot { value, entry, path: path.clone(), parent: Some(parent), borrowed });
            if value.as_scalar().is_some() {
                self.scalars.insert(path, id);
            } else {
                self.others.insert(path, id);
                self.add_members(id, has_aliases);
            }
        }
    }

    pub fn find(&self, path: &[Step]) -> Option<&Spot<'a>> {
        if path.is_empty() { self.spots.first() } else { self.exact(&joined(path)) }
    }

    /// The first top-level entry with this key in any case.
    pub fn entry_in_any_case(&self, key: &str) -> Option<&'a Entry> {
        let entries = self.spots[0].value.entries();
        let fold =
            || entries.iter().enumerate().rev().map(|(at, entry)| (entry.key.to_ascii_lowercase(), at)).collect();
        self.folded.get_or_init(fold).get(&key.to_ascii_lowercase()).map(|at| &entries[*at])
    }

    fn exact(&self, path: &str) -> Option<&Spot<'a>> {
        self.scalars.get(path).or_else(|| self.others.get(path)).map(|id| &self.spots[*id])
    }

    /// The deepest value on a joined path, and how many bytes of the path are left after it.
    pub(super) fn reach(&self, path: &str) -> (&Spot<'a>, usize) {
        let above = |(dot, _)| {
            Some((&self.spots[*self.others.get(&path[..dot])?], path.len() - dot - 1)).filter(|(_, left)| *left > 0)
        };
        let exact = self.exact(path).map(|spot| (spot, 0));
        exact.or_else(|| path.rmatch_indices('.').find_map(above)).unwrap_or((&self.spots[0], path.len()))
    }

    pub fn parent(&self, spot: &Spot<'a>) -> Option<&Spot<'a>> {
        spot.parent.map(|id| &self.spots[id])
    }

    /// The spot and those that hold it, innermost first.
    pub fn ancestors<'s>(&'s self, spot: &'s Spot<'a>) -> impl Iterator<Item = &'s Spot<'a>> {
        std::iter::successors(Some(spot), |spot| self.parent(spot))
    }

    /// The alias or merged entry that a spot lies in, if any.
    pub fn borrowed(&self, spot: &Spot<'a>) -> Option<&Spot<'a>> {
        spot.borrowed.map(|id| &self.spots[id])
    }

    /// In written order, from the root.
    pub fn spots(&self) -> &[Spot<'a>] {
        &self.spots
    }

    /// Each text, number and boolean, by its joined path.
    pub fn scalars(&self) -> impl Iterator<Item = (&str, &'a str)> {
        self.scalars.iter().filter_map(|(path, id)| Some((path.as_str(), self.spots[*id].value.as_scalar()?)))
    }
}

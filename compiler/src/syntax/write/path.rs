//! Paths into a file, and what has to be added for one to exist.

use serde_json::Value as Json;

use super::Change;
use crate::base::{Data, Value};
use crate::model::Modifiers;

/// One step down, with what is needed to make the table or list that it is in.
#[derive(Clone, Debug)]
pub enum Step {
    /// With the entries that the table must have beside it, such as `nodeType`.
    Key(String, Vec<(String, Json)>),
    /// With how many items the list has.
    Item(usize, usize),
}

impl Step {
    pub fn key(key: &str) -> Self {
        Self::Key(key.to_owned(), Vec::new())
    }

    fn name(&self) -> String {
        match self {
            Self::Key(key, _) => Modifiers::split(key).0.to_owned(),
            Self::Item(index, _) => index.to_string(),
        }
    }
}

/// The keys joined by dots, by which a flat key and a nested one are the same.
pub fn joined(path: &[Step]) -> String {
    path.iter().map(Step::name).collect::<Vec<_>>().join(".")
}

/// The deepest value that a file has on a path.
struct Reached<'a> {
    value: &'a Value,
    key: Option<std::ops::Range<usize>>,
    keys: Vec<String>,
    /// How many bytes of the joined path are left.
    left: usize,
}

fn reach<'a>(from: Reached<'a>, path: &str) -> Reached<'a> {
    let rest = &path[path.len() - from.left..];
    let entries = from
        .value
        .entries()
        .iter()
        .map(|entry| (Modifiers::split(&entry.key).0, entry.key.as_str(), Some(entry.span.range()), &entry.value));
    let first = rest.split('.').next().unwrap_or_default();
    let item = first
        .parse()
        .ok()
        .and_then(|index: usize| from.value.items().get(index))
        .map(|item| (first, first, None, item));
    let deeper = entries.chain(item).filter(|_| from.left > 0).filter_map(|(name, written, key, value)| {
        let after = rest.strip_prefix(name)?;
        // A message beside a flat key that starts with its name is not on the way to it.
        let left = if after.is_empty() {
            0
        } else {
            after.strip_prefix('.').filter(|after| !after.is_empty() && value.as_scalar().is_none())?.len()
        };
        Some(reach(Reached { value, key, keys: [&from.keys[..], &[written.to_owned()]].concat(), left }, path))
    });
    // The last of two equal keys is the one that counts, and text is what a path ends at.
    deeper.max_by_key(|reached| (usize::MAX - reached.left, reached.value.as_scalar().is_some())).unwrap_or(from)
}

fn reach_from<'a>(root: &'a Value, path: &str) -> Reached<'a> {
    reach(Reached { value: root, key: None, keys: Vec::new(), left: path.len() }, path)
}

pub fn find<'a>(root: &'a Value, path: &[Step]) -> Option<&'a Value> {
    Some(reach_from(root, &joined(path))).filter(|reached| reached.left == 0).map(|reached| reached.value)
}

/// The steps that make up the last `left` bytes of a joined path. The first may be the end of a flat key.
fn last_steps(path: &[Step], mut left: usize) -> Vec<Step> {
    let mut steps = Vec::new();
    for step in path.iter().rev() {
        let name = step.name();
        match left {
            0 => break,
            _ if name.len() <= left => steps.insert(0, step.clone()),
            _ => steps.insert(0, Step::key(&name[name.len() - left..])),
        }
        left = left.saturating_sub(name.len() + 1);
    }
    steps
}

fn insert(into: &mut Json, steps: &[Step], text: &str) {
    let Some((first, rest)) = steps.split_first() else { return *into = text.into() };
    match first {
        Step::Key(key, siblings) => {
            if !into.is_object() {
                *into = siblings.iter().cloned().collect();
            }
            insert(&mut into[key], rest, text);
        }
        Step::Item(index, length) => {
            if into.as_array().is_none_or(|items| items.len() <= *index) {
                *into = vec![Json::Null; *length].into();
            }
            insert(&mut into[index], rest, text);
        }
    }
}

/// What puts each text at its path, with how deep in the file each change is.
pub fn changes<'a>(root: &'a Value, wanted: &[(&[Step], &str)]) -> Result<Vec<(usize, Change<'a>)>, String> {
    let mut additions: Vec<(Reached<'a>, Json)> = Vec::new();
    for (path, text) in wanted {
        let reached = reach_from(root, &joined(path));
        let steps = last_steps(path, reached.left);
        match (&reached.value.data, steps.first()) {
            (Data::Null, _)
            | (Data::Text(_) | Data::Number(_) | Data::Bool(_), None)
            | (Data::Map(_), Some(Step::Key(..)))
            | (Data::List(_), Some(Step::Item(..))) => {}
            _ => return Err(format!("`{}` has another shape there than in the default locale", joined(path))),
        }
        let index =
            additions.iter().rposition(|(known, _)| std::ptr::eq(known.value, reached.value)).unwrap_or_else(|| {
                let start = if reached.value.is_map() { Json::Object(Default::default()) } else { Json::Null };
                additions.push((reached, start));
                additions.len() - 1
            });
        insert(&mut additions[index].1, &steps, text);
    }
    let change = |(Reached { value, key, keys, .. }, mut new): (Reached<'a>, Json)| {
        if let (Data::List(old), Json::Array(items)) = (&value.data, &mut new) {
            items.truncate(items.iter().rposition(|item| !item.is_null()).map_or(0, |last| last + 1));
            items.drain(..old.len().min(items.len()));
        }
        match value.data {
            Data::Map(_) | Data::List(_) => (keys.len(), Change::Extend { container: value, keys, new }),
            _ => (keys.len(), Change::Replace { old: value, key, new }),
        }
    };
    Ok(additions.into_iter().map(change).collect())
}

//! What has to be added to a file, or replaced in it, for some paths to hold some values.

use std::collections::HashMap;

use serde_json::Value as Json;

use super::index::{is_alias, own_members};
use super::{Change, Index, Spot, Step, joined};
use crate::base::Data;

/// A change, and the joined path that its new value is for.
pub struct Insert<'a> {
    pub path: String,
    /// How many keys lead there.
    pub depth: usize,
    pub change: Change<'a>,
}

/// New content for one spot, as it is gathered.
struct Addition<'s, 'a> {
    spot: &'s Spot<'a>,
    /// Whether `new` replaces the value, and does not extend it.
    replaces: bool,
    new: Json,
}

pub fn inserts<'a>(index: &Index<'a>, wanted: &[(&[Step], Json)]) -> Result<Vec<Insert<'a>>, String> {
    let (mut additions, mut known) = (Vec::<Addition<'_, 'a>>::new(), HashMap::new());
    for (path, value) in wanted {
        let whole = joined(path);
        let (reached, left) = index.reach(&whole);
        let mut steps =
            if reached.entry.is_none() && left == whole.len() { path.to_vec() } else { last_steps(path, left) };
        match (&reached.value.data, steps.first()) {
            (Data::Null, _)
            | (Data::Text(_) | Data::Number(_) | Data::Bool(_), None)
            | (Data::Map(_), Some(Step::Key(_) | Step::Payload { .. }))
            | (Data::List(_), Some(Step::Item { .. })) => {}
            _ => return Err(format!("`{whole}` has another shape there than in the default locale")),
        }
        // What an alias or a merge key brings is shared, so it is written out here and changed in the copy.
        let (mut spot, mut merged) = (reached, None);
        if let Some(borrowed) = index.borrowed(reached) {
            let (Some(entry), Some(table)) = (borrowed.entry, index.parent(borrowed)) else {
                return Err(format!("`{whole}` lies in an item that is an alias; write the item out"));
            };
            for inner in index.ancestors(reached).take_while(|inner| !std::ptr::eq(*inner, borrowed)) {
                steps.insert(0, step_to(index, inner));
            }
            let is_own = table
                .value
                .entries()
                .iter()
                .zip(own_members(table.value))
                .any(|(it, own)| own && std::ptr::eq(it, entry));
            (spot, merged) = if is_own && is_alias(entry) { (borrowed, None) } else { (table, Some(entry)) };
        }
        let at = *known.entry(std::ptr::from_ref(spot)).or_insert(additions.len());
        if at == additions.len() {
            let is_copy = index.borrowed(spot).is_some();
            let new = if is_copy {
                spot.value.to_json()
            } else if spot.value.is_map() {
                Json::Object(Default::default())
            } else {
                Json::Null
            };
            additions.push(Addition {
                spot,
                replaces: is_copy || !matches!(spot.value.data, Data::Map(_) | Data::List(_)),
                new,
            });
        }
        let mut into = &mut additions[at].new;
        if let Some(entry) = merged {
            into = &mut into[&entry.key];
            if into.is_null() {
                *into = entry.value.to_json();
            }
        }
        put(into, &steps, value);
    }
    Ok(additions.into_iter().map(|addition| finish(index, addition)).collect())
}

fn step_to<'a>(index: &Index<'a>, spot: &Spot<'a>) -> Step {
    let items = index.parent(spot).map_or(&[][..], |list| list.value.items());
    let item = || Step::Item {
        index: items.iter().position(|item| std::ptr::eq(item, spot.value)).unwrap_or(0),
        length: items.len(),
    };
    spot.entry.map_or_else(item, |entry| Step::key(&entry.key))
}

fn finish<'a>(index: &Index<'a>, Addition { spot, replaces, mut new }: Addition<'_, 'a>) -> Insert<'a> {
    let key = |spot: &Spot<'a>| spot.entry.map_or_else(|| step_to(index, spot).name(), |entry| entry.key.clone());
    let mut keys: Vec<_> = index.ancestors(spot).filter(|spot| index.parent(spot).is_some()).map(key).collect();
    keys.reverse();
    let (path, depth) = (spot.path.clone(), keys.len());
    if replaces {
        let key = spot.entry.map(|entry| entry.span.range());
        return Insert { path, depth, change: Change::Replace { old: spot.value, key, new } };
    }
    // A list that is there has the length that its translator gave it, and grows no more than it must.
    if let Json::Array(items) = &mut new {
        items.truncate(items.iter().rposition(|item| !item.is_null()).map_or(0, |last| last + 1));
        items.drain(..spot.value.items().len().min(items.len()));
    }
    Insert { path, depth, change: Change::Extend { container: spot.value, keys, new } }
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

fn put(into: &mut Json, steps: &[Step], value: &Json) {
    let Some((first, rest)) = steps.split_first() else { return into.clone_from(value) };
    match first {
        Step::Key(key) | Step::Payload { key, .. } => {
            if !into.is_object() {
                let header = if let Step::Payload { header, .. } = first { header.as_slice() } else { &[] };
                *into = header.iter().cloned().collect();
            }
            put(&mut into[key], rest, value);
        }
        Step::Item { index, length } => {
            match into {
                Json::Array(items) => items.resize(items.len().max(*index + 1), Json::Null),
                _ => *into = vec![Json::Null; *length].into(),
            }
            put(&mut into[index], rest, value);
        }
    }
}

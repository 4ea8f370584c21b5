//! Keys that one table has twice.

use std::collections::HashMap;

use crate::base::{Code, Data, Diagnostic, Entry, Value, names};

/// Keeps the last value of a repeated key in the place of the first, as JavaScript does.
pub fn drop_duplicates(value: &mut Value, warnings: &mut Vec<Diagnostic>) {
    match &mut value.data {
        Data::List(items) => items.iter_mut().for_each(|item| drop_duplicates(item, warnings)),
        Data::Map(entries) => {
            if may_repeat(entries) {
                let mut places = HashMap::new();
                for entry in std::mem::take(entries) {
                    let place = *places.entry(entry.key.clone()).or_insert(entries.len());
                    let Some(first) = entries.get_mut(place) else {
                        entries.push(entry);
                        continue;
                    };
                    let problem = format!("the key `{}` is a duplicate, and replaces the first", entry.key);
                    warnings.push(
                        Diagnostic::warning(Code::DuplicateKey, problem)
                            .at(entry.span)
                            .related(first.span, "first here")
                            .fix("remove or rename one of them"),
                    );
                    *first = entry;
                }
            }
            for entry in entries {
                if matches!(entry.value.data, Data::Map(_) | Data::List(_)) {
                    drop_duplicates(&mut entry.value, warnings);
                }
            }
        }
        _ => {}
    }
}

/// Whether two keys have the same hash. Most builds run this unoptimised on every key; `docs/performance.md` has what a
/// `HashSet` would cost.
fn may_repeat(entries: &[Entry]) -> bool {
    let mut table = vec![0_u64; (entries.len() * 2).next_power_of_two()];
    let (table, mask) = (table.as_mut_slice(), (entries.len() * 2).next_power_of_two() - 1);
    for entry in entries {
        let hash = names::hash(&entry.key) | 1;
        let mut place = (hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as usize & mask;
        while table[place] != 0 {
            if table[place] == hash {
                return true;
            }
            place = (place + 1) & mask;
        }
        table[place] = hash;
    }
    false
}

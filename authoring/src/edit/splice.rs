//! Puts texts into a file, and checks that nothing else in it has changed.
//!
//! The result is parsed again and compared, so a layout that a writer does not understand is refused and never mangled.

use dictum_compiler::base::{Data, Sources, Value};
use dictum_compiler::syntax::FileType;
use dictum_compiler::syntax::write::{self, Change, Splice, Step, find};

use crate::Result;

/// The splices that make each path of a file hold its text.
pub fn plan(file_type: &FileType, text: &str, wanted: &[(&[Step], &str)]) -> Result<Vec<Splice>, String> {
    let splices = file_type.splices.ok_or("it is of a type that is never rewritten")?;
    let parse = |text: &str| file_type.parse(text, Sources::default().add_file("", text));
    let old = parse(text).map_err(|error| error.problem)?;
    let changes = write::changes(&old, wanted)?;
    // At one place, what belongs to an inner table goes first.
    let mut splices: Vec<_> = changes
        .iter()
        .flat_map(|(depth, change)| splices(text, change).into_iter().map(move |splice: Splice| (*depth, splice)))
        .collect();
    splices.sort_by_key(|(depth, (range, new))| (range.start, new.starts_with("\n\n["), usize::MAX - depth));
    let splices: Vec<_> = splices.into_iter().map(|(_, splice)| splice).collect();

    let unsafe_edit = || "its layout is one that cannot be changed safely; edit it by hand".to_owned();
    let new = parse(&splice(text, &splices).ok_or_else(unsafe_edit)?).map_err(|_| unsafe_edit())?;
    let has_all = wanted.iter().all(|(path, text)| find(&new, path).and_then(Value::as_str) == Some(text));
    let replaced: Vec<_> = changes
        .iter()
        .filter_map(|(_, change)| if let Change::Replace { old, .. } = change { Some(*old) } else { None })
        .collect();
    if has_all && keeps(&old, &new, &replaced) { Ok(splices) } else { Err(unsafe_edit()) }
}

/// `None` if two splices overlap, as they do when an alias makes one string stand in two places.
pub fn splice(text: &str, splices: &[Splice]) -> Option<String> {
    let (mut result, mut done) = (String::new(), 0);
    for (range, new) in splices {
        result.extend([text.get(done..range.start)?, new]);
        done = range.end;
    }
    Some(result + text.get(done..)?)
}

/// Whether everything in `old` but what was replaced is still in `new`.
fn keeps(old: &Value, new: &Value, replaced: &[&Value]) -> bool {
    match (&old.data, &new.data) {
        (Data::Map(old), Data::Map(new)) => {
            let mut rest = new.iter();
            old.iter().all(|entry| {
                rest.find(|other| other.key == entry.key)
                    .is_some_and(|other| keeps(&entry.value, &other.value, replaced))
            })
        }
        (Data::List(old), Data::List(new)) => {
            old.len() <= new.len() && old.iter().zip(new).all(|(old, new)| keeps(old, new, replaced))
        }
        _ => {
            (old.as_scalar() == new.as_scalar() && old.is_null() == new.is_null())
                || replaced.iter().any(|it| std::ptr::eq(*it, old))
        }
    }
}

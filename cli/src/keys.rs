//! `dictum rename` and `dictum remove`.

use dictum_authoring::{Project, Snapshot};

use crate::inspect::listed;
use crate::output::{Result, Writing, note, sound};

pub fn rename(project: &Project, old: &str, new: &str, writing: Writing) -> Result<()> {
    let snapshot = sound(project)?;
    writing.commit(project, &snapshot.rename(meant(&snapshot, old), new)?)?;
    note!("note: Rust code is not changed; the compiler will show where it uses the old name");
    Ok(())
}

pub fn remove(project: &Project, key: &str, writing: Writing) -> Result<()> {
    let snapshot = sound(project)?;
    writing.commit(project, &snapshot.remove(meant(&snapshot, key))?)
}

/// The key that was given, as it is or as `list` prints it.
fn meant<'a>(snapshot: &'a Snapshot, given: &'a str) -> &'a str {
    let keys = || snapshot.calls.iter().flat_map(|call| &call.compiled.catalog.messages).map(|it| it.key.as_str());
    keys().find(|key| *key == given).or_else(|| keys().find(|key| listed(key) == given)).unwrap_or(given)
}

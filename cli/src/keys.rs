//! `dictum rename` and `dictum remove`.

use dictum_authoring::Project;

use crate::output::{Result, Writing, note, sound};

pub fn rename(project: &Project, old: &str, new: &str, writing: Writing) -> Result<()> {
    writing.commit(project, &sound(project)?.rename(old, new)?)?;
    note!("note: Rust code is not changed; the compiler will show where it uses the old name");
    Ok(())
}

pub fn remove(project: &Project, key: &str, writing: Writing) -> Result<()> {
    writing.commit(project, &sound(project)?.remove(key)?)
}

//! Changed files, before they are written.

use std::collections::BTreeMap;

use dictum_compiler::base::Value;
use dictum_compiler::format::File;

use super::sheet::{Destination, NewFiles};
use crate::edit::{self, Original};
use crate::project::Call;
use crate::{Result, Writing};

#[derive(Default)]
pub struct Draft {
    /// By path from the package's folder: the new bytes, and how they read.
    pub files: BTreeMap<String, (Vec<u8>, Value)>,
    /// The changes that cannot be made, by index, with why not.
    pub refused: Vec<(usize, String)>,
}

impl Draft {
    pub fn new(call: &mut Call, changes: &[(&Destination, &str)]) -> Self {
        let (mut draft, mut by_file) = (Self::default(), BTreeMap::<&str, Vec<usize>>::new());
        changes.iter().enumerate().for_each(|(index, (place, _))| by_file.entry(&place.file).or_default().push(index));
        for (name, mut indices) in by_file {
            let read = Original::read(&call.session.package.join(name)).map(|original| (original.text(), original));
            let mut attempt = |indices: &[usize]| {
                let (text, original) = read.as_ref()?;
                let wanted: Vec<_> =
                    indices.iter().map(|index| (changes[*index].0.path.as_slice(), changes[*index].1)).collect();
                let (splices, value) = edit::apply(&mut call.session, name, text, &wanted)?;
                Ok((original.spliced(&splices).ok_or("its text could not be changed")?, value))
            };
            let mut result: std::result::Result<_, String> = attempt(&indices);
            // One entry that cannot be changed must not hold back the others.
            if result.is_err() {
                indices.retain(|index| {
                    attempt(&[*index]).map_err(|why| draft.refused.push((*index, format!("`{name}`: {why}")))).is_ok()
                });
                result = attempt(&indices);
            }
            match result {
                _ if indices.is_empty() => {}
                Ok(file) => _ = draft.files.insert(name.to_owned(), file),
                Err(why) => draft.refused.extend(indices.into_iter().map(|index| (index, format!("`{name}`: {why}")))),
            }
        }
        draft
    }

    /// The call's files as they would be.
    pub fn applied(&self, old: &[File], new_files: &NewFiles) -> Vec<File> {
        let changed = |file: &File| File {
            value: self.files.get(&file.path).map_or(&file.value, |(_, value)| value).clone(),
            ..file.clone()
        };
        let added = new_files.iter().filter_map(|(path, (kind, mount))| {
            Some(File {
                path: path.clone(),
                kind: kind.clone(),
                mount: mount.clone(),
                value: self.files.get(path)?.1.clone(),
            })
        });
        let mut files: Vec<_> = old.iter().map(changed).chain(added).collect();
        files.sort_by(|a, b| a.path.cmp(&b.path));
        files
    }

    pub fn write(&self, call: &Call, writing: Writing) -> Result<()> {
        self.files.iter().try_for_each(|(name, (bytes, _))| {
            edit::write(&call.session.package.join(name), &format!("{}{name}", call.folder), bytes, writing)
        })
    }
}

//! The one way to the file system. Nothing else in the compiler touches the disk, and nothing here writes to it.

use std::collections::HashMap;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;
use std::{fs, io};

use super::sort;

/// The disk, with an overlay of files that are not saved: an editor's buffers, or a proposed edit.
#[derive(Clone, Default)]
pub struct FileSystem {
    /// By real path, so that a link to an overlaid file shows the overlay too.
    overlay: HashMap<PathBuf, Arc<[u8]>>,
}

/// Differs whenever a file on disk has been written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp {
    modified: SystemTime,
    bytes: u64,
}

impl FileSystem {
    /// Makes a file read as `bytes`. Neither it nor its folders need exist.
    pub fn overlay(&mut self, path: &Path, bytes: impl Into<Arc<[u8]>>) {
        self.overlay.insert(real_path(path), bytes.into());
    }

    fn overlaid(&self, path: &Path) -> Option<&[u8]> {
        if self.overlay.is_empty() { None } else { self.overlay.get(&real_path(path)).map(|bytes| &**bytes) }
    }

    /// The name in `folder` that leads to each overlaid file under it.
    fn overlaid_names(&self, folder: &Path) -> Vec<String> {
        if self.overlay.is_empty() {
            return Vec::new();
        }
        let folder = real_path(folder);
        let name = |path: &PathBuf| Some(path.strip_prefix(&folder).ok()?.iter().next()?.to_str()?.to_owned());
        self.overlay.keys().filter_map(name).collect()
    }

    pub fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.overlaid(path).map_or_else(|| fs::read(path), |bytes| Ok(bytes.to_vec()))
    }

    /// The size of a regular file, or `None` for a folder, a device or the like.
    pub fn size(&self, path: &Path) -> io::Result<Option<u64>> {
        match self.overlaid(path) {
            Some(bytes) => Ok(Some(bytes.len() as u64)),
            None => fs::metadata(path).map(|metadata| metadata.is_file().then_some(metadata.len())),
        }
    }

    pub fn is_file(&self, path: &Path) -> bool {
        matches!(self.size(path), Ok(Some(_)))
    }

    pub fn is_folder(&self, path: &Path) -> bool {
        path.is_dir() || !self.overlaid_names(path).is_empty()
    }

    pub fn is_link(&self, path: &Path) -> bool {
        path.is_symlink()
    }

    /// Whether anything has this name, even a link to nothing.
    pub fn exists(&self, path: &Path) -> bool {
        path.symlink_metadata().is_ok() || self.is_file(path) || self.is_folder(path)
    }

    /// The names in a folder, sorted. A folder that cannot be read is empty, and names that are not Unicode are left out.
    pub fn list(&self, folder: &Path) -> Vec<String> {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
        sort::distinct(names.chain(self.overlaid_names(folder)).collect())
    }

    /// The absolute path of something that exists, without links.
    pub fn canonical(&self, path: &Path) -> io::Result<PathBuf> {
        let is_overlaid = || self.overlaid(path).is_some() || !self.overlaid_names(path).is_empty();
        path.canonicalize().or_else(|error| if is_overlaid() { Ok(real_path(path)) } else { Err(error) })
    }

    /// Where a file is or would be made: its path without links as far as it exists.
    pub fn destination(&self, path: &Path) -> PathBuf {
        real_path(path)
    }

    pub fn stamp(&self, path: &Path) -> Option<Stamp> {
        let metadata = fs::metadata(path).ok()?;
        Some(Stamp { modified: metadata.modified().ok()?, bytes: metadata.len() })
    }
}

fn real_path(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let split = |above| Some((Path::canonicalize(above).ok()?, path.strip_prefix(above).ok()?));
    let Some((mut real, rest)) = path.ancestors().find_map(split) else { return path };
    for part in rest.components() {
        match part {
            Component::ParentDir => _ = real.pop(),
            other => real.push(other),
        }
    }
    real
}

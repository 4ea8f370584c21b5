//! The only code that writes to the disk.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use dictum_compiler::base::FileSystem;
use tempfile::TempPath;

use crate::{Error, Result};

/// New contents for a file.
#[derive(Clone, Debug)]
pub struct FileChange {
    /// What to call it in messages.
    pub name: String,
    pub path: PathBuf,
    /// What it held when it was read, or `None` if there was no such file.
    pub(super) before: Option<Vec<u8>>,
    pub after: Vec<u8>,
}

impl FileChange {
    /// For a file that is made whole, such as a pack or an export. `None` if it has these contents already.
    pub fn replacing(path: &Path, name: String, after: Vec<u8>) -> Option<Self> {
        let before = contents(&FileSystem::default(), path).ok().flatten();
        (before.as_ref() != Some(&after)).then(|| Self { name, path: path.to_owned(), before, after })
    }

    fn failed(&self) -> impl Fn(io::Error) -> Error {
        |error| Error::Write(self.name.clone(), error)
    }
}

/// What a regular file holds, or `None` if there is none at the path.
pub(super) fn contents(fs: &FileSystem, path: &Path) -> io::Result<Option<Vec<u8>>> {
    fs.is_file(path).then(|| fs.read(path)).transpose()
}

/// Makes all the changes or none, and none if any file is no longer what it was when it was read. A reader sees each
/// file either whole as it was or whole as it is to be.
pub fn commit(changes: &[FileChange]) -> Result<()> {
    let staged = changes.iter().map(|change| Staged::new(&change.path, &change.after).map_err(change.failed()));
    let staged = staged.collect::<Result<Vec<_>>>()?;
    for change in changes {
        if contents(&FileSystem::default(), &change.path).map_err(change.failed())? != change.before {
            return Err(Error::Changed(change.name.clone()));
        }
    }
    for (done, (change, staged)) in changes.iter().zip(staged).enumerate() {
        staged.finish(&change.after).map_err(change.failed()).inspect_err(|_| changes[..done].iter().for_each(undo))?;
    }
    Ok(())
}

/// Puts a file back as it was. If that fails too, the error that led to it is still the one to tell.
fn undo(change: &FileChange) {
    let _ = match &change.before {
        Some(before) => Staged::new(&change.path, before).and_then(|staged| staged.finish(before)),
        None if change.path.is_file() => fs::remove_file(&change.path),
        None => Ok(()),
    };
}

/// New contents that are on the disk, and have only to be given their name.
struct Staged {
    /// Without links, so that a link keeps pointing at the file.
    target: PathBuf,
    /// `None` for a device or a pipe, which is written directly.
    temporary: Option<TempPath>,
}

impl Staged {
    fn new(path: &Path, bytes: &[u8]) -> io::Result<Self> {
        let old = path.metadata().ok();
        if old.as_ref().is_some_and(|old| !old.is_file()) {
            return Ok(Self { target: path.to_owned(), temporary: None });
        }
        let target = FileSystem::default().destination(path);
        let folder = target.parent().unwrap_or(&target);
        fs::create_dir_all(folder)?;
        // A new file gets the permissions that any other would, not the private ones of a temporary file.
        let mut temporary = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
        if let Some(old) = old {
            temporary.as_file().set_permissions(old.permissions())?;
        }
        temporary.write_all(bytes)?;
        temporary.as_file().sync_all()?;
        Ok(Self { target, temporary: Some(temporary.into_temp_path()) })
    }

    fn finish(self, bytes: &[u8]) -> io::Result<()> {
        match self.temporary {
            Some(temporary) => temporary.persist(&self.target).map_err(|error| error.error),
            None => fs::write(&self.target, bytes),
        }
    }
}

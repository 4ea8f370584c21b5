//! The only code that writes to the disk.

use std::path::{Path, PathBuf};
use std::{fs, io};

use dictum_compiler::base::FileSystem;
use dictum_compiler::load::workspace;

use super::journal::{Journal, Pending};
use crate::{Error, Project, Result};

/// New contents for a file.
#[derive(Clone, Debug)]
pub struct FileChange {
    /// What to call it in messages.
    pub name: String,
    pub path: PathBuf,
    /// What it held when it was read, or `None` if there was no such file.
    pub(crate) before: Option<Vec<u8>>,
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
pub fn contents(fs: &FileSystem, path: &Path) -> io::Result<Option<Vec<u8>>> {
    fs.is_file(path).then(|| fs.read(path)).transpose()
}

/// Whether two paths are hard links to one file.
pub(super) fn is_same_file(a: &Path, b: &Path) -> bool {
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        let identity =
            |path: &Path| path.metadata().ok().filter(|file| file.nlink() > 1).map(|file| (file.dev(), file.ino()));
        identity(a).is_some_and(|own| identity(b) == Some(own))
    }
    #[cfg(not(unix))]
    {
        a == b
    }
}

impl Project {
    /// Makes all the changes or none, and none if any file is no longer what it was when it was read. If the process
    /// dies on the way, [`Self::recover`] finishes them.
    pub fn commit(&self, changes: &[FileChange]) -> Result<()> {
        // A device or a pipe, such as `/dev/stdout`, can only be written to.
        if let [only] = changes
            && only.path.metadata().is_ok_and(|file| !file.is_file())
        {
            return fs::write(&only.path, &only.after).map_err(only.failed());
        }
        let staged =
            changes.iter().map(|it| Pending::stage(&it.path, it.before.as_deref(), &it.after).map_err(it.failed()));
        let staged = staged.collect::<Result<Vec<_>>>()?;
        let Some(first) = changes.first() else { return Ok(()) };
        let journal = Journal::begin(&self.workspace(), &staged).map_err(first.failed())?;
        for change in changes {
            if contents(&FileSystem::default(), &change.path).map_err(change.failed())? != change.before {
                return Err(Error::Changed(change.name.clone()));
            }
        }
        for (done, (change, pending)) in changes.iter().zip(&staged).enumerate() {
            pending.finish().map_err(change.failed()).inspect_err(|_| changes[..=done].iter().for_each(undo))?;
        }
        drop(journal);
        Ok(())
    }

    /// Finishes a commit that was cut short, if there is one, and gives the files that it had still to write.
    pub fn recover(&self) -> Result<Vec<PathBuf>> {
        Journal::recover(&self.workspace()).map_err(Error::Unfinished)
    }

    fn workspace(&self) -> PathBuf {
        self.fs.destination(&workspace::root_of(&self.fs, &self.root).unwrap_or_else(|| self.root.clone()))
    }
}

/// Puts a file back as it was. If that fails too, the error that led to it is still the one to tell.
fn undo(change: &FileChange) {
    let _ = match &change.before {
        Some(before) => Pending::stage(&change.path, None, before).and_then(|pending| pending.finish()),
        None if change.path.is_file() => fs::remove_file(&change.path),
        None => Ok(()),
    };
}

//! What lets a change to several files be finished after a crash.
//!
//! The new contents are first put beside their files. A journal then names them all, and only after that does any file
//! change. So without a journal nothing has happened, and with one everything needed to finish is on the disk.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};

use dictum_compiler::base::{FileSystem, names, paths};
use serde_json::{Value as Json, json};

use crate::Result;

const NAME: &str = ".dictum-journal";
const STAGED_PREFIX: &str = ".dictum-new-";

/// New contents that are on the disk, beside their file. They are removed when this is dropped.
pub struct Pending {
    /// Without links, so that a link keeps pointing at the file.
    target: PathBuf,
    staged: PathBuf,
    /// The hash of what the file held, if there was one.
    before: Option<u64>,
    /// Whether they are copied into the file, which keeps its other names and an owner that a new file cannot be given.
    in_place: bool,
}

fn hash(bytes: &[u8]) -> u64 {
    names::hash(&String::from_utf8_lossy(bytes))
}

impl Pending {
    pub fn stage(path: &Path, before: Option<&[u8]>, after: &[u8]) -> io::Result<Self> {
        let (target, old) = (FileSystem::default().destination(path), path.metadata().ok());
        if old.as_ref().is_some_and(|old| old.permissions().readonly()) {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
        }
        let folder = target.parent().unwrap_or(&target);
        fs::create_dir_all(folder)?;
        // A new file gets the permissions that any other would, not the private ones of a temporary file.
        let mut file = tempfile::Builder::new().prefix(STAGED_PREFIX).make_in(folder, |path| File::create_new(path))?;
        let mut in_place = false;
        if let Some(old) = old.filter(fs::Metadata::is_file) {
            in_place = !takes_over(file.as_file(), &old);
            file.as_file().set_permissions(old.permissions())?;
        }
        file.write_all(after)?;
        file.as_file().sync_all()?;
        Ok(Self { target, staged: file.into_temp_path().keep()?, before: before.map(hash), in_place })
    }

    pub fn finish(&self) -> io::Result<()> {
        if !self.in_place {
            return fs::rename(&self.staged, &self.target);
        }
        let mut file = File::create(&self.target)?;
        file.write_all(&fs::read(&self.staged)?)?;
        file.sync_all()?;
        fs::remove_file(&self.staged)
    }
}

impl Drop for Pending {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.staged);
    }
}

/// Gives a new file the owner of an old one, and says whether it can then take its place.
#[cfg(unix)]
fn takes_over(new: &File, old: &fs::Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};
    old.nlink() == 1 && fchown(new, Some(old.uid()), Some(old.gid())).is_ok()
}

#[cfg(not(unix))]
fn takes_over(_: &File, _: &fs::Metadata) -> bool {
    true
}

/// Locked while its commit runs, and removed when that ends.
pub struct Journal {
    path: PathBuf,
    _lock: File,
}

impl Journal {
    /// Fails if there is a journal already, as there is while another process commits.
    pub fn begin(workspace: &Path, pending: &[Pending]) -> io::Result<Self> {
        let entry = |it: &Pending| {
            let staged = it.staged.file_name().map(|name| name.to_string_lossy());
            json!({ "target": paths::relative(workspace, &it.target), "staged": staged, "before": it.before, "in_place": it.in_place })
        };
        let (path, mut file) =
            (workspace.join(NAME), tempfile::Builder::new().prefix(STAGED_PREFIX).tempfile_in(workspace)?);
        file.as_file().lock()?;
        file.write_all(pending.iter().map(entry).collect::<Json>().to_string().as_bytes())?;
        file.as_file().sync_all()?;
        let busy = |error: tempfile::PersistError| match error.error.kind() {
            io::ErrorKind::AlreadyExists => io::Error::other("another change is being written; try again"),
            _ => error.error,
        };
        Ok(Self { _lock: file.persist_noclobber(&path).map_err(busy)?, path })
    }

    pub fn recover(workspace: &Path) -> Result<Vec<PathBuf>, String> {
        let (path, mut text) = (workspace.join(NAME), String::new());
        let Ok(mut file) = File::open(&path) else { return Ok(Vec::new()) };
        let stuck = |why: &dyn std::fmt::Display| {
            format!(
                "a change that was cut short cannot be finished: {why}. Its new contents are in the `{STAGED_PREFIX}*` files; take what you need, and delete `{}`",
                path.display()
            )
        };
        // If its commit is still running, this waits for it, and then finds nothing left to do.
        file.lock().and_then(|()| file.read_to_string(&mut text)).map_err(|error| stuck(&error))?;
        let entries: Vec<Json> = serde_json::from_str(&text).map_err(|error| stuck(&error))?;
        let mut pending = Vec::new();
        for entry in &entries {
            // They must outlive a failure here, as they are the only copy.
            pending.extend(unfinished(workspace, entry).map_err(|why| stuck(&why))?.map(ManuallyDrop::new));
        }
        pending.iter().try_for_each(|it| it.finish()).map_err(|error| stuck(&error))?;
        if fs::read_to_string(&path).is_ok_and(|now| now == text) {
            fs::remove_file(&path).map_err(|error| stuck(&error))?;
        }
        Ok(pending.iter().map(|it| it.target.clone()).collect())
    }
}

/// What is left to do of one entry. A journal could have come with a checkout, so it is trusted no further than content.
fn unfinished(workspace: &Path, entry: &Json) -> Result<Option<Pending>, String> {
    let staged = entry["staged"].as_str().filter(|name| name.starts_with(STAGED_PREFIX) && !name.contains(['/', '\\']));
    let (Some(name), Some(staged)) = (entry["target"].as_str(), staged) else {
        return Err("its journal is malformed".to_owned());
    };
    let target = FileSystem::default().destination(&workspace.join(name));
    let (staged, before, in_place) =
        (target.with_file_name(staged), entry["before"].as_u64(), entry["in_place"] == true);
    if !staged.symlink_metadata().is_ok_and(|file| file.is_file()) {
        return Ok(None);
    }
    if !target.starts_with(workspace)
        || paths::relative(workspace, &target).split('/').any(|name| name.starts_with('.'))
    {
        return Err(format!("`{name}` is hidden or outside the workspace"));
    }
    // A copy that was cut short has left the start of the new contents.
    let now = fs::read(&target).ok();
    let is_half_copied =
        in_place && now.as_ref().zip(fs::read(&staged).ok()).is_some_and(|(now, new)| new.starts_with(now));
    if now.as_deref().map(hash) != before && !is_half_copied {
        return Err(format!("`{name}` has changed since"));
    }
    Ok(Some(Pending { target, staged, before, in_place }))
}

impl Drop for Journal {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.path);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A folder as a process leaves it that dies after the first of two files.
    fn crashed() -> (tempfile::TempDir, PathBuf) {
        let folder = tempfile::tempdir().unwrap();
        let root = folder.path().canonicalize().unwrap();
        let stage = |name: &str| {
            fs::write(root.join(name), "old").unwrap();
            Pending::stage(&root.join(name), Some(b"old"), b"new").unwrap()
        };
        let pending = [stage("a"), stage("b")];
        let journal = Journal::begin(&root, &pending).unwrap();
        pending[0].finish().unwrap();
        assert!(Journal::begin(&root, &pending).is_err());
        journal._lock.unlock().unwrap();
        std::mem::forget((pending, journal));
        (folder, root)
    }

    #[test]
    fn a_commit_that_was_cut_short_is_finished() {
        let (_folder, root) = crashed();
        assert_eq!(Journal::recover(&root).unwrap(), [root.join("b")]);
        assert_eq!(["a", "b"].map(|name| fs::read_to_string(root.join(name)).unwrap()), ["new", "new"]);
        assert_eq!(fs::read_dir(&root).unwrap().count(), 2);
    }

    #[test]
    fn it_is_not_finished_over_a_later_edit_and_nothing_is_lost() {
        let (_folder, root) = crashed();
        fs::write(root.join("b"), "edited").unwrap();
        assert!(Journal::recover(&root).unwrap_err().contains("`b` has changed since"));
        assert_eq!(
            (fs::read_to_string(root.join("b")).unwrap().as_str(), fs::read_dir(&root).unwrap().count()),
            ("edited", 4)
        );
    }

    #[test]
    fn a_journal_cannot_write_outside_its_workspace() {
        let (_folder, root) = crashed();
        fs::create_dir(root.join("inner")).unwrap();
        let journal = fs::read_to_string(root.join(NAME)).unwrap().replace("\"b\"", "\"../b\"");
        fs::write(root.join("inner").join(NAME), journal).unwrap();
        assert!(Journal::recover(&root.join("inner")).unwrap_err().contains("outside the workspace"));
        assert_eq!(fs::read_to_string(root.join("b")).unwrap(), "old");
    }
}

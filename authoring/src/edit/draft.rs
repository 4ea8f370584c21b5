//! Changed files, before they are written.

use std::collections::BTreeMap;
use std::path::PathBuf;

use dictum_compiler::base::{FileSystem, paths};
use dictum_compiler::format::READER;
use dictum_compiler::load;
use dictum_compiler::model::Session;
use dictum_compiler::syntax::JSON;
use dictum_compiler::syntax::write::Splice;

use super::FileChange;
use super::commit::contents;
use super::original::Original;
use super::splice::Editor;
use crate::{Call, Error, Result, Snapshot};

/// The changes so far, over the files that a snapshot was compiled from.
#[derive(Clone)]
pub struct Draft {
    pub fs: FileSystem,
    /// By real path, so that two names of one file share a change.
    changes: BTreeMap<PathBuf, FileChange>,
}

impl Draft {
    pub fn new(snapshot: &Snapshot) -> Self {
        Self { fs: snapshot.fs.clone(), changes: BTreeMap::new() }
    }

    /// What a call's file would hold after the splices that `plan` finds for its text.
    pub fn try_splices(
        &self,
        call: &Call,
        name: &str,
        plan: impl FnOnce(&str) -> Result<Vec<Splice>, String>,
    ) -> Result<Vec<u8>, String> {
        let path = call.session.package.join(name);
        if path.metadata().is_ok_and(|file| file.permissions().readonly()) {
            return Err("it is read-only".to_owned());
        }
        let original =
            Original::decode(name, contents(&self.fs, &path).map_err(|error| error.to_string())?.unwrap_or_default())?;
        original.spliced(&plan(&original.text())?)
    }

    /// The same for a plan that works on the file's values.
    pub fn try_edit(
        &self,
        call: &Call,
        name: &str,
        plan: impl FnOnce(&Editor<'_>) -> Result<Vec<Splice>, String>,
    ) -> Result<Vec<u8>, String> {
        self.try_splices(call, name, |text| plan(&Editor::new(READER.file_type(name).unwrap_or(&JSON), text)?))
    }

    pub fn put(&mut self, call: &Call, name: &str, after: Vec<u8>) {
        let path = call.session.package.join(name);
        let first = || FileChange {
            name: call.path_of(name),
            before: contents(&self.fs, &path).ok().flatten(),
            after: Vec::new(),
            path: path.clone(),
        };
        self.changes.entry(self.fs.destination(&path)).or_insert_with(first).after.clone_from(&after);
        // A hard link is the same file by a path that nothing leads to.
        let twins = call.session.sources.files().map(|other| call.session.package.join(other));
        for twin in twins.filter(|other| super::commit::is_same_file(&path, other)).chain([path.clone()]) {
            self.fs.overlay(&twin, after.clone());
        }
    }

    /// Whether a call reads a file that has changed, or would read one that is new.
    pub fn affects(&self, call: &Call) -> bool {
        let Session { package, sources, .. } = &call.session;
        sources.files().any(|name| self.changes.contains_key(&self.fs.destination(&package.join(name))))
            || self
                .changes
                .values()
                .any(|change| load::is_matched(&call.session, &paths::relative(package, &change.path)))
    }

    /// Whoever asked for the changes saw the snapshot, so they must not be made over anything newer.
    pub fn finish(self, snapshot: &Snapshot) -> Result<Vec<FileChange>> {
        for change in self.changes.values() {
            let now =
                change.before.clone().and_then(|bytes| Original::decode(&change.name, bytes).ok()).map(|it| it.text());
            let mut seen = snapshot
                .calls
                .iter()
                .filter_map(|call| call.text_of(&paths::relative(&call.session.package, &change.path)));
            if seen.any(|text| Some(text) != now.as_deref()) {
                return Err(Error::Changed(change.name.clone()));
            }
        }
        Ok(self.changes.into_values().filter(|change| change.before.as_ref() != Some(&change.after)).collect())
    }
}

//! A project's content as it was compiled at one moment.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use dictum_compiler::base::{FileSystem, Stamp};
use dictum_compiler::derive::localize::Usage;
use dictum_compiler::derive::{self, Struct};
use dictum_compiler::load;
use dictum_compiler::locale::DEFAULT;
use dictum_compiler::model::{Origin, Session};
use dictum_compiler::resolve::{self, Compilation};

use crate::Tag;
use crate::lock::Lock;

pub struct Snapshot {
    /// The files that it was compiled from, with any overlay.
    pub(crate) fs: FileSystem,
    pub calls: Vec<Call>,
    /// By the folder of their package.
    pub(crate) locks: BTreeMap<PathBuf, Lock>,
}

/// One call of the macro, or one derive.
pub struct Call {
    /// `file:line`, from the project's folder.
    pub location: String,
    /// Its package's folder from the project's, with a trailing slash unless it is empty.
    pub folder: String,
    pub session: Session,
    pub compiled: Compilation,
    pub(crate) recipe: Recipe,
    /// Empty unless it is the derive of an enum.
    pub(crate) usage: Usage,
}

/// What it takes to compile a call again.
pub(crate) struct Recipe {
    /// With the call's options, and no content yet.
    pub session: Session,
    /// Set for a derive.
    pub derived: Option<Struct>,
    pub is_in_build_script: bool,
}

/// How many of a locale's messages are in each state.
#[derive(Default)]
pub struct Coverage {
    pub translated: usize,
    pub missing: usize,
    pub broken: usize,
}

impl Snapshot {
    pub fn has_errors(&self) -> bool {
        self.calls.iter().any(|call| call.session.has_errors())
    }

    /// Every locale that is a translation in some call.
    pub fn translations(&self) -> BTreeSet<&Tag> {
        let all = self.calls.iter().map(|call| &call.compiled.catalog.locales);
        all.flat_map(|locales| locales.slots.iter().filter(|id| **id != DEFAULT).map(|id| &locales[*id].tag)).collect()
    }

    /// The translations in the same language, if the content does not have this locale yet. One of them may be meant.
    pub fn namesakes(&self, locale: &Tag) -> Vec<&Tag> {
        let all = self.translations();
        let is_new = !all.contains(locale);
        all.into_iter().filter(|other| is_new && other.language() == locale.language()).collect()
    }

    /// Whether a call has read the file at this path.
    pub fn reads(&self, path: &Path) -> bool {
        let Ok(path) = self.fs.canonical(path) else { return false };
        let sessions = self.calls.iter().map(|call| &call.session);
        sessions
            .flat_map(|it| it.sources.files().map(|name| it.package.join(name)))
            .any(|file| self.fs.destination(&file) == path)
    }

    /// What changes when any file that a call reads, or would read, does.
    pub fn stamps(&self) -> Vec<(String, Option<Stamp>)> {
        self.calls.iter().flat_map(|call| load::stamps(&call.session)).collect()
    }

    /// By locale.
    pub fn coverage(&self) -> BTreeMap<&str, Coverage> {
        let mut table = BTreeMap::<&str, Coverage>::new();
        for catalog in self.calls.iter().map(|call| &call.compiled.catalog) {
            for (slot, id) in catalog.locales.slots.iter().enumerate() {
                let row = table.entry(catalog.locales[*id].tag.as_str()).or_default();
                for message in catalog.messages.iter().filter(|message| {
                    message.is_content() && message.renditions[catalog.locales.default_slot()].is_some()
                }) {
                    *match message.origins[slot] {
                        Origin::Translated => &mut row.translated,
                        Origin::Missing => &mut row.missing,
                        Origin::Broken => &mut row.broken,
                    } += 1;
                }
            }
        }
        table
    }
}

impl Call {
    pub fn is_derive(&self) -> bool {
        self.recipe.derived.is_some()
    }

    /// Whether it is one of `dictum-build`. Only a build can run its hooks, so it has been compiled without them.
    pub fn is_in_build_script(&self) -> bool {
        self.recipe.is_in_build_script
    }

    pub fn source_locale(&self) -> &Tag {
        &self.compiled.catalog.locales.source.tag
    }

    /// Its patterns, which name it in a way that stays the same when it moves.
    pub fn label(&self) -> String {
        let patterns = self.session.options.patterns.iter().map(|(pattern, _)| format!("{}{pattern}", self.folder));
        patterns.collect::<Vec<_>>().join(" ")
    }

    /// A file's path from the project's folder, given that from the package's.
    pub fn path_of(&self, name: &str) -> String {
        let (mut folder, mut name) = (self.folder.as_str(), name);
        while let Some(rest) = name.strip_prefix("../").filter(|_| !folder.is_empty() && !folder.ends_with("../")) {
            (folder, name) = (&folder[..folder[..folder.len() - 1].rfind('/').map_or(0, |slash| slash + 1)], rest);
        }
        format!("{folder}{name}")
    }

    /// The text of a file that it has read, by its path from the package's folder.
    pub(crate) fn text_of(&self, path: &str) -> Option<&str> {
        self.session.sources.named(path).map(|source| &*source.text)
    }

    /// Compiles it again from other files. `locales` are read even if its options do not list them.
    pub(crate) fn recompile(&self, fs: FileSystem, locales: &BTreeSet<&Tag>) -> (Session, Compilation) {
        let mut session = Session { fs, ..self.recipe.session.clone() };
        session.options.default_locale = Some(self.source_locale().clone());
        session.options.locales = self.session.options.locales.clone().map(|(mut listed, _)| {
            listed.extend(locales.iter().copied().filter(|tag| !listed.contains(tag)).cloned().collect::<Vec<_>>());
            (listed, session.sources.add_token(""))
        });
        let compiled = match &self.recipe.derived {
            Some(root) => derive::content(&mut session, root),
            None => resolve::compile(&mut session),
        };
        (session, compiled)
    }
}

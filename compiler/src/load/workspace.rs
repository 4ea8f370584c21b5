//! Which workspace a package is in, by Cargo's rules.

use std::path::{Path, PathBuf};

use super::manifest::at;
use crate::base::{Entry, FileSystem, Value, paths};
use crate::format::READER;
use crate::model::Session;
use crate::syntax::TOML;

/// A `Cargo.toml` that is only looked at, and so is no input of the build.
pub struct Manifest {
    pub folder: PathBuf,
    pub value: Value,
}

impl Manifest {
    /// `None` if the folder has none, or none that parses.
    pub fn read(fs: &FileSystem, folder: &Path) -> Option<Self> {
        let value = READER.file(&mut Session::new(fs.clone(), folder), "Cargo.toml", &TOML).ok()?.value;
        Some(Self { folder: folder.to_owned(), value })
    }

    pub fn is_workspace(&self) -> bool {
        self.value.get("workspace").is_some()
    }

    /// The paths of `workspace.members` or `workspace.exclude`.
    pub fn listed(&self, key: &str) -> impl Iterator<Item = &str> {
        at(&self.value, &["workspace", key]).map_or(&[][..], Value::items).iter().filter_map(Value::as_str)
    }

    /// Whether this workspace leaves a package out. Only a member that is listed without wildcards overrules `exclude`.
    pub fn excludes(&self, package: &Path) -> bool {
        let lists = |key| self.listed(key).any(|path| paths::is_within(package, &self.folder.join(path)));
        lists("exclude") && !lists("members")
    }

    /// The root that `package.workspace` names.
    fn pointer(&self) -> Option<PathBuf> {
        at(&self.value, &["package", "workspace"]).and_then(Value::as_str).map(|path| self.folder.join(path))
    }
}

/// A package's dependencies of every kind and for every target, each with the workspace's entry if it inherits that.
pub fn dependencies<'a>(
    package: &'a Value,
    workspace: Option<&'a Value>,
) -> impl Iterator<Item = (&'a Entry, Option<&'a Value>)> {
    const KINDS: [&str; 5] =
        ["dependencies", "dev-dependencies", "build-dependencies", "dev_dependencies", "build_dependencies"];
    let targets = package.get("target").map_or(&[][..], Value::entries).iter().map(|target| &target.value);
    let tables =
        [package].into_iter().chain(targets).flat_map(|owner| KINDS.into_iter().filter_map(|kind| owner.get(kind)));
    tables.flat_map(Value::entries).map(move |entry| {
        (entry, entry.value.get("workspace").and(workspace).and_then(|root| at(root, &["dependencies", &entry.key])))
    })
}

/// The root of the workspace that the package in a folder belongs to, if it belongs to any.
pub fn root_of(fs: &FileSystem, package: &Path) -> Option<PathBuf> {
    let own = Manifest::read(fs, package)?;
    if own.is_workspace() {
        return Some(own.folder);
    }
    // A packaged crate is on its own, wherever it was unpacked.
    if fs.exists(&package.join("Cargo.toml.orig")) {
        return None;
    }
    let home = std::env::var_os("CARGO_HOME").map(PathBuf::from);
    let is_boundary = |folder: &Path| {
        folder.ends_with("target/package") || folder.ends_with(".cargo") || Some(folder) == home.as_deref()
    };
    let root = |above: Manifest| {
        if above.is_workspace() { (!above.excludes(package)).then_some(above.folder) } else { above.pointer() }
    };
    let above = package.ancestors().skip(1).take_while(|folder| !is_boundary(folder));
    own.pointer().or_else(|| above.filter_map(|folder| Manifest::read(fs, folder)).find_map(root))
}

//! The packages of a workspace, by Cargo's rules: those that it lists, and the path dependencies of any member.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use dictum_compiler::base::{FileSystem, Value, paths};
use dictum_compiler::load::workspace::{self, Manifest};

/// In sorted order. A package that is no workspace's root gives only itself.
pub fn packages(fs: &FileSystem, root: &Manifest) -> Vec<PathBuf> {
    let listed = root.listed("members").flat_map(|pattern| expand(fs, &root.folder, pattern));
    let mut waiting: Vec<_> = [root.folder.clone()].into_iter().chain(listed).collect();
    let mut members = BTreeSet::new();
    while let Some(folder) = waiting.pop() {
        let is_new = |folder: &PathBuf| !members.contains(folder) && (*folder == root.folder || !root.excludes(folder));
        let manifest = fs.canonical(&folder).ok().filter(is_new).and_then(|folder| Manifest::read(fs, &folder));
        let Some(package) = manifest.filter(|manifest| manifest.value.get("package").is_some()) else { continue };
        for (entry, inherited) in workspace::dependencies(&package.value, root.value.get("workspace")) {
            let (base, dependency) = inherited.map_or((&package.folder, &entry.value), |entry| (&root.folder, entry));
            let path = dependency.get("path").and_then(Value::as_str).map(|path| fs.destination(&base.join(path)));
            let belongs =
                |path: &PathBuf| workspace::root_of(fs, path).is_some_and(|own| fs.destination(&own) == root.folder);
            waiting.extend(path.filter(belongs));
        }
        members.insert(package.folder);
    }
    members.into_iter().collect()
}

/// The folders that a pattern matches. It is followed name by name, so the root's own path is never read as a pattern.
fn expand(fs: &FileSystem, root: &Path, pattern: &str) -> Vec<PathBuf> {
    let rest = if paths::is_absolute(pattern) { paths::relative(root, pattern.as_ref()) } else { pattern.to_owned() };
    let step = |folders: Vec<PathBuf>, name: &str| match glob::Pattern::new(name) {
        _ if name == "**" => folders.into_iter().flat_map(|folder| descendants(fs, folder)).collect(),
        Ok(wildcard) if name.contains(['*', '?', '[']) => {
            let matching = |folder: &PathBuf| {
                fs.list(folder)
                    .into_iter()
                    .filter(|name| wildcard.matches(name))
                    .map(|name| folder.join(name))
                    .collect::<Vec<_>>()
            };
            folders.iter().flat_map(matching).collect()
        }
        _ => folders.iter().map(|folder| folder.join(name)).collect(),
    };
    rest.split(['/', '\\']).fold(vec![root.to_owned()], step)
}

/// A folder and all those in it.
fn descendants(fs: &FileSystem, folder: PathBuf) -> Vec<PathBuf> {
    let inner = fs
        .list(&folder)
        .into_iter()
        .map(|name| folder.join(name))
        .filter(|path| fs.is_folder(path) && !fs.is_link(path));
    let mut all: Vec<_> = inner.flat_map(|path| descendants(fs, path)).collect();
    all.push(folder);
    all
}

//! What the package's and the workspace's `Cargo.toml` say: options, and the name that `dictum` goes by.

use std::path::Path;

use super::workspace;
use crate::base::{FileSystem, Value, paths};
use crate::format::READER;
use crate::load;
use crate::model::Session;
use crate::syntax::TOML;

pub(super) fn at<'a>(value: &'a Value, path: &[&str]) -> Option<&'a Value> {
    path.iter().try_fold(value, |value, key| value.get(key))
}

/// Makes the manifest an input of the build.
fn read(session: &mut Session, folder: &Path) -> Option<Value> {
    let path = paths::relative(&session.package, &folder.join("Cargo.toml"));
    let parsed = session.fs.is_file(&folder.join("Cargo.toml")).then(|| READER.file(session, &path, &TOML))?;
    session.accept(parsed).map(|parsed| parsed.value)
}

/// A session for the package in a folder, with the options that its manifests give.
pub fn open(fs: FileSystem, package: &Path) -> Session {
    let mut session = Session::new(fs, package);
    apply(&mut session);
    session
}

fn apply(session: &mut Session) {
    let folder = session.package.clone();
    let Some(package) = read(session, &folder) else { return };
    let root = workspace::root_of(&session.fs, &folder);
    let workspace =
        root.as_ref().and_then(|root| if *root == folder { Some(package.clone()) } else { read(session, root) });
    session.workspace = root.unwrap_or(folder);
    let workspace = workspace.as_ref().and_then(|manifest| manifest.get("workspace"));
    for owner in [workspace, package.get("package")].into_iter().flatten() {
        if let Some(options) = at(owner, &["metadata", "dictum"]) {
            load::apply_options(session, options);
        }
    }
    if session.options.crate_path.is_none() {
        session.options.crate_path = renamed(&package, workspace).map(|name| format!("::{}", name.replace('-', "_")));
    }
}

/// The name of the dependency on `dictum`, unless it has its own.
fn renamed<'a>(package: &'a Value, workspace: Option<&'a Value>) -> Option<&'a str> {
    let dependency = workspace::dependencies(package, workspace).find(|(entry, inherited)| {
        inherited.unwrap_or(&entry.value).get("package").and_then(Value::as_str).unwrap_or(&entry.key) == "dictum"
    });
    dependency.map(|(entry, _)| entry.key.as_str())
}

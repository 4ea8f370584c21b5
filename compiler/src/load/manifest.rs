//! What the package's and the workspace's `Cargo.toml` say: options, and the name that `dictum` goes by.

use std::path::Path;

use crate::base::{FileSystem, Value, paths};
use crate::format::READER;
use crate::load;
use crate::model::Session;
use crate::syntax::TOML;

fn at<'a>(value: &'a Value, path: &[&str]) -> Option<&'a Value> {
    path.iter().try_fold(value, |value, key| value.get(key))
}

fn read(session: &mut Session, folder: &Path) -> Option<Value> {
    let path = paths::relative(&session.package, &folder.join("Cargo.toml"));
    READER.file(session, &path, &TOML).ok().map(|document| document.value)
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
    let workspace =
        if package.get("workspace").is_some() { Some(package.clone()) } else { find_workspace(session, &package) };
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

fn find_workspace(session: &mut Session, package: &Value) -> Option<Value> {
    let own = session.package.clone();
    let named = at(package, &["package", "workspace"]).and_then(Value::as_str).map(|path| own.join(path));
    // Only the manifest that is used becomes an input of the build.
    let declares_workspace = |folder: &&Path| {
        let text =
            String::from_utf8(session.fs.read(&folder.join("Cargo.toml")).unwrap_or_default()).unwrap_or_default();
        text.lines().any(|line| {
            line.trim_start().trim_start_matches(['[', ' ']).starts_with("workspace") && !line.contains("true")
        })
    };
    // A packaged crate is on its own, wherever it was unpacked.
    let is_packaged = session.fs.exists(&own.join("Cargo.toml.orig"));
    let folder = named
        .as_deref()
        .into_iter()
        .chain(own.ancestors().skip(1))
        .filter(|_| !is_packaged)
        .find(declares_workspace)?;
    let manifest = read(session, folder)?;
    let lists = |key| at(&manifest, &["workspace", key]).map_or(&[][..], Value::items).iter().filter_map(Value::as_str);
    if lists("exclude").any(|path| own.starts_with(folder.join(path)))
        && !lists("members").any(|path| own == folder.join(path))
    {
        return None;
    }
    manifest.get("workspace")?;
    session.workspace = folder.to_owned();
    Some(manifest)
}

/// The name of the dependency on `dictum`, unless it has its own.
fn renamed<'a>(package: &'a Value, workspace: Option<&Value>) -> Option<&'a str> {
    let targets = package.get("target").map_or(&[][..], Value::entries).iter().map(|target| &target.value);
    let tables = [package].into_iter().chain(targets).flat_map(|owner| {
        ["dependencies", "dev-dependencies", "build-dependencies"].into_iter().filter_map(|kind| owner.get(kind))
    });
    let dependency = tables.flat_map(Value::entries).find(|entry| {
        let inherited =
            entry.value.get("workspace").and(workspace).and_then(|root| at(root, &["dependencies", &entry.key]));
        inherited.unwrap_or(&entry.value).get("package").and_then(Value::as_str).unwrap_or(&entry.key) == "dictum"
    });
    dependency.map(|entry| entry.key.as_str())
}

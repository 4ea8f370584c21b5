//! The rules of `docs/architecture.md`, checked against the compiler's source.

use std::collections::BTreeMap;
use std::path::Path;

const LAYERS: [&str; 11] =
    ["base", "locale", "message", "model", "syntax", "format", "load", "resolve", "binary", "emit", "derive"];

/// The modules of `format` that belong to no one format.
const COMMON: [&str; 9] = ["builder", "evidence", "facts", "file", "mod", "registry", "shared", "survey", "write"];

/// Each file of a crate by its path below `src`, without comments, nor the extensions of files, which may spell a format's name.
fn sources(package: &str) -> BTreeMap<String, String> {
    fn visit(folder: &Path, below: &str, found: &mut BTreeMap<String, String>) {
        for entry in std::fs::read_dir(folder).unwrap().map(Result::unwrap) {
            let path = format!("{below}{}", entry.file_name().display());
            if entry.path().is_dir() {
                visit(&entry.path(), &format!("{path}/"), found);
            } else {
                let text = std::fs::read_to_string(entry.path()).unwrap();
                let is_code =
                    |line: &&str| !["//", "extensions:"].iter().any(|start| line.trim_start().starts_with(start));
                let code: Vec<_> = text.lines().filter(is_code).collect();
                found.insert(path, code.join("\n"));
            }
        }
    }
    let mut found = BTreeMap::new();
    visit(&Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(package).join("src"), "", &mut found);
    found
}

/// The module of the format that a file belongs to.
fn format_of(path: &str) -> Option<&str> {
    path.strip_prefix("format/")?.split(['/', '.']).next().filter(|name| !COMMON.contains(name))
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

/// The layers that a file reaches through `crate::`, or through enough `super::` to leave its own.
fn imports(path: &str, code: &str) -> Vec<&'static str> {
    let depth = path.split('/').count() - usize::from(path.ends_with("/mod.rs"));
    let mut found = Vec::new();
    for root in ["crate::".to_owned(), "super::".repeat(depth)] {
        for (at, _) in code.match_indices(&root) {
            let rest = &code[at + root.len()..];
            let named = if rest.starts_with('{') { words(rest.split(';').next().unwrap()).count() } else { 1 };
            found.extend(words(rest).take(named).filter_map(|word| LAYERS.into_iter().find(|layer| *layer == word)));
        }
    }
    found
}

#[test]
fn imports_are_seen_however_they_are_written() {
    assert_eq!(imports("base/a.rs", "use crate::load::merge; fn f() { crate::emit::f() }"), ["load", "emit"]);
    assert_eq!(imports("base/a.rs", "use crate::{load, model::Node};"), ["load", "model"]);
    assert_eq!(imports("base/mod.rs", "use super::resolve;"), ["resolve"]);
    assert_eq!(imports("base/a.rs", "use super::format; use super::super::syntax;"), ["syntax"]);
}

#[test]
fn a_layer_imports_only_those_above_it() {
    let rank = |name: &str| LAYERS.iter().position(|layer| *layer == name);
    for (path, code) in sources("compiler").iter().filter(|(path, _)| *path != "lib.rs") {
        let own = rank(path.split('/').next().unwrap()).unwrap_or_else(|| panic!("`{path}` is in no layer"));
        for layer in imports(path, code) {
            assert!(rank(layer) <= Some(own), "`{path}` imports `{layer}`, which is below it");
        }
    }
}

/// Privacy keeps other layers from a format's module. This covers its neighbours, and its name as a string.
#[test]
fn only_the_registry_names_a_format() {
    let compiler = sources("compiler");
    let mut modules: Vec<_> = compiler.keys().filter_map(|path| format_of(path).map(str::to_owned)).collect();
    modules.dedup();
    assert_eq!(modules.len(), dictum_compiler::format::FORMATS.len(), "{modules:?}");
    for (path, code) in compiler.into_iter().chain(sources("authoring")).chain(sources("cli")) {
        for other in modules.iter().filter(|other| format_of(&path) != Some(other) && path != "format/registry.rs") {
            let is_quoted = code.contains(&format!("{:?}", other.replace('_', "-")));
            let is_path = [format!("{other}::"), format!("::{other};")].iter().any(|path| code.contains(path));
            assert!(!is_quoted && !is_path, "`{path}` names `{other}`");
        }
    }
}

#[test]
fn only_one_file_touches_the_disk() {
    for (path, code) in sources("compiler").iter().filter(|(path, _)| *path != "base/fs.rs") {
        let calls = ["std::fs", "canonicalize", ".is_dir()", ".is_file()", ".metadata()", "read_dir"];
        for call in calls {
            assert!(!code.contains(call), "`{path}` has `{call}`; use `FileSystem`");
        }
    }
}

#[test]
fn no_two_public_types_share_a_name() {
    let mut homes = BTreeMap::new();
    // The types of a format are seen only within it.
    for (path, code) in sources("compiler").into_iter().filter(|(path, _)| format_of(path).is_none()) {
        let defined = |line: &str| {
            ["pub struct ", "pub enum ", "pub trait ", "pub type "]
                .iter()
                .find_map(|start| words(line.strip_prefix(start)?).next().map(str::to_owned))
        };
        for name in code.lines().filter_map(defined) {
            let earlier = homes.insert(name.clone(), path.clone());
            assert_eq!(earlier, None, "`{name}` is also in `{path}`");
        }
    }
}

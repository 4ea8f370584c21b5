//! Which workspace's options a package gets, and paths as Windows writes them.

use dictum_compiler::base::{FileSystem, paths};
use dictum_compiler::load::manifest;

use crate::project::Project;

const STRICT: &str = "[workspace]\n[workspace.metadata.dictum]\nstrict = true\n";
const PACKAGE: &str = "[package]\nname = 'app'\n";

/// Whether the package in `a/b` is strict, among manifests by their folders.
fn is_strict(manifests: &[(&str, &str)]) -> bool {
    let (folder, mut fs) = (tempfile::tempdir().unwrap(), FileSystem::default());
    for (name, text) in [("a/b", PACKAGE)].iter().chain(manifests) {
        fs.overlay(&folder.path().join(name).join("Cargo.toml"), text.as_bytes());
    }
    let session = manifest::open(fs, &folder.path().join("a/b"));
    assert_eq!(session.diagnostics, []);
    session.options.strict
}

#[test]
fn a_workspace_is_found_however_its_manifest_is_written() {
    for root in [
        STRICT,
        "\u{feff}[workspace.metadata.dictum]\r\nstrict = true",
        "workspace = { metadata = { dictum = { strict = true } } }",
        "[workspace] # true of all members\nmetadata.dictum.strict = true",
        "[ \"workspace\" ]\nmetadata.dictum.strict = true",
    ] {
        assert!(is_strict(&[("", root)]), "{root}");
    }
}

#[test]
fn a_package_above_is_passed_or_followed() {
    assert!(is_strict(&[("", STRICT), ("a", "[package]\n[dependencies]\nworkspace-hack = '1'")]));
    assert!(is_strict(&[("root", STRICT), ("a", "[package]\nworkspace = '../root'")]));
    assert!(is_strict(&[("root", STRICT), ("a/b", "[package]\nworkspace = '../../root'")]));
    assert!(!is_strict(&[("", STRICT), ("a", "[workspace]")]));
}

#[test]
fn an_excluded_package_looks_further_up() {
    let excluding = |rest: &str| format!("[workspace]\nexclude = ['./a']\n{rest}\nmetadata.dictum.strict = true");
    assert!(!is_strict(&[("", &excluding(""))]));
    assert!(!is_strict(&[("", &excluding("members = ['a/*']"))]));
    assert!(is_strict(&[("", &excluding("members = ['a/b/']"))]));
    assert!(is_strict(&[("", STRICT), ("a", "[workspace]\nexclude = ['b']")]));
}

#[test]
fn relative_paths_on_windows_and_unix() {
    for (from, to, expected) in [
        (r"C:\work\app", r"\\?\C:\work\app\content\en.json", "content/en.json"),
        (r"\\?\C:\Work\app", r"c:/work/Cargo.toml", "../Cargo.toml"),
        (r"C:\work\app", r"C:\work\app\..\root\Cargo.toml", "../root/Cargo.toml"),
        (r"\\server\share\app", r"\\?\UNC\server\share\app\en.json", "en.json"),
        (r"C:\work", r"\\?\D:\content\en.json", "D:/content/en.json"),
        (r"\\server\one\app", r"\\server\two\en.json", "//server/two/en.json"),
        ("/work/App", "/work/app/./a\\b.json", "../app/a\\b.json"),
    ] {
        assert_eq!(paths::relative(from.as_ref(), to.as_ref()), expected);
    }
    assert!(paths::is_within(r"\\?\C:\work\app".as_ref(), r"c:\WORK".as_ref()));
    assert!(!paths::is_within(r"C:\workshop".as_ref(), r"C:\work".as_ref()));
}

#[test]
fn patterns_mean_the_same_on_every_system() {
    let files = [("en/home.json", r#"{"a": "A"}"#)];
    assert_eq!(Project::new(r#"".\\content\\{locale}\\{namespace}.json""#, &files).keys(), ["home.a"]);
    for pattern in [r#""C:\\content\\**""#, r#""\\\\server\\content""#, r#""/content/**""#] {
        assert!(Project::new(pattern, &files).report().contains("is an absolute path"), "{pattern}");
    }
}

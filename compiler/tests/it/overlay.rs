//! Content that is not saved.

use dictum_compiler::base::FileSystem;
use dictum_compiler::load::{self, manifest};
use dictum_compiler::resolve;

#[test]
fn an_overlay_replaces_files_and_adds_files_and_folders() {
    let folder = tempfile::tempdir().unwrap();
    let (package, mut fs) = (folder.path(), FileSystem::default());
    std::fs::create_dir_all(package.join("content/en")).unwrap();
    std::fs::write(package.join("content/en/home.json"), "{ broken").unwrap();
    fs.overlay(&package.join("content/en/home.json"), &br#"{"a": "Unsaved"}"#[..]);
    fs.overlay(&package.join("content/fr/../fr/home.json"), &br#"{"a": "Nouveau"}"#[..]);
    fs.overlay(&package.join("Cargo.toml"), &b"[package.metadata.dictum]\nlocales = ['fr', 'en']"[..]);

    let mut session = manifest::open(fs, package);
    load::include_options(&mut session, r#""content/**""#.parse().unwrap());
    let catalog = std::thread::spawn(move || {
        let catalog = resolve::compile(&mut session).catalog;
        assert_eq!(session.diagnostics, []);
        catalog
    });
    let catalog = catalog.join().unwrap();
    let texts: Vec<_> = catalog.messages[0].renditions.iter().map(|it| it.as_ref().unwrap().text().unwrap()).collect();
    assert_eq!(texts, ["Nouveau", "Unsaved"]);
    assert!(!package.join("content/fr").exists());
}

//! `pack` and `schema`.

use std::path::Path;

use crate::project::{Project, holds};

#[test]
fn pack_writes_one_for_each_locale_and_dictionary() {
    let project =
        Project::new(&[("a.toml", "x = { en = 'X', fr = 'Ix' }"), ("b.toml", "y = { en = 'Y', fr = 'Igrec' }")]);
    holds(&project.exits(2, "pack").err, &["import_mode"]);
    project.write("src/lib.rs", "dictum::include_dictionaries!(\"content/**\", import_mode = \"dynamic\");");
    project.run("pack --dry-run");
    assert!(!project.path("packs").exists());
    project.run("pack --locale fr");
    let packs = project.snapshot("packs");
    assert!(packs.keys().eq(&["packs/fr/a.dictum", "packs/fr/b.dictum"].map(|name| project.path(name))));
    holds(&String::from_utf8_lossy(&packs[&project.path("packs/fr/b.dictum")]), &["DICTUMPK", "Igrec"]);
}

#[test]
fn the_schema_takes_real_content_and_refuses_mistakes() {
    let project = Project::empty();
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    compiler.add_resource("urn:content", serde_json::from_str(&project.run("schema")).unwrap()).unwrap();
    let index = compiler.compile("urn:content", &mut schemas).unwrap();
    let fixtures = project.snapshot(Path::new(env!("CARGO_MANIFEST_DIR")).join("../fixtures"));
    let documents: Vec<_> =
        fixtures.iter().filter_map(|(path, bytes)| Some((path, serde_json::from_slice(bytes).ok()?))).collect();
    assert!(documents.len() > 10);
    for (path, document) in &documents {
        assert!(schemas.validate(document, index).is_ok(), "{path:?}");
    }
    for content in [serde_json::json!({ "nodeType": "tranlation" }), serde_json::json!({ "nodeType": "plural" })] {
        assert!(schemas.validate(&serde_json::json!({ "key": "a", "content": { "b": content } }), index).is_err());
    }
}

//! `rename` and `remove`.

use crate::project::{Project, holds};

#[test]
fn a_key_is_renamed_with_its_forms_references_and_records() {
    let english =
        r#"{"item_one": "{{count}} item", "item_other": "{{count}} items", "title": "Cart", "head": "$t(title)!"}"#;
    let french = "item_one: Un # kept\nitem_other: Des\ntitle: Panier\nhead: $t(title) !\n";
    let project = Project::new(&[("en.json", english), ("fr.yaml", french)]);
    project.run("lock");
    project.run("rename item thing");
    project.run("rename title name");
    assert_eq!(project.read("content/en.json"), english.replace("\"item_", "\"thing_").replace("title", "name"));
    assert_eq!(project.read("content/fr.yaml"), french.replace("item_", "thing_").replace("title", "name"));
    holds(&project.read("dictum.lock"), &["\"thing_one\" fr", "\"name\" fr"]);
    holds(&project.run("check --deny outdated"), &["0 errors, 0 warnings"]);
}

#[test]
fn a_key_moves_to_another_group() {
    let project = Project::new(&[("en.toml", "[a]\nx = 'X'\ny = 'Y'\n"), ("fr.json", r#"{"a": {"x": "Ix"}}"#)]);
    project.run("rename a.x b.z");
    assert_eq!([project.run("show b.z --locale en"), project.run("show b.z --locale fr")], ["X", "Ix"]);
    project.exits(2, "show a.x");
}

#[test]
fn a_key_is_removed_with_its_annotation() {
    let english = "{\n  \"a\": \"A\",\n  \"b\": \"B\",\n  \"@b\": {\"description\": \"D\"}\n}\n";
    let project = Project::new(&[("app_en.arb", english), ("app_fr.arb", r#"{"b": "Bé", "a": "Ah"}"#)]);
    project.run("remove b");
    assert_eq!(
        [project.read("content/app_en.arb"), project.read("content/app_fr.arb")],
        ["{\n  \"a\": \"A\"\n}\n", r#"{"a": "Ah"}"#]
    );
}

#[test]
fn what_would_break_the_content_changes_nothing() {
    let project = Project::new(&[("en.json", r#"{"title": "Cart", "head": "$t(title)!"}"#)]);
    let before = project.snapshot("");
    for (command, why) in [
        ("remove title", "does not exist"),
        ("rename title head", "is taken"),
        ("remove titel", "did you mean `title`?"),
    ] {
        holds(&project.exits(1, command).err, &[why]);
    }
    project.run("remove head --dry-run");
    assert!(project.snapshot("") == before);
}

#[test]
fn completions_know_the_commands() {
    holds(&Project::empty().run("completions bash"), &["rename", "--protect"]);
}

#[test]
fn a_key_that_only_a_translation_has_is_taken() {
    for french in [r#"{"a": "Un", "c": "Vieux"}"#, r#"{"c": "Vieux"}"#] {
        let project = Project::new(&[("en.json", r#"{"a": "A"}"#), ("fr.json", french)]);
        holds(&project.exits(1, "rename a c").err, &["`content/fr.json` has a `c` already"]);
    }
}

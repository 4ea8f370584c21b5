//! A write changes what was asked for, and nothing else.

use crate::project::{Project, holds};

/// Imports one French unit, and gives the errors.
fn import(project: &Project, code: i32, id: &str, text: &str) -> String {
    let unit = format!(r#"<trans-unit id="{id}" xml:space="preserve"><target>{text}</target></trans-unit>"#);
    project.write("in.xlf", format!(r#"<xliff><file target-language="fr">{unit}</file></xliff>"#));
    project.exits(code, "import in.xlf").err
}

#[test]
fn ordinary_yaml_is_taken() {
    let english = "a: A\nlist: [One, Two]\nbuy: {x: X, y: Y}\nsell: {x: X, y: Y}\n";
    let cases = [
        ("# to do", "a", "# to do"),
        ("a: 'it''s' # short\n", "a", "# short"),
        ("list:\n  - | # first\n    un\n  - >-\n    deux\n", "list.0", "# first"),
        ("buy: {\n  x: ix, # one\n  # two\n}\n", "buy.y", "# two"),
        ("buy: &base\n  x: ix\nsell:\n  <<: *base\n", "sell.x", "  x: ix\n"),
        ("buy: &base\n  x: ix\nsell: *base\n", "sell.y", "&base\n  x: ix\nsell:"),
        ("a: un\na: deux\n", "a", "a: un\n"),
    ];
    for (french, id, kept) in cases {
        let project = Project::new(&[("en.yaml", english), ("fr.yaml", french)]);
        import(&project, 0, id, "Neuf");
        assert!(project.read("content/fr.yaml").contains(kept), "{}", project.read("content/fr.yaml"));
        assert_eq!(project.run(&format!("show {id} --locale fr")), "Neuf");
    }
}

#[test]
fn an_anchor_that_others_share_is_not_changed() {
    let project = Project::new(&[("en.yaml", "a: A\nb: B\n"), ("fr.yaml", "a: &same Un\nb: *same\n")]);
    holds(&import(&project, 1, "a", "Neuf"), &["also change `b`"]);
}

#[test]
fn a_read_only_file_is_refused() {
    let project = Project::new(&[("en.yaml", "a: A\n"), ("fr.yaml", "a: Un\n")]);
    let path = project.path("content/fr.yaml");
    let mut permissions = path.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(&path, permissions).unwrap();
    holds(&import(&project, 1, "a", "Neuf"), &["read-only"]);
    assert_eq!((project.read("content/fr.yaml").as_str(), project.path("dictum.lock").exists()), ("a: Un\n", false));
}

#[cfg(unix)]
#[test]
fn links_are_kept_and_never_lead_into_another_locale() {
    let project = Project::new(&[("en.yaml", "a: A\n"), ("fr.yaml", "a: Un\n")]);
    std::fs::hard_link(project.path("content/fr.yaml"), project.path("copy")).unwrap();
    import(&project, 0, "a", "Neuf");
    assert_eq!(project.read("copy"), "a: Neuf\n");
    for link in [std::fs::hard_link::<std::path::PathBuf, std::path::PathBuf>, std::os::unix::fs::symlink] {
        std::fs::remove_file(project.path("content/fr.yaml")).unwrap();
        link(project.path("content/en.yaml"), project.path("content/fr.yaml")).unwrap();
        holds(&import(&project, 1, "a", "Autre"), &["also change `a` in en"]);
        assert_eq!(project.read("content/en.yaml"), "a: A\n");
    }
}

#[test]
fn variants_and_items_have_files_of_their_own() {
    for (field, keys) in
        [(["variant: 'default'", "variant: 'winter'"], ["default", "winter"]), (["item: 1", "item: 2"], ["0", "1"])]
    {
        let project = Project::new(&[]);
        for (field, name) in field.iter().zip(["a", "b"]) {
            let content =
                format!("{{ title: t({{ en: 'T{name}' }}), n: t({{ en: enu({{ '1': 'x', fallback: 'y' }}) }}) }}");
            project.write(&format!("content/hero.{name}.content.ts"), format!("import {{ enu, t }} from 'intlayer'; export default {{ key: 'hero', {field}, content: {content} }};"));
        }
        holds(&project.run("fill --locale fr"), &["added 6 entries"]);
        import(&project, 0, &format!("hero.{}.title", keys[1]), "Neuf");
        assert_eq!(keys.map(|key| project.run(&format!("show hero.{key}.title --locale fr"))), ["Ta", "Neuf"]);
    }
}

#[test]
fn pages_and_included_files_are_filled_and_imported() {
    let dictionary = r#"{"key": "legal", "content": {"terms": {"nodeType": "translation", "translation": {"en": {"nodeType": "file", "file": "./terms.en.txt"}}}}}"#;
    let project = Project::new(&[
        ("help.content.md", "---\nkey: help\n---\nRead this.\n"),
        ("legal.content.json", dictionary),
        ("terms.en.txt", "Be kind."),
    ]);
    holds(&project.run("fill --locale fr"), &["added 2 entries"]);
    assert_eq!(project.read("content/terms.fr.txt"), "[untranslated] Be kind.");
    holds(&project.read("content/help.fr.content.md"), &["[untranslated] Read this."]);
    holds(&project.run("export --locale fr"), &["<source>Be kind.</source>", "Read this."]);
    import(&project, 0, "legal.terms", "Soyez aimable.");
    assert_eq!(project.run("show legal.terms --locale fr"), "Soyez aimable.");
}

#[test]
fn an_exact_branch_does_not_stand_for_a_wider_category() {
    let project = Project::new(&[("app_en.arb", r#"{"a": "{n, plural, =1{This} other{These {n}}}"}"#)]);
    project.run("fill --locale ru");
    holds(&project.read("content/app_ru.arb"), &["one{These {n}} few"]);
    project.run("fill --locale de");
    holds(&project.read("content/app_de.arb"), &["=1{This} other"]);
}

#[test]
fn text_does_not_give_way_to_a_group() {
    let project = Project::new(&[("en.json", r#"{"g": {"x": "X"}}"#), ("fr.json", r#"{"g": "Vieux"}"#)]);
    holds(&project.exits(1, "fill").err, &["`g` is text there"]);
}

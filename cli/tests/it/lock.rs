//! Which translations are out of date.

use crate::project::{Project, holds};

fn outdated(project: &Project) -> Vec<String> {
    let report: serde_json::Value = serde_json::from_str(&project.run("check --strict --format json")).unwrap();
    let found = report["diagnostics"].as_array().unwrap().iter().filter(|it| it["code"] == "outdated");
    found.map(|it| it["key"].as_str().unwrap().to_owned()).collect()
}

/// French was locked, and then the source of `a` changed.
fn project() -> Project {
    let project = Project::new(&[("en.yaml", "a: Save\nb: Quit\n"), ("fr.yaml", "a: Enregistrer\nb: Quitter\n")]);
    project.run("lock");
    assert!(outdated(&project).is_empty());
    project.write("content/en.yaml", "a: Save a copy\nb: Quit\n");
    project
}

#[test]
fn an_outdated_translation_shows_and_is_marked() {
    let project = project();
    assert_eq!(
        (outdated(&project), project.run("show a --locale fr")),
        (vec!["a".to_owned()], "Enregistrer".to_owned())
    );
    project.exits(1, "check --deny outdated");
    holds(
        &project.run("export --locale fr"),
        &[r#""needs-review-translation">Enregistrer"#, r#""translated">Quitter"#],
    );
    holds(&project.run("export --locale fr --xliff 2.0"), &[r#"state="initial" subState="dictum:outdated""#]);
}

#[test]
fn an_edit_a_confirmation_or_the_command_makes_it_current() {
    let confirm = |project: &Project| {
        project.run("export --locale fr --output fr.xlf");
        project.run("import fr.xlf");
        assert_eq!(outdated(project), ["a"]);
        project.write("fr.xlf", project.read("fr.xlf").replace("needs-review-translation", "final"));
        project.run("import fr.xlf");
    };
    let ways: [&dyn Fn(&Project); 3] =
        [&|project| project.write("content/fr.yaml", "a: Copier\nb: Quitter\n"), &confirm, &|project| {
            _ = project.run("lock")
        }];
    for way in ways {
        let project = project();
        way(&project);
        assert!(outdated(&project).is_empty());
    }
}

#[test]
fn a_translation_of_an_earlier_source_is_outdated_at_once() {
    let project = project();
    project.run("export --locale fr --output fr.xlf");
    project.write("fr.xlf", project.read("fr.xlf").replace("Quitter", "Sortir"));
    project.write("content/en.yaml", "a: Save\nb: Quit now\n");
    holds(&project.exits(0, "import fr.xlf").err, &["source text of `b` has changed"]);
    assert_eq!(outdated(&project), ["b"]);
}

#[test]
fn a_key_marked_by_slang_is_outdated_until_it_is_translated_again() {
    let project = Project::new(&[("en.i18n.json", r#"{"a": "A"}"#), ("de.i18n.json", r#"{"a(OUTDATED)": "Alt"}"#)]);
    assert_eq!(outdated(&project), ["a"]);
    project.write("de.xlf", project.run("export --locale de").replace("needs-review-translation\">Alt", "final\">Neu"));
    project.run("import de.xlf");
    assert_eq!(project.read("content/de.i18n.json"), r#"{"a": "Neu"}"#);
}

#[test]
fn a_mark_counts_however_its_key_is_spelled() {
    let german = r#"{"menu(\u004fUTDATED)": {"a": "Alt"}, "b": "OUTDATED"}"#;
    let project = Project::new(&[("en.i18n.json", r#"{"menu": {"a": "A"}, "b": "B"}"#), ("de.i18n.json", german)]);
    assert_eq!(outdated(&project), ["menu.a"]);
}

#[test]
fn a_lock_of_version_1_opens() {
    let project = Project::new(&[
        ("en.yaml", include_str!("../../../fixtures/lock-v1/en.yaml")),
        ("fr.yaml", include_str!("../../../fixtures/lock-v1/fr.yaml")),
    ]);
    project.write("dictum.lock", include_str!("../../../fixtures/lock-v1/dictum.lock"));
    assert_eq!(outdated(&project), ["save"]);
    project.run("lock");
    assert_eq!(project.read("dictum.lock").matches(" machine").count(), 1);
}

#[test]
fn a_lock_that_cannot_be_read_is_left_alone() {
    for (text, why) in [
        ("version 2\n", "dictum.lock:1"),
        ("version 1\n<<<<<<< ours\n", "merge conflict"),
        ("version 1\nx\n", "dictum.lock:2"),
    ] {
        let project = project();
        project.write("dictum.lock", text);
        holds(&project.exits(1, "lock").err, &[why]);
        assert_eq!(project.read("dictum.lock"), text);
    }
}

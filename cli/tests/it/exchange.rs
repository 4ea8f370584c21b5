//! `export` and `import`.

use std::path::Path;

use crate::project::{Project, holds};

fn project() -> Project {
    let english = r#"{ "hello": "<b>Hi</b> & {name}", "@hello": { "description": "A greeting" }, "bye": "Bye" }"#;
    Project::new(&[("app_en.arb", english), ("app_fr.arb", "{\n  \"bye\": \"Adieu\\u0021\"\n}\n")])
}

fn xliff(units: &str) -> String {
    format!(r#"<xliff version="1.2"><file original="../../x" target-language="fr"><body>{units}</body></file></xliff>"#)
}

fn unit(id: &str, target: &str) -> String {
    format!("\n<trans-unit id=\"{id}\"><target>{target}</target></trans-unit>")
}

#[test]
fn both_versions_carry_notes_and_come_back() {
    for version in ["1.2", "2.0"] {
        let project = project();
        project.run(&format!("export --locale fr --xliff {version} --output fr.xlf"));
        let xml = project.read("fr.xlf");
        holds(&xml, &[&format!("version=\"{version}\""), "A greeting</note>", "&lt;b&gt;Hi&lt;/b&gt; &amp; {name}"]);
        project.write("fr.xlf", xml.replace("Adieu!", "Salut\n\"toi\" &lt;3"));
        holds(&project.run("import fr.xlf --dry-run"), &["1 to import"]);
        holds(&project.run("import fr.xlf"), &["1 imported"]);
        assert_eq!(project.read("content/app_fr.arb"), "{\n  \"bye\": \"Salut\\n\\\"toi\\\" <3\"\n}\n");
    }
}

#[test]
fn an_export_imported_again_changes_no_byte() {
    let cases = [
        ("i18next", "ru"),
        ("i18next-v3", "pl"),
        ("mf2", "de"),
        ("arb", "ru"),
        ("slang", "de"),
        ("rust-i18n", "zh-CN"),
        ("rich", "fr"),
        ("intlayer", "ru"),
    ];
    for (fixture, locale) in cases {
        let (project, root) =
            (Project::new(&[]), Path::new(env!("CARGO_MANIFEST_DIR")).join("../fixtures").join(fixture));
        for (path, bytes) in project.snapshot(&root) {
            project.write(&format!("content/{}", path.strip_prefix(&root).unwrap().display()), bytes);
        }
        for step in ["check", "fill"] {
            project.run(step);
            let before = project.snapshot("content");
            for version in ["1.2", "2.0"] {
                project.run(&format!("export --locale {locale} --xliff {version} --output all.xlf"));
                holds(&project.run("import all.xlf"), &[" 0 imported", " 0 refused"]);
                project.run(&format!("export --locale {locale} --xliff {version} --protect --output all.xlf"));
                assert!(project.run("import all.xlf").ends_with(" unchanged, 0 refused"));
                assert!(project.snapshot("content") == before, "{fixture} after {step}");
            }
        }
    }
}

#[test]
fn what_is_broken_or_unknown_is_refused_and_the_rest_imported() {
    let project = project();
    let units = [unit("hello", "Salut {nom}"), unit("../../escape", "x"), unit("bye", "Ciao")];
    project.write("fr.xlf", xliff(&units.concat()));
    project.run("lock");
    let files = project.snapshot("").len();
    let output = project.exits(1, "import fr.xlf");
    holds(&output.err, &["fr.xlf:2: refused `hello`", "no argument `nom`", "fr.xlf:3: refused `../../escape`"]);
    assert_eq!(
        (project.read("content/app_fr.arb").as_str(), project.snapshot("").len()),
        ("{\n  \"bye\": \"Ciao\"\n}\n", files)
    );
}

#[test]
fn hostile_xml_changes_nothing() {
    let project = project();
    let before = project.snapshot("content");
    project.write("secret.txt", "Secret");
    for entity in ["\"Expanded\"", "SYSTEM \"secret.txt\""] {
        project.write("fr.xlf", format!("<!DOCTYPE xliff [<!ENTITY e {entity}>]>{}", xliff(&unit("bye", "&e;"))));
        project.exits(1, "import fr.xlf");
    }
    project.write("fr.xlf", xliff(&unit("bye", &format!("{}x{}", "<g>".repeat(100_000), "</g>".repeat(100_000)))));
    project.exits(1, "import fr.xlf");
    for open in ["<mrk a=\"/>\">", "<mrk><!-- </mrk> -->"] {
        project.write("fr.xlf", xliff(&unit("bye", &format!("{}x{}", open.repeat(100_000), "</mrk>".repeat(100_000)))));
        holds(&project.exits(1, "import fr.xlf").err, &["64 levels"]);
    }
    project.write("fr.xlf", xliff(&unit("bye", "x")).replace("\"fr\"", "\"../fr\""));
    project.exits(2, "import fr.xlf");
    assert_eq!(project.snapshot("content"), before);
}

#[test]
#[cfg(unix)]
fn a_file_keeps_its_permissions_and_a_link_its_target() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let project = project();
    std::fs::rename(project.path("content/app_fr.arb"), project.path("real.arb")).unwrap();
    std::fs::set_permissions(project.path("real.arb"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("../real.arb", project.path("content/app_fr.arb")).unwrap();
    project.write("fr.xlf", xliff(&unit("bye", "Ciao")));
    project.run("import fr.xlf");
    holds(&project.read("real.arb"), &["Ciao"]);
    assert_eq!(project.path("real.arb").metadata().unwrap().permissions().mode() & 0o777, 0o640);
}

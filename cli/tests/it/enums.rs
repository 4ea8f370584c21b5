use crate::project::{Project, holds};

const FAULT: &str = r#"
#[derive(Debug, dictum::Localize)]
#[dictionary(path = "content/*.json", key = "errors")]
enum Fault {
    NoUser { name: String },
    #[cfg(unix)]
    #[t(en = "Denied", fr = "Refusé")]
    Denied,
    #[cfg(windows)]
    #[t(en = "Access denied", fr = "Accès refusé")]
    Denied,
}

#[derive(other::Localize)]
enum Unrelated { A }
"#;

fn shop() -> Project {
    let project = Project::empty();
    project.write("src/fault.rs", FAULT);
    project.write("content/en.json", r#"{ "title": "Shop", "errors": { "noUser": "No user {name}", "old": "Old" } }"#);
    project.write("content/fr.json", r#"{ "title": "Boutique", "errors": { "old": "Vieux" } }"#);
    project
}

#[test]
fn the_content_of_an_enum_is_checked_listed_exported_and_filled() {
    let project = shop();
    holds(&project.run("check --verbose"), &["errors.noUser", "0 errors, 1 warning"]);
    holds(&project.run("list"), &["errors.noUser name: text", "Fault::Denied"]);
    project.run("export --locale fr --output fr.xlf");
    holds(&project.read("fr.xlf"), &["errors.noUser"]);
    project.run("fill --locale fr");
    holds(&project.read("content/fr.json"), &["[untranslated] No user {name}"]);

    project.write("src/fault.rs", FAULT.replace("name: String", "id: u8"));
    holds(
        &project.exits(1, "check").out,
        &["content/en.json:1:", "`NoUser` of `Fault` has no field for the argument `name`"],
    );
}

#[test]
fn a_key_is_used_if_a_variant_shows_it() {
    let project = shop();
    let unused = || {
        let report = project.run("check --unused");
        let keys =
            report.lines().filter(|line| line.contains("seems unused")).filter_map(|line| line.split('`').nth(1));
        keys.map(str::to_owned).collect::<Vec<_>>()
    };
    assert_eq!(unused(), ["errors.old"]);
    project.write("src/lib.rs", "dictum::include_dictionaries!(\"content/*\");");
    assert_eq!(unused(), ["errors.old", "title"]);
    project.write("src/page.rs", "fn f() { t.errors().old(); }");
    assert_eq!(unused(), ["title"]);
}

//! Projects whose content a build script compiles. None of them is ever built.

use crate::project::{Project, holds};

const NOTE: &str = "note: the content of the call at build.rs:2 is shown without its hooks";

fn project(options: &str) -> Project {
    let project = Project::empty();
    let call = format!("dictum_build::build_dictionaries!(\"content/*\", {options}).hooks(typography()).write();");
    project.write("build.rs", format!("fn main() {{\n{call}\ndictum_build::build_dictionaries!().write();\n}}"));
    project.write("content/fr.yaml", "hello: Salut!\nbye: Adieu\n");
    project.write("content/de.yaml", "hello: Hallo!\n");
    project
}

#[test]
fn commands_find_the_content_and_say_that_it_lacks_the_hooks() {
    let project = project("default_locale = \"fr\"");
    let shown = project.exits(0, "show hello --locale fr");
    assert_eq!(shown.out, "Salut!\n");
    holds(&shown.err, &[NOTE]);
    let checked = project.exits(0, "check --format json");
    holds(&checked.out, &["missing-translation"]);
    holds(&checked.err, &[NOTE]);
    project.run("fill");
    holds(&project.read("content/de.yaml"), &["[untranslated]", "Adieu"]);
    assert!(project.run("init").lines().any(|line| line == "kept build.rs"));
}

#[test]
fn a_mistake_in_an_option_points_into_the_build_script() {
    holds(&project("strct = true").exits(1, "check").out, &["unknown option `strct`", "build.rs:2:"]);
}

#[test]
fn pack_refuses_such_a_call_and_no_other() {
    let project = project("default_locale = \"fr\", import_mode = \"dynamic\"");
    project.write("src/lib.rs", "dictum::include_dictionaries!(\"own.yaml\", import_mode = \"dynamic\");");
    project.write("own.yaml", "a: { en: A, fr: B }");
    holds(&project.exits(2, "pack").err, &["build.rs:2 would lack its hooks", ".packs(\"packs\")", "--call"]);
    assert!(!project.path("packs").exists());
    project.run("pack --call src/lib.rs");
    assert_eq!(project.snapshot("packs").len(), 2);
}

#[test]
fn a_macro_that_only_has_the_name_is_no_call() {
    let project = Project::new(&[("en.yaml", "a: A")]);
    project.write("src/other.rs", "build_dictionaries!(\"nothing/**\");");
    assert_eq!(project.exits(0, "check").err, "");
}

//! `dictum-build`: what fails a build, and what makes a build script run again. `tests/hooks` has what succeeds.

use std::fs;

use crate::project::{Project, fail, succeed};
use crate::{LIBRARY, VARIED};

const INCLUDE: &str = r#"include!(concat!(env!("OUT_DIR"), "/dictionaries.rs"));"#;

#[test]
fn every_mistake_of_a_hook_or_a_call_is_reported_in_one_build() {
    let project = Project::with_builder("faulty", "", "");
    project.write("src/lib.rs", "").write("build.rs", include_str!("faulty/build.rs"));
    project.write("icu/en.yaml", "hello: Hello <b>{name}</b>\nbye: Bye {a} {b}\n");
    project.write("icu/fr.yaml", "hello: Salut <b>{name}</b>\nbye: Adieu {c}\n");
    project.write("pages/en/page.md", "# Hello\n").write("pages/fr/page.md", "# Salut\n");
    project.write("fluent/en.ftl", "hello = Hello\n").write("fluent/fr.ftl", "hello = Salut\n");
    project.write("broken/en.yaml", "hello: Hello {name\n").write("sound/en.yaml", "hello: Hello\n");
    let report = fail(&mut project.loud_cargo("check"));
    let lines = report.lines().filter(|line| line.contains(": faulty@0.0.0: "));
    let report: String = lines.map(|line| line.replace(" faulty@0.0.0:", "") + "\n").collect();
    let snapshot = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/consumers/faulty/report.txt");
    if std::env::var_os("BLESS").is_some() {
        fs::write(snapshot, &report).unwrap();
    }
    assert_eq!(report, fs::read_to_string(snapshot).unwrap(), "`BLESS=1` records it");
}

#[test]
fn the_script_runs_again_for_content_and_not_for_rust() {
    let project = Project::with_builder("watched", "", "");
    project.write(
        "build.rs",
        r#"use std::io::Write;
        fn main() {
            let log = std::fs::File::options().create(true).append(true).open("runs.log");
            log.unwrap().write_all(b"x").unwrap();
            dictum_build::build_dictionaries!("content/*", "src/**/*.toml", "*.yml", import_mode = "static", warnings = false)
                .packs("packs")
                .write();
        }"#,
    );
    let main = |edit: u8| {
        format!(
            r#"{INCLUDE} // {edit}
            fn main() {{
                for t in Locale::ALL.iter().map(|locale| dictionaries(*locale)) {{
                    let keys = ["it", "root.a", "own.a", "ui.text.old.a", "ui.text.new.a"];
                    keys.iter().filter_map(|key| dictum::Dictionary::lookup(&t, key)).for_each(|it| print!("{{it}} "));
                }}
            }}"#
        )
    };
    project.write("src/main.rs", &main(0)).write("src/ui/mod.rs", "").write("content/en.yaml", "it: One");
    project.write("root.yml", "a: R").write("src/own.toml", "a = 'O'").write("src/ui/text/old.toml", "a = 'T'");
    let run = || (project.run(), fs::read(project.path("runs.log")).unwrap().len());
    assert_eq!(run(), ("One R O T".to_owned(), 1));

    project.write("src/main.rs", &main(1)).write("src/ui/mod.rs", "// Edited.").write("src/ui/new.rs", "");
    assert_eq!(run(), ("One R O T".to_owned(), 1));
    project.write("src/own.toml", "a = 'P'");
    assert_eq!(run(), ("One R P T".to_owned(), 2));
    project.write("src/ui/text/new.toml", "a = 'N'");
    assert_eq!(run(), ("One R P T N".to_owned(), 3));
    project.remove("src/own.toml");
    assert_eq!(run(), ("One R T N".to_owned(), 4));
    project.write("content/fr.yaml", "it: Un");
    assert_eq!(run(), ("One R T N Un R T N".to_owned(), 5));
    project.remove("packs/fr/root.dictum");
    assert_eq!((run().1, run().1, project.path("packs/fr/root.dictum").exists()), (6, 6, true));
    assert_eq!(succeed(project.cargo("run").env("DICTUM_LOCALES", "en")), "One R T N One R T N");
}

#[test]
fn a_new_file_beside_rust_is_not_missed_once_rustc_runs() {
    let project = Project::with_builder("beside", "", "");
    project.write(
        "build.rs",
        r#"fn main() { dictum_build::build_dictionaries!("src/**/*.toml", exclude = ["draft.toml"]).write(); }"#,
    );
    let print = |key: &str| {
        let main = format!(
            r#"fn main() {{ print!("{{:?}}", dictum::Dictionary::lookup(&dictionaries(Locale::En), "{key}").is_some()); }}"#
        );
        project.write("src/main.rs", &format!("{INCLUDE}{main}"));
    };
    project.write("src/old.toml", "a = 'A'");
    print("old.a");
    assert_eq!(project.run(), "true");

    project.write("src/draft.toml", "a = 'A'").write("src/notes.txt", "");
    print("draft.a");
    assert_eq!(project.run(), "false");

    project.write("src/ui/new.toml", "a = 'A'");
    print("ui.new.a");
    let error = fail(&mut project.cargo("run"));
    assert!(
        error.contains("`src/ui/new.toml` is new, and the build script has yet to read it; build again"),
        "{error}"
    );
    assert_eq!(project.run(), "true");
}

/// Lints pass over much of what a macro expands to, and over nothing that is included.
#[test]
fn included_code_passes_the_strictest_lints() {
    let project = Project::with_builder("included", "", "");
    let lints = "//! Content.\n#![deny(warnings, missing_docs, missing_debug_implementations, unused_qualifications, \
        unreachable_pub, rust_2018_idioms, clippy::pedantic, clippy::nursery, clippy::indexing_slicing)]";
    let library = LIBRARY.replace(r#"dictum::include_dictionaries!("content/**");"#, INCLUDE);
    project.write("build.rs", r#"fn main() { dictum_build::build_dictionaries!("content/**").write(); }"#);
    project.write("content/home.toml", VARIED).write("src/lib.rs", &format!("{lints}{library}"));
    succeed(&mut project.cargo("clippy"));
}

#[test]
fn a_feature_that_only_the_builder_has_is_named() {
    let project = Project::with_builder("mismatched", "", "features = [\"reload\"]");
    project.write("build.rs", r#"fn main() { dictum_build::build_dictionaries!("en.yaml", reload = true).write(); }"#);
    project.write("en.yaml", "it: One").write("src/lib.rs", INCLUDE);
    let error = fail(&mut project.cargo("check"));
    assert!(error.contains("`dictum-build` has the feature `reload`, and `dictum` does not"), "{error}");
}

#[test]
fn hot_reload_works_with_hooks_that_leave_the_text_alone() {
    let project = Project::with_builder("renamed", "features = [\"reload\"]", "");
    project.write(
        "build.rs",
        r#"fn main() {
            let hooks = dictum_build::Hooks::new().rename(|_| Some("other".to_owned()));
            dictum_build::build_dictionaries!("en.yaml", reload = true).hooks(hooks).write();
        }"#,
    );
    let main = r#"fn main() {
        let (sender, changes) = std::sync::mpsc::channel();
        let _subscription = dictionaries::packs().subscribe(move |_| sender.send(()).unwrap());
        std::fs::write("en.yaml", "it: Edited").unwrap();
        changes.recv_timeout(std::time::Duration::from_secs(300)).unwrap();
        print!("{}", dictionaries(Locale::En).other());
    }"#;
    project.write("en.yaml", "it: One").write("src/main.rs", &format!("{INCLUDE}{main}"));
    assert_eq!(project.run(), "Edited");
}

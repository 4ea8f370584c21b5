use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::project::{Project, holds};

fn untidy() -> Project {
    Project::new(&[("en.yaml", "a: A\nb: 'B {name}'\nc: C\nd: D\n"), ("fr.yaml", "a: A\nb: 'B {nom}'\nd: D\n")])
}

#[test]
fn json_has_codes_and_replacements() {
    let project = Project::new(&[("en.yaml", "a: Hi {name}\nb: B"), ("fr.yaml", "a: É {nmae}")]);
    let report: serde_json::Value = serde_json::from_str(&project.run("check --format json")).unwrap();
    let found: Vec<_> =
        report["diagnostics"].as_array().unwrap().iter().map(|it| [&it["code"], &it["replacement"]]).collect();
    let replacement = serde_json::json!({"line": 1, "column": 7, "end_line": 1, "end_column": 11, "text": "name"});
    assert_eq!(
        serde_json::json!(found),
        serde_json::json!([["unknown-argument", replacement], ["missing-translation", null]])
    );
}

#[test]
fn missing_translations_are_counted_until_asked_for() {
    let project = untidy();
    project.write("content/de.yaml", "a: A\nb: B\nc: C\n");
    let brief = project.run("check");
    assert!(!brief.contains("`c`") && !brief.contains("`d`"), "{brief}");
    holds(&project.run("check --verbose"), &["key `c`", "key `d`"]);
    let german = project.run("check --locale de");
    holds(&german, &["missing in de: `d`", "de 3 1 0 75%", "0 errors, 1 warning"]);
    assert!(!german.contains("fr"), "{german}");
    holds(&project.exits(2, "check --locale da").err, &["no locale `da`"]);
}

#[test]
fn a_code_can_be_denied() {
    holds(&untidy().exits(1, "check --deny unknown-argument").out, &["1 error, 1 warning"]);
    holds(&untidy().exits(2, "check --deny outdate").err, &["did you mean `outdated`?"]);
}

#[test]
fn a_guess_that_would_repeat_a_name_has_no_replacement() {
    let project = Project::new(&[
        ("en.yaml", "a: From {min} to {max}\nb: To {max}\nc: C"),
        ("fr.yaml", "a: De {mix} à {max}\nb: À {max} ou {maxx}\nc: C"),
    ]);
    let report: serde_json::Value = serde_json::from_str(&project.run("check --format json")).unwrap();
    let replacements: Vec<_> =
        report["diagnostics"].as_array().unwrap().iter().map(|it| it["replacement"].is_null()).collect();
    assert_eq!(replacements, [true, true]);
}

#[test]
fn warnings_pass_unless_strict() {
    holds(&untidy().run("check"), &["content/fr.yaml:2:8", "en 4 0 0 100%", "fr 2 1 1 50%", "0 errors, 2 warnings"]);
    holds(&untidy().exits(1, "check --strict").out, &["2 errors"]);
}

#[test]
fn errors_exit_1_and_misuse_2() {
    holds(&Project::new(&[("en.yaml", "a: '{'")]).exits(1, "check").out, &["content/en.yaml:1:5", "1 error"]);
    untidy().exits(2, "check --format xml");
    holds(&Project::empty().exits(2, "check").err, &["dictum init"]);
}

#[test]
fn colour_can_be_forced() {
    let project = untidy();
    let output = project.command("check").env_remove("NO_COLOR").env("CLICOLOR_FORCE", "1").output().unwrap();
    assert!(output.stdout.contains(&0x1b) && !project.run("check").contains('\u{1b}'));
}

#[test]
fn json() {
    let report: serde_json::Value = serde_json::from_str(&untidy().run("check --format json")).unwrap();
    let first = serde_json::json!({
        "code": "unknown-argument", "level": "broken", "problem": "the default locale has no argument `nom`", "file": "content/fr.yaml",
        "line": 2, "column": 8, "key": "b", "locale": "fr", "fix": "use `name`; if the program can give it, list it in the `arguments` option", "replacement": null,
    });
    assert_eq!((&report["diagnostics"][0], &report["coverage"][1]["translated"]), (&first, &2.into()));
}

#[test]
fn content_cannot_start_a_github_command() {
    let project = Project::new(&[("en.json", r#"{"a\n::error::b, 5%": "A"}"#), ("fr.json", "{}")]);
    let report = project.run("check --format github");
    let commands: Vec<_> = report.lines().filter(|line| line.starts_with("::")).collect();
    assert_eq!(commands.len(), 1, "{report}");
    holds(commands[0], &["::warning file=content/en.json,line=1,col=23,title=a%0A%3A%3Aerror%3A%3Ab%2C 5%25::"]);
}

#[test]
fn unused_keys() {
    let project = Project::new(&[("en.yaml", "inCode: A\ninTemplate: B\nlookedUp: C\nidle: D\n")]);
    project.write("src/page.rs", "fn f() { t.in_code(); Dictionary::lookup(&t, \"lookedUp\"); }");
    project.write("templates/page.html", "{{ t.in_template() }}");
    holds(&project.run("check --unused"), &["`idle`", "1 warning"]);
}

#[test]
fn calls_and_derives_are_found_across_a_workspace() {
    let project = Project::empty();
    project.write(
        "Cargo.toml",
        "[workspace]\nmembers = [\"crates/*\"]\n[workspace.metadata.dictum]\ndefault_locale = \"fr\"",
    );
    project.write("crates/a/Cargo.toml", "[package]\nname = \"a\"");
    project.write("crates/a/text.toml", "a = { fr = 'Un', de = '{x}' }");
    project.write("crates/a/src/lib.rs", "// include_dictionaries!(\"gone\");\nmod m { fn f() { i18n::include_dictionaries!(\"*.toml\", exclude = [\"Cargo.toml\"]); } }");
    project.write("crates/b/Cargo.toml", "[package]\nname = \"b\"");
    project
        .write("crates/b/src/lib.rs", "#[derive(Dictionary)]\nstruct S {\n    #[t(fr = \"{y\")]\n    s: Template,\n}");
    holds(&project.exits(1, "check").out, &["text.toml:1:", "src/lib.rs:3:", "1 error, 1 warning"]);
    holds(&project.run("check --manifest-path crates/a/Cargo.toml"), &["0 errors, 1 warning"]);
}

#[test]
fn watching_checks_again() {
    let project = untidy();
    let mut child = project.command("check --watch").stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let (sender, totals) = std::sync::mpsc::channel();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines().map_while(Result::ok);
    std::thread::spawn(move || lines.filter(|line| line.contains(" errors, ")).try_for_each(|line| sender.send(line)));
    let mut next = std::iter::from_fn(|| totals.recv_timeout(std::time::Duration::from_secs(60)).ok());
    let first = next.next();
    project.write("content/fr.yaml", "a: A\nb: B\nc: C\nd: D\n");
    let is_mended = next.any(|line| line == "0 errors, 0 warnings");
    child.kill().and_then(|()| child.wait()).unwrap();
    assert_eq!((first.as_deref(), is_mended), (Some("0 errors, 2 warnings"), true));
}

#[test]
fn many_warnings_of_one_kind_are_counted() {
    let french: String = (0..13).map(|at| format!("old{at}: X\n")).collect();
    let project = Project::new(&[("en.yaml", "a: A"), ("fr.yaml", &(french + "a: Un"))]);
    holds(&project.run("check"), &["And 3 more of `unknown-key`", "13 warnings"]);
    assert_eq!(project.run("check --verbose").matches("= code: unknown-key").count(), 13);
}

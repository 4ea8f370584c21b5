//! Ordinary catalogues get no advice on their format. The snapshots show those that do.

use dictum_compiler::base::Code;

use crate::project::Project;

#[test]
fn ordinary_catalogues_look_like_no_other_format() {
    for (options, name, text) in [
        ("", "en.json", r#"{"a": "Home | {page}", "b": "Mail help@example.org", "c": "{name} | {count} unread"}"#),
        ("", "en.json", r#"{"a": "{n, select, a {'x'} other {b}}", "b": "'{'quoted'}'", "c": "Docs | Docs"}"#),
        ("", "en.json", r#"{"a": "{{n}} boat | {{n}} boats", "b": "Broken {{"}"#),
        ("", "en.json", r#"{"error": {"message": "No", "description": "Try again"}, "ok": "OK"}"#),
        ("", "en.json", r#"{"a": "An ICU typo: {n, plural, one {#}"}"#),
        ("", "en.yml", "boats:\n  one: '%{count} boat'\n  other: '%{count} boats'"),
        ("", "en.yml", "en:\n  hello: Hello %{name}"),
        ("", "en.yml", "en:\n  boats:\n    one: $n boat\n    other: $n boats"),
        ("", "en.yml", "a: A\nb: '@:typo'"),
        ("", "en.yml", "a: A\nb: '@:a and $name'"),
        ("format = \"icu\"", "en.json", r#"{"a": "{n} boat | {n} boats"}"#),
    ] {
        let project = Project::new(options, &[(name, text)]);
        assert!(project.session.diagnostics.iter().all(|it| it.code != Code::OtherFormat), "{}", project.report());
    }
}

//! Files as people save them and lay them out.

use crate::project::Project;

const SYNTAXES: [(&str, &str); 4] = [
    ("fr.json", "{\n  // A note\n  \"a\": \"é😀\\nno\",\n}\n"),
    ("FR.JSON5", "{ fr: { a: 'é😀\\nno' } }\n"),
    ("fr.toml", "a = \"\"\"\né😀\nno\"\"\"\n"),
    ("fr.yml", "a: |-\n  é😀\n  no\n"),
];

#[test]
fn every_syntax_in_every_encoding() {
    let wide = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    for (name, text) in SYNTAXES {
        let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
        let encodings = [
            text.into(),
            marked.clone().into(),
            wide(&marked, u16::to_le_bytes),
            wide(&marked, u16::to_be_bytes),
            wide(text, u16::to_le_bytes),
        ];
        for bytes in encodings {
            let project = Project::new("", &[("en.json", br#"{"a": "A"}"#.to_vec()), (name, bytes)]);
            assert_eq!((project.text("a", "fr", &[]), project.report()), ("é😀\nno".into(), String::new()), "{name}");
        }
    }
}

#[test]
fn a_legacy_encoding_is_named_with_its_line() {
    let report = Project::new("", &[("en.json", b"{\n\"a\": \"caf\xe9\"}")]).report();
    assert!(report.contains("UTF-8") && report.contains("content/en.json:2:"), "{report}");
}

#[test]
fn a_problem_in_a_minified_file_has_its_column() {
    let report = Project::new("", &[("en.json", format!(r#"{{"a":"{}","b":"{{x"}}"#, "é".repeat(5000)))]).report();
    assert!(report.contains("content/en.json:1:5014") && report.len() < 1500, "{report}");
}

#[test]
fn nothing_is_untranslated_and_no_is_text() {
    let files = [("en.yaml", "a: no\nb: B"), ("de.json", ""), ("fr.yaml", "a: ~\nb: ''"), ("no.yaml", "no:\n  a: yes")];
    let project = Project::new("", &files);
    assert_eq!(["de", "fr", "no"].map(|locale| project.text("a", locale, &[])), ["no", "no", "yes"]);
    assert_eq!(project.text("b", "fr", &[]), "B");
    assert_eq!(Project::new("empty = \"keep\"", &files).text("b", "fr", &[]), "");
}

#[test]
fn layouts() {
    for (input, english, other, key) in [
        ("", "en.json", "pt_BR.json", "a"),
        ("", "en/common.json", "pt-br/common.json", "common.a"),
        ("", "locales/en/pages/home.json", "locales/pt-BR/pages/home.json", "pages.home.a"),
        ("", "app_en.arb", "app_pt_BR.arb", "a"),
        ("", "home.en.yaml", "home.pt-BR.yaml", "home.a"),
        ("", "strings.i18n.json", "strings_pt-BR.i18n.json", "a"),
        ("\"content/{namespace}/{locale}.json\"", "home/en.json", "home/pt-BR.json", "home.a"),
        ("\"content/main.json\", \"content/main-{locale}.json\"", "main.json", "main-pt-BR.json", "a"),
    ] {
        let project = Project::new(input, &[(english, r#"{"a": "One"}"#), (other, r#"{"a": "Um"}"#)]);
        assert_eq!((project.keys(), project.report()), (vec![key], String::new()), "{english}");
        assert_eq!([project.text(key, "en", &[]), project.text(key, "pt-BR", &[])], ["One", "Um"]);
    }
}

#[test]
fn a_file_that_names_no_locale_is_the_source_of_its_translations() {
    let project = Project::new("", &[("main.yaml", "a: One"), ("main-de.yaml", "a: Eins"), ("main-fr.yaml", "a: Un")]);
    assert_eq!(["en", "de"].map(|locale| project.text("a", locale, &[])), ["One", "Eins"]);
}

#[test]
fn what_is_hidden_or_excluded_is_not_read() {
    let skipped = [".git/a.json", "_draft.json", "node_modules/a.json", "target/a.json", "logo.png", "old/a.json"];
    let files: Vec<_> = skipped.map(|name| (name, "{")).into_iter().chain([("home.toml", "a = 'A'")]).collect();
    let project = Project::new("exclude = [\"content/old/**\"]", &files);
    assert_eq!((project.keys(), project.report()), (vec!["home.a"], String::new()));
}

#[test]
#[cfg(unix)]
fn a_loop_of_links_ends() {
    let folder = tempfile::tempdir().unwrap();
    let content = folder.path().join("package/content");
    std::fs::create_dir_all(&content).unwrap();
    std::fs::write(content.join("home.toml"), "a = 'A'").unwrap();
    std::os::unix::fs::symlink(&content, content.join("again")).unwrap();
    assert_eq!(Project::open("", folder).keys(), ["home.a"]);
}

#[test]
#[cfg(feature = "schema")]
fn each_locale_is_checked_against_the_schema() {
    let report = |en: &str, fr: &str| {
        let title = serde_json::json!({ "nodeType": "translation", "translation": { "en": en, "fr": fr } });
        let file = serde_json::json!({ "key": "seo", "schema": "seo", "content": { "title": title } }).to_string();
        Project::new("schemas = { seo = { properties = { title = { minLength = 3 } } } }", &[("seo.json", file)])
            .report()
    };
    assert_eq!(report("One", "Une"), "");
    for (report, level, locale) in
        [(report("A", "Une"), "error", "locale en"), (report("One", "Un"), "warning", "locale fr")]
    {
        assert!(report.starts_with(level) && report.contains(locale) && report.contains("seo.json:1:"), "{report}");
    }
}

#[test]
#[cfg(feature = "typescript")]
fn a_script_is_never_run() {
    for (expression, expected) in [("fetch('/x')", "fetch"), ("process.env.HOME", "`env = "), ("new Date()", "Date")] {
        let script = format!("export default {{\n  key: 'a',\n  content: {{ b: {expression} }},\n}};");
        let report = Project::new("", &[("a.content.ts", script)]).report();
        assert!(
            report.contains("a.content.ts:3:") && report.contains(expected) && report.contains("help:"),
            "{report}"
        );
    }
}

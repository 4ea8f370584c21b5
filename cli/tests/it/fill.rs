use crate::project::{Project, holds};

#[track_caller]
fn fills(files: &[(&str, &str)], locale: &str, (name, expected): (&str, &str)) {
    let project = Project::new(files);
    let before = project.snapshot("");
    project.run(&format!("fill --locale {locale} --dry-run"));
    assert_eq!(project.snapshot(""), before);
    project.run(&format!("fill --locale {locale}"));
    assert_eq!(project.read(&format!("content/{name}")), expected);
    let after = project.snapshot("");
    holds(&project.run(&format!("fill --locale {locale}")), &["added 0"]);
    assert_eq!(project.snapshot(""), after);
    holds(&project.exits(1, "check --strict").out, &[&format!("no translation in {locale}")]);
}

#[test]
fn json_keeps_its_comments_indentation_and_line_ends() {
    let english = ("en.json", r#"{ "a": "A", "menu": { "b": "B", "c": "\"C\"" } }"#);
    let french = "{\r\n\t// Note\r\n\t\"menu\": {\r\n\t\t\"b\": \"Bé\" // Why\r\n\t},\r\n\t\"a\": \"\"\r\n}\r\n";
    let expected = french
        .replace("\"Bé\" // Why", "\"Bé\", // Why\r\n\t\t\"c\": \"[untranslated] \\\"C\\\"\"")
        .replace("\"a\": \"\"", "\"a\": \"[untranslated] A\"");
    fills(&[english, ("fr.json", french)], "fr", ("fr.json", &expected));
}

#[test]
fn toml_tables_and_inline_tables() {
    let home = "# Note\nb = { en = 'B' } # Why\n\n[a]\nen = \"A\"\n\n[c]\nen = \"C\"\nfr = \"Cé\"\n";
    let expected =
        home.replace("'B'", "'B', fr = \"[untranslated] B\"").replace("\"A\"", "\"A\"\nfr = \"[untranslated] A\"");
    fills(&[("home.toml", home)], "fr", ("home.toml", &expected));
}

#[test]
fn yaml_under_a_root_key() {
    let files = [("en.yml", "en:\n  a: A\n  b: { c: C }\n"), ("fr.yml", "fr:\n    # Note\n    a: |\n        Ah\n")];
    fills(&files, "fr", ("fr.yml", "fr:\n    # Note\n    a: |\n        Ah\n    b:\n        c: \"[untranslated] C\"\n"));
}

#[test]
fn a_new_locale_gets_its_own_plural_forms() {
    let forms = "{n, plural, one {# cat} few {# cats} many {# cats} other {# cats}}";
    let files = [("en/pets.json", r#"{"it": "{n, plural, one {# cat} other {# cats}}"}"#)];
    fills(&files, "pl", ("pl/pets.json", &format!("{{\n  \"it\": \"[untranslated] {forms}\"\n}}\n")));
    let files = [("en.json", r#"{"it_one": "{{count}} cat", "it_other": "{{count}} cats"}"#)];
    fills(&files, "ja", ("ja.json", "{\n  \"it_other\": \"[untranslated] {{count}} cats\"\n}\n"));
}

#[test]
fn utf_16_stays_utf_16() {
    let wide = |text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>();
    let project = Project::new(&[("en.toml", "a = 'A'\nb = 'B'\n")]);
    project.write("content/fr.toml", wide("\u{feff}a = '😀'\r\n"));
    project.run("fill");
    let expected = wide("\u{feff}a = '😀'\r\nb = \"[untranslated] B\"\r\n");
    assert_eq!(std::fs::read(project.path("content/fr.toml")).unwrap(), expected);
}

#[test]
fn a_dictionary_says_where_it_is_filled() {
    let dictionary = |key: &str, fill: &str| {
        format!(
            r#"{{"key": "{key}", "fill": {fill}, "content": {{"a": {{"nodeType": "translation", "translation": {{"en": "A"}}}}}}}}"#
        )
    };
    let (home, fixed) = (dictionary("home", "\"./{{locale}}/{{key}}.content.json\""), dictionary("fixed", "false"));
    let project = Project::new(&[("a.content.json", &home), ("b.content.json", &fixed)]);
    project.run("fill --locale fr");
    assert_eq!([project.read("content/a.content.json"), project.read("content/b.content.json")], [home, fixed]);
    let filled: serde_json::Value = serde_json::from_str(&project.read("content/fr/home.content.json")).unwrap();
    assert_eq!(
        filled,
        serde_json::json!({ "key": "home", "locale": "fr", "filled": true, "content": { "a": "[untranslated] A" } })
    );
}

#[test]
fn a_script_gets_a_file_beside_it() {
    let script = "import { t } from 'intlayer';\nexport default { key: 'home', content: { a: t({ en: 'A' }) } };";
    let project = Project::new(&[("home.content.ts", script)]);
    project.run("fill --locale fr");
    assert_eq!(project.read("content/home.content.ts"), script);
    project.write(
        "content/home.fr.content.json",
        project.read("content/home.fr.content.json").replace("[untranslated] A", "Ah"),
    );
    assert_eq!(project.run("show home.a --locale fr"), "Ah");
}

//! slang's strings, types and names of files.

use dictum_compiler::base::Level;

use crate::project::Project;

fn remarks(project: &Project) -> Vec<&str> {
    let remarks = project.session.diagnostics.iter().filter(|it| it.level != Level::Missing);
    remarks.map(|it| it.problem.as_str()).collect()
}

#[test]
fn a_backslash_escapes_as_in_dart() {
    for (written, expected) in [
        (r#"a\nb\t\"c\" \\ \$a \@:a"#, "a\nb\t\"c\" \\ $a @:a"),
        (r"\u00e9\x41\u{1F600}\ud83d\ude00", "éA😀😀"),
        (r"\\$a C:\Users \ud83d\", r"\$a C:\Users \ud83d\"),
        ("a\r\nb\r", "a\nb\r"),
    ] {
        assert_eq!(Project::message("format = \"slang\"", &[("en", written)]).text("it", "en", &[]), expected);
    }
    let braces = Project::message("format = \"slang\", interpolation = \"braces\"", &[("en", r"\{a\} {a} :-{")]);
    assert_eq!(braces.text("it", "en", &[("a", "A")]), "{a} A :-{");
}

#[test]
fn a_label_holds_links_and_arguments() {
    for (interpolation, label) in [
        ("dart", "${go(the @:app (of $a))}"),
        ("dart", "${go(the @:{app} (of ${a}))}"),
        ("braces", "{go(the @:{.app} (of {a}))}"),
        ("double_braces", "{{go(the @:app (of {{a}}))}}"),
    ] {
        let json = serde_json::json!({ "app": "App", "it(rich)": format!("See {label}!") }).to_string();
        let project = Project::new(&format!("interpolation = {interpolation:?}"), &[("en.i18n.json", json)]);
        assert_eq!(project.text("it", "en", &[("a", "A")]), "See the App (of A)!");
    }
}

#[test]
fn named_types_are_those_of_the_locale_in_any_of_its_files() {
    let project = Project::new(
        "",
        &[
            ("en/a.i18n.yaml", "it: '${n: size}'"),
            ("en/b.i18n.yaml", "'@@types': { size: \"NumberFormat('#,##0.0')\" }\nb: B"),
            ("de/a.i18n.yaml", "it: '${n: size}'\n'@@types': { size: 'decimalPatternDigits(decimalDigits: 3)' }"),
            ("it/a.i18n.yaml", "it: '${n: size}'"),
        ],
    );
    let shown = ["en", "de", "it"].map(|locale| project.text("a.it", locale, &[("n", "12345")]));
    assert_eq!(shown, ["12,345.0", "12.345,000", "12.345,0"]);
}

#[test]
fn the_default_namespace_is_the_root() {
    for [root, other, german] in [
        ["en/_default.i18n.json", "en/w.i18n.json", "de/_default.i18n.json"],
        ["_default_en.i18n.json", "w_en.i18n.json", "_default_de.i18n.json"],
        ["_default.i18n.json", "w.i18n.json", "_default_de.i18n.json"],
        ["en/_default.json", "en/w.json", "de/_default.json"],
    ] {
        let files = [(root, r#"{"a": "A $x"}"#), (other, r#"{"b": "B"}"#), (german, r#"{"a": "Ad $x"}"#)];
        let project = Project::new(if root.contains("i18n") { "" } else { "format = \"slang\"" }, &files);
        assert_eq!([project.text("a", "de", &[("x", "1")]), project.text("w.b", "de", &[])], ["Ad 1", "B"], "{root}");
    }
}

#[test]
fn a_file_may_serve_several_locales() {
    for (pattern, before, after) in [
        ("**", "", ".i18n.yaml"),
        ("**", "strings_", ".i18n.yaml"),
        ("{locale}.i18n.yaml", "", ".i18n.yaml"),
        ("**", "", "/_default.i18n.yaml"),
    ] {
        let files = [
            ("en", "a: en\nb: en\nc: en"),
            ("de", "a: de"),
            ("[de,fr]", "a: both\nb: both"),
            ("[any]-CH", "c: swiss"),
            ("es-[MX, AR]", "a: south"),
        ];
        let files = files.map(|(locale, text)| (format!("{before}{locale}{after}"), text));
        let files: Vec<_> = files.iter().map(|(name, text)| (name.as_str(), text)).collect();
        let project = Project::new(&format!("\"content/{pattern}\""), &files);
        let shown = |locale| ["a", "b", "c"].map(|key| project.text(key, locale, &[])).join(" ");
        let expected = ["de both en", "both both en", "both both swiss", "en en swiss", "south en en"];
        assert_eq!(["de", "fr", "fr-CH", "en-CH", "es-AR"].map(shown), expected, "{before}{after}");
        assert_eq!(remarks(&project), [""; 0]);
    }
}

//! ARB, where Flutter reads it in a way of its own.

use crate::project::Project;

#[test]
fn use_escaping_makes_every_apostrophe_syntax() {
    for (written, expected) in [
        ("it''s {a}", "it's A"),
        ("'{a}' {a}", "{a} A"),
        ("'plain' text", "plain text"),
        ("'{Ada''s}'", "{Ada's}"),
        ("{a, select, other{'}' ''}}", "} '"),
    ] {
        let project = Project::message("format = \"arb\", use_escaping = true", &[("en", written)]);
        assert_eq!(project.text("it", "en", &[("a", "A")]), expected);
    }
}

#[test]
fn relax_syntax_reads_only_declared_placeholders() {
    let en = r#"{"it": "{ {a} {b} {} }", "@it": {"placeholders": {"a": {}}}, "bare": "{a}"}"#;
    let de = r#"{"it": "{\"x\": { a }} {ab}", "bare": "{"}"#;
    let project = Project::new("relax_syntax = true", &[("app_en.arb", en), ("app_de.arb", de)]);
    assert_eq!(project.text("it", "en", &[("a", "A")]), "{ A {b} {} }");
    assert_eq!(project.text("it", "de", &[("a", "A")]), "{\"x\": A} {ab}");
    assert_eq!([project.text("bare", "en", &[]), project.text("bare", "de", &[])], ["{a}", "{"]);
}

#[test]
fn the_later_of_a_number_and_its_category_serves_both() {
    let (en, ru) = ("{n, plural, =1{{a}} one{late} other{o}}", "{n, plural, one{early} =1{{a}} other{o}}");
    let project = Project::message("format = \"arb\"", &[("en", en), ("ru", ru)]);
    assert_eq!(project.text("it", "en", &[("n", "1"), ("a", "A")]), "late");
    assert_eq!(project.text("it", "ru", &[("n", "21"), ("a", "A")]), "A");
}

#[test]
fn a_count_needs_no_type_for_its_format() {
    let en = r#"{"it": "{n, plural, other{{n}}}", "@it": {"placeholders": {"n": {"format": "decimalPattern"}}}}"#;
    assert_eq!(Project::new("", &[("app_en.arb", en)]).text("it", "en", &[("n", "1200")]), "1,200");
}

#[test]
fn a_translation_that_declares_a_number_does_so_in_full() {
    let en = r#"{"it": "{n}", "@it": {"placeholders": {"n": {"type": "int", "format": "decimalPattern"}}}}"#;
    let de = r#"{"it": "{n}", "@it": {"placeholders": {"n": {"type": "int"}}}}"#;
    let project = Project::new("", &[("app_en.arb", en), ("app_de.arb", de), ("app_it.arb", r#"{"it": "{n}"}"#)]);
    assert_eq!(["de", "it"].map(|locale| project.text("it", locale, &[("n", "12000")])), ["12000", "12.000"]);
}

#[test]
fn few_stands_in_for_two() {
    let (en, sl) = ("{n, plural, one{one} other{other}}", "{n, plural, one{one} few{few} other{other}}");
    let project = Project::message("format = \"arb\"", &[("en", en), ("sl", sl)]);
    assert_eq!(["2", "102", "3", "5"].map(|n| project.text("it", "sl", &[("n", n)])), ["few", "few", "few", "other"]);
    assert_eq!(
        Project::message("format = \"icu\"", &[("en", en), ("sl", sl)]).text("it", "sl", &[("n", "2")]),
        "other"
    );
}

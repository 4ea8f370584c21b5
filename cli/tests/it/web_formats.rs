//! Writing translations in the formats that only the `format` option chooses.

use serde_json::{Value as Json, json};

use crate::project::{Project, holds};

fn project(options: &str, files: &[(&str, &str)]) -> Project {
    let project = Project::new(files);
    project.write("src/lib.rs", format!("dictum::include_dictionaries!(\"content/**\", {options});"));
    project
}

fn json_of(project: &Project, name: &str) -> Json {
    serde_json::from_str(&project.read(&format!("content/{name}"))).unwrap()
}

/// Imports one translation.
fn import(project: &Project, status: i32, locale: &str, (id, source, target): (&str, &str, &str)) {
    let unit = format!("<trans-unit id='{id}'><source>{source}</source><target>{target}</target></trans-unit>");
    let file = format!(
        "<file original='content/**' source-language='en' target-language='{locale}'><body>{unit}</body></file>"
    );
    project.write("in.xlf", format!("<xliff version='1.2'>{file}</xliff>"));
    project.exits(status, "import in.xlf");
}

#[test]
fn vue_plurals_get_the_forms_of_their_order() {
    let options = r#"format = "vue-i18n", plural_order = { ru = "0 | one | few | many", ar = "cldr" }"#;
    let project = project(options, &[("en.json", r#"{"it": "none | one boat | {n} boats"}"#)]);
    for (locale, forms) in [
        ("de", "none | one boat | {n} boats"),
        ("ru", "none | {n} boats | {n} boats | {n} boats"),
        ("ar", "none | one boat | {n} boats | {n} boats | {n} boats | {n} boats"),
    ] {
        project.run(&format!("fill --locale {locale}"));
        assert_eq!(json_of(&project, &format!("{locale}.json")), json!({ "it": format!("[untranslated] {forms}") }));
    }
}

#[test]
fn vue_links_follow_a_key_that_is_renamed_and_keep_it_from_being_removed() {
    let project = project(r#"format = "vue-i18n""#, &[("en.json", r#"{"a": "A", "b": "@.upper:a and @:{'a'}"}"#)]);
    project.exits(1, "remove a");
    project.run("rename a c");
    assert_eq!(json_of(&project, "en.json"), json!({ "c": "A", "b": "@.upper:c and @:{'c'}" }));
}

#[test]
fn vue_text_that_the_library_throws_on_or_cuts_is_not_imported() {
    let files = [("en.json", r#"{"a": "A", "car": "car | cars"}"#), ("de.json", "{}")];
    let project = project(r#"format = "vue-i18n""#, &files);
    for text in ["mail a@b.de", "x | y", "x {", "@:(car) a@b", "@:a"] {
        import(&project, 1, "de", ("a", "A", text));
    }
    import(&project, 1, "de", ("car", "car | cars", "Auto |"));
    assert_eq!(json_of(&project, "de.json"), json!({}));
    import(&project, 0, "de", ("a", "A", "a{'@'}b.de {'|'} y"));
    assert_eq!(json_of(&project, "de.json"), json!({ "a": "a{'@'}b.de {'|'} y" }));
}

#[test]
fn vue_literals_are_protected() {
    let project = project(r#"format = "vue-i18n""#, &[("en.json", r#"{"a": "A", "b": "x{'@'}y { '}' } @:{'a'}"}"#)]);
    let exported = project.run("export --locale fr --protect").replace("&apos;", "'");
    holds(&exported, &[r#"x<ph id="1">{'@'}</ph>y <ph id="2">{ '}' }</ph> <ph id="3">@:{'a'}</ph>"#]);
}

#[test]
fn rails_files_get_their_root_key_and_plural_forms() {
    let project = project(r#"format = "rails""#, &[("app.en.yml", "en:\n  it:\n    one: A boat\n    other: Boats\n")]);
    project.run("fill --locale pl");
    let forms = ["one", "few", "many", "other"].map(|form| format!("{form}: \"[untranslated]"));
    holds(&project.read("content/app.pl.yml"), &["pl:\n it:", &forms[0], &forms[1], &forms[2], &forms[3]]);
    // To Ruby, a bare `no` is `false`.
    project.run("fill --locale no");
    holds(&project.read("content/app.no.yml"), &["\"no\":"]);
}

#[test]
fn a_rails_source_without_other_still_gives_one() {
    let files = [("all.yml", "ru:\n  it:\n    one: O\n    few: F\n    many: M\nuk:\n"), ("de.yml", "de:\n")];
    let project = project(r#"format = "rails", default_locale = "ru""#, &files);
    project.run("fill --locale de");
    assert_eq!(
        project.read("content/de.yml"),
        "de:\n  it:\n    one: \"[untranslated] O\"\n    other: \"[untranslated] M\"\n"
    );
}

#[test]
fn a_rails_translation_is_changed_in_whichever_file_has_it() {
    let files =
        [("app.en.yml", "en:\n  it: Boat\n"), ("en.yml", "en:\n  b: B\n"), ("de.yml", "de:\n  it: Bot\n  b: B\n")];
    let project = project(r#"format = "rails""#, &files);
    import(&project, 0, "de", ("it", "Boat", "Boot"));
    holds(&project.read("content/de.yml"), &["Boot"]);
    assert!(!project.path("content/app.de.yml").exists());
}

#[test]
fn chrome_messages_are_written_with_their_placeholders() {
    let placeholders = json!({ "who": { "content": "$1" } });
    let source = json!({ "hi": { "message": "Hi $who$", "placeholders": placeholders }, "bye": { "message": "Bye" } });
    let german = r#"{"hi": {"message": ""}, "BYE": {"message": "Ade"}}"#;
    let files = [("_locales/en/messages.json", &*source.to_string()), ("_locales/de/messages.json", german)];
    let project = project(r#"format = "chrome""#, &files);
    project.run("fill --locale pt-BR");
    let filled = json!({ "message": "[untranslated] Hi $who$", "placeholders": placeholders });
    assert_eq!(json_of(&project, "_locales/pt_BR/messages.json")["hi"], filled);

    import(&project, 1, "de", ("hi", "Hi $who$", "Hallo $wer$"));
    import(&project, 0, "de", ("hi", "Hi $who$", "Hallo $who$"));
    import(&project, 0, "de", ("bye", "Bye", "Tschüss"));
    let expected =
        json!({ "hi": { "message": "Hallo $who$", "placeholders": placeholders }, "BYE": { "message": "Tschüss" } });
    assert_eq!(json_of(&project, "_locales/de/messages.json"), expected);
}

#[test]
fn formatjs_files_keep_their_shape_and_their_flat_ids() {
    let plural = "{n, plural, one {#} other {#}}";
    let source = json!({ "a": { "defaultMessage": "A", "description": "On top" }, "a.description": { "defaultMessage": plural } });
    let files = [
        ("en.json", &*source.to_string()),
        ("ja.json", r#"{"a": "あ"}"#),
        ("ko.json", r#"{"a": {"message": "아", "description": "On top"}}"#),
    ];
    let (project, filled) = (project(r#"format = "formatjs""#, &files), "[untranslated] {n, plural, other {#}}");
    for (locale, expected) in
        [("ja", json!(filled)), ("ko", json!({ "message": filled })), ("zh", json!({ "defaultMessage": filled }))]
    {
        project.run(&format!("fill --locale {locale}"));
        assert_eq!(json_of(&project, &format!("{locale}.json"))["a.description"], expected);
    }
    holds(&project.run("export --locale ja"), &["あ</target>", "On top</note>"]);
}

#[test]
fn rails_translations_are_written_under_their_root_key() {
    let files = [
        ("en.yml", "defaults: &d\n  a: A\nen:\n  <<: *d\n  b: B\n"),
        ("es.yml", ":es:\n  a: Ae\n"),
        ("nl.yml", "nl:\n  a: An\nshared:\n  z: Z\n"),
        ("more.yml", "shared:\n  z: Z\n:fr:\n  a: Af\nit:\n  a: Ai\n"),
        ("de.yml", ""),
    ];
    let project = project(r#"format = "rails""#, &files);
    let (a, b) = ("  a: \"[untranslated] A\"\n", "  b: \"[untranslated] B\"\n");
    for (locale, file, expected) in [
        ("es", "es", format!(":es:\n  a: Ae\n{b}")),
        ("nl", "nl", format!("nl:\n  a: An\n{b}shared:\n  z: Z\n")),
        ("fr", "fr", format!("fr:\n{b}")),
        ("de", "de", format!("de:\n{b}{a}")),
        ("sv", "sv", format!("sv:\n{b}{a}")),
    ] {
        project.run(&format!("fill --locale {locale}"));
        assert_eq!(project.read(&format!("content/{file}.yml")), expected);
    }
    import(&project, 0, "fr", ("a", "A", "Neuf"));
    holds(&project.read("content/more.yml"), &[":fr:\n a: ", "Neuf"]);
}

#[test]
fn an_imported_chrome_text_means_the_placeholders_of_the_source() {
    let [one, two] = ["$1", "$2"].map(|content| json!({ "content": content }));
    let message = |text: &str, placeholders: Json| json!({ "it": { "message": text, "placeholders": placeholders } });
    let source = message("$A$ and $B$", json!({ "a": one, "b": two })).to_string();
    for (own, text, expected) in [
        (json!({ "A": two, "b": one }), "$A$ und $B$", json!({ "A": one, "b": two })),
        (json!({ "a": one }), "$A$ und $B$", json!({ "a": one, "b": two })),
        (json!({ "a": one, "zwei": two }), "$a$ und $zwei$", json!({ "a": one, "zwei": two })),
        (json!({ "a": two, "b": one }), "$A$", json!({ "a": two, "b": one })),
    ] {
        let german = message("$A$", own).to_string();
        let files = [("_locales/en/messages.json", &*source), ("_locales/de/messages.json", &*german)];
        let project = project(r#"format = "chrome""#, &files);
        import(&project, 0, "de", ("it", "$A$ and $B$", text));
        assert_eq!(json_of(&project, "_locales/de/messages.json"), message(text, expected));
    }
}

#[test]
fn no_folder_is_made_that_chrome_would_not_load() {
    let project = project(r#"format = "chrome""#, &[("_locales/en/messages.json", r#"{"a": {"message": "A"}}"#)]);
    let output = project.exits(1, "fill --locale zh-Hant");
    holds(&(output.out + &output.err), &["use `zh-TW`"]);
    assert!(!project.path("content/_locales/zh_Hant").exists());
}

#[test]
fn rails_units_have_the_shape_of_the_translation() {
    let files = [
        ("en.yml", "en:\n  boats:\n    one: A boat\n    other: Boats\n  days: \"%{count} d\"\n"),
        ("ja.yml", "ja:\n  boats: 船\n"),
        ("de.yml", "de:\n  boats:\n    zero: Keins\n    other: Boote\n  days:\n    other: Tage\n"),
    ];
    let project = project(r#"format = "rails""#, &files);
    holds(&project.run("export --locale ja"), &["船</target>"]);
    import(&project, 0, "ja", ("boats", "Boats", "ボート"));
    holds(&project.read("content/ja.yml"), &["boats: ", "ボート"]);

    holds(&project.run("export --locale de"), &["Keins</target>", "Tage</target>"]);
    import(&project, 0, "de", ("days.other", "%{count} d", "%{count} Tage"));
    import(&project, 0, "de", ("boats.zero", "Boats", "Kein Boot"));
    project.run("fill --locale de");
    let german = project.read("content/de.yml");
    holds(&german, &["Kein Boot", "[untranslated] A boat", "%{count} Tage", "one: \"[untranslated] %{count} d"]);
}

#[test]
fn a_table_is_not_written_where_another_file_has_text() {
    let files = [
        ("en.yml", "en:\n  boats:\n    one: A boat\n    other: \"%{count} boats\"\n    title: Fleet\n"),
        ("ja.yml", "ja: {}\n"),
        ("more.yml", "ja:\n  boats: 船\n"),
    ];
    let project = project(r#"format = "rails""#, &files);
    import(&project, 1, "ja", ("boats.title", "Fleet", "船団"));
    assert_eq!(project.read("content/ja.yml"), "ja: {}\n");
    assert_eq!(project.run("show boats count=1 --locale ja"), "船");
}

#[test]
fn rails_symbols_and_empty_text_are_not_for_translators() {
    let source = "en:\n  order: [:year, !ruby/symbol month]\n  delimiter: \"\"\n  faces: [\":)\"]\n";
    let project = project(r#"format = "rails""#, &[("en.yml", source)]);
    project.run("fill --locale de");
    assert_eq!(project.read("content/de.yml"), "de:\n  faces:\n    - \"[untranslated] :)\"\n");
}

#[test]
fn a_formatjs_group_may_have_the_fields_of_a_platform() {
    let source = r#"{"contact": {"message": "M", "comment": "C", "file": "F"}, "title": "T"}"#;
    let files =
        [("en.json", source), ("de.json", r#"{"contact": {"message": "N"}}"#), ("fr.json", r#"{"title": "I"}"#)];
    let project = project(r#"format = "formatjs""#, &files);
    for (locale, message, title) in [("de", "N", "[untranslated] T"), ("fr", "[untranslated] M", "I")] {
        project.run(&format!("fill --locale {locale}"));
        let contact = json!({ "message": message, "comment": "[untranslated] C", "file": "[untranslated] F" });
        assert_eq!(json_of(&project, &format!("{locale}.json")), json!({ "contact": contact, "title": title }));
    }
}

#[test]
fn a_group_with_only_a_message_is_not_taken_for_formatjs() {
    for (fields, is_advised) in [(r#""message": "Oops""#, false), (r#""message": "Oops", "description": "D""#, true)] {
        let project = project("", &[("en.json", &format!(r#"{{"error": {{{fields}}}}}"#))]);
        let output = project.exits(0, "check");
        assert_eq!((output.out + &output.err).contains("formatjs"), is_advised);
    }
}

//! Translating messages that list their own rules: inlang's variants, and leptos_i18n's ranges and plurals.

use serde_json::{Value as Json, json};

use crate::project::{Project, holds};

const DECLARATIONS: [&str; 2] = ["input count", "local form = count: plural"];

fn project(format: &str, files: &[(&str, Json)]) -> Project {
    let project = Project::empty();
    project.write("src/lib.rs", format!("dictum::include_dictionaries!(\"content/**\", format = {format:?});"));
    files.iter().for_each(|(locale, value)| project.write(&format!("content/{locale}.json"), value.to_string()));
    project
}

/// What a locale's file holds once it is filled, without the marks. A second run must find nothing to add.
fn filled(project: &Project, locale: &str) -> Json {
    project.run(&format!("fill --locale {locale}"));
    holds(&project.run(&format!("fill --locale {locale}")), &["added 0"]);
    serde_json::from_str(&project.read(&format!("content/{locale}.json")).replace("[untranslated] ", "")).unwrap()
}

fn import(project: &Project, locale: &str, id: &str, text: &str) {
    holds(&project.run(&format!("export --locale {locale}")), &[&format!("id=\"{id}\"")]);
    let unit = format!(r#"<trans-unit id="{id}"><target>{text}</target></trans-unit>"#);
    let file = format!(r#"<file original="x" target-language="{locale}"><body>{unit}</body></file>"#);
    project.write("in.xlf", format!(r#"<xliff version="1.2">{file}</xliff>"#));
    holds(&project.run("import in.xlf"), &["1 imported"]);
}

fn cats(variants: &Json) -> Json {
    json!({ "cats": [{ "declarations": DECLARATIONS, "match": variants }] })
}

fn english_cats() -> (&'static str, Json) {
    ("en", cats(&json!({ "form=one": "A cat", "form=other": "{count} cats" })))
}

#[test]
fn variants_come_with_their_declarations_and_the_languages_categories() {
    let (project, other) = (project("inlang", &[english_cats()]), "{count} cats");
    let russian = json!({ "form=one": "A cat", "form=few": other, "form=many": other, "form=other": other });
    assert_eq!(filled(&project, "ru"), cats(&russian));
    assert_eq!(filled(&project, "ja"), cats(&json!({ "form=other": other })));
}

#[test]
fn a_plural_is_adapted_under_each_value_of_another_selector() {
    let variants = json!({ "os=ios, form=one": "a", "os=ios, form=other": "b", "os=*, form=*": "c" });
    let polish = filled(&project("inlang", &[("en", cats(&variants))]), "pl");
    let keys: Vec<_> = polish["cats"][0]["match"].as_object().unwrap().keys().collect();
    assert_eq!(
        keys,
        ["os=ios, form=one", "os=ios, form=few", "os=ios, form=many", "os=ios, form=other", "os=*, form=*"]
    );
}

#[test]
fn a_translation_keeps_its_own_selectors_or_its_one_string() {
    let own = |variants| json!({ "cats": [{ "declarations": ["local n = count: plural"], "match": variants }] });
    let (russian, japanese) = (own(json!({ "n = one": "Кот", "n=*": "Коты" })), json!({ "cats": "猫" }));
    let project = project("inlang", &[english_cats(), ("ru", russian.clone()), ("ja", japanese.clone())]);
    assert_eq!(filled(&project, "ru"), russian);
    assert_eq!(project.run("show cats --locale ru count=5"), "Коты");
    assert_eq!(filled(&project, "ja"), japanese);
    import(&project, "ja", "cats", "ねこ");
}

#[test]
fn one_imported_variant_does_not_stand_for_the_others() {
    let project = project("inlang", &[english_cats()]);
    import(&project, "fr", "cats.0.match.form=one", "Un chat");
    assert_eq!(project.run("show cats --locale fr count=1"), "Un chat");
    assert_eq!(project.run("show cats --locale fr count=2"), "2 cats");
    import(&project, "fr", "cats.0.match.form=other", "{count} chats");
    project.run("check --strict");
}

#[test]
fn ranges_come_with_their_type_and_counts() {
    let english = json!({ "crowd": ["u8", ["Nobody", 0], { "count": "1..", "value": "Some" }] });
    let project = project("leptos", &[("en", english.clone())]);
    assert_eq!(filled(&project, "de"), english);
    import(&project, "fr", "crowd.2.value", "Du monde");
    assert_eq!(project.run("show crowd --locale fr count=3"), "Du monde");
    assert_eq!(project.run("show crowd --locale fr count=0"), "Nobody");
}

#[test]
fn suffixes_follow_the_language_and_a_lone_form_has_none() {
    let project = project(
        "leptos",
        &[("en", json!({ "nth_ordinal_one": "st", "nth_ordinal_other": "th", "cat_one": "a", "cat_other": "b" }))],
    );
    let russian = json!({ "nth": "th", "cat_one": "a", "cat_few": "b", "cat_many": "b", "cat_other": "b" });
    assert_eq!(filled(&project, "ru"), russian);
    import(&project, "ja", "cat", "猫");
    assert_eq!(project.run("show cat --locale ja count=1"), "猫");
}

#[test]
fn nothing_is_added_beside_null_or_forms_that_the_source_lacks() {
    let french = json!({ "name": null, "menu": null, "cats_one": "chat", "cats_other": "chats" });
    let english = json!({ "name": "Dictum", "menu": { "faq": "FAQ" }, "cats": "Cats: {{ count }}" });
    let project = project("leptos", &[("en", english), ("fr", french.clone())]);
    assert_eq!(filled(&project, "fr"), french);
    project.run("check --strict");
}

#[test]
fn each_librarys_configuration_names_the_default_locale() {
    let files = [("en", json!({ "a": "A" })), ("de", json!({ "a": "Ä", "b": "Bä" })), ("ca", json!({}))];
    let script = "use leptos_i18n_build::Config;\n// Config::new(\"en\")\nfn main() { Config::new(\"de\")?.extend_locale(\"ca\", \"en\")? }";
    let manifest = "[package]\nname = 'a'\n[package.metadata.leptos-i18n]\ndefault = 'de'\ninherits = { ca = 'en' }";
    for (format, name, text, inherited) in [
        ("inlang", "app.inlang/settings.json", r#"{ "baseLocale": "de" }"#, "Ä"),
        ("leptos", "build.rs", script, "A"),
        ("leptos", "Cargo.toml", manifest, "A"),
    ] {
        let project = project(format, &files);
        project.write(name, text);
        assert_eq!(project.run("show b --locale en"), "Bä");
        assert_eq!(project.run("show a --locale ca"), inherited);
    }
}

#[test]
fn an_empty_file_is_untranslated_though_it_reads_as_null() {
    let project = project("leptos", &[("en", json!({ "name": "Dictum" }))]);
    project.write("content/fr.json", "");
    holds(&project.exits(1, "check --strict").out, &["no translation in fr"]);
}

#[test]
fn a_renamed_plural_takes_its_forms_and_foreign_keys_along() {
    let english = json!({ "cat_one": "a", "cat_other": "b", "pair": "$t(cat, {\"count\": 2})" });
    let project = project("leptos", &[("en", english)]);
    project.run("rename cat dog");
    holds(&project.read("content/en.json"), &["dog_one", "dog_other", "$t(dog, "]);
}

#[test]
fn a_new_file_has_the_sources_order() {
    let english = json!({ "a": "A", "b": [{ "match": { "n=1": "B", "n=*": "Bs" } }], "c": "C" });
    assert!(filled(&project("inlang", &[("en", english)]), "fr").as_object().unwrap().keys().eq(["a", "b", "c"]));
}

#[test]
fn tags_in_braces_are_protected() {
    let project = project("inlang", &[("en", json!({ "a": "{#link to=|}|}Go{/link}" }))]);
    holds(
        &project.run("export --locale fr --protect"),
        &[r#"<ph id="1">{#link to=|}|}</ph>Go<ph id="2">{/link}</ph>"#],
    );
}

#[test]
fn a_form_that_is_null_stays_so() {
    let english = json!({ "p_one": "a", "p_other": "b", "r": [["none", 0], ["some"]] });
    let french = json!({ "p_one": null, "p_other": "bé", "r": [[null, 0], ["des"]] });
    let project = project("leptos", &[("en", english), ("fr", french.clone())]);
    assert_eq!(filled(&project, "fr"), french);
    assert_eq!(project.run("show p --locale fr count=1"), "a");
    assert!(!project.run("check --strict").contains("missing-branch"));
}

#[test]
fn a_plural_that_is_translated_by_its_bare_key_is_one_unit() {
    let english = json!({ "pets": { "cat_one": "a cat", "cat_other": "cats" } });
    let project = project("leptos", &[("en", english), ("fr", json!({ "pets": { "cat": "chat(s)" } }))]);
    let exported = project.run("export --locale fr");
    assert!(exported.contains("chat(s)") && !exported.contains("cat_one"), "{exported}");
    import(&project, "fr", "pets.cat", "félin(s)");
    assert_eq!(filled(&project, "fr"), json!({ "pets": { "cat": "félin(s)" } }));
}

#[test]
fn a_component_with_the_name_of_an_empty_element_keeps_its_text() {
    let project = project("leptos", &[("en", json!({ "a": "A<br>{{ n }}</br>B<hr>c</hr>", "b": "A<br></br>B" }))]);
    assert_eq!(project.run("show a --locale en n=1"), "A\n1Bc");
    assert_eq!(project.run("show b --locale en"), "A\nB");
}

#[test]
fn a_new_file_has_the_sources_schema() {
    let english = json!({ "$schema": "https://inlang.com/schema/inlang-message-format", "a": "A" });
    assert_eq!(filled(&project("inlang", &[("en", english.clone())]), "fr").to_string(), english.to_string());
}

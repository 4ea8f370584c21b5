//! Layouts in which names that look like locales could mislead.

use crate::project::Project;

/// The text of `key` in a locale, where nothing is reported.
#[track_caller]
fn shows(files: &[(&str, &str)], key: &str, locale: &str) -> String {
    let project = Project::new("", files);
    assert_eq!(project.report(), "");
    project.text(key, locale, &[])
}

#[test]
fn without_en_the_source_is_en_us_or_the_only_english() {
    let source = |names: &[&str]| {
        let files: Vec<_> = names.iter().map(|name| (*name, "a: A")).collect();
        Project::new("", &files).catalog.locales.source.tag.to_string()
    };
    assert_eq!(source(&["de.yaml", "en-GB.yaml", "en_US.yaml"]), "en-US");
    assert_eq!(source(&["de/app.yaml", "en-GB/app.yaml"]), "en-GB");
    assert_eq!(source(&["en.yaml", "en-US.yaml"]), "en");
}

#[test]
fn a_stray_english_file_does_not_hide_the_real_source() {
    let project = Project::new("", &[("en-us.toml", "a = 'A'"), ("zh-cn.toml", "a = '甲'"), ("TODO.en.yml", "b: B")]);
    assert_eq!([project.text("a", "zh-CN", &[]), project.text("TODO.b", "en", &[])], ["甲", "B"]);
}

#[test]
fn a_namespace_may_be_spelled_like_a_locale() {
    assert_eq!(shows(&[("en/it.yaml", "a: A"), ("it/it.yaml", "a: Uno")], "it.a", "it"), "Uno");
    assert_eq!(shows(&[("en/user-id.yaml", "a: A"), ("id/user-id.yaml", "a: Satu")], "user-id.a", "id"), "Satu");
    assert_eq!(shows(&[("en/en.yaml", "a: A"), ("it/it.yaml", "a: Uno")], "a", "it"), "Uno");
    assert_eq!(shows(&[("en/en.yaml", "a: A"), ("it/en.yaml", "a: Uno")], "a", "it"), "Uno");
}

#[test]
fn a_root_key_may_be_spelled_like_a_locale() {
    assert_eq!(shows(&[("en.yaml", "it: {a: A}"), ("it.yaml", "it: {a: Uno}")], "it.a", "it"), "Uno");
    assert_eq!(shows(&[("en.yaml", "it: {a: A}"), ("it.yaml", "it: {it: {a: Uno}}")], "it.a", "it"), "Uno");
    assert_eq!(shows(&[("en.yaml", "en: {it: {a: A}}"), ("it.yaml", "it: {it: {a: Uno}}")], "it.a", "it"), "Uno");
}

#[test]
fn locales_as_android_spells_them() {
    assert_eq!(shows(&[("en.yaml", "a: A"), ("pt-rBR.yaml", "a: Um")], "a", "pt-BR"), "Um");
    assert_eq!(shows(&[("en/x.yaml", "a: A"), ("b+sr+Latn/x.yaml", "a: Jedan")], "x.a", "sr-Latn"), "Jedan");
}

#[test]
fn a_table_with_one_key_does_not_make_the_source_locale_unclear() {
    let project =
        Project::new("", &[("de.json", r#"{"title": "Team"}"#), ("staff.json", r#"{"unit": {"it": "EDV"}}"#)]);
    assert_eq!(project.text("title", "de", &[]), "Team");
    assert_eq!(project.catalog.locales.slots.len(), 1);
}

#[test]
fn a_translation_may_have_copied_the_sources_root_key() {
    let project = Project::new(
        "",
        &[("en.json", r#"{"en": {"name": "English"}}"#), ("de.json", r#"{"en": {"name": "Englisch"}}"#)],
    );
    assert_eq!((project.text("name", "de", &[]), project.report()), ("Englisch".to_owned(), String::new()));
}

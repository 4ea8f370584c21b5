//! The keys and the names of files of rust-i18n.

use crate::project::Project;

#[test]
fn a_child_that_looks_like_a_locale_is_a_key() {
    let yaml = "_version: 2\n\
        user: { id: { en: ID, de: Kennung }, no: { en: Number, de: Nummer } }\n\
        lang: { en: { en: English, de: Englisch } }\n\
        find: { en: Find, de: Finden, tip: { en: Tip, de: Tipp } }";
    let project = Project::new("", &[("app.yml", yaml)]);
    let shown = ["user.id", "user.no", "lang.en", "find", "find.tip"].map(|key| project.text(key, "de", &[]));
    assert_eq!(shown, ["Kennung", "Nummer", "Englisch", "Finden", "Tipp"]);
    assert_eq!((project.catalog.locales.slots.len(), project.report().as_str()), (2, ""));
}

#[test]
fn a_locales_side_may_still_be_a_group() {
    let project = Project::new("", &[("app.yml", "_version: 2\nmenu: { en: { no: 'No' }, de: { no: Nein } }")]);
    assert_eq!(project.text("menu.no", "de", &[]), "Nein");
}

#[test]
fn every_file_of_a_locale_is_read() {
    let (v1, v2) = ("a: '%{x}'", "_version: 2\na: { en: '%{x}' }");
    for files in [
        [("en.yml", v1), ("extra.de.yml", "a: de %{x}")],
        [("app.en.yml", v1), ("deep/de.toml", "a = 'de %{x}'")],
        [("app.yml", v2), ("de.yml", "a: de %{x}")],
        [("en.yml", v2), ("de.yml", "_version: 2\na: { de: 'de %{x}' }")],
        [("en.yml", v1), ("app.yml", "_version: 2\na: { de: 'de %{x}' }")],
    ] {
        let project = Project::new("", &files);
        assert_eq!((project.text("a", "de", &[("x", "1")]), project.report()), ("de 1".to_owned(), String::new()));
    }
}

#[test]
fn a_locales_string_does_not_hide_a_key_of_its_name() {
    let source = "_version: 2\nuser: { en: User }\nuser.id: { en: Number }";
    let project = Project::new("", &[("a.yml", "_version: 2\nuser: { id: Pengguna }"), ("b.yml", source)]);
    assert_eq!([project.text("user", "id", &[]), project.text("user.id", "en", &[])], ["Pengguna", "Number"]);
}

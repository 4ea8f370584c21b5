//! vue-i18n's links and plural forms, and the advice to choose that format.

use crate::project::Project;

const FORMAT: &str = "format = \"vue-i18n\"";

#[test]
fn keys_that_all_link_to_each_other_are_one_cycle() {
    let links = |own| (0..14).filter(|key| *key != own).map(|key| format!("@:k{key} ")).collect::<String>();
    let catalogue: String = (0..14).map(|key| format!("k{key}: '{}'\n", links(key))).collect();
    let project = Project::new(FORMAT, &[("en.yaml", catalogue)]);
    assert_eq!(project.report().matches("code: ").count(), 1);
    assert!(project.report().contains("k0 -> k1 -> k0 (and 13 more such places"));
    assert!(project.text("k0", "en", &[]).starts_with("k0 k0 k1 "));
}

#[test]
fn no_form_of_three_is_taken_for_millions() {
    let texts = [("en", "none | one | {n} things"), ("es", "ninguno | uno | {n} cosas"), ("cs", "a | b | c | d")];
    let project = Project::message(&format!("{FORMAT}, plural_order = \"cldr\""), &texts);
    let shown = |locale| ["0", "1", "5"].map(|count| project.text("it", locale, &[("count", count)]));
    assert_eq!(shown("es"), ["ninguno", "uno", "5 cosas"]);
    assert_eq!(shown("cs"), ["d", "a", "d"]);
    assert!(project.report().contains(r#"{ "es" = […, "0 | one | other"] }"#));
}

#[test]
fn the_order_that_is_advised_fits_the_locale_and_the_forms() {
    for (locale, forms, order) in [
        ("ar", 6, "zero | one | two | few | many | other"),
        ("cs", 4, "0 | one | few | other"),
        ("ru", 5, "0 | one | few | many | other"),
        ("de", 4, "0 | 1 | 2 | other"),
    ] {
        let project = Project::message(FORMAT, &[("en", "a | b"), (locale, &vec!["x"; forms].join(" | "))]);
        assert!(project.report().contains(&format!("= {order:?} }}")), "{}", project.report());
    }
}

#[test]
fn n_beside_count_is_the_count_until_it_is_listed() {
    let texts = [("en", "{count} of {n} file | {count} of {n} files"), ("de", "{count} von {n} | {count} aus {n}")];
    assert_eq!(Project::message(FORMAT, &texts).text("it", "en", &[("count", "2")]), "2 of 2 files");
    let listed = Project::message(&format!("{FORMAT}, arguments = {{ it = [\"n\"] }}"), &texts);
    assert_eq!(listed.text("it", "en", &[("count", "2"), ("n", "1")]), "2 of 1 files");
    assert_eq!(listed.text("it", "de", &[("count", "1"), ("n", "7")]), "1 von 7");
    assert_eq!(listed.report(), "");
}

#[test]
fn the_format_is_advised_for_forms_that_are_alike() {
    let is_advised = |text| Project::message("", &[("en", text)]).report().contains(FORMAT);
    for text in [
        "{num} file selected | {num} files selected",
        "No items | One item | Many items",
        "child | children",
        "This person is away | These people are away",
        "none | one | {n} things",
        "{n} selected | {n} selected",
        "{n} Datei | {n} Dateien",
        "{n} год | {n} года | {n} лет",
    ] {
        assert!(is_advised(text), "{text}");
    }
    for text in [
        "Showing {count} of {total} | Page {n}",
        "Page {n} | Total {count}",
        "Home | {page}",
        "Home | Inbox | {count} unread",
        "Edit | Editor",
        "{used} MB | {total} MB",
        "Min {n} items | Max {count} items",
    ] {
        assert!(!is_advised(text), "{text}");
    }
}

#[test]
fn a_nested_key_hides_a_flat_one() {
    for catalogue in ["x.y: flat\nx: { y: nested }", "x: { y: nested }\nx.y: flat"] {
        let project = Project::new(FORMAT, &[("en.yaml", catalogue)]);
        assert_eq!(project.text("x.y", "en", &[]), "nested");
        assert!(project.report().contains("duplicate-key"));
    }
}

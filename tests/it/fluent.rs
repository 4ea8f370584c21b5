use dictum::{Dictionary, Gender};

use crate::shows;

fn upper(text: &str) -> String {
    text.to_uppercase()
}

fn platform(_: &str, locale: Locale) -> &'static str {
    if locale == Locale::Pl { "windows" } else { "linux" }
}

dictum::include_dictionaries!("../../fixtures/fluent/**", formatters = { upper = upper, PLATFORM = platform }, warnings = false);

const EN: Dictionaries = dictionaries(Locale::EnUs);
const PL: Dictionaries = dictionaries(Locale::Pl);

#[test]
fn terms_and_references_resolve_while_compiling_and_within_the_locale() {
    const TEXTS: [&str; 4] = [EN.about(), PL.about(), PL.updated(), PL.hint()];
    assert_eq!(
        TEXTS,
        ["About Beacon", "O Latarni", "Latarnia została zaktualizowana.", "Naciśnij „Zaloguj się”, potem E-mail."]
    );
    assert_eq!(PL.only_english(2).to_string(), "2 files");
}

#[test]
fn terms_are_private_and_may_share_a_messages_name() {
    assert_eq!(EN.brand(), "The brand");
    assert!(Dictionary::lookup(&EN, "-brand").is_none());
}

#[test]
fn attributes_are_a_group() {
    assert_eq!((EN.login(), EN.login_group().access_key(), EN.field().label()), ("Sign in", "S", "E-mail"));
    shows! { Dictionary::lookup(&PL, "login.tooltip").unwrap().arg("user", "Ada") => "Sign in as Ada" }
}

#[test]
fn selectors_take_the_first_variant_that_matches() {
    shows! {
        EN.files(0) => "No files",
        EN.files(1) => "1 file",
        EN.files(1.0001) => "1.0001 files",
        EN.files(12345) => "12345 files",
        PL.files(22) => "22 pliki",
        PL.files(1.5) => "1.5 plików",
        EN.shared().gender(Gender::Female).count(1) => "She shared a photo",
        EN.shared().gender(Gender::Other).count(1) => "They shared them",
        EN.rank(23) => "23rd",
        EN.stars(1) => "1.0 stars",
        EN.stars(1234.5678) => "1234.5678 stars",
        EN.limit("none") => "No limit",
        EN.limit(1) => "One at most",
        EN.limit("lots") => "lots at most",
    }
}

#[test]
fn a_variable_that_only_a_comment_declares_is_no_argument() {
    assert_eq!((EN.ready(), PL.ready()), ("Ready", "Gotowe"));
}

#[test]
fn junk_breaks_its_entry_alone() {
    shows! { PL.welcome("Ada") => "Welcome to Beacon, Ada!", PL.login() => "Zaloguj się" }
}

#[test]
fn text_keeps_its_lines_literals_and_markup() {
    assert_eq!(EN.poem(), "First line\n  second, indented\n\n[third] \u{a0}1.50");
    shows! { EN.help() => "See <b>Beacon</b>", EN.help().html() => "See <b>Beacon</b>" }
}

#[test]
fn functions_are_the_applications_formatters() {
    shows! { EN.shout("hey") => "HEY BEACON", EN.settings() => "Preferences", PL.settings() => "Options" }
}

#[test]
fn the_arguments_option_lets_a_translation_select() {
    dictum::include_dictionaries!(
        "../../fixtures/fluent/**",
        formatters = { upper = crate::fluent::upper, platform = crate::fluent::upper },
        arguments = { ready = ["gender"] },
        warnings = false,
    );
    shows! { dictionaries(Locale::Pl).ready("female") => "Gotowa" }
}

//! The keys that i18next chooses among at each call.

use dictum::Dictionary;

use crate::shows;

fn brackets(text: &str) -> String {
    format!("[{text}]")
}

fn shout(text: &str) -> String {
    text.to_uppercase()
}

dictum::include_dictionaries!(
    "../../fixtures/i18next-forms/*",
    format = "i18next",
    formatters = { brackets = brackets, shout = shout },
    warnings = false
);

const EN: Dictionaries = dictionaries(Locale::En);
const PL: Dictionaries = dictionaries(Locale::Pl);

#[test]
fn a_form_is_found_by_its_written_key() {
    shows! {
        Dictionary::lookup(&PL, "photo_one").unwrap().arg("count", 5) => "5 zdjęcie",
        PL.all(1) => "All 1 zdjęcia?",
    }
    assert!(Dictionary::lookup(&PL, "photo_few").is_none());
}

#[test]
fn the_bare_key_shows_without_a_count() {
    let bare = |t, key| Dictionary::lookup(t, key).unwrap().try_to_string().unwrap();
    assert_eq!([bare(&EN, "photo"), bare(&PL, "photo"), bare(&EN, "album")], ["Photos", "Photos", "Album: Photos"]);
    shows!(EN.album(1) => "Album: 1 photo", PL.photo(5) => "5 zdjęć");
}

#[test]
fn a_count_that_was_any_text_still_is() {
    shows! {
        EN.reply(1) => "One reply",
        EN.reply("many") => "many replies",
        EN.reply_one() => "One reply",
        PL.row(22) => "22 wiersze",
        PL.row("x") => "x row(s)",
    }
}

#[test]
fn an_added_accessor_leaves_a_name_to_its_holder() {
    shows!(EN.topic_other() => "Held", Dictionary::lookup(&EN, "topic_other").unwrap() => "Something else");
}

#[test]
fn version_3_has_its_own_rules() {
    shows!(PL.day(1) => "1 dzień", PL.day(2.5) => "2.5 dni", PL.day(112) => "112 dni!");
}

#[test]
fn formats_are_chained() {
    shows!(EN.total(12345) => "[12,345]", PL.total(1.5) => "[1,5]", EN.loud() => "NEWS!");
}

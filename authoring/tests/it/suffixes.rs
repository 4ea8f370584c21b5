//! The units of plurals whose forms are suffixes of a key.

use crate::folder::{Folder, units};

fn ids<const N: usize>(english: &str, locales: [&str; N]) -> [String; N] {
    let snapshot = Folder::new(&[("en.yaml", &format!("{english}\nz: $t(y)\ny: Y"))]).compile();
    let own = |locale| units(&snapshot, locale).into_iter().map(|unit| unit.id).filter(|id| id.starts_with('a'));
    locales.map(|locale| own(locale).collect::<Vec<_>>().join(" "))
}

#[test]
fn version_3_has_its_own_numbers() {
    assert_eq!(
        ids("a: day\na_plural: days\na_0: never", ["de", "ja", "he", "cy", "ga", "sc"]),
        ["a a_plural", "a_0", "a_0 a_1 a_2 a_3", "a_0 a_1 a_2 a_3", "a_0 a_1 a_2 a_3 a_4", "a"]
    );
}

#[test]
fn a_form_is_one_unit_however_it_is_reached() {
    assert_eq!(ids("a: Cats\na_one: Cat\na_other: '{{count}} cats'", ["de", "ja"]), ["a a_one a_other", "a a_other"]);
    assert_eq!(ids("a: '{{count}} cats'\na_one: Cat", ["pl", "ja"]), ["a a_one a_few a_many", "a"]);
    assert_eq!(ids("a: Friend\na_male: Boyfriend", ["pl"]), ["a a_male"]);
}

#[test]
fn other_as_a_word_is_not_declined() {
    assert_eq!(ids("a: Topic\na_news: News\na_other: Other", ["pl"]), ["a a_news a_other"]);
}

use dictionaries::shop::{SizeFit, StateValue};
use dictum::{Dictionary, Gender};

use crate::shows;

dictum::include_dictionaries!("../../fixtures/intlayer/**", warnings = false);

const EN: dictionaries::Shop = dictionaries(Locale::En).shop();
const RU: dictionaries::Shop = dictionaries(Locale::Ru).shop();

#[test]
fn an_enumeration_tries_whole_numbers_first() {
    assert_eq!(
        [7.0, 8.0, -1.0, 1.5, 2.0].map(|count| EN.cars(count).to_string()),
        ["Seven", "Many", "Owed", "One and a half", ""]
    );
    let unmatched = Dictionary::lookup(&EN, "cars").unwrap().arg("count", 2).try_to_string();
    shows!(unmatched.unwrap_err() => "no branch of the message matches the argument `count`");
}

#[test]
fn selectors_take_typed_values() {
    shows! {
        EN.state(StateValue::Shut) => "Shut",
        EN.size(SizeFit::S) => "Small",
        EN.size("xl") => "Any",
        EN.owner(Gender::Other) => "his",
        Dictionary::lookup(&EN, "owner").unwrap().arg("gender", "f") => "hers",
        EN.crates(1200) => "1200 crates",
        RU.crates(22) => "22 ящика",
    }
}

#[test]
fn an_untranslated_branch_falls_back_alone() {
    shows!(RU.stock(true) => "In stock", RU.stock(false) => "Нет в наличии");
    shows!(RU.days(1) => "1 day", RU.days(21) => "21 days", RU.days(5) => "5 дней");
}

#[test]
fn a_selector_around_objects_applies_to_each_leaf() {
    shows!(EN.door().sign(false) => "Closed", EN.door().bell(true) => "Ring");
}

#[test]
fn references_files_and_composites_are_resolved() {
    assert_eq!((RU.menu().quit(), RU.limit(), EN.terms()), ("Выйти", 2, "Not JSON, and not a dictionary.\n"));
    shows!(RU.receipt().who("Ада").count(1) => "Ада: 1 ящик");
    assert!(Dictionary::lookup(&dictionaries(Locale::En), "terms").is_none());
}

#[test]
fn braces_are_text_outside_an_insertion() {
    assert_eq!(EN.braces(), "{{left}} {alone}");
}

#[test]
fn the_first_locale_stands_in_for_a_missing_default() {
    assert_eq!(EN.orphan(), "Только по-русски");
}

#[test]
fn files_merge_by_rank() {
    assert_eq!([EN.banner(), RU.banner()], ["Sale", "Распродажа"]);
}

#[test]
fn items_make_a_list_and_variants_inherit() {
    let t = dictionaries(Locale::En);
    assert_eq!(t.faq().iter().map(|item| item.question()).collect::<Vec<_>>(), ["First?", "Second?"]);
    assert_eq!(
        [t.hero().default().title(), t.hero().winter().title(), t.hero().winter().button()],
        ["Usual", "Snow", "Go"]
    );
}

#[test]
fn an_override_replaces_the_inherited_message_in_every_locale() {
    let page = dictionaries(Locale::Ru).page();
    assert_eq!((page.quit(), page.own(), page.depth()), ("Leave", "Own", 2));
}

#[test]
fn auto_transformation_keeps_insertions() {
    let auto = dictionaries(Locale::En).auto();
    shows! {
        auto.hi("<A>") => "Hi <A>",
        auto.bold("<A>").html() => "<p><strong>Hi</strong> &lt;A&gt;</p>\n",
        auto.tag("<A>") => "<b>Hi</b> &lt;A&gt;",
        auto.plain() => "2 * 3 < 7",
    }
}

#[test]
fn code_can_read_the_descriptive_fields() {
    let about = Dictionary::metadata(&EN);
    assert_eq!(
        (about.title, about.description, about.tags),
        (Some("The shop"), Some("What a *buyer* sees"), &["public", "money"][..])
    );
    assert_eq!(Dictionary::metadata(&EN.menu()).title, None);
}

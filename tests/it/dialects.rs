//! No call here names its format, so each also tests detection.

use dictum::{Dictionary, Element, Gender};

use crate::shows;

#[test]
fn i18next() {
    dictum::include_dictionaries!("../../fixtures/i18next/{lng}/{ns}.json", warnings = false);
    use dictionaries::common::TermsTag;
    let [en, ru, ja] = [Locale::En, Locale::Ru, Locale::Ja].map(|locale| dictionaries(locale).common());
    shows! {
        ru.hello_name("Ада") => "Привет, Ада.",
        en.raw("<i>") => "<i> isn't {quoted}",
        en.total(1234) => "1,234 or 1,234.00",
        en.item(0) => "No items",
        en.item(1000) => "1000 items",
        ru.item(22) => "22 товара",
        ru.item(5) => "5 items",
        ja.item(0) => "0個",
        en.place(22) => "22nd",
        en.place_ordinal(11) => "11th",
        en.friend().context(Gender::Male).count(2) => "2 boyfriends",
        en.friend().context(Gender::Other).count(2) => "A friend",
        ru.friend().context(Gender::Female).count(1) => "Друг",
        Dictionary::lookup(&en, "friend").unwrap().try_to_string().unwrap() => "A friend",
        dictionaries(Locale::Ru).cart().summary(2) => "Диктум cart: 2 товара, 1 товар",
        en.terms().html_with(|tag| Element::new(if tag == TermsTag::Tag0 { "u" } else { "b" })) => "Read <u>the terms</u> and <b>agree</b>",
    }
    assert_eq!([en.reason_other(), en.step_one(), en.broken()], ["Other", "First step", "{{name} is text"]);
}

#[test]
fn i18next_contexts_are_those_listed() {
    dictum::include_dictionaries!(
        "../../fixtures/i18next/en/common.json",
        contexts = ["other"],
        format = "i18next",
        warnings = false
    );
    let t = dictionaries(Locale::En).common();
    assert_eq!(t.friend_female(), "A girlfriend");
    shows!(t.reason(dictionaries::common::ReasonContext::Other) => "Other");
}

#[test]
fn i18next_version_3() {
    dictum::include_dictionaries!("../../fixtures/i18next-v3/*", warnings = false);
    let keys = |locale| [1, 2, 3, 5].map(|count| dictionaries(locale).key(count).to_string());
    assert_eq!(keys(Locale::En), ["1 key", "2 keys", "3 keys", "5 keys"]);
    assert_eq!(keys(Locale::Pl), ["1 klucz", "2 klucze", "3 klucze", "5 kluczy"]);
    assert_eq!(keys(Locale::Sl), ["1 ključ", "2 ključa", "3 ključi", "5 ključev"]);
    assert_eq!(dictionaries(Locale::En).step_0(), "Start");
}

#[test]
fn message_format_2() {
    dictum::include_dictionaries!("../../fixtures/mf2/*", warnings = false);
    use dictionaries::MarkupTag;
    let (en, de) = (dictionaries(Locale::En), dictionaries(Locale::De));
    const CONSTANT: &str = dictionaries(Locale::De).constant();
    shows! {
        en.hello("Ada") => "It's Ada {here}",
        en.likes().who("me").n(1.2) => "I like it",
        en.likes().who("me").n(0) => "Nobody likes it",
        en.likes().who("Bo").n(1) => "Bo likes it",
        en.likes().who("Bo").n(1001) => "Bo and 1,000 more like it",
        en.rank(21) => "21st",
        en.score().n(1).digits(0) => "+1 point",
        en.score().n(1).digits(1) => "+1.0 points",
        en.share(0.1234) => "12.3%",
        de.share(0.1234) => "12\u{a0}%",
        CONSTANT => "1.234,5",
        en.markup("/a").html_with(|MarkupTag::Link { to }| Element::new("a").attr("href", to)) => r#"<b>Open <a href="/a">here</a><br></b>"#,
    }
}

#[test]
fn isolation_is_an_option_of_every_dialect() {
    mod mf2 {
        dictum::include_dictionaries!("../../fixtures/mf2/*", isolate = true, warnings = false);
    }
    dictum::include_dictionaries!("../../examples/tour/content/home.toml", isolate = true);
    shows! {
        mf2::dictionaries(mf2::Locale::Ar).hello("Ada") => "مرحبا \u{2068}Ada\u{2069}",
        dictionaries(Locale::En).home().inbox().name("Ada").count(2) => "\u{2068}Ada\u{2069} has 2 messages",
    }
}

#[test]
fn arb() {
    dictum::include_dictionaries!("../../fixtures/arb/*", warnings = false);
    let (en, ru) = (dictionaries(Locale::En), dictionaries(Locale::Ru));
    shows! {
        en.wombats(0) => "No wombats",
        en.wombats(1000) => "1000 wombats #",
        ru.wombats(21) => "21 вомбат",
        en.views(1000) => "It's 1,000 views",
        ru.views(10_000) => "10\u{a0}000 просмотров",
        en.share(0.5) => "50.0%",
        en.quiet("declared") => "Nothing shows",
    }
}

#[test]
fn slang() {
    dictum::include_dictionaries!("../../fixtures/slang/*", warnings = false);
    use dictionaries::{RoleRole, TapTag};
    let (en, de) = (dictionaries(Locale::En), dictionaries(Locale::De));
    shows! {
        en.hello().name("Ada").height(1.7) => "It's Ada, 1.7m, $5",
        en.apples(0) => "No apples",
        de.apples(2) => "2 Äpfel",
        en.place(21) => "21st",
        de.place(21) => "21.",
        de.greet().context(Gender::Male).name("X") => "Herr X",
        de.greet().context(Gender::Female).name("X") => "Ms X",
        en.role(RoleRole::Owner) => "Staff",
        de.basket().line(1) => "1 Apfel, Kilo, Kilos",
        en.words().other() => "Other",
        en.tap().html_with(|TapTag::Here| Element::new("button")) => "Please <button>tap here</button>",
        en.age().years(1000).total(1000) => "1000 years, 1,000",
    }
}

#[test]
fn rust_i18n() {
    mod per_locale {
        dictum::include_dictionaries!("../../fixtures/rust-i18n-v1/*");
    }
    dictum::include_dictionaries!("../../fixtures/rust-i18n/*");
    shows! {
        dictionaries(Locale::ZhCn).messages().hello("Ada") => "你好，Ada！",
        per_locale::dictionaries(per_locale::Locale::En).hello("Ada") => "It's Ada {x}",
    }
}

#[test]
fn vue_and_gettext_in_intlayer_dictionaries() {
    dictum::include_dictionaries!("../../fixtures/vue/*");
    let t = dictionaries(Locale::En);
    assert_eq!([0, 1, 2].map(|count| t.vue().cars(count).to_string()), ["no cars", "one car", "2 cars"]);
    assert_eq!([1, 2].map(|count| t.po().cars(count).to_string()), ["1 car", "2 cars"]);
}

use dictum::Element;

use crate::shows;

dictum::include_dictionaries!("../../fixtures/inlang/*", format = "inlang", warnings = false);

#[test]
fn only_braces_and_backslashes_are_syntax() {
    let t = dictionaries(Locale::En);
    shows! {
        t.sign_in("Dictum") => "Sign in to Dictum",
        t.literal("Ada") => "It's 'Ada', {not this} or <b>this</b>",
        t.terms() => "Read the terms",
        t.terms().html_with(|_| Element::new("span")) => "Read <span>the <b>terms</b></span><span></span>",
    }
}

#[test]
fn a_value_goes_before_a_star_selector_by_selector() {
    let t = dictionaries(Locale::En);
    shows! {
        t.cart().items(0) => "No items",
        t.cart().items(1) => "1 item",
        t.cart().items(1200) => "1,200 items",
        t.place(22) => "22nd",
        t.place(1011) => "1011th",
    }
}

#[test]
fn a_translation_selects_in_its_own_way() {
    let [ru, ja] = [Locale::Ru, Locale::Ja].map(dictionaries);
    shows! {
        ru.cart().items(0) => "0 товаров",
        ru.download(dictionaries::DownloadPlatform::Android) => "Загрузите приложение",
        ru.days(22) => "Осталось 22 дня",
        ru.place(2) => "2nd",
        ja.cart().items(1200) => "1,200個",
    }
}

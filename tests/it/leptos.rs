use dictum::Element;

use crate::shows;

dictum::include_dictionaries!(
    "../../fixtures/leptos/**",
    format = "leptos",
    inherits = { ca = "fr" },
    warnings = false
);

#[test]
fn variables_components_and_formatters() {
    let t = dictionaries(Locale::En).common();
    shows! {
        t.hello("Ada") => "Hello, Ada!",
        t.terms("/t") => "Read the terms, <i>now",
        t.terms("/t").html_with(|_| Element::new("u")) => "Read <u>the <b>terms</b></u>, &lt;i&gt;now",
        t.total(1234.56789) => "1,234.56789 or 1234.56789",
    }
}

#[test]
fn plurals_and_ranges() {
    let [en, fr, ru] = [Locale::En, Locale::Fr, Locale::Ru].map(|locale| dictionaries(locale).common());
    shows! {
        en.items(1) => "1 item",
        ru.items(22) => "22 товара",
        en.place(23) => "23rd",
        ru.place(23) => "23-й",
    }
    assert_eq!(
        [0, 4, 5, 7, 9, 10].map(|n| en.crowd(n).to_string()),
        ["Nobody", "A few", "Some", "A few", "Some", "10 people"]
    );
    assert_eq!([0, 2, 3].map(|n| fr.crowd(n).to_string()), ["Peu", "Peu", "Beaucoup"]);
}

#[test]
fn foreign_keys_take_whole_messages_as_arguments() {
    let t = dictionaries(Locale::En).cart().summary();
    shows! {
        t.both(2) => "2 items kept, 1 item sold",
        t.greeting("Dr Ada") => "Hello, dear Dr Ada!",
    }
}

#[test]
fn borrowed_text_keeps_its_own_foreign_keys() {
    let british = dictionaries(Locale::EnGb).common();
    assert_eq!([british.colour(), british.pick()], ["colour", "Pick a color"]);
}

#[test]
fn a_locale_inherits_from_the_one_that_is_named() {
    shows! {
        dictionaries(Locale::Ca).common().hello("Ada") => "Bonjour, Ada !",
        dictionaries(Locale::Fr).common().colour() => "color",
    }
}

//! The formats that only the `format` option chooses: vue-i18n, Rails, browser extensions and FormatJS.

use dictum::Dictionary;

use crate::shows;

mod vue {
    dictum::include_dictionaries!(
        "../../fixtures/vue-i18n/*",
        format = "vue-i18n",
        plural_order = { ru = ["0 | one | few | many", "cldr"] },
        warnings = false,
    );
}

mod rails {
    dictum::include_dictionaries!("../../fixtures/rails/**", format = "rails", warnings = false);
}

#[test]
fn vue_literals_links_and_modifiers() {
    let [en, de] = [vue::Locale::En, vue::Locale::De].map(vue::dictionaries);
    shows! {
        en.mail("Ada") => "help@example.org | Ada",
        en.welcome("Ada") => "Welcome to Harbour <b>One</b>, Ada",
        en.welcome("<i>").html() => "Welcome to Harbour <b>One</b>, &lt;i&gt;",
        // Borrowed text links within its own language.
        de.welcome("Ada") => "Welcome to Harbour <b>One</b>, Ada",
        en.shout(1) => "ONE BOAT ahoy",
        en.shout(3) => "3 BOATS ahoy",
    }
}

#[test]
fn a_vue_translation_adds_or_drops_plural_forms() {
    let [en, de] = [vue::Locale::En, vue::Locale::De].map(vue::dictionaries);
    shows! {
        en.days(-1) => "-1 day",
        de.boats(0) => "0 Boote",
        de.days(2) => "2 Tg.",
        en.ago("a few ") => "a few d ago",
        de.ago(1) => "gestern",
        de.ago(4) => "vor 4 Tagen",
    }
}

#[test]
fn vue_forms_follow_the_order_with_as_many() {
    let t = vue::dictionaries(vue::Locale::Ru);
    assert_eq!([0, 21, 3, 11].map(|n| t.boats(n).to_string()), ["нет лодок", "21 лодка", "3 лодки", "11 лодок"]);
    assert_eq!([0, 21, 3].map(|n| t.days(n).to_string()), ["0 дней", "21 день", "3 дня"]);
}

#[test]
fn a_vue_modifier_may_be_a_custom_formatter() {
    mod own {
        fn bracketed(text: &str, _: Locale) -> String {
            format!("[{text}]")
        }

        dictum::include_dictionaries!(
            "../../fixtures/vue-i18n/en.json",
            format = "vue-i18n",
            formatters = { upper = bracketed }
        );
    }
    shows!(own::dictionaries(own::Locale::En).shout(2) => "[2 boats] ahoy");
}

#[test]
fn rails_plurals() {
    let [en, ru] = [rails::Locale::En, rails::Locale::Ru].map(rails::dictionaries);
    shows! {
        en.boats(0) => "No boats",
        en.boats(1200) => "1200 boats",
        ru.boats(0) => "0 лодок",
        ru.fleet(22) => "22 лодки",
        en.steps().two() => "Pay",
        en.stages().one() => "Moor",
        en.harbour().berths(1) => "One berth",
        en.harbour().piers(1) => "One pier",
        en.harbour().piers_group().title() => "Piers",
        ru.harbour().berths(1) => "Причалов: 1",
    }
}

#[test]
fn rails_text() {
    let [en, ru] = [rails::Locale::En, rails::Locale::Ru].map(rails::dictionaries);
    shows! {
        en.time() => "%H:%M, 100%%",
        en.price().amount(2.5).name("Ada") => "2.50 for Ada, less 5%",
        en.note() => "Two lines\n",
        ru.lookup("months.1").unwrap() => "январь",
    }
}

#[test]
fn chrome_arguments_are_positions_with_the_names_of_the_source() {
    dictum::include_dictionaries!("../../fixtures/chrome/**", format = "chrome", warnings = false);
    let [en, pt] = [Locale::En, Locale::PtBr].map(dictionaries);
    shows! {
        en.trip().from("Oslo").to("Kiel") => "Oslo to <b>Kiel</b> for $$ on example.org",
        en.trip().from("&").to("<").html() => "&amp; to <b>&lt;</b> for $$ on example.org",
        pt.trip().from("Oslo").to("Kiel") => "Para Kiel, de Oslo",
        en.lookup("bare").unwrap().arg("1", "Ada") => "Hello Ada",
        en.app_name() => "Ferry {beta}",
        pt.app_name() => "Balsa",
    }
}

#[test]
fn each_formatjs_file_has_a_shape_of_its_own() {
    dictum::include_dictionaries!("../../fixtures/formatjs/*", format = "formatjs", warnings = false);
    let [en, de, fr] = [Locale::En, Locale::De, Locale::Fr].map(dictionaries);
    shows! {
        en.cart() => "Cart",
        de.cart() => "Korb",
        fr.cart() => "Panier",
        de.cart_group().description(1200) => "1.200 Boote",
        en.message() => "Read this",
    }
}

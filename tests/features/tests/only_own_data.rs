//! A program of its own, as it looks at what was linked into it.

use i18n::Dictionary;

i18n::include_dictionaries!("content/baked/icu/*", locales = ["en", "ja", "ar", "hi", "ru"], warnings = false);

mod mf2 {
    i18n::include_dictionaries!("content/baked/mf2/*", format = "mf2", locales = ["en", "th"], warnings = false);
}

mod i18next {
    i18n::include_dictionaries!("content/baked/i18next/*", format = "i18next", locales = ["en"], warnings = false);
}

/// It lacks some of the enum's locales, whose readers get English.
#[derive(Dictionary)]
#[dictionary(warnings = false)]
struct Invoice {
    #[t(en = "{x, date, long}", ru = "{x, date, long}")]
    due: i18n::Template,
}

mod regional {
    i18n::locales!("en", "de", "de-AT");

    pub mod content {
        i18n::include_dictionaries!(
            "content/baked/translated/*",
            locale = super::Locale,
            locales = ["en", "de", "de-AT"]
        );
    }
}

/// `backwards` keeps the text that is looked for out of the program.
fn holds(program: &str, backwards: &str) -> bool {
    program.contains(&std::hint::black_box(backwards).chars().rev().collect::<String>())
}

#[test]
fn a_program_links_the_data_of_its_own_locales_and_styles() {
    let day = jiff::civil::date(2026, 3, 7);
    assert_eq!(dictionaries(Locale::Ja).shown().dates().long(day).to_string(), "2026年3月7日");
    assert_eq!(mf2::dictionaries(mf2::Locale::Th).shown().dates().long(day).to_string(), "7 มีนาคม 2569");
    assert_eq!(i18next::dictionaries(i18next::Locale::En).shown().numbers().euro(2).to_string(), "€2.00");
    assert_eq!(regional::content::dictionaries(regional::Locale::DeAt).shown().due(day).to_string(), "März 2026");
    assert_eq!(Invoice::new(Locale::Hi).due(day).to_string(), "March 7, 2026");

    let program = std::fs::read(std::env::current_exe().unwrap()).unwrap();
    let program = String::from_utf8_lossy(&program);
    assert!(holds(&program, "ярбятнес"), "Russian months are missing");
    for (what, backwards) in [
        ("Finnish months", "atuuksyys"),
        ("Finnish date patterns", "'olk'"),
        ("German currencies", "neknarF reziewhcS"),
        ("Russian currencies that no message names", "кнарф йиксрацйевш"),
        ("German compact numbers", "nedrailliM"),
        ("German units", "nednutsttawoliK"),
        ("German relative times", "nretsegrov"),
        ("German zones", "tiezremmoS"),
        ("Welsh lists", " uen "),
        ("the rules of other zones", "TDEA01-TSEA"),
    ] {
        assert!(!holds(&program, backwards), "{what} are linked");
    }
}

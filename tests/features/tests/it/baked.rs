//! Formatters that the macro builds, against those that have the data of every locale.

use i18n::format::{self, Length};
use i18n::{Dictionary, Lookup};

use crate::shows;

const NUMBERS: [f64; 14] =
    [0.0, -0.0, 1.0, -1.0, 2.0, 5.0, 0.005, 21.5, -1234.567, 99_999.5, 1e6, 123_456_789.0, f64::INFINITY, f64::NAN];

const MOMENTS: [&str; 11] = [
    "2026-03-07",
    "2024-12-31T23:59:59.25",
    "1999-01-04T12:00:00Z",
    "2026-07-07T00:04:05-04:00[America/New_York]",
    "2051-10-18T12:00:30+05:30[Asia/Kolkata]",
    "1949-06-15T06:30+01:00",
    "0999-05-01T18:00",
    "0000-02-29T09:05",
    "-0800-09-09T03:00",
    "15:04",
    "2026-02-30",
];

/// The messages of a file's tables, as `shown.dates.long`.
fn keys(content: &str) -> Vec<String> {
    let (mut table, mut keys) = ("", Vec::new());
    for line in content.lines() {
        table = line.strip_prefix('[').map_or(table, |name| name.trim_end_matches(']'));
        keys.extend(line.split_once(" = ").map(|(key, _)| format!("shown.{table}.{key}")));
    }
    keys
}

/// What a message shows of each sample, or `None` where it refuses one.
fn texts(dictionary: &impl Dictionary, key: &str) -> Vec<Option<String>> {
    let message = || dictionary.lookup(key).unwrap_or_else(|| panic!("no `{key}`"));
    let text = |message: Lookup<'_>| message.try_to_string().ok();
    let in_currency = |code| NUMBERS.map(|number| text(message().arg("x", number).arg("code", code)));
    match key.split('.').nth(1) {
        _ if key.contains("given") => ["EUR", "jpy", "KWD", "CVE", "ESP", "XCG", "QQQ", "?"].map(in_currency).concat(),
        Some("numbers") => NUMBERS.map(|number| text(message().arg("x", number))).into(),
        Some("dates") => MOMENTS.map(|moment| text(message().arg("x", moment))).into(),
        _ => vec![text(message().arg("x", "Ada"))],
    }
}

/// Includes content twice. A call that can take packs bakes nothing.
macro_rules! compare {
    ($name:ident, $format:literal, $pattern:literal, [$($locale:literal),*]) => {
        mod $name {
            pub mod baked {
                i18n::include_dictionaries!($pattern, format = $format, warnings = false, locales = [$($locale),*]);
            }

            pub mod full {
                i18n::include_dictionaries!(
                    $pattern, format = $format, warnings = false, locales = [$($locale),*], import_mode = "static"
                );
            }

            #[test]
            fn shows_the_same_baked() {
                let content = std::fs::read_to_string($pattern).unwrap();
                for (baked, full) in baked::Locale::ALL.iter().zip(full::Locale::ALL) {
                    for key in super::keys(&content) {
                        let expected = super::texts(&full::dictionaries(*full), &key);
                        assert!(expected.iter().flatten().count() * 2 > expected.len(), "`{key}` fails in {full}");
                        assert_eq!(super::texts(&baked::dictionaries(*baked), &key), expected, "`{key}` in {full}");
                    }
                }
            }
        }
    };
    ($name:ident, $format:literal, $pattern:literal) => {
        compare!($name, $format, $pattern, [
            "en", "en-IN", "ar", "ar-EG", "bn", "cy", "de", "de-AT", "fa", "fr", "fr-CH", "hi", "ja", "ko", "mr", "my",
            "pl", "pt-CV", "pt-PT", "ru", "sr-Latn", "sv", "th", "zh-TW", "en-u-hc-h23", "hi-u-nu-deva"
        ]);
    };
}

compare!(icu, "icu", "content/baked/icu/shown.toml");
compare!(mf2, "mf2", "content/baked/mf2/shown.toml");
compare!(i18next, "i18next", "content/baked/i18next/shown.toml");

// Each of these has something that only ICU4X can write: a conjunction or a calendar.
compare!(icu_in_part, "icu", "content/baked/icu/shown.toml", ["en", "es", "he", "ja-u-ca-japanese"]);
compare!(mf2_in_part, "mf2", "content/baked/mf2/shown.toml", ["en", "he-u-ca-hebrew", "de-TH"]);

#[test]
fn money_and_lists_are_those_of_the_functions() {
    for locale in icu::baked::Locale::ALL.iter().copied() {
        let t = icu::baked::dictionaries(locale).shown();
        for number in NUMBERS {
            shows! {
                t.numbers().euro(number) => format::currency(locale, number, "EUR").to_string(),
                t.numbers().compact(number) => format::compact(locale, number).to_string(),
                t.numbers().days(number) => format::relative_time(locale, number, format::TimeUnit::Day).to_string(),
            }
        }
        for items in (0..6).map(|length| 0..length) {
            shows! {
                t.lists().and(items.clone()) => format::list(locale, items.clone()).to_string(),
                t.lists().or(items.clone()) => format::list_or(locale, items).to_string(),
            }
        }
    }
}

#[test]
fn dates_are_those_of_the_functions() {
    let mut moment = jiff::civil::datetime(-900, 1, 1, 0, 0, 0, 0);
    while moment.year() < 2300 {
        for locale in mf2::baked::Locale::ALL.iter().copied() {
            let t = mf2::baked::dictionaries(locale).shown().dates();
            shows! {
                t.short(moment) => format::date(locale, moment, Length::Short).to_string(),
                t.long(moment) => format::date(locale, moment, Length::Long).to_string(),
                t.weekday(moment) => format::date(locale, moment, Length::Full).to_string(),
                t.time(moment) => format::time(locale, moment, Length::Short).to_string(),
                t.both(moment) => format::datetime(locale, moment, Length::Long).to_string(),
            }
        }
        moment += jiff::SignedDuration::from_mins(4_999_999);
    }
}

/// The macro has a list of currencies, which ICU4X's data must not outgrow.
#[test]
fn every_code_is_known_that_has_a_symbol_or_a_name() {
    let (baked, full) =
        (mf2::baked::dictionaries(mf2::baked::Locale::En), mf2::full::dictionaries(mf2::full::Locale::En));
    let (baked, full) = (baked.shown().numbers(), full.shown().numbers());
    for index in 0..26_u32.pow(3) {
        let code: String = [26 * 26, 26, 1].map(|unit| char::from(b'A' + (index / unit % 26) as u8)).iter().collect();
        shows!(baked.given_name().x(2).code(&code) => full.given_name().x(2).code(&code).to_string());
    }
}

const DAY: jiff::civil::Date = jiff::civil::date(2026, 1, 7);

#[test]
fn borrowed_text_is_formatted_for_a_related_reader() {
    i18n::include_dictionaries!("content/baked/translated/*", locales = ["en", "de", "de-AT", "fr"], warnings = false);
    let t = |locale| dictionaries(locale).shown();
    shows! {
        t(Locale::DeAt).due(DAY) => "Jänner 2026",
        t(Locale::DeAt).price(1234.5) => "€\u{a0}1.234,50",
        t(Locale::Fr).due(DAY) => "January 7, 2026",
        t(Locale::Fr).price(1234.5) => "$1,234.50",
    }
}

/// The German pack of a later edition, which has another currency and another style of date.
fn later_pack() -> Vec<u8> {
    use dictum_compiler::binary::{Purpose, pack};
    use dictum_compiler::load::{self, manifest};

    let folder = tempfile::tempdir().unwrap();
    let text = include_str!("../../content/baked/translated/shown.toml").replace("EUR", "JPY");
    std::fs::write(folder.path().join("shown.toml"), text.replace("::yMMMM", "full")).unwrap();
    let session = &mut manifest::open(Default::default(), folder.path());
    load::include_options(session, r#""*.toml""#.parse().unwrap());
    let catalog = dictum_compiler::resolve::compile(session).catalog;
    pack::build(session, &catalog, Purpose::Shipping).pop().unwrap().bytes
}

macro_rules! replaceable {
    ($($name:ident: $option:ident = $value:tt),*) => {$(
        #[test]
        fn $name() {
            i18n::include_dictionaries!("content/baked/translated/*", $option = $value);
            assert!(dictionaries::packs().install(&later_pack()).unwrap().skipped.is_empty());
            let t = dictionaries(Locale::De).shown();
            shows!(t.price(1234.5) => "1.235\u{a0}¥", t.due(DAY) => "Mittwoch, 7. Januar 2026");
        }
    )*};
}

replaceable!(a_pack_may_bring_other_styles: import_mode = "dynamic", so_may_hot_reload: reload = true);

/// The macro cannot see these locales.
mod foreign {
    use super::DAY;
    use crate::shows;

    i18n::locales!("en", "de", "de-AT", "fr");

    mod related {
        i18n::include_dictionaries!("content/baked/translated/*", locale = super::Locale);
    }

    mod shared {
        i18n::include_dictionaries!("content/baked/icu/*", locale = super::Locale, warnings = false);
    }

    #[derive(i18n::Dictionary)]
    struct Invoice {
        #[t(en = "{x, date, long}", de = "{x, date, long}")]
        due: i18n::Template,
    }

    #[test]
    fn a_reader_that_the_content_lacks_has_its_own_formats() {
        shows! {
            related::dictionaries(Locale::DeAt).shown().due(DAY) => "Jänner 2026",
            shared::dictionaries(Locale::Fr).shown().dates().long(DAY) => "7 janvier 2026",
            Invoice::new(Locale::DeAt).due(DAY) => "7. Jänner 2026",
            Invoice::new(Locale::Fr).due(DAY) => "January 7, 2026",
        }
    }
}

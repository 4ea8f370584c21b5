use i18n::Dictionary;
use i18n::format::{self, Length, TimeUnit, Unit};

use crate::shows;

i18n::include_dictionaries!("content/formats/icu/*", warnings = false);

const EN: Dictionaries = dictionaries(Locale::En);
const DE: Dictionaries = dictionaries(Locale::De);
const NOON: jiff::civil::DateTime = jiff::civil::datetime(2026, 3, 7, 15, 4, 5, 0);

#[test]
fn icu() {
    shows! {
        EN.total(1234.5) => "€1,234.50",
        DE.total(-1234.5) => "-1.234,50\u{a0}€",
        EN.yen(99.5) => "¥100",
        EN.views(1_250_000) => "1.3M views",
        EN.distance(1) => "1 kilometer",
        EN.distance(2.5) => "2.5 kilometers",
        DE.day(NOON) => "7. März 2026",
        EN.when(NOON) => "3/7/26 3:04 PM",
        EN.month(NOON.date()) => "March 2026",
    }
}

#[test]
fn dates_of_each_library_agree() {
    let icu = icu_calendar::Date::try_new_iso(2026, 3, 7).unwrap();
    let time = icu_time::Time::try_new(15, 4, 5, 0).unwrap();
    let chrono = chrono::NaiveDate::from_ymd_opt(2026, 3, 7).unwrap();
    shows! {
        EN.day(icu) => "March 7, 2026",
        EN.day(chrono) => "March 7, 2026",
        DE.when(icu_time::DateTime { date: icu, time }) => "7.3.26 15:04",
        DE.when(chrono.and_hms_opt(15, 4, 5).unwrap()) => "7.3.26 15:04",
    }
}

#[test]
fn lookup_takes_iso_8601() {
    let when = |text| Dictionary::lookup(&DE, "when").unwrap().arg("at", text).try_to_string();
    assert_eq!(when("2026-03-07T15:04:05Z").unwrap(), "7.3.26 15:04");
    for wrong in ["soon", "2026-02-30", ""] {
        assert!(when(wrong).unwrap_err().to_string().contains("`at`"), "{wrong}");
    }
}

#[test]
fn message_format_2() {
    i18n::include_dictionaries!("content/formats/mf2/*");
    let t = dictionaries(Locale::En);
    shows! {
        t.price(3) => "$3.00",
        t.priced().p(3).code("EUR") => "€3.00",
        t.day(NOON) => "March 7, 2026",
        t.time(NOON) => "3:04:05 PM",
        t.both(NOON) => "Mar 7, 2026, 3:04 PM",
    }
}

#[test]
fn i18next() {
    i18n::include_dictionaries!("content/formats/i18next/*");
    let t = dictionaries(Locale::En);
    shows! {
        t.price(3) => "$3.00",
        t.ago(-3) => "3 days ago",
        t.guests(["A", "B", "C"]) => "With A, B, and C",
        t.either(1..=2) => "1 or 2",
        t.day(NOON) => "March 7, 2026",
    }
}

#[test]
fn arb() {
    i18n::include_dictionaries!("content/formats/arb/*", warnings = false);
    let t = dictionaries(Locale::En);
    shows!(t.price(3.5) => "£3.50", t.day(NOON) => "On Mar 7, 2026");
}

#[test]
fn values_outside_messages() {
    shows! {
        format::number(Locale::De, 1234.5).fraction_digits(2, 2) => "1.234,50",
        format::percent(Locale::En, 0.256) => "26%",
        format::compact(Locale::En, 1500) => "1.5K",
        format!("{:>8}", format::currency(Locale::En, 5, "USD")) => "   $5.00",
        format::currency(Locale::En, 5, "not a code") => "5",
        format::date(Locale::En, NOON, Length::Full) => "Saturday, March 7, 2026",
        format::time(Locale::De, NOON.time(), Length::Short) => "15:04",
        format::datetime(Locale::De, NOON, Length::Medium) => "07.03.2026, 15:04",
        format::list(Locale::De, ["a", "b", "c"]) => "a, b und c",
        format::list_or(Locale::De, ["a", "b"]) => "a oder b",
        format::relative_time(Locale::De, 2, TimeUnit::Week) => "in 2 Wochen",
        format::unit(Locale::En, 5, Unit::Kilometer) => "5 km",
    }
}

#[test]
fn every_unit_has_a_name() {
    use Unit::*;
    let lengths = [Centimeter, Foot, Inch, Kilometer, Meter, Mile, Millimeter, Yard, Acre, Hectare, SquareMeter];
    let amounts = [Gallon, Liter, Milliliter, Gram, Kilogram, Ounce, Pound];
    let times = [Day, Hour, Microsecond, Millisecond, Minute, Month, Second, Week, Year];
    for unit in lengths.into_iter().chain(amounts).chain(times) {
        for locale in Locale::ALL {
            let text = format::unit(*locale, 5, unit).to_string();
            assert!(text.starts_with('5') && text.chars().any(char::is_alphabetic), "{unit:?} in {locale}: {text}");
        }
    }
}

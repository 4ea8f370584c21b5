use i18n::{Dictionary, format};

use crate::shows;

i18n::include_dictionaries!("content/durations/*", warnings = false);

const EN: Dictionaries = dictionaries(Locale::En);

#[test]
fn a_clock_has_the_digits_and_separator_of_its_language() {
    shows! {
        EN.clock(0) => "0:00",
        EN.clock(61) => "1:01",
        EN.numerals(3600) => "1:00:00",
        EN.clock(4_000_000) => "1111:06:40",
        dictionaries(Locale::Fi).clock(3725) => "1.02.05",
        dictionaries(Locale::ArEg).clock(3725) => "١:٠٢:٠٥",
        format::duration(Locale::De, 3725) => "1:02:05",
    }
}

#[test]
fn words_leave_out_what_is_zero() {
    shows! {
        EN.words(3725) => "1 hour, 2 minutes, 5 seconds",
        EN.words(7201) => "2 hours, 1 second",
        EN.words(0) => "0 seconds",
        EN.short(125) => "2 min, 5 sec",
        EN.narrow(3660) => "1h 1m",
        dictionaries(Locale::De).words(3725) => "1 Stunde, 2 Minuten und 5 Sekunden",
        dictionaries(Locale::Ru).words(3725) => "1 час 2 минуты 5 секунд",
    }
}

#[test]
fn it_is_rounded_and_signed_as_a_whole() {
    shows! {
        EN.clock(59.6) => "1:00",
        EN.clock(-5) => "-0:05",
        EN.clock(-3725) => "-1:02:05",
        EN.clock(-0.2) => "0:00",
        EN.words(-61) => "-1 minute, 1 second",
    }
}

#[test]
fn a_unit_without_a_number_keeps_the_sign() {
    let words = |seconds: i32| dictionaries(Locale::ArEg).words(seconds).to_string();
    assert_eq!(words(3600), "ساعة");
    assert_eq!(words(-3600), "\u{61c}-ساعة");
}

#[test]
fn what_is_no_duration_shows_as_it_is() {
    shows!(EN.clock(f64::NAN) => "NaN");
    assert!(Dictionary::lookup(&EN, "clock").unwrap().arg("n", 1e300).try_to_string().is_err());
}

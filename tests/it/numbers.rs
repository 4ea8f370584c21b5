//! The rules and symbols that are emitted as Rust, against ICU4X's own.

use dictum::Decimal;
use icu_decimal::DecimalFormatter;
use icu_plurals::PluralRules;

use crate::shows;

#[rustfmt::skip]
dictum::include_dictionaries!("../../fixtures/numbers/*", locales = [
    "en", "af", "ak", "am", "ar", "ar-EG", "as", "ast", "az", "be", "bg", "blo", "bn", "br", "bs", "ca", "ceb", "cs", "cv", "cy",
    "da", "de", "de-AT", "de-CH", "dsb", "el", "en-IN", "en-ZA", "es", "es-MX", "et", "eu", "fa", "fi", "fil", "fr", "fr-CA", "ga",
    "gd", "gl", "gu", "he", "hi", "hr", "hsb", "hu", "hy", "id", "is", "it", "ja", "ka", "kk", "kok", "ko", "lij", "lo", "lt", "lv",
    "mk", "mr", "ms", "mt", "my", "nb", "ne", "nl", "or", "pa", "pl", "ps", "pt", "pt-PT", "ro", "ru", "sat", "sc", "scn", "si",
    "sk", "sl", "sq", "sr", "sv", "sw", "ta", "th", "tk", "tr", "uk", "ur", "uz", "vec", "vi", "zh", "zh-Hant", "zu",
], warnings = false);

fn samples() -> Vec<String> {
    let mut random = fastrand::Rng::with_seed(3);
    let small =
        (0..=130).flat_map(|n| [format!("{n}"), format!("{}.{}", n / 10, n % 10), format!("{}.{:02}", n / 50, n % 50)]);
    let large = (3..18).flat_map(|zeros| ["1", "-21"].map(|start| format!("{start}{}", "0".repeat(zeros))));
    small
        .chain(large)
        .chain((0..60).map(|_| format!("{}", random.u32(..3_000_000))))
        .chain(["800", "1000000.0", "1234.567"].map(str::to_owned))
        .collect()
}

#[test]
fn categories_and_digits_agree_with_icu4x() {
    let samples = samples();
    for &locale in Locale::ALL {
        let (t, preferences) = (
            dictionaries(locale).numbers(),
            icu_plurals::PluralRulesPreferences::from(&locale.tag().parse::<icu_locale_core::Locale>().unwrap()),
        );
        let (cardinal, ordinal) =
            (PluralRules::try_new_cardinal(preferences).unwrap(), PluralRules::try_new_ordinal(preferences).unwrap());
        let digits = DecimalFormatter::try_new(
            locale.tag().parse::<icu_locale_core::Locale>().unwrap().into(),
            Default::default(),
        )
        .unwrap();
        for sample in &samples {
            let (ours, theirs): (Decimal, fixed_decimal::Decimal) = (sample.parse().unwrap(), sample.parse().unwrap());
            let expected = format!(
                "{:?} {:?} {}",
                cardinal.category_for(&theirs),
                ordinal.category_for(&theirs),
                digits.format(&theirs)
            );
            assert_eq!(
                format!("{} {} {}", t.cardinal(ours), t.ordinal(ours), t.plain(ours)),
                expected,
                "{sample} in {locale}"
            );
        }
    }
}

#[test]
fn languages_that_icu4x_leaves_out_have_rules_too() {
    dictum::include_dictionaries!(
        "../../fixtures/numbers/*",
        locales = ["en", "kab", "se", "kw", "iw", "xx"],
        warnings = false
    );
    let forms =
        |locale| [0, 1, 2, 3, 21, 1000].map(|n| dictionaries(locale).numbers().cardinal(n).to_string()).join(" ");
    assert_eq!(forms(Locale::Kab), "One One Other Other Other Other");
    assert_eq!(forms(Locale::Se), "Other One Two Other Other Other");
    assert_eq!(forms(Locale::Kw), "Zero One Two Few Many Two");
    assert_eq!(forms(Locale::Iw), "Other One Two Other Other Other");
    assert_eq!(forms(Locale::Xx), "Other Other Other Other Other Other");
}

#[test]
fn skeletons_need_no_feature() {
    let t = dictionaries(Locale::En).numbers();
    shows! {
        t.styles(1234.567) => "1,235 1,234.57 1,200 +01234.567 617.2835 1234.6",
        t.styles(0.0996) => "0 0.10 0.10 +00000.1 0.0498 0.1",
        t.rounding(2.5) => "2 2 2.50 +2.50",
        t.rounding(-0.13) => "-0 -1 -0.25 -0.13",
        t.rounding(0.001) => "0 0 0.00 0",
        t.shown(1) => "1.0 points",
        dictionaries(Locale::Tr).numbers().percent(-12.4) => "-%1.240",
        dictionaries(Locale::ArEg).numbers().percent(0.5) => "٥٠٪\u{61c}",
    }
}

/// Floats with few digits take a shorter way than that through their text.
#[test]
fn a_float_has_the_digits_that_rust_prints() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..50_000 {
        let digits = random.i64(..) >> random.u32(..64);
        let near = digits as f64 / 10_f64.powi(random.i32(0..7));
        for float in [near, -near, near.next_up(), near.next_down()] {
            let printed = float.to_string();
            // Tiny neighbours of zero have more digits than a `Decimal` is sure to keep.
            if printed.len() < 38 {
                assert_eq!(dictum::Count::to_decimal(&float).to_string(), printed);
            }
        }
    }
}

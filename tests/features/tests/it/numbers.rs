use crate::shows;

#[test]
fn notations_and_units() {
    i18n::include_dictionaries!("content/numbers/icu/*");
    let t = dictionaries(Locale::En);
    shows! {
        t.far(12_000) => "12K m",
        t.tiny(0.00125) => "1.25E-3",
        t.speed(50) => "50 km/h",
        t.rate(1.5) => "1.5 MB/s",
        t.energy(2) => "2 kilowatt-hours",
        t.price(1_234_567) => "$1.23M",
    }
}

#[test]
fn extreme_numbers_keep_their_unit() {
    i18n::include_dictionaries!("content/numbers/icu/*");
    let t = dictionaries(Locale::En);
    shows! {
        t.far(f64::INFINITY) => "∞ m",
        t.price(f64::NEG_INFINITY) => "-$∞",
        t.tiny(f64::NAN) => "NaN",
        t.tiny(f64::MAX) => "1.798E308",
        t.tiny(f64::MIN_POSITIVE) => "2.225E-308",
        t.tiny(u128::MAX) => "3.403E38",
        t.far(u64::MAX) => "18,446,744T m",
    }
}

#[test]
fn darts_number_format() {
    i18n::include_dictionaries!("content/numbers/arb/*", warnings = false);
    let t = dictionaries(Locale::En);
    shows!(t.views(12_345) => "12.3K", t.price(1250) => "1,250.00 US$", t.german(1234.5) => "1.234,5");
}

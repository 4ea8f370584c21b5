//! Styles, values and locales.

use dictum_compiler::message::style::MeasureUnit;
use fastrand::Rng;
use serde_json::{Map, Value as Json, json};

use crate::case::{Catalogue, Query, pick};

const LOCALES: &str = "ar ar-EG bg bn ca cs da de de-AT de-CH el en-AU en-GB en-IN es es-MX et fa fi fil fr fr-CA he hi hr hu \
    id it ja ko lt lv ms nb nl pl pt pt-PT ro ru sk sl sr sr-Latn sv sw ta th tr uk vi zh zh-TW";
const CURRENCIES: &str = "USD EUR GBP JPY CHF INR KWD BRL CAD SEK KRW PLN";
const UNITS: &str = MeasureUnit::IN_INTL;
/// How often in ten a group has a stem, its usual stems, and those that the reference drops or misreads.
const STEMS: [(u8, &str, &str); 8] = [
    (4, "compact-short compact-long K KK scientific engineering E0 EE0", "E00 E+!0 scientific/sign-always/*ee"),
    (
        4,
        ". precision-integer .0 .00 .## .0# .00/w @ @@ @@@ @@# @## @@+ .0#/@@r .00/@@@s",
        ".00* @@* .##/@@@* .0/@# @@/w",
    ),
    (2, "sign-auto sign-always +! sign-never +_ +? sign-except-zero sign-accounting () ()! ()?", "sign-negative ()-"),
    (1, "group-off ,_ group-auto", "group-min2 ,! decimal-always latin precision-currency-standard"),
    (3, "unit-width-narrow unit-width-full-name", "unit-width-short unit-width-iso-code unit-width-hidden"),
    (1, "000 integer-width/*00", "integer-width/##0 integer-width/+00 integer-width-trunc"),
    (1, "rounding-mode-floor rounding-mode-ceiling rounding-mode-up rounding-mode-down", "rounding-mode-half-floor"),
    (1, "scale/100 scale/0.5 scale/1000 scale/0.25", "precision-unlimited"),
];

fn word(random: &mut Rng, words: &'static str) -> &'static str {
    let words: Vec<_> = words.split(' ').collect();
    pick::<&str>(random, &words)
}

/// Whether a message has a pattern, or a stem that the reference drops or misreads.
pub fn has_odd_stem(message: &str) -> bool {
    let is_odd = |stem| STEMS.iter().any(|(.., odd)| odd.split(' ').any(|known| known == stem));
    let has_width = message.contains("000") || message.contains("integer-width");
    !message.contains("::")
        || message.contains("percent-per-")
        || has_width && message.contains("E0")
        || message.split([' ', ':', '}']).any(is_odd)
}

fn unit(random: &mut Rng) -> String {
    match random.u8(..20) {
        0 => random.choice(MeasureUnit::names().collect::<Vec<_>>()).unwrap_or_default().to_owned(),
        1..3 => word(random, "kilometer-per-hour mile-per-hour meter-per-second mile-per-gallon").to_owned(),
        3..6 => format!(
            "{}-per-{}",
            word(random, UNITS),
            word(random, "second hour day year meter liter kilogram mile byte")
        ),
        _ => word(random, UNITS).to_owned(),
    }
}

/// What follows `number` in an ICU message.
pub fn icu_style(random: &mut Rng) -> String {
    if random.u8(..20) == 0 {
        return word(random, "integer percent integer percent currency #,##0.00 0.#% ::bogus").to_owned();
    }
    let mut stems = vec![match random.u8(..10) {
        0..3 => format!("currency/{}", word(random, CURRENCIES)),
        3..6 => format!("unit/{}", unit(random)),
        6 => word(random, "percent percent % %x100 measure-unit/length-meter").to_owned(),
        _ => "notation-simple".to_owned(),
    }];
    for (index, (often, usual, odd)) in STEMS.into_iter().enumerate() {
        if random.u8(..10) < often {
            if index == 0 {
                stems.retain(|stem| stem != "notation-simple");
            }
            let words = if random.u8(..12) == 0 { odd } else { usual };
            stems.push(word(random, words).to_owned());
        }
    }
    random.shuffle(&mut stems);
    format!("::{}", stems.join(" "))
}

/// What follows the argument's name in an i18next placeholder.
pub fn intl_format(random: &mut Rng) -> String {
    let width = word(random, "long short narrow");
    let mut options = match random.u8(..10) {
        0 => return format!("list(type: {}; style: {width})", word(random, "conjunction disjunction unit")),
        1 | 2 => {
            let range = word(random, "second minutes hour day days week month quarter year");
            return format!("relativetime(range: {range}; style: {width}; numeric: {})", word(random, "always auto"));
        }
        3 | 4 => {
            let (code, display) = (word(random, CURRENCIES), word(random, "symbol narrowSymbol code name"));
            let sign = word(random, "standard standard accounting");
            vec![format!("style: currency; currency: {code}; currencyDisplay: {display}; currencySign: {sign}")]
        }
        5 => vec![format!("style: unit; unit: {}; unitDisplay: {width}", word(random, UNITS))],
        6 => vec!["style: percent".to_owned()],
        _ => vec![word(random, "style:decimal style:decimal unit:meter currency:USD").to_owned()],
    };
    let choices = [
        ("notation", "standard compact scientific engineering"),
        ("compactDisplay", "short long"),
        ("minimumIntegerDigits", "1 2 5"),
        ("minimumFractionDigits", "0 1 2"),
        ("maximumFractionDigits", "2 3 6"),
        ("minimumSignificantDigits", "1 2"),
        ("maximumSignificantDigits", "2 3 5"),
        ("roundingPriority", "auto morePrecision lessPrecision"),
        ("roundingMode", "ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven"),
        ("signDisplay", "auto always exceptZero negative never"),
        ("useGrouping", "auto always min2 true false"),
        ("trailingZeroDisplay", "auto stripIfInteger"),
    ];
    for (name, values) in choices {
        if random.u8(..6) == 0 {
            options.push(format!("{name}: {}", word(random, values)));
        }
    }
    if options.len() == 1 && random.bool() {
        options.push(format!(
            "minimumFractionDigits: 2; maximumFractionDigits: 2; roundingIncrement: {}",
            word(random, "5 25 50")
        ));
    }
    format!("number({})", options.join("; "))
}

fn value(random: &mut Rng, message: &str) -> Json {
    let sign = if random.u8(..4) == 0 { -1 } else { 1 };
    let size = 10_i64.pow(random.u32(1..11));
    match random.u8(..6) {
        _ if message.contains("list(") => json!(["Ada", "Iris", "8", "Oz"][..random.usize(1..=4)]),
        0 | 1 => json!(sign * random.i64(..).rem_euclid(if message.contains("relativetime") { 4 } else { 23 })),
        2 => json!(sign * (size - random.i64(0..2))),
        3 => json!(sign * random.i64(0..size)),
        // The reference scales in binary, which is exact only for such fractions.
        _ if message.contains("scale") || message.contains("x100") => json!((sign * random.i64(0..size)) as f64 / 8.0),
        _ => json!((sign * random.i64(0..size)) as f64 / 10_f64.powi(random.i32(1..7))),
    }
}

/// The same messages in English and in three other locales.
pub fn catalogue(random: &mut Rng, format: &str, message: fn(&mut Rng) -> String) -> Catalogue {
    let messages: Map<_, _> = (0..12).map(|index| (format!("m{index}"), json!(message(random)))).collect();
    let mut catalogue = Catalogue { options: format!("format = {format:?}"), ..Catalogue::default() };
    for locale in ["en", word(random, LOCALES), word(random, LOCALES), word(random, LOCALES)] {
        catalogue.files.insert(format!("{locale}.json"), json!(messages).to_string());
        for (key, message) in messages.iter().flat_map(|entry| [entry; 2]) {
            let arguments = Map::from_iter([("n".to_owned(), value(random, message.as_str().unwrap_or_default()))]);
            catalogue.queries.push(Query { key: key.clone(), locale: locale.to_owned(), arguments });
        }
    }
    catalogue
}

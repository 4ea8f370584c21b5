//! Right values that need no Node. Those of Dart are worked out from the source of its `intl` package.

use dictum_compiler::base::Code;
use dictum_compiler::message::style::MeasureUnit;
use serde_json::{Map, Value as Json, json};

use crate::case::{Catalogue, Query};
use crate::ours::Compiled;

/// The text of the message `it` in a file, and the codes of what was reported.
fn show(format: &str, locale: &str, file: &Json, n: f64) -> (String, Vec<Code>) {
    let compiled = Compiled::new(&Catalogue {
        files: [(format!("{locale}.json"), file.to_string())].into(),
        options: format!("format = {format:?}, default_locale = {locale:?}, isolate = false"),
        ..Catalogue::default()
    });
    let arguments = Map::from_iter([("n".to_owned(), json!(n))]);
    let answer = compiled.answer(&Query { key: "it".to_owned(), locale: locale.to_owned(), arguments });
    // Many of these values are known to differ from a library, which is what a topic is advice on.
    let codes = compiled.found.iter().filter(|it| it.topic.is_none()).map(|it| it.code).collect();
    (answer.unwrap_or_else(|error| error).replace('\u{a0}', "~"), codes)
}

fn icu(locale: &str, style: &str, n: f64) -> (String, Vec<Code>) {
    show("icu", locale, &json!({ "it": format!("{{n, number, {style}}}") }), n)
}

fn arb(locale: &str, format: &str, parameters: &Json, n: f64) -> (String, Vec<Code>) {
    let n_is = json!({ "type": "num", "format": format, "optionalParameters": parameters });
    show("arb", locale, &json!({ "it": "{n}", "@it": { "placeholders": { "n": n_is } } }), n)
}

fn quietly(text: &str) -> (String, Vec<Code>) {
    (text.to_owned(), Vec::new())
}

#[test]
fn notations_go_with_units_money_and_percent() {
    for (locale, style, n, text) in [
        ("en", "::unit/meter compact-short", 12000.0, "12K m"),
        ("en", "::currency/USD compact-short .00", 1_234_567.0, "$1.23M"),
        ("en", "::percent compact-short", 120.0, "12K%"),
        ("en", "::percent scale/0.01", 25.0, "25%"),
        ("en", "::compact-short group-off", 999_999.0, "1M"),
        ("en", "::scientific", 0.000_999_99, "1E-3"),
        ("sv", "::engineering .0", -12345.0, "−12,3×10^3"),
        ("en", "::unit/kilometer-per-hour", 50.0, "50 km/h"),
        ("en", "::unit/megabyte-per-second unit-width-full-name", 1.0, "1 megabyte per second"),
        ("en", "::unit/percent unit-width-full-name", 5.0, "5 percent"),
        ("en", "::unit/kilowatt-hour", 3.0, "3 kWh"),
        ("fr", "::compact-long", 1000.0, "mille"),
        ("de-AT", "::currency/EUR", 1000.0, "€~1.000,00"),
        ("sr-Latn", "::unit/hour unit-width-full-name", 3.0, "3 sata"),
    ] {
        assert_eq!(icu(locale, style, n), quietly(text), "{style}");
    }
}

#[test]
fn what_the_reference_drops_means_what_it_does_in_icu() {
    for (style, n, text) in [
        ("::integer-width/##0", 1987.0, "987"),
        ("::integer-width-trunc", 12.5, ".5"),
        ("::decimal-always", 3.0, "3."),
        ("::scientific/sign-always/*ee", 1200.0, "1.2E+03"),
        ("::.#/@@@*", 0.012_34, "0.0123"),
        ("::measure-unit/length-meter per-measure-unit/duration-second", 2.0, "2 m/s"),
        ("#,##,##0.00;(#)", -1_234_567.0, "(12,34,567.00)"),
        ("0.0‰", 0.0123, "12.3‰"),
    ] {
        assert_eq!(icu("en", style, n), (text.to_owned(), vec![Code::DiffersFromLibrary]), "{style}");
    }
}

#[test]
fn every_unit_has_a_name_in_each_width() {
    let has_names = |unit: &&str| {
        let styles =
            ["short", "narrow", "full-name"].map(|width| format!("{{n, number, ::unit/{unit} unit-width-{width}}}"));
        let file = json!({ "it": styles.join("\n") });
        let is_named = |line: &&str| line.contains('5') && *line != "5";
        ["en", "kab"].iter().all(|locale| show("icu", locale, &file, 5.0).0.lines().filter(is_named).count() == 3)
    };
    assert_eq!(MeasureUnit::names().filter(|unit| !has_names(unit)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn darts_constructors() {
    let custom = |pattern| json!({ "name": "USD", "symbol": "US$", "customPattern": pattern });
    for (locale, format, parameters, n, text) in [
        ("en", "compact", json!({}), 12345.0, "12.3K"),
        ("en", "compact", json!({}), 999_600.0, "1M"),
        ("de", "compact", json!({}), 12345.0, "12345"),
        ("en", "compact", json!({ "explicitSign": true }), 1200.0, "+1.2K"),
        ("en", "compactLong", json!({}), 1_234_567.0, "1.23 million"),
        ("en", "compactCurrency", json!({ "name": "USD" }), 1_200_000.0, "USD1.2M"),
        ("en", "compactSimpleCurrency", json!({ "name": "USD" }), 12.5, "$12.50"),
        ("en", "compactSimpleCurrency", json!({ "name": "USD" }), 123.4, "$123"),
        ("en", "compactCurrency", json!({ "symbol": "€", "decimalDigits": 1 }), 12.0, "€12.0"),
        ("en", "currency", json!({ "name": "EUR" }), -1250.0, "-EUR1,250.00"),
        ("de", "currency", json!({ "name": "Taler" }), 1250.0, "1.250,00~Taler"),
        ("en", "currency", json!({ "symbol": "a_ #-;\\" }), 1.0, "a_ #-;\\1.00"),
        ("en", "currency", json!({ "symbol": "" }), 1.0, "1.00"),
        ("ja", "currency", json!({ "symbol": "$" }), 1.5, "$2"),
        ("en", "currency", custom("#,##0.00 ¤"), 1250.0, "1,250.00 US$"),
        ("en", "currency", custom("¤#0;(¤#0)"), -1250.0, "(US$1250.00)"),
        ("fr", "simpleCurrency", json!({ "name": "USD", "decimalDigits": 0 }), 5.0, "5~$"),
        ("es", "decimalPattern", json!({}), 1234.5, "1.234,5"),
        ("en", "decimalPatternDigits", json!({ "locale": "de_DE", "decimalDigits": 2 }), 1234.5, "1.234,50"),
        ("en", "decimalPercentPattern", json!({ "locale": "tr", "decimalDigits": 1 }), 0.5, "%50,0"),
        ("en", "compactLong", json!({ "locale": "de" }), 2_500_000.0, "2,5 Millionen"),
        ("en", "scientificPattern", json!({}), 96000.0, "10E4"),
        ("hi", "scientificPattern", json!({}), 12345.0, "[1E4]"),
    ] {
        assert_eq!(arb(locale, format, &parameters, n), quietly(text), "{format} {parameters}");
    }
}

#[test]
fn darts_patterns() {
    for (locale, pattern, n, text) in [
        ("en-IN", "#,##0", 1_234_567.0, "1,234,567"),
        ("en", "#,###.00", 0.5, ".50"),
        ("en", "#.##", 0.5, "0.5"),
        ("de", "0.0%", 0.125, "12,5%"),
        ("en", "+0.0 km;-0.0 km", 2.0, "+2.0 km"),
        ("sv", "+0.0 km;-0.0 km", -2.0, "-2,0 km"),
        ("en", "x0", -2.0, "-x2"),
        ("en", "##0.0E0", 12345.0, "12.3E3"),
        ("en", "00.0E+00", 12345.0, "12.3E+03"),
    ] {
        let file = json!({ "it": format!("${{n: NumberFormat('{pattern}')}}") });
        assert_eq!(show("slang", locale, &file, n), quietly(text), "{pattern}");
    }
}

#[test]
fn an_option_without_effect_is_reported() {
    let ignored = |text: &str| (text.to_owned(), vec![Code::IgnoredOption]);
    assert_eq!(arb("en", "compact", &json!({ "decimalDigits": 2 }), 1000.0), ignored("1K"));
    assert_eq!(arb("en", "currency", &json!({ "name": "USD", "customPattern": "x" }), 1.0), ignored("USD1.00"));
    assert_eq!(show("mf2", "en", &json!({ "it": "{$n :unit unit=meter usage=road}" }), 5.0), ignored("5 m"));
    assert_eq!(show("i18next", "en", &json!({ "it": "{{n, number(unit: meter)}}" }), 5.0), ignored("5"));
}

#[test]
fn a_relative_time_has_the_plural_rules_of_its_language_in_any_script() {
    let file = json!({ "it": "{n, relativetime, hour} {n, plural, few {few} other {other}}" });
    assert_eq!(show("icu", "sr-Latn", &file, -3.0).0, "pre 3 sata few");
}

#[test]
fn a_percentage_has_groups_of_its_own() {
    assert_eq!(icu("te", "percent", 12345.0), quietly("1,234,500%"));
    assert_eq!(icu("te", "integer", 1_234_500.0), quietly("12,34,500"));
    assert_eq!(icu("hi", "percent", 12345.0), quietly("12,34,500%"));
}

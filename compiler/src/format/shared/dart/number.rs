//! `NumberFormat`.

use super::DartType;
use crate::base::{Code, Problem};
use crate::message::NumberStyle;
use crate::message::style::unknown;

const NUMBER_FORMATS: [&str; 11] = [
    "compact",
    "compactCurrency",
    "compactSimpleCurrency",
    "compactLong",
    "currency",
    "decimalPattern",
    "decimalPatternDigits",
    "decimalPercentPattern",
    "percentPattern",
    "scientificPattern",
    "simpleCurrency",
];

impl DartType {
    pub fn is_number_format(name: &str) -> bool {
        NUMBER_FORMATS.contains(&name)
    }

    pub(super) fn number(&self, format: &str) -> Result<NumberStyle, Problem> {
        let parameter =
            |wanted: &str| self.parameters.iter().find(|(name, _)| name == wanted).map(|(_, value)| value.as_str());
        let mut style = NumberStyle::default();
        if self.is_pattern {
            return style
                .pattern(format)
                .map(|()| style)
                .ok_or_else(|| unknown("number pattern", format, &["#,##0.00"]));
        }
        if !Self::is_number_format(format) {
            return Err(unknown("number format", format, &NUMBER_FORMATS));
        }
        let lower = format.to_lowercase();
        style.percent = lower.contains("percent");
        style.set(
            "notation",
            [("compact", "compact"), ("scientific", "scientific")]
                .into_iter()
                .find(|(word, _)| lower.contains(word))
                .map_or("standard", |it| it.1),
        )?;
        style.set("compactDisplay", if format == "compactLong" { "long" } else { "short" })?;
        if lower.contains("currency") {
            let symbols = [
                ("€", "EUR"),
                ("$", "USD"),
                ("£", "GBP"),
                ("¥", "JPY"),
                ("₹", "INR"),
                ("₩", "KRW"),
                ("₽", "RUB"),
                ("₺", "TRY"),
            ];
            let by_symbol = parameter("symbol")
                .map(|symbol| symbols.iter().find(|(known, _)| *known == symbol).map_or(symbol, |it| it.1));
            let Some(code) = parameter("name").or(by_symbol) else {
                let fix = "give it a `name` parameter such as `EUR`: the reader's locale does not say what was paid in";
                return Problem::new(Code::MissingCurrency, "this amount of money has no currency", fix).into();
            };
            style.currency = true;
            style.set("currency", code)?;
            let has_symbol = lower.contains("simple") || parameter("symbol").is_some_and(|symbol| symbol != code);
            style.set("currencyDisplay", if has_symbol { "narrowSymbol" } else { "code" })?;
        }
        if let Some(digits) = parameter("decimalDigits") {
            style.set("minimumFractionDigits", digits)?;
            style.set("maximumFractionDigits", digits)?;
        }
        Ok(style)
    }
}

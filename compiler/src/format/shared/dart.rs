//! Dart's types, and the formats of its `intl` package.

use crate::base::{Code, Problem};
use crate::message::style::unknown;
use crate::message::{ArgumentKind, DateStyle, Name, NumberStyle, Operand, ParseContext, Part, Parts};

/// An argument as Dart programs declare it: a Dart type, or a constructor of `NumberFormat` or `DateFormat`.
#[derive(Clone, Debug, Default)]
pub struct DartType {
    pub name: String,
    pub format: Option<String>,
    /// Whether `format` is a pattern, and not the name of a constructor.
    pub is_pattern: bool,
    pub parameters: Vec<(String, String)>,
}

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

    /// `None` where Dart's type says no more than how the message uses it.
    pub fn kind(&self) -> Option<ArgumentKind> {
        match self.name.trim_end_matches('?') {
            "int" | "double" | "num" => Some(ArgumentKind::Number),
            "bool" => Some(ArgumentKind::Condition),
            "DateTime" if self.format.is_some() => Some(ArgumentKind::Date),
            _ => None,
        }
    }

    /// The argument's declaration, if its type says anything, and then what shows it.
    pub fn parts(&self, name: &Name, context: &ParseContext<'_>) -> Result<Parts, Problem> {
        let is_custom = self.format.as_ref().is_some_and(|format| context.has_formatter(format));
        let declaration = self.kind().filter(|_| !is_custom).map(|kind| Part::Declare(name.clone(), kind));
        Ok(declaration.into_iter().chain([self.shown(name, context)?]).collect())
    }

    pub fn shown(&self, name: &Name, context: &ParseContext<'_>) -> Result<Part, Problem> {
        let operand = Operand::Argument(name.clone());
        match (&self.format, self.kind()) {
            (Some(format), _) if context.has_formatter(format) => context.custom(format, operand, &[]),
            (Some(format), Some(ArgumentKind::Date)) => Ok(self.date(format)?.into_part(operand)),
            (Some(format), Some(ArgumentKind::Number)) => self.number(format)?.into_part(operand),
            _ => Ok(Part::Insert(name.clone())),
        }
    }

    fn date(&self, format: &str) -> Result<DateStyle, Problem> {
        let mut style = DateStyle::default();
        if self.is_pattern { style.pattern(format) } else { style.skeleton(&format.replace('+', "")) }.map(|()| style)
    }

    fn number(&self, format: &str) -> Result<NumberStyle, Problem> {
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

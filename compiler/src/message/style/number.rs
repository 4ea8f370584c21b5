//! How to show a number, from ICU's styles and skeletons or from ECMA-402's option names.

use dictum_runtime::__private::{NumberFormat, NumberOption, listed};
use dictum_runtime::Decimal;

use super::{one_of, unknown};
use crate::base::{Code, Problem};
use crate::message::{Formatted, Formatter, NumberOptions, Operand, Part};

/// The units that `dictum-formats` has.
pub const UNITS: [&str; 27] = [
    "acre",
    "centimeter",
    "day",
    "foot",
    "gallon",
    "gram",
    "hectare",
    "hour",
    "inch",
    "kilogram",
    "kilometer",
    "liter",
    "meter",
    "microsecond",
    "mile",
    "milliliter",
    "millimeter",
    "millisecond",
    "minute",
    "month",
    "ounce",
    "pound",
    "second",
    "square-meter",
    "week",
    "yard",
    "year",
];

const OPTIONS: [(&str, NumberOption); 12] = [
    ("minimumIntegerDigits", NumberOption::MinimumIntegerDigits),
    ("minimumFractionDigits", NumberOption::MinimumFractionDigits),
    ("maximumFractionDigits", NumberOption::MaximumFractionDigits),
    ("minimumSignificantDigits", NumberOption::MinimumSignificantDigits),
    ("maximumSignificantDigits", NumberOption::MaximumSignificantDigits),
    ("signDisplay", NumberOption::SignDisplay),
    ("useGrouping", NumberOption::UseGrouping),
    ("roundingMode", NumberOption::RoundingMode),
    ("roundingPriority", NumberOption::RoundingPriority),
    ("roundingIncrement", NumberOption::RoundingIncrement),
    ("trailingZeroDisplay", NumberOption::TrailingZeroDisplay),
    ("currency", NumberOption::Currency),
];

/// Stems of skeletons that stand for one option of ECMA-402 or two.
const STEMS: [(&str, &[(&str, &str)]); 36] = [
    ("compact-short K", &[("notation", "compact")]),
    ("compact-long KK", &[("notation", "compact"), ("compactDisplay", "long")]),
    ("notation-simple", &[("notation", "standard")]),
    ("percent % %x100", &[("style", "percent")]),
    ("precision-integer .", &[("maximumFractionDigits", "0")]),
    ("precision-unlimited", &[("maximumFractionDigits", "100")]),
    ("precision-currency-standard base-unit latin decimal-auto integer-width-trunc", &[]),
    ("sign-auto", &[("signDisplay", "auto")]),
    ("sign-always +!", &[("signDisplay", "always")]),
    ("sign-never +_", &[("signDisplay", "never")]),
    ("sign-except-zero +?", &[("signDisplay", "exceptZero")]),
    ("sign-negative +-", &[("signDisplay", "negative")]),
    ("sign-accounting ()", &[("currencySign", "accounting")]),
    ("sign-accounting-always ()!", &[("currencySign", "accounting"), ("signDisplay", "always")]),
    ("sign-accounting-except-zero ()?", &[("currencySign", "accounting"), ("signDisplay", "exceptZero")]),
    ("sign-accounting-negative ()-", &[("currencySign", "accounting"), ("signDisplay", "negative")]),
    ("group-off ,_", &[("useGrouping", "never")]),
    ("group-min2 ,?", &[("useGrouping", "min2")]),
    ("group-auto", &[("useGrouping", "auto")]),
    ("group-on-aligned ,!", &[("useGrouping", "always")]),
    ("unit-width-short", &[("currencyDisplay", "symbol"), ("unitDisplay", "short")]),
    ("unit-width-narrow", &[("currencyDisplay", "narrowSymbol"), ("unitDisplay", "narrow")]),
    ("unit-width-full-name", &[("currencyDisplay", "name"), ("unitDisplay", "long")]),
    ("unit-width-iso-code", &[("currencyDisplay", "code")]),
    ("unit-width-hidden", &[("currencyDisplay", "never")]),
    ("rounding-mode-ceiling", &[("roundingMode", "ceil")]),
    ("rounding-mode-floor", &[("roundingMode", "floor")]),
    ("rounding-mode-down", &[("roundingMode", "trunc")]),
    ("rounding-mode-up", &[("roundingMode", "expand")]),
    ("rounding-mode-half-even", &[("roundingMode", "halfEven")]),
    ("rounding-mode-half-down", &[("roundingMode", "halfTrunc")]),
    ("rounding-mode-half-up", &[("roundingMode", "halfExpand")]),
    ("rounding-mode-half-ceiling", &[("roundingMode", "halfCeil")]),
    ("rounding-mode-half-floor", &[("roundingMode", "halfFloor")]),
    ("scientific E0", &[("notation", "scientific")]),
    ("engineering EE0", &[("notation", "engineering")]),
];

#[derive(Clone, Default)]
pub struct NumberStyle {
    pub options: NumberOptions,
    pub percent: bool,
    pub currency: bool,
    currency_display: Option<&'static str>,
    accounting: bool,
    compact: bool,
    long_compact: bool,
    unit: Option<&'static str>,
    unit_width: Option<&'static str>,
}

impl NumberStyle {
    pub fn with(options: NumberOptions) -> Self {
        Self { options, ..Self::default() }
    }

    /// What follows `number,` in an ICU message.
    pub fn icu(written: &str) -> Result<Self, Problem> {
        let mut style = Self::default();
        match (written, written.strip_prefix("::")) {
            (_, Some(skeleton)) => skeleton.split_whitespace().try_for_each(|token| style.token(token))?,
            ("", _) => {}
            ("integer", _) => style.set("maximumFractionDigits", "0")?,
            ("percent", _) => style.percent = true,
            ("currency", _) => style.currency = true,
            _ => style.pattern(written).ok_or_else(|| {
                unknown("number style", written, &["integer", "percent", "::currency/EUR", "::compact-short", "::.00"])
            })?,
        }
        Ok(style)
    }

    /// A decimal pattern such as `#,##0.00`.
    pub fn pattern(&mut self, pattern: &str) -> Option<()> {
        let digits = pattern.strip_suffix('%').unwrap_or(pattern);
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        if digits.is_empty() || !whole.bytes().all(|byte| b"#0,".contains(&byte)) {
            return None;
        }
        self.percent = digits != pattern;
        self.set("useGrouping", if whole.contains(',') { "auto" } else { "never" }).ok()?;
        self.set("minimumIntegerDigits", &whole.matches('0').count().max(1).to_string()).ok()?;
        self.digit_range(fraction, '0', "Fraction")
    }

    /// Reads `00##` or `@@+`: so many digits at least, and so many more, or any number more.
    fn digit_range(&mut self, written: &str, required: char, kind: &str) -> Option<()> {
        let optional = written.trim_start_matches(required);
        let most = match optional {
            "*" | "+" if kind == "Fraction" => 100,
            "*" | "+" => 21,
            _ if optional.bytes().all(|byte| byte == b'#') => written.len(),
            _ => return None,
        };
        self.set(&format!("minimum{kind}Digits"), &(written.len() - optional.len()).to_string()).ok()?;
        self.set(&format!("maximum{kind}Digits"), &most.to_string()).ok()
    }

    fn token(&mut self, token: &str) -> Result<(), Problem> {
        let invalid = || {
            let stems: Vec<_> = STEMS
                .iter()
                .filter_map(|(names, _)| names.split(' ').next())
                .chain(["currency", "unit", "scale"])
                .collect();
            unknown("number skeleton", token, &stems)
        };
        let token = match token.strip_suffix("/w") {
            Some(token) => self.set("trailingZeroDisplay", "stripIfInteger").map(|()| token)?,
            None => token,
        };
        let (stem, option) = token.split_once('/').unwrap_or((token, ""));
        if let Some((_, settings)) = STEMS.iter().find(|(names, _)| option.is_empty() && listed(names, stem)) {
            return settings.iter().try_for_each(|(name, value)| self.set(name, value));
        }
        match stem {
            "currency" => self.set("style", "currency").and_then(|()| self.set("currency", option)),
            "unit" => self.set("unit", option),
            "measure-unit" => self.set("unit", option.split_once('-').map_or(option, |(_, unit)| unit)),
            "scale" => self.push("scale", NumberOption::Scale, Operand::Literal(option.to_owned())),
            "integer-width" => self.set("minimumIntegerDigits", &option.matches('0').count().max(1).to_string()),
            "precision-increment" => {
                let fraction = option.split_once('.').map_or(0, |(_, fraction)| fraction.len());
                self.digit_range(&"0".repeat(fraction), '0', "Fraction").ok_or_else(invalid)?;
                self.set("roundingIncrement", &option.replace('.', ""))
            }
            _ if !option.is_empty() => Err(invalid()),
            _ if stem.bytes().all(|byte| byte == b'0') => self.set("minimumIntegerDigits", &stem.len().to_string()),
            _ if stem.starts_with('@') => self.digit_range(stem, '@', "Significant").ok_or_else(invalid),
            _ => {
                stem.strip_prefix('.').and_then(|digits| self.digit_range(digits, '0', "Fraction")).ok_or_else(invalid)
            }
        }
    }

    pub fn push(&mut self, name: &str, option: NumberOption, value: Operand) -> Result<(), Problem> {
        if let Operand::Literal(text) = &value
            && NumberFormat::new(Decimal::new(0, 0)).set(option, text).is_none()
        {
            let fix = match option {
                NumberOption::Currency => "write a three-letter code such as `EUR`",
                NumberOption::SignDisplay => "use `auto`, `always`, `exceptZero`, `negative` or `never`",
                NumberOption::UseGrouping => "use `auto`, `always`, `min2` or `never`",
                NumberOption::RoundingMode => "use a mode such as `halfExpand`, `halfEven`, `ceil` or `trunc`",
                NumberOption::RoundingPriority => "use `auto`, `morePrecision` or `lessPrecision`",
                NumberOption::TrailingZeroDisplay => "use `auto` or `stripIfInteger`",
                _ => "write a small whole number",
            };
            return Problem::new(Code::InvalidStyle, format!("`{text}` is not a value of `{name}`"), fix).into();
        }
        self.options.push((option, value));
        Ok(())
    }

    /// Sets an option by its name in ECMA-402, to a literal or an argument. Gives `false` if the name is unknown.
    pub fn option(&mut self, name: &str, value: Operand) -> Result<bool, Problem> {
        if let Some((_, option)) = OPTIONS.iter().find(|(known, _)| *known == name) {
            return self.push(name, *option, value).map(|()| true);
        }
        let choose = |choices: &[&'static str]| match &value {
            Operand::Literal(text) => one_of(name, text, choices),
            Operand::Argument(_) => Problem::new(
                Code::InvalidStyle,
                format!("`{name}` cannot come from an argument"),
                "write its value in the message",
            )
            .into(),
        };
        match name {
            "style" => {
                let style = choose(&["decimal", "percent", "currency", "unit"])?;
                (self.percent, self.currency) = (style == "percent", style == "currency");
            }
            "notation" => self.compact = choose(&["standard", "compact"])? == "compact",
            "compactDisplay" => self.long_compact = choose(&["short", "long"])? == "long",
            "currencySign" => self.accounting = choose(&["standard", "accounting"])? == "accounting",
            "currencyDisplay" => {
                self.currency_display = Some(choose(&["symbol", "narrowSymbol", "code", "name", "never"])?)
            }
            "unit" if value == Operand::Literal("percent".to_owned()) => {
                self.push(name, NumberOption::Percent, value)?
            }
            "unit" => self.unit = Some(choose(&UNITS)?),
            "unitDisplay" => self.unit_width = Some(choose(&["short", "narrow", "long"])?),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Sets an option to a literal. An unknown name is an error.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), Problem> {
        if self.option(name, Operand::Literal(value.to_owned()))? {
            return Ok(());
        }
        let others = ["style", "notation", "compactDisplay", "currencySign", "currencyDisplay", "unit", "unitDisplay"];
        Err(unknown("number option", name, &OPTIONS.iter().map(|(name, _)| *name).chain(others).collect::<Vec<_>>()))
    }

    fn setting(&self, wanted: NumberOption) -> Option<&Operand> {
        self.options.iter().rev().find(|(option, _)| *option == wanted).map(|(_, value)| value)
    }

    /// The options for the runtime, with those that a percentage implies.
    pub fn finished_options(&self) -> NumberOptions {
        let mut options = self.options.clone();
        if self.percent {
            let literal = |text: &str| Operand::Literal(text.to_owned());
            // `::percent scale/100` is ICU's way to say what `percent` alone says elsewhere.
            if self.setting(NumberOption::Scale).is_none() {
                options.push((NumberOption::Scale, literal("100")));
            }
            let most = self.setting(NumberOption::MinimumFractionDigits).cloned().unwrap_or_else(|| literal("0"));
            options.insert(0, (NumberOption::MaximumFractionDigits, most));
            options.push((NumberOption::Percent, literal("")));
        }
        options
    }

    pub fn into_part(self, operand: Operand) -> Result<Part, Problem> {
        if self.currency && self.setting(NumberOption::Currency).is_none() {
            let fix =
                "name it, as in `::currency/EUR` or `currency=EUR`: the reader's locale does not say what was paid in";
            return Problem::new(Code::MissingCurrency, "this amount of money has no currency", fix).into();
        }
        let mut settings = Vec::new();
        if self.compact {
            settings.push(format!("compact={}", if self.long_compact { "long" } else { "short" }));
        }
        let formatter = if self.currency {
            settings.extend(self.currency_display.map(|display| format!("display={display}")));
            settings.extend(self.accounting.then(|| "sign=accounting".to_owned()));
            Formatter::Builtin("currency")
        } else if let Some(unit) = self.unit {
            settings = vec![format!("unit={unit} width={}", self.unit_width.unwrap_or("short"))];
            Formatter::Builtin("unit")
        } else if self.compact {
            Formatter::Builtin("compact")
        } else {
            Formatter::Number
        };
        let (options, style) = (self.finished_options(), settings.join(" "));
        Ok(Part::Formatted(Box::new(Formatted { operand, formatter, style, options, language: None })))
    }
}

//! How to show a number, from ICU's styles and skeletons or from ECMA-402's option names.

mod finish;
mod pattern;
mod skeleton;
mod unit;

pub use pattern::{Hyphen, NumberPattern};
pub use unit::MeasureUnit;

use dictum_runtime::__private::{NumberFormat, NumberOption};
use dictum_runtime::Decimal;

use super::{one_of, unknown};
use crate::base::{Code, Problem};
use crate::locale::Tag;
use crate::message::{NumberOptions, Operand};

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

#[derive(Clone, Copy, Default, PartialEq)]
enum Notation {
    #[default]
    Standard,
    Compact,
    Scientific(Exponent),
}

#[derive(Clone, Copy, PartialEq)]
struct Exponent {
    /// It is a multiple of this.
    step: usize,
    /// How many digits stand before the point, if the step is 1.
    whole: usize,
    /// How many digits it has at least.
    digits: usize,
    /// A value of `signDisplay`.
    sign: &'static str,
}

impl Exponent {
    fn every(step: usize) -> Self {
        Self { step, whole: 1, digits: 1, sign: "auto" }
    }
}

#[derive(Clone, Default)]
pub struct NumberStyle {
    pub options: NumberOptions,
    pub percent: bool,
    pub currency: bool,
    /// Whether the number has a unit.
    pub measure: bool,
    /// The locale to show it in, whoever reads it.
    pub locale: Option<Tag>,
    /// Settings of its formatter that no option stands for, as `key=value`.
    pub settings: Vec<String>,
    pub advice: Vec<Problem>,
    currency_display: Option<&'static str>,
    accounting: bool,
    /// Whether it was money before, and keeps the currency only in case it becomes money again.
    inherits_currency: bool,
    notation: Notation,
    long_compact: bool,
    unit: Option<MeasureUnit>,
    unit_width: Option<&'static str>,
    /// What a pattern puts around the number, as a template of `dictum-formats`.
    template: Option<String>,
}

impl NumberStyle {
    pub fn with(options: NumberOptions) -> Self {
        Self { options, ..Self::default() }
    }

    /// Advises that `what` is written and does nothing.
    pub fn ignore(&mut self, what: &str, reason: &str) {
        self.advice.push(Problem::new(Code::IgnoredOption, format!("{what} has no effect: {reason}"), "remove it"));
    }

    /// Shows the currency as `symbol`, just as that is written, or else by its narrow symbol in English.
    pub fn verbatim_symbol(&mut self, symbol: Option<&str>) {
        self.currency_display = Some(if symbol.is_some() { "given" } else { "simple" });
        self.settings.extend(
            symbol.map(|symbol| format!("symbol={}", symbol.chars().map(pattern::escaped).collect::<String>())),
        );
    }

    /// Forgets what was said of money or of a unit, if the style is no longer that.
    pub fn forget_other_kinds(&mut self) {
        if !self.measure {
            (self.unit, self.unit_width) = (None, None);
        }
        if !self.currency {
            (self.currency_display, self.accounting) = (None, false);
            self.inherits_currency = self.setting(NumberOption::Currency).is_some();
        }
    }

    /// Forgets the limits on fraction digits, so that money has its currency's.
    pub fn leave_fraction_to_currency(&mut self) {
        use NumberOption::*;
        self.options.retain(|(option, _)| !matches!(option, MinimumFractionDigits | MaximumFractionDigits));
    }

    /// Sets an option that ECMA-402 has no name for.
    fn literal(&mut self, option: NumberOption, value: &str) -> Result<(), Problem> {
        self.push("the number's layout", option, Operand::Literal(value.to_owned()))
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
        let written = || match &value {
            Operand::Literal(text) => Ok(text.as_str()),
            Operand::Argument(_) => Err(Problem::new(
                Code::InvalidStyle,
                format!("`{name}` cannot come from an argument"),
                "write its value in the message",
            )),
        };
        let choose = |choices: &[&'static str]| one_of(name, written()?, choices);
        match name {
            "style" => {
                let style = choose(&["decimal", "percent", "currency", "unit"])?;
                (self.percent, self.currency) = (style == "percent", style == "currency");
                self.measure = style == "unit";
            }
            "notation" => {
                self.notation = match choose(&["standard", "compact", "scientific", "engineering"])? {
                    "standard" => Notation::Standard,
                    "compact" => Notation::Compact,
                    other => Notation::Scientific(Exponent::every(if other == "scientific" { 1 } else { 3 })),
                }
            }
            "compactDisplay" => self.long_compact = choose(&["short", "long"])? == "long",
            "currencySign" => self.accounting = choose(&["standard", "accounting"])? == "accounting",
            "currencyDisplay" => {
                self.currency_display = Some(choose(&["symbol", "narrowSymbol", "code", "name", "never"])?)
            }
            "unit" => self.unit = Some(MeasureUnit::parse(written()?)?),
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
}

//! From a style to the part that shows it: which formatter, with what settings, and what was written in vain.

use dictum_runtime::__private::{NumberOption, listed};

use super::{Exponent, Notation, NumberStyle};
use crate::base::{Code, Problem};
use crate::locale::Tag;
use crate::locale::cldr::{self, NumberSymbols};
use crate::message::{Formatted, Formatter, NumberOptions, Operand, Part};

fn literal(text: &str) -> Operand {
    Operand::Literal(text.to_owned())
}

impl NumberStyle {
    fn has(&self, option: NumberOption) -> bool {
        self.setting(option).is_some()
    }

    fn has_fraction_options(&self) -> bool {
        self.has(NumberOption::MinimumFractionDigits) || self.has(NumberOption::MaximumFractionDigits)
    }

    fn has_significant_options(&self) -> bool {
        self.has(NumberOption::MinimumSignificantDigits) || self.has(NumberOption::MaximumSignificantDigits)
    }

    pub(super) fn has_digit_options(&self) -> bool {
        self.has_fraction_options() || self.has_significant_options()
    }

    fn has_priority(&self) -> bool {
        self.setting(NumberOption::RoundingPriority).is_some_and(|priority| *priority != literal("auto"))
    }

    /// The options for the runtime, with those that a percentage implies.
    pub fn finished_options(&self) -> NumberOptions {
        let mut options = self.options.clone();
        if self.percent {
            options.push((NumberOption::Scale, literal("100")));
            if self.notation != Notation::Compact || self.has_fraction_options() || self.has_priority() {
                let most = self.setting(NumberOption::MinimumFractionDigits).cloned().unwrap_or_else(|| literal("0"));
                options.insert(0, (NumberOption::MaximumFractionDigits, most));
            }
        }
        if self.has_percent_sign() {
            options.push((NumberOption::Percent, literal("")));
        }
        options
    }

    /// Whether it has the locale's percent sign. In words, or after a compact word, percent is a unit like any other.
    fn has_percent_sign(&self) -> bool {
        let is_percent = self.unit.as_ref().is_some_and(|unit| unit.name == "percent" && unit.per.is_none());
        self.notation != Notation::Compact
            && (self.percent || self.measure && is_percent && self.unit_width != Some("long"))
    }

    /// Drops what the rest of the style leaves no use for, and says so.
    fn drop_unused(&mut self) {
        if !self.currency {
            let written = [
                (self.has(NumberOption::Currency) && !self.inherits_currency, "the currency"),
                (self.currency_display.is_some(), "the currency's width"),
                (self.accounting, "the accounting sign"),
            ];
            written.iter().filter(|it| it.0).for_each(|(_, what)| self.ignore(what, "the style is not `currency`"));
        } else if self.accounting && self.currency_display == Some("name") {
            self.ignore("the accounting sign", "a currency in words has none");
        } else if self.accounting && self.setting(NumberOption::SignDisplay) == Some(&literal("never")) {
            self.accounting = false;
            self.ignore("the accounting sign", "no sign shows");
        }
        if !self.measure {
            let written =
                [(self.unit.take().is_some(), "the unit"), (self.unit_width.take().is_some(), "the unit's width")];
            written.iter().filter(|it| it.0).for_each(|(_, what)| self.ignore(what, "the style is not `unit`"));
        } else if self.unit.is_none() {
            let problem = "this measure has no unit, and shows as a plain number";
            self.advice.push(Problem::new(
                Code::IgnoredOption,
                problem,
                "name one with the option `unit`, such as `meter`",
            ));
        } else if self.unit.as_ref().is_some_and(|unit| unit.name == "percent" && unit.per.is_some()) {
            let problem = "`Intl` leaves out what a percentage is divided by, and here it shows";
            self.advice.push(Problem::new(Code::DiffersFromLibrary, problem, "write the divisor as text"));
        }
        if self.long_compact && self.notation != Notation::Compact {
            self.ignore("the long compact form", "the notation is not `compact`");
        } else if self.long_compact && self.currency && !matches!(self.currency_display, Some("name" | "never")) {
            self.ignore("the long compact form", "beside a currency's symbol there is only a short one");
        }
    }

    /// Advises of limits on the digits that others override.
    fn check_digits(&mut self) {
        use NumberOption::*;
        if self.has_significant_options() && !self.has_priority() {
            let reason = "significant digits win unless a rounding priority says otherwise";
            if self.has(RoundingIncrement) {
                self.ignore("the rounding increment", reason);
            } else if self.has_fraction_options() {
                self.ignore("the limit on fraction digits", reason);
            }
        }
        for (least, most) in
            [(MinimumFractionDigits, MaximumFractionDigits), (MinimumSignificantDigits, MaximumSignificantDigits)]
        {
            let size = |option| match self.setting(option)? {
                Operand::Literal(text) => text.parse::<u8>().ok(),
                Operand::Argument(_) => None,
            };
            if size(least).zip(size(most)).is_some_and(|(least, most)| least > most) {
                self.ignore("the minimum of digits", "it is above the maximum");
            }
        }
    }

    /// Content that compiles without the `formats` feature must go on doing so. These are all that it can ask of it.
    fn do_without_formats(&mut self) {
        let is_percent = self.unit.as_ref().is_some_and(|unit| unit.name == "percent");
        let lost = [
            (self.locale.take().is_some(), "the locale"),
            (self.unit_width.take_if(|width| is_percent && *width == "long").is_some(), "the unit's width"),
            (self.template.take_if(|template| listed("#+ #* #+% #*%", template)).is_some(), "the pattern's suffix"),
        ];
        for (_, what) in lost.iter().filter(|it| it.0) {
            let problem = format!("{what} has no effect without the `formats` feature of `dictum`");
            self.advice.push(Problem::new(
                Code::IgnoredOption,
                problem,
                "add `features = [\"formats\"]` to the dependency",
            ));
        }
    }

    pub fn into_part(mut self, operand: Operand) -> Result<Part, Problem> {
        if self.currency && !self.has(NumberOption::Currency) {
            let fix =
                "name it, as in `::currency/EUR` or `currency=EUR`: the reader's locale does not say what was paid in";
            return Problem::new(Code::MissingCurrency, "this amount of money has no currency", fix).into();
        }
        self.drop_unused();
        self.check_digits();
        if !cfg!(feature = "formats") {
            self.do_without_formats();
        }
        let mut settings = std::mem::take(&mut self.settings);
        settings.extend(self.template.as_ref().map(|template| format!("pattern={template}")));
        settings.extend(self.locale.as_ref().map(locale_settings));
        match self.notation {
            Notation::Standard => {}
            Notation::Compact => settings.push(format!("compact={}", if self.long_compact { "long" } else { "short" })),
            Notation::Scientific(Exponent { step, whole, digits, sign }) => {
                settings.push(format!("step={step} whole={whole} exponent={digits} exponent-sign={sign}"));
            }
        }
        let formatter = match (&self.unit, self.notation) {
            _ if self.currency => {
                settings.extend(self.currency_display.map(|display| format!("display={display}")));
                settings.extend(self.accounting.then(|| "sign=accounting".to_owned()));
                Formatter::Builtin("currency")
            }
            (Some(unit), _) if !self.has_percent_sign() => {
                settings.push(format!("unit={} width={}", unit.name, self.unit_width.unwrap_or("short")));
                settings.extend(unit.per.as_ref().map(|per| format!("per={per}")));
                Formatter::Builtin(unit.formatter())
            }
            (_, Notation::Compact) if self.percent => {
                settings.push("unit=percent width=short".to_owned());
                Formatter::Builtin("common_unit")
            }
            (_, Notation::Compact) => Formatter::Builtin("compact"),
            (_, Notation::Scientific(_)) => Formatter::Builtin("scientific"),
            _ if self.template.is_some() || self.locale.is_some() => Formatter::Builtin("pattern"),
            _ => Formatter::Number,
        };
        let (options, style, advice) = (self.finished_options(), settings.join(" "), self.advice);
        Ok(Part::Formatted(Box::new(Formatted { operand, formatter, style, options, language: None, advice })))
    }
}

/// A program has the symbols of its own locales only, so the style brings those of the one that it names.
fn locale_settings(tag: &Tag) -> String {
    let NumberSymbols { marks, digits, grouping: [primary, secondary, minimum] } =
        NumberSymbols::of(tag, &cldr::chain(tag));
    let digits: String = digits.into_iter().flatten().collect();
    format!("locale={tag} marks={} digits={digits} groups={primary}|{secondary}|{minimum}", marks.join("|"))
}

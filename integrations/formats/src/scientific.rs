//! Scientific and engineering notation.

use std::fmt::{self, Write};

use dictum_runtime::__private::{NumberFormat, NumberOption, Request, listed};
use dictum_runtime::Count;
use icu_locale_core::Locale;

use crate::bake::bake;
use crate::cache::setting;
use crate::locale::chain;
use crate::marks::Marks;

/// The locales of CLDR 48 that have Latin digits and do not write `E`.
const SYMBOLS: [(&str, &str); 4] =
    [("el en-AU en-SI en-SK sk sl", "e"), ("en-SE et ksh lt sv", "×10^"), ("se", "·10^"), ("uk", "\u{415}")];

pub struct Scientific {
    /// The exponent is a multiple of this.
    step: i32,
    /// How many digits stand before the point, if the step is 1.
    whole: i32,
    /// Whether a number that rounds up to 10 moves to the next exponent.
    carries: bool,
    /// Whether the language's rules take any negative exponent for a plural, though they take 0.5 for a singular.
    pub small_is_plural: bool,
    symbol: String,
    /// The exponent's options: how many digits it has at least, and when its sign shows.
    digits: String,
    sign: String,
}

bake!(struct Scientific { step, whole, carries, small_is_plural, symbol, digits, sign });

impl Scientific {
    /// `None` unless the style asks for an exponent.
    pub fn new(locale: &Locale, request: &Request<'_>, marks: &Marks) -> Option<Self> {
        let size = |name| setting(request, name).parse::<u8>().ok().map(i32::from);
        let step = size("step")?.max(1);
        let own = |locale: &_| SYMBOLS.iter().find(|(tags, _)| listed(tags, &format!("{locale}")));
        let symbol = match marks.numerals().digits {
            Some(['٠', ..]) if listed("ckb sd sdh", locale.id.language.as_str()) => "اس",
            Some(['٠', ..]) => "أس",
            Some(['۰', ..]) => "×۱۰^",
            _ => chain(locale).iter().find_map(own).map_or("E", |(_, symbol)| symbol),
        };
        let small_is_plural = listed("fr pt", locale.id.language.as_str());
        Some(Self {
            small_is_plural,
            step,
            whole: size("whole").unwrap_or(1),
            carries: setting(request, "carry") != "no",
            symbol: symbol.to_owned(),
            digits: setting(request, "exponent").to_owned(),
            sign: setting(request, "exponent-sign").to_owned(),
        })
    }

    pub fn exponent_of(&self, number: &NumberFormat) -> i32 {
        if number.value.to_parts().is_none_or(|(digits, _)| digits == 0) {
            return 0;
        }
        let at = |magnitude: i32| match self.step {
            1 => magnitude + 1 - self.whole,
            step => magnitude - magnitude.rem_euclid(step),
        };
        let first = at(number.value.magnitude());
        let rounded = number.significand(first).rounded().value;
        let carries = self.carries && rounded.to_parts().is_some_and(|(digits, _)| digits != 0);
        if carries { at(rounded.magnitude() + first) } else { first }
    }

    pub fn write(&self, exponent: i32, marks: &Marks, out: &mut dyn Write) -> fmt::Result {
        let mut number = NumberFormat::new(exponent.to_decimal());
        number.set(NumberOption::MinimumIntegerDigits, &self.digits);
        number.set(NumberOption::SignDisplay, &self.sign);
        out.write_str(&self.symbol)?;
        out.write_str(number.sign(number.value).map_or("", |sign| marks.sign(sign).bare()))?;
        number.write_digits(number.rounded(), &marks.numerals(), out)
    }
}

//! Writes a number's digits and signs.

use core::fmt::{self, Write};

use super::decimal::DecimalForm;
use super::format::{Grouping, PercentSign};
use super::run::{Digits, Run};
use super::{Affixes, Decimal, NumberFormat, Numerals, Rounded, Symbols};

impl NumberFormat {
    /// Writes the number with a language's digits and symbols.
    pub fn write(&self, symbols: &Symbols<'_>, out: &mut dyn Write) -> fmt::Result {
        self.write_rounded(self.rounded(), symbols, out)
    }

    /// Inlined, so that a number without options links nothing that only options need.
    #[inline(always)]
    fn write_rounded(&self, rounded: Rounded, symbols: &Symbols<'_>, out: &mut dyn Write) -> fmt::Result {
        let sign = self.sign(rounded.value).map(|sign| symbols.sign(sign)).unwrap_or_default();
        let percent = self.percent_sign(|| symbols.percent());
        out.write_str(sign.before)?;
        out.write_str(percent.before)?;
        self.write_digits(rounded, &symbols.numerals(), out)?;
        out.write_str(percent.after)?;
        out.write_str(sign.after)
    }

    /// The percent sign as this number shows it, given the locale's.
    pub fn percent_sign<'a>(&self, usual: impl FnOnce() -> Affixes<'a>) -> Affixes<'a> {
        match self.percent {
            PercentSign::Absent => Affixes::default(),
            PercentSign::Usual => usual(),
            PercentSign::After => Affixes { before: "", after: usual().bare() },
        }
    }

    /// Writes the rounded number without any sign.
    pub fn write_digits(&self, rounded: Rounded, numerals: &Numerals<'_>, out: &mut dyn Write) -> fmt::Result {
        let Rounded { value: number, fraction_digits } = rounded;
        match number.form {
            DecimalForm::Infinite => return out.write_str("∞"),
            DecimalForm::NotANumber => return out.write_str("NaN"),
            DecimalForm::Value | DecimalForm::Written => {}
        }
        let [primary, secondary, minimum] = numerals.grouping;
        let [primary, secondary] = self.group_sizes.unwrap_or([primary, secondary]).map(i32::from);
        let digits = Digits::of(number);
        let mut first = digits.first().min(self.max_integer.map_or(i32::MAX, |most| i32::from(most) - 1));
        while first >= 0 && digits.at(first) == 0 {
            first -= 1;
        }
        // The zero before the point may be left out only if some digit follows.
        let first = first.max(self.min_integer - 1).max(if fraction_digits == 0 { 0 } else { -1 });
        let grouped = match self.grouping.unwrap_or(Grouping::Auto) {
            Grouping::Auto => first + 1 >= primary + i32::from(minimum),
            Grouping::Min2 => first + 1 >= primary + 2,
            Grouping::Always => true,
            Grouping::Never => false,
        };
        // The power of ten of the digit that the next separator follows.
        let secondary = secondary.max(1);
        let has_groups = grouped && primary > 0 && first >= primary;
        let mut group_end = if has_groups { first - (first - primary) % secondary } else { i32::MAX };
        let mut run = Run::new(out);
        for magnitude in (-fraction_digits..first + 1).rev() {
            if magnitude == -1 {
                run.push(numerals.decimal)?;
            }
            match numerals.digits {
                None => run.push_ascii(b'0' + digits.at(magnitude))?,
                Some(_) => run.push(numerals.digit(digits.at(magnitude)).encode_utf8(&mut [0; 4]))?,
            }
            if magnitude == group_end && magnitude >= primary {
                run.push(numerals.group)?;
                group_end -= secondary;
            }
        }
        if self.always_point && fraction_digits == 0 {
            run.push(numerals.decimal)?;
        }
        run.flush()
    }
}

impl Decimal {
    /// Writes the number as it shows without options.
    #[inline(never)]
    pub(crate) fn write_usual(&self, symbols: &Symbols<'_>, out: &mut dyn Write) -> fmt::Result {
        NumberFormat::new(*self).write_rounded(Rounded::usual(*self), symbols, out)
    }
}

/// Writes a number below 1,000, far more quickly than `core::fmt` does.
pub(crate) fn write_three_digits(value: u16, out: &mut impl Write) -> fmt::Result {
    let mut digit = |digit: u16| out.write_char(char::from(b'0' | (digit % 10) as u8 & 0xf));
    if value >= 100 {
        digit(value / 100)?;
    }
    if value >= 10 {
        digit(value / 10)?;
    }
    digit(value)
}

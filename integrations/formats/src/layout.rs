//! A number in its notation, which money and units then put their own words around. Rounding is the runtime's, so that
//! it is the same everywhere.

use std::fmt::{self, Write};

use dictum_runtime::__private::{Fault, NumberFormat, Request, Rounded};
use fixed_decimal::UnsignedDecimal;
use icu_locale_core::Locale;
use icu_plurals::PluralOperands;

use crate::bake::{Built, bake};
use crate::cache::setting;
use crate::compact::Compact;
use crate::marks::Marks;
use crate::scientific::Scientific;
use crate::template::{Symbol, Template, write_unless_empty};

pub struct Layout {
    pub marks: Marks,
    /// What stands around a number that has no compact word.
    pub template: Template,
    compact: Option<Compact>,
    pub scientific: Option<Scientific>,
}

bake!(struct Layout { marks, template, compact, scientific });

/// One number, ready to be written.
pub struct Figure<'a> {
    layout: &'a Layout,
    /// Divided by the power of ten that its word or exponent stands for.
    number: NumberFormat,
    rounded: Rounded,
    exponent: i32,
    template: &'a Template,
}

/// The digits as ICU4X takes them. `None` for an infinity or NaN, which it has no value for.
pub fn fixed(Rounded { value, fraction_digits }: Rounded) -> Option<UnsignedDecimal> {
    let (digits, exponent) = value.to_parts()?;
    let absolute = UnsignedDecimal::from(digits).multiplied_pow10(i16::try_from(exponent).ok()?);
    Some(absolute.trimmed_start().padded_start(1).padded_end(-i16::try_from(fraction_digits).ok()?))
}

impl Layout {
    /// The caller loads the compact words, so that a formatter that has no use for them does not link them.
    pub fn new(locale: &Locale, request: &Request<'_>, compact: Option<Compact>) -> Option<Self> {
        let marks = Marks::new(request)?;
        let template = Template::parse(Some(setting(request, "pattern")).filter(|it| !it.is_empty()).unwrap_or("#"));
        Some(Self { scientific: Scientific::new(locale, request, &marks), marks, template, compact })
    }

    pub fn is_compact(&self) -> bool {
        self.compact.is_some()
    }

    #[inline]
    pub fn figure(&self, mut number: NumberFormat) -> Figure<'_> {
        let (exponent, template) = match (&self.compact, &self.scientific) {
            (Some(compact), _) => {
                number.default_to_compact();
                compact.word(&number).unwrap_or((0, &self.template))
            }
            (_, Some(scientific)) => (scientific.exponent_of(&number), &self.template),
            _ => return self.in_full(number),
        };
        let number = number.significand(exponent);
        Figure { layout: self, number, rounded: number.rounded(), exponent, template }
    }

    /// The number with all its digits, whatever the notation.
    #[inline]
    pub fn in_full(&self, number: NumberFormat) -> Figure<'_> {
        Figure { layout: self, number, rounded: number.rounded(), exponent: 0, template: &self.template }
    }
}

impl Built for Layout {
    fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
        Ok(self.figure(request.number.ok_or(Fault::Mistyped)?).write(Symbol::default(), out)?)
    }
}

impl Figure<'_> {
    /// What chooses the plural form of a word that follows the whole number.
    pub fn operands(&self) -> PluralOperands {
        // ICU chooses it before it shortens a number, so digits that a compact word hides still count.
        let (rounded, exponent) = match self.layout.compact {
            Some(_) => (self.number.significand(-self.exponent).rounded(), 0),
            None => (self.rounded, self.exponent),
        };
        let is_plural = exponent < 0 && self.layout.scientific.as_ref().is_some_and(|it| it.small_is_plural);
        // Like an infinity, that takes the form of a large number.
        let Some(digits) = fixed(rounded).filter(|_| !is_plural) else { return 100_u8.into() };
        match u8::try_from(exponent) {
            Ok(exponent) => PluralOperands::from_significand_and_exponent(&digits, exponent),
            Err(_) => (&digits.multiplied_pow10(i16::try_from(exponent).unwrap_or_default())).into(),
        }
    }

    pub fn write(&self, symbol: Symbol<'_>, out: &mut dyn Write) -> fmt::Result {
        let Layout { marks, scientific, .. } = self.layout;
        let digits = |out: &mut dyn Write| {
            let percent = self.number.percent_sign(|| marks.percent());
            write_unless_empty(percent.before, out)?;
            self.number.write_digits(self.rounded, &marks.numerals(), out)?;
            if let Some(scientific) = scientific.as_ref().filter(|_| self.rounded.value.to_parts().is_some()) {
                scientific.write(self.exponent, marks, out)?;
            }
            write_unless_empty(percent.after, out)
        };
        self.template.write(self.number.sign(self.rounded.value), marks, symbol, &digits, out)
    }
}

impl fmt::Display for Figure<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(Symbol::default(), f)
    }
}

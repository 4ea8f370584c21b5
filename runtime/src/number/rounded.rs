//! A number as it shows, and how it does without options. That needs only a little of what `NumberFormat` can do.

use super::Operands;
use super::decimal::{Decimal, DecimalForm, power_of_ten};

/// A number as it shows.
#[derive(Clone, Copy, Debug)]
pub struct Rounded {
    /// The value, without trailing zeros in its fraction.
    pub value: Decimal,
    /// How many fraction digits show, trailing zeros included.
    pub fraction_digits: i32,
}

impl Rounded {
    /// With the fraction digits that the caller chose, or else at most three. A tie goes away from zero.
    #[inline(never)]
    pub(crate) fn usual(mut number: Decimal) -> Self {
        if number.form == DecimalForm::Value && number.exponent < -3 {
            let step = power_of_ten((-3 - number.exponent).unsigned_abs());
            number.digits = step.map_or(0, |step| number.digits / step + u128::from(number.digits % step >= step / 2));
            number.exponent = -3;
        }
        Self::exact(number)
    }

    /// With every fraction digit.
    #[inline(never)]
    pub(crate) fn exact(number: Decimal) -> Self {
        let value = number.trimmed();
        let last = if number.form == DecimalForm::Written { number.exponent } else { value.exponent };
        Self { value, fraction_digits: (-last).max(0) }
    }

    /// What plural rules see.
    pub(crate) fn operands(self) -> Option<Operands> {
        self.value.is_finite().then(|| Operands::new(self.value, self.fraction_digits))
    }
}

#[cfg(test)]
#[test]
fn it_rounds_as_a_format_without_options_does() {
    let parts = |it: Rounded| (it.value.to_parts(), it.value.negative, it.fraction_digits);
    for digits in [0, 1, 5, 15, 49, 499, 500, 995, 9995, 123_456_789, u128::MAX] {
        for (exponent, form) in (-45..3).flat_map(|it| [(it, DecimalForm::Value), (it, DecimalForm::Written)]) {
            let number = Decimal { digits, exponent, negative: digits % 2 == 1, form };
            let format = super::NumberFormat::new(number);
            assert_eq!(parts(Rounded::usual(number)), parts(format.rounded()), "{number:?}");
            assert_eq!(parts(Rounded::exact(number)), parts(format.unrounded().rounded()), "{number:?}");
        }
    }
}

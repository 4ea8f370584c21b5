//! The vocabulary of [CLDR plural rules](https://unicode.org/reports/tr35/tr35-numbers.html#Language_Plural_Rules).

use super::Decimal;
use super::run::Digits;

/// A plural category.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[expect(missing_docs, reason = "these are the standard's names")]
pub enum Category {
    Zero,
    One,
    Two,
    Few,
    Many,
    Other,
}

/// The rules of one language. Generated code implements this with the rules written out in Rust.
pub trait Rules: Sync {
    /// The form for a quantity.
    fn cardinal(&self, n: &Operands) -> Category;
    /// The form for a position.
    fn ordinal(&self, n: &Operands) -> Category;
}

/// What rules can ask about a number. The compact exponent is always 0, and so is left out.
#[derive(Clone, Copy, Debug, Default)]
pub struct Operands {
    /// The integer digits.
    pub i: u64,
    /// How many fraction digits show.
    pub v: u64,
    /// How many fraction digits there are without trailing zeros.
    pub w: u64,
    /// The fraction digits that show.
    pub f: u64,
    /// The fraction digits without trailing zeros.
    pub t: u64,
}

impl Operands {
    /// The operands of `number` when it is shown with `fraction_digits`.
    pub(crate) fn new(number: Decimal, fraction_digits: i32) -> Self {
        let (mut operands, digits) = (Self::default(), Digits::of(number));
        for magnitude in (0..digits.first() + 1).rev() {
            operands.i = append(operands.i, digits.at(magnitude));
        }
        for magnitude in (-fraction_digits..0).rev() {
            let digit = digits.at(magnitude);
            operands.v += 1;
            operands.f = append(operands.f, digit);
            if digit != 0 {
                (operands.w, operands.t) = (operands.v, operands.f);
            }
        }
        operands
    }
}

/// Adds a digit on the right. Rules test only remainders and small values, so a number that would overflow keeps its
/// last digits and stays huge.
fn append(value: u64, digit: u8) -> u64 {
    const HUGE: u64 = 10_u64.pow(17);
    let longer = value * 10 + u64::from(digit);
    if longer >= HUGE { HUGE + longer % HUGE } else { longer }
}

//! The options that a message can give a number.

/// An option of a number. The discriminants are part of the pack format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "most are ECMA-402's names")]
pub enum NumberOption {
    MinimumIntegerDigits,
    MinimumFractionDigits,
    MaximumFractionDigits,
    MinimumSignificantDigits,
    MaximumSignificantDigits,
    SignDisplay,
    UseGrouping,
    RoundingMode,
    RoundingPriority,
    RoundingIncrement,
    TrailingZeroDisplay,
    /// Adds to the value.
    Add,
    /// Subtracts from the value.
    Subtract,
    /// Multiplies the value.
    Scale,
    /// Rounds the value itself, so that exact keys see the rounding too.
    Integer,
    /// Shows the percent sign. It does not scale. With `after`, the sign follows the digits in every locale.
    Percent,
    /// The code of the currency.
    Currency,
    /// How many integer digits show at least, and perhaps at most, as `0,` or `2,4`.
    IntegerWidth,
    /// The size of the rightmost group and of the others, as `3,2`.
    GroupSizes,
    /// Shows the decimal separator even without a fraction.
    DecimalPoint,
    /// Replaces a count with what a formula makes of it, which is the index of a plural form.
    Formula,
    /// How many characters a laid-out value takes at least. A negative width aligns it to the left.
    Width,
    /// The precision of a laid-out value.
    Precision,
}

impl NumberOption {
    pub(crate) fn from_byte(byte: u8) -> Option<Self> {
        use NumberOption::*;
        [
            MinimumIntegerDigits,
            MinimumFractionDigits,
            MaximumFractionDigits,
            MinimumSignificantDigits,
            MaximumSignificantDigits,
            SignDisplay,
            UseGrouping,
            RoundingMode,
            RoundingPriority,
            RoundingIncrement,
            TrailingZeroDisplay,
            Add,
            Subtract,
            Scale,
            Integer,
            Percent,
            Currency,
            IntegerWidth,
            GroupSizes,
            DecimalPoint,
            Formula,
            Width,
            Precision,
        ]
        .get(usize::from(byte))
        .copied()
    }
}

//! Numbers as decimal digits, which is how plural rules and readers see them.

use core::cmp::Ordering;
use core::fmt::{self, Write};
use core::str::FromStr;

use super::run::Digits;
use crate::scratch::Scratch;

/// Beyond the range of `f64`, and small enough that writing every digit stays quick.
const MAX_EXPONENT: i32 = 400;

/// A number that remembers its fraction digits.
///
/// Floats cannot tell 1 from 1.0, but languages do: English says "1 star" and "1.0 stars". Pass a `Decimal` wherever
/// a message takes a count.
///
/// ```
/// use dictum::Decimal;
///
/// dictum::locales!("en");
///
/// #[derive(dictum::Dictionary)]
/// struct Text {
///     #[t(en = "{n, plural, one {# star} other {# stars}}")]
///     stars: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// assert_eq!(t.stars(1.0).to_string(), "1 star");
/// assert_eq!(t.stars(Decimal::new(10, 1)).to_string(), "1.0 stars");
/// assert_eq!("2.50".parse(), Ok(Decimal::new(250, 2)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Decimal {
    pub(crate) digits: u128,
    pub(crate) exponent: i32,
    pub(crate) negative: bool,
    pub(crate) form: DecimalForm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum DecimalForm {
    /// Only the value counts, and the format decides how many digits show.
    Value,
    /// The fraction digits were chosen by the caller, and show unless the format says otherwise.
    Written,
    Infinite,
    NotANumber,
}

impl Decimal {
    /// The number `digits` ÷ 10<sup>`fraction_digits`</sup>, shown with that many fraction digits.
    pub const fn new(digits: i128, fraction_digits: u8) -> Self {
        let exponent = -(fraction_digits as i32);
        Self { digits: digits.unsigned_abs(), exponent, negative: digits < 0, form: DecimalForm::Written }
    }

    #[inline]
    pub(crate) const fn unsigned(digits: u128) -> Self {
        Self { digits, exponent: 0, negative: false, form: DecimalForm::Value }
    }

    /// Reads a float from its exponent notation, which has the fewest digits that identify it.
    pub(crate) fn float(text: &dyn fmt::Display, negative: bool, is_nan: bool) -> Self {
        let form = if is_nan { DecimalForm::NotANumber } else { DecimalForm::Infinite };
        let finite = Scratch::of(text).and_then(|text| text.as_str().parse::<Self>().ok());
        finite.map_or(Self { form, negative: negative && !is_nan, ..Self::unsigned(0) }, Self::trimmed)
    }

    /// The same as [`Self::float`] gives, and many times as quick for a price or the like.
    pub(crate) fn double(float: f64) -> Self {
        // No two decimals of 15 digits are the same float. So one that gives this float back is the shortest that does.
        let (size, negative) = (float.abs(), float.is_sign_negative());
        let mut digits = (size * 1e4 + 0.5) as i64;
        if size >= 1e11 || digits as f64 / 1e4 != size {
            return Self::float(&format_args!("{float:e}"), negative, float.is_nan());
        }
        let mut exponent = -4;
        while exponent < 0 && digits % 10 == 0 {
            (digits, exponent) = (digits / 10, exponent + 1);
        }
        Self { exponent, negative, ..Self::unsigned(digits.unsigned_abs().into()) }
    }

    /// The value, when it is a plain integer of ordinary size.
    #[inline]
    pub(crate) fn as_small(self) -> Option<u64> {
        u64::try_from(self.digits).ok().filter(|_| self.exponent == 0 && self.is_finite())
    }

    /// The same, if it is not negative.
    #[inline]
    pub(crate) fn as_whole(self) -> Option<u64> {
        self.as_small().filter(|_| !self.negative)
    }

    #[inline]
    pub(crate) fn as_three_digits(self) -> Option<u16> {
        self.as_whole().filter(|whole| *whole < 1000).map(|small| small as u16)
    }

    /// The integer that it equals, however it is written.
    pub(crate) fn as_integer(self) -> Option<u64> {
        Self { negative: self.negative && self.digits != 0, ..self }.trimmed().as_whole()
    }

    /// The magnitude without its fraction, unless that is too large.
    pub(crate) fn whole_part(self) -> Option<u128> {
        let power = power_of_ten(self.exponent.unsigned_abs());
        let whole = if self.exponent < 0 {
            Some(power.map_or(0, |it| self.digits / it))
        } else {
            self.digits.checked_mul(power?)
        };
        whole.filter(|_| self.is_finite())
    }

    /// The value, if it is whole and not negative.
    pub(crate) fn as_count(self) -> Option<u64> {
        self.whole_part().filter(|_| !self.negative && self.trimmed().exponent >= 0)?.try_into().ok()
    }

    pub(crate) fn is_nan(self) -> bool {
        self.form == DecimalForm::NotANumber
    }

    #[inline]
    pub(crate) fn is_finite(self) -> bool {
        matches!(self.form, DecimalForm::Value | DecimalForm::Written)
    }

    /// The same value, without chosen fraction digits.
    #[doc(hidden)]
    #[must_use]
    #[inline(never)]
    pub fn trimmed(mut self) -> Self {
        if !self.is_finite() {
            return self;
        }
        self.form = DecimalForm::Value;
        if self.exponent > 0 {
            return self.digits_at(0).map_or(self, |digits| Self { digits, exponent: 0, ..self });
        }
        while self.exponent < 0 && self.digits.is_multiple_of(10) {
            self.digits /= 10;
            self.exponent += 1;
        }
        self
    }

    /// The value in exponent notation, which is short however large it is.
    pub(crate) fn scientific(self) -> impl fmt::Display {
        fmt::from_fn(move |f| match self.is_finite() {
            true => write!(f, "{}{}e{}", if self.negative { "-" } else { "" }, self.digits, self.exponent),
            false => self.write_plain(f),
        })
    }

    /// The digits, and the power of ten of the last digit. `None` for an infinity or NaN.
    #[doc(hidden)]
    pub fn to_parts(self) -> Option<(u128, i32)> {
        self.is_finite().then_some((self.digits, self.exponent))
    }

    /// The digits of the same value at a lower exponent, if they fit.
    #[inline(never)]
    fn digits_at(self, exponent: i32) -> Option<u128> {
        let shift = u32::try_from(self.exponent - exponent).ok()?;
        if self.digits == 0 { Some(0) } else { self.digits.checked_mul(power_of_ten(shift)?) }
    }

    /// The power of ten of the first digit.
    #[doc(hidden)]
    #[inline(never)]
    pub fn magnitude(self) -> i32 {
        self.digits.checked_ilog10().map_or(0, |log| log.cast_signed() + self.exponent)
    }

    /// The digit that stands for a power of ten.
    pub(crate) fn digit(self, magnitude: i32) -> u8 {
        let Ok(shift) = u32::try_from(magnitude - self.exponent) else { return 0 };
        match u64::try_from(self.digits) {
            Ok(small) => 10_u64.checked_pow(shift).map_or(0, |power| (small / power % 10) as u8),
            Err(_) => power_of_ten(shift).map_or(0, |power| (self.digits / power % 10) as u8),
        }
    }

    /// The sum. A term too small to register is dropped.
    #[doc(hidden)]
    #[must_use]
    pub fn plus(self, other: Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        let (Some(a), Some(b)) = (self.digits_at(exponent), other.digits_at(exponent)) else {
            return if self.magnitude() >= other.magnitude() { self } else { other };
        };
        let (digits, negative) = match (self.negative == other.negative, a.cmp(&b)) {
            (true, _) => (a.saturating_add(b), self.negative),
            (false, Ordering::Equal) => (0, false),
            (false, Ordering::Greater) => (a - b, self.negative),
            (false, Ordering::Less) => (b - a, other.negative),
        };
        if self.is_finite() { Self { digits, exponent, negative, ..self } } else { self }
    }

    pub(crate) fn times(mut self, mut other: Self) -> Self {
        // Each round drops the least significant digit of the longer factor.
        while self.digits.checked_mul(other.digits).is_none() {
            let longer = if self.digits > other.digits { &mut self } else { &mut other };
            longer.digits /= 10;
            longer.exponent += 1;
        }
        Self {
            digits: self.digits * other.digits,
            exponent: (self.exponent + other.exponent).clamp(-2 * MAX_EXPONENT, 2 * MAX_EXPONENT),
            negative: self.negative != other.negative,
            form: self.form,
        }
    }

    /// Compares by value. Nothing compares with NaN.
    #[doc(hidden)]
    pub fn compare(self, other: Self) -> Option<Ordering> {
        if self.form == DecimalForm::NotANumber || other.form == DecimalForm::NotANumber {
            return None;
        }
        let sign = |n: Self| if n.digits == 0 && n.is_finite() { 0 } else { 1 - 2 * i32::from(n.negative) };
        let exponent = self.exponent.min(other.exponent);
        // An infinity is larger than a number whose digits overflow, and that is larger than one whose digits fit.
        let size = |n: Self| (!n.is_finite(), n.digits_at(exponent).map_or((true, 0), |digits| (false, digits)));
        let by_size = size(self).cmp(&size(other));
        Some(sign(self).cmp(&sign(other)).then(if sign(self) < 0 { by_size.reverse() } else { by_size }))
    }
}

/// Plain ASCII digits, without grouping.
impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::pad::pad(f, &|out| self.write_plain(out))
    }
}

impl Decimal {
    pub(crate) fn write_plain(self, out: &mut dyn Write) -> fmt::Result {
        if self.negative {
            out.write_char('-')?;
        }
        match (self.as_small(), self.form) {
            (Some(small), _) => write_small(small, out),
            (_, DecimalForm::Infinite) => out.write_str("inf"),
            (_, DecimalForm::NotANumber) => out.write_str("NaN"),
            _ => {
                let digits = Digits::of(self);
                let first = if self.digits == 0 { 0 } else { digits.first().max(0) };
                (self.exponent.min(0)..first + 1).rev().try_for_each(|magnitude| {
                    if magnitude == -1 {
                        out.write_char('.')?;
                    }
                    out.write_char(char::from(b'0' + digits.at(magnitude)))
                })
            }
        }
    }
}

#[inline(never)]
pub(crate) fn power_of_ten(exponent: u32) -> Option<u128> {
    10_u128.checked_pow(exponent)
}

/// Writes an integer two digits at a time, which is quicker than `core::fmt`.
pub fn write_small(value: u64, out: &mut dyn Write) -> fmt::Result {
    const PAIRS: &str = "00010203040506070809101112131415161718192021222324252627282930313233343536373839404142434445464748\
        495051525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899";
    if value >= 100 {
        write_small(value / 100, out)?;
    }
    let end = 2 * (value % 100) as usize + 2;
    out.write_str(PAIRS.get(end - if value < 10 { 1 } else { 2 }..end).unwrap_or_default())
}

/// The text was not a decimal number.
///
/// ```
/// let error: dictum::ParseDecimalError = "many".parse::<dictum::Decimal>().unwrap_err();
/// assert_eq!(error.to_string(), "expected a number such as 12, -1.50 or 2e3");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseDecimalError;

impl fmt::Display for ParseDecimalError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("expected a number such as 12, -1.50 or 2e3")
    }
}

impl core::error::Error for ParseDecimalError {}

/// Reads a sign, digits, a fraction and an exponent. Digits past the 38th are dropped.
impl FromStr for Decimal {
    type Err = ParseDecimalError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let mut number = Self { form: DecimalForm::Written, negative: text.starts_with('-'), ..Self::unsigned(0) };
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (mut exponent, mut in_fraction, mut any_digit, mut full) = (0_i64, false, false, false);
        for (at, byte) in unsigned.bytes().enumerate() {
            match byte {
                b'0'..=b'9' => {
                    any_digit = true;
                    let longer = number.digits.checked_mul(10).and_then(|n| n.checked_add((byte - b'0').into()));
                    full |= longer.is_none();
                    number.digits = longer.filter(|_| !full).unwrap_or(number.digits);
                    exponent += i64::from(full) - i64::from(in_fraction);
                }
                b'.' if !in_fraction => in_fraction = true,
                b'e' | b'E' => {
                    let power = unsigned.get(at + 1..).and_then(|power| power.parse::<i32>().ok());
                    exponent += i64::from(power.ok_or(ParseDecimalError)?);
                    break;
                }
                _ => return Err(ParseDecimalError),
            }
        }
        if !any_digit || exponent.abs() > MAX_EXPONENT.into() {
            return Err(ParseDecimalError);
        }
        number.exponent = exponent as i32;
        Ok(number)
    }
}

//! Numbers on their way to ICU4X, and compact ones. Rounding is the runtime's, so that it is the same everywhere.

use std::fmt::Write;

use dictum_runtime::__private::{Fault, NumberFormat, NumberOption, Request, Rounded, Sign};
use fixed_decimal::{Decimal, UnsignedDecimal};
use icu_decimal::CompactDecimalFormatter;
use writeable::Writeable;

use crate::cache::{Cache, setting};

/// The number as it shows. `None` for an infinity or NaN, which ICU4X has no value for.
pub fn rounded(number: &NumberFormat) -> Option<Decimal> {
    let Rounded { value, fraction_digits } = number.rounded();
    let (digits, exponent) = value.to_parts()?;
    let absolute =
        UnsignedDecimal::from(digits).multiplied_pow10(i16::try_from(exponent).ok()?).trimmed_start().padded_start(1);
    let sign = match number.sign(value) {
        Some(Sign::Minus) => fixed_decimal::Sign::Negative,
        Some(Sign::Plus) => fixed_decimal::Sign::Positive,
        None => fixed_decimal::Sign::None,
    };
    Some(Decimal::new(sign, absolute.padded_end(-i16::try_from(fraction_digits).ok()?)))
}

/// Calls `write` with the request's number, or else writes an infinity or NaN as a plain number.
pub fn with_finite(
    request: &Request<'_>,
    out: &mut dyn Write,
    write: impl FnOnce(NumberFormat, &mut dyn Write) -> Result<(), Fault>,
) -> Result<(), Fault> {
    let number = request.number.ok_or(Fault::Mistyped)?;
    if number.value.to_parts().is_some() {
        write(number, out)
    } else {
        Ok(number.write(request.language.symbols, out)?)
    }
}

/// A number in short, as `1.2M`.
pub fn write_compact(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<CompactDecimalFormatter> = Cache::new();
    let formatter = CACHE.get(request, |locale, request| match setting(request, "compact") {
        "long" => CompactDecimalFormatter::try_new_long(locale.into(), Default::default()).ok(),
        _ => CompactDecimalFormatter::try_new_short(locale.into(), Default::default()).ok(),
    })?;
    with_finite(request, out, |number, out| {
        let exponent_at =
            |magnitude: i32| formatter.compact_exponent_for_magnitude(magnitude.clamp(0, i16::MAX.into()) as i16);
        let significand = |exponent: u8| {
            let mut scaled = number;
            (0..exponent).for_each(|_| _ = scaled.set(NumberOption::Scale, "0.1"));
            // Two significant digits, but every digit before the point.
            if !number.has_precision() {
                let (option, digits) = if scaled.value.magnitude() > 0 {
                    (NumberOption::MaximumFractionDigits, "0")
                } else {
                    (NumberOption::MaximumSignificantDigits, "2")
                };
                scaled.set(option, digits);
            }
            scaled
        };
        // Rounding can carry into the next word, as 999,999 does into millions.
        let first = exponent_at(number.value.magnitude());
        let exponent = exponent_at(significand(first).rounded().value.magnitude() + i32::from(first)).max(first);
        let shown = rounded(&significand(exponent)).ok_or(Fault::Mistyped)?;
        Ok(formatter.format_with_exponent(&shown, exponent).map_err(|_| Fault::Mistyped)?.write_to(out)?)
    })
}

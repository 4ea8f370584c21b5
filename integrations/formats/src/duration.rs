//! A number of seconds as hours, minutes and seconds: on a clock, or in words.
//!
//! ICU has rules for durations only in English. These use each language's digits, separator, units and lists.

use std::fmt::Write;

use dictum_runtime::__private::{Fault, NumberFormat, NumberOption, Request, Value};
use dictum_runtime::{Count, Decimal};
use icu_experimental::duration::provider::UnitsDurationDigitalV1;
use icu_provider::prelude::*;

use crate::cache::{Cache, setting};
use crate::list::ListArgument;
use crate::locale::load;

struct Fields {
    is_negative: bool,
    hours: u64,
    minutes: u64,
    seconds: u64,
}

impl Fields {
    /// Rounds to the nearest second. What is too large or is no number is not a duration.
    fn of(request: &Request<'_>) -> Result<Self, Fault> {
        let mut number = request.number.ok_or(Fault::Mistyped)?;
        number.set(NumberOption::MaximumFractionDigits, "0");
        number.set(NumberOption::RoundingMode, "halfEven");
        let value = number.rounded().value;
        let whole = |(digits, exponent): (u128, i32)| {
            u64::try_from(digits.checked_mul(10_u128.checked_pow(exponent.try_into().ok()?)?)?).ok()
        };
        let total = value.to_parts().and_then(whole).ok_or(Fault::Mistyped)?;
        let is_negative = total > 0 && number.sign(value).is_some();
        Ok(Self { is_negative, hours: total / 3600, minutes: total / 60 % 60, seconds: total % 60 })
    }

    /// The first field that shows carries the sign, even if it is zero as in `-0:05`.
    fn number(&self, field: u64, index: usize) -> NumberFormat {
        let negative = || format!("-{field}").parse::<Decimal>().ok().filter(|_| index == 0);
        NumberFormat::new(self.is_negative.then(negative).flatten().unwrap_or(field.to_decimal()))
    }
}

/// `1:02:05`, or `2:05` below an hour.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<DataPayload<UnitsDurationDigitalV1>> = Cache::new();
    let clock = CACHE.get(request, |locale, _| Some(load::<UnitsDurationDigitalV1>(locale, "")?.payload))?.get();
    let (fields, hms, ms) = (Fields::of(request)?, clock.hms_padding, clock.ms_padding);
    let shown: &[_] = match fields.hours {
        0 => &[(fields.minutes, ms.m), (fields.seconds, ms.s)],
        hours => &[(hours, hms.h), (fields.minutes, hms.m), (fields.seconds, hms.s)],
    };
    for (index, (field, digits)) in shown.iter().enumerate() {
        let mut number = fields.number(*field, index);
        number.set(NumberOption::MinimumIntegerDigits, if *digits > 1 { "2" } else { "1" });
        number.set(NumberOption::UseGrouping, "never");
        if index > 0 {
            out.write_str(&clock.separator)?;
        }
        number.write(request.language.symbols, out)?;
    }
    Ok(())
}

/// `1 hour, 2 minutes, 5 seconds`, without the fields that are zero.
pub fn write_words(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    let (fields, width) = (Fields::of(request)?, setting(request, "width"));
    let all = [("hour", fields.hours), ("minute", fields.minutes), ("second", fields.seconds)];
    let is_zero = all.iter().all(|(_, field)| *field == 0);
    let shown = all.into_iter().filter(|(unit, field)| *field > 0 || (is_zero && *unit == "second"));
    let mut texts = Vec::new();
    for (index, (unit, field)) in shown.enumerate() {
        let (style, mut text) = (format!("unit={unit} width={width}"), String::new());
        crate::unit::write(
            &Request { number: Some(fields.number(field, index)), style: &style, ..*request },
            &mut text,
        )?;
        texts.push(text);
    }
    let (items, style) = (ListArgument(&texts), format!("type=unit width={width}"));
    crate::list::write(&Request { value: Value::List(&items), style: &style, ..*request }, out)
}

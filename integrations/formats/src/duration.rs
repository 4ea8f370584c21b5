//! A number of seconds as hours, minutes and seconds: on a clock, or in words.
//!
//! ICU has rules for durations only in English. These use each language's digits, separator, units and lists.

use std::fmt::Write;

use dictum_runtime::__private::{Fault, NumberFormat, NumberOption, PlusOrMinus, Request, Value};
use dictum_runtime::{Count, Decimal};
use icu_experimental::duration::provider::UnitsDurationDigitalV1;
use icu_locale_core::Locale;

use crate::bake::{Bake, Built, Reader, bake};
use crate::cache::{Cache, setting};
use crate::list::{self, ListArgument};
use crate::locale::load;
use crate::unit::{self, Measure};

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

/// How a language writes a duration on a clock.
pub struct Clock {
    separator: String,
    /// How many digits the hours, minutes and seconds have at least.
    widths: [u8; 3],
    /// The same for the minutes and seconds, below an hour.
    short_widths: [u8; 2],
}

bake!(struct Clock { separator, widths, short_widths });

pub fn build(locale: &Locale, _: &Request<'_>) -> Option<Clock> {
    let data = load::<UnitsDurationDigitalV1>(locale, "")?.payload;
    let (hms, ms) = (data.get().hms_padding, data.get().ms_padding);
    Some(Clock {
        separator: data.get().separator.to_string(),
        widths: [hms.h, hms.m, hms.s],
        short_widths: [ms.m, ms.s],
    })
}

impl Built for Clock {
    fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
        let fields = Fields::of(request)?;
        let (shown, widths): (&[_], &[_]) = match fields.hours {
            0 => (&[fields.minutes, fields.seconds], &self.short_widths),
            hours => (&[hours, fields.minutes, fields.seconds], &self.widths),
        };
        for (index, (field, digits)) in shown.iter().zip(widths).enumerate() {
            let mut number = fields.number(*field, index);
            number.set(NumberOption::MinimumIntegerDigits, if *digits > 1 { "2" } else { "1" });
            number.set(NumberOption::UseGrouping, "never");
            if index > 0 {
                out.write_str(&self.separator)?;
            }
            number.write(request.language.symbols, out)?;
        }
        Ok(())
    }
}

/// `1:02:05`, or `2:05` below an hour.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Clock> = Cache::new();
    CACHE.get(request, build)?.write(request, out)
}

/// Reads a baked clock.
pub fn read(mut input: Reader<'static>, _: &Request<'_>) -> Option<Box<dyn Built>> {
    Some(Box::new(input.read::<Clock>()?))
}

/// How a language writes a duration in words.
struct Words {
    /// Hours, minutes and seconds.
    units: Vec<Measure>,
    list: Box<dyn Built>,
}

/// Builds another formatter, with `settings` and the width of the request.
fn part<T>(request: &Request<'_>, settings: &str, build: impl FnOnce(&Request<'_>) -> T) -> T {
    build(&Request { style: &format!("{settings} width={}", setting(request, "width")), ..*request })
}

fn units(locale: &Locale, request: &Request<'_>) -> Option<Vec<Measure>> {
    let unit = |settings| part(request, settings, |request| unit::build(locale, request));
    ["unit=hour", "unit=minute", "unit=second"].into_iter().map(unit).collect()
}

impl Built for Words {
    fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
        let fields = Fields::of(request)?;
        let all = [fields.hours, fields.minutes, fields.seconds];
        let mut texts = Vec::new();
        for (at, (field, unit)) in all.into_iter().zip(&self.units).enumerate() {
            // No time at all is zero seconds.
            if field > 0 || at == all.len() - 1 && texts.is_empty() {
                let words = |number| {
                    let mut text = String::new();
                    unit.write(&Request { number: Some(number), ..*request }, &mut text).map(|()| text)
                };
                let mut text = words(fields.number(field, texts.len()))?;
                // Some languages have a word alone for one or two of a unit, which leaves no number to carry the sign.
                if fields.is_negative && texts.is_empty() && text == words(NumberFormat::new(field.to_decimal()))? {
                    let sign = request.language.symbols.sign(PlusOrMinus::Minus);
                    text = [sign.before, &text, sign.after].concat();
                }
                texts.push(text);
            }
        }
        self.list.write(&Request { value: Value::List(&ListArgument(&texts)), ..*request }, out)
    }
}

/// `1 hour, 2 minutes, 5 seconds`, without the fields that are zero.
pub fn write_words(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Words> = Cache::new();
    let build = |locale: &Locale, request: &Request<'_>| {
        let list = part(request, "type=unit", |request| list::build(locale, request))?;
        Some(Words { units: units(locale, request)?, list: Box::new(list) })
    };
    CACHE.get(request, build)?.write(request, out)
}

pub fn bake_words(locale: &Locale, request: &Request<'_>) -> Option<Vec<u8>> {
    let list = part(request, "type=unit", |request| list::bake(locale, request))?;
    Some([units(locale, request)?.baked(), list].concat())
}

/// Reads what `bake_words` wrote.
pub fn read_words(mut input: Reader<'static>, request: &Request<'_>) -> Option<Box<dyn Built>> {
    Some(Box::new(Words { units: input.read()?, list: list::read(input, request)? }))
}

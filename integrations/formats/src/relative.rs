//! Relative times. ICU4X's formatter has the wrong plural rules for some scripts, so this reads its data.

use std::fmt::{self, Write};

use dictum_runtime::__private::{Fault, NumberFormat, NumberOption, PlusOrMinus, Request};
use icu_experimental::relativetime::provider::*;
use icu_locale_core::Locale;
use icu_plurals::PluralRules;
use icu_provider::marker::ErasedMarker;
use icu_provider::prelude::*;
use writeable::Writeable;

use crate::cache::{Cache, setting};
use crate::layout::fixed;
use crate::list::Shown;
use crate::locale::{load, plural_rules};

type Patterns = DataPayload<ErasedMarker<RelativeTimePatternData<'static>>>;

fn build(locale: &Locale, request: &Request<'_>) -> Option<(Patterns, PluralRules)> {
    macro_rules! markers {
        ($($unit:literal $long:ident $short:ident $narrow:ident)*) => {
            match (setting(request, "unit"), setting(request, "width")) {
                $(
                    ($unit, "short") => load::<$short>(locale, "")?.payload.cast(),
                    ($unit, "narrow") => load::<$narrow>(locale, "")?.payload.cast(),
                    ($unit, _) => load::<$long>(locale, "")?.payload.cast(),
                )*
                _ => return None,
            }
        };
    }
    let patterns = markers! {
        "second" DatetimeRelativeSecondLongV1 DatetimeRelativeSecondShortV1 DatetimeRelativeSecondNarrowV1
        "minute" DatetimeRelativeMinuteLongV1 DatetimeRelativeMinuteShortV1 DatetimeRelativeMinuteNarrowV1
        "hour" DatetimeRelativeHourLongV1 DatetimeRelativeHourShortV1 DatetimeRelativeHourNarrowV1
        "day" DatetimeRelativeDayLongV1 DatetimeRelativeDayShortV1 DatetimeRelativeDayNarrowV1
        "week" DatetimeRelativeWeekLongV1 DatetimeRelativeWeekShortV1 DatetimeRelativeWeekNarrowV1
        "month" DatetimeRelativeMonthLongV1 DatetimeRelativeMonthShortV1 DatetimeRelativeMonthNarrowV1
        "quarter" DatetimeRelativeQuarterLongV1 DatetimeRelativeQuarterShortV1 DatetimeRelativeQuarterNarrowV1
        "year" DatetimeRelativeYearLongV1 DatetimeRelativeYearShortV1 DatetimeRelativeYearNarrowV1
    };
    Some((patterns, plural_rules(locale)?))
}

/// The offset that a word such as "yesterday" may stand for. `Intl` takes a number within half a hundredth for it.
fn offset(mut number: NumberFormat) -> Option<i8> {
    number.set(NumberOption::MaximumFractionDigits, "2");
    let value = number.rounded().value;
    let size =
        value.to_parts().filter(|(_, exponent)| *exponent == 0).and_then(|(digits, _)| i8::try_from(digits).ok())?;
    Some(if number.sign(value) == Some(PlusOrMinus::Minus) { -size } else { size })
}

/// A time from now.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<(Patterns, PluralRules)> = Cache::new();
    let (patterns, rules) = CACHE.get(request, build)?;
    let (patterns, mut number) = (patterns.get(), request.number.ok_or(Fault::Mistyped)?);
    if setting(request, "numeric") == "auto"
        && let Some(word) = offset(number).and_then(|offset| patterns.get_relative(offset))
    {
        return Ok(out.write_str(word)?);
    }
    number.set(NumberOption::RoundingMode, "halfEven");
    let (rounded, symbols) = (number.rounded(), request.language.symbols);
    let Some(size) = fixed(rounded) else { return Ok(number.write(symbols, out)?) };
    let forms = if number.sign(rounded.value) == Some(PlusOrMinus::Minus) { &patterns.past } else { &patterns.future };
    let digits = fmt::from_fn(|f| number.write_digits(rounded, &symbols.numerals(), f));
    Ok(forms.get((&size).into(), rules).interpolate((Shown(digits),)).write_to(out)?)
}

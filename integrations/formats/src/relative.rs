//! Relative times. ICU4X's formatter has the wrong plural rules for some scripts, so this reads its data.

use std::fmt::{self, Write};

use dictum_runtime::__private::{Fault, NumberFormat, NumberOption, PlusOrMinus, Request};
use icu_experimental::relativetime::provider::*;
use icu_locale_core::Locale;
use icu_pattern::SinglePlaceholderPattern;
use icu_provider::marker::ErasedMarker;
use icu_provider::prelude::*;
use writeable::Writeable;

use crate::bake::{Built, Reader, bake};
use crate::cache::{Cache, setting};
use crate::layout::fixed;
use crate::list::Shown;
use crate::locale::load;
use crate::plural::{Inflected, Plurals};

type Patterns = DataPayload<ErasedMarker<RelativeTimePatternData<'static>>>;

pub struct Relative {
    past: Inflected<SinglePlaceholderPattern>,
    future: Inflected<SinglePlaceholderPattern>,
    rules: Plurals,
    /// Words such as "yesterday" by their offsets, if the style allows any.
    words: Vec<(i32, String)>,
}

bake!(struct Relative { past, future, rules, words });

pub fn build(locale: &Locale, request: &Request<'_>) -> Option<Relative> {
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
    let patterns: Patterns = markers! {
        "second" DatetimeRelativeSecondLongV1 DatetimeRelativeSecondShortV1 DatetimeRelativeSecondNarrowV1
        "minute" DatetimeRelativeMinuteLongV1 DatetimeRelativeMinuteShortV1 DatetimeRelativeMinuteNarrowV1
        "hour" DatetimeRelativeHourLongV1 DatetimeRelativeHourShortV1 DatetimeRelativeHourNarrowV1
        "day" DatetimeRelativeDayLongV1 DatetimeRelativeDayShortV1 DatetimeRelativeDayNarrowV1
        "week" DatetimeRelativeWeekLongV1 DatetimeRelativeWeekShortV1 DatetimeRelativeWeekNarrowV1
        "month" DatetimeRelativeMonthLongV1 DatetimeRelativeMonthShortV1 DatetimeRelativeMonthNarrowV1
        "quarter" DatetimeRelativeQuarterLongV1 DatetimeRelativeQuarterShortV1 DatetimeRelativeQuarterNarrowV1
        "year" DatetimeRelativeYearLongV1 DatetimeRelativeYearShortV1 DatetimeRelativeYearNarrowV1
    };
    let patterns = patterns.get();
    let word = |offset: i8| Some((offset.into(), patterns.get_relative(offset)?.to_owned()));
    let has_words = setting(request, "numeric") == "auto";
    Some(Relative {
        past: patterns.past.elements.clone().into_owned(),
        future: patterns.future.elements.clone().into_owned(),
        rules: Plurals::new(locale)?,
        words: if has_words { (i8::MIN..=i8::MAX).filter_map(word).collect() } else { Vec::new() },
    })
}

/// The offset that a word such as "yesterday" may stand for. `Intl` takes a number within half a hundredth for it.
fn offset(mut number: NumberFormat) -> Option<i32> {
    number.set(NumberOption::MaximumFractionDigits, "2");
    let value = number.rounded().value;
    let size =
        value.to_parts().filter(|(_, exponent)| *exponent == 0).and_then(|(digits, _)| i32::try_from(digits).ok())?;
    Some(if number.sign(value) == Some(PlusOrMinus::Minus) { -size } else { size })
}

impl Built for Relative {
    fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
        let mut number = request.number.ok_or(Fault::Mistyped)?;
        if !self.words.is_empty()
            && let Some(offset) = offset(number)
            && let Some((_, word)) = self.words.iter().find(|(own, _)| *own == offset)
        {
            return Ok(out.write_str(word)?);
        }
        number.set(NumberOption::RoundingMode, "halfEven");
        let (rounded, symbols) = (number.rounded(), request.language.symbols);
        let Some(size) = fixed(rounded) else { return Ok(number.write(symbols, out)?) };
        let forms = if number.sign(rounded.value) == Some(PlusOrMinus::Minus) { &self.past } else { &self.future };
        let digits = fmt::from_fn(|f| number.write_digits(rounded, &symbols.numerals(), f));
        Ok(self.rules.form(forms, (&size).into()).interpolate((Shown(digits),)).write_to(out)?)
    }
}

/// A time from now.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Relative> = Cache::new();
    CACHE.get(request, build)?.write(request, out)
}

/// Reads the baked words of a relative time.
pub fn read(mut input: Reader<'static>, _: &Request<'_>) -> Option<Box<dyn Built>> {
    Some(Box::new(input.read::<Relative>()?))
}

use std::fmt::Write;

use dictum_runtime::__private::{Fault, Request};
use icu_experimental::relativetime::options::Numeric;
use icu_experimental::relativetime::{RelativeTimeFormatter, RelativeTimeFormatterOptions};
use icu_locale_core::Locale;
use writeable::Writeable;

use crate::cache::{Cache, setting};
use crate::number::{rounded, with_finite};

fn build(locale: &Locale, request: &Request<'_>) -> Option<RelativeTimeFormatter> {
    let numeric = if setting(request, "numeric") == "auto" { Numeric::Auto } else { Numeric::Always };
    let options = RelativeTimeFormatterOptions::default().with_numeric(numeric);
    macro_rules! constructors {
        ($($unit:literal $long:ident $short:ident $narrow:ident)*) => {
            match (setting(request, "unit"), setting(request, "width")) {
                $(
                    ($unit, "short") => RelativeTimeFormatter::$short(locale.into(), options).ok(),
                    ($unit, "narrow") => RelativeTimeFormatter::$narrow(locale.into(), options).ok(),
                    ($unit, _) => RelativeTimeFormatter::$long(locale.into(), options).ok(),
                )*
                _ => None,
            }
        };
    }
    constructors! {
        "second" try_new_long_second try_new_short_second try_new_narrow_second
        "minute" try_new_long_minute try_new_short_minute try_new_narrow_minute
        "hour" try_new_long_hour try_new_short_hour try_new_narrow_hour
        "day" try_new_long_day try_new_short_day try_new_narrow_day
        "week" try_new_long_week try_new_short_week try_new_narrow_week
        "month" try_new_long_month try_new_short_month try_new_narrow_month
        "quarter" try_new_long_quarter try_new_short_quarter try_new_narrow_quarter
        "year" try_new_long_year try_new_short_year try_new_narrow_year
    }
}

/// A time from now.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<RelativeTimeFormatter> = Cache::new();
    let formatter = CACHE.get(request, build)?;
    with_finite(request, out, |number, out| {
        Ok(formatter.format(rounded(&number).ok_or(Fault::Mistyped)?).write_to(out)?)
    })
}

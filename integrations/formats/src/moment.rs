//! Dates and times from any library, as what a wall clock shows.

use std::fmt;

use icu_calendar::{AsCalendar, Date, Iso};
use icu_time::{DateTime, Time, ZonedDateTime};

/// A date, a time of day, or both. It displays as ISO 8601, which is how `lookup` takes one too.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moment {
    date: Option<(i32, u8, u8)>,
    time: Option<(u8, u8, u8, u32)>,
}

impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some((year, month, day)) = self.date {
            write!(
                f,
                "{}{:04}-{month:02}-{day:02}{}",
                if year < 0 { "-" } else { "" },
                year.unsigned_abs(),
                if self.time.is_some() { "T" } else { "" }
            )?;
        }
        match self.time {
            Some((hour, minute, second, 0)) => write!(f, "{hour:02}:{minute:02}:{second:02}"),
            Some((hour, minute, second, nanos)) => write!(f, "{hour:02}:{minute:02}:{second:02}.{nanos:09}"),
            None => Ok(()),
        }
    }
}

impl Moment {
    /// Reads ISO 8601. An offset or zone is ignored, so that the time shows as it is written.
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let text = text.trim().split('[').next()?;
        let is_time = text.as_bytes().get(2) == Some(&b':');
        let (date, time) = if is_time { ("", text) } else { text.split_once(['T', 't', ' ']).unwrap_or((text, "")) };
        let mut moment = Self::default();
        if !is_time {
            let mut parts = date.rsplitn(3, '-');
            let (day, month) = (parts.next()?.parse().ok()?, parts.next()?.parse().ok()?);
            moment.date = Some((parts.next()?.parse().ok()?, month, day));
        }
        if !time.is_empty() {
            let clock = time.split(['Z', 'z', '+', '-']).next()?;
            let (clock, fraction) = clock.split_once(['.', ',']).unwrap_or((clock, ""));
            let mut parts = clock.splitn(3, ':').map(str::parse::<u8>);
            let nanos = fraction
                .chars()
                .chain(['0'; 9])
                .take(9)
                .try_fold(0, |nanos, digit| Some(nanos * 10 + digit.to_digit(10)?))?;
            moment.time = Some((parts.next()?.ok()?, parts.next()?.ok()?, parts.next().unwrap_or(Ok(0)).ok()?, nanos));
        }
        Some(moment)
    }

    /// A date alone is at midnight. A time alone has no date to show, so it does only where `needs_date` is false.
    pub(crate) fn to_icu(self, needs_date: bool) -> Option<DateTime<Iso>> {
        let (year, month, day) = self.date.or((!needs_date).then_some((1970, 1, 1)))?;
        let (hour, minute, second, nanos) = self.time.unwrap_or_default();
        Some(DateTime {
            date: Date::try_new_iso(year, month, day).ok()?,
            time: Time::try_new(hour, minute, second, nanos).ok()?,
        })
    }

    fn of(date: &impl DateValue, time: &impl DateValue) -> Self {
        Self { date: date.to_moment().date, time: time.to_moment().time }
    }

    fn date(year: i32, month: u8, day: u8) -> Self {
        Self { date: Some((year, month, day)), time: None }
    }

    fn time(hour: u8, minute: u8, second: u8, nanos: u32) -> Self {
        Self { date: None, time: Some((hour, minute, second, nanos)) }
    }
}

/// A date or time that a message can show: ICU4X's, and those of `jiff` and `chrono` under features of those names.
///
/// A value with a zone shows as the clock reads in that zone.
#[diagnostic::on_unimplemented(
    message = "this argument must be a date or a time, but it is `{Self}`",
    note = "pass a date or time from ICU4X, or from `jiff` or `chrono` with the `dictum` feature of that name"
)]
pub trait DateValue {
    #[doc(hidden)]
    fn to_moment(&self) -> Moment;
}

#[diagnostic::do_not_recommend]
impl<T: DateValue + ?Sized> DateValue for &T {
    fn to_moment(&self) -> Moment {
        (**self).to_moment()
    }
}

macro_rules! date_values {
    ($([$($generics:tt)*] $type:ty => |$value:ident| $moment:expr;)*) => {$(
        impl<$($generics)*> DateValue for $type {
            fn to_moment(&self) -> Moment {
                let $value = self;
                $moment
            }
        }
    )*};
}

date_values! {
    [A: AsCalendar] Date<A> => |date| {
        let iso = date.to_calendar(Iso);
        Moment::date(iso.year().extended_year(), iso.month().ordinal, iso.day_of_month().0)
    };
    [] Time => |time| Moment::time(time.hour.number(), time.minute.number(), time.second.number(), time.subsecond.number());
    [A: AsCalendar] DateTime<A> => |both| Moment::of(&both.date, &both.time);
    [A: AsCalendar, Z] ZonedDateTime<A, Z> => |zoned| Moment::of(&zoned.date, &zoned.time);
}

#[cfg(feature = "jiff")]
date_values! {
    [] jiff::civil::Date => |date| Moment::date(date.year().into(), date.month() as u8, date.day() as u8);
    [] jiff::civil::Time => |time| Moment::time(time.hour() as u8, time.minute() as u8, time.second() as u8, time.subsec_nanosecond() as u32);
    [] jiff::civil::DateTime => |both| Moment::of(&both.date(), &both.time());
    [] jiff::ZonedDateTime => |zoned| zoned.datetime().to_moment();
}

#[cfg(feature = "chrono")]
const _: () = {
    use chrono::{Datelike, Timelike};

    date_values! {
        [] chrono::NaiveDate => |date| Moment::date(date.year(), date.month() as u8, date.day() as u8);
        // chrono counts a leap second in the nanoseconds.
        [] chrono::NaiveTime => |time| Moment::time(time.hour() as u8, time.minute() as u8, time.second() as u8, time.nanosecond() % 1_000_000_000);
        [] chrono::NaiveDateTime => |both| Moment::of(&both.date(), &both.time());
        [Z: chrono::TimeZone] chrono::DateTime<Z> => |zoned| {
            let offset = chrono::Offset::fix(zoned.offset());
            zoned.naive_utc().checked_add_offset(offset).unwrap_or(zoned.naive_utc()).to_moment()
        };
    }
};

//! Dates and times from any library, as what a wall clock shows and the zone that it is in.

use std::any::Any;
use std::fmt;

use dictum_runtime::__private::{Argument, Fault, Value};
use icu_calendar::{AsCalendar, Date, Iso};
use icu_time::zone::{UtcOffset, models};
use icu_time::{DateTime, Time, TimeZoneInfo, ZonedDateTime};

/// Room for the longest name in the time zone database.
const NAME_BYTES: usize = 40;

/// A date, a time of day, or both. It displays as ISO 8601 without its zone, which is how `lookup` takes one too.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moment {
    date: Option<(i32, u8, u8)>,
    time: Option<(u8, u8, u8, u32)>,
    /// The offset in seconds, and the name with zeros after it.
    zone: Option<(i32, [u8; NAME_BYTES])>,
}

/// Where a time is.
#[derive(Clone, Copy)]
pub(crate) struct Zone<'a> {
    /// In seconds east of Greenwich.
    pub offset: i32,
    /// Its name in the time zone database, `u-tz=` and its name in BCP 47, or nothing.
    pub name: &'a str,
}

/// Reads `+01`, `+0100`, `+01:00` or `+01:00:00` as seconds.
pub(crate) fn parse_offset(text: &str) -> Option<i32> {
    let (sign, mut rest) = text.split_at_checked(1).filter(|(sign, _)| matches!(*sign, "+" | "-"))?;
    let mut seconds = 0;
    for (unit, limit) in [(3600, 24), (60, 60), (1, 60)] {
        let (digits, after) = rest.split_at_checked(2).filter(|(it, _)| it.bytes().all(|it| it.is_ascii_digit()))?;
        seconds += unit * digits.parse::<i32>().ok().filter(|number| *number < limit)?;
        if after.is_empty() {
            return Some(if sign == "-" { -seconds } else { seconds });
        }
        rest = after.strip_prefix(':').unwrap_or(after);
    }
    None
}

impl<'a> Zone<'a> {
    /// The zone of ISO 8601 text, such as `…T15:04+01:00[Europe/Paris]`. Text without an offset has none.
    pub fn parse(text: &'a str) -> Result<Option<Self>, Fault> {
        let mut sections = text.trim().split('[');
        let moment = sections.next().unwrap_or_default();
        let clock = moment.split_once(':').map_or("", |(_, rest)| rest);
        let offset = match clock.find(['Z', 'z', '+', '-']).and_then(|at| clock.get(at..)) {
            Some("Z" | "z") => return Ok(Some(Self { offset: 0, name: "" })),
            Some(offset) => parse_offset(offset).ok_or(Fault::Mistyped)?,
            None => return Ok(None),
        };
        let mut notes = sections.map(|note| note.trim_start_matches('!').trim_end_matches(']'));
        let name = notes.find(|note| !note.contains('=') || note.starts_with("u-tz="));
        Ok(Some(Self { offset, name: name.unwrap_or_default() }))
    }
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

impl Argument for Moment {
    #[inline]
    fn value(&self) -> Value<'_> {
        Value::Typed(self)
    }
}

impl Moment {
    /// Reads ISO 8601 as far as its zone, which is for [`Zone::parse`].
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

    /// The moment that a typed accessor was given. `lookup` has only text.
    pub(crate) fn given(value: Value<'_>) -> Option<&Self> {
        let Value::Typed(typed) = value else { return None };
        (typed as &dyn Any).downcast_ref()
    }

    /// The moment that was given or that text spells, for a formatter that has no use for its zone.
    pub(crate) fn of_value(value: Value<'_>) -> Option<Self> {
        Self::given(value).copied().or_else(|| value.with_text(&mut Self::parse))
    }

    pub(crate) fn zone(&self) -> Option<Zone<'_>> {
        let (offset, name) = self.zone.as_ref()?;
        Some(Zone { offset: *offset, name: str::from_utf8(name).unwrap_or_default().trim_end_matches('\0') })
    }

    /// A time alone is taken to be in 1970.
    pub(crate) fn year(&self) -> i32 {
        self.date.map_or(1970, |(year, ..)| year)
    }

    pub(crate) fn has_date(&self) -> bool {
        self.date.is_some()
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
        Self { date: date.to_moment().date, time: time.to_moment().time, zone: None }
    }

    /// `name` is in pieces. One that is too long to be in the database is left out.
    fn in_zone(self, offset: i32, name: &[&str]) -> Self {
        let mut bytes = [0; NAME_BYTES];
        if name.iter().map(|piece| piece.len()).sum::<usize>() <= NAME_BYTES {
            bytes.iter_mut().zip(name.iter().flat_map(|piece| piece.bytes())).for_each(|(slot, byte)| *slot = byte);
        }
        Self { zone: Some((offset, bytes)), ..self }
    }

    /// ICU4X lets a zone be of any type, and has no trait for those that are zones.
    fn in_icu_zone(self, zone: &dyn Any) -> Self {
        fn parts<M: models::TimeZoneModel + 'static>(zone: &dyn Any) -> Option<TimeZoneInfo<models::Base>> {
            zone.downcast_ref::<TimeZoneInfo<M>>().map(|zone| zone.id().with_offset(zone.offset()))
        }
        if let Some(offset) = zone.downcast_ref::<UtcOffset>() {
            return self.in_zone(offset.to_seconds(), &[]);
        }
        #[expect(deprecated, reason = "programs may still have values of the model `Full`")]
        let zone = parts::<models::AtTime>(zone)
            .or_else(|| parts::<models::Base>(zone))
            .or_else(|| parts::<models::Full>(zone));
        match zone.and_then(|zone| Some((zone.id(), zone.offset()?))) {
            Some((id, offset)) => self.in_zone(offset.to_seconds(), &["u-tz=", id.as_str()]),
            None => self,
        }
    }

    fn date(year: i32, month: u8, day: u8) -> Self {
        Self { date: Some((year, month, day)), ..Self::default() }
    }

    fn time(hour: u8, minute: u8, second: u8, nanos: u32) -> Self {
        Self { time: Some((hour, minute, second, nanos)), ..Self::default() }
    }
}

/// A date or time that a message can show: ICU4X's, and those of `jiff` and `chrono` under features of those names.
///
/// A value with a zone shows as the clock reads in that zone, unless the message names another.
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
    [A: AsCalendar, Z: 'static] ZonedDateTime<A, Z> => |zoned| Moment::of(&zoned.date, &zoned.time).in_icu_zone(&zoned.zone);
}

#[cfg(feature = "jiff")]
date_values! {
    [] jiff::civil::Date => |date| Moment::date(date.year().into(), date.month() as u8, date.day() as u8);
    [] jiff::civil::Time => |time| Moment::time(time.hour() as u8, time.minute() as u8, time.second() as u8, time.subsec_nanosecond() as u32);
    [] jiff::civil::DateTime => |both| Moment::of(&both.date(), &both.time());
    [] jiff::ZonedDateTime => |zoned| {
        zoned.datetime().to_moment().in_zone(zoned.offset().seconds(), zoned.time_zone().iana_name().as_slice())
    };
    [] jiff::Timestamp => |instant| jiff::tz::Offset::UTC.to_datetime(*instant).to_moment().in_zone(0, &[]);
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
            match zoned.naive_utc().checked_add_offset(offset) {
                Some(local) => local.to_moment().in_zone(offset.local_minus_utc(), &[]),
                None => zoned.naive_utc().to_moment().in_zone(0, &[]),
            }
        };
    }
};

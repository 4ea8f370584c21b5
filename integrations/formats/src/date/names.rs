//! The names of eras, months, weekdays and the halves of the day, which ICU4X gives only by formatting a date.

use icu_calendar::cal::{Buddhist, Persian};
use icu_calendar::{Date, Gregorian};
use icu_datetime::DateTimeFormatterPreferences;
use icu_datetime::fieldsets::enums::CompositeDateTimeFieldSet;
use icu_datetime::pattern::{DateTimePattern, FixedCalendarDateTimeNames};
use icu_time::{DateTime, Time};
use writeable::TryWriteable;

use super::pattern::{Field, Unit};
use super::table::Calendar;

/// The period that follows those of the 24 hours.
pub const NOON: usize = 24;

/// A year, a month, a day, an hour and a minute, in the calendar that is being named.
type Sample = (i32, u8, u8, u8, u8);

/// One sample for each name, in the order that the names are looked up in.
fn samples(unit: Unit) -> Vec<Sample> {
    match unit {
        Unit::Era => vec![(-1, 1, 1, 0, 0), (2000, 1, 1, 0, 0)],
        Unit::Month => (1..=12).map(|month| (2000, month, 1, 0, 0)).collect(),
        // 2024 began on a Monday.
        Unit::Weekday => (1..=7).map(|day| (2024, 1, day, 0, 0)).collect(),
        // Half past, since ICU never says "midnight": it would not be clear of which day.
        _ => (0..24).map(|hour| (2000, 1, 1, hour, 30)).chain([(2000, 1, 1, 12, 0)]).collect(),
    }
}

pub fn names(field: Field, calendar: Calendar, preferences: DateTimeFormatterPreferences) -> Option<Vec<String>> {
    let symbol = if field.symbol == 'e' { 'E' } else { field.symbol };
    let width = field.width.clamp(3, if field.unit == Unit::Weekday { 6 } else { 5 });
    // Without minutes in the pattern, ICU4X takes every time to be on the hour.
    let pattern: DateTimePattern = format!("{}|m", Field { symbol, width, ..field }.written()).parse().ok()?;
    macro_rules! named {
        ($calendar:ty, $date:path) => {{
            let mut names =
                FixedCalendarDateTimeNames::<$calendar, CompositeDateTimeFieldSet>::try_new(preferences).ok()?;
            let formatter = names.include_for_pattern(&pattern).ok()?;
            let name = |(year, month, day, hour, minute): Sample| {
                let sample =
                    DateTime { date: $date(year, month, day).ok()?, time: Time::try_new(hour, minute, 0, 0).ok()? };
                Some(formatter.format(&sample).try_write_to_string().ok()?.rsplit_once('|')?.0.to_owned())
            };
            samples(field.unit).into_iter().map(name).collect()
        }};
    }
    match (calendar, field.unit) {
        (Calendar::Buddhist, Unit::Era | Unit::Month) => named!(Buddhist, Date::try_new_buddhist),
        (Calendar::Persian, Unit::Era | Unit::Month) => named!(Persian, Date::try_new_persian),
        _ => named!(Gregorian, Date::try_new_gregorian),
    }
}

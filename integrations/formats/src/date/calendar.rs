//! A calendar that a locale's tag names, as in `ja-u-ca-japanese`. The table has no patterns for it, so ICU4X's own
//! formatter writes the era, year, month, day and weekday. Only one formatter links this.

use std::fmt::Write;

use dictum_runtime::__private::Fault;
use icu_calendar::{Date, Iso};
use icu_datetime::fieldsets::builder::{DateFields, FieldSetBuilder};
use icu_datetime::fieldsets::enums::CompositeDateTimeFieldSet;
use icu_datetime::options::{Length, YearStyle};
use icu_datetime::{DateTimeFormatter, DateTimeFormatterPreferences};
use icu_time::{DateTime, Time};
use writeable::Writeable;

use super::pattern::{Field, Unit};
use super::render::Day;

pub trait Dates: Send + Sync {
    fn write(&self, date: Date<Iso>, out: &mut dyn Write) -> Result<(), Fault>;

    fn day(&self, date: Date<Iso>) -> Day;
}

/// Builds what shows some fields of a date, at a length.
pub type Builder = fn(&[Field], &str, DateTimeFormatterPreferences) -> Option<Box<dyn Dates>>;

impl Dates for DateTimeFormatter<CompositeDateTimeFieldSet> {
    fn write(&self, date: Date<Iso>, out: &mut dyn Write) -> Result<(), Fault> {
        Ok(self.format(&DateTime { date, time: Time::start_of_day() }).write_to(out)?)
    }

    fn day(&self, date: Date<Iso>) -> Day {
        Day::new(&date.to_calendar(self.calendar()))
    }
}

pub fn build(fields: &[Field], length: &str, preferences: DateTimeFormatterPreferences) -> Option<Box<dyn Dates>> {
    let has = |unit| fields.iter().any(|field| field.unit == unit);
    let has_year = has(Unit::Era) || has(Unit::Year);
    // Where ICU4X has no set of just these fields, the least that has them all.
    let set = match (has_year, has(Unit::Month), has(Unit::Day), has(Unit::Weekday)) {
        (true, _, _, true) => DateFields::YMDE,
        (true, _, true, false) => DateFields::YMD,
        (true, true, false, false) => DateFields::YM,
        (true, false, false, false) => DateFields::Y,
        (false, true, _, true) => DateFields::MDE,
        (false, true, true, false) => DateFields::MD,
        (false, true, false, false) => DateFields::M,
        (false, false, true, true) => DateFields::DE,
        (false, false, false, true) => DateFields::E,
        (false, false, _, false) => DateFields::D,
    };
    let mut builder = FieldSetBuilder::new();
    builder.date_fields = Some(set);
    builder.length = Some(match length {
        "short" => Length::Short,
        "medium" => Length::Medium,
        _ => Length::Long,
    });
    let is_short_year = fields.iter().any(|field| field.unit == Unit::Year && field.width == 2);
    builder.year_style = match has(Unit::Era) {
        true => Some(YearStyle::WithEra),
        false => (has_year && !is_short_year).then_some(YearStyle::Full),
    };
    Some(Box::new(DateTimeFormatter::try_new(preferences, builder.build_composite_datetime().ok()?).ok()?))
}

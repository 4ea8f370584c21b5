//! ICU4X's formatter: a set of fields and a length. The settings `pattern`, `month` and `day` are those of stored packs.

use std::fmt::Write;

use dictum_runtime::__private::{Fault, Request};
use icu_calendar::{AnyCalendarKind, Gregorian};
use icu_datetime::DateTimeFormatter;
use icu_datetime::fieldsets::builder::{DateFields, FieldSetBuilder};
use icu_datetime::fieldsets::enums::CompositeDateTimeFieldSet;
use icu_datetime::options::{Length, TimePrecision, YearStyle};
use icu_datetime::pattern::{DateTimePattern, FixedCalendarDateTimeNames};
use icu_datetime::preferences::{CalendarAlgorithm, HourCycle};
use icu_locale_core::Locale;
use icu_locale_core::extensions::unicode::Value;
use icu_time::DateTime;
use writeable::{TryWriteable, Writeable};

use super::PlainSpaces;
use crate::cache::{Cache, setting};
use crate::moment::Moment;

pub enum Formatter {
    /// With whether it shows any of the date.
    Fields(Box<DateTimeFormatter<CompositeDateTimeFieldSet>>, bool),
    Pattern(Box<FixedCalendarDateTimeNames<Gregorian, CompositeDateTimeFieldSet>>, DateTimePattern, bool),
}

fn choose<T: Copy>(request: &Request<'_>, name: &str, choices: &[(&str, T)]) -> Option<T> {
    choices.iter().find(|(word, _)| *word == setting(request, name)).map(|(_, value)| *value)
}

fn from_pattern(locale: &Locale, written: &str) -> Option<Formatter> {
    let (mut names, pattern) = (FixedCalendarDateTimeNames::try_new(locale.into()).ok()?, written.parse().ok()?);
    names.include_for_pattern(&pattern).ok()?;
    let needs_date = written.split('\'').step_by(2).any(|unquoted| unquoted.contains(['y', 'M', 'L', 'd', 'E']));
    Some(Formatter::Pattern(Box::new(names), pattern, needs_date))
}

fn from_fields(
    locale: &Locale,
    request: &Request<'_>,
    length: Option<Length>,
) -> Option<DateTimeFormatter<CompositeDateTimeFieldSet>> {
    use DateFields::*;
    let mut fields = FieldSetBuilder::new();
    let sets = [
        ("D", D),
        ("MD", MD),
        ("YMD", YMD),
        ("DE", DE),
        ("MDE", MDE),
        ("YMDE", YMDE),
        ("E", E),
        ("M", M),
        ("YM", YM),
        ("Y", Y),
    ];
    fields.date_fields = choose(request, "fields", &sets);
    fields.length = length;
    fields.time_precision = choose(
        request,
        "time",
        &[("hour", TimePrecision::Hour), ("minute", TimePrecision::Minute), ("second", TimePrecision::Second)],
    );
    fields.year_style = choose(request, "year", &[("full", YearStyle::Full)]);
    let mut preferences = icu_datetime::DateTimeFormatterPreferences::from(locale);
    preferences.hour_cycle = choose(request, "hour", &[("h12", HourCycle::H12), ("h23", HourCycle::H23)]);
    if let calendar @ [_, ..] = setting(request, "calendar").as_bytes() {
        preferences.calendar_algorithm = Some(CalendarAlgorithm::try_from(&Value::try_from_utf8(calendar).ok()?).ok()?);
    }
    DateTimeFormatter::try_new(preferences, fields.build_composite_datetime().ok()?).ok()
}

/// ICU4X takes a length, and a locale's medium date may be all digits. A skeleton that asks for the month's name gets
/// the first pattern that has it, with the skeleton's own widths.
fn spell_month(locale: &Locale, request: &Request<'_>, length: Option<Length>) -> Option<Formatter> {
    let (month, day) = (Some(setting(request, "month")).filter(|month| !month.is_empty())?, setting(request, "day"));
    let sample = Moment::parse("2026-03-07")?.to_icu(true)?;
    let pattern = |length| {
        let formatter =
            from_fields(locale, request, length).filter(|it| it.calendar().kind() == AnyCalendarKind::Gregorian)?;
        Some(formatter.format(&sample).pattern().to_string())
    };
    let usual = pattern(length)?;
    let chosen =
        if usual.contains("MMM") || usual.contains("LLL") { usual.clone() } else { pattern(Some(Length::Long))? };
    let adjust = |(index, run): (usize, &str)| {
        if index % 2 == 0 { run.replace("MMMM", month).replace("dd", day) } else { run.to_owned() }
    };
    let adjusted = chosen.split('\'').enumerate().map(adjust).collect::<Vec<_>>().join("'");
    from_pattern(locale, Some(&adjusted).filter(|adjusted| **adjusted != usual)?)
}

pub fn build(locale: &Locale, request: &Request<'_>) -> Option<Formatter> {
    if let Some((_, written)) = request.style.split_once("pattern=") {
        return from_pattern(locale, written);
    }
    let length =
        choose(request, "length", &[("short", Length::Short), ("medium", Length::Medium), ("long", Length::Long)]);
    let needs_date = !setting(request, "fields").is_empty();
    spell_month(locale, request, length)
        .or_else(|| Some(Formatter::Fields(Box::new(from_fields(locale, request, length)?), needs_date)))
}

/// A date or time, from its ISO 8601 text.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Formatter> = Cache::new();
    let (moment, out) = (Moment::of_value(request.value).ok_or(Fault::Mistyped)?, &mut PlainSpaces(out));
    match CACHE.get(request, build)? {
        Formatter::Fields(formatter, needs_date) => {
            Ok(formatter.format(&moment.to_icu(*needs_date).ok_or(Fault::Mistyped)?).write_to(out)?)
        }
        Formatter::Pattern(names, pattern, needs_date) => {
            let DateTime { date, time } = moment.to_icu(*needs_date).ok_or(Fault::Mistyped)?;
            // The names of every field were loaded with the pattern, so the inner result has nothing to say.
            let _ = names
                .with_pattern_unchecked(pattern)
                .format(&DateTime { date: date.to_calendar(Gregorian), time })
                .try_write_to(out)?;
            Ok(())
        }
    }
}

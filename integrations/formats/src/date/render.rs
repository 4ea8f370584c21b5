//! Writes a date by a pattern.

use std::fmt::Write;

use dictum_runtime::__private::{Fault, Value};
use fixed_decimal::Decimal;
use icu_calendar::Iso;
use icu_calendar::cal::{Buddhist, Persian};
use icu_calendar::{AsCalendar, Date, Gregorian};
use icu_decimal::DecimalFormatter;
use icu_decimal::options::GroupingStrategy;
use icu_locale_core::Locale;
use icu_time::DateTime;

use super::calendar::Dates;
use super::names::{NOON, names};
use super::pattern::{Field, Item, Pattern, Unit};
use super::style::Style;
use super::table::Calendar;
use super::zone::{Linked, Namer, Target};
use crate::moment::{Moment, Zone};

enum Piece {
    Text(String),
    Number(Field),
    Name(Unit, Vec<String>),
    Zone(Namer),
    Date(Box<dyn Dates>),
}

pub struct Formatter {
    pieces: Vec<Piece>,
    /// If it shows a zone: what a value without one shows.
    zoneless: Option<Vec<Piece>>,
    target: Option<Target>,
    calendar: Calendar,
    digits: Vec<char>,
    needs_date: bool,
    /// Whether it shows the minute, and the second. A time is noon if it reads as noon.
    precision: [bool; 2],
}

/// A date in the calendar that shows it.
pub struct Day {
    /// Counted within its era.
    year: i32,
    month: u8,
    of_month: u8,
    of_year: u16,
}

impl Day {
    pub fn new(date: &Date<impl AsCalendar>) -> Self {
        Self {
            year: date.year().era_year_or_related_iso(),
            month: date.month().ordinal,
            of_month: date.day_of_month().0,
            of_year: date.day_of_year().0,
        }
    }
}

fn pieces(pattern: Pattern, style: &Style<'_>, linked: Linked) -> Option<Vec<Piece>> {
    let piece = |item| {
        Some(match item {
            Item::Text(text) => Piece::Text(text),
            Item::Date(fields, length) => Piece::Date(linked.calendar?(&fields, length, style.preferences)?),
            Item::Field(field) if field.is_numeric() => Piece::Number(field),
            Item::Field(field) => match (field.unit, linked.names) {
                (Unit::Zone, Some(namer)) => Piece::Zone(namer(field, style.preferences)?),
                // Dart's patterns keep a place for the zone, and leave it empty.
                (Unit::Zone, None) => Piece::Text(String::new()),
                (unit, _) if "QqB".contains(field.symbol) => {
                    Piece::Name(unit, style.table.names(field.symbol, field.width)?)
                }
                (unit, _) => Piece::Name(unit, names(field, style.table.calendar, style.preferences)?),
            },
        })
    };
    pattern.0.into_iter().map(piece).collect()
}

impl Formatter {
    pub fn new(locale: &Locale, written: &str, linked: Linked) -> Option<Self> {
        let style = Style::new(locale, written)?;
        let numbers = DecimalFormatter::try_new((&style.preferences).into(), GroupingStrategy::Never.into()).ok()?;
        let sample = numbers.format(&"0.123456789".parse::<Decimal>().ok()?).to_string();
        let (digits, point): (Vec<_>, Vec<_>) = sample.chars().enumerate().partition(|(at, _)| *at != 1);
        let point: String = match style.setting("digits") {
            // These have a point of their own, which ICU4X knows only in the locales that use them.
            Some("arab" | "arabext") => "\u{66b}".to_owned(),
            _ => point.into_iter().map(|(_, point)| point).collect(),
        };

        let pattern = style.pattern(true, &point)?;
        let pieces = |pattern| match linked.calendar.filter(|_| style.needs_calendar) {
            Some(_) => pieces(style.in_tagged_calendar(pattern, &point)?, &style, linked),
            None => pieces(pattern, &style, linked),
        };
        let shows = |unit| pattern.fields().any(|field| field.unit == unit);
        let zoneless = if shows(Unit::Zone) && linked.names.is_some() {
            Some(pieces(style.pattern(false, &point)?)?)
        } else {
            None
        };
        let target = match style.setting("zone") {
            Some(name) => Some(Target::new(name, linked)?),
            None => None,
        };
        let needs_date = pattern.fields().any(|field| field.unit.is_of_date());
        let precision = [Unit::Minute, Unit::Second].map(shows);
        Some(Self {
            pieces: pieces(pattern)?,
            zoneless,
            target,
            calendar: style.table.calendar,
            digits: digits.into_iter().map(|(_, digit)| digit).collect(),
            needs_date,
            precision,
        })
    }

    pub fn write(&self, value: Value<'_>, out: &mut dyn Write) -> Result<(), Fault> {
        let read = &mut |text: &str| Some(self.write_text(text, out));
        let written = match value {
            Value::Str(text) => read(text),
            // The alternate form of a moment has its zone.
            _ => Value::Text(&format_args!("{value:#}")).with_text(read),
        };
        written.ok_or(Fault::Mistyped)?
    }

    fn write_text(&self, text: &str, out: &mut dyn Write) -> Result<(), Fault> {
        let (time, zone) = self.read(text).ok_or(Fault::Mistyped)?;
        let tagged =
            self.pieces.iter().find_map(|piece| if let Piece::Date(dates) = piece { Some(dates) } else { None });
        let day = match self.calendar {
            _ if let Some(dates) = tagged => dates.day(time.date),
            Calendar::Gregorian => Day::new(&time.date.to_calendar(Gregorian)),
            Calendar::Buddhist => Day::new(&time.date.to_calendar(Buddhist)),
            Calendar::Persian => Day::new(&time.date.to_calendar(Persian)),
        };
        for piece in self.zoneless.as_ref().filter(|_| zone.is_none()).unwrap_or(&self.pieces) {
            match piece {
                Piece::Text(text) => out.write_str(text)?,
                Piece::Number(field) => self.write_number(*field, &day, time, out)?,
                Piece::Name(unit, names) => {
                    out.write_str(names.get(self.name_index(*unit, &day, time)).ok_or(Fault::Mistyped)?)?;
                }
                Piece::Date(dates) => dates.write(time.date, out)?,
                Piece::Zone(namer) => namer(zone.ok_or(Fault::Mistyped)?, time, out)?,
            }
        }
        Ok(())
    }

    /// The time that is to show, and its zone if that matters.
    fn read<'a>(&'a self, text: &'a str) -> Option<(DateTime<Iso>, Option<Zone<'a>>)> {
        let moment = Moment::parse(text)?;
        let zone = if self.target.is_some() || self.zoneless.is_some() { Zone::parse(text).ok()? } else { None };
        match &self.target {
            // Without a date, nothing says whether it is summer there.
            Some(target) if !target.varies || moment.has_date() || zone.is_some() => {
                let (time, zone) = target.place(moment.to_icu(self.needs_date || target.varies)?, zone)?;
                Some((time, Some(zone)))
            }
            _ => Some((moment.to_icu(self.needs_date)?, zone)),
        }
    }

    fn name_index(&self, unit: Unit, day: &Day, DateTime { date, time }: DateTime<Iso>) -> usize {
        let [minute, second] = self.precision;
        let is_past_the_hour = minute && time.minute.number() > 0 || second && time.second.number() > 0;
        match unit {
            Unit::Era => usize::from(date.year().extended_year() > 0),
            Unit::Quarter => usize::from(day.month.min(12) - 1) / 3,
            Unit::Month => usize::from(day.month - 1),
            Unit::Weekday => date.weekday() as usize - 1,
            _ if time.hour.number() == 12 && !is_past_the_hour => NOON,
            _ => time.hour.number().into(),
        }
    }

    fn write_number(&self, field: Field, day: &Day, at: DateTime<Iso>, out: &mut dyn Write) -> Result<(), Fault> {
        let (hour, mut width, mut zeros) = (u32::from(at.time.hour.number()), field.width, 0);
        let number = match (field.unit, field.symbol) {
            (Unit::Year, _) if width == 2 => day.year.unsigned_abs() % 100,
            (Unit::Year, _) => {
                out.write_str(if day.year < 0 { "-" } else { "" })?;
                day.year.unsigned_abs()
            }
            (Unit::Quarter, _) => u32::from(day.month.min(12)).div_ceil(3),
            (Unit::Month, _) => day.month.into(),
            (Unit::DayOfYear, _) => day.of_year.into(),
            (Unit::WeekdayInMonth, _) => u32::from(day.of_month).div_ceil(7),
            (Unit::Day, _) => day.of_month.into(),
            (_, 'h') => (hour + 11) % 12 + 1,
            (_, 'K') => hour % 12,
            (_, 'k') => (hour + 23) % 24 + 1,
            (Unit::Hour, _) => hour,
            (Unit::Minute, _) => at.time.minute.number().into(),
            (Unit::Second, _) => at.time.second.number().into(),
            _ => {
                (width, zeros) = (width.min(9), width.saturating_sub(9));
                at.time.subsecond.number() / 10_u32.pow(9 - width as u32)
            }
        };
        let length = number.checked_ilog10().map_or(1, |power| power + 1);
        let digits = std::iter::repeat_n(0, width.saturating_sub(length as usize))
            .chain((0..length).rev().map(|power| number / 10_u32.pow(power) % 10))
            .chain(std::iter::repeat_n(0, zeros));
        for digit in digits {
            out.write_char(*self.digits.get(digit as usize).ok_or(Fault::Mistyped)?)?;
        }
        Ok(())
    }
}

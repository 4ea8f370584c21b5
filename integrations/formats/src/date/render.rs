//! Writes a date by a plan.

use std::fmt::{self, Write};

use dictum_runtime::__private::{Fault, Request, write_small};
use icu_calendar::cal::{Buddhist, Persian};
use icu_calendar::{AsCalendar, Date, Iso};
use icu_time::DateTime;

use super::PlainSpaces;
use super::calendar::Dates;
use super::names::NOON;
use super::pattern::{Field, Unit};
use super::plan::{Piece, Plan};
use super::table::Calendar;
use super::zone::{Namer, Target};
use crate::bake::Built;
use crate::moment::{Moment, Zone};

pub struct Formatter {
    pub plan: Plan,
    /// One for each of the plan's zones.
    pub namers: Vec<Namer>,
    pub dates: Vec<Box<dyn Dates>>,
    pub target: Option<Target>,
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

    /// The ISO calendar differs only in having a year 0, and ICU4X takes long to convert even from that.
    fn gregorian(date: &Date<Iso>) -> Self {
        let day = Self::new(date);
        Self { year: if day.year > 0 { day.year } else { 1 - day.year }, ..day }
    }
}

impl From<Plan> for Formatter {
    fn from(plan: Plan) -> Self {
        Self { plan, namers: Vec::new(), dates: Vec::new(), target: None }
    }
}

impl Built for Formatter {
    fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
        let has_use_for_zone = self.target.is_some() || self.plan.zoneless.is_some();
        if let Some(moment) = Moment::given(request.value) {
            return self.write_moment(moment, if has_use_for_zone { moment.zone() } else { None }, out);
        }
        let read = &mut |text: &str| {
            let zone = if has_use_for_zone { Zone::parse(text).ok()? } else { None };
            Some(self.write_moment(&Moment::parse(text)?, zone, out))
        };
        request.value.with_text(read).ok_or(Fault::Mistyped)?
    }
}

impl Formatter {
    pub fn write_moment(&self, moment: &Moment, zone: Option<Zone<'_>>, out: &mut dyn Write) -> Result<(), Fault> {
        let (time, zone) = self.place(moment, zone).ok_or(Fault::Mistyped)?;
        let day = match self.plan.calendar {
            _ if let Some(tagged) = self.dates.first() => tagged.day(time.date),
            Calendar::Gregorian => Day::gregorian(&time.date),
            Calendar::Buddhist => Day::new(&time.date.to_calendar(Buddhist)),
            Calendar::Persian => Day::new(&time.date.to_calendar(Persian)),
        };
        for piece in self.plan.zoneless.as_ref().filter(|_| zone.is_none()).unwrap_or(&self.plan.pieces) {
            match piece {
                Piece::Text(text) => out.write_str(text)?,
                Piece::Number(field) => self.write_number(*field, &day, &time, out)?,
                Piece::Name(field, names) => {
                    out.write_str(names.get(self.name_index(field.unit, &day, &time)).ok_or(Fault::Mistyped)?)?;
                }
                Piece::Date(index) => {
                    self.dates.get(*index).ok_or(Fault::Mistyped)?.write(time.date, &mut PlainSpaces(out))?;
                }
                Piece::Zone(index) => {
                    let (namer, zone) = self.namers.get(*index).zip(zone).ok_or(Fault::Mistyped)?;
                    namer(zone, time, &mut PlainSpaces(out))?;
                }
            }
        }
        Ok(())
    }

    /// The time that is to show, and its zone.
    fn place<'a>(&'a self, moment: &Moment, zone: Option<Zone<'a>>) -> Option<(DateTime<Iso>, Option<Zone<'a>>)> {
        match &self.target {
            // Without a date, nothing says whether it is summer there.
            Some(target) if !target.varies || moment.has_date() || zone.is_some() => {
                let (time, zone) = target.place(moment.to_icu(self.plan.needs_date || target.varies)?, zone)?;
                Some((time, Some(zone)))
            }
            _ => Some((moment.to_icu(self.plan.needs_date)?, zone)),
        }
    }

    /// Inlined, this and the next would have every field worked out ahead of the loop over the pieces.
    #[inline(never)]
    fn name_index(&self, unit: Unit, day: &Day, DateTime { date, time }: &DateTime<Iso>) -> usize {
        let [minute, second] = self.plan.precision;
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

    #[inline(never)]
    fn write_number(&self, field: Field, day: &Day, at: &DateTime<Iso>, out: &mut dyn Write) -> fmt::Result {
        let (hour, mut width, mut zeros) = (u32::from(at.time.hour.number()), field.width, 0);
        let number = match (field.unit, field.symbol) {
            (Unit::Year, _) if width == 2 => day.year.unsigned_abs() % 100,
            (Unit::Year, _) => {
                if day.year < 0 {
                    out.write_str(&self.plan.minus)?;
                }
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
        if width > 1 {
            let length = number.checked_ilog10().map_or(1, |power| power as usize + 1);
            (length..width).try_for_each(|_| self.write_digits(0, out))?;
        }
        self.write_digits(number, out)?;
        (0..zeros).try_for_each(|_| self.write_digits(0, out))
    }

    fn write_digits(&self, number: u32, out: &mut dyn Write) -> fmt::Result {
        let Some(digits) = &self.plan.digits else { return write_small(number.into(), out) };
        if number >= 10 {
            self.write_digits(number / 10, out)?;
        }
        out.write_char(*digits.get(number as usize % 10).ok_or(fmt::Error)?)
    }
}

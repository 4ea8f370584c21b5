//! Bakes ICU4X's formatter of fields, by asking it for its patterns.
//!
//! It has up to three for a style: the usual one, one that spells out the century, and one that adds the era.

use std::fmt::Write;

use dictum_runtime::__private::{Fault, Request};
use icu_calendar::AnyCalendarKind;
use icu_locale_core::Locale;
use writeable::Writeable;

use super::names::names;
use super::pattern::Pattern;
use super::plan::{Numbers, Piece, Plan};
use super::render::Formatter;
use super::table::Calendar;
use super::{PlainSpaces, fields};
use crate::bake::{Bake, Built, Reader};
use crate::moment::Moment;

/// The last year that each pattern is for, and a moment in one of its years.
const SPANS: [(i32, &str); 4] = [
    (999, "-0700-02-09T00:00:09"),
    (1949, "1905-11-23T12:00:00"),
    (2049, "2026-03-07T15:04:05"),
    (i32::MAX, "2100-08-01T09:30:00"),
];

/// Each formatter, with the last year that it is for.
struct ByYear(Vec<(i32, Formatter)>);

impl Built for ByYear {
    fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
        let moment = Moment::of_value(request.value).ok_or(Fault::Mistyped)?;
        let (_, formatter) = self.0.iter().find(|(last, _)| moment.year() <= *last).ok_or(Fault::Mistyped)?;
        formatter.write_moment(&moment, None, out)
    }
}

/// `None` where ICU4X writes what a plan cannot, such as a Hebrew date.
pub fn bake(locale: &Locale, request: &Request<'_>) -> Option<Vec<u8>> {
    let fields::Formatter::Fields(icu, needs_date) = fields::build(locale, request)? else { return None };
    let calendar = match icu.calendar().kind() {
        AnyCalendarKind::Gregorian => Calendar::Gregorian,
        AnyCalendarKind::Buddhist => Calendar::Buddhist,
        AnyCalendarKind::Persian => Calendar::Persian,
        _ => return None,
    };
    let numbers = Numbers::new(locale.into())?;
    let mut spans = Vec::<(i32, String, Formatter)>::new();
    for (last, sample) in SPANS {
        let sample = Moment::parse(sample)?;
        let formatted = icu.format(&sample.to_icu(needs_date)?);
        let written = formatted.pattern().to_string();
        match spans.last_mut() {
            Some((end, known, _)) if *known == written => *end = last,
            _ => {
                let pattern = Pattern::parse(&written);
                let empty = Plan::empty(&pattern, calendar, &numbers);
                let piece = |item| Piece::new(item, &|field| names(field, calendar, locale.into()));
                let pieces = pattern.0.into_iter().map(piece).collect::<Option<_>>()?;
                spans.push((last, written, Plan { pieces, needs_date, minus: numbers.minus.clone(), ..empty }.into()));
            }
        }
        let (mut ours, mut theirs) = (String::new(), String::new());
        spans.last()?.2.write_moment(&sample, None, &mut ours).ok()?;
        formatted.write_to(&mut PlainSpaces(&mut theirs)).ok()?;
        if ours != theirs {
            return None;
        }
    }
    Some(spans.into_iter().map(|(last, _, formatter)| (last, formatter.plan)).collect::<Vec<_>>().baked())
}

/// Reads what `bake` wrote.
pub fn read(mut input: Reader<'static>, _: &Request<'_>) -> Option<Box<dyn Built>> {
    let plans: Vec<(i32, Plan)> = input.read()?;
    Some(Box::new(ByYear(plans.into_iter().map(|(last, plan)| (last, plan.into())).collect())))
}

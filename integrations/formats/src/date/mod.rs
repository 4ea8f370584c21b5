//! Dates and times.
//!
//! `fields` is ICU4X's own formatter, which takes a set of fields and a length. It cannot give each field a width of its
//! own, so skeletons, styles and patterns are resolved here, from CLDR's patterns and with ICU4X's names.

mod calendar;
mod fields;
mod names;
mod pattern;
mod render;
mod skeleton;
mod style;
mod table;
mod zone;

use std::fmt::{self, Write};

use dictum_runtime::__private::{Fault, Request};

use crate::cache::Cache;
pub use fields::write;
use render::Formatter;
use zone::Linked;

/// Writes CLDR's narrow no-break spaces as plain ones, as JavaScript's engines do in dates.
struct PlainSpaces<'a>(&'a mut dyn Write);

impl Write for PlainSpaces<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut runs = text.split('\u{202f}');
        self.0.write_str(runs.next().unwrap_or_default())?;
        runs.try_for_each(|run| write!(self.0, " {run}"))
    }
}

static CACHE: Cache<Formatter> = Cache::new();

/// The formatters differ only in the data that they link. The compiler chooses the least that a style needs.
macro_rules! formatters {
    ($($(#[$doc:meta])* $name:ident: $names:expr, $rules:expr, $calendar:expr;)*) => {$(
        $(#[$doc])*
        pub fn $name(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
            const LINKED: Linked = Linked { names: $names, rules: $rules, calendar: $calendar };
            let formatter = CACHE.get(request, |locale, request| Formatter::new(locale, request.style, LINKED))?;
            formatter.write(request.value, &mut PlainSpaces(out))
        }
    )*};
}

formatters! {
    /// A date or time by a skeleton, a style or a pattern.
    date_pattern: None, None, None;
    /// One that shows its zone's abbreviation or offset.
    date_zone: Some(zone::short_names), None, None;
    /// One that shows its zone's name.
    date_zone_name: Some(zone::all_names), None, None;
    /// One that is moved to a named zone.
    date_pattern_moved: None, Some(zone::rules), None;
    /// One that is moved to a named zone, and shows its abbreviation or offset.
    date_zone_moved: Some(zone::short_names), Some(zone::rules), None;
    /// One that is moved to a named zone, and shows its name.
    date_zone_name_moved: Some(zone::all_names), Some(zone::rules), None;
    /// Any of those, in the calendar that the locale's tag names.
    date_calendar: Some(zone::all_names), Some(zone::rules), Some(calendar::build);
}

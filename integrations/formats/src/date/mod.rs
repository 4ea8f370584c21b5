//! Dates and times.
//!
//! `fields` is ICU4X's own formatter, which takes a set of fields and a length. It cannot give each field a width of its
//! own, so skeletons, styles and patterns are resolved here, from CLDR's patterns and with ICU4X's names.

mod by_year;
mod calendar;
mod fields;
mod names;
mod pattern;
mod plan;
mod render;
mod skeleton;
mod style;
mod table;
mod zone;
mod zone_data;

use std::fmt::{self, Write};

use dictum_runtime::__private::{Fault, Request};
use icu_datetime::DateTimeFormatterPreferences;
use icu_locale_core::Locale;

use crate::bake::{Bake, Built, Reader};
use crate::cache::Cache;
pub use fields::write;
use plan::{Plan, Zones};
use render::Formatter;
use style::Style;
use zone::{Namer, Naming, Rules, Target};
use zone_data::{Compiled, Recorder, Recording, ZoneData};

/// Writes CLDR's narrow no-break spaces as plain ones, as JavaScript's engines do in dates.
struct PlainSpaces<'a>(&'a mut dyn Write);

impl Write for PlainSpaces<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut runs = text.split('\u{202f}');
        self.0.write_str(runs.next().unwrap_or_default())?;
        runs.try_for_each(|run| write!(self.0, " {run}"))
    }
}

/// The parts that only some formatters have, with the names of zones from `S`.
struct Linked<S> {
    names: Option<Naming<S>>,
    rules: Option<ReadRules>,
}

impl<S> Linked<S> {
    fn zones(&self) -> Zones {
        if self.names.is_some() { Zones::Shown } else { Zones::Hidden }
    }

    fn namers(&self, plan: &Plan, preferences: DateTimeFormatterPreferences, data: &ZoneData<S>) -> Option<Vec<Namer>> {
        plan.zones.iter().map(|field| self.names?(*field, preferences, data)).collect()
    }
}

type ReadRules = fn(&[u8]) -> Option<Rules>;

type FindFile = fn(&str) -> Option<&'static [u8]>;

fn build(
    style: &Style<'_>,
    linked: &Linked<Compiled>,
    find_file: Option<FindFile>,
    calendar: Option<calendar::Builder>,
) -> Option<Formatter> {
    let (plan, dates) = Plan::new(style, linked.zones(), calendar)?;
    let target = match style.setting("zone") {
        Some(name) => Some(Target::new(name, || linked.rules?(find_file?(name)?))?),
        None => None,
    };
    Some(Formatter { namers: linked.namers(&plan, style.preferences, &ZoneData(Compiled))?, plan, dates, target })
}

/// The plan, the name and file of the zone that values are moved to, and then the names of zones.
fn bake_plan(style: &Style<'_>, linked: &Linked<Recorder>) -> Option<Vec<u8>> {
    let ((plan, _), names) = (Plan::new(style, linked.zones(), None)?, ZoneData(Recorder::default()));
    linked.namers(&plan, style.preferences, &names)?;
    let target = style.setting("zone").map(|name| (name, linked.rules.and_then(|_| zone::file(name))));
    Some([plan.baked(), target.baked(), names.0.finish()].concat())
}

fn read_plan(mut input: Reader<'static>, linked: &Linked<Recording>) -> Option<Box<dyn Built>> {
    let plan = input.read()?;
    let target = match input.read::<Option<(&str, Option<&[u8]>)>>()? {
        Some((name, file)) => Some(Target::new(name, || linked.rules?(file?))?),
        None => None,
    };
    let namers = linked.namers(&plan, Default::default(), &ZoneData(Recording(input)))?;
    Some(Box::new(Formatter { namers, target, ..Formatter::from(plan) }))
}

static CACHE: Cache<Formatter> = Cache::new();

/// The formatters differ only in the data that they link. The compiler chooses the least that a style needs.
macro_rules! formatters {
    ($($(#[$doc:meta])* $name:ident: $names:expr, $rules:expr, $file:expr;)*) => {
        $(
            $(#[$doc])*
            pub fn $name(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
                let build = |locale: &Locale, request: &Request<'_>| {
                    build(&Style::new(locale, request.style)?, &Linked { names: $names, rules: $rules }, $file, None)
                };
                CACHE.get(request, build)?.write(request, out)
            }
        )*

        pub fn bake(name: &str, locale: &Locale, request: &Request<'_>) -> Option<Vec<u8>> {
            let linked = match name {
                "date" => return by_year::bake(locale, request),
                $(stringify!($name) => Linked { names: $names, rules: $rules },)*
                _ => return None,
            };
            bake_plan(&Style::new(locale, request.style)?, &linked)
        }

        pub mod readers {
            use super::*;
            pub use by_year::read as date;

            $($(#[$doc])* pub fn $name(input: Reader<'static>, _: &Request<'_>) -> Option<Box<dyn Built>> {
                read_plan(input, &Linked { names: $names, rules: $rules })
            })*
        }
    };
}

formatters! {
    /// A date or time by a skeleton, a style or a pattern.
    date_pattern: None, None, None;
    /// One that shows its zone's abbreviation or offset.
    date_zone: Some(zone::short_names), None, None;
    /// One that shows its zone's name.
    date_zone_name: Some(zone::all_names), None, None;
    /// One that is moved to a named zone.
    date_pattern_moved: None, Some(zone::rules), Some(zone::file);
    /// One that is moved to a named zone, and shows its abbreviation or offset.
    date_zone_moved: Some(zone::short_names), Some(zone::rules), Some(zone::file);
    /// One that is moved to a named zone, and shows its name.
    date_zone_name_moved: Some(zone::all_names), Some(zone::rules), Some(zone::file);
}

/// Any of the others, in the calendar that the locale's tag names. ICU4X writes such a date, so it cannot be baked.
pub fn date_calendar(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    let build = |locale: &Locale, request: &Request<'_>| {
        let linked = Linked { names: Some(zone::all_names), rules: Some(zone::rules) };
        build(&Style::new(locale, request.style)?, &linked, Some(zone::file), Some(calendar::build))
    };
    CACHE.get(request, build)?.write(request, out)
}

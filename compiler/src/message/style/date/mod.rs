//! How to show a date or time, as the settings of a formatter in `dictum-formats`.

mod intl;
mod pattern;
mod skeleton;
mod zone;

use super::{formatted, one_of};
use crate::base::Problem;
use crate::message::{Formatter, Operand, Part};
use zone::ZoneData;

const LENGTHS: [&str; 4] = ["short", "medium", "long", "full"];

/// What `intl-messageformat` means by each length of a date, and of a time.
const DATE_SKELETONS: [&str; 4] = ["yyMd", "yMMMd", "yMMMMd", "yMMMMEEEEd"];
const TIME_SKELETONS: [&str; 4] = ["jm", "jms", "jmsz", "jmsz"];

#[derive(Clone, Default)]
pub struct DateStyle {
    shape: Shape,
    /// The symbol that `j` stands for, or `12` for the locale's own clock of 12 hours.
    hour: Option<&'static str>,
    /// The zone that a value is moved to.
    zone: Option<String>,
    /// A calendar's name, or `tagged` for the Gregorian unless the locale's tag names another.
    pub calendar: Option<&'static str>,
    digits: Option<&'static str>,
    /// The locale to use, whoever reads.
    pub locale: Option<String>,
    /// Whether the symbols of zones show nothing.
    pub hides_zone: bool,
    pub advice: Vec<Problem>,
}

#[derive(Clone)]
enum Shape {
    /// The locale's own styles, by their lengths.
    Styles {
        date: Option<&'static str>,
        time: Option<&'static str>,
    },
    /// A pattern, which fixes the order and punctuation whatever the locale, and then the patterns of skeletons.
    Patterns {
        fixed: Option<String>,
        skeletons: Vec<String>,
    },
    Fields(DateFields),
}

impl Default for Shape {
    fn default() -> Self {
        Self::skeleton("yMd")
    }
}

impl Shape {
    fn skeleton(skeleton: &str) -> Self {
        Self::Patterns { fixed: None, skeletons: vec![skeleton.to_owned()] }
    }
}

/// A semantic skeleton of UTS 35, which leaves each field's width to the locale.
#[derive(Clone, Copy, Default)]
pub struct DateFields {
    /// Some of `YMDE`, and a length.
    pub date: Option<(&'static str, &'static str)>,
    /// The least unit.
    pub time: Option<&'static str>,
    /// The symbol of the zone.
    pub zone: Option<&'static str>,
}

impl DateFields {
    fn skeleton(self) -> String {
        let date = self.date.map_or(String::new(), |(fields, length)| {
            fields.replace('Y', "y").replace('D', "d").replace('E', if length == "long" { "EEEE" } else { "EEE" })
        });
        let time = match self.time {
            Some("hour") => "j",
            Some("minute") => "jm",
            Some(_) => "jms",
            None => "",
        };
        date + time + self.zone.unwrap_or_default()
    }
}

impl DateStyle {
    /// `fixed` is a pattern of UTS 35. Neither it nor the skeletons are checked.
    pub fn patterns(fixed: Option<String>, skeletons: Vec<String>) -> Self {
        Self { shape: Shape::Patterns { fixed, skeletons }, ..Self::default() }
    }

    /// Shows other fields, on the same clock and calendar and in the same zone.
    pub fn with_fields(self, fields: DateFields) -> Self {
        Self { shape: Shape::Fields(fields), ..self }
    }

    pub fn hour12(&mut self, value: &str) -> Result<(), Problem> {
        self.hour = Some(if one_of("hour12", value, &["true", "false"])? == "true" { "12" } else { "H" });
        Ok(())
    }

    /// Advice on whatever `written` is that sets `Intl`'s `hour12`.
    fn old_clock(written: &str, fix: &str) -> Problem {
        let problem = format!("with {written}, Node 20 can show noon as 0 or midnight as 24, and here neither does");
        Problem::difference("hour12", problem, fix)
    }

    /// Whether it shows a zone, or moves a value to one.
    pub fn has_zone(&self) -> bool {
        self.zone.is_some() || self.zone_data() != ZoneData::None
    }

    fn zone_data(&self) -> ZoneData {
        match &self.shape {
            _ if self.hides_zone => ZoneData::None,
            Shape::Styles { time: Some("full"), .. } => ZoneData::Names,
            Shape::Styles { time: Some("long"), .. } => ZoneData::Abbreviations,
            Shape::Styles { .. } => ZoneData::None,
            Shape::Patterns { fixed, skeletons } => {
                fixed.iter().chain(skeletons).map(|it| ZoneData::of(it)).max().unwrap_or(ZoneData::None)
            }
            Shape::Fields(fields) => ZoneData::of(fields.zone.unwrap_or_default()),
        }
    }

    /// The formatter's name, and the settings that say what it shows.
    fn shown(&self) -> (&'static str, Vec<(&'static str, Option<String>)>) {
        let setting = |name, value: Option<&str>| (name, value.map(str::to_owned));
        let (hour, formatter) = (setting("hour", self.hour), self.zone_data().formatter(self.zone.as_deref()));
        match &self.shape {
            Shape::Styles { date, time } => (formatter, vec![hour, setting("date", *date), setting("time", *time)]),
            Shape::Patterns { fixed, skeletons } => {
                let skeletons = (!skeletons.is_empty()).then(|| skeletons.join("+"));
                (formatter, vec![hour, ("skeleton", skeletons), ("pattern", fixed.clone())])
            }
            // ICU4X's formatter of fields would link every name of every zone.
            Shape::Fields(fields) if self.has_zone() => {
                let widths = setting("widths", fields.date.map(|(_, length)| length));
                (formatter, vec![hour, widths, ("skeleton", Some(fields.skeleton()))])
            }
            Shape::Fields(fields) => {
                let (set, length) = fields.date.unzip();
                let hour = self.hour.map(|hour| if hour == "12" { "h12" } else { "h23" });
                let settings = [("fields", set), ("length", length), ("time", fields.time), ("hour", hour)];
                ("date", settings.map(|(name, value)| setting(name, value)).into())
            }
        }
    }

    pub fn into_part(self, operand: Operand) -> Part {
        let (formatter, shown) = self.shown();
        let overrides = [
            ("locale", self.locale),
            ("calendar", self.calendar.map(str::to_owned)),
            ("digits", self.digits.map(str::to_owned)),
            ("zone", self.zone),
        ];
        // A pattern may have spaces, so it comes last.
        let settings: Vec<_> =
            overrides.into_iter().chain(shown).filter_map(|(name, value)| Some(format!("{name}={}", value?))).collect();
        let at = operand.at();
        let mut part = formatted(operand, Formatter::Builtin(formatter), settings.join(" "));
        if let Part::Formatted(formatted) = &mut part {
            formatted.advice = self.advice.into_iter().map(|problem| problem.at(at.clone())).collect();
        }
        part
    }
}

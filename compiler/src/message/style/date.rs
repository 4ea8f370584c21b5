//! How to show a date or time, reduced to the fields and length that ICU4X takes.

use super::{formatted, one_of, unknown};
use crate::base::{Code, Problem};
use crate::message::{Formatter, Operand, Part};

const LENGTHS: [&str; 4] = ["short", "medium", "long", "full"];

/// The combinations of year, month, day and weekday that CLDR has patterns for.
const FIELD_SETS: [&str; 10] = ["D", "MD", "YMD", "DE", "MDE", "YMDE", "E", "M", "YM", "Y"];

#[derive(Clone, Default)]
pub struct DateStyle {
    pub fields: Option<&'static str>,
    pub length: Option<&'static str>,
    pub time: Option<&'static str>,
    pub hour_cycle: Option<&'static str>,
    full_year: bool,
    /// For a skeleton that spells the month out: the symbols of its month and its day, such as `MMM` and `d`.
    spelled: Option<(&'static str, &'static str)>,
    /// A pattern that fixes the order and punctuation, whatever the locale.
    pattern: Option<String>,
}

impl DateStyle {
    /// What follows `date,` or `time,` in an ICU message, where `kind` is that word.
    pub fn icu(kind: &str, written: &str) -> Result<Self, Problem> {
        let is_time = kind == "time";
        let mut style = Self::default();
        match written.strip_prefix("::") {
            Some(skeleton) => style.skeleton(skeleton.trim())?,
            None if written.is_empty() && is_time => style.time_style("medium")?,
            None if written.is_empty() => style.skeleton("yMd")?,
            None if written.contains(['-', '/', '.', ':', ' ']) => style.pattern(written)?,
            None if is_time => style.time_style(written)?,
            // `intl-messageformat` defines its lengths as skeletons.
            None => match LENGTHS.iter().position(|length| *length == written) {
                Some(index) => style.skeleton(["yyMd", "yMMMd", "yMMMMd", "yMMMMEEEEd"][index])?,
                None => return Err(unknown("date style", written, &LENGTHS)),
            },
        }
        Ok(style)
    }

    pub fn date_style(&mut self, length: &str) -> Result<(), Problem> {
        (self.fields, self.length) = match LENGTHS
            .iter()
            .find(|known| **known == length)
            .ok_or_else(|| unknown("date style", length, &LENGTHS))?
        {
            &"full" => (Some("YMDE"), Some("long")),
            length => (Some("YMD"), Some(*length)),
        };
        Ok(())
    }

    /// The long styles add a zone elsewhere. Arguments here are wall-clock times, which have none.
    pub fn time_style(&mut self, length: &str) -> Result<(), Problem> {
        if !LENGTHS.contains(&length) {
            return Err(unknown("time style", length, &LENGTHS));
        }
        self.time = Some(if length == "short" { "minute" } else { "second" });
        Ok(())
    }

    pub fn skeleton(&mut self, skeleton: &str) -> Result<(), Problem> {
        let unsupported = || {
            let fix = "use a skeleton of `y`, `M`, `d`, `E`, `j`, `H`, `h`, `m` and `s`, such as `yMMMd` or `jm`";
            Problem::new(Code::InvalidStyle, format!("unknown date skeleton `{skeleton}`"), fix)
        };
        if skeleton.is_empty() || !skeleton.chars().all(|symbol| "yMLdEcejJHhkKmsa".contains(symbol)) {
            return Err(unsupported());
        }
        let count = |symbols: &str| skeleton.chars().filter(|symbol| symbols.contains(*symbol)).count();
        let (year, month, weekday) = (count("y"), count("ML"), count("Ece"));
        let fields: String = [(year, 'Y'), (month, 'M'), (count("d"), 'D'), (weekday, 'E')]
            .iter()
            .filter(|(count, _)| *count > 0)
            .map(|(_, field)| field)
            .collect();
        if !fields.is_empty() {
            self.fields = Some(FIELD_SETS.into_iter().find(|set| *set == fields).ok_or_else(unsupported)?);
            self.length = Some(match if month > 0 { month } else { weekday.max(3) } {
                ..=2 => "short",
                3 => "medium",
                _ => "long",
            });
            self.full_year = year > 0 && year != 2;
            self.spelled = (month >= 3)
                .then(|| (if month == 3 { "MMM" } else { "MMMM" }, if count("d") == 2 { "dd" } else { "d" }));
        }
        let precisions = [("s", "second"), ("m", "minute"), ("jJHhkK", "hour")];
        self.time = precisions
            .into_iter()
            .find(|(symbols, _)| count(symbols) > 0)
            .map(|(_, precision)| precision)
            .or(self.time);
        self.hour_cycle = [("Hk", "h23"), ("hK", "h12")]
            .into_iter()
            .find(|(symbols, _)| count(symbols) > 0)
            .map(|(_, cycle)| cycle)
            .or(self.hour_cycle);
        let has_hour = count("jJHhkK") > 0 || count("ms") == 0;
        let joins_time = self.time.is_none() || !matches!(self.fields, Some("M" | "YM" | "Y"));
        if has_hour && joins_time && (self.fields.is_some() || self.time.is_some()) {
            Ok(())
        } else {
            Err(unsupported())
        }
    }

    pub fn pattern(&mut self, pattern: &str) -> Result<(), Problem> {
        let unquoted = pattern.split('\'').step_by(2).flat_map(str::chars);
        if let Some(symbol) =
            unquoted.filter(char::is_ascii_alphabetic).find(|symbol| !"yMLdEHhKmsSa".contains(*symbol))
        {
            let fix = "use `y`, `M`, `d`, `E`, `H`, `h`, `m`, `s` and `a`, and put other letters in apostrophes";
            return Problem::new(
                Code::InvalidStyle,
                format!("unknown symbol `{symbol}` in the date pattern `{pattern}`"),
                fix,
            )
            .into();
        }
        self.pattern = Some(pattern.to_owned());
        Ok(())
    }

    /// From the options of `Intl.DateTimeFormat`.
    pub fn intl(options: &[(&str, &str)]) -> Result<Self, Problem> {
        const NAMES: [&str; 11] = [
            "dateStyle",
            "timeStyle",
            "weekday",
            "year",
            "month",
            "day",
            "hour",
            "minute",
            "second",
            "hour12",
            "hourCycle",
        ];
        let (mut style, mut skeleton) = (Self::default(), String::new());
        for (name, value) in options {
            let mut field = |symbol: &str| {
                let widths = ["numeric", "2-digit", "short", "long", "narrow"];
                let width = one_of(name, value, &widths)?;
                skeleton += &symbol
                    .repeat(widths.iter().position(|known| *known == width).map_or(1, |index| [1, 2, 3, 4, 3][index]));
                Ok(())
            };
            match *name {
                "dateStyle" => style.date_style(value),
                "timeStyle" => style.time_style(value),
                "weekday" => field("E"),
                "year" => field("y"),
                "month" => field("M"),
                "day" => field("d"),
                "hour" => field("j"),
                "minute" => field("m"),
                "second" => field("s"),
                "hour12" => style.hour12(value),
                "hourCycle" => {
                    style.hour12(if matches!(one_of(name, value, &["h11", "h12", "h23", "h24"])?, "h11" | "h12") {
                        "true"
                    } else {
                        "false"
                    })
                }
                _ => Err(unknown("date option", name, &NAMES)),
            }?;
        }
        if !skeleton.is_empty() || (style.fields.is_none() && style.time.is_none()) {
            style.skeleton(if skeleton.is_empty() { "yMd" } else { &skeleton })?;
        }
        Ok(style)
    }

    pub fn hour12(&mut self, value: &str) -> Result<(), Problem> {
        self.hour_cycle = Some(if one_of("hour12", value, &["true", "false"])? == "true" { "h12" } else { "h23" });
        Ok(())
    }

    pub fn into_part(self, operand: Operand) -> Part {
        let settings = [
            ("fields", self.fields),
            ("length", self.length),
            ("time", self.time),
            ("hour", self.hour_cycle),
            ("year", self.full_year.then_some("full")),
            ("month", self.spelled.map(|(month, _)| month)),
            ("day", self.spelled.map(|(_, day)| day)),
            ("pattern", self.pattern.as_deref()),
        ];
        let settings: Vec<_> =
            settings.into_iter().filter_map(|(name, value)| Some(format!("{name}={}", value?))).collect();
        formatted(operand, Formatter::Builtin("date"), settings.join(" "))
    }
}

//! The options of `Intl.DateTimeFormat`.

use super::pattern::runs;
use super::skeleton::skeleton_of;
use super::{DATE_SKELETONS, DateStyle, LENGTHS, Shape, TIME_SKELETONS};
use crate::base::{Code, Problem, list};
use crate::message::style::{one_of, unknown};

const WIDTHS: [&str; 5] = ["numeric", "2-digit", "short", "long", "narrow"];
const NUMBERS: &[&str] = WIDTHS.split_at(2).0;
const NAMES: &[&str] = WIDTHS.split_at(2).1;

/// The options that choose a field, with its symbol and the widths that it has.
const FIELDS: [(&str, char, &[&str]); 9] = [
    ("weekday", 'E', NAMES),
    ("year", 'y', NUMBERS),
    ("month", 'M', &WIDTHS),
    ("day", 'd', NUMBERS),
    ("hour", 'j', NUMBERS),
    ("minute", 'm', NUMBERS),
    ("second", 's', NUMBERS),
    ("era", 'G', NAMES),
    ("dayPeriod", 'B', NAMES),
];

const OTHERS: [&str; 11] = [
    "dateStyle",
    "timeStyle",
    "hour12",
    "hourCycle",
    "fractionalSecondDigits",
    "timeZone",
    "timeZoneName",
    "calendar",
    "numberingSystem",
    "localeMatcher",
    "formatMatcher",
];

const ZONE_NAMES: [(&str, (char, usize)); 6] = [
    ("short", ('z', 1)),
    ("long", ('z', 4)),
    ("shortOffset", ('O', 1)),
    ("longOffset", ('O', 4)),
    ("shortGeneric", ('v', 1)),
    ("longGeneric", ('v', 4)),
];

/// Those that some locale uses, which are all that ICU4X has the digits of.
const DIGITS: [&str; 22] = [
    "latn", "arab", "arabext", "beng", "deva", "mymr", "thai", "hanidec", "adlm", "cakm", "gujr", "guru", "khmr",
    "knda", "laoo", "mlym", "nkoo", "olck", "orya", "tamldec", "telu", "tibt",
];

fn look_up<T: Copy, const N: usize>(name: &str, value: &str, choices: [(&'static str, T); N]) -> Result<T, Problem> {
    let chosen = choices.iter().find(|(word, _)| *word == value).map(|(_, meaning)| *meaning);
    chosen.ok_or_else(|| unknown(&format!("value of `{name}`:"), value, &choices.map(|(word, _)| word)))
}

fn length(what: &str, value: &str) -> Result<usize, Problem> {
    LENGTHS.iter().position(|length| *length == value).ok_or_else(|| unknown(what, value, &LENGTHS))
}

impl DateStyle {
    pub fn intl(options: &[(&str, &str)]) -> Result<Self, Problem> {
        let (mut style, mut fields, mut date, mut time, mut cycle) = (Self::default(), Vec::new(), None, None, None);
        for &(name, value) in options {
            match name {
                _ if let Some(field) = FIELDS.iter().find(|field| field.0 == name) => {
                    fields.push(style.field(*field, value)?);
                }
                "dateStyle" => date = Some(length("date style", value)?),
                "timeStyle" => time = Some(length("time style", value)?),
                "hour12" => {
                    style.hour12(value)?;
                    style.advice.push(Self::old_clock("`hour12`", "write `hourCycle: h12` or `h23` in its place"));
                }
                "hourCycle" => {
                    cycle = Some(look_up(name, value, [("h11", "K"), ("h12", "h"), ("h23", "H"), ("h24", "k")])?);
                }
                "fractionalSecondDigits" => fields.push(('S', look_up(name, value, [("1", 1), ("2", 2), ("3", 3)])?)),
                "timeZone" => style.time_zone(value)?,
                "timeZoneName" => fields.push(look_up(name, value, ZONE_NAMES)?),
                "calendar" => style.calendar = Some(one_of(name, value, &["gregory"])?),
                "numberingSystem" => style.digits = Some(one_of(name, value, &DIGITS)?),
                // An engine may choose how it matches, and V8 has one way whatever these say.
                "localeMatcher" => _ = one_of(name, value, &["best fit", "lookup"])?,
                "formatMatcher" => _ = one_of(name, value, &["best fit", "basic"])?,
                _ => return Err(unknown("date option", name, &[&FIELDS.map(|field| field.0)[..], &OTHERS].concat())),
            }
        }
        if fields.iter().any(|(symbol, _)| *symbol == 'v') {
            style.advice.push(Problem::new(
                Code::DiffersFromLibrary,
                "a zone without summer time keeps its generic name, where JavaScript gives that of its standard time",
                "use `timeZoneName: long` or `short` for the same names as JavaScript",
            ));
        }
        style.hour = style.hour.or(cycle);
        style.shape = match (date, time) {
            (None, None) => skeleton_of(&fields),
            _ if fields.is_empty() => {
                Shape::Styles { date: date.map(|it| LENGTHS[it]), time: time.map(|it| LENGTHS[it]) }
            }
            _ => {
                style.advice.push(Problem::new(
                    Code::DiffersFromLibrary,
                    "`Intl.DateTimeFormat` refuses `dateStyle` and `timeStyle` beside the options of single fields",
                    "use either styles or fields",
                ));
                // Each style stands for the half that has no fields of its own.
                let lacks = |symbols: &str| !fields.iter().any(|(symbol, _)| symbols.contains(*symbol));
                let date = date.filter(|_| lacks("yMdE")).map(|index| DATE_SKELETONS[index]);
                let time = time.filter(|_| lacks("jms")).map(|index| TIME_SKELETONS[index]);
                skeleton_of(&date.into_iter().chain(time).flat_map(runs).chain(fields).collect::<Vec<_>>())
            }
        };
        Ok(style)
    }

    fn field(&mut self, (name, symbol, own): (&str, char, &[&str]), value: &str) -> Result<(char, usize), Problem> {
        let width = |value| WIDTHS.iter().position(|known| *known == value).map(|index| index + 1);
        let written = width(value).ok_or_else(|| unknown(&format!("value of `{name}`:"), value, own))?;
        if own.contains(&value) {
            return Ok((symbol, written));
        }
        self.advice.push(Problem::new(
            Code::IgnoredOption,
            format!("`{name}` cannot be `{value}`, and shows as `{}`", own[0]),
            format!("use {}", list(own)),
        ));
        Ok((symbol, width(own[0]).unwrap_or(1)))
    }
}

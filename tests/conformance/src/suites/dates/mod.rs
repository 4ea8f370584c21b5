//! Dates and times: ICU's styles and skeletons against `intl-messageformat`, and the options of `Intl.DateTimeFormat`
//! against i18next.

mod excuses;
#[cfg(test)]
mod tests;

use fastrand::Rng;
use serde_json::{Map, Value as Json};

use crate::case::{Answer, Catalogue, Difference, Query, Suite, pick};
use crate::{Result, node};

const LOCALES: &str = "en en-GB en-AU en-CA en-IN de de-AT de-CH fr fr-CA es es-MX es-US it pt pt-BR pt-PT nl sv da nb \
    fi pl cs sk hu ro bg ru uk el tr he ar ar-EG fa hi bn th vi id ja ko zh zh-TW zh-HK ca hr sr sr-Latn lt lv et sl";

/// Each with its offset in January and in July.
const ZONES: [(&str, &str, &str); 6] = [
    ("America/New_York", "-05:00", "-04:00"),
    ("America/Los_Angeles", "-08:00", "-07:00"),
    ("Europe/Paris", "+01:00", "+02:00"),
    ("Asia/Tokyo", "+09:00", "+09:00"),
    ("Asia/Kolkata", "+05:30", "+05:30"),
    ("Australia/Sydney", "+11:00", "+10:00"),
];

/// The fields of a date and of a time that people ask for together. `j` is the hour.
const DATES: [&str; 14] = ["yMd", "yMd", "yMdE", "Md", "MdE", "yM", "y", "M", "d", "E", "dE", "GyMd", "GyM", "Gy"];
const TIMES: [&str; 8] = ["jm", "jm", "jms", "j", "ms", "jmz", "jmsz", "jz"];
const LENGTHS: [&str; 4] = ["short", "medium", "long", "full"];

fn fields(random: &mut Rng) -> String {
    let (date, time) = (*pick(random, &DATES), *pick(random, &TIMES));
    match random.u8(..20) {
        0..9 => date.to_owned(),
        9..13 => time.to_owned(),
        13..19 => format!("{date}{time}"),
        // Any at all, which a locale has to piece together.
        _ => "GyMdEjmz".chars().filter(|_| random.bool()).chain(['s']).collect(),
    }
}

/// A date and a time, mostly where a clock or a calendar turns over.
fn moment(random: &mut Rng, month: u8) -> String {
    let (year, day) = (*pick(random, &[1999, 2005, 2024, 2026, 2031]), random.u8(1..=28));
    let hour = if random.bool() { *pick(random, &[0, 9, 12, 23]) } else { random.u8(..24) };
    let (minute, second) = (pick(random, &[0, 4, 59]), pick(random, &[0, 5, 30]));
    format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}.{:03}", random.u16(..1000))
}

fn in_utc(random: &mut Rng) -> String {
    let month = random.u8(1..=12);
    moment(random, month) + "Z"
}

fn in_any_zone(random: &mut Rng) -> String {
    let (name, january, july) = pick(random, &ZONES);
    match random.u8(..4) {
        0 => format!("{}{january}[{name}]", moment(random, 1)),
        1 => format!("{}{july}[{name}]", moment(random, 7)),
        _ => in_utc(random),
    }
}

/// Node 20 follows an earlier ECMA-402, in which `hour12` could make noon `0` and midnight `24`. `tests` has these hours.
fn meets_old_clock(message: &str, value: &str) -> bool {
    (message.contains("hour12") || message.contains("ha")) && (value.contains("T00") || value.contains("T12"))
}

fn catalogue(
    random: &mut Rng,
    format: &str,
    message: fn(&mut Rng) -> String,
    value: fn(&mut Rng) -> String,
) -> Catalogue {
    let messages: Map<_, _> = (0..5).map(|index| (format!("m{index}"), message(random).into())).collect();
    let all: Vec<_> = LOCALES.split(' ').collect();
    let locales = [*pick(random, &all), *pick(random, &all)];
    let mut catalogue = Catalogue { options: format!("format = {format:?}"), ..Catalogue::default() };
    catalogue.files.insert("en.json".to_owned(), Json::from(messages.clone()).to_string());
    for locale in locales {
        catalogue.files.insert(format!("{locale}.json"), Json::from(messages.clone()).to_string());
        for (key, message) in messages.iter().flat_map(|entry| [entry; 3]) {
            let values = std::iter::repeat_with(|| value(random));
            let value =
                values.filter(|value| !meets_old_clock(&message.to_string(), value)).take(1).collect::<String>();
            let arguments = Map::from_iter([("d".to_owned(), value.into())]);
            catalogue.queries.push(Query { key: key.clone(), locale: locale.to_owned(), arguments });
        }
    }
    catalogue
}

fn icu_message(random: &mut Rng) -> String {
    let kind = pick(random, &["date", "time"]);
    match random.u8(..20) {
        0 => return format!("{{d, {kind}}}"),
        1..5 => return format!("{{d, {kind}, {}}}", pick(random, &LENGTHS)),
        _ => {}
    }
    let spellings = |symbol| match symbol {
        'G' => "G GGGG GGGGG",
        'y' => "y y yy yyyy",
        'M' => "M MM MMM MMM MMMM MMMM MMMMM LLL LLLL",
        'd' => "d d dd",
        'E' => "E EEE EEEE EEEE EEEEE EEEEEE cccc eeee",
        'j' => "j j j jj h hh H HH k kk K KK J ha",
        'm' => "m mm",
        's' => "s ss",
        _ => "z zzzz",
    };
    let mut runs: Vec<_> =
        fields(random).chars().map(|symbol| *pick(random, &spellings(symbol).split(' ').collect::<Vec<_>>())).collect();
    random.shuffle(&mut runs);
    format!("{{d, {kind}, ::{}}}", runs.join(if random.u8(..30) == 0 { " " } else { "" }))
}

fn intl_message(random: &mut Rng) -> String {
    const NAMES: &str = "short long narrow";
    const NUMBERS: &str = "numeric 2-digit";
    let field = |symbol| match symbol {
        'G' => ("era", NAMES),
        'y' => ("year", NUMBERS),
        'M' => ("month", "numeric 2-digit short short long long narrow"),
        'd' => ("day", NUMBERS),
        'E' => ("weekday", NAMES),
        'j' => ("hour", NUMBERS),
        'm' => ("minute", NUMBERS),
        's' => ("second", NUMBERS),
        _ => ("timeZoneName", "short short long shortOffset longOffset shortGeneric longGeneric"),
    };
    let (date, time) = (("dateStyle", "short medium long full"), ("timeStyle", "short medium long full"));
    let mut options = match random.u8(..12) {
        0 => vec![date],
        1 => vec![time],
        2 | 3 => vec![date, time],
        _ => fields(random).chars().map(field).collect(),
    };
    let has = |wanted| options.iter().any(|(name, _)| *name == wanted);
    let sets_clock = random.u8(..8) == 0;
    let extras = [
        (1, sets_clock, ("hour12", "true false")),
        (8, true, ("hourCycle", "h11 h12 h23 h24")),
        (5, !sets_clock, ("timeZone", "UTC Europe/Paris America/New_York Asia/Kathmandu america/sao_paulo")),
        (20, true, ("numberingSystem", "latn arab deva thai")),
        (20, true, ("calendar", "gregory")),
        (4, has("minute") && has("second"), ("fractionalSecondDigits", "1 2 3")),
        (10, has("hour"), ("dayPeriod", NAMES)),
    ];
    options.extend(extras.into_iter().filter(|(odds, fits, _)| *fits && random.u8(..*odds) == 0).map(|extra| extra.2));
    random.shuffle(&mut options);
    let written =
        |(name, values): (&str, &str)| format!("{name}: {}", pick(random, &values.split(' ').collect::<Vec<_>>()));
    format!("{{{{d, datetime({})}}}}", options.into_iter().map(written).collect::<Vec<_>>().join("; "))
}

pub struct Icu;

impl Suite for Icu {
    fn name(&self) -> &'static str {
        "icu-dates"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        catalogue(random, "icu", icu_message, in_utc)
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask("icu.js", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        excuses::excuse(difference)
    }
}

pub struct Intl;

impl Suite for Intl {
    fn name(&self) -> &'static str {
        "i18next-dates"
    }

    fn generate(&self, random: &mut Rng) -> Catalogue {
        catalogue(random, "i18next", intl_message, in_any_zone)
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        node::ask("dates.js", catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        excuses::excuse(difference)
    }
}

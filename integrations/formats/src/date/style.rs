//! From the settings that the compiler wrote to a locale's pattern.
//!
//! | Setting | Value |
//! |---|---|
//! | `date`, `time` | The length of a style |
//! | `skeleton` | Skeletons with `+` between, whose patterns follow one another |
//! | `widths` | The length of the date style that gives a skeleton its widths |
//! | `hour` | The symbol that `j` stands for, or `12` for the locale's own clock of 12 hours |
//! | `zone` | The zone to move a value to: `UTC`, an offset or a name |
//! | `locale`, `digits` | What to use in place of the reader's |
//! | `calendar` | `gregory`, or `tagged` for the same unless the locale's tag names another |
//! | `pattern` | All the rest of the text |

use icu_datetime::DateTimeFormatterPreferences;
use icu_datetime::preferences::{CalendarAlgorithm, HourCycle, NumberingSystem};
use icu_locale_core::Locale;
use icu_locale_core::extensions::unicode::Value;

use super::pattern::{Field, Item, Pattern, Unit};
use super::skeleton::{Matcher, Skeleton};
use super::table::{Calendar, Table};

pub struct Style<'a> {
    settings: &'a str,
    pattern: Option<&'a str>,
    pub preferences: DateTimeFormatterPreferences,
    pub table: Table,
    /// Whether the locale's tag names a calendar that the table lacks.
    pub needs_calendar: bool,
    hour: char,
}

fn find<'a>(settings: &'a str, name: &str) -> Option<&'a str> {
    settings.split(' ').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
}

impl<'a> Style<'a> {
    pub fn new(reader: &Locale, written: &'a str) -> Option<Self> {
        let (settings, pattern) =
            written.split_once("pattern=").map_or((written, None), |(settings, pattern)| (settings, Some(pattern)));
        let locale = find(settings, "locale").and_then(dictum_runtime::__private::longest_valid::<Locale>);
        let locale = locale.as_ref().unwrap_or(reader);
        let mut preferences = DateTimeFormatterPreferences::from(locale);
        if let Some(digits) = find(settings, "digits") {
            preferences.numbering_system = NumberingSystem::try_from(&Value::try_from_str(digits).ok()?).ok();
        }
        let tagged = preferences
            .calendar_algorithm
            .filter(|_| pattern.is_none() && find(settings, "calendar") != Some("gregory"));
        let usual =
            Table::new(&locale.id, pattern.is_some() || tagged.is_none() && find(settings, "calendar").is_some());
        let (table, needs_calendar) = match (tagged, usual.calendar) {
            (None, _)
            | (Some(CalendarAlgorithm::Buddhist), Calendar::Buddhist)
            | (Some(CalendarAlgorithm::Persian), Calendar::Persian) => (usual, false),
            (Some(tagged), _) => (Table::new(&locale.id, true), tagged != CalendarAlgorithm::Gregory),
        };
        let hour = match (find(settings, "hour"), preferences.hour_cycle) {
            // Japan alone counts the hours after noon from 0.
            (Some("12"), _) if locale.id.language.as_str() == "ja" => "K",
            (Some("12"), _) | (None, Some(HourCycle::H12)) => "h",
            (Some(symbol), _) => symbol,
            (None, Some(HourCycle::H11)) => "K",
            (None, Some(HourCycle::H23)) => "H",
            (None, _) => table.get("hour", "")?,
        };
        Some(Self { settings, pattern, preferences, hour: hour.chars().next()?, table, needs_calendar })
    }

    pub fn setting(&self, name: &str) -> Option<&'a str> {
        find(self.settings, name)
    }

    /// A pattern for values that have a zone, or for those that have none. `point` is the locale's decimal point.
    pub fn pattern(&self, has_zone: bool, point: &str) -> Option<Pattern> {
        let date = self.setting("date").and_then(|length| self.table.get("date", length)).map(Pattern::parse);
        let time = self.setting("time").and_then(|length| self.time_style(length, has_zone));
        let mut pattern = match (date, time) {
            (Some(date), Some(time)) => {
                let joined = Pattern::join(self.table.get("join", self.setting("date")?)?, &time, &date);
                self.on_own_clock(joined, point)?
            }
            (None, Some(time)) => self.on_own_clock(time, point)?,
            (Some(date), None) => date,
            (None, None) if has_zone => Pattern::parse(self.pattern.unwrap_or_default()),
            (None, None) => Pattern::parse(self.pattern.unwrap_or_default()).without_zones(),
        };
        for skeleton in self.setting("skeleton").into_iter().flat_map(|all| all.split('+')) {
            if !pattern.0.is_empty() {
                pattern.push_text(" ");
            }
            let skeleton = Pattern::parse(skeleton);
            let fields = skeleton.fields().filter(|field| has_zone || field.unit != Unit::Zone);
            let wanted = Skeleton::new(fields.map(|field| self.resolved(field)));
            pattern.0.extend(Matcher::new(&self.table).pattern(&wanted, point)?.0);
        }
        Some(pattern)
    }

    /// The same fields as `usual` has, with those that ICU4X knows in other calendars as one item.
    pub fn in_tagged_calendar(&self, usual: Pattern, point: &str) -> Option<Pattern> {
        let is_known =
            |field: &Field| matches!(field.unit, Unit::Era | Unit::Year | Unit::Month | Unit::Weekday | Unit::Day);
        let (date, rest): (Vec<_>, Vec<_>) = usual.fields().partition(is_known);
        if date.is_empty() {
            return Some(usual);
        }
        // The locale's pattern may have a number for the month where its name was asked for.
        let asked = Pattern::parse(self.setting("skeleton").unwrap_or_default());
        let width = |unit| asked.fields().find(|field| field.unit == unit).map(|field| field.width);
        let length = match (self.setting("date").or(self.setting("widths")), width(Unit::Month), width(Unit::Weekday)) {
            (Some("short"), ..) | (None, Some(..=2), _) => "short",
            (Some("long" | "full"), ..) | (None, Some(4), _) | (None, None, Some(4)) => "long",
            _ => "medium",
        };
        let date = Pattern(vec![Item::Date(date, length)]);
        if rest.is_empty() {
            return Some(date);
        }
        let has_time = rest.iter().any(|field| !field.unit.is_of_date());
        let template = if has_time { self.table.get("join", length)? } else { "{1} {0}" };
        Some(Pattern::join(template, &Matcher::new(&self.table).pattern(&Skeleton::new(rest), point)?, &date))
    }

    fn time_style(&self, length: &str, has_zone: bool) -> Option<Pattern> {
        self.table.get("time", if has_zone || length == "short" { length } else { "medium" }).map(Pattern::parse)
    }

    /// A style's pattern, or the nearest to it if the style counts hours in another way.
    fn on_own_clock(&self, pattern: Pattern, point: &str) -> Option<Pattern> {
        if pattern.fields().all(|field| field.unit != Unit::Hour || field.symbol == self.hour) {
            return Some(pattern);
        }
        let fields = pattern.fields().filter(|field| field.unit != Unit::Period);
        let fields =
            fields.map(|field| if field.unit == Unit::Hour { Field { symbol: self.hour, ..field } } else { field });
        Matcher::new(&self.table).pattern(&Skeleton::new(fields), point)
    }

    fn resolved(&self, field: Field) -> Field {
        let model = self.setting("widths").and_then(|length| self.table.get("date", length));
        match model.and_then(|model| Pattern::parse(model).fields().find(|own| own.unit == field.unit)) {
            _ if field.symbol == 'j' => Field { symbol: self.hour, ..field },
            Some(own) if field.unit.is_of_date() => Field { width: own.width, ..field },
            _ => field,
        }
    }
}

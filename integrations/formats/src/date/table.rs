//! CLDR's date patterns, from `data/dates.txt`.
//!
//! A line is a locale, the line that it adds to, and its `key=value` entries, with tabs between. A locale whose usual
//! calendar is not the Gregorian has a second line, such as `th/buddhist`. A key is a skeleton, unless it has a dot:
//!
//! | Key | Value |
//! |---|---|
//! | `date.long`, `time.long` | The pattern of a style |
//! | `join.long` | How a time, `{0}`, joins a date of that style, `{1}` |
//! | `add.G` | How a field, `{1}`, joins a pattern that lacks it, `{0}` |
//! | `Q.3`, `q.3` | The names of the quarters at that width, with `\|` between |
//! | `B.3` | The same for the periods of the day |
//! | `B.hours` | Which of those each hour has, and then noon, as a digit each |
//! | `hour.` | The usual symbol for the hour |

use icu_locale_core::LanguageIdentifier;

use crate::bake::bake;

const LINES: &str = include_str!("../../data/dates.txt");

/// Those that are some region's usual one.
#[derive(Clone, Copy, PartialEq)]
pub enum Calendar {
    Gregorian,
    Buddhist,
    Persian,
}

bake!(enum Calendar { 0 Gregorian, 1 Buddhist, 2 Persian });

pub struct Table {
    pub calendar: Calendar,
    /// A locale's own come before those that it inherits.
    entries: Vec<(&'static str, &'static str)>,
}

fn line(name: &str) -> Option<&'static str> {
    LINES.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix('\t'))
}

impl Table {
    pub fn new(locale: &LanguageIdentifier, is_gregorian: bool) -> Self {
        let language = locale.language;
        let names = [
            locale.script.zip(locale.region).map(|(script, region)| format!("{language}-{script}-{region}")),
            locale.script.map(|script| format!("{language}-{script}")),
            locale.region.map(|region| format!("{language}-{region}")),
            Some(language.to_string()),
        ];
        let name = names.iter().flatten().find(|name| line(name).is_some()).map_or("und", String::as_str);
        let (calendar, mut next) = [(Calendar::Buddhist, "buddhist"), (Calendar::Persian, "persian")]
            .into_iter()
            .filter(|_| !is_gregorian)
            .find_map(|(calendar, word)| Some((calendar, Some(line(&format!("{name}/{word}"))?))))
            .unwrap_or_else(|| (Calendar::Gregorian, line(name)));
        let mut entries = Vec::<(&str, &str)>::new();
        while let Some(own) = next {
            let mut columns = own.split('\t');
            next = columns.next().filter(|base| !base.is_empty()).and_then(line);
            for (key, value) in columns.filter_map(|entry| entry.split_once('=')) {
                if entries.iter().all(|(known, _)| *known != key) {
                    entries.push((key, value));
                }
            }
        }
        Self { calendar, entries }
    }

    pub fn get(&self, kind: &str, name: impl std::fmt::Display) -> Option<&'static str> {
        let wanted = format!("{kind}.{name}");
        self.entries.iter().find(|(key, _)| *key == wanted).map(|(_, value)| *value)
    }

    /// The name of each quarter, or of the period that each hour and then noon is in.
    pub fn names(&self, symbol: char, width: usize) -> Option<Vec<String>> {
        let names: Vec<_> = self.get(&symbol.to_string(), width.clamp(3, 5))?.split('|').map(str::to_owned).collect();
        if symbol != 'B' {
            return Some(names);
        }
        self.get("B", "hours")?.chars().map(|digit| names.get(digit.to_digit(10)? as usize).cloned()).collect()
    }

    /// Each skeleton with its pattern.
    pub fn skeletons(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.entries.iter().copied().filter(|(key, _)| !key.contains('.'))
    }
}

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
//! | `hour.` | The usual symbol for the hour |

use std::collections::BTreeMap;

use icu_locale_core::LanguageIdentifier;

const LINES: &str = include_str!("../../data/dates.txt");

/// Those that are some region's usual one.
#[derive(Clone, Copy, PartialEq)]
pub enum Calendar {
    Gregorian,
    Buddhist,
    Persian,
}

pub struct Table {
    pub calendar: Calendar,
    entries: BTreeMap<&'static str, &'static str>,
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
        let mut entries = BTreeMap::new();
        while let Some(own) = next {
            let mut columns = own.split('\t');
            next = columns.next().filter(|base| !base.is_empty()).and_then(line);
            for (key, value) in columns.filter_map(|entry| entry.split_once('=')) {
                entries.entry(key).or_insert(value);
            }
        }
        Self { calendar, entries }
    }

    pub fn get(&self, kind: &str, name: impl std::fmt::Display) -> Option<&'static str> {
        self.entries.get(format!("{kind}.{name}").as_str()).copied()
    }

    /// Each skeleton with its pattern.
    pub fn skeletons(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.entries.iter().map(|(key, pattern)| (*key, *pattern)).filter(|(key, _)| !key.contains('.'))
    }
}

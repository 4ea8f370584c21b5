//! A locale as CLDR's tables know it, its likely script, and the locales that it inherits data from.

use std::fmt;

use super::supplement;
use super::table::{COMMON_LANGUAGES, PARENTS, RARE_LANGUAGES, Row, Table};
use crate::locale::Tag;

pub(super) const UNKNOWN_SCRIPT: &str = "Zzzz";

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Identifier<'a> {
    pub language: &'a str,
    pub script: Option<&'a str>,
    pub region: Option<&'a str>,
}

impl<'a> Identifier<'a> {
    /// The locale that all others inherit from.
    const ROOT: Self = Self::bare("und");

    pub fn of(tag: &'a Tag) -> Self {
        Self { language: supplement::current_code(tag.language()), script: tag.script(), region: tag.region() }
    }

    pub const fn bare(language: &'a str) -> Self {
        Self { language, script: None, region: None }
    }

    /// Reads a locale as the tables spell it.
    fn parse(text: &'a str) -> Self {
        let mut subtags = text.split('-').peekable();
        let language = subtags.next().unwrap_or_default();
        Self { language, script: subtags.next_if(|subtag| subtag.len() == 4), region: subtags.next() }
    }

    /// The script that it names, or else the one that its language is written in there.
    pub fn likely_script(self) -> Option<&'a str> {
        if let Some(script) = self.script.filter(|script| *script != UNKNOWN_SCRIPT) {
            return Some(script);
        }
        let row = COMMON_LANGUAGES.row(self.language).or_else(|| RARE_LANGUAGES.row(self.language))?;
        self.script_in(row)
    }

    fn script_in(self, language: Row) -> Option<&'static str> {
        self.region.and_then(|region| language.named(region, ':')).or_else(|| language.first())
    }

    /// The locale and those that it inherits from, nearest first and without the root. As in ICU4X, each names its script
    /// only if that does not go without saying, and that of a rare language never does.
    pub fn ancestry(self) -> Vec<Self> {
        let implied = |id: Self| id.script_in(COMMON_LANGUAGES.row(id.language)?);
        let own = implied(self);
        let script = self.script.or(own);
        let mut id = Self { script: self.script.filter(|_| self.script != own), ..self };
        let mut ancestry = Vec::new();
        while id != Self::ROOT {
            ancestry.push(id);
            let language = Self::bare(id.language);
            id = match PARENTS.row(&id.to_string()).and_then(Row::first) {
                Some(parent) => Self::parse(parent),
                None if id.region.is_none() => Self::ROOT,
                None => Self { script: script.filter(|_| script != implied(language)), ..language },
            };
        }
        ancestry
    }

    /// The keys to look for in a table of locales, nearest first.
    pub fn keys(self) -> Vec<String> {
        let mut ids = self.ancestry();
        if ids.first() != Some(&self) {
            ids.insert(0, self);
        }
        ids.push(Self::ROOT);
        ids.iter().map(Self::to_string).collect()
    }
}

impl Table {
    /// The row of the first of `keys` that has one.
    pub fn nearest(&self, keys: &[String]) -> Option<Row> {
        keys.iter().find_map(|key| self.row(key))
    }
}

impl fmt::Display for Identifier<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.language)?;
        [self.script, self.region].into_iter().flatten().try_for_each(|subtag| write!(f, "-{subtag}"))
    }
}

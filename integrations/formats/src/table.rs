//! The tables in `data`, which hold what ICU4X leaves out of CLDR. A formatter reads them once, when it is built.

use icu_locale_core::{DataLocale, Locale};
use icu_plurals::PluralCategory;

use crate::bake::bake;
use crate::locale::chain;
use crate::template::{Template, split};

/// The rows of a table for each locale of a chain.
pub struct Table(Vec<&'static str>);

impl Table {
    pub fn new(text: &'static str, locale: &Locale) -> Self {
        let rows = |locale: &DataLocale| {
            let (_, rest) = text.split_once(&format!("@{locale}\n"))?;
            rest.split("\n@").next()
        };
        Self(chain(locale).iter().filter_map(rows).collect())
    }

    pub fn cell(&self, row: &str, mut column: usize) -> Option<&'static str> {
        for cells in
            self.0.iter().filter_map(|rows| rows.lines().find_map(|it| it.strip_prefix(row)?.strip_prefix('\t')))
        {
            let cell = |column| cells.split('\t').nth(column).filter(|cell| !cell.is_empty());
            if cell(column) == Some("=") {
                column = 0;
            }
            if let Some(found) = cell(column) {
                return Some(found);
            }
        }
        None
    }
}

/// A template for each plural category.
pub struct Forms {
    other: Template,
    /// By the first letter of the category, or by `1` for exactly that number.
    own: Vec<(char, Template)>,
}

bake!(struct Forms { other, own });

impl Forms {
    pub fn parse(cell: &str) -> Self {
        let mut forms = split(cell, '|');
        let other = Template::parse(forms.next().unwrap_or_default());
        let own = forms.filter_map(|form| Some((form.chars().next()?, Template::parse(form.get(1..)?))));
        Self { other, own: own.collect() }
    }

    pub fn get(&self, category: PluralCategory, is_one: bool) -> &Template {
        let letter = match category {
            PluralCategory::Zero => 'z',
            PluralCategory::One => 'o',
            PluralCategory::Two => 't',
            PluralCategory::Few => 'f',
            PluralCategory::Many => 'm',
            PluralCategory::Other => ' ',
        };
        let find = |wanted| self.own.iter().find(|(letter, _)| *letter == wanted).map(|(_, template)| template);
        find('1').filter(|_| is_one).or_else(|| find(letter)).unwrap_or(&self.other)
    }
}

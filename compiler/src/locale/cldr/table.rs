//! The tables in `data`. Each line is a row: a key, then cells, with a tab before each. Rows are in the order of their
//! keys, so a table is searched where it lies, and nothing is parsed when a macro starts.

use std::cmp::Ordering;

pub(super) struct Table(&'static str);

/// For each language that is in common use, its usual script, then `region:script` for each region that has another.
pub(super) static COMMON_LANGUAGES: Table = Table(include_str!("../../../data/common-languages.tsv"));
/// The same for every other language. `und` has the script of each region.
pub(super) static RARE_LANGUAGES: Table = Table(include_str!("../../../data/rare-languages.tsv"));
/// `ltr` or `rtl` for each script.
pub(super) static DIRECTIONS: Table = Table(include_str!("../../../data/directions.tsv"));
/// A locale's parent, where that is not the locale without its last subtag.
pub(super) static PARENTS: Table = Table(include_str!("../../../data/parents.tsv"));
/// A locale's conditions for `zero`, `one`, `two`, `few` and `many`, written as in the supplement.
pub(super) static CARDINALS: Table = Table(include_str!("../../../data/cardinals.tsv"));
pub(super) static ORDINALS: Table = Table(include_str!("../../../data/ordinals.tsv"));
/// A locale's numbering system, its digits unless they are ASCII, its three sizes of grouping, and six marks.
pub(super) static NUMBERS: Table = Table(include_str!("../../../data/numbers.tsv"));
/// What a locale calls its own language and script, as `code=name`, and the `pattern` and `separator` that join names.
pub(super) static LANGUAGE_NAMES: Table = Table(include_str!("../../../data/language-names.tsv"));
/// What a locale calls each region, as `code=name`.
pub(super) static REGION_NAMES: Table = Table(include_str!("../../../data/region-names.tsv"));

impl Table {
    pub fn row(&self, key: &str) -> Option<Row> {
        let mut lines = self.0;
        while !lines.is_empty() {
            let middle = lines.floor_char_boundary(lines.len() / 2);
            let (before, rest) = lines.split_at(lines[..middle].rfind('\n').map_or(0, |end| end + 1));
            let (line, after) = rest.split_once('\n')?;
            let (found, cells) = line.split_at(line.find('\t')?);
            match key.cmp(found) {
                Ordering::Less => lines = before,
                Ordering::Equal => return Some(Row(cells)),
                Ordering::Greater => lines = after,
            }
        }
        None
    }

    pub fn keys(&self) -> impl Iterator<Item = &'static str> {
        self.0.lines().filter_map(|line| line.split('\t').next())
    }
}

/// The cells of a row, each with the tab before it.
#[derive(Clone, Copy)]
pub(super) struct Row(&'static str);

impl Row {
    pub fn cells(self) -> impl Iterator<Item = &'static str> {
        self.0[1..].split('\t')
    }

    /// The first cell, unless it is empty.
    pub fn first(self) -> Option<&'static str> {
        self.cells().next().filter(|cell| !cell.is_empty())
    }

    /// What follows `name` and `mark` in the cell that starts with them.
    pub fn named(self, name: &str, mark: char) -> Option<&'static str> {
        let (_, rest) = self.0.split_once(&format!("\t{name}{mark}"))?;
        rest.split('\t').next()
    }
}

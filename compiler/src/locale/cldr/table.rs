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
/// What a locale calls a region, under a key such as `de BR`.
pub(super) static REGION_NAMES: Table = Table(include_str!("../../../data/region-names.tsv"));

impl Table {
    /// A binary search, byte by byte: macros run unoptimised, where the searches of `str` are slow to start.
    pub fn row(&self, key: &str) -> Option<Row> {
        let (text, key) = (self.0.as_bytes(), key.as_bytes());
        // The row, if there is one, starts in `low..high`.
        let (mut low, mut high) = (0, text.len());
        while low < high {
            let middle = (low + high) / 2;
            let mut start = middle;
            while start > low && text[start - 1] != b'\n' {
                start -= 1;
            }
            let mut same = 0;
            while same < key.len() && text[start + same] == key[same] {
                same += 1;
            }
            // The tab that ends a key sorts before all that could continue it.
            let (wanted, found) = (if same < key.len() { key[same] } else { b'\t' }, text[start + same]);
            let mut end = middle;
            while wanted >= found && text[end] != b'\n' {
                end += 1;
            }
            match wanted.cmp(&found) {
                Ordering::Less => high = start,
                Ordering::Equal => return Some(Row(&self.0[start + same..end])),
                Ordering::Greater => low = end + 1,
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

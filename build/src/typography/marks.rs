//! Each locale's quotation marks, from CLDR.

use std::collections::HashMap;
use std::sync::LazyLock;

use dictum_compiler::locale::{Tag, cldr};

/// `data/quotes.mjs` writes it, and describes it.
const TABLE: &str = include_str!("../../data/quotes.tsv");

/// The languages in which what is typed as an apostrophe is a letter with a shape of its own.
const LETTER_APOSTROPHES: [&str; 7] = ["gn", "haw", "he", "sm", "to", "uz", "yi"];

#[derive(Clone, Copy, PartialEq)]
pub struct Pair {
    pub open: char,
    pub close: char,
}

#[derive(Clone, Copy)]
pub struct Marks {
    pub outer: Pair,
    pub inner: Pair,
    pub apostrophe: char,
}

/// Those of CLDR's root.
const USUAL: Marks =
    Marks { outer: Pair { open: '“', close: '”' }, inner: Pair { open: '‘', close: '’' }, apostrophe: '’' };

impl Marks {
    pub fn of(tag: &Tag) -> Self {
        /// By locale, with its script spelled out.
        static ALL: LazyLock<HashMap<String, Marks>> = LazyLock::new(|| TABLE.lines().flat_map(row).collect());
        let marks = cldr::chain(tag).iter().find_map(|name| ALL.get(name)).unwrap_or(&USUAL);
        let is_letter = cldr::codes(tag).iter().any(|code| LETTER_APOSTROPHES.contains(code));
        Self { apostrophe: if is_letter { '\'' } else { marks.apostrophe }, ..*marks }
    }
}

fn row(line: &str) -> Vec<(String, Marks)> {
    let (marks, locales) = line.split_once('\t').unwrap_or_default();
    let [a, b, c, d] = marks.chars().collect::<Vec<_>>()[..] else { return Vec::new() };
    let marks = Marks { outer: Pair { open: a, close: b }, inner: Pair { open: c, close: d }, ..USUAL };
    locales.split(' ').filter_map(Tag::parse).map(|tag| (cldr::chain(&tag).swap_remove(0), marks)).collect()
}

//! Digits and number symbols.

use dictum_runtime::__private::listed;

use super::identifier::Identifier;
use super::supplement;
use super::table::{NUMBERS, Row};
use crate::locale::Tag;

#[derive(Clone, Debug, PartialEq)]
pub struct NumberSymbols {
    /// The decimal and grouping separators, then what stands before and after a negative number, a positive one and a
    /// percentage.
    pub marks: Vec<&'static str>,
    pub digits: Option<[char; 10]>,
    pub grouping: [u8; 3],
}

impl NumberSymbols {
    /// The symbols of `tag`, whose fallback chain is `chain`.
    pub fn of(tag: &Tag, chain: &[String]) -> Self {
        let mut cells = NUMBERS.nearest(&Identifier::of(tag).keys()).into_iter().flat_map(Row::cells);
        let [system, digits, sizes] = std::array::from_fn(|_| cells.next().unwrap_or_default());
        let digits = digits.chars().collect::<Vec<_>>().try_into().ok();
        let grouping = std::array::from_fn(|index| sizes.as_bytes()[index] - b'0');
        let supplied = chain.iter().find_map(|name| {
            let unscripted: Vec<_> =
                name.split('-').enumerate().filter(|(index, _)| *index != 1).map(|(_, part)| part).collect();
            let name = unscripted.join("-");
            supplement::PERCENT.iter().find(|(locales, ..)| listed(locales, &name))
        });
        let percent = match supplied {
            _ if system == "arab" && tag.language() != "ckb" => ("", supplement::ARABIC_PERCENT),
            Some((_, before, after)) => (*before, *after),
            None => ("", "%"),
        };
        Self { marks: cells.chain([percent.0, percent.1]).collect(), digits, grouping }
    }
}

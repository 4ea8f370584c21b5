//! Digits and number symbols.

use dictum_runtime::__private::listed;
use icu_decimal::provider::{Baked, DecimalDigitsV1, DecimalSymbols, DecimalSymbolsV1};
use icu_provider::prelude::*;

use super::supplement;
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
        let data = super::load::<DecimalSymbolsV1>(&Baked, tag).and_then(|payload| payload.get_static());
        let system = data.map_or("latn", |data| data.strings.numsys());
        let digits = DataMarkerAttributes::try_from_str(system).ok().filter(|_| system != "latn").and_then(|system| {
            let request =
                DataRequest { id: DataIdentifierBorrowed::for_marker_attributes(system), ..Default::default() };
            DataProvider::<DecimalDigitsV1>::load(&Baked, request).ok().map(|response| *response.payload.get())
        });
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
        let (marks, grouping) = match data {
            Some(DecimalSymbols { strings, grouping_sizes: sizes }) => (
                [
                    strings.decimal_separator(),
                    strings.grouping_separator(),
                    strings.minus_sign_prefix(),
                    strings.minus_sign_suffix(),
                    strings.plus_sign_prefix(),
                    strings.plus_sign_suffix(),
                ],
                [sizes.primary, if sizes.secondary == 0 { sizes.primary } else { sizes.secondary }, sizes.min_grouping],
            ),
            None => ([".", ",", "-", "", "+", ""], [3, 3, 1]),
        };

        Self { marks: marks.into_iter().chain([percent.0, percent.1]).collect(), digits, grouping }
    }
}

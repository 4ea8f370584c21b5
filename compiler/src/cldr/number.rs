//! Digits and number symbols.

use dictum_runtime::__private::Symbols;
use icu_decimal::provider::{Baked, DecimalDigitsV1, DecimalSymbols, DecimalSymbolsV1};
use icu_provider::prelude::*;

use super::supplement;
use crate::tag::Tag;

#[derive(Clone, Debug, PartialEq)]
pub struct NumberSymbols {
    data: Option<&'static DecimalSymbols<'static>>,
    digits: Option<[char; 10]>,
    percent: (&'static str, &'static str),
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
        let listed = chain.iter().find_map(|name| {
            let unscripted: Vec<_> =
                name.split('-').enumerate().filter(|(index, _)| *index != 1).map(|(_, part)| part).collect();
            let name = unscripted.join("-");
            supplement::PERCENT.iter().find(|(locales, ..)| locales.split(' ').any(|locale| locale == name))
        });
        let percent = match listed {
            _ if system == "arab" && tag.language() != "ckb" => ("", supplement::ARABIC_PERCENT),
            Some((_, before, after)) => (*before, *after),
            None => ("", "%"),
        };
        Self { data, digits, percent }
    }

    pub fn borrow(&self) -> Symbols<'_> {
        let Some(DecimalSymbols { strings, grouping_sizes: sizes }) = self.data else { return Symbols::PLAIN };
        Symbols {
            decimal: strings.decimal_separator(),
            group: strings.grouping_separator(),
            minus: (strings.minus_sign_prefix(), strings.minus_sign_suffix()),
            plus: (strings.plus_sign_prefix(), strings.plus_sign_suffix()),
            percent: self.percent,
            digits: self.digits.as_ref(),
            grouping: [
                sizes.primary,
                if sizes.secondary == 0 { sizes.primary } else { sizes.secondary },
                sizes.min_grouping,
            ],
        }
    }
}

//! Locale data from CLDR, through ICU4X.
//!
//! ICU4X's data providers are outside its stability promise. No other module names them, their versions are bounded,
//! and the tests compare what is read here with ICU4X's stable API.

mod locale;
mod number;
mod plural;
mod supplement;

pub use locale::{chain, codes, is_known, is_right_to_left, native_name, regions, scripts};
pub use number::NumberSymbols;
pub use plural::{PluralKind, PluralRules, Relation, RuleOperand, RuleSet};

use icu_provider::prelude::*;

use super::Tag;

fn identifier(tag: &Tag) -> icu_locale::LanguageIdentifier {
    let mut id = icu_locale::LanguageIdentifier::UNKNOWN;
    id.language = supplement::current_code(tag.language()).parse().unwrap_or(id.language);
    id.script = tag.script().and_then(|script| script.parse().ok());
    id.region = tag.region().and_then(|region| region.parse().ok());
    id
}

fn load<M: DataMarker>(provider: &impl DataProvider<M>, tag: &Tag) -> Option<DataPayload<M>> {
    let locale = DataLocale::from(identifier(tag));
    let request = DataRequest { id: DataIdentifierBorrowed::for_locale(&locale), ..Default::default() };
    provider.load(request).ok().map(|response| response.payload)
}

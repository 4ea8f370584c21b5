//! What ICU4X has for a locale, asked for in the way that finds it.

use icu_locale_core::{DataLocale, Locale};
use icu_locale_fallback::LocaleFallbacker;
use icu_provider::prelude::*;

/// A locale, then each that it inherits from, down to the root.
pub fn chain(locale: &Locale) -> Vec<DataLocale> {
    let mut steps = LocaleFallbacker::new().for_config(Default::default()).fallback_for(locale.into());
    let mut chain = vec![*steps.get()];
    while !steps.get().is_unknown() {
        chain.push(*steps.step().get());
    }
    chain
}

/// Data of `icu_experimental`. Finding none is ordinary, so ICU4X is told not to print it, as it would in a debug build.
pub fn load<M: DataMarker>(locale: &Locale, attributes: &str) -> Option<DataResponse<M>>
where
    icu_experimental::provider::Baked: DataProvider<M>,
{
    let (locale, attributes) = (DataLocale::from(locale), DataMarkerAttributes::try_from_str(attributes).ok()?);
    let id = DataIdentifierBorrowed::for_marker_attributes_and_locale(attributes, &locale);
    let mut request = DataRequest { id, ..Default::default() };
    request.metadata.silent = true;
    icu_experimental::provider::Baked.load(request).ok()
}

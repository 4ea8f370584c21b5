//! ICU4X's compiled data once more, in a provider that can also list what it has.

use std::collections::BTreeSet;

use icu_provider::prelude::*;

pub struct Listing;

const _: () = {
    mod icu {
        pub use {icu_decimal as decimal, icu_locale as locale, icu_plurals as plurals};
    }
    // The macros call each other by bare names.
    use {icu_decimal_data::*, icu_locale_data::*, icu_plurals_data::*};
    icu_locale_data::make_provider!(Listing);
    impl_locale_names_essentials_v1!(Listing, ITER);
    impl_locale_names_language_medium_heavy_v1!(Listing, ITER);
    impl_locale_names_language_medium_light_v1!(Listing, ITER);
    impl_locale_names_language_medium_tiny_v1!(Listing, ITER);
    impl_locale_names_region_medium_light_v1!(Listing, ITER);
    impl_locale_names_region_medium_tiny_v1!(Listing, ITER);
    impl_locale_names_script_medium_heavy_v1!(Listing, ITER);
    impl_locale_names_script_medium_light_v1!(Listing, ITER);
    impl_locale_names_script_medium_tiny_v1!(Listing, ITER);
    impl_decimal_symbols_v1!(Listing, ITER);
    impl_plurals_cardinal_v1!(Listing, ITER);
    impl_plurals_ordinal_v1!(Listing, ITER);
};

/// What the data of one kind is stored under.
pub fn identifiers<M: DataMarker>() -> BTreeSet<DataIdentifierCow<'static>>
where
    Listing: IterableDataProvider<M>,
{
    IterableDataProvider::<M>::iter_ids(&Listing).unwrap()
}

/// The data that a locale has or inherits.
pub fn load<M: DataMarker>(id: DataIdentifierBorrowed<'_>) -> Option<DataPayload<M>>
where
    Listing: DataProvider<M>,
{
    Listing.load(DataRequest { id, ..Default::default() }).ok().map(|response| response.payload)
}

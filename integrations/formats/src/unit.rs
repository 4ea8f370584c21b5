//! Units of measure. ICU4X's formatter names only a few, so this reads the data that it has for the rest.

use std::fmt::Write;

use dictum_runtime::__private::{Fault, Request};
use icu_experimental::dimension::provider::units::display_names::UnitsDisplayNames;
use icu_experimental::measure::category::{Area, Duration, Length, Mass, MeasureUnitCategory, Volume};
use icu_experimental::provider::Baked;
use icu_locale_core::Locale;
use icu_plurals::PluralRules;
use icu_provider::marker::ErasedMarker;
use icu_provider::prelude::*;

use crate::cache::{Cache, setting};
use crate::number::{rounded, with_finite};

type Names = DataPayload<ErasedMarker<UnitsDisplayNames<'static>>>;

/// The names of a unit, with whether they are only those of the root locale. CLDR files each under how common it is there.
fn load<C: MeasureUnitCategory>(request: DataRequest<'_>) -> [Option<(bool, Names)>; 3]
where
    Baked: DataProvider<C::DataMarkerCore> + DataProvider<C::DataMarkerExtended> + DataProvider<C::DataMarkerOutlier>,
{
    fn one<M: DataMarker<DataStruct = UnitsDisplayNames<'static>>>(request: DataRequest<'_>) -> Option<(bool, Names)>
    where
        Baked: DataProvider<M>,
    {
        let response = DataProvider::<M>::load(&Baked, request).ok()?;
        Some((response.metadata.locale.is_some_and(|locale| locale.is_unknown()), response.payload.cast()))
    }
    [one::<C::DataMarkerCore>(request), one::<C::DataMarkerExtended>(request), one::<C::DataMarkerOutlier>(request)]
}

fn build(locale: &Locale, request: &Request<'_>) -> Option<(Names, PluralRules)> {
    let (name, wanted) =
        (format!("{}-{}", setting(request, "width"), setting(request, "unit")), DataLocale::from(locale));
    let id = DataIdentifierBorrowed::for_marker_attributes_and_locale(
        DataMarkerAttributes::try_from_str(&name).ok()?,
        &wanted,
    );
    let categories = [load::<Length>, load::<Duration>, load::<Mass>, load::<Volume>, load::<Area>];
    let found = categories.into_iter().flat_map(|load| load(DataRequest { id, ..Default::default() })).flatten();
    Some((found.min_by_key(|(is_root, _)| *is_root)?.1, PluralRules::try_new_cardinal(locale.into()).ok()?))
}

/// A number with a unit of measure.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<(Names, PluralRules)> = Cache::new();
    let (names, rules) = CACHE.get(request, build)?;
    with_finite(request, out, |number, out| {
        let pattern = names.get().get((&rounded(&number).ok_or(Fault::Mistyped)?).into(), rules);
        let digits = crate::list::Shown(std::fmt::from_fn(|f| number.write(request.language.symbols, f)));
        Ok(writeable::Writeable::write_to(&pattern.interpolate((digits,)), out)?)
    })
}

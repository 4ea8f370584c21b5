//! ICU4X's data as bytes. Most of it is bytes already, which `zerovec` checks as it reads them.

use std::borrow::Cow;
use std::num::NonZeroU8;

use icu_datetime::provider::time_zones::{
    ExemplarCities, Locations, MetazoneGenericNames, MetazoneSpecificNames, TimeZoneEssentials,
};
use icu_decimal::provider::{DecimalSymbols, GroupingSizes};
use icu_plurals::provider::PluralRulesData;
use icu_plurals::provider::rules::runtime::ast::Rule;
use icu_provider::prelude::*;
use icu_time::TimeZone;
use icu_time::provider::TimeZoneVariant;
use zerovec::ule::{AsULE, ULE, VarULE};
use zerovec::{VarZeroCow, VarZeroVec, ZeroMap, ZeroVec};

use super::{Bake, Reader, bake};

/// Gives the same data for any request, which is how ICU4X's formatters are built from data that is already at hand.
pub struct Given<M: DataMarker>(pub DataPayload<M>);

impl<M: DataMarker<DataStruct: for<'a> yoke::Yokeable<'a, Output: Clone>>> DataProvider<M> for Given<M> {
    fn load(&self, _: DataRequest<'_>) -> Result<DataResponse<M>, DataError> {
        Ok(DataResponse { metadata: Default::default(), payload: self.0.clone() })
    }
}

fn parse<'a, V: VarULE + ?Sized>(input: &mut Reader<'a>) -> Option<&'a V> {
    V::parse_bytes(input.read()?).ok()
}

impl<V: VarULE + ?Sized> Bake<'_> for Box<V> {
    fn bake(&self, out: &mut Vec<u8>) {
        self.as_bytes().bake(out);
    }

    fn unbake(input: &mut Reader<'_>) -> Option<Self> {
        parse(input).map(V::to_boxed)
    }
}

impl<'a, V: VarULE + ToOwned + ?Sized> Bake<'a> for Cow<'a, V> {
    fn bake(&self, out: &mut Vec<u8>) {
        self.as_bytes().bake(out);
    }

    fn unbake(input: &mut Reader<'a>) -> Option<Self> {
        parse(input).map(Cow::Borrowed)
    }
}

impl<'a, V: VarULE + ?Sized> Bake<'a> for VarZeroCow<'a, V> {
    fn bake(&self, out: &mut Vec<u8>) {
        self.as_bytes().bake(out);
    }

    fn unbake(input: &mut Reader<'a>) -> Option<Self> {
        parse(input).map(Self::new_borrowed)
    }
}

impl<'a, T: AsULE> Bake<'a> for ZeroVec<'a, T> {
    fn bake(&self, out: &mut Vec<u8>) {
        self.as_bytes().bake(out);
    }

    fn unbake(input: &mut Reader<'a>) -> Option<Self> {
        Self::parse_bytes(input.read()?).ok()
    }
}

impl<'a> Bake<'a> for Rule<'a> {
    fn bake(&self, out: &mut Vec<u8>) {
        self.0.as_bytes().bake(out);
    }

    fn unbake(input: &mut Reader<'a>) -> Option<Self> {
        VarZeroVec::parse_bytes(input.read()?).ok().map(Rule)
    }
}

/// A map has no safe way to be read in place, so it is built again from its entries.
macro_rules! names_by {
    ($($key:ty),*) => {$(
        impl<'a> Bake<'a> for ZeroMap<'a, $key, str> {
            fn bake(&self, out: &mut Vec<u8>) {
                self.len().bake(out);
                self.iter().for_each(|(key, name)| (ULE::slice_as_bytes(std::slice::from_ref(key)), name).bake(out));
            }

            fn unbake(input: &mut Reader<'a>) -> Option<Self> {
                let mut map = Self::new();
                for _ in 0..input.read::<usize>()? {
                    let (key, name): (ZeroVec<'a, $key>, &str) = input.read()?;
                    map.try_append(&key.first()?, name).is_none().then_some(())?;
                }
                Some(map)
            }
        }
    )*};
}

names_by!(TimeZone, NonZeroU8, (TimeZone, TimeZoneVariant), (NonZeroU8, TimeZoneVariant));

impl Bake<'_> for GroupingSizes {
    fn bake(&self, out: &mut Vec<u8>) {
        out.extend([self.primary, self.secondary, self.min_grouping]);
    }

    fn unbake(input: &mut Reader<'_>) -> Option<Self> {
        Some(Self { primary: input.read()?, secondary: input.read()?, min_grouping: input.read()? })
    }
}

bake!(struct PluralRulesData<'a> { zero, one, two, few, many });
bake!(struct DecimalSymbols<'a> { strings, grouping_sizes });
bake!(struct TimeZoneEssentials<'a> { offset_separator, offset_pattern, offset_unknown });
bake!(struct Locations<'a> { locations, pattern_generic, pattern_standard, pattern_daylight, pattern_partial_location });
bake!(struct ExemplarCities<'a> { exemplars });
bake!(struct MetazoneGenericNames<'a> { defaults, overrides });
bake!(struct MetazoneSpecificNames<'a> { defaults, overrides, use_standard });

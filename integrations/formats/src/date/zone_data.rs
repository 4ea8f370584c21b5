//! Where ICU4X gets the names of zones: from its own data for every locale, or from one locale's that was baked.

use std::cell::RefCell;

use icu_datetime::provider::names::{
    DatetimeNamesDayperiodV1, DatetimeNamesMonthGregorianV1, DatetimeNamesWeekdayV1, DatetimeNamesYearGregorianV1,
};
use icu_datetime::provider::time_zones::*;
use icu_decimal::provider::{DecimalDigitsV1, DecimalSymbolsV1};
use icu_provider::prelude::*;
use icu_time::provider::TimezonePeriodsV1;

use crate::bake::{Bake, Reader, add_entry};

type Loaded<M> = Result<DataResponse<M>, DataError>;

/// A provider of data for ICU4X.
pub struct ZoneData<S>(pub S);

pub trait Source {
    /// `compiled` is ICU4X's own data. A source that never calls it does not link it.
    fn load<M: DataMarker<DataStruct: Bake<'static>>>(
        &self,
        compiled: impl FnOnce() -> Loaded<M>,
        baked: fn(&DataPayload<M>) -> Vec<u8>,
    ) -> Loaded<M>;
}

/// ICU4X's own data.
pub struct Compiled;

/// ICU4X's own data, with a copy of what was asked for.
#[derive(Default)]
pub struct Recorder {
    /// The kinds of data that are in `bytes`.
    kinds: RefCell<Vec<[u8; 4]>>,
    bytes: RefCell<Vec<u8>>,
}

/// What a [`Recorder`] copied. It has one locale's data, and gives that whichever is asked for.
pub struct Recording(pub Reader<'static>);

fn kind<M: DataMarker>() -> [u8; 4] {
    M::INFO.id.hashed().to_bytes()
}

impl Source for Compiled {
    fn load<M: DataMarker>(
        &self,
        compiled: impl FnOnce() -> Loaded<M>,
        _: fn(&DataPayload<M>) -> Vec<u8>,
    ) -> Loaded<M> {
        compiled()
    }
}

impl Recorder {
    pub fn finish(self) -> Vec<u8> {
        self.bytes.into_inner()
    }
}

impl Source for Recorder {
    fn load<M: DataMarker>(
        &self,
        compiled: impl FnOnce() -> Loaded<M>,
        baked: fn(&DataPayload<M>) -> Vec<u8>,
    ) -> Loaded<M> {
        let (response, mut kinds) = (compiled()?, self.kinds.borrow_mut());
        if !kinds.contains(&kind::<M>()) {
            kinds.push(kind::<M>());
            let entry = [response.metadata.checksum.baked(), baked(&response.payload)].concat();
            add_entry(&mut self.bytes.borrow_mut(), &kind::<M>(), &entry);
        }
        Ok(response)
    }
}

impl Source for Recording {
    fn load<M: DataMarker<DataStruct: Bake<'static>>>(
        &self,
        _: impl FnOnce() -> Loaded<M>,
        _: fn(&DataPayload<M>) -> Vec<u8>,
    ) -> Loaded<M> {
        let entry = self.0.find(&kind::<M>()).and_then(|mut entry| entry.read());
        let (checksum, data) = entry.ok_or(DataErrorKind::MarkerNotFound.into_error())?;
        let mut metadata = DataResponseMetadata::default();
        metadata.checksum = checksum;
        Ok(DataResponse { metadata, payload: DataPayload::from_owned(data) })
    }
}

macro_rules! from_source {
    ($compiled:path: $($marker:ident)*) => {$(
        impl<S: Source> DataProvider<$marker> for ZoneData<S> {
            fn load(&self, request: DataRequest<'_>) -> Loaded<$marker> {
                self.0.load::<$marker>(|| $compiled.load(request), |payload| payload.get().baked())
            }
        }
    )*};
}

from_source!(icu_decimal::provider::Baked: DecimalSymbolsV1 DecimalDigitsV1);
from_source!(icu_datetime::provider::Baked:
    TimezoneNamesEssentialsV1 TimezoneNamesLocationsOverrideV1 TimezoneNamesLocationsRootV1
    TimezoneNamesCitiesOverrideV1 TimezoneNamesCitiesRootV1 TimezoneNamesGenericLongV1 TimezoneNamesGenericShortV1
    TimezoneNamesStandardLongV1 TimezoneNamesSpecificLongV1 TimezoneNamesSpecificShortV1
);

/// Which zones keep the same time is the same in every locale.
impl<S> DataProvider<TimezonePeriodsV1> for ZoneData<S> {
    fn load(&self, request: DataRequest<'_>) -> Loaded<TimezonePeriodsV1> {
        icu_time::provider::Baked.load(request)
    }
}

/// ICU4X wants a provider to have these too, though a zone's field never asks for them.
macro_rules! absent {
    ($($marker:ident)*) => {$(
        impl<S> DataProvider<$marker> for ZoneData<S> {
            fn load(&self, _: DataRequest<'_>) -> Loaded<$marker> {
                Err(DataErrorKind::MarkerNotFound.into_error())
            }
        }
    )*};
}

absent!(DatetimeNamesYearGregorianV1 DatetimeNamesMonthGregorianV1 DatetimeNamesWeekdayV1 DatetimeNamesDayperiodV1);

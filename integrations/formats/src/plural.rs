//! The plural rules that choose among the forms of a unit's name, a compact word or the like.

use icu_locale_core::Locale;
use icu_plurals::provider::{Baked, PluralElementsPackedULE, PluralsCardinalV1};
use icu_plurals::{PluralCategory, PluralOperands, PluralRules};
use icu_provider::prelude::*;
use zerovec::ule::VarULE;

use crate::bake::{Bake, Given, Reader};

/// A word or a pattern in each of its plural forms, as ICU4X has it.
pub type Inflected<V> = Box<PluralElementsPackedULE<V>>;

pub struct Plurals {
    rules: PluralRules,
    /// What the rules were built from, which they do not give back.
    data: Given<PluralsCardinalV1>,
}

impl Plurals {
    /// ICU4X takes `sr-Latn` straight to the root, which has no rules. Only in Portuguese do rules depend on more than
    /// the language.
    pub fn new(locale: &Locale) -> Option<Self> {
        let language = Locale::from(locale.id.language);
        let ruling = if language.id.language.as_str() == "pt" { locale } else { &language };
        let locale = PluralsCardinalV1::make_locale(ruling.into());
        let request = DataRequest { id: DataIdentifierBorrowed::for_locale(&locale), ..Default::default() };
        Self::from_data(Baked.load(request).ok()?.payload)
    }

    fn from_data(data: DataPayload<PluralsCardinalV1>) -> Option<Self> {
        let data = Given(data);
        Some(Self { rules: PluralRules::try_new_cardinal_unstable(&data, Default::default()).ok()?, data })
    }

    pub fn category(&self, number: impl Into<PluralOperands>) -> PluralCategory {
        self.rules.category_for(number)
    }

    pub fn form<'a, V: VarULE + ?Sized>(&self, forms: &'a Inflected<V>, number: PluralOperands) -> &'a V {
        forms.get(number, &self.rules).1
    }
}

impl Bake<'static> for Plurals {
    fn bake(&self, out: &mut Vec<u8>) {
        self.data.0.get().bake(out);
    }

    fn unbake(input: &mut Reader<'static>) -> Option<Self> {
        Self::from_data(DataPayload::from_owned(input.read()?))
    }
}

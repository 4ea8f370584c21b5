//! Units of measure. ICU4X has the names of lengths, areas, volumes, masses and durations, and the tables have the rest.
//!
//! There are four formatters, which differ only in where they look, so that a program links the names that it may need.

use std::fmt::{self, Write};

use dictum_runtime::__private::{Fault, Request};
use icu_experimental::dimension::provider::units::display_names::UnitsDisplayNames;
use icu_experimental::measure::category::{Area, Duration, Length, Mass, MeasureUnitCategory, Volume};
use icu_experimental::provider::Baked;
use icu_locale_core::Locale;
use icu_pattern::SinglePlaceholderPattern;
use icu_plurals::PluralOperands;
use icu_provider::marker::ErasedMarker;
use icu_provider::prelude::*;
use writeable::Writeable;

use crate::bake::{Built, Reader, bake};
use crate::cache::{Cache, setting};
use crate::compact::{Compact, Words};
use crate::layout::Layout;
use crate::list::Shown;
use crate::locale::{chain, load};
use crate::marks::Marks;
use crate::plural::{Inflected, Plurals};
use crate::table::{Forms, Table};
use crate::template::{Inner, Symbol, Template};

static COMMON: &str = include_str!("../data/common-units.tsv");
static RARE: &str = include_str!("../data/rare-units.tsv");

type Patterns = DataPayload<ErasedMarker<UnitsDisplayNames<'static>>>;

enum Names {
    Patterns(Inflected<SinglePlaceholderPattern>),
    Forms(Forms),
}

/// Finds the names of a unit, given the locale, the unit and the width.
type FindNames = fn(&Locale, &str, &str) -> Option<Names>;

pub struct Measure {
    layout: Layout,
    names: Names,
    rules: Plurals,
    /// What divides the unit, with the divisor's name if the template has a place for it.
    per: Option<(Template, String)>,
}

bake!(enum Names { 0 Patterns(patterns), 1 Forms(forms) });
bake!(struct Measure { layout, names, rules, per });

/// The names of a unit, with the locale that they are inherited from. CLDR files each under how common it is there.
fn category<C: MeasureUnitCategory>(locale: &Locale, name: &str) -> [Option<(Option<DataLocale>, Patterns)>; 3]
where
    Baked: DataProvider<C::DataMarkerCore> + DataProvider<C::DataMarkerExtended> + DataProvider<C::DataMarkerOutlier>,
{
    [
        load::<C::DataMarkerCore>(locale, name).map(|it| (it.metadata.locale, it.payload.cast())),
        load::<C::DataMarkerExtended>(locale, name).map(|it| (it.metadata.locale, it.payload.cast())),
        load::<C::DataMarkerOutlier>(locale, name).map(|it| (it.metadata.locale, it.payload.cast())),
    ]
}

fn basic(locale: &Locale, unit: &str, width: &str) -> Option<Names> {
    let (name, chain) = (format!("{width}-{unit}"), chain(locale));
    let categories = [category::<Length>, category::<Duration>, category::<Mass>, category::<Volume>, category::<Area>];
    let found = categories.into_iter().flat_map(|category| category(locale, &name)).flatten();
    let nearest = found.min_by_key(|(from, _)| chain.iter().position(|step| Some(step) == from.as_ref()));
    nearest.map(|(_, patterns)| Names::Patterns(patterns.get().elements.clone().into_owned()))
}

fn cell(table: &'static str, locale: &Locale, row: &str, width: &str) -> Option<&'static str> {
    Table::new(table, locale).cell(row, ["short", "long", "narrow"].iter().position(|known| *known == width)?)
}

fn common(locale: &Locale, unit: &str, width: &str) -> Option<Names> {
    cell(COMMON, locale, unit, width).map(|cell| Names::Forms(Forms::parse(cell)))
}

fn usual(locale: &Locale, unit: &str, width: &str) -> Option<Names> {
    common(locale, unit, width).or_else(|| basic(locale, unit, width))
}

fn any(locale: &Locale, unit: &str, width: &str) -> Option<Names> {
    cell(RARE, locale, unit, width).map(|cell| Names::Forms(Forms::parse(cell))).or_else(|| usual(locale, unit, width))
}

impl Names {
    fn write(
        &self,
        (operands, rules): (PluralOperands, &Plurals),
        marks: &Marks,
        number: Inner<'_>,
        out: &mut dyn Write,
    ) -> fmt::Result {
        match self {
            Self::Patterns(patterns) => {
                rules.form(patterns, operands).interpolate((Shown(fmt::from_fn(|f| number(f))),)).write_to(out)
            }
            Self::Forms(forms) => {
                forms.get(rules.category(operands), false).write(None, marks, Symbol::default(), number, out)
            }
        }
    }
}

impl Measure {
    fn new(locale: &Locale, request: &Request<'_>, find_names: FindNames) -> Option<Self> {
        Some(Self {
            layout: Layout::new(locale, request, Words::of(request).and_then(|words| Compact::new(locale, words)))?,
            names: find_names(locale, setting(request, "unit"), setting(request, "width"))?,
            rules: Plurals::new(locale)?,
            per: None,
        })
    }

    fn compound(locale: &Locale, request: &Request<'_>, find_names: FindNames) -> Option<Self> {
        let measure = Self::new(locale, request, find_names)?;
        let (divisor, width) = (setting(request, "per"), setting(request, "width"));
        if divisor.is_empty() {
            return Some(measure);
        }
        let mut name = String::new();
        let template = cell(COMMON, locale, &format!("per-{divisor}"), width).or_else(|| {
            let singular = (1_u8.into(), &measure.rules);
            find_names(locale, divisor, width)?.write(singular, &measure.layout.marks, &|_| Ok(()), &mut name).ok()?;
            cell(COMMON, locale, "per", width)
        })?;
        Some(Self { per: Some((Template::parse(template), name.trim().to_owned())), ..measure })
    }
}

impl Built for Measure {
    fn write(&self, request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
        let (figure, marks) = (self.layout.figure(request.number.ok_or(Fault::Mistyped)?), &self.layout.marks);
        let number = |out: &mut dyn Write| figure.write(Symbol::default(), out);
        let measure = |out: &mut dyn Write| self.names.write((figure.operands(), &self.rules), marks, &number, out);
        Ok(match &self.per {
            Some((template, text)) => template.write(None, marks, Symbol::verbatim(text), &measure, out),
            None => measure(out),
        }?)
    }
}

pub fn build(locale: &Locale, request: &Request<'_>) -> Option<Measure> {
    Measure::new(locale, request, basic)
}

pub fn build_common(locale: &Locale, request: &Request<'_>) -> Option<Measure> {
    Measure::new(locale, request, common)
}

pub fn build_compound(locale: &Locale, request: &Request<'_>) -> Option<Measure> {
    Measure::compound(locale, request, usual)
}

pub fn build_any(locale: &Locale, request: &Request<'_>) -> Option<Measure> {
    Measure::compound(locale, request, any)
}

/// A length, an area, a volume, a mass or a duration.
pub fn write(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Measure> = Cache::new();
    CACHE.get(request, build)?.write(request, out)
}

/// An amount of data, a speed, a temperature or the like.
pub fn write_common(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Measure> = Cache::new();
    CACHE.get(request, build_common)?.write(request, out)
}

/// One of those divided by another.
pub fn write_compound(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Measure> = Cache::new();
    CACHE.get(request, build_compound)?.write(request, out)
}

/// Any unit, or any divided by another.
pub fn write_any(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    static CACHE: Cache<Measure> = Cache::new();
    CACHE.get(request, build_any)?.write(request, out)
}

/// Reads a baked measure.
pub fn read(mut input: Reader<'static>, _: &Request<'_>) -> Option<Box<dyn Built>> {
    Some(Box::new(input.read::<Measure>()?))
}

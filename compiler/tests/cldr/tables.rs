//! Writes each table of `data`. `src/locale/cldr/table.rs` says what they hold.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use dictum_compiler::locale::cldr::Relation;
use icu_decimal::provider::DecimalSymbolsV1;
use icu_locale::provider::names::*;
use icu_locale::subtags::Language;
use icu_locale::{LanguageIdentifier, fallback, provider};
use icu_pattern::PatternItem;
use icu_plurals::provider::{PluralRulesData, PluralsCardinalV1, PluralsOrdinalV1};
use icu_provider::prelude::*;
use zerovec::VarZeroCow;

use crate::listing::{Listing, identifiers, load};
use crate::reference;

/// The cells of each key.
type Rows = BTreeMap<String, Vec<String>>;

#[test]
fn the_tables_are_what_icu4x_has() {
    let tables = [
        ("common-languages", common_languages()),
        ("rare-languages", rare_languages()),
        ("directions", directions()),
        ("parents", parents().iter().map(|(child, parent)| (child.to_string(), vec![parent.to_string()])).collect()),
        ("cardinals", plurals::<PluralsCardinalV1>()),
        ("ordinals", plurals::<PluralsOrdinalV1>()),
        ("numbers", numbers()),
        ("language-names", language_names()),
        ("region-names", region_names()),
    ];
    for (name, rows) in tables {
        assert!(rows.values().flatten().all(|cell| !cell.contains(['\t', '\n'])), "a cell of {name} would be split");
        let text: String = rows.iter().map(|(key, cells)| format!("{key}\t{}\n", cells.join("\t"))).collect();
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("data/{name}.tsv"));
        if std::env::var_os("BLESS").is_some() {
            std::fs::write(&path, &text).unwrap();
        }
        assert!(std::fs::read_to_string(&path).unwrap() == text, "{name} differs; `BLESS=1` rewrites it");
    }
}

/// The rows of either table of likely subtags, which are of two types with the same fields.
macro_rules! languages {
    ($data:expr) => {{
        let mut rows = Rows::new();
        for (language, (script, _)) in $data.language.iter_copied() {
            rows.insert(language.try_into_tinystr().unwrap().to_string(), vec![script.to_string()]);
        }
        for ((language, region), script) in $data.language_region.iter_copied() {
            let row = rows.get_mut(language.try_into_tinystr().unwrap().as_str()).expect("a language is in one table");
            row.push(format!("{}:{script}", region.try_into_tinystr().unwrap()));
        }
        rows
    }};
}

fn common_languages() -> Rows {
    languages!(fallback::provider::Baked::SINGLETON_LOCALE_LIKELY_SUBTAGS_LANGUAGE_V1)
}

fn rare_languages() -> Rows {
    let mut rows = languages!(provider::Baked::SINGLETON_LOCALE_LIKELY_SUBTAGS_EXTENDED_V1);
    let script = |region: String| {
        let script = reference::likely_script(format!("und-{region}").parse().unwrap());
        (script != "Zzzz").then(|| format!("{region}:{script}"))
    };
    rows.insert("und".to_owned(), [String::new()].into_iter().chain(every_region().filter_map(script)).collect());
    rows
}

/// Whatever is spelled like a region.
pub fn every_region() -> impl Iterator<Item = String> {
    let letters = ('A'..='Z').flat_map(|first| ('A'..='Z').map(move |second| format!("{first}{second}")));
    (0..1000).map(|number| format!("{number:03}")).chain(letters)
}

pub fn directions() -> Rows {
    let data = provider::Baked::SINGLETON_LOCALE_SCRIPT_DIRECTION_V1;
    let all = data.ltr.iter().map(|script| (script, "ltr")).chain(data.rtl.iter().map(|script| (script, "rtl")));
    all.map(|(script, direction)| (script.try_into_tinystr().unwrap().to_string(), vec![direction.to_owned()]))
        .collect()
}

/// Each locale that CLDR names a parent for, and that parent.
pub fn parents() -> Vec<(LanguageIdentifier, LanguageIdentifier)> {
    let pairs = fallback::provider::Baked::SINGLETON_LOCALE_PARENTS_V1.parents.iter_copied_values();
    pairs.map(|(child, parent)| (child.try_as_str().unwrap().parse().unwrap(), parent.into())).collect()
}

fn plurals<M: DataMarker<DataStruct = PluralRulesData<'static>>>() -> Rows
where
    Listing: IterableDataProvider<M>,
{
    let all = |relations: &Vec<Relation>| relations.iter().map(relation).collect::<Vec<_>>().join("&");
    let row = |id: DataIdentifierCow<'_>| {
        let rules = reference::rules::<M>(&id.locale).0;
        let condition = |wanted| {
            let alternatives = rules.iter().filter(|(category, _)| *category == wanted).flat_map(|(_, any)| any);
            alternatives.map(all).collect::<Vec<_>>().join("|")
        };
        (id.locale.to_string(), reference::CATEGORIES.map(condition).into())
    };
    identifiers::<M>().into_iter().map(row).collect()
}

fn relation(Relation { operand, modulus, negated, ranges }: &Relation) -> String {
    let operand = format!("{operand:?}").to_lowercase();
    let modulus = modulus.map(|modulus| format!("%{modulus}")).unwrap_or_default();
    let ranges = ranges.iter().map(|range| match (range.start(), range.end()) {
        (first, last) if first == last => first.to_string(),
        (first, last) => format!("{first}-{last}"),
    });
    format!("{operand}{modulus}{}{}", if *negated { '!' } else { '=' }, ranges.collect::<Vec<_>>().join(","))
}

pub fn numbers() -> Rows {
    // The others are for a numbering system that a tag asks for with `-u-nu-`.
    let defaults = identifiers::<DecimalSymbolsV1>().into_iter().filter(|id| id.marker_attributes.is_empty());
    let row = |id: DataIdentifierCow<'_>| {
        let (system, symbols) = reference::symbols(&id.locale);
        let digits = symbols.digits.into_iter().flatten().collect();
        let sizes = symbols.grouping.map(|size| char::from_digit(size.into(), 10).unwrap()).iter().collect();
        let marks = symbols.marks.into_iter().map(str::to_owned);
        (id.locale.to_string(), [system.to_owned(), digits, sizes].into_iter().chain(marks).collect())
    };
    defaults.map(row).collect()
}

/// One of the parts that ICU4X divides the names of languages, scripts or regions into.
struct Tier {
    identifiers: BTreeSet<DataIdentifierCow<'static>>,
    name: fn(DataIdentifierBorrowed<'_>) -> Option<String>,
}

fn tier<M: DataMarker<DataStruct = VarZeroCow<'static, str>>>() -> Tier
where
    Listing: IterableDataProvider<M>,
{
    Tier { identifiers: identifiers::<M>(), name: |id| load::<M>(id).map(|name| name.get().to_string()) }
}

/// What a locale calls the language, script or region with some code.
struct Name {
    locale: String,
    code: String,
    text: String,
}

/// The names that `is_needed` picks by locale and code. Each is from the first tier that has or inherits one.
fn names(tiers: &[Tier], is_needed: impl Fn(&LanguageIdentifier, &str) -> bool) -> Vec<Name> {
    let all = tiers.iter().flat_map(|tier| &tier.identifiers);
    let needed: BTreeSet<_> =
        all.filter(|id| is_needed(&id.locale.into_locale().id, id.marker_attributes.as_str())).collect();
    let name = |id: &DataIdentifierCow<'_>| Name {
        locale: id.locale.to_string(),
        code: id.marker_attributes.as_str().to_owned(),
        text: tiers.iter().find_map(|tier| (tier.name)(id.as_borrowed())).unwrap(),
    };
    needed.into_iter().map(name).collect()
}

/// A locale is only ever asked for its own name, or for that of a locale that inherits from it.
pub fn language_names() -> Rows {
    let mut rows = Rows::new();
    let heirs = parents().into_iter().filter(|(child, parent)| child.language != parent.language);
    let heirs: Vec<_> = heirs.map(|(child, parent)| (child.language, parent.language)).collect();
    let tiers = [
        tier::<LocaleNamesLanguageMediumHeavyV1>(),
        tier::<LocaleNamesLanguageMediumLightV1>(),
        tier::<LocaleNamesLanguageMediumTinyV1>(),
    ];
    let languages = names(&tiers, |locale, code| {
        let language: Language = code.split('-').next().unwrap().parse().unwrap();
        language == locale.language || heirs.contains(&(language, locale.language))
    });
    let tiers = [
        tier::<LocaleNamesScriptMediumHeavyV1>(),
        tier::<LocaleNamesScriptMediumLightV1>(),
        tier::<LocaleNamesScriptMediumTinyV1>(),
    ];
    let scripts = names(&tiers, |locale, code| code == reference::likely_script(locale.clone()));
    for Name { locale, code, text } in languages.into_iter().chain(scripts) {
        rows.entry(locale).or_default().push(format!("{code}={text}"));
    }

    for id in identifiers::<LocaleNamesEssentialsV1>() {
        let payload = load::<LocaleNamesEssentialsV1>(id.as_borrowed()).unwrap();
        let pattern = payload.get().locale_pattern.interpolate(["{0}", "{1}"]);
        let separator = payload.get().locale_separator.iter().find_map(|item| match item {
            PatternItem::Literal(text) => Some(text),
            PatternItem::Placeholder(_) => None,
        });
        let cells = [format!("pattern={pattern}"), format!("separator={}", separator.unwrap())];
        rows.entry(id.locale.to_string()).or_default().extend(cells);
    }
    rows
}

/// A locale with a region is only ever asked for that one, unless others inherit from it.
fn region_names() -> Rows {
    let parents = parents();
    let tiers = [tier::<LocaleNamesRegionMediumLightV1>(), tier::<LocaleNamesRegionMediumTinyV1>()];
    let regions = names(&tiers, |locale, code| {
        locale.region.is_none_or(|region| region.as_str() == code) || parents.iter().any(|(_, parent)| parent == locale)
    });
    regions.into_iter().map(|Name { locale, code, text }| (format!("{locale} {code}"), vec![text])).collect()
}

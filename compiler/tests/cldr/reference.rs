//! What ICU4X answers to each question that the compiler asks of its tables.

use dictum_compiler::locale::Tag;
use dictum_compiler::locale::cldr::{self, NumberSymbols, PluralRules, Relation, RuleOperand, RuleSet};
use dictum_runtime::__private::Category;
use icu_decimal::provider::{DecimalDigitsV1, DecimalSymbols, DecimalSymbolsV1};
use icu_locale::fallback::provider::Baked;
use icu_locale::names::LanguageIdentifierDisplayName;
use icu_locale::{LanguageIdentifier, LocaleDirectionality, LocaleExpander, LocaleFallbacker};
use icu_plurals::provider::PluralRulesData;
use icu_plurals::provider::rules::reference::ast;
use icu_provider::prelude::*;

use crate::listing::{self, Listing};

pub const CATEGORIES: [Category; 5] = [Category::Zero, Category::One, Category::Two, Category::Few, Category::Many];

pub fn identifier(tag: &Tag) -> LanguageIdentifier {
    let mut id = LanguageIdentifier::UNKNOWN;
    id.language = cldr::codes(tag)[0].parse().unwrap();
    id.script = tag.script().map(|script| script.parse().unwrap());
    id.region = tag.region().map(|region| region.parse().unwrap());
    id
}

pub fn likely_script(mut id: LanguageIdentifier) -> String {
    LocaleExpander::new_extended().maximize(&mut id);
    id.script.map_or_else(|| "Zzzz".to_owned(), |script| script.to_string())
}

pub fn is_known(tag: &Tag) -> bool {
    let mut id = LanguageIdentifier::from(identifier(tag).language);
    match tag.language().len() {
        2 => LocaleExpander::new_extended().maximize(&mut id),
        _ => LocaleExpander::new_common().maximize(&mut id),
    };
    let is_language = id.script.is_some() || !PluralRules::of(tag).cardinal.0.is_empty();
    is_language && tag.language() != "und" && tag.variants().next().is_none() && tag.script().is_none_or(is_script)
}

fn is_script(name: &str) -> bool {
    let mut id = LanguageIdentifier::UNKNOWN;
    id.script = name.parse().ok();
    LocaleDirectionality::new_extended().get(&id).is_some()
}

pub fn chain(tag: &Tag) -> Vec<String> {
    let id = identifier(tag);
    let script = likely_script(id.clone());
    let name = |id: &LanguageIdentifier| match id.region {
        Some(region) => format!("{}-{script}-{region}", id.language),
        None => format!("{}-{script}", id.language),
    };
    let mut chain = vec![name(&id)];
    for variant in tag.variants() {
        chain.insert(0, format!("{}-{variant}", chain[0]));
    }
    let mut parents = LocaleFallbacker::new().for_config(Default::default()).fallback_for(id.clone().into());
    while !parents.get().is_unknown() {
        let parent = parents.get().into_locale().id;
        let related = parent.language == id.language || parent.language.as_str() == "no";
        if related && likely_script(parent.clone()) == script && !chain.contains(&name(&parent)) {
            chain.push(name(&parent));
        }
        parents.step();
    }
    chain
}

pub fn scripts(tag: &Tag) -> Vec<String> {
    let language = identifier(tag).language;
    let wanted = language.to_tinystr().to_unvalidated();
    let regional = Baked::SINGLETON_LOCALE_LIKELY_SUBTAGS_LANGUAGE_V1.language_region.iter_copied();
    let regional = regional.filter(|((language, _), _)| *language == wanted);
    let pairs = regional.map(|((_, region), script)| format!("{}:{script}", region.try_into_tinystr().unwrap()));
    [likely_script(language.into())].into_iter().chain(pairs).collect()
}

pub fn regions(tag: &Tag) -> Vec<String> {
    let Some(region) = tag.region() else { return Vec::new() };
    let (own, prefix) = (&chain(tag)[0], format!("{}-", tag.language()));
    let children = Baked::SINGLETON_LOCALE_PARENTS_V1.parents.iter_keys().map(|name| name.try_as_str().unwrap());
    let children = children.filter(|name| name.starts_with(&prefix)).filter_map(Tag::parse);
    let regions =
        children.filter(|child| chain(child)[1..].contains(own)).filter_map(|child| child.region().map(str::to_owned));
    [region.to_owned()].into_iter().chain(regions).collect()
}

pub fn is_right_to_left(tag: &Tag) -> bool {
    LocaleDirectionality::new_extended().is_right_to_left(&identifier(tag))
}

pub fn native_name(tag: &Tag) -> String {
    let id = identifier(tag);
    let name = LanguageIdentifierDisplayName::try_new_heavy((&id).into(), id.clone(), Default::default());
    let name = name.unwrap().as_borrowed().to_string();
    if name.split(' ').next() == Some(id.language.as_str()) { tag.to_string() } else { name }
}

/// The numbering system, and the symbols without those for a percentage.
pub fn symbols(locale: &DataLocale) -> (&'static str, NumberSymbols) {
    let data = listing::load::<DecimalSymbolsV1>(DataIdentifierBorrowed::for_locale(locale)).unwrap();
    let DecimalSymbols { strings, grouping_sizes: sizes } = data.get_static().unwrap();
    let system = strings.numsys();
    let digits = (system != "latn").then(|| {
        let id = DataIdentifierBorrowed::for_marker_attributes(DataMarkerAttributes::from_str_or_panic(system));
        let request = DataRequest { id, ..Default::default() };
        *DataProvider::<DecimalDigitsV1>::load(&icu_decimal::provider::Baked, request).unwrap().payload.get()
    });
    let marks = vec![
        strings.decimal_separator(),
        strings.grouping_separator(),
        strings.minus_sign_prefix(),
        strings.minus_sign_suffix(),
        strings.plus_sign_prefix(),
        strings.plus_sign_suffix(),
    ];
    let grouping =
        [sizes.primary, if sizes.secondary == 0 { sizes.primary } else { sizes.secondary }, sizes.min_grouping];
    (system, NumberSymbols { marks, digits, grouping })
}

pub fn rules<M: DataMarker<DataStruct = PluralRulesData<'static>>>(locale: &DataLocale) -> RuleSet
where
    Listing: DataProvider<M>,
{
    let payload = listing::load::<M>(DataIdentifierBorrowed::for_locale(locale)).unwrap();
    let data = payload.get();
    let rules = CATEGORIES.into_iter().zip([&data.zero, &data.one, &data.two, &data.few, &data.many]);
    let convert = |(category, rule): (Category, &Option<_>)| {
        let alternatives = ast::Rule::from(rule.as_ref()?).condition.0;
        Some((category, alternatives.iter().filter_map(alternative).collect()))
    };
    RuleSet(rules.filter_map(convert).collect())
}

/// Plural selection never sees a compact exponent, so relations on it are decided here.
fn alternative(all: &ast::AndCondition) -> Option<Vec<Relation>> {
    let mut relations = Vec::new();
    for relation in &all.0 {
        let range = |item: &ast::RangeListItem| match item {
            ast::RangeListItem::Range(range) => range.start().0..=range.end().0,
            ast::RangeListItem::Value(value) => value.0..=value.0,
        };
        let ranges: Vec<_> = relation.range_list.0.iter().map(range).collect();
        let negated = relation.operator == ast::Operator::NotEq;
        let operand = match relation.expression.operand {
            ast::Operand::N => RuleOperand::N,
            ast::Operand::I => RuleOperand::I,
            ast::Operand::V => RuleOperand::V,
            ast::Operand::W => RuleOperand::W,
            ast::Operand::F => RuleOperand::F,
            ast::Operand::T => RuleOperand::T,
            _ if ranges.iter().any(|range| range.contains(&0)) != negated => continue,
            _ => return None,
        };
        let modulus = relation.expression.modulus.as_ref().map(|modulus| modulus.0).filter(|modulus| *modulus != 0);
        relations.push(Relation { operand, modulus, negated, ranges });
    }
    Some(relations)
}

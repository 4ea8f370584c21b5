//! Each function of `cldr` against ICU4X.

use std::collections::BTreeSet;

use dictum_compiler::locale::Tag;
use dictum_compiler::locale::cldr::{self, NumberSymbols, PluralRules, RuleSet};
use icu_plurals::provider::{PluralsCardinalV1, PluralsOrdinalV1};
use icu_provider::DataLocale;

use crate::{reference, tables};

/// Retired codes, languages that are rare, supplemented or made up, and the unknown one.
const ODD_LANGUAGES: [&str; 14] =
    ["iw", "in", "ji", "tl", "mo", "sh", "kw", "ars", "pap", "pi", "lif", "qq", "qqq", "und"];

fn compare(name: &str) {
    let tag = &Tag::parse(name).unwrap();
    assert_eq!(cldr::is_known(tag), reference::is_known(tag), "{tag}");
    assert_eq!(cldr::chain(tag), reference::chain(tag), "{tag}");
    assert_eq!(cldr::scripts(tag), reference::scripts(tag), "{tag}");
    assert_eq!(cldr::is_right_to_left(tag), reference::is_right_to_left(tag), "{tag}");
    assert_eq!(cldr::native_name(tag), reference::native_name(tag), "{tag}");

    let id = reference::identifier(tag);
    let (system, expected) = reference::symbols(&id.clone().into());
    let mut symbols = NumberSymbols::of(tag, &cldr::chain(tag));
    let percent = symbols.marks.split_off(6);
    assert_eq!(symbols, expected, "{tag}");
    assert_eq!(percent == ["", "\u{66a}\u{61c}"], system == "arab" && tag.language() != "ckb", "{tag}");

    let locale = DataLocale::from(if tag.language() == "pt" { id } else { id.language.into() });
    let PluralRules { cardinal, ordinal } = PluralRules::of(tag);
    // The supplement speaks only where ICU4X is silent.
    let agree = |found: RuleSet, expected: RuleSet| assert!(expected.0.is_empty() || found == expected, "{tag}");
    agree(cardinal, reference::rules::<PluralsCardinalV1>(&locale));
    agree(ordinal, reference::rules::<PluralsOrdinalV1>(&locale));
}

/// Every locale that has data of its own, or a parent or a child.
fn listed() -> BTreeSet<String> {
    let relatives = tables::parents().into_iter().flat_map(|(child, parent)| [child.to_string(), parent.to_string()]);
    let keys = [tables::numbers(), tables::language_names()].into_iter().flat_map(|rows| rows.into_keys());
    keys.chain(relatives).chain(ODD_LANGUAGES.map(str::to_owned)).collect()
}

/// The languages of those, alone and with each script that has data.
fn languages() -> BTreeSet<String> {
    let stems = |name: String| {
        let tag = Tag::parse(&name).unwrap();
        let scripts = reference::scripts(&tag);
        let scripts = scripts.iter().map(|script| &script[script.len() - 4..]).chain(tag.script());
        let scripted = scripts.map(|script| format!("{}-{script}", tag.language()));
        scripted.chain([tag.language().to_owned()]).collect::<Vec<_>>()
    };
    listed().into_iter().flat_map(stems).collect()
}

fn scripts() -> Vec<String> {
    tables::directions().into_keys().chain(["Zzzz", "Qaaa", "Hans", "Hant"].map(str::to_owned)).collect()
}

/// Each region that English has a name for, and some that it has none for.
fn regions() -> Vec<String> {
    let is_named =
        |region: &String| !reference::native_name(&Tag::parse(&format!("en-{region}")).unwrap()).contains(region);
    tables::every_region().filter(is_named).chain(["ZZ", "QQ", "999"].map(str::to_owned)).collect()
}

#[test]
fn every_language_code_agrees() {
    for two in ('a'..='z').flat_map(|first| ('a'..='z').map(move |second| format!("{first}{second}"))) {
        compare(&two);
        ('a'..='z').for_each(|third| compare(&format!("{two}{third}")));
    }
}

#[test]
fn every_locale_with_data_agrees() {
    for name in listed().into_iter().chain(languages()) {
        let tag = Tag::parse(&name).unwrap();
        for name in [name.clone(), format!("{name}-valencia-x-own"), cldr::chain(&tag).remove(0)] {
            compare(&name);
        }
        assert_eq!(cldr::regions(&tag), reference::regions(&tag), "{tag}");
    }
}

#[test]
fn seeded_mixtures_of_subtags_agree() {
    let (scripts, regions, mut random) = (scripts(), regions(), fastrand::Rng::with_seed(1));
    for language in languages() {
        for _ in 0..8 {
            let (script, region) = (random.choice(&scripts).unwrap(), random.choice(&regions).unwrap());
            compare(&format!("{language}-{region}"));
            if !language.contains('-') {
                compare(&format!("{language}-{script}"));
                compare(&format!("{language}-{script}-{region}"));
            }
        }
    }
}

#[test]
fn every_region_and_script_of_every_language_agrees() {
    let (scripts, regions) = (scripts(), regions());
    for language in languages() {
        let scripts = scripts.iter().filter(|_| !language.contains('-'));
        regions.iter().chain(scripts).for_each(|subtag| compare(&format!("{language}-{subtag}")));
    }
}

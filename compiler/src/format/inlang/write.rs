//! The variants that a translation needs: the source's or its own, with the plural categories of its language.

use serde_json::Value as Json;

use super::declarations::Variables;
use super::functions::Function;
use super::variants::{Test, Variants, tests};
use crate::base::{Entry, is_number};
use crate::format::write::{Rewrite, Row, Rows};
use crate::locale::{Locale, PluralKind};
use crate::message::{Key, ParseContext, category_name};
use crate::syntax::write::Step;

#[derive(Clone)]
struct Variant<'a> {
    tests: Vec<Test<'a>>,
    /// The entry that it is, or is a copy of.
    entry: &'a Entry,
}

impl<'a> Variant<'a> {
    fn value(&self, name: &str) -> Option<&'a str> {
        self.tests.iter().find(|test| test.name == name).map(|test| test.value)
    }

    fn with(&self, name: &str, value: &'a str) -> Self {
        let tests = self.tests.iter().map(|test| if test.name == name { Test { value, ..*test } } else { *test });
        Self { tests: tests.collect(), entry: self.entry }
    }

    /// Whether it matches whatever `other` does.
    fn covers(&self, other: &Self) -> bool {
        self.tests.iter().all(|test| test.value == "*" || other.tests.contains(test))
    }

    fn is_same(&self, other: &Self) -> bool {
        self.tests.len() == other.tests.len() && self.tests.iter().all(|test| other.tests.contains(test))
    }

    /// Without the names, which a translation may choose for itself.
    fn values(&self) -> Vec<&'a str> {
        self.tests.iter().map(|test| test.value).filter(|value| *value != "*").collect()
    }

    fn key(&self) -> String {
        if self.tests == tests(&self.entry.key) {
            return self.entry.key.clone();
        }
        self.tests.iter().map(|Test { name, value }| format!("{name}={value}")).collect::<Vec<_>>().join(", ")
    }
}

pub fn rows<'a>(&Rewrite { source, own, locale }: &Rewrite<'a, '_>) -> Option<Rows<'a>> {
    let (model, own) = (Variants::of(source), own.and_then(Variants::of));
    let plurals = plurals(model.iter().chain(&own));
    let mut wanted =
        model.as_ref().map_or_else(Vec::new, |model| with_forms(model, &plurals, locale, Variant::is_same));
    let all = wanted.clone();
    wanted.retain(|variant| !plurals.iter().any(|plural| is_needless(variant, &all, plural, locale)));

    // An untranslated form would take the place of the translation's own `*`.
    let kept = own.as_ref().map(|own| with_forms(own, &plurals, locale, Variant::covers));
    let variants = kept.map_or_else(|| wanted.clone(), |own| completed(own, &wanted));
    let (written, text) = (own.as_ref().or(model.as_ref())?, |variant: &Variant<'a>| variant.entry.value.as_str());
    let path = [Step::Item { index: 0, length: 1 }, Step::key("match")];
    let path = &path[usize::from(written.whole.is_map())..];
    let row = |variant: &Variant<'a>| {
        let same = wanted.iter().find(|it| it.is_same(variant));
        let like = same.or_else(|| wanted.iter().find(|it| it.values() == variant.values())).or(wanted.last());
        Some(Row { path: [path, &[Step::key(&variant.key())]].concat(), source: like.map_or(source.as_str(), text)? })
    };
    let mut frame = written.table.to_json();
    frame["match"] = Json::Object(Default::default());
    let frame = if written.whole.is_map() { frame } else { vec![frame].into() };
    Some(Rows { rows: variants.iter().filter_map(row).collect(), frame })
}

/// A variable that is a plural category.
struct Plural {
    name: String,
    kind: PluralKind,
}

fn plurals<'v>(messages: impl Iterator<Item = &'v Variants<'v>>) -> Vec<Plural> {
    let declarations = messages.flat_map(|message| message.texts("declarations").unwrap_or_default());
    let variables =
        declarations.filter_map(|(text, _)| Variables::default().parse(&text, &mut ParseContext::default()).ok());
    let mut plurals = Vec::<Plural>::new();
    for variable in variables {
        if let Function::Plural(mode, _) = variable.function
            && !plurals.iter().any(|plural| plural.name == variable.name)
        {
            plurals.extend(mode.plural_kind().map(|kind| Plural { name: variable.name, kind }));
        }
    }
    plurals
}

fn has(variants: &[Variant<'_>], wanted: &Variant<'_>) -> bool {
    variants.iter().any(|variant| variant.is_same(wanted))
}

/// A message's variants, with a copy of each fallback for every category that the locale needs and none `serves`.
fn with_forms<'a>(
    message: &Variants<'a>,
    plurals: &[Plural],
    locale: &Locale,
    serves: fn(&Variant<'a>, &Variant<'a>) -> bool,
) -> Vec<Variant<'a>> {
    // Each plural multiplies the variants.
    const MOST: usize = 1000;

    let mut variants: Vec<_> =
        message.entries.iter().map(|entry| Variant { tests: tests(&entry.key), entry }).collect();
    for Plural { name, kind } in plurals {
        if variants.len() > MOST {
            break;
        }
        let is_category = |variant: &Variant<'_>| variant.value(name).and_then(Key::category).is_some();
        let is_fallback = |variant: &Variant<'_>| match variant.value(name) {
            Some("*") if variant.tests.iter().any(|test| is_number(test.value)) => false,
            // Beside variants that tell the categories apart, a lone `*` is text that serves them all.
            Some("*") => {
                let has_siblings = variants.iter().any(|it| is_category(it) && it.with(name, "*").is_same(variant));
                !has(&variants, &variant.with(name, "other")) && (has_siblings || !variants.iter().any(is_category))
            }
            value => value == Some("other"),
        };
        let mut adapted = Vec::new();
        for variant in &variants {
            let needed = if is_fallback(variant) { locale.needed_categories(*kind) } else { Vec::new() };
            let forms = needed.into_iter().map(category_name).filter(|category| *category != "other");
            let forms = forms.map(|category| variant.with(name, category));
            adapted.extend(forms.filter(|form| !variants.iter().any(|it| serves(it, form))));
            adapted.push(variant.clone());
        }
        variants = adapted;
    }
    variants
}

/// Whether it is for a category that the locale lacks.
fn is_needless(variant: &Variant<'_>, all: &[Variant<'_>], Plural { name, kind }: &Plural, locale: &Locale) -> bool {
    let category = variant.value(name).and_then(Key::category);
    matches!(category, Some(Key::Category(category)) if !locale.needed_categories(*kind).contains(&category))
        && ["other", "*"].iter().any(|fallback| has(all, &variant.with(name, fallback)))
}

/// A translation that selects as the source does also needs the source's variants for what none of its own matches.
fn completed<'a>(mut own: Vec<Variant<'a>>, wanted: &[Variant<'a>]) -> Vec<Variant<'a>> {
    let names_within = |some: &[Variant<'_>], others: &[Variant<'_>]| {
        some.iter().flat_map(|it| &it.tests).all(|test| others.iter().any(|other| other.value(test.name).is_some()))
    };
    if names_within(&own, wanted) && names_within(wanted, &own) {
        // `other` serves where the source has `*`.
        let has_it = |variant: &Variant<'_>| {
            let stars = variant.tests.iter().filter(|test| test.value == "*");
            let mut spellings = stars.map(|test| variant.with(test.name, "other")).chain([variant.clone()]);
            spellings.any(|spelling| own.iter().any(|it| it.covers(&spelling)))
        };
        let lacking: Vec<_> = wanted.iter().filter(|variant| !has_it(variant)).cloned().collect();
        own.extend(lacking);
    }
    own
}

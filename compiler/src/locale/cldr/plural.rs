//! Plural rules as a syntax tree, which is emitted as Rust and can also be evaluated here.

use std::ops::RangeInclusive;

use dictum_runtime::__private::{Category, Operands, Rules, listed};
use icu_plurals::provider::rules::reference::ast;
use icu_plurals::provider::{Baked, PluralRulesData, PluralsCardinalV1, PluralsOrdinalV1};

use super::supplement;
use crate::locale::Tag;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RuleOperand {
    /// The absolute value, which is in no range unless it is whole.
    N,
    I,
    V,
    W,
    F,
    T,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Relation {
    pub operand: RuleOperand,
    pub modulus: Option<u64>,
    pub negated: bool,
    pub ranges: Vec<RangeInclusive<u64>>,
}

/// Each category but `other`, with alternatives whose relations must all hold. The first that holds wins.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct RuleSet(pub Vec<(Category, Vec<Vec<Relation>>)>);

#[derive(Clone, Debug, PartialEq)]
pub struct PluralRules {
    pub cardinal: RuleSet,
    pub ordinal: RuleSet,
}

/// Which of a language's two sets of plural rules applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PluralKind {
    Cardinal,
    Ordinal,
}

const CATEGORIES: [Category; 5] = [Category::Zero, Category::One, Category::Two, Category::Few, Category::Many];

impl PluralRules {
    /// A language without rules has only `other`.
    pub fn of(tag: &Tag) -> Self {
        // ICU4X takes `sr-Latn` straight to the root, which has no rules. Only Portuguese has any for a region.
        let language = Tag::parse(tag.language()).filter(|language| language.as_str() != "pt");
        let tag = language.as_ref().unwrap_or(tag);
        let cardinal = super::load::<PluralsCardinalV1>(&Baked, tag).map(|data| RuleSet::compiled(data.get()));
        let ordinal = super::load::<PluralsOrdinalV1>(&Baked, tag).map(|data| RuleSet::compiled(data.get()));
        let or_supplement = |rules: Option<RuleSet>, table: &[(&str, [&str; 5])]| {
            let supplied = table.iter().find(|(languages, _)| listed(languages, tag.language()));
            rules
                .filter(|rules| !rules.0.is_empty())
                .or(supplied.map(|(_, rules)| RuleSet::written(rules)))
                .unwrap_or_default()
        };
        Self {
            cardinal: or_supplement(cardinal, &supplement::CARDINAL),
            ordinal: or_supplement(ordinal, &supplement::ORDINAL),
        }
    }

    pub fn set(&self, kind: PluralKind) -> &RuleSet {
        match kind {
            PluralKind::Cardinal => &self.cardinal,
            PluralKind::Ordinal => &self.ordinal,
        }
    }
}

impl Rules for PluralRules {
    fn cardinal(&self, n: &Operands) -> Category {
        self.cardinal.category(n)
    }

    fn ordinal(&self, n: &Operands) -> Category {
        self.ordinal.category(n)
    }
}

impl RuleSet {
    fn compiled(data: &PluralRulesData<'_>) -> Self {
        let rules = CATEGORIES.into_iter().zip([&data.zero, &data.one, &data.two, &data.few, &data.many]);
        let convert = |(category, rule): (Category, &Option<_>)| {
            let alternatives = ast::Rule::from(rule.as_ref()?).condition.0;
            Some((category, alternatives.iter().filter_map(alternative).collect()))
        };
        Self(rules.filter_map(convert).collect())
    }

    fn written(conditions: &[&str; 5]) -> Self {
        let alternatives =
            |condition: &str| condition.split('|').map(|all| all.split('&').filter_map(relation).collect()).collect();
        let rules = CATEGORIES.into_iter().zip(conditions).filter(|(_, condition)| !condition.is_empty());
        Self(rules.map(|(category, condition)| (category, alternatives(condition))).collect())
    }

    pub fn category(&self, n: &Operands) -> Category {
        let holds = |all: &Vec<Relation>| all.iter().all(|relation| relation.holds(n));
        self.0.iter().find(|(_, alternatives)| alternatives.iter().any(holds)).map_or(Category::Other, |rule| rule.0)
    }

    pub fn category_of(&self, integer: u64) -> Category {
        self.category(&Operands { i: integer, ..Operands::default() })
    }

    /// The categories of the language, in CLDR's order and ending with `other`.
    pub fn categories(&self) -> impl Iterator<Item = Category> {
        self.0.iter().map(|rule| rule.0).chain([Category::Other])
    }
}

impl Relation {
    fn holds(&self, n: &Operands) -> bool {
        let value = match self.operand {
            RuleOperand::N if n.t != 0 => return self.negated,
            RuleOperand::N | RuleOperand::I => n.i,
            RuleOperand::V => n.v,
            RuleOperand::W => n.w,
            RuleOperand::F => n.f,
            RuleOperand::T => n.t,
        };
        let value = self.modulus.map_or(value, |modulus| value % modulus);
        self.ranges.iter().any(|range| range.contains(&value)) != self.negated
    }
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

/// Reads a relation of the supplement, such as `n%100!11-19`.
fn relation(text: &str) -> Option<Relation> {
    let (left, right) = text.split_once(['=', '!'])?;
    let operands = [('n', RuleOperand::N), ('i', RuleOperand::I), ('v', RuleOperand::V), ('f', RuleOperand::F)];
    let range = |item: &str| {
        let (first, last) = item.split_once('-').unwrap_or((item, item));
        Some(first.parse().ok()?..=last.parse().ok()?)
    };
    Some(Relation {
        operand: operands.into_iter().find(|(name, _)| left.starts_with(*name))?.1,
        modulus: left.split_once('%').and_then(|(_, modulus)| modulus.parse().ok()),
        negated: text.contains('!'),
        ranges: right.split(',').map(range).collect::<Option<_>>()?,
    })
}

//! Plural rules as a syntax tree, which is emitted as Rust and can also be evaluated here.

use std::ops::RangeInclusive;

use dictum_runtime::__private::{Category, Operands, Rules, listed};

use super::identifier::Identifier;
use super::supplement;
use super::table::{CARDINALS, ORDINALS, Table};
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
        // `sr-Latn` inherits straight from the root, which has no rules. Only Portuguese has any for a region.
        let id = Identifier::of(tag);
        let keys = if id.language == "pt" { id } else { Identifier::bare(id.language) }.keys();
        let rules = |table: &Table, supplement: &[(&str, [&str; 5])]| {
            let supplied = || supplement.iter().find(|(languages, _)| listed(languages, tag.language()));
            let rules = table.nearest(&keys).map(|row| RuleSet::written(row.cells()));
            rules
                .filter(|rules| !rules.0.is_empty())
                .or_else(|| supplied().map(|(_, conditions)| RuleSet::written(conditions.iter().copied())))
                .unwrap_or_default()
        };
        Self { cardinal: rules(&CARDINALS, &supplement::CARDINAL), ordinal: rules(&ORDINALS, &supplement::ORDINAL) }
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
    fn written<'a>(conditions: impl Iterator<Item = &'a str>) -> Self {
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

/// Reads a relation, such as `n%100!11-19`.
fn relation(text: &str) -> Option<Relation> {
    let (left, right) = text.split_once(['=', '!'])?;
    let operand = match left.as_bytes().first()? {
        b'n' => RuleOperand::N,
        b'i' => RuleOperand::I,
        b'v' => RuleOperand::V,
        b'w' => RuleOperand::W,
        b'f' => RuleOperand::F,
        b't' => RuleOperand::T,
        _ => return None,
    };
    let range = |item: &str| {
        let (first, last) = item.split_once('-').unwrap_or((item, item));
        Some(first.parse().ok()?..=last.parse().ok()?)
    };
    Some(Relation {
        operand,
        modulus: left.split_once('%').and_then(|(_, modulus)| modulus.parse().ok()),
        negated: text.contains('!'),
        ranges: right.split(',').map(range).collect::<Option<_>>()?,
    })
}

/// The category of a whole number by CLDR 48, in the languages whose rules have changed.
pub fn older_rule(language: &str, kind: PluralKind) -> Option<fn(u64) -> Category> {
    match (kind, language) {
        (PluralKind::Cardinal, "gl") => Some(|count| if count == 1 { Category::One } else { Category::Other }),
        (PluralKind::Cardinal, "vi") | (PluralKind::Ordinal, "af" | "bg" | "es") => Some(|_| Category::Other),
        _ => None,
    }
}

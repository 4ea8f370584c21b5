//! The words that stand for powers of ten, as `K` and `million` do.

use dictum_runtime::__private::{NumberFormat, PlusOrMinus, Request};
use icu_locale_core::Locale;
use icu_plurals::PluralCategory;

use crate::bake::bake;
use crate::cache::setting;
use crate::layout::fixed;
use crate::plural::Plurals;
use crate::table::{Forms, Table};
use crate::template::{Template, split};

/// The columns of the table.
#[derive(Clone, Copy)]
pub enum Words {
    Short,
    Long,
    /// Short, and with the currency's place.
    Money,
}

impl Words {
    /// Those that a style asks for, if it is compact.
    pub fn of(request: &Request<'_>) -> Option<Self> {
        match setting(request, "compact") {
            "" => None,
            "long" => Some(Self::Long),
            _ => Some(Self::Short),
        }
    }
}

/// How numbers are written from one magnitude up.
struct Step {
    magnitude: i32,
    /// The power of ten that its word stands for, or 0 if the language has none.
    exponent: i32,
    forms: Forms,
}

pub struct Compact {
    steps: Vec<Step>,
    rules: Plurals,
}

bake!(struct Step { magnitude, exponent, forms });
bake!(struct Compact { steps, rules });

impl Compact {
    pub fn new(locale: &Locale, words: Words) -> Option<Self> {
        let table = Table::new(include_str!("../data/compact.tsv"), locale);
        let step = |magnitude: i32| {
            let cell = table.cell(&magnitude.to_string(), words as usize)?;
            let positive = split(split(cell, '|').next()?, ';').next()?;
            let digits = i32::try_from(positive.matches('#').count()).ok()?;
            let exponent = if positive == "#" { 0 } else { magnitude + 1 - digits };
            Some(Step { magnitude, exponent, forms: Forms::parse(cell) })
        };
        Some(Self { steps: (3..20).filter_map(step).collect(), rules: Plurals::new(locale)? })
    }

    /// The power of ten that a word stands for, and that word around the rest of the number.
    pub fn word(&self, number: &NumberFormat) -> Option<(i32, &Template)> {
        let at = |magnitude| self.steps.iter().rfind(|step| step.magnitude <= magnitude);
        let first = at(number.value.magnitude()).map_or(0, |step| step.exponent);
        // Rounding can carry into the next word, as 999,999 does into millions.
        let carried = number.significand(first).rounded().value.magnitude() + first;
        let step = at(carried.max(number.value.magnitude())).filter(|step| step.exponent != 0)?;
        let rounded = number.significand(step.exponent).rounded();
        let category = fixed(rounded).map_or(PluralCategory::Other, |digits| self.rules.category(&digits));
        let is_one = rounded.value.to_parts() == Some((1, 0))
            && NumberFormat::new(rounded.value).sign(rounded.value) != Some(PlusOrMinus::Minus);
        Some((step.exponent, step.forms.get(category, is_one)))
    }
}

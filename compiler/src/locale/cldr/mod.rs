//! Locale data from CLDR.
//!
//! It is read from the tables in `data`, because building ICU4X would be a third of every user's clean build.
//! `tests/cldr` writes the tables from ICU4X's data, and compares these functions with ICU4X's.

mod identifier;
mod locale;
mod name;
mod number;
mod plural;
mod supplement;
mod table;

pub use locale::{chain, codes, is_known, is_right_to_left, regions, scripts};
pub use name::native_name;
pub use number::NumberSymbols;
pub use plural::{PluralKind, PluralRules, Relation, RuleOperand, RuleSet, older_rule};

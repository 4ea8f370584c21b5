//! Numbers: their digits, how they are rounded and written, and what plural rules see of them.

mod count;
mod decimal;
mod format;
mod formula;
mod option;
mod plural;
mod rounded;
mod run;
mod symbols;
mod write;

pub use count::Count;
pub use decimal::{Decimal, ParseDecimalError, write_small};
pub use format::{NumberFormat, PlusOrMinus};
pub use formula::{FORMULA_STACK, evaluate_formula};
pub use option::NumberOption;
pub use plural::{Category, Operands, Rules};
pub use rounded::Rounded;
pub use symbols::{Affixes, Numerals, Symbols};
pub(crate) use write::write_three_digits;

//! i18next.

mod grammar;
pub mod suffixes;

pub use grammar::parse;

//! Locales: their tags, the order in which they fall back, and what CLDR says of them.

pub mod cldr;
mod locales;
mod tag;

pub use locales::{DEFAULT, Locale, LocaleId, Locales};
pub use tag::Tag;

//! Locales: their tags, the order in which they fall back, and what CLDR says of them.

pub mod cldr;
mod locales;
mod source;
mod tag;

pub use cldr::PluralKind;
pub use locales::{DEFAULT, Locale, LocaleId, Locales, too_many_locales};
pub use source::SourceLocale;
pub use tag::Tag;

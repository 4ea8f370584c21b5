//! The data that rendering needs of a locale.

use crate::number::{Rules, Symbols};

/// The rules and symbols of a locale.
#[derive(Clone, Copy)]
pub struct Language<'a> {
    /// The locale's tag.
    pub tag: &'a str,
    /// Equal for locales of one language and script.
    pub family: u32,
    /// The plural rules.
    pub rules: &'a dyn Rules,
    /// The number symbols.
    pub symbols: &'a Symbols<'a>,
}

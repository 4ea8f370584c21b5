//! Message syntaxes. Each module turns one string into [`Parts`].

pub mod builder;
pub mod evidence;
mod file;
pub mod i18next;
pub mod intlayer;
mod mf2;
pub mod shared;
mod slang;
mod vue_i18n;

pub use builder::pages;
pub use builder::{Builder, Scope, UNTRANSLATED, file_payload};
pub use evidence::Evidence;
pub use file::{File, FileKind, is_locale_table, is_source_tag, stem, too_many_locales};
pub use i18next::suffixes::Family;
pub use intlayer::dictionary::{self, DICTIONARY_FIELDS};
pub use shared::dart::Declared;

use crate::base::Problem;
use crate::message::{ParseContext, Part, Parts, insertion, is_identifier};
use shared::message_format as icu;

/// A value of the `format` option, which decides both how strings are read and how keys are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Icu,
    Intlayer,
    I18next,
    Mf2,
    Arb,
    Slang,
    RustI18n,
    VueI18n,
    Po,
}

impl Format {
    pub const NAMES: [(&str, Self); 9] = [
        ("icu", Self::Icu),
        ("intlayer", Self::Intlayer),
        ("i18next", Self::I18next),
        ("mf2", Self::Mf2),
        ("arb", Self::Arb),
        ("slang", Self::Slang),
        ("rust-i18n", Self::RustI18n),
        ("vue-i18n", Self::VueI18n),
        ("po", Self::Po),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }
}

/// How slang marks an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interpolation {
    Dart,
    Braces,
    DoubleBraces,
}

impl Interpolation {
    pub const NAMES: [(&str, Self); 3] =
        [("dart", Self::Dart), ("braces", Self::Braces), ("double_braces", Self::DoubleBraces)];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// No syntax at all.
    Plain,
    /// `{{name}}`, as in Intlayer's insertion node.
    Insertion,
    /// The same, with tags.
    TaggedInsertion,
    /// The same in a page of Markdown, where braces around anything but a name are text.
    PageInsertion,
    Icu,
    Arb,
    I18next,
    /// i18next in an Intlayer dictionary, which also takes ICU's plural and select.
    IntlayerI18next,
    Mf2,
    Slang {
        interpolation: Interpolation,
        rich: bool,
    },
    RustI18n,
    VueI18n,
    Po,
}

impl Dialect {
    pub fn of(format: Format, interpolation: Option<Interpolation>) -> Self {
        match format {
            Format::Icu => Self::Icu,
            Format::Intlayer => Self::TaggedInsertion,
            Format::I18next => Self::I18next,
            Format::Mf2 => Self::Mf2,
            Format::Arb => Self::Arb,
            Format::Slang => Self::Slang { interpolation: interpolation.unwrap_or(Interpolation::Dart), rich: false },
            Format::RustI18n => Self::RustI18n,
            Format::VueI18n => Self::VueI18n,
            Format::Po => Self::Po,
        }
    }

    /// Whether `<tag>` in its strings is a tag.
    pub fn has_tags(self) -> bool {
        !matches!(self, Self::Plain | Self::Insertion | Self::PageInsertion | Self::Mf2)
    }
}

/// Whether a string has no character that any dialect or tag could start with. Most strings have none, and most
/// builds run this unoptimised, so it is one plain loop.
pub fn is_plain(text: &str) -> bool {
    let (bytes, mut at) = (text.as_bytes(), 0);
    let end = bytes.len();
    while at < end {
        if matches!(bytes[at], b'{' | b'}' | b'<' | b'\'' | b'$' | b'@' | b'\\' | b'%' | b'|' | 0) {
            return false;
        }
        at += 1;
    }
    true
}

pub fn parse(dialect: Dialect, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
    match dialect {
        Dialect::Plain => Ok(vec![Part::Text(text.to_owned())]),
        Dialect::Insertion | Dialect::TaggedInsertion => {
            Ok(insertion::parse(text, "{{", "}}", |name| !name.contains('\n')))
        }
        Dialect::PageInsertion => Ok(insertion::parse(text, "{{", "}}", is_identifier)),
        Dialect::RustI18n => Ok(insertion::parse(text, "%{", "}", |name| !name.contains('\n'))),
        Dialect::Po => Ok(insertion::parse(&text.replace(")d", ")s"), "%(", ")s", is_identifier)),
        Dialect::Icu => icu::parse(text, icu::Flavour::Icu, context),
        Dialect::Arb => icu::parse(text, icu::Flavour::Flutter, context),
        Dialect::IntlayerI18next if evidence::has_icu_syntax(text) => icu::parse(text, icu::Flavour::Unquoted, context),
        Dialect::I18next | Dialect::IntlayerI18next => i18next::parse(text, context),
        Dialect::Mf2 => mf2::parse(text, context),
        Dialect::Slang { interpolation, rich } => slang::parse(text, interpolation, rich, context),
        Dialect::VueI18n => Ok(vue_i18n::parse(text)),
    }
}

//! Message syntaxes. Each module turns one string into [`Parts`].

mod date_style;
pub mod detect;
mod i18next;
mod icu;
mod insertion;
pub mod intl;
mod mf2;
mod number_style;
mod slang;
mod vue;

use crate::diagnostic::suggest;
use crate::message::{Formatted, Formatter, Operand, Part, Parts, Problem};
use crate::options;
use crate::signature::Signature;
pub use icu::shown_format;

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

/// What a parser knows besides its string.
#[derive(Default)]
pub struct Context<'a> {
    /// The message's full key, which relative references start from.
    pub key: &'a str,
    /// The keys that its file lies under.
    pub namespace: &'a str,
    pub formatters: &'a [options::Formatter],
    /// For a translation, what the default locale takes.
    pub signature: Option<&'a Signature>,
    pub warnings: Vec<Problem>,
}

impl Context<'_> {
    fn takes(&self, argument: &str) -> bool {
        self.signature.is_some_and(|signature| signature.argument(argument).is_some())
    }

    fn has_formatter(&self, name: &str) -> bool {
        self.formatters.iter().any(|formatter| formatter.name == name)
    }

    /// A use of the custom formatter `name`, or else an error that lists it among the dialect's own.
    fn custom(&self, name: &str, operand: Operand, builtin: &[&str]) -> Result<Part, Problem> {
        // MessageFormat 2 asks for a namespace, which the options may leave out.
        let spellings = [name, name.rsplit(':').next().unwrap_or(name)];
        if let Some(name) = spellings.into_iter().find(|name| self.has_formatter(name)) {
            return Ok(formatted(operand, Formatter::Custom(name.to_owned()), String::new()));
        }
        let known = builtin.iter().copied().chain(self.formatters.iter().map(|formatter| formatter.name.as_str()));
        let fix = format!("{} The `formatters` option adds your own", sentence(suggest(name, known)));
        Problem::new(format!("unknown formatter `{name}`"), fix).into()
    }
}

fn sentence(text: String) -> String {
    if text.ends_with('?') { text } else { text + "." }
}

fn formatted(operand: Operand, formatter: Formatter, style: String) -> Part {
    Part::Formatted(Box::new(Formatted { operand, formatter, style, options: Vec::new(), language: None }))
}

fn unknown(what: &str, name: &str, known: &[&str]) -> Problem {
    Problem::new(format!("unknown {what} `{name}`"), suggest(name, known.iter().copied()))
}

fn is_identifier(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && text.chars().all(|c| c.is_alphanumeric() || c == '_')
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

pub fn parse(dialect: Dialect, text: &str, context: &mut Context<'_>) -> Result<Parts, Problem> {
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
        Dialect::IntlayerI18next if detect::has_icu_syntax(text) => icu::parse(text, icu::Flavour::Unquoted, context),
        Dialect::I18next | Dialect::IntlayerI18next => i18next::parse(text, context),
        Dialect::Mf2 => mf2::parse(text, context),
        Dialect::Slang { interpolation, rich } => slang::parse(text, interpolation, rich, context),
        Dialect::VueI18n => Ok(vue::parse(text)),
    }
}

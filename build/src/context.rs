//! What hooks are told.

use dictum_compiler::locale::Locales;
use dictum_compiler::model::{Expr, Node};

/// Whose string a [`text`](crate::Hooks::text) or [`tree`](crate::Hooks::tree) hook is given.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Context {
    pub(crate) key: String,
    pub(crate) locale: String,
    pub(crate) is_source: bool,
    pub(crate) file: String,
}

impl Context {
    /// The message's keys, joined by dots. A form such as i18next's `item_one` has the key of its whole message.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// The locale that the string is written in, such as `pt-BR`, whoever comes to read it. Text that is written once
    /// for all locales counts as the default locale's.
    pub fn locale(&self) -> &str {
        &self.locale
    }

    /// Whether the string is source text, which fixes the API, and not a translation.
    pub fn is_source(&self) -> bool {
        self.is_source
    }

    /// The string's file, from the folder of `Cargo.toml`. For supplied content, a name in angle brackets.
    pub fn file(&self) -> &str {
        &self.file
    }
}

/// A message in all its locales, for a [`source_locale`](crate::Hooks::source_locale) or
/// [`document`](crate::Hooks::document) hook.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Message {
    key: String,
    pub(crate) description: Option<String>,
    /// By locale.
    texts: Vec<(String, String)>,
    pub(crate) source_locale: String,
}

impl Message {
    pub(crate) fn of(key: &str, node: &Node, locales: &Locales) -> Self {
        let tag = |locale: Option<usize>| locale.map_or(&locales.source.tag, |id| &locales[id].tag).to_string();
        let mut texts = Vec::<(String, String)>::new();
        for variant in node.variants.iter().filter(|it| !matches!(it.expr, Expr::StandIn(..) | Expr::Hole(_))) {
            let locale = tag(variant.locale);
            if texts.iter().all(|(known, _)| *known != locale) {
                let strings: Vec<_> = variant.expr.texts().iter().map(|text| &*text.text).collect();
                texts.push((locale, strings.join("\n")));
            }
        }
        Self { key: key.to_owned(), description: node.doc.clone(), texts, source_locale: tag(node.source_locale) }
    }

    /// Its keys, joined by dots.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// What the content, or an earlier hook, says of it.
    pub fn description(&self) -> Option<&str> {
        self.description.as_deref()
    }

    /// The default locale, unless a hook has chosen another for it.
    pub fn source_locale(&self) -> &str {
        &self.source_locale
    }

    /// The locales that have it.
    pub fn locales(&self) -> impl Iterator<Item = &str> {
        self.texts.iter().map(|(locale, _)| locale.as_str())
    }

    /// What a locale itself has, unparsed. Forms that are separate strings come one on each line.
    pub fn text(&self, locale: &str) -> Option<&str> {
        self.texts.iter().find(|(known, _)| known == locale).map(|(_, text)| text.as_str())
    }
}

/// Something that has a name in Rust, for a [`rename`](crate::Hooks::rename) hook.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Name {
    pub(crate) kind: NameKind,
    pub(crate) key: String,
    pub(crate) tag: Option<String>,
    pub(crate) written: String,
    pub(crate) rust: String,
}

/// What a [`Name`] is the name of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NameKind {
    /// The method that gives a message, a group or a list. Its types and their module are named after it.
    Accessor,
    /// A message's setter or parameter. The enum of its cases is named after it.
    Argument,
    /// A variant of the enum of a message's custom tags.
    Tag,
    /// A field of such a variant.
    Attribute,
}

impl Name {
    /// What it is the name of.
    pub fn kind(&self) -> NameKind {
        self.kind
    }

    /// The keys of the accessor, or of the message that it belongs to, joined by dots. The items of a list share their
    /// names, under `list.*`, and so do the members of an interface, under its name.
    pub fn key(&self) -> &str {
        &self.key
    }

    /// For an attribute, its tag as the content has it.
    pub fn tag(&self) -> Option<&str> {
        self.tag.as_deref()
    }

    /// The name as the content has it.
    pub fn written(&self) -> &str {
        &self.written
    }

    /// The name that it has in Rust if the hook gives `None`.
    pub fn rust(&self) -> &str {
        &self.rust
    }
}

//! A content file whose kind is known.

use std::ops::Range;

use super::{Format, named, owner};
use crate::base::{Data, Entry, Span, Value};
use crate::locale::{SourceLocale, Tag};
use crate::syntax::FileType;

#[derive(Clone, Debug, PartialEq)]
pub enum FileKind {
    /// It names its own key, in the way of the format with this name.
    Dictionary(&'static str),
    /// One locale's messages.
    Catalogue(Tag),
    /// Every locale's messages, in tables keyed by locale.
    Plain,
}

#[derive(Clone)]
pub struct File {
    /// From the package's folder.
    pub path: String,
    pub file_type: &'static FileType,
    pub kind: FileKind,
    /// The keys that its content lies under. A dictionary that names its own key does not use them.
    pub mount: Vec<String>,
    /// What `{namespace}` in its pattern stands for, if that has one.
    pub namespace: Option<String>,
    pub value: Value,
    /// For a catalogue, what its translations are called, if its path or a pattern shows that.
    pub naming: Option<Naming>,
    pub sole_key: SoleKey,
    /// Set once it has been loaded.
    pub reading: Option<Reading>,
}

/// What it means if all of a catalogue lies under one key.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum SoleKey {
    /// It is no content if it repeats the catalogue's locale.
    #[default]
    MayBeLocale,
    Content,
    /// It is no content, as it is the root key of the source.
    Copied,
    /// Its format says that the entry with this index is the root key, whatever stands beside that.
    Root(usize),
}

/// The path of a catalogue, with gaps where its locale is spelled.
#[derive(Clone)]
pub struct Naming {
    /// The text before, between and after the gaps.
    pub pieces: Vec<String>,
}

impl Naming {
    /// `gaps` are ranges of `path`, in order.
    pub fn new(path: &str, gaps: &[Range<usize>]) -> Self {
        let starts = [0].into_iter().chain(gaps.iter().map(|gap| gap.end));
        let ends = gaps.iter().map(|gap| gap.start).chain([path.len()]);
        Self { pieces: starts.zip(ends).map(|(start, end)| path[start..end].to_owned()).collect() }
    }

    pub fn path(&self, locale: &str) -> String {
        self.pieces.join(locale)
    }
}

/// What the loader made of a file.
#[derive(Clone)]
pub struct Reading {
    /// The format of its keys and strings.
    pub format: &'static dyn Format,
    /// The full key that its content lies under.
    pub key: String,
    /// Its locale, unless it holds all.
    pub locale: Option<Tag>,
    /// What it says of itself.
    pub description: Option<String>,
    pub fill: Fill,
}

/// Where tools add a file's translations.
#[derive(Clone, Default, PartialEq)]
pub enum Fill {
    /// Where its format keeps them.
    #[default]
    Usual,
    /// There too, but never as entries that are still to be translated.
    Never,
    Path {
        /// With variables in double braces.
        pattern: String,
        /// What it starts from, unless it starts with a dot. This is empty or ends in `/`.
        root: String,
    },
    ByLocale(Vec<(Tag, Fill)>),
}

impl Fill {
    pub fn for_locale(&self, tag: &Tag) -> &Self {
        let Self::ByLocale(all) = self else { return self };
        all.iter().find(|(own, _)| own == tag).map_or(&Self::Usual, |(_, fill)| fill)
    }
}

impl File {
    /// The format that reads it by itself, if the builder does not.
    pub fn owner(&self) -> Option<&'static dyn Format> {
        if let FileKind::Dictionary(name) = self.kind { named(name) } else { owner(self.file_type) }
    }

    /// Its first position, for what is about the whole file.
    pub fn start(&self) -> Span {
        self.value.span.source.span(0..0)
    }

    /// The key around all of a catalogue, if it has one that only names a locale.
    pub fn root_key(&self) -> Option<&str> {
        self.root().map(|root| root.key.as_str())
    }

    fn root(&self) -> Option<&Entry> {
        let (tag, only) = match (&self.kind, self.sole_key, self.value.entries()) {
            (FileKind::Catalogue(_), SoleKey::Root(index), entries) => return entries.get(index),
            (FileKind::Catalogue(tag), _, [only]) => (tag, only),
            _ => return None,
        };
        let repeats_locale = Tag::parse(&only.key).is_some_and(|root| root == *tag || root.as_str() == tag.language());
        let is_root = self.sole_key == SoleKey::Copied || (self.sole_key == SoleKey::MayBeLocale && repeats_locale);
        (is_root && matches!(only.value.data, Data::Map(_) | Data::Null)).then_some(only)
    }

    /// The value, without any root key.
    pub fn content(&self) -> &Value {
        self.root().map_or(&self.value, |root| &root.value)
    }
}

/// Whether a value is a table of translations: its keys are locales, and the default is one of them.
pub fn is_locale_table(value: &Value, source: &SourceLocale) -> bool {
    let tags = || value.entries().iter().map(|entry| Tag::parse(&entry.key));
    tags().all(|tag| tag.is_some()) && tags().flatten().any(|tag| source.is_named_by(&tag))
}

//! The suffixes of a key: `friend_male_one`, `place_ordinal_two`, `item_plural`.

use dictum_runtime::__private::Category;

use crate::message::{CATEGORY_NAMES, category_name};
use crate::model::Options;

pub const ORDINAL: &str = "_ordinal";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Suffix {
    Bare,
    Category(Category),
    /// Version 3's `_plural`.
    Plural,
    /// Version 3's `_0`, `_1` and so on.
    Numbered(usize),
}

impl Suffix {
    pub const OTHER: Self = Self::Category(Category::Other);

    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        let categories = CATEGORY_NAMES.into_iter().map(|(_, category)| Self::Category(category));
        [Self::Bare].into_iter().chain(categories).chain((0..6).map(Self::Numbered)).chain([Self::Plural])
    }

    /// Takes a plural suffix off a key.
    pub fn split(key: &str) -> Option<(&str, Self)> {
        let (stem, word) = key.rsplit_once('_').filter(|(stem, _)| !stem.is_empty())?;
        let suffix = match word.as_bytes() {
            b"plural" => Self::Plural,
            [digit @ b'0'..=b'5'] => Self::Numbered(usize::from(digit - b'0')),
            _ => Self::Category(CATEGORY_NAMES.iter().find(|(name, _)| *name == word)?.1),
        };
        Some((stem, suffix))
    }

    pub fn after(self, stem: &str) -> String {
        match self {
            Self::Bare => stem.to_owned(),
            Self::Category(category) => [stem, category_name(category)].join("_"),
            Self::Plural => [stem, "plural"].join("_"),
            Self::Numbered(index) => format!("{stem}_{index}"),
        }
    }

    pub fn is_of_version_3(self) -> bool {
        matches!(self, Self::Plural | Self::Numbered(_))
    }
}

/// All that follows a key's base.
#[derive(Clone, Debug, PartialEq)]
pub struct Form {
    pub context: Option<String>,
    pub is_ordinal: bool,
    pub suffix: Suffix,
}

impl Form {
    pub const BARE: Self = Self { context: None, is_ordinal: false, suffix: Suffix::Bare };

    pub fn after(&self, base: &str) -> String {
        let stem = self.context.as_ref().map_or_else(|| base.to_owned(), |context| [base, context].join("_"));
        self.suffix.after(&if self.is_ordinal { stem + ORDINAL } else { stem })
    }
}

/// One way to read a key.
#[derive(Clone)]
pub struct Split<'k> {
    pub base: &'k str,
    pub form: Form,
}

impl Split<'_> {
    /// The key of the message that it is a form of. Ordinal forms make one of their own.
    pub fn head(&self) -> String {
        [self.base, if self.form.is_ordinal { ORDINAL } else { "" }].concat()
    }
}

/// The suffixes that are contexts.
pub struct Contexts(pub Vec<String>);

impl Contexts {
    pub fn of(options: &Options) -> Self {
        match options.format_option("contexts").and_then(|value| value.texts("contexts").ok()) {
            Some(given) => Self(given.into_iter().map(|(context, _)| context).collect()),
            None => Self(vec!["male".to_owned(), "female".to_owned()]),
        }
    }

    /// Whether a key could be a form of another.
    pub fn has_suffix(&self, key: &str) -> bool {
        key.contains('_') && (Suffix::split(key).is_some() || self.bare(key).form.context.is_some())
    }

    /// Reads a key as having no plural suffix.
    pub fn bare<'k>(&self, key: &'k str) -> Split<'k> {
        let found = self.0.iter().find_map(|it| Some((key.strip_suffix(it)?.strip_suffix('_')?, it)));
        match found.filter(|(base, _)| !base.is_empty()) {
            Some((base, context)) => Split { base, form: Form { context: Some(context.clone()), ..Form::BARE } },
            None => Split { base: key, form: Form::BARE },
        }
    }

    pub fn plural<'k>(&self, key: &'k str) -> Option<Split<'k>> {
        let (stem, suffix) = Suffix::split(key)?;
        let Split { base, form } = self.bare(stem.strip_suffix(ORDINAL).unwrap_or(stem));
        Some(Split { base, form: Form { is_ordinal: stem.ends_with(ORDINAL), suffix, ..form } })
    }
}

/// Whether text has `count` as a placeholder or an option, whatever the delimiters, and not as a word or part of one.
pub fn shows_count(text: &str) -> bool {
    text.match_indices("count").any(|(at, word)| {
        let (before, after) = (text[..at].trim_end().chars().next_back(), text[at + word.len()..].trim_start());
        before.is_some_and(|mark| mark.is_ascii_punctuation() && !".,:;!?".contains(mark))
            && after.starts_with(|mark: char| mark.is_ascii_punctuation())
    })
}

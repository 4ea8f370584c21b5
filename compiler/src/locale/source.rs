//! The locale that content is written in.

use super::{Tag, cldr};

/// The default locale together with its parents, whose text is source text too: `en.json` serves a project in `en-GB`.
#[derive(Clone)]
pub struct SourceLocale {
    pub tag: Tag,
    lineage: Vec<String>,
}

impl SourceLocale {
    pub fn new(default: &Tag) -> Self {
        Self { tag: default.clone(), lineage: cldr::chain(default) }
    }

    /// `name` is a locale with its script spelled out, as [`cldr::chain`] gives it.
    pub(super) fn covers(&self, name: &String) -> bool {
        self.lineage.contains(name)
    }

    /// Whether a file name or a key that reads as `tag` marks source text. A parent with another language code does not,
    /// as `no` is more often a word than the parent of `nb`.
    pub fn is_named_by(&self, tag: &Tag) -> bool {
        *tag == self.tag || (tag.language() == self.tag.language() && self.covers(&cldr::chain(tag)[0]))
    }
}

//! A content file whose kind is known.

use crate::base::{Code, Data, Diagnostic, Value};
use crate::locale::{Tag, cldr};

#[derive(Clone, Debug, PartialEq)]
pub enum FileKind {
    /// It has `key` and `content`, or is a `.content.md`.
    Intlayer,
    /// One locale's messages.
    Catalogue(Tag),
    /// Every locale's messages, in tables keyed by locale.
    Plain,
}

#[derive(Clone)]
pub struct File {
    /// From the package's folder.
    pub path: String,
    pub kind: FileKind,
    /// The keys that its content lies under. An Intlayer dictionary names its own.
    pub mount: Vec<String>,
    pub value: Value,
}

impl File {
    /// The value, without a root key that only repeats the file's locale.
    pub fn content(&self) -> &Value {
        match (&self.kind, self.value.entries()) {
            (FileKind::Catalogue(tag), [only])
                if matches!(only.value.data, Data::Map(_) | Data::Null)
                    && Tag::parse(&only.key).is_some_and(|root| root == *tag || root.as_str() == tag.language()) =>
            {
                &only.value
            }
            _ => &self.value,
        }
    }
}

/// A file's name without its extension, nor a `.content` or `.i18n` before that.
pub fn stem(path: &str) -> &str {
    let name = path.rsplit('/').next().unwrap_or(path);
    let name = name.rsplit_once('.').map_or(name, |(name, _)| name);
    let marked = name
        .rsplit_once('.')
        .filter(|(_, mark)| mark.eq_ignore_ascii_case("content") || mark.eq_ignore_ascii_case("i18n"));
    marked.map_or(name, |(name, _)| name)
}

/// Whether a value is a table of translations: its keys are locales, and the default is one of them.
pub fn is_locale_table(value: &Value, is_source: impl Fn(&Tag) -> bool) -> bool {
    let mut has_source = false;
    let all_locales = value
        .entries()
        .iter()
        .all(|entry| Tag::parse(&entry.key).inspect(|tag| has_source |= is_source(tag)).is_some());
    all_locales && has_source
}

pub fn is_source_tag(default: &Tag, tag: &Tag) -> bool {
    tag == default || (tag.language() == default.language() && cldr::chain(default).contains(&cldr::chain(tag)[0]))
}

pub fn too_many_locales() -> Diagnostic {
    Diagnostic::error(Code::Limit, "there are more than 1,000 locales, which is the limit")
        .fix("list those that you need in `locales`")
}

//! What describes a dictionary as a whole.

use super::ImportMode;
use crate::base::Span;

/// What is known of a dictionary or namespace as a whole.
#[derive(Clone, Debug, Default)]
pub struct About {
    pub title: Option<String>,
    pub description: Option<String>,
    pub tags: Vec<String>,
    pub import_mode: Option<ImportMode>,
    pub schema: Option<(String, Span)>,
    pub extends: Vec<Extends>,
    /// A plain dictionary has no fields, so its `extends` and `schema` are keys that happen to name one.
    pub is_plain: bool,
}

/// Another dictionary, whose keys this one has unless it defines them itself.
#[derive(Clone, Debug)]
pub struct Extends {
    pub key: String,
    pub span: Span,
    /// Whether it may be absent.
    pub is_optional: bool,
}

impl Extends {
    /// As content writes it, where a trailing `?` makes it optional.
    pub fn written(text: &str, span: Span) -> Self {
        Self { key: text.trim_end_matches('?').to_owned(), span, is_optional: text.ends_with('?') }
    }
}

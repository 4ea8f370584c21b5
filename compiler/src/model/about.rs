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
    pub extends: Vec<(String, Span)>,
    /// A plain dictionary has no fields, so its `extends` and `schema` are keys that happen to name one.
    pub is_plain: bool,
}

//! File types. Each is read into a [`Value`](crate::base::Value), and no later stage asks which one it was.

mod duplicates;
mod file_type;
mod indented;
mod json;
mod reader;
#[cfg(feature = "typescript")]
mod script;
pub mod tokens;
mod toml;
#[cfg(feature = "write")]
pub mod write;
pub mod yaml;

pub use file_type::{COMMON_FILE_TYPES, FileType, JSON, JSX_MODULE, Nature, TOML};
pub use reader::{Package, Parsed, Reader, Settings};
pub use tokens::TokenSpans;

use crate::base::{Data, Entry, Span, Value};

/// A typed node of the content model, as JSON spells it: `{"nodeType": kind, kind: payload}`.
pub fn typed_node(kind: &str, payload: Value, span: Span) -> Value {
    let entry = |key: &str, value| Entry { key: key.to_owned(), span, value };
    let name = Value { data: Data::Text(kind.to_owned()), span };
    Value { data: Data::Map(vec![entry("nodeType", name), entry(kind, payload)]), span }
}

//! What every stage stands on: files, positions in them, located values, diagnostics, limits and Rust names.

mod diagnostic;
pub mod encoding;
pub mod limits;
pub mod names;
pub mod paths;
mod problem;
pub mod report;
pub mod sort;
mod source;
mod value;

pub use diagnostic::{Diagnostic, Level, Result, list, suggest};
pub use problem::{Pointer, Problem};
pub use source::{Source, SourceId, Sources, Span};
pub use value::{Data, Entry, Value, choice, is_number, unknown_key};

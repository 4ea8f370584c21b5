//! What every stage stands on: files, positions in them, located values, diagnostics, limits and Rust names.

pub mod bytes;
mod code;
mod diagnostic;
pub mod encoding;
mod fix;
mod fs;
pub mod limits;
mod lines;
pub mod names;
pub mod paths;
mod problem;
pub mod report;
pub mod sort;
mod source;
mod value;

pub use code::Code;
pub use diagnostic::{Diagnostic, Level, Result};
pub use encoding::{Decoded, Encoding};
pub use fix::{Fix, Replacement, list, suggest};
pub use fs::{FileSystem, Stamp};
pub use lines::{line_end, line_start};
pub use names::Wanted;
pub use problem::{Pointer, Problem};
pub use report::Colour;
pub use source::{Source, SourceId, Sources, Span};
pub use value::{Data, Entry, Value, choice, is_number, unknown_key};

//! Notations and helpers that more than one format uses.

mod braces;
mod dart;
mod intl_message_format;
mod message_format;
pub mod nearby;
pub mod printf;
mod specifier;

pub use braces::braces;
pub use dart::DartType;
pub use intl_message_format::IntlMessageFormat;
pub use message_format::{MessageFormat, has_typed_argument};
pub use specifier::{Positions, Specifier};

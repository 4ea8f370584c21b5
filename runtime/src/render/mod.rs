//! Rendering: runs a message's instructions on its arguments, for one reader.
//!
//! A [`Rendering`] starts in `rendering`. `interpret` has its loop, and `select` and `format` have the instructions that
//! choose a branch and that write a value.

mod argument;
mod choice;
mod context;
pub mod custom;
mod escape;
mod format;
mod interpret;
mod message;
pub mod nesting;
mod rendering;
pub mod safety;
mod select;
#[cfg(feature = "alloc")]
mod string;
mod style;

pub use argument::{Argument, Case, Items, Opaque, Text, Unset, Value};
pub use choice::{Choice, Gender};
pub use context::{ADVANCE, Context, Environment, Formatter, Overrides, Request, contexts, slots};
pub use escape::{BLOCKED_URL, is_unsafe_url};
pub(crate) use escape::{Escape, UrlGuard};
pub use interpret::TextState;
pub use message::{Message, NoTags};
pub use rendering::{Fault, Rendering};
pub use style::Style;

//! Rendering: runs a message's instructions on its arguments, for one reader.
//!
//! A [`Call`] is one rendering. It starts in `call`, `interpret` has its loop, and `select` and `format` have the
//! instructions that choose a branch and that write a value.

mod argument;
mod call;
mod choice;
mod context;
pub mod custom;
mod escape;
mod format;
mod interpret;
mod message;
pub mod safety;
mod select;

pub use argument::{Argument, Case, Items, Opaque, Text, Unset, Value};
pub use call::{Call, Fault};
pub use choice::{Choice, Gender};
pub use context::{Context, Formatter, Overrides, Project, Request, contexts, slots};
#[cfg(feature = "alloc")]
pub(crate) use escape::BLOCKED_URL;
pub use escape::is_unsafe_url;
pub(crate) use escape::{Escape, UrlGuard};
pub use interpret::TextState;
pub use message::{Message, NoTags};

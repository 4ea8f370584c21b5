//! HTML and Markdown that arrive at run time. Applications use this as `dictum::markup`, under the `markup` feature.
//!
//! Markdown becomes HTML, `tokens` reads that with `html5ever`, and `sanitise` keeps what a translation may have. The
//! result is a flat list of tags and text, so no step recurses. The runtime writes or folds it as it does any message.

#![warn(missing_docs)]
#![deny(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::indexing_slicing)]

mod error;
mod markdown;
mod plain;
mod removed;
mod sanitise;
mod text;
mod tokens;

pub use error::Error;
pub use removed::Removed;
pub use text::RichText;

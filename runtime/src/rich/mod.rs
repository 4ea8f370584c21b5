//! Rich text: the tree of a message, walked for HTML or for the application's own type.

mod element;
mod fold;
mod html;
mod tag;
mod walk;

pub use element::{Element, Theme};
pub use fold::Piece;
pub use html::{Html, HtmlWith};
pub use tag::{Attributes, Prop, Tag};
#[cfg(feature = "std")]
pub(crate) use walk::fixed_text;

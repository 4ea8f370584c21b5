//! Rich text: the tree of a message, walked for HTML or for the application's own type.

mod element;
mod fold;
mod html;
mod tag;
mod theme;
mod walk;

pub use element::Element;
pub use fold::Piece;
pub use html::{Html, HtmlWith};
pub use tag::{Attributes, CustomTag, Prop, Tag};
pub use theme::Theme;
#[cfg(feature = "std")]
pub(crate) use walk::fixed_text;
pub use walk::{Start, Visitor};

//! The tree that every message is parsed into, whatever its format, and what can be told from that tree alone.

#[cfg(feature = "write")]
mod adapt;
pub mod braced;
mod custom;
mod finder;
mod grammar;
mod insertion;
mod kind;
pub mod markup;
mod part;
mod signature;
pub mod style;
mod walk;

#[cfg(feature = "write")]
pub use adapt::adapt_plurals;
pub use custom::{Allowed, CustomCall, CustomFormatter, Given};
pub use finder::{Finder, Followed, Plan};
pub use grammar::{Grammar, NamedType, Neighbour, Neighbours, ParseContext, Triggers};
pub use insertion::{Insertion, is_identifier};
pub use kind::ArgumentKind;
pub use part::{
    CATEGORY_NAMES, Document, Element, Filled, Formatted, Formatter, Key, Language, Markup, Mode, Name, NumberOptions,
    Operand, Part, Parts, Reference, Select, Unmatched, WrittenCase, WrittenTags, category_name, plain_text, push,
    push_text,
};
pub use signature::{Argument, CustomTag, Prop, PropType, Signature, TagNames};
pub use style::{DateStyle, NumberStyle};
pub use walk::{measure, rewrite, try_walk, walk};

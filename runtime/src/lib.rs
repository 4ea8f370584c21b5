//! The runtime of Dictum. Applications use it through the `dictum` crate.
//!
//! Every message is one string literal that holds all its locales. This crate picks a locale out of that literal and
//! interprets its instructions. It has no `unsafe`, and no input makes it panic.

#![no_std]
#![warn(missing_docs)]
#![deny(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::indexing_slicing)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod argument;
mod custom;
mod decimal;
mod error;
mod escape;
mod interop;
mod language;
mod list;
mod locale;
mod lookup;
mod machine;
mod message;
mod negotiate;
mod node;
mod number;
mod ops;
mod packed;
#[cfg(feature = "std")]
mod packs;
mod pad;
mod plural;
#[cfg(feature = "alloc")]
mod rich;
#[cfg(feature = "alloc")]
mod routing;
mod scratch;

pub use argument::{Choice, Count, Gender};
pub use decimal::{Decimal, ParseDecimalError};
pub use error::Error;
pub use list::{Iter, List};
pub use locale::{AnyLocale, Direction, ParseLocaleError};
pub use lookup::{Dictionary, IntoValue, Lookup, Metadata};
pub use message::{Filled, Message, NoTags, Template};
#[cfg(feature = "alloc")]
pub use rich::{Element, Html, HtmlWith, Piece, Theme};

#[cfg(feature = "std")]
pub use packs::{Installed, PackError, Packs, SkipReason, Skipped, Subscription};
#[cfg(feature = "alloc")]
pub use routing::{Alternate, Decision, Detector, LocaleRoute, Routing, Visit};

/// What generated code and the other Dictum crates need. None of it is stable.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "alloc")]
    pub use alloc::{borrow::Cow, string::String, vec::Vec};

    pub use crate::argument::{Argument, Case, Items, Opaque, Text, Unset, Value};
    pub use crate::escape::{is_safe_element, is_unsafe_url, is_url_attribute, is_void, listed, needs_precedent};
    pub use crate::interop::dependencies::*;
    pub use crate::language::{Context, Formatter, Language, Overrides, Project, Request, Symbols};
    pub use crate::list::{Item, first_items};
    pub use crate::locale::{LocaleInfo, contexts, has_locale, parse_locale, slots};
    pub use crate::lookup::{Field, Input, Signature};
    pub use crate::machine::{Call, Fault};
    #[cfg(feature = "system")]
    pub use crate::negotiate::from_system;
    pub use crate::negotiate::{negotiate, preferred};
    pub use crate::node::{Cursor, Node};
    pub use crate::number::{NumberFormat, NumberOption};
    pub use crate::ops::code;
    pub use crate::packed::{Kind, boolean, decimal, entry, header, integer, text};
    #[cfg(feature = "std")]
    pub use crate::packs::{Packs, Store, Unit, seal};
    pub use crate::pad::pad;
    pub use crate::plural::{Category, Operands, Rules};
    #[cfg(feature = "alloc")]
    pub use crate::rich::{Attributes, Prop, Tag};
    pub use crate::scratch::Scratch;

    /// The calls of custom formatters.
    pub mod custom {
        pub use crate::custom::*;
    }

    pub use crate::{
        __derived_field as derived_field, __locale_interop as locale_interop, __message_type as message_type,
    };
    pub use crate::{AnyLocale, Choice, Count, Decimal, Dictionary, Direction, Filled, Gender, Iter, List, Lookup};
    #[cfg(feature = "alloc")]
    pub use crate::{Element, Html, HtmlWith, Piece};
    pub use crate::{Message, Metadata, NoTags, ParseLocaleError, Template};

    crate::__gates!(
        if_alloc: "alloc", if_icu_locale_core: "icu_locale_core", if_icu_locid: "icu_locid", if_serde: "serde",
        if_system: "system"
    );

    /// Without an allocator nothing reads the attributes of a tag, but its enum still has to compile.
    #[cfg(not(feature = "alloc"))]
    pub type String = ();
}

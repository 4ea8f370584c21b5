//! The runtime of Dictum. Applications use it through the `dictum` crate.
//!
//! Every message is one string literal that holds all its locales. This crate picks a locale out of that literal and
//! interprets its instructions. It has no `unsafe`, and no input makes it panic.
//!
//! Each folder builds on those before it: `wire`, `number`, `locale`, `render`, `rich`, `content`, `packs`, `routing`.

#![no_std]
#![warn(missing_docs)]
#![deny(clippy::unwrap_used, clippy::expect_used, clippy::panic, clippy::indexing_slicing)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod content;
mod gates;
mod layout;
mod locale;
mod number;
#[cfg(feature = "std")]
mod packs;
mod pad;
mod render;
#[cfg(feature = "alloc")]
mod rich;
#[cfg(feature = "alloc")]
mod routing;
mod scratch;
mod wire;

#[cfg(feature = "alloc")]
pub use content::Entries;
pub use content::{Dictionary, Error, Filled, IntoValue, Iter, List, Localize, Localized, Lookup, Metadata, Template};
#[cfg(feature = "std")]
pub use locale::Scoped;
pub use locale::{AnyLocale, CurrentLocale, Direction, ParseLocaleError};
pub use number::{Count, Decimal, ParseDecimalError};
#[cfg(feature = "std")]
pub use packs::{Installed, PackError, Packs, SkipReason, Skipped, Subscription};
pub use render::{Choice, Gender, Message, NoTags, Style};
#[cfg(feature = "alloc")]
pub use rich::{CustomTag, Element, Html, HtmlWith, Piece, Theme};
#[cfg(feature = "alloc")]
pub use routing::{Alternate, Decision, Detector, LocaleRoute, Routing, Visit};

/// What generated code and the other Dictum crates need. None of it is stable.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "alloc")]
    pub use alloc::{borrow::Cow, string::String, vec::Vec};
    #[cfg(feature = "std")]
    pub use std::thread_local;

    pub use crate::content::{
        Cursor, Field, Group, Input, Item, KeyPath, Node, Texts, Visitor, debug_group, first_items, variant, verbatim,
    };
    pub use crate::layout::{Alignment, Conversion, Layout, lay_out};
    #[cfg(feature = "std")]
    pub use crate::locale::Scope;
    #[cfg(feature = "system")]
    pub use crate::locale::from_system;
    pub use crate::locale::interop::dependencies::*;
    pub use crate::locale::{Current, Language, LocaleInfo, has_locale, negotiate, parse_locale, preferred};
    pub use crate::number::{
        Affixes, Category, FORMULA_STACK, NumberFormat, NumberOption, Numerals, Operands, PlusOrMinus, Rounded, Rules,
        Symbols, evaluate_formula, write_small,
    };
    #[cfg(feature = "std")]
    pub use crate::packs::{Embedded, Packs, Store, seal};
    pub use crate::pad::pad;
    pub use crate::render::nesting::implied_ends;
    pub use crate::render::safety::{is_safe_element, is_url_attribute, is_void, listed, needs_precedent};
    pub use crate::render::{
        ADVANCE, Context, Environment, Fault, Formatter, Overrides, Rendering, Request, contexts, slots,
    };
    pub use crate::render::{Argument, BLOCKED_URL, Case, Items, Opaque, Text, Unset, Value, is_unsafe_url};
    #[cfg(feature = "alloc")]
    pub use crate::rich::{Attributes, Prop, Start, Tag, Visitor as RichVisitor};
    pub use crate::scratch::{Scratch, displays_as};
    pub use crate::wire::packed::{Kind, boolean, decimal, entry, header, integer, text};
    pub use crate::wire::{PackKey, Signature, code};

    /// The calls of custom formatters.
    pub mod custom {
        pub use crate::render::custom::*;
    }

    pub use crate::{
        __current_of as current_of, __derived_field as derived_field, __locale_interop as locale_interop,
        __message_type as message_type,
    };
    pub use crate::{AnyLocale, Choice, Count, Decimal, Dictionary, Direction, Filled, Gender, Iter, List, Lookup};
    #[cfg(feature = "alloc")]
    pub use crate::{Element, Html, HtmlWith, Piece};
    pub use crate::{Localize, Message, Metadata, NoTags, ParseLocaleError, Template};

    crate::__gates!(
        if_alloc: "alloc", if_icu_locale_core: "icu_locale_core", if_icu_locid: "icu_locid", if_serde: "serde",
        if_system: "system"
    );

    /// Without an allocator nothing reads the attributes of a tag, but its enum still has to compile.
    #[cfg(not(feature = "alloc"))]
    pub type String = ();
}

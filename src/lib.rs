//! Application content and translations, compiled into const structs with typed accessors.
//!
//! ```
//! dictum::include_dictionaries!("examples/tour/content/**");
//!
//! const TITLE: &str = dictionaries(Locale::Fr).home().title();
//! assert_eq!(TITLE, "Bienvenue");
//!
//! let t = dictionaries(Locale::En).home();
//! assert_eq!(t.greeting("Ada").to_string(), "Hello, Ada!");
//! assert_eq!(t.inbox().name("Ada").count(3).to_string(), "Ada has 3 messages");
//! ```
//!
//! A wrong key, a missing argument or a malformed source message is a compile error. A translation that is missing or
//! broken falls back and is reported. Nothing is parsed or loaded at start-up. The locale is an argument, unless the
//! program chooses to have a [`CurrentLocale`].
//!
//! Start with [`include_dictionaries!`] for content in files, or [`derive@Dictionary`] for content in Rust. The
//! [`manual`] has the rest, including [options and features](manual::options).

#![no_std]
#![warn(missing_docs)]

/// Compiles content files into typed accessors.
///
/// It takes one or more patterns, relative to the folder of `Cargo.toml`, and then [options](manual::options). It adds
/// three names to the module: the enum `Locale`, the root struct `Dictionaries`, and `dictionaries`, which is both the
/// `const fn` that makes that struct and the module of all other generated types.
///
/// ```
/// dictum::include_dictionaries!("examples/tour/content/**", locales = ["en", "fr"], strict = true);
///
/// let home: dictionaries::Home = dictionaries(Locale::Fr).home();
/// assert_eq!(home.greeting("Ada").to_string(), "Bonjour Ada !");
/// ```
pub use dictum_macros::include_dictionaries;

/// Makes a `Locale` enum without content files. The first locale is the default, unless `default_locale` says so.
///
/// ```
/// dictum::locales!("en", "pt-BR");
///
/// assert_eq!(Locale::ALL, [Locale::En, Locale::PtBr]);
/// assert_eq!("pt_br".parse(), Ok(Locale::PtBr));
/// ```
pub use dictum_macros::locales;

/// Gives a hand-written struct `new(locale)`, from text in its attributes or from files that must satisfy it.
///
/// ```
/// dictum::locales!("en", "fr");
///
/// #[derive(dictum::Dictionary)]
/// struct Login {
///     #[t(en = "Sign in", fr = "Connexion")]
///     title: &'static str,
///     #[t(en = "Hello, {name}!", fr = "Bonjour {name} !")]
///     greeting: dictum::Template,
/// }
///
/// const LOGIN: Login = Login::new(Locale::Fr);
/// assert_eq!(LOGIN.title, "Connexion");
/// assert_eq!(LOGIN.greeting("Ada").to_string(), "Bonjour Ada !");
/// ```
///
/// [The manual](manual::structs) lists its attributes.
pub use dictum_macros::Dictionary;

/// Gives each variant of an enum a message, whose arguments are the variant's fields.
///
/// ```
/// use dictum::Localize;
///
/// dictum::locales!("en", "fr");
///
/// #[derive(Localize)]
/// enum Fault {
///     #[t(en = "Not found", fr = "Introuvable")]
///     NotFound,
///     #[t(en = "{n, plural, one {# try} other {# tries}} left", fr = "{n, plural, one {# essai} other {# essais}}")]
///     Denied { n: u8 },
/// }
///
/// assert_eq!(Fault::NotFound.localize(Locale::Fr), "Introuvable");
/// assert_eq!(Fault::Denied { n: 1 }.localize(Locale::En), "1 try left");
/// ```
///
/// [The manual](manual::enums) lists its attributes, and shows it with content files and `thiserror`.
pub use dictum_macros::Localize;

#[doc(inline)]
pub use dictum_runtime::{
    AnyLocale, Choice, Count, CurrentLocale, Decimal, Dictionary, Direction, Error, Filled, Gender, IntoValue, Iter,
    List, Localize, Localized, Lookup, Message, Metadata, NoTags, ParseDecimalError, ParseLocaleError, Style, Template,
};

#[cfg(feature = "alloc")]
#[doc(inline)]
pub use dictum_runtime::{
    Alternate, CustomTag, Decision, Detector, Element, Entries, Html, HtmlWith, LocaleRoute, Piece, Routing, Theme,
    Visit,
};

#[cfg(feature = "std")]
#[doc(inline)]
pub use dictum_runtime::{Installed, PackError, Packs, Scoped, SkipReason, Skipped, Subscription};

#[doc(hidden)]
pub use dictum_runtime::{__derived_field, __drop, __gates, __keep, __locale_interop, __message_type, __text_traits};

/// Locale detection and routing for axum.
#[cfg(feature = "axum")]
pub mod axum {
    pub use dictum_axum::{LocaleLayer, LocaleService};
}

/// Dates, money, units and lists, for values outside messages.
#[cfg(feature = "formats")]
pub mod format {
    #[doc(hidden)]
    pub use dictum_formats::__private;
    pub use dictum_formats::{
        DateValue, Formatted, Length, ListValue, TimeUnit, Unit, compact, currency, date, datetime, duration, list,
        list_or, number, percent, relative_time, time, unit,
    };
}

/// HTML and Markdown that arrive at run time. [The manual](manual::rich_text) has the rules and an example.
#[cfg(feature = "markup")]
pub mod markup {
    pub use dictum_markup::{Error, Removed, RichText};
}

#[cfg(all(doc, not(doctest)))]
pub mod manual;

#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "axum")]
    pub use dictum_axum::__locale_extractor as locale_extractor;
    #[cfg(feature = "formats")]
    pub use dictum_formats::__private::*;
    pub use dictum_macros::{check_listing, resume_derive};
    #[cfg(feature = "reload")]
    pub use dictum_reload::watch;
    #[cfg(not(feature = "axum"))]
    pub use dictum_runtime::__drop as locale_extractor;
    pub use dictum_runtime::__private::*;
    // For code from `dictum-build`, whose features are chosen apart from these.
    #[cfg(feature = "formats")]
    pub use dictum_runtime::__drop as unless_formats;
    #[cfg(feature = "reload")]
    pub use dictum_runtime::__drop as unless_reload;
    #[cfg(not(feature = "formats"))]
    pub use dictum_runtime::__keep as unless_formats;
    #[cfg(not(feature = "reload"))]
    pub use dictum_runtime::__keep as unless_reload;
}

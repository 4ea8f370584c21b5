//! Dictum as an application uses it: through the macros, from another crate.

mod accessors;
mod allocations;
mod basic;
mod current;
mod derive;
mod dialects;
mod docs;
mod entries;
mod enums;
mod fallback;
mod fluent;
mod formatter_styles;
mod gettext;
mod i18next;
mod inlang;
mod interfaces;
mod intlayer;
mod leptos;
mod locales;
mod names;
mod numbers;
mod packs;
mod regional;
mod rich;
mod routing;
mod shown_tags;
mod theme;
mod tour;
mod web_formats;

/// Asserts what each expression displays as.
macro_rules! shows {
    ($($value:expr => $expected:expr),* $(,)?) => {
        $(assert_eq!($value.to_string(), $expected, "{}", stringify!($value));)*
    };
}
pub(crate) use shows;

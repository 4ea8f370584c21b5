//! One generator and reference for each library.

mod chrome;
mod dates;
mod fluent;
mod formatjs;
mod gettext;
mod i18next;
mod icu;
mod icu_numbers;
mod inlang;
#[cfg(feature = "leptos")]
mod leptos;
mod rails;
#[cfg(feature = "rust-i18n")]
mod rust_i18n;
mod vue_i18n;

use crate::case::Suite;

pub const ALL: &[&dyn Suite] = &[
    &i18next::I18next::Current,
    &i18next::I18next::Version3,
    &icu::Icu,
    &fluent::Fluent,
    &gettext::Gettext,
    &dates::Icu,
    &dates::Intl,
    &icu_numbers::Skeletons,
    &icu_numbers::IntlOptions,
    &vue_i18n::VueI18n,
    &rails::Rails,
    &chrome::Chrome,
    &formatjs::FormatJs,
    &inlang::Inlang,
    #[cfg(feature = "leptos")]
    &leptos::Leptos,
    #[cfg(feature = "rust-i18n")]
    &rust_i18n::RustI18n,
];

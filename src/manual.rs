//! The pages of `docs/`. Their examples are doctests.

/// Links between pages are defined here first, so that they lead to these modules and not to files.
macro_rules! pages {
    ($($(#[$gate:meta])? $name:ident $file:literal)*) => {
        macro_rules! links {
            () => { concat!($("[", stringify!($name), "]: crate::manual::", stringify!($name), "\n"),*) };
        }
        $(
            $(#[$gate])?
            #[doc = concat!(links!(), "\n", include_str!(concat!("../docs/", $file, ".md")))]
            pub mod $name {}
        )*
    };
}

pages! {
    api "api"
    arb "arb"
    architecture "architecture"
    content "content"
    diagnostics "diagnostics"
    #[cfg(any(not(doctest), feature = "jiff"))]
    formats "formats"
    i18next "i18next"
    #[cfg(any(not(doctest), feature = "typescript"))]
    intlayer "intlayer"
    locales "locales"
    messages "messages"
    mf2 "mf2"
    options "options"
    packs "packs"
    performance "performance"
    rich_text "rich-text"
    rust_i18n "rust-i18n"
    slang "slang"
    #[cfg(any(not(doctest), feature = "schema"))]
    structs "structs"
    translators "translators"
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}

//! The pages of `docs/`. Their examples are doctests, which `tests/manual` runs.

/// Links between pages are defined here first, so that they lead to these modules and not to files.
macro_rules! pages {
    ($($name:ident $file:literal)*) => {
        macro_rules! links {
            () => { concat!($("[", stringify!($name), "]: crate::manual::", stringify!($name), "\n"),*) };
        }
        $(
            #[doc = concat!(links!(), "\n", include_str!(concat!("../docs/", $file, ".md")))]
            pub mod $name {}
        )*
    };
}

pages! {
    api "api"
    arb "arb"
    architecture "architecture"
    catalogue_formats "catalogue-formats"
    chrome "chrome"
    compatibility "compatibility"
    content "content"
    cookbook "cookbook"
    diagnostics "diagnostics"
    enums "enums"
    fluent "fluent"
    formatjs "formatjs"
    formats "formats"
    gettext "gettext"
    hooks "hooks"
    i18next "i18next"
    inlang "inlang"
    intlayer "intlayer"
    leptos "leptos"
    locales "locales"
    messages "messages"
    mf2 "mf2"
    options "options"
    packs "packs"
    performance "performance"
    rails "rails"
    rich_text "rich-text"
    rust_i18n "rust-i18n"
    slang "slang"
    structs "structs"
    translators "translators"
    vue_i18n "vue-i18n"
}

/// Gives a macro a name and a call's input for content of each format. `build.rs` and `main.rs` both include this.
macro_rules! fixtures {
    ($then:ident) => {
        $then! {
            app("../../fixtures/app/**")
            arb("../../fixtures/arb/*")
            chrome("../../fixtures/chrome/**", format = "chrome")
            fallback("../../fixtures/fallback/*", locales = ["es-AR", "en", "zh-TW"], empty = "keep")
            fluent("../../fixtures/fluent/**", formatters = { upper = crate::upper, PLATFORM = crate::upper })
            formatjs("../../fixtures/formatjs/*", format = "formatjs")
            gettext("../../fixtures/gettext")
            i18next("../../fixtures/i18next/{lng}/{ns}.json")
            inlang("../../fixtures/inlang/*", format = "inlang")
            intlayer("../../fixtures/intlayer/**")
            mf2("../../fixtures/mf2/*", isolate = true)
            names("../../fixtures/names/*.json", format = "icu")
            rails("../../fixtures/rails/**", format = "rails")
            rust_i18n("../../fixtures/rust-i18n/*")
            shown_tags("../../fixtures/shown-tags/*")
            slang("../../fixtures/slang/*")
            vue("../../fixtures/vue/*")
        }
    };
}

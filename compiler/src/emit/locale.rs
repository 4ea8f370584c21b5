//! The `Locale` enum.

use super::{Emitter, docs, literal, put};
use crate::base::{Wanted, names};
use crate::binary::encode;
use crate::locale::cldr;

impl Emitter<'_> {
    pub fn locale_enum(&mut self) {
        let locales = &self.catalog.locales;
        let all = || locales.slots.iter().map(|id| &locales[*id]);
        let names =
            names::distinct(all().map(|locale| Wanted::new(locale.tag.variant_name(), locale.tag.as_str())).collect());
        let [mut variants, mut listed, mut directions, mut infos, mut aliases] = [const { String::new() }; 5];
        let mut native_names = Vec::new();
        for (slot, (locale, name)) in all().zip(&names).enumerate() {
            let (tag, native_name) = (&locale.tag, cldr::native_name(&locale.tag));
            let default = if slot == locales.default_slot() { "#[default]" } else { "" };
            put!(
                variants,
                "{} {default} {name},",
                docs::attribute(&format!("`{tag}`, {}.", docs::prose(&native_name)))
            );
            if let Some(alias) = tag.variant_alias().filter(|alias| !names.contains(alias)) {
                put!(
                    aliases,
                    "#[doc(hidden)] #[allow(non_upper_case_globals)] pub const {alias}: Self = Self::{name};"
                );
            }
            put!(listed, "Self::{name},");
            native_names.push(native_name);
            put!(directions, "rt::Direction::{},", if cldr::is_right_to_left(tag) { "Rtl" } else { "Ltr" });
            let lists = [
                locale.lineage.join(" "),
                cldr::codes(tag).join(" "),
                cldr::scripts(tag).join(" "),
                cldr::regions(tag).join(" "),
            ];
            let [chain, codes, scripts, regions] = lists.map(|list| literal(&list));
            put!(infos, "rt::LocaleInfo {{ chain: {chain}, codes: {codes}, scripts: {scripts}, regions: {regions} }},");
        }
        // Packed, as an array of strings costs a relocation for each.
        let tags = literal(&encode::texts(all().map(|locale| locale.tag.as_str())));
        let native_names = literal(&encode::texts(native_names.iter().map(String::as_str)));
        let default = &names[locales.default_slot()];
        put!(
            self.code,
            r#"#[doc = "The locales of this module's content."]
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
            pub enum Locale {{ {variants} }}

            impl Locale {{
                #[doc = "Every locale, in order."]
                pub const ALL: &'static [Self] = &[{listed}];
                #[doc = "The source locale, which the others fall back to."]
                pub const DEFAULT: Self = Self::{default};{aliases}

                #[doc = "The BCP 47 tag, such as `pt-BR`."] #[must_use]
                pub const fn tag(self) -> &'static str {{ rt::text({tags}, self as usize) }}
                #[doc = "The name of the locale in its own language."] #[must_use]
                pub const fn native_name(self) -> &'static str {{ rt::text({native_names}, self as usize) }}
                #[doc = "The direction that its script is written in."] #[must_use]
                pub const fn direction(self) -> rt::Direction {{ (&[{directions}])[self as usize] }}
                #[doc = "The best locale for an `Accept-Language` list or a POSIX name, or else the default."] #[must_use] #[inline]
                pub fn negotiate(preferences: &str) -> Self {{ rt::negotiate(preferences) }}
                rt::if_system! {{
                    #[doc = "The best locale for the languages that the operating system prefers, or else the default."] #[must_use] #[inline]
                    pub fn from_system() -> Self {{ rt::from_system() }}
                }}
            }}

            impl rt::AnyLocale for Locale {{
                const ALL: &'static [Self] = Self::ALL;
                const DEFAULT: Self = Self::DEFAULT;
                const __INFO: &'static [rt::LocaleInfo] = &[{infos}];
                const __LANGUAGES: &'static [rt::Language<'static>] = &languages::<true>();
                fn tag(self) -> &'static str {{ Self::tag(self) }}
                fn __index(self) -> usize {{ self as usize }}
                #[inline] fn __current() -> &'static rt::Current<Self> {{ rt::current_of!(Locale) }}
            }}

            impl ::core::fmt::Display for Locale {{
                fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {{ f.pad(self.tag()) }}
            }}

            impl ::core::str::FromStr for Locale {{
                type Err = rt::ParseLocaleError;
                #[inline] fn from_str(tag: &str) -> ::core::result::Result<Self, Self::Err> {{ rt::parse_locale(tag) }}
            }}

            rt::locale_interop!(Locale);
            rt::locale_extractor!(Locale);"#
        );
    }
}

//! Conversions between a `Locale` enum and the types of serde and ICU4X.

/// The optional crates that the macros below name.
pub mod dependencies {
    #[cfg(feature = "icu_locale_core")]
    pub use icu_locale_core;
    #[cfg(feature = "icu_locid")]
    pub use icu_locid;
    #[cfg(feature = "serde")]
    pub use serde;

    /// Reads a locale from its tag.
    #[cfg(feature = "serde")]
    pub fn deserialize_locale<'de, L: crate::AnyLocale, D: serde::Deserializer<'de>>(from: D) -> Result<L, D::Error> {
        struct TagVisitor<L>(core::marker::PhantomData<L>);

        impl<L: crate::AnyLocale> serde::de::Visitor<'_> for TagVisitor<L> {
            type Value = L;

            fn expecting(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.write_str("one of the locales")?;
                L::ALL.iter().try_for_each(|locale| write!(f, " `{locale}`"))
            }

            fn visit_str<E: serde::de::Error>(self, tag: &str) -> Result<L, E> {
                tag.parse().map_err(|_| E::invalid_value(serde::de::Unexpected::Str(tag), &self))
            }
        }

        from.deserialize_str(TagVisitor(core::marker::PhantomData))
    }

    /// The longest start of a tag that parses, as content may use odd tags such as `kab-KAB`.
    pub fn longest_valid<T: core::str::FromStr>(mut tag: &str) -> Option<T> {
        loop {
            match tag.parse() {
                Ok(parsed) => return Some(parsed),
                Err(_) => tag = tag.rsplit_once('-')?.0,
            }
        }
    }
}

/// The optional conversions of a `Locale` enum.
#[doc(hidden)]
#[macro_export]
macro_rules! __locale_interop {
    ($locale:ident) => {
        $crate::__private::if_serde! {
            impl $crate::__private::serde::Serialize for $locale {
                fn serialize<S: $crate::__private::serde::Serializer>(&self, to: S) -> ::core::result::Result<S::Ok, S::Error> {
                    to.serialize_str(self.tag())
                }
            }

            impl<'de> $crate::__private::serde::Deserialize<'de> for $locale {
                fn deserialize<D: $crate::__private::serde::Deserializer<'de>>(from: D) -> ::core::result::Result<Self, D::Error> {
                    $crate::__private::deserialize_locale(from)
                }
            }
        }
        $crate::__private::if_icu_locale_core! { $crate::__locale_interop!($locale icu_locale_core UNKNOWN); }
        $crate::__private::if_icu_locid! { $crate::__locale_interop!($locale icu_locid UND); }
    };
    ($locale:ident $icu:ident $unknown:ident) => {
        $crate::__locale_interop!($locale $icu $unknown LanguageIdentifier);
        $crate::__locale_interop!($locale $icu $unknown Locale);
    };
    ($locale:ident $icu:ident $unknown:ident $type:ident) => {
        impl ::core::convert::From<$locale> for $crate::__private::$icu::$type {
            fn from(locale: $locale) -> Self {
                $crate::__private::longest_valid(locale.tag()).unwrap_or(Self::$unknown)
            }
        }

        impl ::core::convert::TryFrom<&$crate::__private::$icu::$type> for $locale {
            type Error = $crate::ParseLocaleError;

            fn try_from(id: &$crate::__private::$icu::$type) -> ::core::result::Result<Self, Self::Error> {
                let id = <$crate::__private::$icu::Locale as ::core::convert::From<_>>::from(::core::clone::Clone::clone(id)).id;
                $crate::__private::Scratch::of(&id).as_ref().map_or("", $crate::__private::Scratch::as_str).parse()
            }
        }

        impl ::core::convert::TryFrom<$crate::__private::$icu::$type> for $locale {
            type Error = $crate::ParseLocaleError;

            fn try_from(id: $crate::__private::$icu::$type) -> ::core::result::Result<Self, Self::Error> {
                <Self as ::core::convert::TryFrom<_>>::try_from(&id)
            }
        }
    };
}

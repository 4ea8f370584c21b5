//! The traits by which a message stands in for its text.

/// Lets a type that is `Display` compare with text and, with `serde`, serialise as text.
///
/// It takes the generic parameters of the impls, with their bounds, and then the type.
#[doc(hidden)]
#[macro_export]
macro_rules! __text_traits {
    ([$($generics:tt)*] $message:ty) => {
        $crate::__text_traits!([$($generics)*] $message, str);
        $crate::__text_traits!([$($generics)*] $message, &str);
        $crate::__private::if_alloc! { $crate::__text_traits!([$($generics)*] $message, $crate::__private::String); }
        $crate::__private::if_serde! {
            impl<$($generics)*> $crate::__private::serde::Serialize for $message {
                fn serialize<S: $crate::__private::serde::Serializer>(&self, to: S) -> ::core::result::Result<S::Ok, S::Error> {
                    to.collect_str(self)
                }
            }
        }
    };
    ([$($generics:tt)*] $message:ty, $text:ty) => {
        impl<$($generics)*> ::core::cmp::PartialEq<$text> for $message {
            fn eq(&self, text: &$text) -> bool {
                $crate::__private::displays_as(self, text)
            }
        }

        impl<$($generics)*> ::core::cmp::PartialEq<$message> for $text {
            fn eq(&self, message: &$message) -> bool {
                $crate::__private::displays_as(message, self)
            }
        }
    };
}

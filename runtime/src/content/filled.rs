//! Messages that take arguments or hold tags.

use core::marker::PhantomData;

use super::Template;
use crate::render::NoTags;

/// A message with its one argument, or with none.
///
/// `T` is the enum of its custom tags. A Markdown page dereferences to `G`, which holds its metadata and sections.
///
/// ```
/// dictum::locales!("en");
///
/// #[derive(dictum::Dictionary)]
/// struct Text {
///     #[t(en = "Hello, {name}!")]
///     hello: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// let hello: dictum::Filled<_> = t.hello("Ada");
/// assert_eq!(format!("[{hello:>12}]"), "[ Hello, Ada!]");
///
/// let mut line = String::from("> ");
/// hello.write_to(&mut line).unwrap();
/// assert_eq!(line, "> Hello, Ada!");
/// ```
#[must_use = "a message does nothing until it is displayed"]
pub struct Filled<A, T = NoTags, G = ()> {
    template: Template,
    group: G,
    marker: PhantomData<fn() -> T>,
    argument: A,
}

impl<A, T, G> Filled<A, T, G> {
    #[doc(hidden)]
    #[inline]
    pub const fn __new(template: Template, group: G, argument: A) -> Self {
        Self { template, group, marker: PhantomData, argument }
    }
}

crate::__message_type!(Filled [] [argument: A]);

/// Gives a struct with the fields `template`, `group`, `marker` and one per argument everything that a message has.
///
/// The methods are inherent and have their own `where` clauses, so a missing argument is reported by name.
#[doc(hidden)]
#[macro_export]
macro_rules! __message_type {
    ($name:ident [$($marker:ident)?] [$($field:ident: $slot:ident),* $(,)?]) => {
        impl<$($marker,)? $($slot: $crate::__private::Argument,)* T, G> $crate::Message for $name<$($marker,)? $($slot,)* T, G> {
            type Tag = T;

            #[inline]
            fn __render<R>(&self, render: impl ::core::ops::FnOnce(&$crate::__private::Rendering<'_>) -> R) -> R {
                let values = [$($crate::__private::Argument::value(&self.$field)),*];
                render(&$crate::__private::Rendering::new(self.template.message, self.template.context, &values))
            }
        }

        impl<$($marker,)? $($slot: $crate::__private::Argument,)* T, G> ::core::fmt::Display for $name<$($marker,)? $($slot,)* T, G> {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::Message::__render(self, |rendering| rendering.display(f))
            }
        }

        impl<$($marker,)? $($slot,)* T, G> ::core::fmt::Debug for $name<$($marker,)? $($slot,)* T, G> {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                self.template.describe("Message", f)
            }
        }

        $crate::__text_traits!([$($marker,)? $($slot: $crate::__private::Argument,)* T, G] $name<$($marker,)? $($slot,)* T, G>);

        impl<$($marker,)? $($slot: ::core::clone::Clone,)* T, G: ::core::marker::Copy> ::core::clone::Clone for $name<$($marker,)? $($slot,)* T, G> {
            fn clone(&self) -> Self {
                Self { $($field: ::core::clone::Clone::clone(&self.$field),)* ..*self }
            }
        }

        impl<$($marker,)? $($slot: ::core::marker::Copy,)* T, G: ::core::marker::Copy> ::core::marker::Copy for $name<$($marker,)? $($slot,)* T, G> {}

        impl<$($marker,)? $($slot,)* T, G: $crate::Dictionary> ::core::ops::Deref for $name<$($marker,)? $($slot,)* T, G> {
            type Target = G;

            fn deref(&self) -> &G {
                &self.group
            }
        }

        impl<$($marker,)? $($slot,)* T, G> $name<$($marker,)? $($slot,)* T, G> {
            /// Writes the text to `out`, without allocating.
            ///
            /// # Errors
            ///
            /// When `out` or an argument's `Display` fails.
            pub fn write_to(&self, out: &mut (impl ::core::fmt::Write + ?::core::marker::Sized)) -> ::core::fmt::Result
            where $($slot: $crate::__private::Argument,)*
            {
                $crate::Message::__render(self, |rendering| rendering.write(&mut &mut *out))
            }
        }

        $crate::__private::if_alloc! {
            impl<$($marker,)? $($slot,)* T, G> $name<$($marker,)? $($slot,)* T, G> {
                /// The text, in one allocation when the arguments are of ordinary length.
                #[allow(clippy::inherent_to_string_shadow_display, reason = "the same text, sized in advance")]
                #[inline(never)]
                pub fn to_string(&self) -> $crate::__private::String where $($slot: $crate::__private::Argument,)* {
                    $crate::Message::__render(self, |rendering| rendering.text())
                }

                /// The message as safe HTML, with custom tags reduced to their children.
                pub fn html(self) -> $crate::Html<'static, Self> where $($slot: $crate::__private::Argument,)* {
                    $crate::Html::new(self)
                }

                /// The message as safe HTML, with each custom tag replaced by the element that `handler` gives.
                pub fn html_with<F>(self, handler: F) -> $crate::HtmlWith<'static, Self, F>
                where $($slot: $crate::__private::Argument,)* F: ::core::ops::Fn(T) -> $crate::Element
                {
                    $crate::HtmlWith::new(self, handler)
                }

                /// Builds a value from each piece of the message, children first, and returns those at the top.
                pub fn fold<R>(&self, build: impl ::core::ops::FnMut($crate::Piece<T, R>) -> R) -> $crate::__private::Vec<R>
                where $($slot: $crate::__private::Argument,)* T: $crate::__private::Tag
                {
                    $crate::Piece::fold(self, build)
                }
            }

            impl<$($marker,)? $($slot: $crate::__private::Argument,)* T, G> ::core::convert::From<$name<$($marker,)? $($slot,)* T, G>> for $crate::__private::String {
                fn from(message: $name<$($marker,)? $($slot,)* T, G>) -> Self {
                    message.to_string()
                }
            }

            impl<$($marker,)? $($slot: $crate::__private::Argument,)* T, G> ::core::convert::From<$name<$($marker,)? $($slot,)* T, G>> for $crate::__private::Cow<'_, str> {
                fn from(message: $name<$($marker,)? $($slot,)* T, G>) -> Self {
                    Self::Owned(message.to_string())
                }
            }
        }
    };
}

//! Values that have a message of their own.

#[cfg(feature = "alloc")]
use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String, vec::Vec};
use core::fmt;

use super::template::quoted;
use crate::locale::AnyLocale;
use crate::render::{Message, Rendering};

/// An enum whose variants each have a message, which takes the variant's fields as its arguments.
///
/// Only `#[derive(Localize)]` implements it. References and smart pointers have it too, `Box<dyn Localize>` among them.
///
/// ```
/// use dictum::Localize;
///
/// dictum::locales!("en", "fr");
///
/// #[derive(Localize)]
/// enum Fault {
///     #[t(en = "No user {0}", fr = "Utilisateur {0} inconnu")]
///     NoUser(String),
/// }
///
/// fn report(fault: &impl Localize<Locale = Locale>) -> String {
///     format!("✗ {}", fault.localize(Locale::Fr))
/// }
///
/// assert_eq!(report(&Fault::NoUser("ada".into())), "✗ Utilisateur ada inconnu");
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no message",
    note = "an enum gets one from `#[derive(Localize)]`"
)]
pub trait Localize {
    /// The `Locale` enum.
    type Locale: AnyLocale;

    /// Its message in one locale.
    fn localize(&self, locale: Self::Locale) -> Localized<'_, Self>
    where
        Self: Sized,
    {
        Localized { value: self, locale }
    }

    /// The variant, as `Fault::NoUser`.
    #[doc(hidden)]
    fn __name(&self) -> &'static str;

    /// Calls `visit` once.
    #[doc(hidden)]
    fn __visit(&self, locale: Self::Locale, visit: Visitor<'_>);
}

/// What is done with a variant's rendering, which cannot be returned as it borrows the converted fields.
pub type Visitor<'a> = &'a mut dyn FnMut(&Rendering<'_>);

macro_rules! pointers {
    ($($(#[$gate:meta])* $pointer:ty),*) => {$(
        $(#[$gate])*
        #[diagnostic::do_not_recommend]
        impl<T: Localize + ?Sized> Localize for $pointer {
            type Locale = T::Locale;

            fn __name(&self) -> &'static str {
                T::__name(self)
            }

            fn __visit(&self, locale: T::Locale, visit: Visitor<'_>) {
                T::__visit(self, locale, visit);
            }
        }
    )*};
}

pointers!(
    &T,
    &mut T,
    #[cfg(feature = "alloc")]
    Box<T>,
    #[cfg(feature = "alloc")]
    Rc<T>,
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    alloc::sync::Arc<T>
);

/// The message of a value in one locale, from [`Localize::localize`].
///
/// ```
/// use dictum::Localize;
///
/// dictum::locales!("en");
///
/// #[derive(Localize)]
/// enum Status {
///     #[t(en = "Held by <b>{0}</b>")]
///     Held(&'static str),
/// }
///
/// let message = Status::Held("Q&A").localize(Locale::En);
/// assert_eq!(message.html().to_string(), "Held by <b>Q&amp;A</b>");
/// ```
#[must_use = "a message does nothing until it is displayed"]
pub struct Localized<'a, T: Localize> {
    value: &'a T,
    locale: T::Locale,
}

impl<T: Localize> Clone for Localized<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Localize> Copy for Localized<'_, T> {}

impl<T: Localize> Message for Localized<'_, T> {
    /// The name of the tag, as each variant may have its own.
    #[cfg(feature = "alloc")]
    type Tag = String;
    #[cfg(not(feature = "alloc"))]
    type Tag = ();

    fn __render<R>(&self, render: impl FnOnce(&Rendering<'_>) -> R) -> R {
        let (mut render, mut result) = (Some(render), None);
        self.value.__visit(self.locale, &mut |rendering| result = render.take().map(|render| render(rendering)));
        result.unwrap_or_else(|| unreachable!("every variant is visited once"))
    }
}

impl<T: Localize> Localized<'_, T> {
    /// Writes the text to `out`, without allocating.
    ///
    /// # Errors
    ///
    /// When `out` or a field's `Display` fails.
    pub fn write_to(&self, out: &mut (impl fmt::Write + ?Sized)) -> fmt::Result {
        self.__render(|rendering| rendering.write(&mut &mut *out))
    }
}

#[cfg(feature = "alloc")]
impl<T: Localize> Localized<'_, T> {
    /// The text, in one allocation when the fields are of ordinary length.
    #[expect(clippy::inherent_to_string_shadow_display, reason = "the same text, sized in advance")]
    pub fn to_string(&self) -> String {
        self.__render(|rendering| rendering.text())
    }

    /// The message as safe HTML, with custom tags reduced to their children.
    pub fn html(self) -> crate::Html<'static, Self> {
        crate::Html::new(self)
    }

    /// The message as safe HTML, with each custom tag replaced by the element that `handler` gives for its name.
    pub fn html_with<F: Fn(String) -> crate::Element>(self, handler: F) -> crate::HtmlWith<'static, Self, F> {
        crate::HtmlWith::new(self, handler)
    }

    /// Builds a value from each piece of the message, children first, and returns those at the top.
    pub fn fold<R>(&self, build: impl FnMut(crate::Piece<String, R>) -> R) -> Vec<R> {
        crate::Piece::fold(self, build)
    }
}

impl<T: Localize> fmt::Display for Localized<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.__render(|rendering| rendering.display(f))
    }
}

impl<T: Localize> fmt::Debug for Localized<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Message")
            .field("key", &self.value.__name())
            .field("locale", &self.locale.tag())
            .field("text", &quoted(self))
            .finish()
    }
}

#[cfg(feature = "alloc")]
impl<T: Localize> From<Localized<'_, T>> for String {
    fn from(message: Localized<'_, T>) -> Self {
        message.to_string()
    }
}

#[cfg(feature = "alloc")]
impl<T: Localize> From<Localized<'_, T>> for Cow<'_, str> {
    fn from(message: Localized<'_, T>) -> Self {
        Self::Owned(message.to_string())
    }
}

crate::__text_traits!([T: Localize] Localized<'_, T>);

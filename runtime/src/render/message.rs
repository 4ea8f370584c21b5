//! What every generated message type has in common.

use core::fmt;

use super::Rendering;

/// A message that has all its arguments.
///
/// Accessors return types that implement this, so a function can take any of them. Only Dictum implements it.
///
/// ```
/// fn paragraph(message: impl dictum::Message) -> String {
///     format!("<p>{}</p>", dictum::Html::new(message))
/// }
///
/// dictum::locales!("en");
///
/// #[derive(dictum::Dictionary)]
/// struct Text {
///     #[t(en = "Hello, {name}!")]
///     hello: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// assert_eq!(paragraph(t.hello("Q&A")), "<p>Hello, Q&amp;A!</p>");
/// ```
pub trait Message: fmt::Display {
    /// The enum of the message's custom tags, or [`NoTags`].
    type Tag;

    #[doc(hidden)]
    fn __render<R>(&self, render: impl FnOnce(&Rendering<'_>) -> R) -> R;

    /// Walks the message's tree. Only a message that is not packed has a way of its own.
    #[cfg(feature = "alloc")]
    #[doc(hidden)]
    fn __visit(&self, visitor: &mut dyn crate::rich::Visitor) -> fmt::Result {
        self.__render(|rendering| rendering.visit(visitor))
    }
}

/// The tag enum of a message that has no custom tags.
///
/// ```
/// // A new custom tag in the content makes the call a compile error.
/// fn heading(message: impl dictum::Message<Tag = dictum::NoTags>) -> String {
///     format!("<h1>{}</h1>", dictum::Html::new(message))
/// }
///
/// dictum::locales!("en");
///
/// #[derive(dictum::Dictionary)]
/// struct Text {
///     #[t(en = "Hello, <b>{name}</b>!")]
///     hello: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// assert_eq!(heading(t.hello("Ada")), "<h1>Hello, <b>Ada</b>!</h1>");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoTags {}

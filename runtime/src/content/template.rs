//! A message together with its reader.

use core::fmt;

use super::Lookup;
use crate::render::Context;
use crate::wire::packed;

/// A message in one locale, before its arguments are given.
///
/// This is the type of a derived struct's fields that take arguments. The struct gets a typed method for each.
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
/// assert_eq!(t.hello("Ada").to_string(), "Hello, Ada!");
/// assert_eq!(t.hello.untyped().arg("name", "Bo").to_string(), "Hello, Bo!");
/// ```
#[derive(Clone, Copy)]
pub struct Template {
    #[doc(hidden)]
    pub message: &'static str,
    #[doc(hidden)]
    pub context: &'static Context<'static>,
}

impl Template {
    /// The message with its arguments to be given by name at run time, as from [`Dictionary::lookup`].
    ///
    /// [`Dictionary::lookup`]: crate::Dictionary::lookup
    pub fn untyped<'a>(self) -> Lookup<'a> {
        Lookup::new(self.message, self.context)
    }

    /// The embedded text of a static message.
    #[doc(hidden)]
    pub const fn embedded(self) -> &'static str {
        packed::text(self.message, self.context.slot)
    }

    /// Whether an optional message has an embedded entry.
    #[doc(hidden)]
    pub const fn is_embedded(self) -> bool {
        packed::entry(self.message, packed::Kind::of(self.message).slot(self.context.slot)).is_some()
    }

    /// The text of a static message, which may have been installed at run time.
    #[doc(hidden)]
    pub fn current(self) -> &'static str {
        self.context.entry(self.message).unwrap_or_default()
    }

    /// Whether an optional message has an entry, embedded or installed.
    #[doc(hidden)]
    pub fn is_current(self) -> bool {
        self.context.entry(self.message).is_some()
    }
}

impl fmt::Debug for Template {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Template").field("locale", &self.context.reader.tag).finish_non_exhaustive()
    }
}

/// Templates are equal when they are the same message for the same locale.
impl PartialEq for Template {
    fn eq(&self, other: &Self) -> bool {
        self.context.reader.tag == other.context.reader.tag && self.message == other.message
    }
}

impl Eq for Template {}

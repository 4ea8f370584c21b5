//! A message together with its reader.

use core::fmt::{self, Write};

use super::Lookup;
use super::lookup::per_argument;
use crate::render::{ADVANCE, Context, Environment, Rendering, Value};
use crate::wire::{Signature, packed};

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

impl Template {
    /// Renders it with values that need not have the types that it takes, which only the whole interpreter can do.
    pub(super) fn render_untyped<R>(&self, values: &[Value<'_>], render: impl FnOnce(&Rendering<'_>) -> R) -> R {
        let environment = &Environment { advanced: Some(ADVANCE), ..*self.context.environment };
        render(&Rendering::new(self.message, &Context { environment, ..*self.context }, values))
    }

    /// Writes its key, its locale and its text. The arguments may not have been given, so their names stand for them.
    #[doc(hidden)]
    pub fn describe(&self, name: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let signature = || Signature::of(self.message);
        let mut names = signature().map(|(_, name)| name);
        let names = per_argument(signature().count(), |_| Placeholder(names.next().unwrap_or_default()));
        let values = per_argument(names.len(), |index| names.get(index).map_or(Value::Missing, |it| Value::Text(it)));
        let text = quoted(fmt::from_fn(|f| self.render_untyped(&values, |rendering| rendering.write(f))));
        f.debug_struct(name)
            .field("key", &packed::text(self.message, packed::KEY))
            .field("locale", &self.context.reader.tag)
            .field("text", &text)
            .finish()
    }
}

impl fmt::Debug for Template {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.describe("Template", f)
    }
}

struct Placeholder(&'static str);

impl fmt::Display for Placeholder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{{{}}}", self.0)
    }
}

/// What `Debug` gives for a string with this text.
pub(super) fn quoted(text: impl fmt::Display) -> impl fmt::Debug {
    fmt::from_fn(move |f| {
        f.write_char('"')?;
        write!(Quoted(f), "{text}")?;
        f.write_char('"')
    })
}

/// Escapes text as `Debug` does between its quotes.
struct Quoted<'a>(&'a mut dyn Write);

impl Write for Quoted<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|c| match c {
            '\'' => self.0.write_char(c),
            _ => write!(self.0, "{}", c.escape_debug()),
        })
    }
}

/// Templates are equal when they are the same message for the same locale.
impl PartialEq for Template {
    fn eq(&self, other: &Self) -> bool {
        self.context.reader.tag == other.context.reader.tag && self.message == other.message
    }
}

impl Eq for Template {}

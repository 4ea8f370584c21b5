//! Messages whose keys and arguments are known only at run time.

use core::fmt;

use super::template::quoted;
use super::{Error, Input, IntoValue, Template, constant};
use crate::render::{Context, Fault, Rendering, Value};
use crate::wire::Signature;
use crate::wire::packed::{self, Kind};

#[cfg(feature = "alloc")]
type PerArgument<T> = alloc::vec::Vec<T>;
/// Without an allocator, arguments past the sixteenth count as missing.
#[cfg(not(feature = "alloc"))]
type PerArgument<T> = [T; 16];

#[cfg(feature = "alloc")]
pub(super) fn per_argument<T>(count: usize, make: impl FnMut(usize) -> T) -> PerArgument<T> {
    (0..count).map(make).collect()
}

#[cfg(not(feature = "alloc"))]
pub(super) fn per_argument<T>(_: usize, make: impl FnMut(usize) -> T) -> PerArgument<T> {
    core::array::from_fn(make)
}

#[derive(Clone)]
enum Found<'a> {
    Template(Template),
    /// A value that takes no arguments.
    Constant(Input<'a>),
}

/// A message found by its key, which takes its arguments by name.
///
/// `Display` leaves out what it cannot render; [`try_to_string`](Self::try_to_string) reports it.
///
/// ```
/// use dictum::Dictionary;
///
/// dictum::locales!("en");
///
/// #[derive(Dictionary)]
/// struct Text {
///     #[t(en = "{name} has {count, plural, one {# message} other {# messages}}")]
///     inbox: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// let inbox = Dictionary::lookup(&t, "inbox").unwrap();
/// assert_eq!(inbox.arguments().collect::<Vec<_>>(), ["count", "name"]);
/// assert_eq!(inbox.arg("name", "Ada").arg("count", 3).try_to_string().unwrap(), "Ada has 3 messages");
/// ```
#[derive(Clone)]
#[must_use = "a message does nothing until it is displayed"]
pub struct Lookup<'a> {
    found: Found<'a>,
    inputs: PerArgument<Input<'a>>,
}

impl<'a> Lookup<'a> {
    pub(crate) fn new(message: &'static str, context: &'static Context<'static>) -> Self {
        let entry = || context.entry(message).unwrap_or_default();
        match Kind::of(message) {
            Kind::Program => Self {
                found: Found::Template(Template { message, context }),
                inputs: per_argument(Signature::of(message).count(), |_| Input::Missing),
            },
            Kind::Decimal => Self::constant(entry().get(packed::header::DECIMAL_BITS..).unwrap_or_default()),
            Kind::Text | Kind::Integer | Kind::Boolean => Self::constant(entry()),
        }
    }

    pub(super) fn constant(value: impl IntoValue<'a>) -> Self {
        Self { found: Found::Constant(value.__input()), inputs: per_argument(0, |_| Input::Missing) }
    }

    fn signature(&self) -> Signature<'static> {
        Signature::of(if let Found::Template(template) = self.found { template.message } else { "" })
    }

    /// Gives an argument, by the name that the content uses. One that the message does not take is ignored.
    pub fn arg(mut self, name: &str, value: impl IntoValue<'a>) -> Self {
        let index = self.signature().position(|(_, known)| known == name);
        if let Some(input) = index.and_then(|index| self.inputs.get_mut(index)) {
            *input = value.__input();
        }
        self
    }

    /// The names of the arguments that the message takes, in alphabetical order.
    pub fn arguments(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.signature().map(|(_, name)| name)
    }

    /// Writes the text to `out`.
    ///
    /// # Errors
    ///
    /// When the chosen text needs an argument that is missing or of the wrong kind, when no branch matches, or when
    /// `out` fails. The rest of the text has been written by then.
    pub fn try_write_to(&self, out: &mut (impl fmt::Write + ?Sized)) -> Result<(), Error> {
        let (written, fault) = self.render(|rendering| (rendering.write(&mut &mut *out), rendering.fault()));
        match written.map_or(Some((Fault::Write, 0)), |()| fault) {
            Some((fault, index)) => Err(Error { fault, argument: self.arguments().nth(index).unwrap_or_default() }),
            None => Ok(()),
        }
    }

    /// The text.
    ///
    /// # Errors
    ///
    /// When the chosen text needs an argument that is missing or of the wrong kind, or when no branch matches.
    #[cfg(feature = "alloc")]
    pub fn try_to_string(&self) -> Result<alloc::string::String, Error> {
        let mut text = alloc::string::String::new();
        self.try_write_to(&mut text).map(|()| text)
    }

    /// The message as safe HTML, with custom tags reduced to their children.
    #[cfg(feature = "alloc")]
    pub fn html(self) -> crate::Html<'static, Self> {
        crate::Html::new(self)
    }

    fn render<R>(&self, render: impl FnOnce(&Rendering<'_>) -> R) -> R {
        match &self.found {
            Found::Template(template) => {
                let mut given = self.signature().zip(&self.inputs).map(|((kind, _), input)| input.value(kind));
                let values = per_argument(self.inputs.len(), |_| given.next().unwrap_or(Value::Missing));
                template.render_untyped(&values, render)
            }
            Found::Constant(value) => render(&Rendering::new(constant::MESSAGE, &constant::CONTEXT, &[value.value(0)])),
        }
    }
}

impl crate::Message for Lookup<'_> {
    /// The name of the tag, as no enum is known at run time.
    #[cfg(feature = "alloc")]
    type Tag = alloc::string::String;
    #[cfg(not(feature = "alloc"))]
    type Tag = ();

    fn __render<R>(&self, render: impl FnOnce(&Rendering<'_>) -> R) -> R {
        self.render(render)
    }
}

impl fmt::Display for Lookup<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.render(|rendering| rendering.display(f))
    }
}

impl fmt::Debug for Lookup<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.found {
            Found::Template(template) => template.describe("Message", f),
            // Plain text is stored without its key.
            Found::Constant(_) => f.debug_struct("Message").field("text", &quoted(self)).finish(),
        }
    }
}

crate::__text_traits!([] Lookup<'_>);

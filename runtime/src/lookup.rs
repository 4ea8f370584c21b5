//! Messages whose keys and arguments are known only at run time.

use core::fmt;

use crate::argument::{Count, Gender, Value};
use crate::language::Context;
use crate::machine::{Call, Fault};
use crate::message::Template;
use crate::node::list_index;
use crate::ops::Reader;
use crate::packed::{self, Kind};
use crate::{Decimal, Error};

/// A group of content: any generated or derived struct.
///
/// Content may have keys named like these methods, and those win in method syntax. Call them as
/// `Dictionary::lookup(&t, key)` to be sure.
pub trait Dictionary {
    /// Finds a message by its original keys joined with dots, where list items go by index.
    ///
    /// Calling this keeps everything under `self` in the binary.
    fn lookup<'a>(&self, key: &str) -> Option<Lookup<'a>>;

    /// What the dictionary's file says about it.
    fn metadata(&self) -> Metadata {
        Metadata::default()
    }
}

/// The descriptive fields of an Intlayer dictionary.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Metadata {
    /// Its `title`.
    pub title: Option<&'static str>,
    /// Its `description`.
    pub description: Option<&'static str>,
    /// Its `tags`.
    pub tags: &'static [&'static str],
}

impl Metadata {
    #[doc(hidden)]
    pub const fn __new(
        title: Option<&'static str>,
        description: Option<&'static str>,
        tags: &'static [&'static str],
    ) -> Self {
        Self { title, description, tags }
    }
}

/// The arguments in a message's signature: a count, then each one's kind, name and details.
pub struct Signature<'a> {
    reader: Reader<'a>,
    left: usize,
}

impl<'a> Signature<'a> {
    /// The kind of an argument that must be a number.
    pub const NUMBER: u8 = b'n';

    /// The signature of a packed message.
    pub fn of(message: &'a str) -> Self {
        Self::parse(if Kind::of(message) == Kind::Program { packed::text(message, 0) } else { "" })
    }

    pub(crate) fn parse(encoded: &'a str) -> Self {
        let mut reader = Reader::new(encoded);
        Self { left: reader.number().unwrap_or(0), reader }
    }

    /// How many arguments there are, then each custom tag's name and attributes. `None` if it is malformed.
    #[cfg(feature = "std")]
    pub(crate) fn into_tags(mut self) -> Option<(usize, alloc::vec::Vec<(&'a str, &'a str)>)> {
        let (arguments, mut tags) = (self.left, alloc::vec::Vec::new());
        (0..arguments).try_for_each(|_| self.next().map(drop))?;
        while !self.reader.is_empty() {
            tags.push((self.reader.string()?, self.reader.string()?));
        }
        Some((arguments, tags))
    }
}

impl<'a> Iterator for Signature<'a> {
    type Item = (u8, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        let argument = (self.reader.byte()?, self.reader.string()?);
        self.reader.string()?;
        Some(argument)
    }
}

/// An argument that a [`Lookup`] holds.
#[derive(Clone, Debug)]
pub enum Input<'a> {
    /// Not given.
    Missing,
    /// Borrowed text.
    Str(&'a str),
    /// Owned text.
    #[cfg(feature = "alloc")]
    String(alloc::string::String),
    /// A number.
    Number(Decimal),
    /// The items of a list.
    List(&'a [&'a str]),
}

impl crate::argument::Items for &[&str] {
    fn each(&self, visit: &mut dyn FnMut(&dyn fmt::Display) -> fmt::Result) -> fmt::Result {
        self.iter().try_for_each(|item| visit(item))
    }
}

impl Input<'_> {
    /// The value for an argument of the given kind.
    pub fn value(&self, kind: u8) -> Value<'_> {
        let value = match self {
            Self::Missing => return Value::Missing,
            Self::Str(text) => Value::Str(text),
            #[cfg(feature = "alloc")]
            Self::String(text) => Value::Str(text),
            Self::Number(number) => Value::Number(number),
            Self::List(items) => Value::List(items),
        };
        if kind == Signature::NUMBER && value.number().is_none() { Value::Mistyped } else { value }
    }
}

/// What [`Lookup::arg`] takes: text, a number, a `bool`, a [`Gender`], or a slice of text for a list.
#[diagnostic::on_unimplemented(
    message = "an argument of a looked-up message must be text, a number or a `bool`, but this is `{Self}`"
)]
pub trait IntoValue<'a> {
    #[doc(hidden)]
    fn __input(self) -> Input<'a>;
}

macro_rules! values {
    ($($type:ty),* => |$value:ident| $input:expr) => {$(
        impl<'a> IntoValue<'a> for $type {
            fn __input(self) -> Input<'a> {
                let $value = self;
                $input
            }
        }
    )*};
}

values!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64, Decimal => |n| Input::Number(n.to_decimal()));
values!(&'a str => |text| Input::Str(text));
values!(&'a [&'a str] => |items| Input::List(items));
values!(bool => |flag| Input::Str(crate::argument::Case::of(flag).0));
values!(Gender => |gender| Input::Str(gender.as_str()));
#[cfg(feature = "alloc")]
values!(&'a alloc::string::String => |text| Input::Str(text));
#[cfg(feature = "alloc")]
values!(alloc::string::String => |text| Input::String(text));

#[cfg(feature = "alloc")]
type Slots<T> = alloc::vec::Vec<T>;
/// Without an allocator, arguments past the sixteenth count as missing.
#[cfg(not(feature = "alloc"))]
type Slots<T> = [T; 16];

#[cfg(feature = "alloc")]
fn slots<T>(count: usize, make: impl FnMut(usize) -> T) -> Slots<T> {
    (0..count).map(make).collect()
}

#[cfg(not(feature = "alloc"))]
fn slots<T>(_: usize, make: impl FnMut(usize) -> T) -> Slots<T> {
    core::array::from_fn(make)
}

#[derive(Clone, Debug)]
enum Found<'a> {
    Template(Template),
    /// A value that takes no arguments.
    Constant(Input<'a>),
}

/// A message found by its key, which takes its arguments by name.
///
/// `Display` leaves out what it cannot render; [`try_to_string`](Self::try_to_string) reports it.
#[derive(Clone, Debug)]
#[must_use = "a message does nothing until it is displayed"]
pub struct Lookup<'a> {
    found: Found<'a>,
    inputs: Slots<Input<'a>>,
}

impl<'a> Lookup<'a> {
    pub(crate) fn new(message: &'static str, context: &'static Context<'static>) -> Self {
        let entry = || context.entry(message).unwrap_or_default();
        match Kind::of(message) {
            Kind::Program => Self {
                found: Found::Template(Template { message, context }),
                inputs: slots(Signature::of(message).count(), |_| Input::Missing),
            },
            Kind::Decimal => Self::constant(entry().get(packed::header::DECIMAL_BITS..).unwrap_or_default()),
            Kind::Text | Kind::Integer | Kind::Boolean => Self::constant(entry()),
        }
    }

    fn constant(value: impl IntoValue<'a>) -> Self {
        Self { found: Found::Constant(value.__input()), inputs: slots(0, |_| Input::Missing) }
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
        let (written, fault) = self.render(|call| (call.write(&mut &mut *out), call.fault()));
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

    fn render<R>(&self, render: impl FnOnce(&Call<'_>) -> R) -> R {
        match &self.found {
            Found::Template(template) => {
                let mut given = self.signature().zip(&self.inputs).map(|((kind, _), input)| input.value(kind));
                let values = slots(self.inputs.len(), |_| given.next().unwrap_or(Value::Missing));
                render(&Call::new(template.message, template.context, &values))
            }
            Found::Constant(value) => render(&Call::new(constant::MESSAGE, &constant::CONTEXT, &[value.value(0)])),
        }
    }
}

impl crate::Message for Lookup<'_> {
    /// The name of the tag, as no enum is known at run time.
    #[cfg(feature = "alloc")]
    type Tag = alloc::string::String;
    #[cfg(not(feature = "alloc"))]
    type Tag = ();

    fn __render<R>(&self, render: impl FnOnce(&Call<'_>) -> R) -> R {
        self.render(render)
    }
}

impl fmt::Display for Lookup<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.render(|call| call.display(f))
    }
}

/// A message that only inserts its argument, so that constants render as any other message does.
mod constant {
    use crate::language::{Context, Language, Project, Symbols};
    use crate::plural::{Category, Operands, Rules};

    /// A program with no signature and one entry, `INSERT 0`.
    pub const MESSAGE: &str = "\x01\x01\0\0\x06\0\x02a\0";

    struct NoRules;

    impl Rules for NoRules {
        fn cardinal(&self, _: &Operands) -> Category {
            Category::Other
        }

        fn ordinal(&self, _: &Operands) -> Category {
            Category::Other
        }
    }

    pub static CONTEXT: Context<'static> = Context {
        locale: 0,
        slot: 0,
        reader: &Language {
            tag: "und",
            family: 0,
            rules: &NoRules,
            symbols: &Symbols { marks: "", digits: None, grouping: [0; 3] },
        },
        project: &Project { languages: &[], formatters: &[], set_option: None, markup: None, overrides: None },
    };
}

/// A field of a derived struct, as `lookup` sees it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a dictionary",
    note = "add `#[derive(Dictionary)]` to it"
)]
pub trait Field {
    /// Finds `rest` in the field, or the field itself when the key ended at it.
    fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>>;

    /// Finds `key` in the field, given that the field's own key is `name`.
    fn find_as<'a>(&self, name: &str, key: &str) -> Option<Lookup<'a>> {
        match key.strip_prefix(name)? {
            "" => self.find(None),
            rest => self.find(Some(rest.strip_prefix('.')?)),
        }
    }
}

/// Lets a derived struct be a field of another.
#[doc(hidden)]
#[macro_export]
macro_rules! __derived_field {
    ($name:ident) => {
        impl $crate::__private::Field for $name {
            fn find<'a>(&self, rest: ::core::option::Option<&str>) -> ::core::option::Option<$crate::Lookup<'a>> {
                $crate::Dictionary::lookup(self, rest?)
            }
        }
    };
}

macro_rules! constant_fields {
    ($($type:ty),*) => {$(
        impl Field for $type {
            fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>> {
                rest.is_none().then(|| Lookup::constant(*self))
            }
        }
    )*};
}

constant_fields!(&'static str, bool, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64);

#[cfg(feature = "alloc")]
impl Field for alloc::string::String {
    fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>> {
        rest.is_none().then(|| Lookup::constant(self.clone()))
    }
}

impl Field for Template {
    fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>> {
        rest.is_none().then(|| self.untyped())
    }
}

impl<T: Field> Field for Option<T> {
    fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>> {
        self.as_ref()?.find(rest)
    }
}

impl<T: Field> Field for &[T] {
    fn find<'a>(&self, rest: Option<&str>) -> Option<Lookup<'a>> {
        let key = rest?;
        let (index, rest) = key.split_once('.').map_or((key, None), |(index, rest)| (index, Some(rest)));
        self.get(list_index(index)?)?.find(rest)
    }
}

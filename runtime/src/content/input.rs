//! The arguments of a message that was looked up.

use core::fmt;

use crate::number::{Count, Decimal};
use crate::render::{Case, Gender, Items, Value};
use crate::wire::Signature;

/// An argument that a [`Lookup`](crate::Lookup) holds.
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

impl Items for &[&str] {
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

/// What [`Lookup::arg`](crate::Lookup::arg) takes: text, a number, a `bool`, a [`Gender`], or a slice of text for a list.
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
/// let inbox = inbox.arg("name", String::from("Ada"));
/// assert_eq!(inbox.clone().arg("count", 3).to_string(), "Ada has 3 messages");
/// // Text serves as a count when it spells a number.
/// assert_eq!(inbox.arg("count", "1").to_string(), "Ada has 1 message");
/// ```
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
values!(bool => |flag| Input::Str(Case::of(flag).0));
values!(Gender => |gender| Input::Str(gender.as_str()));
#[cfg(feature = "alloc")]
values!(&'a alloc::string::String => |text| Input::Str(text));
#[cfg(feature = "alloc")]
values!(alloc::string::String => |text| Input::String(text));

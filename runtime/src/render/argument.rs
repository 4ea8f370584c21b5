//! What callers pass to messages, and how it reaches the interpreter.

use core::any::Any;
use core::fmt::{self, Display};

use crate::number::Decimal;
use crate::scratch::Scratch;

/// An argument, as the interpreter sees it.
#[derive(Clone, Copy)]
pub enum Value<'a> {
    /// Not given to `lookup`.
    Missing,
    /// Given to `lookup`, but not of the type that the message takes.
    Mistyped,
    /// Text.
    Str(&'a str),
    /// Anything that displays.
    Text(&'a dyn Display),
    /// A number.
    Number(&'a Decimal),
    /// The items of a list.
    List(&'a dyn Items),
    /// A value that only its custom formatter understands.
    Opaque(&'a dyn Any),
    /// A value that its formatter reads as it is and that displays elsewhere, as a date does.
    Typed(&'a dyn Typed),
}

/// What a [`Value::Typed`] is.
pub trait Typed: Any + Display {}

impl<T: Any + Display> Typed for T {}

impl Value<'_> {
    /// The value as a number. Text counts when it spells one.
    #[inline(never)]
    pub fn number(self) -> Option<Decimal> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Typed(_) => None,
            _ => self.with_text(&mut |text| text.trim_ascii().parse().ok()),
        }
    }

    /// Calls `read` with the value's text, if that is short.
    pub fn with_text<T>(self, read: &mut dyn FnMut(&str) -> Option<T>) -> Option<T> {
        match self {
            Self::Str(text) => read(text),
            _ => read(Scratch::of(&self)?.as_str()),
        }
    }
}

impl Display for Value<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing | Self::Mistyped | Self::Opaque(_) => Ok(()),
            Self::Str(text) => f.write_str(text),
            Self::Text(text) => text.fmt(f),
            Self::Typed(value) => value.fmt(f),
            Self::Number(number) => number.write_plain(f),
            Self::List(items) => {
                let mut separator = "";
                items.each(&mut |item| write!(f, "{}{item}", core::mem::replace(&mut separator, ", ")))
            }
        }
    }
}

/// Values that can be visited in order, any number of times.
pub trait Items {
    /// Calls `visit` with each.
    fn each(&self, visit: &mut dyn FnMut(&dyn Display) -> fmt::Result) -> fmt::Result;
}

/// An argument that has been given.
///
/// Until it is given, its field has a placeholder type that is named after it and lacks this trait. That is how the
/// compile error below can name the argument.
#[diagnostic::on_unimplemented(
    message = "this message is missing its argument `{Self}`",
    label = "`{Self}` has not been given",
    note = "give every argument by name, in any order, before using the message"
)]
pub trait Argument {
    /// The value.
    fn value(&self) -> Value<'_>;
}

/// The placeholder type of an argument that has not been given.
pub trait Unset {
    /// Its one value.
    const UNSET: Self;
}

impl Argument for () {
    fn value(&self) -> Value<'_> {
        Value::Missing
    }
}

/// An inserted value.
#[derive(Clone, Copy)]
pub struct Text<T>(pub T);

impl<T: Display> Argument for Text<T> {
    #[inline]
    fn value(&self) -> Value<'_> {
        Value::Text(&self.0)
    }
}

/// The case of a select.
#[derive(Clone, Copy)]
pub struct Case<'a>(pub &'a str);

impl Case<'static> {
    /// The case of a condition.
    pub const fn of(condition: bool) -> Self {
        Self(if condition { "true" } else { "false" })
    }
}

impl Argument for Case<'_> {
    #[inline]
    fn value(&self) -> Value<'_> {
        Value::Str(self.0)
    }
}

/// The argument of a custom formatter that takes the application's own type.
#[derive(Clone, Copy)]
pub struct Opaque<T>(pub T);

impl<T: Any> Argument for Opaque<T> {
    fn value(&self) -> Value<'_> {
        Value::Opaque(&self.0)
    }
}

impl Argument for Decimal {
    #[inline]
    fn value(&self) -> Value<'_> {
        Value::Number(self)
    }
}

//! Custom formatters: the application's own functions, called from messages.
//!
//! A macro cannot see the type of a function's parameter. For common types the compiler can tell it all the same:
//! [`parameter_of`] gives a number for the type at compile time, and [`Known`] maps that number back to the type.

use core::any::Any;
use core::fmt::{Display, Write};

pub use super::style::{style, styled};
use super::{Argument, Case, Fault, Request, Value};
use crate::locale::AnyLocale;
use crate::number::{Count, Decimal};
use crate::scratch::Scratch;

/// A function of a value `T` and perhaps a locale. `Shape` only keeps the two implementations apart.
#[diagnostic::on_unimplemented(
    message = "this cannot be a formatter",
    note = "a formatter is `fn(value: T) -> impl Display` or `fn(value: T, locale: Locale) -> impl Display`",
    note = "one that takes a `Style` must list its `styles` or `options` in `formatters`"
)]
pub trait Function<T, Shape> {
    /// Writes the result for the locale at an index.
    fn write(&self, value: T, locale: usize, out: &mut dyn Write) -> Result<(), Fault>;
}

impl<F: Fn(T) -> R, T, R: Display> Function<T, (R,)> for F {
    fn write(&self, value: T, _: usize, out: &mut dyn Write) -> Result<(), Fault> {
        Ok(write!(out, "{}", self(value))?)
    }
}

impl<F: Fn(T, L) -> R, T, L: AnyLocale, R: Display> Function<T, (R, L)> for F {
    fn write(&self, value: T, locale: usize, out: &mut dyn Write) -> Result<(), Fault> {
        Ok(write!(out, "{}", self(value, L::ALL.get(locale).copied().unwrap_or(L::DEFAULT)))?)
    }
}

/// A value of a known type, as a message keeps it.
#[derive(Clone, Copy)]
pub enum Given<'a> {
    /// Any number.
    Number(Decimal),
    /// Text, or a boolean's name.
    Str(&'a str),
}

impl Argument for Given<'_> {
    fn value(&self) -> Value<'_> {
        match self {
            Self::Number(number) => Value::Number(number),
            Self::Str(text) => Value::Str(text),
        }
    }
}

/// A type of parameter that can be inferred.
#[diagnostic::on_unimplemented(
    message = "the type of this formatter's parameter, `{Self}`, must be named in the options",
    note = "write `name = {{ function = path, parameter = Type }}`, where the function takes `&Type`"
)]
pub trait Parameter<'a>: Sized {
    /// Its index among the known types.
    const INDEX: usize;
    /// Keeps a caller's value.
    fn give(self) -> Given<'a>;
    /// Reads the value that [`give`](Self::give) kept, or converts one that was given to `lookup`.
    fn take(value: Value<'a>) -> Option<Self>;
}

/// The known type with an index.
pub struct Known<const INDEX: usize>;

/// Names the type of a [`Known`].
pub trait Named {
    /// The type.
    type Type<'a>;
}

macro_rules! known {
    ($($index:literal $type:ty),* => |$given:ident| $give:expr, |$value:ident| $take:expr) => {$(
        impl Named for Known<$index> {
            type Type<'a> = $type;
        }

        impl<'a> Parameter<'a> for $type {
            const INDEX: usize = $index;

            fn give(self) -> Given<'a> {
                let $given = self;
                $give
            }

            fn take($value: Value<'a>) -> Option<Self> {
                $take
            }
        }
    )*};
}

known!(0 u8, 1 u16, 2 u32, 3 u64, 4 u128, 5 usize, 6 i8, 7 i16, 8 i32, 9 i64, 10 i128, 11 isize
    => |number| Given::Number(number.to_decimal()), |value| Scratch::of(&value.number()?.trimmed())?.as_str().parse().ok());
known!(12 f32, 13 f64 => |number| Given::Number(number.to_decimal()), |value| Scratch::of(&value.number()?.scientific())?.as_str().parse().ok());
known!(14 Decimal => |number| Given::Number(number), |value| value.number());
known!(15 bool => |flag| Given::Str(Case::of(flag).0), |value| value.with_text(&mut |text| text.parse().ok()));
known!(16 &'a str => |text| Given::Str(text), |value| if let Value::Str(text) = value { Some(text) } else { None });

/// The index of the type of a function's first parameter.
pub const fn parameter_of<'a, T: Parameter<'a>, Shape>(_: &impl Function<T, Shape>) -> usize {
    T::INDEX
}

/// Calls a formatter whose parameter is of a known type.
pub fn call<'a, T: Parameter<'a>, Shape>(
    function: impl Function<T, Shape>,
    request: &Request<'a>,
    out: &mut dyn Write,
) -> Result<(), Fault> {
    function.write(T::take(request.value).ok_or(Fault::Mistyped)?, request.locale, out)
}

/// Calls a formatter that takes a reference to the application's own type.
pub fn call_with_own_type<'a, T: Any, Shape>(
    function: impl Function<&'a T, Shape>,
    request: &Request<'a>,
    out: &mut dyn Write,
) -> Result<(), Fault> {
    let Value::Opaque(value) = request.value else { return Err(Fault::Mistyped) };
    function.write(value.downcast_ref().ok_or(Fault::Mistyped)?, request.locale, out)
}

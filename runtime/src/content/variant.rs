//! How the fields of a variant become the arguments of its message.
//!
//! A derive cannot see which traits a field has, but method lookup can. It tries `&&Probe`, `&Probe` and `Probe` in that
//! order, and each has a method only where the field suits it. The last has one for any field, so that a field which
//! suits none is reported by the bound that it lacks, and not as a missing method.

use core::any::Any;
use core::fmt::Display;
#[cfg(feature = "std")]
use std::{borrow::Borrow, path, path::Path};

pub use super::localize::Visitor;
use super::{Localize, Localized, Template, constant};
use crate::locale::{AnyLocale, negotiate};
use crate::number::Decimal;
use crate::render::custom::{Given, Parameter};
use crate::render::{Argument, Case, Choice, Gender, Rendering, Text, Value};

/// Renders a variant's message.
pub fn show<const N: usize>(template: Template, arguments: [&dyn Argument; N], visit: Visitor<'_>) {
    visit(&Rendering::new(template.message, template.context, &arguments.map(Argument::value)));
}

/// Renders a value as the whole of a message.
fn show_alone(value: &dyn Display, visit: Visitor<'_>) {
    visit(&Rendering::new(constant::MESSAGE, &constant::CONTEXT, &[Value::Text(value)]));
}

/// A field, to be asked how it is shown or selected on.
pub struct Probe<'a, T>(pub &'a T);

macro_rules! ways {
    ($($(#[$attribute:meta])* $trait:ident::$method:ident for $probe:ty where [$($bound:tt)*] => $way:ident;)*) => {$(
        $(#[$attribute])*
        pub struct $way;

        $(#[$attribute])*
        pub trait $trait {
            /// The way that suits the field.
            fn $method(&self) -> $way {
                $way
            }
        }

        $(#[$attribute])*
        impl<T: $($bound)*> $trait for $probe {}
    )*};
}

ways! {
    /// A field that has a message of its own.
    ProbeNested::__shown for &&Probe<'_, T> where [Localize] => Nested;
    /// A path, which has no `Display` but is what many errors are about.
    #[cfg(feature = "std")]
    ProbePath::__shown for &Probe<'_, T> where [Borrow<Path>] => FilePath;
    /// Any other field that is inserted.
    ProbePlain::__shown for Probe<'_, T> where [Sized] => Plain;
    /// Text, for a select that has a fallback branch.
    ProbeWord::__selected for &Probe<'_, T> where [AsRef<str>] => Word;
    /// Any other field that is selected on.
    ProbeListed::__selected for Probe<'_, T> where [Sized] => Listed;
}

/// The traits that generated code must have in scope.
pub mod probes {
    #[cfg(feature = "std")]
    pub use super::ProbePath as _;
    pub use super::{ProbeListed as _, ProbeNested as _, ProbePlain as _, ProbeWord as _};
}

/// The same locale, or the nearest in the enum of another crate.
fn nearest<L: AnyLocale>(locale: impl AnyLocale) -> L {
    (&locale as &dyn Any).downcast_ref().copied().unwrap_or_else(|| negotiate(locale.tag()))
}

impl Nested {
    /// The field as an argument.
    pub fn insert<T: Localize>(self, field: &T, locale: impl AnyLocale) -> Text<Localized<'_, T>> {
        Text(field.localize(nearest(locale)))
    }

    /// The field in place of its variant.
    pub fn forward(self, field: &impl Localize, locale: impl AnyLocale, visit: Visitor<'_>) {
        field.__visit(nearest(locale), visit);
    }
}

#[cfg(feature = "std")]
impl FilePath {
    /// The field as an argument.
    pub fn insert(self, field: &impl Borrow<Path>, _: impl AnyLocale) -> Text<path::Display<'_>> {
        Text(field.borrow().display())
    }

    /// The field in place of its variant.
    pub fn forward(self, field: &impl Borrow<Path>, _: impl AnyLocale, visit: Visitor<'_>) {
        show_alone(&field.borrow().display(), visit);
    }
}

impl Plain {
    /// The field as an argument.
    pub fn insert<T: Display>(self, field: &T, _: impl AnyLocale) -> Text<&T> {
        Text(field)
    }

    /// The field in place of its variant.
    pub fn forward(self, field: &impl Display, _: impl AnyLocale, visit: Visitor<'_>) {
        show_alone(field, visit);
    }
}

impl Word {
    /// The field as the case of a select whose cases are `E`.
    pub fn case<E, T: AsRef<str>>(self, field: &T) -> Case<'_> {
        Case(field.as_ref())
    }
}

impl Listed {
    /// The field as the case of a select whose cases are `E`.
    pub fn case<'a, E, T: Choice<'a, E> + Clone>(self, field: &T) -> Case<'a> {
        Case(field.clone().case())
    }
}

/// The field of a condition.
pub fn condition(field: &bool) -> Case<'static> {
    Case::of(*field)
}

/// The field of a select on gender.
pub fn gender(field: &Gender) -> Case<'static> {
    Case(field.as_str())
}

/// The field of a custom formatter that takes the application's own type.
pub struct Own<'a, T>(pub &'a T);

#[diagnostic::do_not_recommend]
impl<T: Any> Argument for Own<'_, T> {
    fn value(&self) -> Value<'_> {
        Value::Opaque(self.0)
    }
}

/// A known type of a custom formatter's parameter, which can be had from a reference to a field.
pub trait FromField<'a>: Parameter<'a> {
    /// What the field must be, or dereference to.
    type Field: ?Sized;

    /// The field as an argument.
    fn given(field: &'a Self::Field) -> Given<'a>;
}

impl<'a> FromField<'a> for &'a str {
    type Field = str;

    fn given(field: &'a str) -> Given<'a> {
        field.give()
    }
}

macro_rules! copied {
    ($($type:ty),*) => {$(
        impl<'a> FromField<'a> for $type {
            type Field = Self;

            fn given(field: &'a Self) -> Given<'a> {
                (*field).give()
            }
        }
    )*};
}

copied!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64, Decimal, bool);

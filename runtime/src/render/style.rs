//! The style and options that a message gives a custom formatter.

/// What a message asks of a custom formatter: `binary` in `{size, bytes, binary}`, or `bits` in
/// `{{size, bytes(bits: true)}}`.
///
/// A function takes it as its last parameter, once the `formatters` option lists its `styles` or `options`. It then
/// holds only what is listed there.
///
/// ```
/// fn bytes(size: u64, style: dictum::Style) -> String {
///     if style.name() == Some("binary") { format!("{} KiB", size / 1024) } else { format!("{} kB", size / 1000) }
/// }
///
/// // As for `{size, bytes}`, which has no style.
/// assert_eq!(bytes(2000, dictum::Style::default()), "2 kB");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Style {
    name: &'static str,
    options: &'static [(&'static str, &'static str)],
}

impl Style {
    /// The style, if the message gives one.
    pub fn name(self) -> Option<&'static str> {
        Some(self.name).filter(|name| !name.is_empty())
    }

    /// The value of an option as it is written, without quotes.
    pub fn option(self, name: &str) -> Option<&'static str> {
        self.options().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// The names and values of the options, in the order of their names.
    pub fn options(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.options.iter().copied()
    }
}

/// The style of one use. `name` is empty if it has only options.
pub const fn style(name: &'static str, options: &'static [(&'static str, &'static str)]) -> Style {
    Style { name, options }
}

/// The counterparts of the items in `custom`, for functions that take a style. One trait could not serve both, as it
/// could not tell a second parameter that is a locale from one that is a style.
pub mod styled {
    use core::any::Any;
    use core::fmt::{Display, Write};

    use super::Style;
    use crate::locale::AnyLocale;
    use crate::render::custom::Parameter;
    use crate::render::{Fault, Request, Value};

    /// A formatter that is yet to be given its style.
    pub type Call = fn(Style, &Request<'_>, &mut dyn Write) -> Result<(), Fault>;

    /// A function of a value `T`, perhaps a locale, and a style. `Shape` only keeps the two implementations apart.
    #[diagnostic::on_unimplemented(
        message = "this cannot be a formatter with `styles` or `options`",
        note = "it must be `fn(value: T, style: Style) -> impl Display` or `fn(value: T, locale: Locale, style: Style) -> impl Display`"
    )]
    pub trait Function<T, Shape> {
        /// Writes the result for the locale at an index.
        fn write(&self, value: T, locale: usize, style: Style, out: &mut dyn Write) -> Result<(), Fault>;
    }

    impl<F: Fn(T, Style) -> R, T, R: Display> Function<T, (R,)> for F {
        fn write(&self, value: T, _: usize, style: Style, out: &mut dyn Write) -> Result<(), Fault> {
            Ok(write!(out, "{}", self(value, style))?)
        }
    }

    impl<F: Fn(T, L, Style) -> R, T, L: AnyLocale, R: Display> Function<T, (R, L)> for F {
        fn write(&self, value: T, locale: usize, style: Style, out: &mut dyn Write) -> Result<(), Fault> {
            Ok(write!(out, "{}", self(value, L::ALL.get(locale).copied().unwrap_or(L::DEFAULT), style))?)
        }
    }

    /// The index of the type of a function's first parameter.
    pub const fn parameter_of<'a, T: Parameter<'a>, Shape>(_: &impl Function<T, Shape>) -> usize {
        T::INDEX
    }

    /// Calls a formatter whose parameter is of a known type.
    pub fn call<'a, T: Parameter<'a>, Shape>(
        function: impl Function<T, Shape>,
        style: Style,
        request: &Request<'a>,
        out: &mut dyn Write,
    ) -> Result<(), Fault> {
        function.write(T::take(request.value).ok_or(Fault::Mistyped)?, request.locale, style, out)
    }

    /// Calls a formatter that takes a reference to the application's own type.
    pub fn call_with_own_type<'a, T: Any, Shape>(
        function: impl Function<&'a T, Shape>,
        style: Style,
        request: &Request<'a>,
        out: &mut dyn Write,
    ) -> Result<(), Fault> {
        let Value::Opaque(value) = request.value else { return Err(Fault::Mistyped) };
        function.write(value.downcast_ref().ok_or(Fault::Mistyped)?, request.locale, style, out)
    }
}

//! The formatters, for values outside messages.

use std::fmt::{self, Write};

use dictum_runtime::__private::{Argument, Fault, Formatter, Language, NumberFormat, NumberOption, Request, pad};
use dictum_runtime::{AnyLocale, Count, Decimal};

use crate::list::{ListArgument, ListValue};
use crate::moment::DateValue;

/// A value that displays in a locale's format. It honours width and alignment.
#[derive(Clone)]
#[must_use = "this does nothing until it is displayed"]
pub struct Formatted<V = Decimal> {
    value: V,
    number: Option<NumberFormat>,
    formatter: Formatter,
    style: &'static str,
    language: Option<&'static Language<'static>>,
}

impl<V> fmt::Debug for Formatted<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Formatted").field("style", &self.style).finish_non_exhaustive()
    }
}

impl<V: Argument> fmt::Display for Formatted<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let language = self.language.ok_or(fmt::Error)?;
        let request = Request {
            value: self.value.value(),
            number: self.number,
            style: self.style,
            language,
            locale: 0,
            size: &|_| None,
        };
        pad(f, &|out| match (self.formatter)(&request, out) {
            Ok(()) => Ok(()),
            Err(Fault::Write) => Err(fmt::Error),
            Err(_) => write!(out, "{}", request.value),
        })
    }
}

impl Formatted {
    fn with(mut self, option: NumberOption, value: &str) -> Self {
        self.number.as_mut().map(|number| number.set(option, value));
        self
    }

    /// Shows from `least` to `most` digits after the point. Each can be up to 100.
    pub fn fraction_digits(self, least: u8, most: u8) -> Self {
        self.with(NumberOption::MinimumFractionDigits, &least.min(100).to_string())
            .with(NumberOption::MaximumFractionDigits, &most.max(least).min(100).to_string())
    }
}

fn formatted<L: AnyLocale, V>(locale: L, value: V, formatter: Formatter, style: &'static str) -> Formatted<V> {
    Formatted { value, number: None, formatter, style, language: L::__LANGUAGES.get(locale.__index()) }
}

fn numeric(locale: impl AnyLocale, value: &dyn Count, formatter: Formatter, style: &'static str) -> Formatted {
    let value = value.to_decimal();
    Formatted { number: Some(NumberFormat::new(value)), ..formatted(locale, value, formatter, style) }
}

fn plain(request: &Request<'_>, out: &mut dyn Write) -> Result<(), Fault> {
    Ok(request.number.ok_or(Fault::Mistyped)?.write(request.language.symbols, out)?)
}

/// A number, as `1,234.5`.
pub fn number(locale: impl AnyLocale, value: impl Count) -> Formatted {
    numeric(locale, &value, plain, "")
}

/// A fraction of one, as `25%`.
pub fn percent(locale: impl AnyLocale, value: impl Count) -> Formatted {
    number(locale, value).with(NumberOption::Scale, "100").with(NumberOption::Percent, "").fraction_digits(0, 0)
}

/// A number in short, as `1.2M`.
pub fn compact(locale: impl AnyLocale, value: impl Count) -> Formatted {
    numeric(locale, &value, crate::number::write_compact, "compact=short")
}

/// Money, as `€12.50`. If `code` is not three letters, the amount shows alone.
pub fn currency(locale: impl AnyLocale, amount: impl Count, code: &str) -> Formatted {
    numeric(locale, &amount, crate::currency::write, "").with(NumberOption::Currency, code)
}

/// How much of a date or time is spelled out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Length {
    /// `3/7/26`, and `3:04 PM`.
    Short,
    /// `Mar 7, 2026`, and `3:04:05 PM`.
    Medium,
    /// `March 7, 2026`.
    Long,
    /// `Saturday, March 7, 2026`.
    Full,
}

fn moment<L: AnyLocale>(
    locale: L,
    value: &dyn DateValue,
    length: Length,
    [short, medium, long, full]: [&'static str; 4],
) -> Formatted<impl Argument + Clone + use<L>> {
    let style = match length {
        Length::Short => short,
        Length::Medium => medium,
        Length::Long => long,
        Length::Full => full,
    };
    formatted(locale, value.to_moment(), crate::date::write, style)
}

/// A date, in the locale's own calendar.
pub fn date(locale: impl AnyLocale, value: impl DateValue, length: Length) -> impl fmt::Display {
    moment(
        locale,
        &value,
        length,
        ["fields=YMD length=short", "fields=YMD length=medium", "fields=YMD length=long", "fields=YMDE length=long"],
    )
}

/// A time of day.
pub fn time(locale: impl AnyLocale, value: impl DateValue, length: Length) -> impl fmt::Display {
    moment(locale, &value, length, ["time=minute", "time=second", "time=second", "time=second"])
}

/// A date, and its time to the minute.
pub fn datetime(locale: impl AnyLocale, value: impl DateValue, length: Length) -> impl fmt::Display {
    let styles = [
        "fields=YMD length=short time=minute",
        "fields=YMD length=medium time=minute",
        "fields=YMD length=long time=minute",
        "fields=YMDE length=long time=minute",
    ];
    moment(locale, &value, length, styles)
}

/// Items, as `a, b, and c`.
pub fn list(locale: impl AnyLocale, items: impl ListValue) -> impl fmt::Display {
    formatted(locale, ListArgument(items), crate::list::write, "type=and width=long")
}

/// Alternatives, as `a, b, or c`.
pub fn list_or(locale: impl AnyLocale, items: impl ListValue) -> impl fmt::Display {
    formatted(locale, ListArgument(items), crate::list::write, "type=or width=long")
}

macro_rules! units {
    ($(#[$doc:meta])* $name:ident $settings:literal: $($variant:ident $id:literal)*) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $(#[doc = concat!("`", $id, "` in messages.")] $variant,)*
        }

        impl $name {
            fn style(self) -> &'static str {
                match self {
                    $(Self::$variant => concat!("unit=", $id, $settings),)*
                }
            }
        }
    };
}

units! {
    /// A unit of a relative time.
    TimeUnit " width=long numeric=always":
    Second "second" Minute "minute" Hour "hour" Day "day" Week "week" Month "month" Quarter "quarter" Year "year"
}

units! {
    /// A unit of measure.
    Unit " width=short":
    Acre "acre" Centimeter "centimeter" Day "day" Foot "foot" Gallon "gallon" Gram "gram" Hectare "hectare" Hour "hour"
    Inch "inch" Kilogram "kilogram" Kilometer "kilometer" Liter "liter" Meter "meter" Microsecond "microsecond"
    Mile "mile" Milliliter "milliliter" Millimeter "millimeter" Millisecond "millisecond" Minute "minute" Month "month"
    Ounce "ounce" Pound "pound" Second "second" SquareMeter "square-meter" Week "week" Yard "yard" Year "year"
}

/// A time from now, as `in 3 days`, or `3 days ago` for a negative value.
pub fn relative_time(locale: impl AnyLocale, value: impl Count, unit: TimeUnit) -> Formatted {
    numeric(locale, &value, crate::relative::write, unit.style())
}

/// A number of seconds on a clock, as `1:02:05`.
pub fn duration(locale: impl AnyLocale, seconds: impl Count) -> impl fmt::Display {
    numeric(locale, &seconds, crate::duration::write, "")
}

/// A measure, as `5 km`.
pub fn unit(locale: impl AnyLocale, value: impl Count, unit: Unit) -> Formatted {
    numeric(locale, &value, crate::unit::write, unit.style())
}

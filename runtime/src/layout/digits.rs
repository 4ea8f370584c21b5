//! The magnitude of a number in each conversion, without sign, grouping or padding.

use core::fmt::{self, Write};

use super::{Conversion, Layout};
use crate::number::{Decimal, NumberFormat, Numerals};
use crate::scratch::Scratch;

/// What C shows where a conversion of a float has no precision.
const USUAL_PRECISION: usize = 6;

/// As many as a float can be told apart by, and few enough for a [`Scratch`].
const MOST_SIGNIFICANT: usize = 60;

pub fn write(number: &NumberFormat, layout: Layout, precision: Option<usize>, out: &mut dyn Write) -> fmt::Result {
    let magnitude = Decimal { negative: false, ..number.value };
    if !magnitude.is_finite() {
        return if magnitude.is_nan() { out.write_str("nan") } else { out.write_str("inf") };
    }
    // C and Python round the binary value, so `2.675` gives `2.67`. Going back to a float does the same.
    let float =
        || Scratch::of(&magnitude.scientific()).and_then(|text| text.as_str().parse::<f64>().ok()).unwrap_or(0.0);
    let (least, places) = (precision.unwrap_or(1), precision.unwrap_or(USUAL_PRECISION));
    match (layout.conversion, magnitude.whole_part()) {
        (Conversion::Decimal, Some(whole)) => write!(out, "{whole:0least$}"),
        (Conversion::Binary, Some(whole)) => write!(out, "{whole:0least$b}"),
        (Conversion::Octal, Some(whole)) => write!(out, "{whole:0least$o}"),
        (Conversion::Hexadecimal, Some(whole)) => write!(out, "{whole:0least$x}"),
        (Conversion::Fixed, _) => write!(out, "{:.places$}", float()),
        (Conversion::Display, _) if precision.is_some() => write!(out, "{:.places$}", float()),
        (Conversion::Percent, _) => write!(out, "{:.places$}%", float() * 100.0),
        (Conversion::ShortExponent, _) if precision.is_none() => write!(out, "{:e}", float()),
        (Conversion::ShortExponent, _) => write!(out, "{:.places$e}", float()),
        (Conversion::Exponent, _) => {
            let (significand, exponent) = split(float(), places)?;
            write!(out, "{}e{exponent:+03}", significand.as_str())
        }
        (Conversion::General, _) => general(float(), layout, places.clamp(1, MOST_SIGNIFICANT), out),
        (Conversion::Rounded, _) => {
            let numerals = Numerals { decimal: ".", group: "", digits: None, grouping: [0; 3] };
            number.write_digits(number.unrounded().rounded(), &numerals, out)
        }
        _ => magnitude.write_plain(out),
    }
}

/// The significand with so many places, and the exponent.
fn split(value: f64, places: usize) -> Result<(Scratch, i32), fmt::Error> {
    let text = Scratch::of(&format_args!("{value:.0$e}", places.min(MOST_SIGNIFICANT))).ok_or(fmt::Error)?;
    let (significand, exponent) = text.as_str().split_once('e').ok_or(fmt::Error)?;
    Scratch::of(&significand).zip(exponent.parse().ok()).ok_or(fmt::Error)
}

fn general(value: f64, layout: Layout, significant: usize, out: &mut dyn Write) -> fmt::Result {
    let (significand, exponent) = split(value, significant - 1)?;
    let places = usize::try_from(significant as i32 - 1 - exponent).ok().filter(|_| exponent >= -4);
    let digits = match places {
        Some(places) => Scratch::of(&format_args!("{value:.places$}")).ok_or(fmt::Error)?,
        None => significand,
    };
    let digits = digits.as_str();
    let is_trimmed = digits.contains('.') && !layout.is_alternate;
    out.write_str(if is_trimmed { digits.trim_end_matches('0').trim_end_matches('.') } else { digits })?;
    if places.is_none() { write!(out, "e{exponent:+03}") } else { Ok(()) }
}

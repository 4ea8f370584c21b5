//! How numbers, dates, lists and relative times are shown, in the notations that several formats share.

mod date;
mod number;

pub use date::{DateFields, DateStyle};
pub use number::{Hyphen, MeasureUnit, NumberPattern, NumberStyle};

use dictum_runtime::__private::NumberOption;

use super::{Formatted, Formatter, Key, Mode, NumberOptions, Operand, Part, Parts};
use crate::base::{Code, Problem, suggest};

const WIDTHS: [&str; 3] = ["long", "short", "narrow"];

pub fn list(operand: Operand, kind: &str, width: &str) -> Result<Part, Problem> {
    let kind = match one_of("type", kind, &["conjunction", "disjunction", "unit", "and", "or"])? {
        "conjunction" => "and",
        "disjunction" => "or",
        kind => kind,
    };
    Ok(formatted(
        operand,
        Formatter::Builtin("list"),
        format!("type={kind} width={}", one_of("style", width, &WIDTHS)?),
    ))
}

pub fn relative_time(operand: Operand, unit: &str, width: &str, numeric: &str) -> Result<Part, Problem> {
    let unit = if unit.is_empty() { "day" } else { unit.trim_end_matches('s') };
    let unit = one_of("range", unit, &["second", "minute", "hour", "day", "week", "month", "quarter", "year"])?;
    let (width, numeric) = (one_of("style", width, &WIDTHS)?, one_of("numeric", numeric, &["always", "auto"])?);
    Ok(formatted(operand, Formatter::Builtin("relative"), format!("unit={unit} width={width} numeric={numeric}")))
}

/// The styles with a `%` are ICU's names, and the others are those of `Intl.DurationFormat`.
pub fn duration(operand: Operand, style: &str) -> Result<Part, Problem> {
    const STYLES: [&str; 6] = ["digital", "long", "short", "narrow", "%in-numerals", "%with-words"];
    let (name, settings) = match style {
        "" | "digital" | "%in-numerals" => ("duration", String::new()),
        "%with-words" => ("duration_words", "width=long".to_owned()),
        width if WIDTHS.contains(&width) => ("duration_words", format!("width={width}")),
        _ => return Err(unknown("style", style, &STYLES)),
    };
    Ok(formatted(operand, Formatter::Builtin(name), settings))
}

pub fn one_of(name: &str, value: &str, choices: &[&'static str]) -> Result<&'static str, Problem> {
    choices
        .iter()
        .copied()
        .find(|choice| *choice == value)
        .ok_or_else(|| unknown(&format!("value of `{name}`:"), value, choices))
}

pub fn formatted(operand: Operand, formatter: Formatter, style: String) -> Part {
    Part::Formatted(Box::new(Formatted {
        operand,
        formatter,
        style,
        options: Vec::new(),
        language: None,
        advice: Vec::new(),
    }))
}

pub fn unknown(what: &str, name: &str, known: &[&str]) -> Problem {
    Problem::new(Code::InvalidStyle, format!("unknown {what} `{name}`"), suggest(name, known.iter().copied()))
}

/// A plural selects on the number as its `other` branch shows it, so that "1.00" takes the form that "1.00" needs.
pub fn shown_format(operand: &Operand, mode: Mode, cases: &[(Key, Parts)]) -> Option<NumberOptions> {
    let (Operand::Argument(name), true) = (operand, mode.is_plural()) else { return None };
    let (_, other) = cases.iter().find(|(key, _)| *key == Key::Any)?;
    let shown = other.iter().find_map(|part| match part {
        Part::Formatted(shown) if matches!(&shown.operand, Operand::Argument(it) if it.text == name.text) => {
            Some(shown)
        }
        _ => None,
    })?;
    // Exact keys must still see the number that was given.
    let rescales = shown.options.iter().any(|(option, _)| *option == NumberOption::Scale);
    let has_exact = cases.iter().any(|(key, _)| matches!(key, Key::Compare(..)));
    (shown.formatter == Formatter::Number && !(rescales && has_exact)).then(|| shown.options.clone())
}

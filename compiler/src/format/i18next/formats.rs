//! What follows the name in `{{name, format(options), format}}`.

use std::ops::Range;

use crate::base::{Code, Problem};
use crate::message::style::{self, MeasureUnit, unknown};
use crate::message::{DateStyle, Given, NumberStyle, Operand, ParseContext, Part};

const FORMATS: [&str; 5] = ["number", "currency", "datetime", "relativetime", "list"];

/// The formats of a chain. A separator within parentheses belongs to their options.
pub fn steps<'t>(chain: &'t str, separator: &str) -> Vec<&'t str> {
    let (mut steps, mut start, mut seen, mut is_open) = (Vec::new(), 0, 0, false);
    for (at, _) in chain.match_indices(separator) {
        is_open = chain[seen..at].rfind(['(', ')']).map_or(is_open, |last| chain[seen + last..].starts_with('('));
        seen = at;
        if !is_open {
            steps.push(chain[start..at].trim());
            start = at + separator.len();
        }
    }
    steps.push(chain[start..].trim());
    steps.retain(|step| !step.is_empty());
    steps
}

pub fn name_of(step: &str) -> &str {
    step.split('(').next().unwrap_or(step).trim()
}

/// A value through its formats. `None` if there are none.
pub fn chain(
    operand: Operand,
    (written, separator): (&str, &str),
    at: &Range<usize>,
    context: &mut ParseContext<'_>,
) -> Result<Option<Part>, Problem> {
    // One formatter may be named after a whole pattern, such as `MMM D, YYYY`.
    let steps = if context.has_formatter(written) { vec![written] } else { steps(written, separator) };
    let Some((first, rest)) = steps.split_first() else { return Ok(None) };
    let known = context.advice.len();
    let part = formatted(operand, first, context).and_then(|part| piped(part, rest, context));
    context.advice[known..].iter_mut().for_each(|problem| *problem = problem.clone().at(at.clone()));
    part.map(Some).map_err(|problem| problem.at(at.clone()))
}

/// Passes the text of a part through the application's formatters.
pub fn piped(mut part: Part, steps: &[&str], context: &mut ParseContext<'_>) -> Result<Part, Problem> {
    if steps.len() > crate::base::limits::DEPTH {
        return Err(Problem::too_deep());
    }
    for step in steps {
        let name = name_of(step);
        if context.has_formatter(name) {
            part = Part::Piped(vec![part, custom(step, Operand::Literal(String::new()), context)?]);
            continue;
        }
        let (problem, fix) = match FORMATS.contains(&name.to_lowercase().as_str()) {
            true => (format!("`{name}` is skipped, as the step before it gives text"), "put it first"),
            false => (format!("`{name}` is skipped, as it is no formatter"), "add it to the `formatters` option"),
        };
        context.advice.push(Problem::new(Code::IgnoredOption, problem, fix));
    }
    Ok(part)
}

fn custom(step: &str, operand: Operand, context: &mut ParseContext<'_>) -> Result<Part, Problem> {
    let written = step.split_once('(').map_or("", |(_, rest)| rest.strip_suffix(')').unwrap_or(rest));
    let mut part = context.custom(name_of(step), operand, &Given::list(written, |_| 0..0), &FORMATS)?;
    // The caller points the context's advice at the whole placeholder.
    if let Part::Formatted(formatted) = &mut part {
        context.advice.append(&mut formatted.advice);
    }
    Ok(part)
}

fn formatted(operand: Operand, format: &str, context: &mut ParseContext<'_>) -> Result<Part, Problem> {
    let (name, written) =
        format.split_once('(').map_or((format, ""), |(name, rest)| (name.trim(), rest.trim_end_matches(')')));
    let (bare, written) = if written.contains(':') { ("", written) } else { (written.trim(), "") };
    let pairs = written.split(';').filter_map(|pair| pair.split_once(':'));
    let options: Vec<_> = pairs.map(|(name, value)| (name.trim(), value.trim().trim_matches(['\'', '"']))).collect();
    let option =
        |wanted: &str, default| options.iter().find(|(name, _)| *name == wanted).map_or(default, |(_, value)| *value);
    let only = |known: &[&str]| {
        options
            .iter()
            .find(|(name, _)| !known.contains(name))
            .map_or(Ok(()), |(name, _)| Err(unknown("option", name, known)))
    };
    match name.to_lowercase().as_str() {
        _ if context.has_formatter(name) => custom(format, operand, context),
        kind @ ("number" | "currency") => {
            let mut style = NumberStyle::default();
            style.currency = kind == "currency";
            if style.currency && !bare.is_empty() {
                style.set("currency", bare)?;
            }
            options.iter().try_for_each(|(name, value)| style.set(name, value))?;
            let part = style.into_part(operand)?;
            if let Part::Formatted(formatted) = &part {
                context.advice.extend(MeasureUnit::not_in_intl(formatted));
            }
            Ok(part)
        }
        "datetime" => Ok(DateStyle::intl(&options)?.into_part(operand)),
        "relativetime" => {
            only(&["range", "style", "numeric"])?;
            style::relative_time(operand, option("range", bare), option("style", "long"), option("numeric", "always"))
        }
        "list" => {
            only(&["type", "style"])?;
            style::list(operand, option("type", "conjunction"), option("style", "long"))
        }
        _ => context.custom(name, operand, &[], &FORMATS),
    }
}

//! What follows the comma in `{{ total, currency(currency_code: EUR; width: narrow) }}`.

use crate::base::paths::range_within;
use crate::base::{Code, Problem};
use crate::message::style::{self, DateFields, one_of, unknown};
use crate::message::{DateStyle, Given, Name, NumberStyle, Operand, ParseContext, Part};

const NAMES: [&str; 6] = ["number", "currency", "date", "time", "datetime", "list"];

/// The arguments of a formatter, which are taken one by one so that those left over can be reported.
struct Arguments<'t> {
    /// The string that they are slices of.
    text: &'t str,
    left: Vec<(&'t str, &'t str)>,
    known: Vec<&'static str>,
}

impl<'t> Arguments<'t> {
    fn take(&mut self, name: &'static str) -> Option<&'t str> {
        self.known.push(name);
        let value = self.left.iter().rfind(|(own, _)| *own == name).map(|(_, value)| *value);
        self.left.retain(|(own, _)| *own != name);
        value
    }

    /// The first of the `choices` is the default.
    fn choose(&mut self, name: &'static str, choices: &[&'static str]) -> Result<&'static str, Problem> {
        self.take(name).map_or(Ok(choices[0]), |value| {
            one_of(name, value, choices).map_err(|it| it.at(range_within(self.text, value)))
        })
    }
}

/// `written` is a slice of `text`.
pub fn apply(text: &str, name: Name, written: &str, context: &mut ParseContext<'_>) -> Result<Part, Problem> {
    let call = written.split_once('(').and_then(|(formatter, rest)| Some((formatter, rest.rsplit_once(')')?)));
    let (formatter, (inside, after)) = call.unwrap_or((written, ("", "")));
    let (formatter, operand) = (formatter.trim(), Operand::Argument(name));
    let pairs = inside.split(';').map(|pair| pair.split_once(':').unwrap_or(pair.split_at(pair.len())));
    let pairs = pairs.map(|(name, value)| (name.trim(), value.trim())).filter(|(name, _)| !name.is_empty());
    let mut arguments = Arguments { text, left: pairs.collect(), known: Vec::new() };
    let part = match formatter {
        _ if context.has_formatter(formatter) => {
            arguments.left.clear();
            context.custom(formatter, operand, &Given::list(inside, |piece| range_within(text, piece)), &NAMES)?
        }
        "number" | "currency" => number(formatter, &mut arguments)?.into_part(operand)?,
        "date" | "time" | "datetime" => date(formatter, &mut arguments)?.into_part(operand),
        "list" => {
            let kind = arguments.choose("list_type", &["unit", "and", "or"])?;
            // The book calls it by one name, and the library by the other.
            let name = if inside.contains("list_length") { "list_length" } else { "list_style" };
            let width = arguments.choose(name, &["wide", "short", "narrow"])?;
            style::list(operand, kind, if width == "wide" { "long" } else { width })?
        }
        _ => context
            .custom(formatter, operand, &[], &NAMES)
            .map_err(|problem| problem.at(range_within(text, formatter)))?,
    };
    for (name, _) in arguments.left {
        let fix = unknown("", name, &arguments.known).fix;
        let problem = format!("`{name}` has no effect, as `{formatter}` takes no such argument");
        context.advice.push(Problem::new(Code::IgnoredOption, problem, fix).at(range_within(text, name)));
    }
    if !after.trim().is_empty() {
        let problem = "text after a formatter's arguments has no effect";
        context
            .advice
            .push(Problem::new(Code::IgnoredOption, problem, "remove it").at(range_within(text, after.trim())));
    }
    Ok(part)
}

fn number(formatter: &str, arguments: &mut Arguments<'_>) -> Result<NumberStyle, Problem> {
    // ICU4X shows the digits that it is given, even of money.
    let mut style = NumberStyle::default();
    style.set("minimumFractionDigits", "0")?;
    style.set("maximumFractionDigits", "20")?;
    if formatter == "number" {
        match arguments.choose("grouping_strategy", &["auto", "never", "always", "min2"])? {
            // To ICU4X's decimals `always` is the same as `auto`.
            "auto" | "always" => {}
            strategy => style.set("useGrouping", strategy)?,
        }
        return Ok(style);
    }
    style.currency = true;
    style.set("currency", arguments.take("currency_code").unwrap_or("USD"))?;
    if arguments.choose("width", &["short", "narrow"])? == "narrow" {
        style.set("currencyDisplay", "narrowSymbol")?;
    }
    Ok(style)
}

fn date(formatter: &str, arguments: &mut Arguments<'_>) -> Result<DateStyle, Problem> {
    let (has_date, has_time) = (formatter != "time", formatter != "date");
    // Version 0.5 has a length for each half.
    if arguments.left.iter().any(|(name, _)| matches!(*name, "date_length" | "time_length")) {
        let mut styles = Vec::new();
        if has_date {
            styles.push(("dateStyle", arguments.choose("date_length", &["medium", "full", "long", "short"])?));
        }
        if has_time {
            styles.push(("timeStyle", arguments.choose("time_length", &["short", "full", "long", "medium"])?));
        }
        return DateStyle::intl(&styles);
    }
    let length = arguments.choose("length", &["medium", "long", "short"])?;
    let (mut style, text) = (DateStyle::default(), arguments.text);
    let mut approximate = |name: &str, value: &str, shown: &str| {
        let problem = format!("`{name}: {value}` is not supported, and shows as `{shown}`");
        style.advice.push(
            Problem::new(Code::DiffersFromLibrary, problem, "give it a formatter of your own")
                .at(range_within(text, value)),
        );
    };
    for name in ["alignment", "year_style"] {
        if let Some(value) = arguments.take(name).filter(|value| *value != "auto") {
            approximate(name, value, "auto");
        }
    }
    let time = match has_time.then(|| arguments.take("time_precision").unwrap_or("second")) {
        Some(value) if value == "minute_optional" || value.starts_with("subsecond_s") => {
            let shown = if value == "minute_optional" { "minute" } else { "second" };
            approximate("time_precision", value, shown);
            Some(shown)
        }
        value => value.map(|value| one_of("time_precision", value, &["hour", "minute", "second"])).transpose()?,
    };
    Ok(style.with_fields(DateFields { date: has_date.then_some(("YMD", length)), time, zone: None }))
}

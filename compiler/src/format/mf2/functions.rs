//! The default functions of MessageFormat 2, applied at compile time to what is known of their operands.

use dictum_runtime::__private::NumberOption;

use crate::base::{Code, Problem, is_number, list};
use crate::message::style::{DateFields, one_of};
use crate::message::{DateStyle, Given, Mode, NumberStyle, Operand, ParseContext, Part};

const NAMES: [&str; 10] =
    ["string", "number", "integer", "offset", "percent", "currency", "unit", "date", "time", "datetime"];

pub const FIRST_STRONG: char = '\u{2068}';

/// What a variable or expression stands for.
#[derive(Clone)]
pub struct Resolved {
    pub operand: Operand,
    pub function: Function,
    /// The isolate that `u:dir` asks for.
    pub direction: Option<char>,
}

#[derive(Clone)]
pub enum Function {
    None,
    String,
    /// With how it selects, if it can.
    Number(NumberStyle, Option<Mode>),
    Date(DateStyle),
    Custom(String, Vec<Given>),
}

type Options<'a> = &'a [(&'a str, Operand)];

fn find<'a>(options: Options<'a>, name: &str) -> Option<&'a Operand> {
    options.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
}

fn choice(options: Options<'_>, name: &str, choices: &[&'static str]) -> Result<Option<&'static str>, Problem> {
    match find(options, name) {
        Some(Operand::Literal(value)) => one_of(name, value, choices).map(Some),
        Some(Operand::Argument(_)) => Problem::new(
            Code::InvalidStyle,
            format!("`{name}` cannot come from a variable"),
            "write its value in the message",
        )
        .into(),
        None => Ok(None),
    }
}

impl Resolved {
    pub fn plain(operand: Operand) -> Self {
        Self { operand, function: Function::None, direction: None }
    }

    /// Applies a function. Options that it does not know are no error, as the standard says.
    pub fn apply(self, name: &str, options: Options<'_>, context: &ParseContext<'_>) -> Result<Self, Problem> {
        let function = match name {
            _ if context.has_formatter(name) => self.custom(name, options, context)?,
            "string" => Function::String,
            "number" | "integer" | "offset" | "percent" | "currency" | "unit" => self.number(name, options)?,
            "date" | "time" | "datetime" => self.date(name, options)?,
            _ => self.custom(name, options, context)?,
        };
        let direction = match choice(options, "u:dir", &["ltr", "rtl", "auto", "inherit"])? {
            Some("ltr") => Some('\u{2066}'),
            Some("rtl") => Some('\u{2067}'),
            Some("auto") => Some(FIRST_STRONG),
            _ => None,
        };
        Ok(Self { operand: self.operand, function, direction })
    }

    /// It keeps the options that an earlier expression gave the same function.
    fn custom(&self, name: &str, options: Options<'_>, context: &ParseContext<'_>) -> Result<Function, Problem> {
        let mut given = match &self.function {
            Function::Custom(earlier, given) if earlier == name => given.clone(),
            _ => Vec::new(),
        };
        given.extend(options.iter().filter(|(option, _)| !option.starts_with("u:")).map(|(option, value)| Given {
            name: Some((*option).to_owned()),
            value: value.clone(),
            at: self.operand.at(),
        }));
        context.custom(name, self.operand.clone(), &given, &NAMES).map(|_| Function::Custom(name.to_owned(), given))
    }

    fn number(&self, name: &str, options: Options<'_>) -> Result<Function, Problem> {
        if matches!(&self.operand, Operand::Literal(text) if !is_number(text))
            || matches!(self.function, Function::Date(_))
        {
            return Problem::new(
                Code::InvalidOperand,
                format!("the operand of `:{name}` is not a number"),
                "write a number as JSON does, such as `-1.5`",
            )
            .into();
        }
        let (mut style, inherited) = match &self.function {
            Function::Number(style, mode) => (style.clone(), *mode),
            _ => (NumberStyle::default(), Some(Mode::Cardinal)),
        };
        if name == "offset" {
            let (option, value) = match (find(options, "add"), find(options, "subtract")) {
                (Some(value), None) => (NumberOption::Add, value),
                (None, Some(value)) => (NumberOption::Subtract, value),
                _ => {
                    return Problem::new(
                        Code::InvalidStyle,
                        "`:offset` needs exactly one of `add` and `subtract`",
                        "write `:offset subtract=1`",
                    )
                    .into();
                }
            };
            for (other, _) in
                options.iter().filter(|(it, _)| !matches!(*it, "add" | "subtract") && !it.starts_with("u:"))
            {
                style.ignore(&format!("`{other}`"), "`:offset` has no such option");
            }
            return style.push("offset", option, value.clone()).map(|()| Function::Number(style, inherited));
        }
        (style.percent, style.currency) = (name == "percent", name == "currency");
        style.measure = name == "unit";
        style.forget_other_kinds();
        if name == "integer" {
            use NumberOption::*;
            style.options.retain(|(option, _)| {
                !matches!(option, MinimumFractionDigits | MaximumFractionDigits | MinimumSignificantDigits)
            });
        }
        for (option, value) in options {
            match *option {
                "fractionDigits" if *value == Operand::Literal("auto".to_owned()) => {}
                "fractionDigits" => {
                    style.option("minimumFractionDigits", value.clone())?;
                    style.option("maximumFractionDigits", value.clone())?;
                }
                "minimumFractionDigits" | "maximumFractionDigits" | "minimumSignificantDigits" if name == "integer" => {
                    style.ignore(&format!("`{option}`"), "an integer has no fraction");
                }
                "select" if !matches!(name, "currency" | "unit") => {}
                _ if option.starts_with("u:") || style.option(option, value.clone())? => {}
                _ => style.ignore(&format!("`{option}`"), &format!("`:{name}` has no such option here")),
            }
        }
        if name == "integer" {
            style.push(name, NumberOption::Integer, Operand::Literal(String::new()))?;
        }
        let mode = match choice(options, "select", &["plural", "ordinal", "exact"])? {
            _ if matches!(name, "currency" | "unit") => None,
            Some("ordinal") => Some(Mode::Ordinal),
            Some("exact") => Some(Mode::Enumeration),
            // How a value selects must be plain from its own expression, so an inherited `select` forbids selection.
            None if matches!(inherited, Some(Mode::Ordinal | Mode::Enumeration)) => None,
            _ => Some(Mode::Cardinal),
        };
        style.clone().into_part(self.operand.clone())?;
        Ok(Function::Number(style, mode))
    }

    fn date(&self, name: &str, options: Options<'_>) -> Result<Function, Problem> {
        let is_iso = |text: &str| {
            text.len() >= 10
                && text
                    .bytes()
                    .take(10)
                    .enumerate()
                    .all(|(at, byte)| if at == 4 || at == 7 { byte == b'-' } else { byte.is_ascii_digit() })
        };
        if matches!(&self.operand, Operand::Literal(text) if !is_iso(text))
            || matches!(self.function, Function::Number(..))
        {
            return Problem::new(
                Code::InvalidOperand,
                format!("the operand of `:{name}` is not a date"),
                "write one as `|2026-03-07|` or `|2026-03-07T15:04:05|`",
            )
            .into();
        }
        let names = if name == "datetime" {
            ["dateFields", "dateLength", "timePrecision"]
        } else {
            ["fields", "length", "precision"]
        };
        let mut fields = DateFields::default();
        let mut known = vec!["timeZone", "calendar", "u:dir", "u:id"];
        if name != "time" {
            let sets = [
                "weekday",
                "day-weekday",
                "month-day",
                "month-day-weekday",
                "year-month-day",
                "year-month-day-weekday",
            ];
            let chosen = choice(options, names[0], &sets)?;
            let set = sets
                .iter()
                .position(|set| Some(*set) == chosen)
                .map_or("YMD", |index| ["E", "DE", "MD", "MDE", "YMD", "YMDE"][index]);
            fields.date = Some((set, choice(options, names[1], &["long", "medium", "short"])?.unwrap_or("medium")));
            known.extend(&names[..2]);
        }
        if name != "date" {
            fields.time = choice(options, names[2], &["hour", "minute", "second"])?.or(Some("minute"));
            let zone = choice(options, "timeZoneStyle", &["long", "short"])?;
            fields.zone = zone.map(|style| if style == "long" { "zzzz" } else { "z" });
            known.extend([names[2], "timeZoneStyle", "hour12"]);
        }
        let inherited = if let Function::Date(style) = &self.function { style.clone() } else { DateStyle::default() };
        let mut style = inherited.with_fields(fields);
        date_overrides(&mut style, options)?;
        style.advice.extend(options.iter().filter(|(option, _)| !known.contains(option)).map(|(option, _)| {
            let fix =
                format!("its options are {}", list(&[&known[4..], &known[..2]].concat()).replace(" or ", " and "));
            Problem::new(Code::IgnoredOption, format!("`:{name}` ignores the option `{option}`"), fix)
        }));
        Ok(Function::Date(style))
    }

    /// What shows the value.
    pub fn into_part(self, context: &ParseContext<'_>) -> Result<Part, Problem> {
        let (part, isolate) = match (self.function, self.operand) {
            (Function::Number(style, _), operand) => (style.into_part(operand)?, None),
            (Function::Date(style), operand) => (style.into_part(operand), None),
            (Function::Custom(name, given), operand) => (context.custom(&name, operand, &given, &NAMES)?, None),
            (_, Operand::Argument(name)) => (Part::Insert(name), None),
            (_, Operand::Literal(text)) => (Part::Literal(text), Some(FIRST_STRONG)),
        };
        Ok(match self.direction.or(isolate) {
            Some(opener) => Part::Isolate(opener, vec![part]),
            None => part,
        })
    }
}

/// The options that a date keeps from one expression to the next.
fn date_overrides(style: &mut DateStyle, options: Options<'_>) -> Result<(), Problem> {
    const CALENDARS: [&str; 15] = [
        "gregory",
        "buddhist",
        "chinese",
        "coptic",
        "dangi",
        "ethioaa",
        "ethiopic",
        "hebrew",
        "indian",
        "islamic-civil",
        "islamic-tbla",
        "islamic-umalqura",
        "japanese",
        "persian",
        "roc",
    ];
    if let Some(value) = choice(options, "hour12", &["true", "false"])? {
        style.hour12(value)?;
    }
    match find(options, "timeZone") {
        Some(Operand::Literal(zone)) => style.move_to(Some(zone.as_str()).filter(|zone| *zone != "input"))?,
        // It has no choices to be among, but is refused as any variable is.
        _ => _ = choice(options, "timeZone", &[])?,
    }
    style.calendar = choice(options, "calendar", &CALENDARS)?.or(style.calendar);
    match style.calendar {
        Some(calendar) if calendar != "gregory" && style.has_zone() => Problem::new(
            Code::InvalidStyle,
            format!("a date in the calendar `{calendar}` cannot have a time zone"),
            "show the date and the time in two expressions",
        )
        .into(),
        _ => Ok(()),
    }
}

//! `NUMBER`, `DATETIME` and the application's own functions.

use std::ops::Range;

use dictum_runtime::__private::{Conversion, Layout, NumberOption};
use fluent_syntax::ast::CallArguments;

use super::lower::{Frame, Lowering, Outcome, constant};
use crate::base::{Code, Problem};
use crate::locale::PluralKind;
use crate::message::{
    ArgumentKind, DateStyle, Formatted, Formatter, Given, NumberOptions, NumberStyle, Operand, Part, Parts,
};

const BUILTIN: [&str; 2] = ["NUMBER", "DATETIME"];

/// A number, with the options that `NUMBER` has given it.
#[derive(Clone)]
pub struct Number {
    pub operand: Operand,
    pub kind: PluralKind,
    style: Box<NumberStyle>,
    /// Whether an option asks for what only a locale's data can show.
    is_localised: bool,
}

impl Number {
    pub fn of(operand: Operand) -> Self {
        Self { operand, kind: PluralKind::Cardinal, style: Box::default(), is_localised: false }
    }

    /// Its options for digits. A literal keeps the fraction digits that it is written with.
    pub fn options(&self) -> NumberOptions {
        let written = if let Operand::Literal(text) = &self.operand { text.split_once('.') } else { None };
        let written = written.map(|(_, fraction)| Operand::Literal(fraction.len().min(100).to_string()));
        written
            .map(|digits| (NumberOption::MinimumFractionDigits, digits))
            .into_iter()
            .chain(self.style.options.clone())
            .collect()
    }

    pub fn into_parts(self) -> Result<Parts, Problem> {
        Ok(match self.operand.clone() {
            operand if self.is_localised => vec![self.style.into_part(operand)?],
            Operand::Literal(text) if self.style.options.is_empty() => vec![Part::Literal(text)],
            Operand::Argument(name) if self.style.options.is_empty() => {
                vec![Part::Declare(name.clone(), ArgumentKind::Number), Part::Insert(name)]
            }
            operand => vec![Part::Formatted(Box::new(Formatted {
                operand,
                formatter: Formatter::Layout,
                style: Layout::of(Conversion::Rounded).to_string(),
                options: self.options(),
                language: None,
                advice: Vec::new(),
            }))],
        })
    }

    /// Applies an option, and gives what is to be said of it.
    fn set(&mut self, name: &str, value: &str) -> Result<Option<Problem>, Problem> {
        match (name, value) {
            ("type", "cardinal") => self.kind = PluralKind::Cardinal,
            ("type", "ordinal") => self.kind = PluralKind::Ordinal,
            ("type", _) => {
                return Err(crate::message::style::unknown("value of `type`:", value, &["cardinal", "ordinal"]));
            }
            ("minimumFractionDigits", _) => self.style.set(name, value)?,
            ("useGrouping", "false") | ("style", "decimal") if !self.is_localised => {}
            _ => {
                if !self.style.option(name, Operand::Literal(value.to_owned()))? {
                    let problem = format!("`NUMBER` has no option `{name}`, so this has no effect");
                    return Ok(Some(Problem::new(
                        Code::IgnoredOption,
                        problem,
                        "use an option of `Intl.NumberFormat`, or remove it",
                    )));
                }
                self.is_localised |=
                    !(name.ends_with("Digits") || name.starts_with("rounding") || name == "signDisplay");
                let problem = format!("`fluent-bundle` ignores `{name}`, which here works as in `Intl.NumberFormat`");
                return Ok(Some(Problem::new(
                    Code::DiffersFromLibrary,
                    problem,
                    "remove it, if it is not meant to apply",
                )));
            }
        }
        Ok(None)
    }
}

struct Setting<'t> {
    name: &'t str,
    value: String,
    at: Range<usize>,
}

impl Lowering<'_, '_> {
    pub fn call(
        &mut self,
        function: &str,
        arguments: &CallArguments<&str>,
        frame: Frame<'_>,
    ) -> Result<Outcome, Problem> {
        let at = frame.at(function);
        let invalid = |problem: String, fix: &str| Problem::new(Code::InvalidOperand, problem, fix).at(at.clone());
        let operand = match arguments.positional.as_slice() {
            [] => None,
            [only] => Some(self.deeper(|this| this.evaluate(only, frame))?),
            _ => {
                return Err(invalid(
                    format!("`{function}` is given several values, and takes one"),
                    "call it once for each",
                ));
            }
        };
        let mut settings = Vec::new();
        for option in &arguments.named {
            let value = self.deeper(|this| this.evaluate(&option.value, frame)).and_then(|value| self.show(value))?;
            let value =
                constant(&value).ok_or_else(|| invalid("an option must be a literal".to_owned(), "write its value"))?;
            settings.push(Setting { name: option.name.name, value, at: frame.at(option.name.name) });
        }
        let custom = [function.to_owned(), function.to_ascii_lowercase()]
            .into_iter()
            .find(|name| self.context.has_formatter(name));
        match (function, operand) {
            (_, Some(absent @ Outcome::Absent(_))) => Ok(absent),
            (_, operand) if custom.is_some() || !BUILTIN.contains(&function) => {
                self.custom(custom.as_deref().unwrap_or(function), operand, &settings).map_err(|problem| problem.at(at))
            }
            ("NUMBER", Some(Outcome::Variable(name))) => self.number(Number::of(Operand::Argument(name)), &settings),
            ("NUMBER", Some(Outcome::Number(number))) => self.number(number, &settings),
            ("DATETIME", Some(Outcome::Variable(name))) => {
                let options: Vec<_> = settings.iter().map(|it| (it.name, it.value.as_str())).collect();
                let style = DateStyle::intl(&options).map_err(|problem| problem.at(at))?;
                Ok(Outcome::Parts(vec![style.into_part(Operand::Argument(name))]))
            }
            _ => Err(invalid(format!("`{function}` needs a variable"), "give it one, such as `$value`")),
        }
    }

    fn number(&mut self, mut number: Number, settings: &[Setting<'_>]) -> Result<Outcome, Problem> {
        for Setting { name, value, at } in settings {
            let advice = number.set(name, value).map_err(|problem| problem.at(at.clone()))?;
            self.context.advice.extend(advice.map(|problem| problem.at(at.clone())));
        }
        // It may have come before the option that brought in the locale's separators.
        if number.is_localised && settings.iter().any(|it| it.name == "useGrouping" && it.value == "false") {
            number.style.set("useGrouping", "never")?;
        }
        Ok(Outcome::Number(number))
    }

    /// A function without a value is given empty text.
    fn custom(&mut self, name: &str, operand: Option<Outcome>, settings: &[Setting<'_>]) -> Result<Outcome, Problem> {
        let given: Vec<_> = settings.iter().map(|it| Given::option(it.name, &it.value, it.at.clone())).collect();
        let nothing = Operand::Literal(String::new());
        let part = match operand {
            None => self.context.custom(name, nothing, &given, &BUILTIN)?,
            Some(Outcome::Variable(argument)) => {
                self.context.custom(name, Operand::Argument(argument), &given, &BUILTIN)?
            }
            Some(other) => {
                Part::Piped([self.show(other)?, vec![self.context.custom(name, nothing, &given, &BUILTIN)?]].concat())
            }
        };
        Ok(Outcome::Parts(vec![part]))
    }
}

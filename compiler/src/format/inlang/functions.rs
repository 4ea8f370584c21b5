//! The functions of Paraglide's registry, which take the options of `Intl`.

use std::ops::Range;

use dictum_runtime::__private::NumberOption;

use crate::base::{Code, Problem};
use crate::message::style::{self, one_of};
use crate::message::{DateStyle, Given, Key, Mode, NumberOptions, NumberStyle, Operand, ParseContext, Part, Select};

/// What a variable makes of its argument.
#[derive(Clone, PartialEq)]
pub enum Function {
    /// The argument as it is.
    None,
    /// The name of its plural category.
    Plural(Mode, NumberOptions),
    Formatted(Part),
}

/// A function as a declaration names it.
pub struct Call<'t> {
    pub name: &'t str,
    pub at: Range<usize>,
    pub operand: Operand,
    pub options: Vec<Setting<'t>>,
}

pub struct Setting<'t> {
    pub name: &'t str,
    pub value: Operand,
    pub at: Range<usize>,
}

impl Setting<'_> {
    fn written(&self) -> Result<&str, Problem> {
        match &self.value {
            Operand::Literal(text) => Ok(text),
            Operand::Argument(_) => {
                let problem = format!("`{}` cannot come from an argument", self.name);
                Problem::new(Code::InvalidStyle, problem, "write its value in the declaration")
                    .at(self.at.clone())
                    .into()
            }
        }
    }

    /// Gives `false` if numbers have no such option.
    fn set_in(&self, style: &mut NumberStyle) -> Result<bool, Problem> {
        style.option(self.name, self.value.clone()).map_err(|problem| problem.at(self.at.clone()))
    }

    fn ignore(&self, reason: &str, context: &mut ParseContext<'_>) {
        let problem = format!("`{}` has no effect: {reason}", self.name);
        context.advice.push(Problem::new(Code::IgnoredOption, problem, "remove it").at(self.at.clone()));
    }
}

const UNKNOWN: &str = "the function has no such option";

impl Call<'_> {
    pub fn apply(&self, context: &mut ParseContext<'_>) -> Result<Function, Problem> {
        let (name, operand) = (self.name, self.operand.clone());
        Ok(Function::Formatted(match name {
            _ if context.has_formatter(name) => {
                let given = |Setting { name, value, at }: &Setting<'_>| Given {
                    name: Some((*name).to_owned()),
                    value: value.clone(),
                    at: at.clone(),
                };
                context.custom(name, operand, &self.options.iter().map(given).collect::<Vec<_>>(), &[])?
            }
            "plural" => return self.plural(context),
            "number" => self.number(context)?.into_part(operand)?,
            "datetime" | "date" | "time" => self.date()?.into_part(operand),
            "relativetime" => self.relative_time(context)?,
            _ => {
                let problem = format!("`{name}` is no function, so the value shows as it is");
                let fix = "use `plural`, `number`, `datetime` or `relativetime`, or add it to the `formatters` option";
                context.advice.push(Problem::new(Code::UnknownFormatter, problem, fix).at(self.at.clone()));
                return Ok(Function::None);
            }
        }))
    }

    fn plural(&self, context: &mut ParseContext<'_>) -> Result<Function, Problem> {
        let (mut style, mut mode) = (NumberStyle::default(), Mode::Cardinal);
        for option @ Setting { name, value, at } in &self.options {
            match *name {
                "type" => {
                    let kind =
                        one_of(name, option.written()?, &["cardinal", "ordinal"]).map_err(|it| it.at(at.clone()))?;
                    mode = if kind == "ordinal" { Mode::Ordinal } else { Mode::Cardinal };
                }
                "offset" => style.push(name, NumberOption::Subtract, value.clone())?,
                _ if (name.ends_with("Digits") || name.starts_with("rounding")) && option.set_in(&mut style)? => {}
                _ => option.ignore(UNKNOWN, context),
            }
        }
        Ok(Function::Plural(mode, style.finished_options()))
    }

    fn number(&self, context: &mut ParseContext<'_>) -> Result<NumberStyle, Problem> {
        let (mut style, has) = (NumberStyle::default(), |name| self.options.iter().any(|option| option.name == name));
        for option in &self.options {
            match (option.name, option.written()) {
                ("style", Ok("integer")) if has("maximumFractionDigits") => {}
                ("style", Ok("integer")) => style.set("maximumFractionDigits", "0")?,
                ("style", Ok("currency")) if !has("currency") => option.ignore("it needs a `currency`", context),
                _ if option.set_in(&mut style)? => {}
                _ => option.ignore(UNKNOWN, context),
            }
        }
        Ok(style)
    }

    fn date(&self) -> Result<DateStyle, Problem> {
        const PICK_NO_FIELD: [&str; 7] =
            ["hour12", "hourCycle", "timeZone", "calendar", "numberingSystem", "localeMatcher", "formatMatcher"];
        let defaults: &[_] = match self.name {
            "date" => &[("dateStyle", "medium")],
            "time" => &[("timeStyle", "medium")],
            _ => &[("dateStyle", "medium"), ("timeStyle", "short")],
        };
        let mut all = Vec::new();
        for option in &self.options {
            let name = if let ("style", [(own, _)]) = (option.name, defaults) { own } else { option.name };
            all.push((name, option.written()?));
        }
        if all.iter().all(|(name, _)| PICK_NO_FIELD.contains(name)) {
            all.extend(defaults);
        }
        DateStyle::intl(&all)
    }

    fn relative_time(&self, context: &mut ParseContext<'_>) -> Result<Part, Problem> {
        let (mut unit, mut width, mut numeric) = (None, "long", "always");
        for option in &self.options {
            match option.name {
                "unit" => unit = Some(&option.value),
                "style" => width = option.written()?,
                "numeric" => numeric = option.written()?,
                _ => option.ignore(UNKNOWN, context),
            }
        }
        let shown = |unit: &str| style::relative_time(self.operand.clone(), unit, width, numeric);
        match unit {
            Some(Operand::Literal(unit)) => shown(unit),
            Some(argument) => {
                let mut cases = Vec::new();
                for unit in ["year", "quarter", "month", "week", "day", "hour", "minute", "second"] {
                    cases.push((Key::Word(unit.to_owned()), vec![shown(unit)?]));
                }
                Ok(Select::new(argument.clone(), Mode::Text, cases).into())
            }
            None => {
                Problem::new(Code::InvalidStyle, "`relativetime` has no `unit`", "add one, as in `unit=day`").into()
            }
        }
    }
}

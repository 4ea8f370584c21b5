//! The application's own formatters, and the styles and options that messages give them.
//!
//! A macro cannot see what a function does with a style. So the `formatters` option lists what each takes, and anything
//! else is reported where it is written.

use std::ops::Range;

use super::style::{formatted, unknown};
use super::{Formatter, Operand, ParseContext, Part};
use crate::base::{Code, Problem, sort, suggest};

/// An entry of the `formatters` option.
#[derive(Clone, Debug)]
pub struct CustomFormatter {
    pub name: String,
    /// The path of the function.
    pub function: String,
    /// The type of its first parameter, where that cannot be inferred.
    pub parameter: Option<String>,
    pub styles: Option<Allowed>,
    /// The names of its options, each with its values.
    pub options: Vec<(String, Allowed)>,
}

#[derive(Clone, Debug)]
pub enum Allowed {
    Anything,
    OneOf(Vec<String>),
}

impl Allowed {
    fn check(&self, what: &str, value: &str) -> Result<(), Problem> {
        match self {
            Self::OneOf(known) if !known.iter().any(|it| it == value) => {
                Err(unknown(what, value, &known.iter().map(String::as_str).collect::<Vec<_>>()))
            }
            _ => Ok(()),
        }
    }
}

/// A formatter with the style and options of one use.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct CustomCall {
    pub name: String,
    /// Empty if it has none.
    pub style: String,
    /// In the order of their names, so that uses which mean the same are equal.
    pub options: Vec<(String, String)>,
}

/// A style or an option, as a message writes it.
#[derive(Clone)]
pub struct Given {
    /// `None` for a style.
    pub name: Option<String>,
    pub value: Operand,
    pub at: Range<usize>,
}

impl Given {
    pub fn style(value: &str, at: Range<usize>) -> Self {
        Self { name: None, value: Operand::Literal(value.to_owned()), at }
    }

    pub fn option(name: &str, value: &str, at: Range<usize>) -> Self {
        Self { name: Some(name.to_owned()), ..Self::style(value, at) }
    }

    /// Reads `binary; digits: 2`, where a piece without a colon is a style. `at` says where a piece is.
    pub fn list(written: &str, at: impl Fn(&str) -> Range<usize>) -> Vec<Self> {
        let bare = |value: &str| value.trim().trim_matches(['\'', '"']).to_owned();
        let read = |piece: &str| match piece.split_once(':').filter(|_| !piece.starts_with(['\'', '"'])) {
            Some((name, value)) => Self::option(name.trim(), &bare(value), at(piece)),
            None => Self::style(&bare(piece), at(piece)),
        };
        written.split(';').map(str::trim).filter(|piece| !piece.is_empty()).map(read).collect()
    }

    /// What to say of it, if its formatter takes only a value.
    pub fn unwanted(&self, formatter: &str) -> Problem {
        let (what, setting, item) = match (&self.name, &self.value) {
            (Some(name), _) => ("option", "options", name),
            (None, Operand::Literal(style)) => ("style", "styles", style),
            (None, Operand::Argument(name)) => ("style", "styles", &name.text),
        };
        let problem = format!("the formatter `{formatter}` takes no {what} `{item}`");
        let fix = format!(
            "remove it, or write `{formatter} = {{ function = …, {setting} = [{item:?}] }}` in `formatters` and give the \
             function a last parameter of `dictum::Style`"
        );
        Problem::new(Code::InvalidStyle, problem, fix).at(self.at.clone())
    }
}

impl CustomFormatter {
    /// Whether its function's last parameter is a `Style`.
    pub fn takes_style(&self) -> bool {
        self.styles.is_some() || !self.options.is_empty()
    }

    /// Checks a style or an option, and adds it to a call. Of two options with one name, the later counts.
    fn give(&self, given: &Given, call: &mut CustomCall) -> Result<(), Problem> {
        let invalid = |problem, fix: &str| Err(Problem::new(Code::InvalidStyle, problem, fix));
        let Operand::Literal(value) = &given.value else {
            let problem = format!("`{}` cannot come from an argument", given.name.as_deref().unwrap_or("style"));
            return invalid(problem, "write its value in the message");
        };
        let option = self.options.iter().find(|(name, _)| Some(name) == given.name.as_ref());
        match (option, given.name.as_deref(), &self.styles) {
            (Some((name, values)), ..) => {
                values.check(&format!("value of `{name}`:"), value)?;
                call.options.retain(|(earlier, _)| earlier != name);
                call.options.push((name.clone(), value.clone()));
            }
            (None, None, Some(_)) if !call.style.is_empty() => {
                return invalid(format!("`{}` is given two styles", self.name), "remove one of them");
            }
            // Several formats have only options, and so give a style as one.
            (None, None | Some("style"), Some(styles)) => {
                styles.check("style", value)?;
                call.style.clone_from(value);
            }
            (None, Some(name), _) if !self.options.is_empty() => {
                return Err(unknown("option", name, &self.options.iter().map(|it| it.0.as_str()).collect::<Vec<_>>()));
            }
            _ => return Err(given.unwanted(&self.name)),
        }
        Ok(())
    }
}

impl<'a> ParseContext<'a> {
    pub fn formatter(&self, name: &str) -> Option<&'a CustomFormatter> {
        self.formatters.iter().find(|formatter| formatter.name == name)
    }

    pub fn has_formatter(&self, name: &str) -> bool {
        self.formatter(name).is_some()
    }

    /// A use of the custom formatter `name`, or else an error that lists it among the dialect's own.
    pub fn custom(&self, name: &str, operand: Operand, given: &[Given], builtin: &[&str]) -> Result<Part, Problem> {
        // MessageFormat 2 asks for a namespace, which the options may leave out.
        let formatter = self.formatter(name).or_else(|| self.formatter(name.rsplit(':').next()?));
        let formatter = formatter.ok_or_else(|| self.unknown_formatter(name, builtin))?;
        let (mut call, mut advice) = (CustomCall { name: formatter.name.clone(), ..CustomCall::default() }, Vec::new());
        for given in given {
            if formatter.takes_style() {
                formatter.give(given, &mut call).map_err(|problem| problem.at(given.at.clone()))?;
            } else {
                // A release compiled this, and called the function without it.
                let problem = given.unwanted(&formatter.name);
                advice.push(Problem {
                    code: Code::IgnoredOption,
                    text: problem.text + ", so that is ignored",
                    ..problem
                });
            }
        }
        sort::by(&mut call.options, Ord::cmp);
        let mut part = formatted(operand, Formatter::Custom(call), String::new());
        if let Part::Formatted(formatted) = &mut part {
            formatted.advice = advice;
        }
        Ok(part)
    }

    fn unknown_formatter(&self, name: &str, builtin: &[&str]) -> Problem {
        if matches!(name, "spellout" | "ordinal") {
            let problem = format!("`{name}` is not built in, as Dictum lacks ICU's rules for it");
            let other = if name == "ordinal" {
                ", or write each ending in an ordinal plural such as `selectordinal`"
            } else {
                ""
            };
            let fix = format!("add your own with the option `formatters = {{ {name} = function }}`{other}");
            return Problem::new(Code::UnknownFormatter, problem, fix);
        }
        let known = builtin.iter().copied().chain(self.formatters.iter().map(|formatter| formatter.name.as_str()));
        let mut fix = suggest(name, known);
        fix.text += if fix.text.ends_with('?') { " " } else { ". " };
        fix.text += "The `formatters` option adds your own";
        Problem::new(Code::UnknownFormatter, format!("unknown formatter `{name}`"), fix)
    }
}

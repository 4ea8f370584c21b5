//! Dart's types, and the formats of its `intl` package.

mod date;
mod number;

use crate::base::{Code, Problem};
use crate::message::{ArgumentKind, Formatter, Given, Name, Operand, ParseContext, Part, Parts};

/// An argument as Dart programs declare it: a Dart type, or a constructor of `NumberFormat` or `DateFormat`.
#[derive(Clone, Debug, Default)]
pub struct DartType {
    pub name: String,
    pub format: Option<String>,
    /// Whether `format` is a pattern, and not the name of a constructor.
    pub is_pattern: bool,
    pub parameters: Vec<(String, String)>,
    /// What calls such as `.add_jm()` add to a `DateFormat`, as the names of its constructors.
    pub added: Vec<String>,
}

impl DartType {
    /// `None` where Dart's type says no more than how the message uses it.
    pub fn kind(&self) -> Option<ArgumentKind> {
        match self.name.trim_end_matches('?') {
            "int" | "double" | "num" => Some(ArgumentKind::Number),
            "bool" => Some(ArgumentKind::Condition),
            "DateTime" if self.format.is_some() => Some(ArgumentKind::Date),
            _ => None,
        }
    }

    /// The argument's declaration, if its type says anything, and then what shows it.
    pub fn parts(&self, name: &Name, context: &ParseContext<'_>) -> Result<Parts, Problem> {
        let is_custom = self.format.as_ref().is_some_and(|format| context.has_formatter(format));
        let declaration = self.kind().filter(|_| !is_custom).map(|kind| Part::Declare(name.clone(), kind));
        Ok(declaration.into_iter().chain([self.shown(name, context)?]).collect())
    }

    /// Why a format that is implied, and not written where it is used, cannot be applied. The argument then shows as it
    /// is given, and its message still compiles.
    pub fn obstacle(&self, name: &Name, context: &ParseContext<'_>) -> Option<Problem> {
        let (why, fix) = match self.shown(name, context) {
            Err(problem) => (problem.text, problem.fix),
            Ok(Part::Formatted(it)) if !cfg!(feature = "formats") && matches!(it.formatter, Formatter::Builtin(_)) => (
                "it needs the `formats` feature of `dictum`".to_owned(),
                "add `features = [\"formats\"]` to the dependency".into(),
            ),
            Ok(_) => return None,
        };
        Some(Problem::new(Code::IgnoredOption, format!("the format of `{}` has no effect: {why}", name.text), fix))
    }

    /// Advice on a `double` that shows without a format.
    pub fn whole_double(&self) -> Option<Problem> {
        (self.name.trim_end_matches('?') == "double" && self.format.is_none()).then(|| {
            let problem = "a whole `double` shows as 2 here, and as 2.0 in Dart";
            Problem::difference("double", problem, "give it a format such as `decimalPattern`")
        })
    }

    pub fn shown(&self, name: &Name, context: &ParseContext<'_>) -> Result<Part, Problem> {
        let operand = Operand::Argument(name.clone());
        match (&self.format, self.kind()) {
            (Some(format), _) if context.has_formatter(format) => {
                let given = self.parameters.iter().map(|(option, value)| Given::option(option, value, name.at.clone()));
                context.custom(format, operand, &given.collect::<Vec<_>>(), &[])
            }
            (Some(format), Some(ArgumentKind::Date)) => Ok(self.date(format)?.into_part(operand)),
            (Some(format), Some(ArgumentKind::Number)) => self.number(format)?.into_part(operand),
            _ => Ok(Part::Insert(name.clone())),
        }
    }
}

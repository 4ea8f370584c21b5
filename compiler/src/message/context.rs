//! What a parser of messages is given besides its string.

use super::style::formatted;
use super::{Formatter, Operand, Part, Signature};
use crate::base::{Code, Problem, suggest};

#[derive(Clone, Debug)]
pub struct CustomFormatter {
    pub name: String,
    /// The path of the function.
    pub function: String,
    /// The type of its first parameter, where that cannot be inferred.
    pub parameter: Option<String>,
}

/// What a parser knows besides its string.
#[derive(Default)]
pub struct ParseContext<'a> {
    /// The message's full key, which relative references start from.
    pub key: &'a str,
    /// The keys that its file lies under.
    pub namespace: &'a str,
    pub formatters: &'a [CustomFormatter],
    /// For a translation, what the default locale takes.
    pub signature: Option<&'a Signature>,
    pub warnings: Vec<Problem>,
}

impl ParseContext<'_> {
    pub fn takes(&self, argument: &str) -> bool {
        self.signature.is_some_and(|signature| signature.argument(argument).is_some())
    }

    pub fn has_formatter(&self, name: &str) -> bool {
        self.formatters.iter().any(|formatter| formatter.name == name)
    }

    /// A use of the custom formatter `name`, or else an error that lists it among the dialect's own.
    pub fn custom(&self, name: &str, operand: Operand, builtin: &[&str]) -> Result<Part, Problem> {
        // MessageFormat 2 asks for a namespace, which the options may leave out.
        let spellings = [name, name.rsplit(':').next().unwrap_or(name)];
        if let Some(name) = spellings.into_iter().find(|name| self.has_formatter(name)) {
            return Ok(formatted(operand, Formatter::Custom(name.to_owned()), String::new()));
        }
        let known = builtin.iter().copied().chain(self.formatters.iter().map(|formatter| formatter.name.as_str()));
        let mut fix = suggest(name, known);
        fix.text += if fix.text.ends_with('?') { " " } else { ". " };
        fix.text += "The `formatters` option adds your own";
        Problem::new(Code::UnknownFormatter, format!("unknown formatter `{name}`"), fix).into()
    }
}

//! `input count` and `local countPlural = count: plural`.

use std::sync::Arc;

use super::functions::{Call, Function, Setting};
use crate::base::paths::range_within;
use crate::base::{Code, Problem};
use crate::message::{self, CATEGORY_NAMES, Key, Name, Operand, ParseContext, Part, Parts, Select};

/// What the names in one message stand for. Any other name is an argument.
#[derive(Clone, Default)]
pub struct Variables(pub Arc<Vec<Variable>>);

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub argument: String,
    pub function: Function,
}

impl Variables {
    pub fn get(&self, name: &str) -> Option<&Variable> {
        self.0.iter().find(|variable| variable.name == name)
    }

    /// What a placeholder with this name shows.
    pub fn shown(&self, name: Name) -> Parts {
        let Some(Variable { argument, function, .. }) = self.get(&name.text) else { return vec![Part::Insert(name)] };
        let name = Name::new(argument, name.at);
        let mut parts = vec![match function {
            Function::None => Part::Insert(name.clone()),
            Function::Plural(mode, options) => {
                let cases = CATEGORY_NAMES.map(|(word, it)| (Key::Category(it), vec![Part::Text(word.to_owned())]));
                Select { options: options.clone(), ..Select::new(Operand::Argument(name.clone()), *mode, cases.into()) }
                    .into()
            }
            Function::Formatted(part) => part.clone(),
        }];
        message::rewrite(&mut parts, &mut |part| {
            if let Part::Formatted(formatted) = part {
                formatted.operand = Operand::Argument(name.clone());
            }
        });
        parts
    }

    /// Reads one declaration, which can use the variables so far.
    pub fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Variable, Problem> {
        if let Some(name) = text.strip_prefix("input ").map(str::trim).filter(|name| !name.is_empty()) {
            return Ok(Variable { name: name.to_owned(), argument: name.to_owned(), function: Function::None });
        }
        let malformed = || {
            let fix = "write `input count`, or `local countPlural = count: plural`";
            Problem::new(Code::InvalidDeclaration, "this is no declaration", fix)
        };
        let (name, rest) = text.strip_prefix("local ").and_then(word).ok_or_else(malformed)?;
        let (operand, rest) = rest.strip_prefix('=').and_then(word).ok_or_else(malformed)?;
        let (function, options) = rest.strip_prefix(':').and_then(word).ok_or_else(malformed)?;
        let argument = self.argument(text, operand)?;
        let options = self.options(text, options, context)?;
        let (operand, at) = (Operand::Argument(Name::new(&argument, 0..0)), range_within(text, function));
        let call = Call { name: function, at: at.clone(), operand, options };
        let function = call.apply(context).map_err(|problem| problem.at(at.start..text.len()))?;
        Ok(Variable { name: name.to_owned(), argument, function })
    }

    /// The argument that `name`, a slice of `text`, stands for as the input of a function.
    fn argument(&self, text: &str, name: &str) -> Result<String, Problem> {
        match self.get(name) {
            None => Ok(name.to_owned()),
            Some(Variable { argument, function: Function::None, .. }) => Ok(argument.clone()),
            Some(Variable { argument, .. }) => {
                let problem = format!("`{name}` is text that a function made, which no other function can read");
                Problem::new(Code::InvalidOperand, problem, format!("use `{argument}` itself"))
                    .at(range_within(text, name))
                    .into()
            }
        }
    }

    /// `left` is the end of `text`.
    fn options<'t>(
        &self,
        text: &str,
        mut left: &'t str,
        context: &mut ParseContext<'_>,
    ) -> Result<Vec<Setting<'t>>, Problem> {
        let mut options = Vec::new();
        while !left.is_empty() {
            let pair = word(left).and_then(|(name, rest)| Some((name, rest.strip_prefix('=')?.trim_start())));
            let rest = pair.map_or(left, |(_, rest)| rest);
            let (written, rest) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
            let at = text.len() - left.len()..text.len() - rest.len();
            let value = match written.strip_prefix('$') {
                Some(variable) => Operand::Argument(Name::new(&self.argument(text, variable)?, 0..0)),
                None => Operand::Literal(written.to_owned()),
            };
            match pair {
                Some((name, _)) => options.push(Setting { name, value, at }),
                None => {
                    let problem = format!("`{written}` is no option, and has no effect");
                    context.advice.push(Problem::new(Code::IgnoredOption, problem, "write `name=value`").at(at));
                }
            }
            left = rest.trim_start();
        }
        Ok(options)
    }
}

/// The name at the start of `text` and what follows it, each without spaces before it.
pub fn word(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_start();
    let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()));
    (!word.is_empty()).then(|| (word, rest.trim_start()))
}

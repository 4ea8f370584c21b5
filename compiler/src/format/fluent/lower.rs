//! From the tree of a pattern to parts. Terms and other messages are copied in here, from the pattern's own locale.

use std::ops::Range;

use dictum_runtime::Decimal;
use fluent_syntax::ast::{self, Expression, InlineExpression, PatternElement};
use fluent_syntax::unicode::unescape_unicode_to_string;

use super::Patterns;
use super::functions::Number;
use super::pattern::Wrapped;
use crate::base::{Code, Pointer, Problem, limits, names};
use crate::message::{self, Name, Operand, ParseContext, Part, Parts, Reference};

/// How many references one message may follow in all, as each can double the one before.
const MOST_REFERENCES: usize = 4096;

pub type Inline<'t> = InlineExpression<&'t str>;

/// What an expression gives.
#[derive(Clone)]
pub enum Outcome {
    Parts(Parts),
    /// An argument of the message, which may be text or a number.
    Variable(Name),
    Number(Number),
    /// A parameter that a term was not given.
    Absent(Name),
}

/// The pattern that is being lowered, which may be one that the message refers to.
#[derive(Clone, Copy)]
pub struct Frame<'f> {
    pub text: &'f str,
    wrapped: &'f Wrapped,
    /// The reference in the message that has led here, which is what problems point at.
    origin: Option<&'f Range<usize>>,
    /// Inside a term, the only variables that there are.
    parameters: Option<&'f [(&'f str, Outcome)]>,
}

impl Frame<'_> {
    /// Where to point for a slice of the tree.
    pub fn at(&self, slice: &str) -> Range<usize> {
        self.origin.cloned().unwrap_or_else(|| self.wrapped.range(slice))
    }
}

pub struct Lowering<'l, 'c> {
    patterns: &'l Patterns,
    pub context: &'l mut ParseContext<'c>,
    /// The keys that references have led through, from that of the message.
    path: Vec<String>,
    depth: usize,
    references: usize,
    copied_bytes: usize,
}

pub fn message(patterns: &Patterns, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
    let wrapped = Wrapped::new(text)?;
    let frame = Frame { text, wrapped: &wrapped, origin: None, parameters: patterns.are_terms.then_some(&[]) };
    let path = vec![context.key.to_owned()];
    Lowering { patterns, context, path, depth: 0, references: 0, copied_bytes: 0 }.pattern(&wrapped.parse()?, frame)
}

/// The text of parts that have no argument.
pub fn constant(parts: &[Part]) -> Option<String> {
    parts
        .iter()
        .map(|part| if let Part::Text(text) | Part::Literal(text) = part { Some(text.as_str()) } else { None })
        .collect()
}

impl Lowering<'_, '_> {
    pub fn pattern(&mut self, pattern: &ast::Pattern<&str>, frame: Frame<'_>) -> Result<Parts, Problem> {
        let mut parts = Vec::new();
        for element in &pattern.elements {
            match element {
                PatternElement::TextElement { value } => message::push_text(&mut parts, value),
                PatternElement::Placeable { expression } => {
                    self.placeable(expression, frame)?.into_iter().for_each(|part| message::push(&mut parts, part));
                }
            }
        }
        Ok(parts)
    }

    fn placeable(&mut self, expression: &Expression<&str>, frame: Frame<'_>) -> Result<Parts, Problem> {
        self.deeper(|this| match expression {
            Expression::Inline(inline) => this.evaluate(inline, frame).and_then(|outcome| this.show(outcome)),
            Expression::Select { selector, variants } => this.select(selector, variants, frame),
        })
    }

    pub fn deeper<T>(&mut self, lower: impl FnOnce(&mut Self) -> Result<T, Problem>) -> Result<T, Problem> {
        self.depth += 1;
        let result = if self.depth > limits::DEPTH { Err(Problem::too_deep()) } else { lower(self) };
        self.depth -= 1;
        result
    }

    pub fn show(&mut self, outcome: Outcome) -> Result<Parts, Problem> {
        match outcome {
            Outcome::Parts(parts) => Ok(parts),
            Outcome::Variable(name) => Ok(vec![Part::Insert(name)]),
            Outcome::Number(number) => number.into_parts(),
            // A term is also checked on its own, where nothing gives it parameters.
            Outcome::Absent(name) if self.patterns.are_terms => Ok(vec![Part::Text(format!("{{${}}}", name.text))]),
            Outcome::Absent(Name { text, at }) => {
                let problem = format!("this term shows `${text}`, and is not given it");
                Err(Problem::new(Code::UnknownArgument, problem, format!("add `({text}: \"…\")` after its name"))
                    .at(at))
            }
        }
    }

    pub fn evaluate(&mut self, inline: &Inline<'_>, frame: Frame<'_>) -> Result<Outcome, Problem> {
        Ok(match inline {
            InlineExpression::StringLiteral { value } => {
                Outcome::Parts(vec![Part::Literal(unescape_unicode_to_string(value).into())])
            }
            InlineExpression::NumberLiteral { value } => {
                let too_long = || {
                    Problem::new(Code::Limit, "this number has too many digits", "write it as text").at(frame.at(value))
                };
                Outcome::Number(Number::of(Operand::Literal(
                    value.parse::<Decimal>().map_err(|_| too_long())?.to_string(),
                )))
            }
            InlineExpression::VariableReference { id } => {
                let name = Name::new(id.name, frame.at(id.name));
                match frame.parameters.map(|given| given.iter().find(|(own, _)| *own == id.name)) {
                    None => Outcome::Variable(name),
                    Some(Some((_, value))) => value.clone(),
                    Some(None) => Outcome::Absent(name),
                }
            }
            InlineExpression::FunctionReference { id, arguments } => self.call(id.name, arguments, frame)?,
            InlineExpression::Placeable { expression } => Outcome::Parts(self.placeable(expression, frame)?),
            InlineExpression::MessageReference { id, attribute } => {
                let (key, at) = self.target("", id, attribute.as_ref(), frame);
                Outcome::Parts(self.copy(key, at, frame.parameters)?)
            }
            InlineExpression::TermReference { id, attribute, arguments } => {
                let (key, at) = self.target("-", id, attribute.as_ref(), frame);
                if arguments.as_ref().is_some_and(|arguments| !arguments.positional.is_empty()) {
                    let problem = Problem::new(
                        Code::IgnoredOption,
                        "a term is not given values without names",
                        "write `name: \"value\"`",
                    );
                    self.context.warnings.push(problem.at(at.clone()));
                }
                let mut parameters = Vec::new();
                for ast::NamedArgument { name, value } in arguments.iter().flat_map(|arguments| &arguments.named) {
                    parameters.push((name.name, self.deeper(|this| this.evaluate(value, frame))?));
                }
                match attribute {
                    Some(_) if !self.has_attribute(&key) => Outcome::Absent(Name::new(&key, at)),
                    _ => Outcome::Parts(self.copy(key, at, Some(&parameters))?),
                }
            }
        })
    }

    /// The full key that a reference names, and where it does. `mark` is `-` for a term.
    fn target(
        &self,
        mark: &str,
        id: &ast::Identifier<&str>,
        attribute: Option<&ast::Identifier<&str>>,
        frame: Frame<'_>,
    ) -> (String, Range<usize>) {
        let key = names::join(&self.patterns.bundle, &[mark, id.name].concat());
        let start = frame.at(id.name).start - if frame.origin.is_none() { mark.len() } else { 0 };
        let at = start..frame.at(attribute.unwrap_or(id).name).end;
        (attribute.map_or(key.clone(), |attribute| names::join(&key, attribute.name)), at)
    }

    /// Whether the term that a locale shows has an attribute. One locale's never describes another's term.
    fn has_attribute(&self, key: &str) -> bool {
        let term = key.rsplit_once('.').map_or(key, |(term, _)| term);
        let is_borrowed = |key| Some(self.context.neighbours?.strings(key).first()?.is_borrowed);
        is_borrowed(key).is_some_and(|attribute| Some(attribute) == is_borrowed(term))
    }

    /// The parts of another string. `parameters` are given for a term, and for all that it refers to.
    fn copy(
        &mut self,
        key: String,
        at: Range<usize>,
        parameters: Option<&[(&str, Outcome)]>,
    ) -> Result<Parts, Problem> {
        if let Some(first) = self.path.iter().position(|open| *open == key) {
            let problem = format!("these references make a cycle: {} -> {key}", self.path[first..].join(" -> "));
            return Err(Problem::new(Code::Cycle, problem, "write out the text of one of them").at(at));
        }
        // A message of another language must choose its plurals by that one's rules, so it is not copied here.
        let strings = self.context.neighbours.map(|neighbours| neighbours.strings(&key)).unwrap_or_default();
        for text in strings.iter().filter(|it| !it.is_borrowed || parameters.is_some()).map(|it| it.text) {
            (self.references, self.copied_bytes) = (self.references + 1, self.copied_bytes + text.len());
            if self.references > MOST_REFERENCES || self.copied_bytes > limits::MESSAGE_BYTES {
                return Err(Problem::too_large().at(at));
            }
            // One with a syntax error is reported where it is written, and the next locale's stands in.
            let Ok(wrapped) = Wrapped::new(text) else { continue };
            let Ok(pattern) = wrapped.parse() else { continue };
            let known = (self.context.warnings.len(), self.context.advice.len());
            self.path.push(key);
            let parts = self.pattern(&pattern, Frame { text, wrapped: &wrapped, origin: Some(&at), parameters });
            self.path.pop();
            // So is what does not depend on the reference.
            self.context.warnings.truncate(known.0);
            self.context.advice.truncate(known.1);
            return parts.map_err(|problem| Problem { pointer: Pointer::Range(at.clone()), ..problem });
        }
        Ok(vec![Part::Reference(Box::new(Reference { keys: vec![key], at, bindings: Vec::new() }))])
    }
}

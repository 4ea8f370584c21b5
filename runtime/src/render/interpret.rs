//! The interpreter. It is not generic, so a program has one copy of it however many messages it has.

use core::fmt::{self, Write};

use super::{Call, Escape, UrlGuard, Value};
use crate::locale::Language;
use crate::number::write_small;
use crate::wire::op::Op;
use crate::wire::{Reader, code};

/// What an instruction inherits from those around it.
#[derive(Clone, Copy)]
pub struct Scope<'a> {
    /// The language that the text is written in.
    pub(crate) language: &'a Language<'a>,
    pub(crate) escaped: bool,
}

type Writing<'a> = &'a mut dyn FnMut(&mut dyn Write) -> fmt::Result;

impl<'a> Call<'a> {
    pub(crate) fn run(&self, body: &'a str, scope: Scope<'a>, out: &mut dyn Write) -> fmt::Result {
        write!(out, "{}", fmt::from_fn(|f| self.interpret(body, scope, f)))
    }

    /// Only what most messages are made of is handled here, so that this loop stays small.
    #[inline(never)]
    pub(super) fn interpret(&self, body: &'a str, mut scope: Scope<'a>, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut reader = Reader::new(body);
        while let Some(first) = reader.byte() {
            if first < code::TEXT {
                out.write_str(reader.take(first.into()).unwrap_or_default())?;
                continue;
            }
            let operands = reader;
            if first == code::INSERT && !scope.escaped {
                match reader.number().and_then(|index| self.values.get(index)) {
                    Some(Value::Text(text)) => (**text).fmt(out)?,
                    Some(Value::Number(number)) => number.write_plain(out)?,
                    _ => reader = Reader::new(self.interpret_rare(operands.back(), scope, out)?),
                }
            } else if first == code::LANGUAGE {
                scope.language = self.language(reader.language().unwrap_or(0));
            } else if first == code::NUMBER
                && let Some(small) = self.small_number(&mut reader, scope)
            {
                write_small(small, out)?;
            } else if first == code::SELECT
                && let Some(branch) = self.choose_quickly(&mut reader, scope)
            {
                let mut inner = Reader::new(branch);
                match inner.byte() {
                    _ if reader.peek().is_none() => reader = Reader::new(branch),
                    Some(length) if length < code::TEXT && usize::from(length) + 1 == branch.len() => {
                        out.write_str(inner.rest())?
                    }
                    _ => self.interpret(branch, scope, out)?,
                }
            } else {
                reader = Reader::new(self.interpret_rare(operands.back(), scope, out)?);
            }
        }
        Ok(())
    }

    /// Runs the instruction that `body` starts with, and gives the rest.
    #[cold]
    fn interpret_rare(&self, body: &'a str, mut scope: Scope<'a>, out: &mut dyn Write) -> Result<&'a str, fmt::Error> {
        let mut reader = Reader::new(body);
        reader.op().map_or(Ok(""), |op| self.step(op, &mut scope, out).map(|()| reader.rest()))
    }

    #[inline(never)]
    pub(crate) fn step(&self, op: Op<'a>, scope: &mut Scope<'a>, out: &mut dyn Write) -> fmt::Result {
        let mut escaped_if = |escaped, write: Writing<'_>| if escaped { write(&mut Escape(out)) } else { write(out) };
        match op {
            Op::Text(text) => out.write_str(text),
            Op::Insert(index) => escaped_if(scope.escaped, &mut |out| write!(out, "{}", self.value(index))),
            Op::Language(index) => {
                scope.language = self.language(index);
                Ok(())
            }
            Op::Number(operand, options) => {
                escaped_if(scope.escaped, &mut |out| self.write_number(operand, options, *scope, out))
            }
            Op::Select(select) => self.run(self.branch(select, *scope), *scope, out),
            Op::Format(format) => escaped_if(scope.escaped, &mut |out| self.write_format(format, *scope, out)),
            Op::Element(element) if element.name == "br" => out.write_char('\n'),
            Op::Element(element) => self.run(element.children, *scope, out),
            Op::Document { source, .. } => self.run(source, *scope, out),
            Op::Escaped(body) => self.run(body, Scope { escaped: true, ..*scope }, out),
            Op::Url(body) => escaped_if(true, &mut |out| self.write_url(body, *scope, out)),
            Op::Markup(tree) => self.context.project.markup.map_or(Ok(()), |write| write(self, tree, *scope, out)),
        }
    }

    #[inline(always)]
    fn language(&self, index: usize) -> &'a Language<'a> {
        self.context.project.languages.get(index.wrapping_sub(1)).unwrap_or(self.context.reader)
    }

    pub(crate) fn write_url(&self, body: &'a str, scope: Scope<'a>, out: &mut dyn Write) -> fmt::Result {
        let mut guard = UrlGuard::new(out);
        self.run(body, Scope { escaped: false, ..scope }, &mut guard)?;
        guard.finish()
    }
}

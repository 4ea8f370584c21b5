//! The interpreter. It is not generic, so a program has one copy of it however many messages it has.

use core::fmt::{self, Write};

use super::{Escape, Rendering, UrlGuard, Value};
use crate::locale::Language;
use crate::number::write_small;
use crate::wire::op::Op;
use crate::wire::{Decoder, code};

/// The language and the escaping that are in force at an instruction. Those inside it start with the same.
#[derive(Clone, Copy)]
pub struct TextState<'a> {
    /// The language that the text is written in.
    pub(crate) language: &'a Language<'a>,
    /// Whether values are escaped for HTML.
    pub(crate) escaped: bool,
}

type Writing<'a> = &'a mut dyn FnMut(&mut dyn Write) -> fmt::Result;

impl<'a> Rendering<'a> {
    pub(crate) fn run(&self, body: &'a str, state: TextState<'a>, out: &mut dyn Write) -> fmt::Result {
        write!(out, "{}", fmt::from_fn(|f| self.interpret(body, state, f)))
    }

    /// Runs a sequence of instructions. Only the common ones are handled here, so that this loop stays small.
    #[inline(never)]
    pub(super) fn interpret(
        &self,
        body: &'a str,
        mut state: TextState<'a>,
        out: &mut fmt::Formatter<'_>,
    ) -> fmt::Result {
        let mut decoder = Decoder::new(body);
        while let Some(first) = decoder.byte() {
            if first < code::TEXT {
                out.write_str(decoder.take(first.into()).unwrap_or_default())?;
                continue;
            }
            let after_code = decoder;
            if first == code::INSERT && !state.escaped {
                match decoder.number().and_then(|index| self.values.get(index)) {
                    Some(Value::Text(text)) => (**text).fmt(out)?,
                    Some(Value::Number(number)) => number.write_plain(out)?,
                    _ => decoder = Decoder::new(self.interpret_rare(after_code.back(), state, out)?),
                }
            } else if first == code::LANGUAGE {
                state.language = self.language(decoder.language().unwrap_or(0));
            } else if first == code::NUMBER
                && let Some(small) = self.small_number(&mut decoder, state)
            {
                write_small(small, out)?;
            } else if first == code::SELECT
                && let Some(branch) = self.choose_quickly(&mut decoder, state)
            {
                let mut inner = Decoder::new(branch);
                // Neither a select that ends its sequence nor a branch of plain text needs to recurse.
                match inner.byte() {
                    _ if decoder.peek().is_none() => decoder = Decoder::new(branch),
                    Some(length) if length < code::TEXT && usize::from(length) + 1 == branch.len() => {
                        out.write_str(inner.rest())?
                    }
                    _ => self.interpret(branch, state, out)?,
                }
            } else {
                decoder = Decoder::new(self.interpret_rare(after_code.back(), state, out)?);
            }
        }
        Ok(())
    }

    /// Runs the instruction that `body` starts with, and gives the rest.
    #[cold]
    fn interpret_rare(
        &self,
        body: &'a str,
        mut state: TextState<'a>,
        out: &mut dyn Write,
    ) -> Result<&'a str, fmt::Error> {
        let mut decoder = Decoder::new(body);
        decoder.op().map_or(Ok(""), |op| self.step(op, &mut state, out).map(|()| decoder.rest()))
    }

    /// Runs any one instruction.
    #[inline(never)]
    pub(crate) fn step(&self, op: Op<'a>, state: &mut TextState<'a>, out: &mut dyn Write) -> fmt::Result {
        let escaped = state.escaped;
        let mut write_value = |write: Writing<'_>| if escaped { write(&mut Escape(out)) } else { write(out) };
        match op {
            Op::Text(text) => out.write_str(text),
            Op::Insert(index) => write_value(&mut |out| write!(out, "{}", self.value(index))),
            Op::Language(index) => {
                state.language = self.language(index);
                Ok(())
            }
            Op::Number(operand, options) => write_value(&mut |out| self.write_number(operand, options, *state, out)),
            Op::Select(select) => self.run(self.branch(select, *state), *state, out),
            Op::Format(format) => write_value(&mut |out| self.write_format(format, *state, out)),
            Op::Element(element) if element.name == "br" => {
                out.write_char('\n')?;
                self.run(element.children, *state, out)
            }
            Op::Element(element) => self.run(element.children, *state, out),
            Op::Document { source, .. } => self.run(source, *state, out),
            Op::Escaped(body) => self.run(body, TextState { escaped: true, ..*state }, out),
            Op::Url(body) => self.write_url(body, *state, &mut Escape(out)),
            Op::Markup(tree) => self.context.environment.markup.map_or(Ok(()), |write| write(self, tree, *state, out)),
        }
    }

    /// The language that the field of a `LANGUAGE` instruction names.
    #[inline(always)]
    fn language(&self, index: usize) -> &'a Language<'a> {
        self.context.environment.languages.get(index.wrapping_sub(1)).unwrap_or(self.context.reader)
    }

    pub(crate) fn write_url(&self, body: &'a str, state: TextState<'a>, out: &mut dyn Write) -> fmt::Result {
        let mut guard = UrlGuard::new(out);
        self.run(body, TextState { escaped: false, ..state }, &mut guard)?;
        guard.finish()
    }
}

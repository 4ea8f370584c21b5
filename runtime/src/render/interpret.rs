//! The interpreter. A program has one copy of its loop for `String` and one for other sinks, however many messages it has.
//!
//! The loop knows the *basic* instructions: text, insertions, and numbers and selects that have no options and are given
//! the type that they take. It reaches the rest through the environment, so a project without them does not link them.

#[cfg(feature = "alloc")]
use alloc::string::String;
use core::fmt::{self, Write};

use super::{Escape, Rendering, UrlGuard, Value};
use crate::locale::Language;
use crate::number::write_three_digits;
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
    /// Runs a sequence of instructions.
    #[inline(never)]
    pub(crate) fn run(&self, body: &'a str, state: TextState<'a>, out: &mut dyn Write) -> fmt::Result {
        self.interpret(body, state, &mut &mut *out, |branch, state, out| self.run(branch, state, *out))
    }

    /// The same, with no indirect call for each piece.
    #[cfg(feature = "alloc")]
    #[inline(never)]
    pub(super) fn append(&self, body: &'a str, state: TextState<'a>, out: &mut String) -> fmt::Result {
        self.interpret(body, state, out, |branch, state, out| self.append(branch, state, out))
    }

    #[inline(always)]
    fn interpret<W: Write>(
        &self,
        body: &'a str,
        mut state: TextState<'a>,
        out: &mut W,
        recurse: impl Fn(&'a str, TextState<'a>, &mut W) -> fmt::Result,
    ) -> fmt::Result {
        let mut decoder = Decoder::new(body);
        while let Some(first) = decoder.byte() {
            let after_code = decoder;
            // Every piece of text leaves by the one call below, which keeps the loop small.
            let text = match first {
                ..code::TEXT => decoder.take(first.into()),
                code::TEXT => decoder.string_inline(),
                code::LANGUAGE => {
                    state.language = self.language(decoder.language().unwrap_or(0));
                    continue;
                }
                code::INSERT if !state.escaped => {
                    let index = decoder.number().unwrap_or(usize::MAX);
                    match self.values.get(index) {
                        Some(Value::Text(text)) => write!(out, "{}", *text)?,
                        Some(Value::Number(number)) if let Some(small) = number.as_three_digits() => {
                            write_three_digits(small, out)?
                        }
                        _ => self.insert(index, out)?,
                    }
                    continue;
                }
                code::NUMBER
                    if !state.escaped
                        && let Some(Value::Number(number)) =
                            decoder.plain_argument().and_then(|at| self.values.get(at)) =>
                {
                    self.write_basic_number(number, state, out)?;
                    continue;
                }
                code::SELECT if let Some(branch) = self.basic_branch(&mut decoder, state) => {
                    // Neither a select that ends its sequence nor a branch of plain text needs to recurse.
                    match branch.as_bytes() {
                        _ if decoder.peek().is_none() => {
                            decoder = Decoder::new(branch);
                            continue;
                        }
                        [length @ ..code::TEXT, rest @ ..] if usize::from(*length) == rest.len() => branch.get(1..),
                        _ => {
                            recurse(branch, state, out)?;
                            continue;
                        }
                    }
                }
                _ => {
                    let advanced = self.context.environment.advanced;
                    debug_assert!(advanced.is_some(), "the compiler took instruction {first} for a basic one");
                    let Some(advanced) = advanced else { return Ok(()) };
                    decoder = Decoder::new(advanced(self, after_code.back(), state, out)?);
                    continue;
                }
            };
            out.write_str(text.unwrap_or_default())?;
        }
        Ok(())
    }

    #[inline(never)]
    fn insert(&self, index: usize, out: &mut dyn Write) -> fmt::Result {
        match self.value(index) {
            Value::Number(number) => number.write_plain(out),
            value => write!(out, "{value}"),
        }
    }

    pub(super) fn advance(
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
            Op::Insert(index) => write_value(&mut |out| self.insert(index, out)),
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

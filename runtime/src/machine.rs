//! The interpreter. It is generic only over the sink, and is instantiated in this crate alone.

use core::cell::Cell;
use core::cmp::Ordering;
use core::fmt::{self, Write};

use crate::argument::Value;
use crate::decimal::{self, Decimal};
use crate::escape::{Escape, UrlGuard};
use crate::language::{Context, Language, Request};
use crate::number::{NumberFormat, NumberOption};
use crate::ops::{Format, Key, Op, Operand, Reader, Select, code};
use crate::plural::{Category, Operands};
use crate::scratch::displays_as;

/// Why a rendering is not what the message meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The sink failed.
    Write,
    /// An argument was not given.
    Missing,
    /// An argument is not of the kind that the message takes.
    Mistyped,
    /// No branch matches an argument.
    Unmatched,
}

impl From<fmt::Error> for Fault {
    fn from(_: fmt::Error) -> Self {
        Self::Write
    }
}

/// One rendering of a message.
pub struct Call<'a> {
    pub(crate) message: &'a str,
    pub(crate) context: &'a Context<'a>,
    values: &'a [Value<'a>],
    /// The first fault and its argument. Rendering goes on, as `Display` has no way to report it.
    fault: Cell<Option<(Fault, usize)>>,
}

/// What an instruction inherits from those around it.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    /// The language that the text is written in.
    pub language: &'a Language<'a>,
    pub escaped: bool,
}

impl<'a> Call<'a> {
    /// A rendering of a packed message, with its arguments in the order of their names.
    #[inline]
    pub fn new(message: &'a str, context: &'a Context<'a>, values: &'a [Value<'a>]) -> Self {
        Self { message, context, values, fault: Cell::new(None) }
    }

    /// The first fault met so far, and the index of its argument.
    pub fn fault(&self) -> Option<(Fault, usize)> {
        self.fault.get()
    }

    #[inline]
    pub(crate) fn start(&self) -> (&'a str, Scope<'a>) {
        (self.context.entry(self.message).unwrap_or_default(), Scope { language: self.context.reader, escaped: false })
    }

    /// Writes the plain text.
    #[inline(never)]
    pub fn write(&self, out: &mut dyn Write) -> fmt::Result {
        let (body, scope) = self.start();
        self.run(body, scope, out)
    }

    /// Writes the plain text, padded as a whole.
    pub fn display(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::pad::pad(f, &|out| self.write(out))
    }

    /// The plain text, in one allocation unless the arguments are long.
    #[cfg(feature = "alloc")]
    #[inline(never)]
    pub fn text(&self) -> alloc::string::String {
        const ROOM_PER_INSERTION: usize = 64;
        let (body, scope) = self.start();
        let room = body.len() + ROOM_PER_INSERTION * crate::packed::insertions(self.message);
        let mut text = alloc::string::String::with_capacity(room);
        // Only an argument's own `Display` can fail here, and the text up to it is the best there is.
        let _ = self.run(body, scope, &mut text);
        text
    }

    pub(crate) fn run<W: Sink + ?Sized>(&self, body: &'a str, mut scope: Scope<'a>, out: &mut W) -> fmt::Result {
        let mut reader = Reader(body);
        while let Some(op) = reader.op() {
            self.step(op, &mut scope, out)?;
        }
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn step<W: Sink + ?Sized>(&self, op: Op<'a>, scope: &mut Scope<'a>, out: &mut W) -> fmt::Result {
        match op {
            Op::Text(text) => out.write_str(text),
            Op::Insert(index) if scope.escaped => out.erased(&mut |out| write!(Escape(out), "{}", self.value(index))),
            Op::Insert(index) => match self.value(index) {
                Value::Str(text) => out.write_str(text),
                Value::Text(text) => write!(out, "{text}"),
                Value::Number(number) => number.write_plain(out),
                other => write!(out, "{other}"),
            },
            Op::Language(index) => {
                let written_in = index.checked_sub(1).and_then(|index| self.context.project.languages.get(index));
                scope.language = written_in.unwrap_or(self.context.reader);
                Ok(())
            }
            Op::Number(operand, options) => match self.small_number(operand, options, *scope) {
                Some(small) => decimal::write_small(small, out),
                None => out.escaped_if(scope.escaped, &mut |out| self.write_number(operand, options, *scope, out)),
            },
            Op::Select(select) => self.run(self.branch(select, *scope), *scope, out),
            Op::Format(format) => out.escaped_if(scope.escaped, &mut |out| self.write_format(format, *scope, out)),
            Op::Element(element) if element.name == "br" => out.write_char('\n'),
            Op::Element(element) => self.run(element.children, *scope, out),
            Op::Document { source, .. } => self.run(source, *scope, out),
            Op::Escaped(body) => self.run(body, Scope { escaped: true, ..*scope }, out),
            Op::Url(body) => out.escaped_if(true, &mut |out| self.write_url(body, *scope, out)),
            Op::Markup(tree) => out.erased(&mut |out| self.write_markup(tree, *scope, out)),
        }
    }

    pub(crate) fn write_url(&self, body: &'a str, scope: Scope<'a>, out: &mut dyn Write) -> fmt::Result {
        let mut guard = UrlGuard::new(out);
        self.run::<dyn Write>(body, Scope { escaped: false, ..scope }, &mut guard)?;
        guard.finish()
    }

    #[inline(always)]
    fn value(&self, index: usize) -> Value<'a> {
        let value = self.values.get(index).copied().unwrap_or(Value::Missing);
        match value {
            Value::Missing => self.report(Fault::Missing, Operand::Argument(index)),
            Value::Mistyped => self.report(Fault::Mistyped, Operand::Argument(index)),
            _ => {}
        }
        value
    }

    #[inline(always)]
    fn operand(&self, operand: Operand<'a>) -> Value<'a> {
        match operand {
            Operand::Argument(index) => self.value(index),
            Operand::Literal(text) => Value::Str(text),
        }
    }

    #[cold]
    fn report(&self, fault: Fault, operand: Operand<'_>) {
        if let (None, Operand::Argument(index)) = (self.fault.get(), operand) {
            self.fault.set(Some((fault, index)));
        }
    }

    /// Text borrowed from a parent locale keeps the reader's number format; text from another language has its own.
    #[inline(always)]
    fn formatting_language(&self, scope: Scope<'a>) -> &'a Language<'a> {
        if scope.language.family == self.context.reader.family { self.context.reader } else { scope.language }
    }

    /// The common count, which needs no rounding.
    #[inline(always)]
    fn plain_count(&self, operand: Operand<'a>, options: &str) -> Option<u64> {
        match (operand, options) {
            (Operand::Argument(index), "") => match self.values.get(index)? {
                Value::Number(number) if !number.negative => number.as_small(),
                _ => None,
            },
            _ => None,
        }
    }

    /// The common number, which needs no symbols either.
    #[inline(always)]
    fn small_number(&self, operand: Operand<'a>, options: &str, scope: Scope<'a>) -> Option<u64> {
        self.plain_count(operand, options)
            .filter(|n| *n < 1000 && self.formatting_language(scope).symbols.digits.is_none())
    }

    #[inline(never)]
    fn number(&self, operand: Operand<'a>, options: &'a str) -> Option<NumberFormat> {
        let value = self.operand(operand).number()?;
        let mut format =
            NumberFormat::new(if matches!(operand, Operand::Literal(_)) { value.trimmed() } else { value });
        let mut reader = Reader(options);
        while let (Some(option), Some(setting)) = (reader.byte().and_then(NumberOption::from_byte), reader.operand()) {
            if self.operand(setting).with_text(&mut |text| format.set(option, text)).is_none() {
                self.report(Fault::Mistyped, setting);
            }
        }
        Some(format)
    }

    fn write_number(
        &self,
        operand: Operand<'a>,
        options: &'a str,
        scope: Scope<'a>,
        out: &mut dyn Write,
    ) -> fmt::Result {
        match self.number(operand, options) {
            Some(number) => number.write(self.formatting_language(scope).symbols, out),
            // A translation may count with an argument that is any text.
            None => write!(out, "{}", self.operand(operand)),
        }
    }

    fn write_format(&self, format: Format<'a>, scope: Scope<'a>, out: &mut dyn Write) -> fmt::Result {
        let request = Request {
            value: self.operand(format.operand),
            number: self.number(format.operand, format.options),
            style: format.style,
            language: self.formatting_language(scope),
            locale: self.context.locale,
        };
        let formatter = self.context.project.formatters.iter().find(|(name, _)| *name == format.name);
        match formatter.map_or(Err(Fault::Mistyped), |(_, formatter)| formatter(&request, out)) {
            Ok(()) => Ok(()),
            Err(Fault::Write) => Err(fmt::Error),
            Err(fault) => {
                self.report(fault, format.operand);
                write!(out, "{}", request.value)
            }
        }
    }

    /// The instructions of the branch that a select takes; none if it takes none.
    #[inline(always)]
    pub(crate) fn branch(&self, select: Select<'a>, scope: Scope<'a>) -> &'a str {
        self.choose(select, scope).unwrap_or_else(|| {
            self.report(Fault::Unmatched, select.operand);
            ""
        })
    }

    fn choose(&self, select: Select<'a>, scope: Scope<'a>) -> Option<&'a str> {
        let mode = select.mode & !code::BACKTRACK;
        if matches!(mode, code::BY_CARDINAL | code::BY_ORDINAL) {
            let rules = scope.language.rules;
            let category = |n: &Operands| if mode == code::BY_ORDINAL { rules.ordinal(n) } else { rules.cardinal(n) };
            if let Some(count) = self.plain_count(select.operand, select.options) {
                let category = category(&Operands { i: count, ..Operands::default() });
                return self.first_case(select, scope, |key| match key {
                    Key::Category(key) => key == category as u8,
                    Key::Integer(key) => key as u64 == count,
                    key => compares(Decimal::integer(count.into(), false), key),
                });
            }
            let number = self.number(select.operand, select.options);
            let category = number.and_then(|n| n.operands()).map_or(Category::Other, |n| category(&n));
            return self.first_case(select, scope, |key| match key {
                Key::Category(key) => key == category as u8,
                key => number.is_some_and(|number| compares(number.value, key)),
            });
        }
        let value = match (mode, select.operand) {
            (code::BY_CONTEXT, Operand::Argument(index)) => self.values.get(index).copied().unwrap_or(Value::Missing),
            _ => self.operand(select.operand),
        };
        self.first_case(select, scope, |key| match (key, value) {
            (Key::Word("male"), Value::Str("m")) | (Key::Word("female"), Value::Str("f")) => mode == code::BY_GENDER,
            (Key::Word(word), Value::Str(text)) => word == text,
            (Key::Word(word), value) => displays_as(&value, word),
            _ => false,
        })
    }

    #[inline(always)]
    fn first_case(&self, select: Select<'a>, scope: Scope<'a>, matches: impl Fn(Key<'a>) -> bool) -> Option<&'a str> {
        let mut cases = Reader(select.cases);
        loop {
            let (key, body) = cases.case()?;
            if !(matches!(key, Key::Any) || matches(key)) {
                continue;
            }
            if select.mode & code::BACKTRACK == 0 {
                return Some(body);
            }
            if let Some(body) = self.choose_within(body, scope) {
                return Some(body);
            }
        }
    }

    #[inline(never)]
    fn choose_within(&self, body: &'a str, scope: Scope<'a>) -> Option<&'a str> {
        match Reader(body).op()? {
            Op::Select(inner) => self.choose(inner, scope),
            _ => None,
        }
    }

    /// Packs show an HTML node from its checked tree, and they need an allocator.
    #[cfg(not(feature = "alloc"))]
    fn write_markup(&self, _: &'a str, _: Scope<'a>, _: &mut dyn Write) -> fmt::Result {
        Ok(())
    }
}

fn compares(value: Decimal, key: Key<'_>) -> bool {
    let (test, bound) = match key {
        Key::Integer(bound) => (code::EQUAL, Some(Decimal::integer(bound as u128, false))),
        Key::Compare(test, bound) => (test, bound.parse().ok()),
        _ => return false,
    };
    match bound.and_then(|bound| value.compare(bound)) {
        Some(Ordering::Less) => test & code::LESS != 0,
        Some(Ordering::Equal) => test & code::EQUAL != 0,
        Some(Ordering::Greater) => test & code::GREATER != 0,
        None => false,
    }
}

type Writing<'a> = &'a mut dyn FnMut(&mut dyn Write) -> fmt::Result;

/// A `String`, which the hot instructions write to directly, or any other sink.
pub(crate) trait Sink: Write {
    fn erased(&mut self, write: Writing<'_>) -> fmt::Result;

    fn escaped_if(&mut self, escaped: bool, write: Writing<'_>) -> fmt::Result {
        self.erased(&mut |out| if escaped { write(&mut Escape(out)) } else { write(out) })
    }
}

impl Sink for dyn Write + '_ {
    fn erased(&mut self, write: Writing<'_>) -> fmt::Result {
        write(self)
    }
}

#[cfg(feature = "alloc")]
impl Sink for alloc::string::String {
    fn erased(&mut self, write: Writing<'_>) -> fmt::Result {
        write(self)
    }
}

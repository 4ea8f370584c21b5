//! The interpreter. It is not generic, so a program has one copy of it however many messages it has.

use core::cell::Cell;
use core::cmp::Ordering;
use core::fmt::{self, Display, Write};

use crate::argument::Value;
use crate::decimal::{self, Decimal};
use crate::escape::{Escape, UrlGuard};
use crate::language::{Context, Language, Request};
use crate::number::{NumberFormat, NumberOption};
use crate::ops::{Format, Key, Op, Operand, Reader, Select, code};
use crate::packed::{Kind, header};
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
pub struct Scope<'a> {
    /// The language that the text is written in.
    pub(crate) language: &'a Language<'a>,
    pub(crate) escaped: bool,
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

    #[inline(always)]
    pub(crate) fn body(&self) -> &'a str {
        self.context.entry_at(self.message, Kind::Program).unwrap_or_default()
    }

    pub(crate) fn outermost(&self) -> Scope<'a> {
        Scope { language: self.context.reader, escaped: false }
    }

    /// Writes the plain text. One formatter, with no flags set, serves every argument.
    #[inline(never)]
    pub fn write(&self, out: &mut dyn Write) -> fmt::Result {
        write!(out, "{}", Whole(self, self.body()))
    }

    /// Writes the plain text, padded as a whole.
    pub fn display(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::pad::pad(f, &|out| self.write(out))
    }

    /// The plain text, in one allocation unless the arguments are long.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn text(&self) -> alloc::string::String {
        const ROOM_PER_INSERTION: usize = 64;
        let body = self.body();
        let room = body.len() + ROOM_PER_INSERTION * crate::packed::insertions(self.message);
        let mut text = alloc::string::String::with_capacity(room);
        // Only an argument's own `Display` can fail here, and the text up to it is the best there is.
        let _ = write!(text, "{}", Whole(self, body));
        text
    }

    pub(crate) fn run(&self, body: &'a str, scope: Scope<'a>, out: &mut dyn Write) -> fmt::Result {
        write!(out, "{}", fmt::from_fn(|f| self.interpret(body, scope, f)))
    }

    /// Only what most messages are made of is handled here, so that this loop stays small.
    #[inline(never)]
    fn interpret(&self, body: &'a str, mut scope: Scope<'a>, out: &mut fmt::Formatter<'_>) -> fmt::Result {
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
                decimal::write_small(small, out)?;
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

    /// Reads an operand and its options, if they are the common count: whole, and shown as it is.
    #[inline(always)]
    fn plain_count(&self, reader: &mut Reader<'a>) -> Option<u64> {
        match self.plain_argument(reader)? {
            Value::Number(number) if !number.negative => number.as_small(),
            _ => None,
        }
    }

    /// Reads an operand and its options, if they are an early argument and none.
    #[inline(always)]
    fn plain_argument(&self, reader: &mut Reader<'a>) -> Option<&Value<'a>> {
        let (operand @ 1..header::LONG, 0) = (reader.byte()?, reader.byte()?) else { return None };
        self.values.get(usize::from(operand - 1))
    }

    /// What follows the code of a `NUMBER`, if it is the common number, which needs no symbols either.
    #[inline(always)]
    fn small_number(&self, reader: &mut Reader<'a>, scope: Scope<'a>) -> Option<u64> {
        self.plain_count(reader)
            .filter(|count| *count < 1000 && self.formatting_language(scope).symbols.digits.is_none())
    }

    #[inline(never)]
    fn number(&self, operand: Operand<'a>, options: &'a str) -> Option<NumberFormat> {
        let value = self.operand(operand).number()?;
        let mut format =
            NumberFormat::new(if matches!(operand, Operand::Literal(_)) { value.trimmed() } else { value });
        let mut reader = Reader::new(options);
        while let (Some(option), Some(setting)) = (reader.byte().and_then(NumberOption::from_byte), reader.operand()) {
            if self
                .operand(setting)
                .with_text(&mut |text| (self.context.project.set_option?)(&mut format, option, text))
                .is_none()
            {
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
    pub(crate) fn branch(&self, select: Select<'a>, scope: Scope<'a>) -> &'a str {
        self.choose(select, scope).unwrap_or_else(|| {
            self.report(Fault::Unmatched, select.operand);
            ""
        })
    }

    /// What follows the code of a `SELECT`, if it is a common one: on a whole count, or on a word.
    #[inline(always)]
    fn choose_quickly(&self, reader: &mut Reader<'a>, scope: Scope<'a>) -> Option<&'a str> {
        let mut cases;
        match reader.byte()? {
            code::BY_CARDINAL => {
                let count = self.plain_count(reader)?;
                let category = scope.language.rules.cardinal(&Operands { i: count, ..Operands::default() }) as u8;
                cases = reader.within()?;
                while !match cases.byte()? {
                    key @ ..=code::ANY => key == category || key == code::ANY,
                    code::INTEGER => cases.number()? as u64 == count,
                    _ => return None,
                } {
                    cases.skip()?;
                }
            }
            code::BY_TEXT => {
                let Value::Str(word) = self.plain_argument(reader)? else { return None };
                cases = reader.within()?;
                while !match cases.byte()? {
                    code::WORD => cases.is_string(word)?,
                    code::ANY => true,
                    _ => return None,
                } {
                    cases.skip()?;
                }
            }
            _ => return None,
        }
        cases.string_inline().filter(|_| cases.is_before(reader))
    }

    #[inline(never)]
    fn choose(&self, select: Select<'a>, scope: Scope<'a>) -> Option<&'a str> {
        let mode = select.mode & !code::BACKTRACK;
        if matches!(mode, code::BY_CARDINAL | code::BY_ORDINAL) {
            let (rules, number) = (scope.language.rules, self.number(select.operand, select.options));
            let category = |n: Operands| if mode == code::BY_ORDINAL { rules.ordinal(&n) } else { rules.cardinal(&n) };
            let category = number.and_then(|number| number.operands()).map_or(Category::Other, category);
            return self.first_case(select, scope, &|key| match key {
                Key::Category(key) => key == category as u8,
                key => number.is_some_and(|number| compares(number.value, key)),
            });
        }
        let value = match (mode, select.operand) {
            (code::BY_CONTEXT, Operand::Argument(index)) => self.values.get(index).copied().unwrap_or(Value::Missing),
            _ => self.operand(select.operand),
        };
        self.first_case(select, scope, &|key| match (key, value) {
            (Key::Word("male"), Value::Str("m")) | (Key::Word("female"), Value::Str("f")) => mode == code::BY_GENDER,
            (Key::Word(word), Value::Str(text)) => word == text,
            (Key::Word(word), value) => displays_as(&value, word),
            _ => false,
        })
    }

    fn first_case(&self, select: Select<'a>, scope: Scope<'a>, matches: &dyn Fn(Key<'a>) -> bool) -> Option<&'a str> {
        let mut cases = Reader::new(select.cases);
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

    fn choose_within(&self, body: &'a str, scope: Scope<'a>) -> Option<&'a str> {
        match Reader::new(body).op()? {
            Op::Select(inner) => self.choose(inner, scope),
            _ => None,
        }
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

/// A message from its start.
struct Whole<'c, 'a>(&'c Call<'a>, &'a str);

impl Display for Whole<'_, '_> {
    /// Most messages are text and insertions alone, which this small loop does without the interpreter.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(call, mut body) = *self;
        loop {
            body = match *body.as_bytes() {
                [] => return Ok(()),
                [code::INSERT, index @ ..header::LONG, ..]
                    if let Some(Value::Text(value)) = call.values.get(usize::from(index)) =>
                {
                    (**value).fmt(f)?;
                    body.get(2..).unwrap_or_default()
                }
                [length, ..]
                    if length < code::TEXT
                        && let Some((run, rest)) =
                            body.get(1..).and_then(|text| text.split_at_checked(length.into())) =>
                {
                    f.write_str(run)?;
                    rest
                }
                _ => return call.interpret(body, call.outermost(), f),
            };
        }
    }
}

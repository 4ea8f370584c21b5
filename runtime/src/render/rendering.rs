//! One rendering of a message: where it starts, the arguments that it reads, and what goes wrong.

use core::cell::Cell;
use core::fmt::{self, Write};

use super::{Context, TextState, Value};
use crate::wire::op::Operand;
use crate::wire::packed::Kind;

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
pub struct Rendering<'a> {
    pub(super) message: &'a str,
    pub(super) context: &'a Context<'a>,
    pub(super) values: &'a [Value<'a>],
    /// The first fault and its argument. Rendering goes on, as `Display` has no way to report it.
    fault: Cell<Option<(Fault, usize)>>,
}

impl<'a> Rendering<'a> {
    /// A rendering of a packed message, with its arguments in the order of their names.
    #[inline]
    pub fn new(message: &'a str, context: &'a Context<'a>, values: &'a [Value<'a>]) -> Self {
        Self { message, context, values, fault: Cell::new(None) }
    }

    /// The first fault met so far, and the index of its argument.
    pub fn fault(&self) -> Option<(Fault, usize)> {
        self.fault.get()
    }

    /// The instructions of the message, for this reader.
    #[inline(always)]
    pub(crate) fn body(&self) -> &'a str {
        self.context.entry_at(self.message, Kind::Program).unwrap_or_default()
    }

    /// The state at the start of the message.
    pub(crate) fn outermost(&self) -> TextState<'a> {
        TextState { language: self.context.reader, escaped: false }
    }

    /// Writes the plain text. Arguments are displayed with no width or precision, whatever `out` has.
    #[inline(never)]
    pub fn write(&self, out: &mut dyn Write) -> fmt::Result {
        self.run(self.body(), self.outermost(), out)
    }

    /// Writes the plain text, padded as a whole.
    pub fn display(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::pad::pad(f, &|out| self.write(out))
    }

    #[inline(always)]
    pub(super) fn value(&self, index: usize) -> Value<'a> {
        let value = self.values.get(index).copied().unwrap_or(Value::Missing);
        match value {
            Value::Missing => self.report(Fault::Missing, Operand::Argument(index)),
            Value::Mistyped => self.report(Fault::Mistyped, Operand::Argument(index)),
            _ => {}
        }
        value
    }

    #[inline(always)]
    pub(super) fn operand(&self, operand: Operand<'a>) -> Value<'a> {
        match operand {
            Operand::Argument(index) => self.value(index),
            Operand::Literal(text) => Value::Str(text),
        }
    }

    #[cold]
    pub(super) fn report(&self, fault: Fault, operand: Operand<'_>) {
        if let (None, Operand::Argument(index)) = (self.fault.get(), operand) {
            self.fault.set(Some((fault, index)));
        }
    }
}

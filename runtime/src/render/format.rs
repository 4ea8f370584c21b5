//! The instructions that format a value: numbers, and calls of formatters.

use core::fmt::{self, Write};

use super::{Call, Fault, Request, Scope, Value};
use crate::locale::Language;
use crate::number::{NumberFormat, NumberOption};
use crate::wire::Reader;
use crate::wire::op::{Format, Operand};
use crate::wire::packed::header;

impl<'a> Call<'a> {
    /// Text borrowed from a parent locale keeps the reader's number format; text from another language has its own.
    #[inline(always)]
    fn formatting_language(&self, scope: Scope<'a>) -> &'a Language<'a> {
        if scope.language.family == self.context.reader.family { self.context.reader } else { scope.language }
    }

    /// Reads an operand and its options, if they are the common count: whole, and shown as it is.
    #[inline(always)]
    pub(super) fn plain_count(&self, reader: &mut Reader<'a>) -> Option<u64> {
        match self.plain_argument(reader)? {
            Value::Number(number) if !number.negative => number.as_small(),
            _ => None,
        }
    }

    /// Reads an operand and its options, if they are an early argument and none.
    #[inline(always)]
    pub(super) fn plain_argument(&self, reader: &mut Reader<'a>) -> Option<&Value<'a>> {
        let (operand @ 1..header::LONG, 0) = (reader.byte()?, reader.byte()?) else { return None };
        self.values.get(usize::from(operand - 1))
    }

    /// What follows the code of a `NUMBER`, if it is the common number, which needs no symbols either.
    #[inline(always)]
    pub(super) fn small_number(&self, reader: &mut Reader<'a>, scope: Scope<'a>) -> Option<u64> {
        self.plain_count(reader)
            .filter(|count| *count < 1000 && self.formatting_language(scope).symbols.digits.is_none())
    }

    #[inline(never)]
    pub(super) fn number(&self, operand: Operand<'a>, options: &'a str) -> Option<NumberFormat> {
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

    pub(super) fn write_number(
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

    pub(super) fn write_format(&self, format: Format<'a>, scope: Scope<'a>, out: &mut dyn Write) -> fmt::Result {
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
}

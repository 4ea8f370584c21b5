//! The instructions that format a value: numbers, and calls of formatters.

use core::fmt::{self, Write};

use super::{Fault, Rendering, Request, TextState, Value};
use crate::locale::Language;
use crate::number::{Decimal, NumberFormat, NumberOption, write_three_digits};
use crate::wire::Decoder;
use crate::wire::op::{FormatOp, Operand};

impl<'a> Rendering<'a> {
    /// Text borrowed from a parent locale keeps the reader's number format; text from another language has its own.
    #[inline(always)]
    fn formatting_language(&self, state: TextState<'a>) -> &'a Language<'a> {
        if state.language.family == self.context.reader.family { self.context.reader } else { state.language }
    }

    /// Writes a number without options.
    #[inline(always)]
    pub(super) fn write_basic_number(
        &self,
        number: &Decimal,
        state: TextState<'a>,
        out: &mut impl Write,
    ) -> fmt::Result {
        let symbols = self.formatting_language(state).symbols;
        match number.as_three_digits() {
            Some(small) if symbols.digits.is_none() => write_three_digits(small, out),
            _ => number.write_usual(symbols, out),
        }
    }

    /// The operand with its options applied, if it is a number.
    #[inline(never)]
    pub(super) fn number(&self, operand: Operand<'a>, options: &'a str) -> Option<NumberFormat> {
        let value = self.operand(operand).number()?;
        let mut format =
            NumberFormat::new(if matches!(operand, Operand::Literal(_)) { value.trimmed() } else { value });
        let mut decoder = Decoder::new(options);
        while let (Some(option), Some(setting)) = (decoder.byte().and_then(NumberOption::from_byte), decoder.operand())
        {
            if self
                .operand(setting)
                .with_text(&mut |text| (self.context.environment.set_option?)(&mut format, option, text))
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
        state: TextState<'a>,
        out: &mut dyn Write,
    ) -> fmt::Result {
        match self.number(operand, options) {
            Some(number) => number.write(self.formatting_language(state).symbols, out),
            // A translation may count with an argument that is any text.
            None => write!(out, "{}", self.operand(operand)),
        }
    }

    pub(super) fn write_format(&self, format: FormatOp<'a>, state: TextState<'a>, out: &mut dyn Write) -> fmt::Result {
        let Some(input) = format.input() else {
            return self.call_formatter(format, self.operand(format.operand), state, out);
        };
        let input = fmt::from_fn(|f| self.run(input, TextState { escaped: false, ..state }, f));
        #[cfg(feature = "alloc")]
        {
            let mut text = alloc::string::String::new();
            write!(text, "{input}")?;
            self.call_formatter(format, Value::Str(&text), state, out)
        }
        // Without an allocator, text that is too long to keep is shown as it is.
        #[cfg(not(feature = "alloc"))]
        match crate::scratch::Scratch::of(&input) {
            Some(text) => self.call_formatter(format, Value::Str(text.as_str()), state, out),
            None => write!(out, "{input}"),
        }
    }

    fn size(&self, options: &'a str, wanted: NumberOption) -> Option<i32> {
        let mut decoder = Decoder::new(options);
        let (_, setting) =
            core::iter::from_fn(|| decoder.byte().zip(decoder.operand())).find(|it| it.0 == wanted as u8)?;
        self.operand(setting).with_text(&mut |text| text.parse().ok())
    }

    fn call_formatter(
        &self,
        format: FormatOp<'a>,
        value: Value<'_>,
        state: TextState<'a>,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let request = Request {
            value,
            number: self.number(format.operand, format.options),
            style: format.style,
            language: self.formatting_language(state),
            locale: self.context.locale,
            size: &|option| self.size(format.options, option),
        };
        let formatter = self.context.environment.formatters.iter().find(|(name, _)| *name == format.name);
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

//! Reads numbers, strings and instructions out of an entry.

use super::op::{CaseKey, ElementOp, FormatOp, Op, Operand, Select};
use super::{code, packed};

/// Reads encoded values in turn. Every method gives `None` at the end, and on malformed input.
#[derive(Clone, Copy)]
pub(crate) struct Decoder<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Decoder<'a> {
    #[inline(always)]
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    #[inline(always)]
    pub fn rest(&self) -> &'a str {
        self.text.split_at_checked(self.at).map_or("", |(_, rest)| rest)
    }

    /// The rest, from the byte that was just read.
    #[inline(always)]
    pub fn back(self) -> &'a str {
        Self { at: self.at.saturating_sub(1), ..self }.rest()
    }

    #[cfg(feature = "alloc")]
    pub fn is_empty(&self) -> bool {
        self.at >= self.text.len()
    }

    #[inline(always)]
    pub fn take(&mut self, length: usize) -> Option<&'a str> {
        let start = self.at;
        self.at += length;
        packed::slice(self.text, start, length)
    }

    #[inline(always)]
    pub fn peek(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    #[inline(always)]
    pub fn byte(&mut self) -> Option<u8> {
        self.peek().inspect(|_| self.at += 1)
    }

    #[inline(always)]
    pub fn number(&mut self) -> Option<usize> {
        match self.byte()? {
            packed::header::LONG => {
                self.at += 4;
                long_number(self.text.as_bytes().get(self.at - 4..self.at))
            }
            short => Some(short.into()),
        }
    }

    #[inline(never)]
    pub fn string(&mut self) -> Option<&'a str> {
        self.string_inline()
    }

    /// [`string`](Self::string) for hot paths. Elsewhere a call keeps the program smaller.
    #[inline(always)]
    pub fn string_inline(&mut self) -> Option<&'a str> {
        let length = self.number()?;
        self.take(length)
    }

    #[inline(never)]
    pub fn operand(&mut self) -> Option<Operand<'a>> {
        Some(match self.number()?.checked_sub(1) {
            Some(index) => Operand::Argument(index),
            None => Operand::Literal(self.string()?),
        })
    }

    /// Reads an operand and its options. Gives the index of the argument if that takes one byte and it has no options.
    #[inline(always)]
    pub fn plain_argument(&mut self) -> Option<usize> {
        let (operand @ 1..packed::header::LONG, 0) = (self.byte()?, self.byte()?) else { return None };
        Some(usize::from(operand - 1))
    }

    #[inline(never)]
    pub fn case(&mut self) -> Option<(CaseKey<'a>, &'a str)> {
        let key = match self.byte()? {
            category @ ..code::ANY => CaseKey::Category(category),
            code::ANY => CaseKey::Any,
            code::INTEGER => CaseKey::Integer(self.number()?),
            code::WORD => CaseKey::Word(self.string()?),
            code::ABSENT => CaseKey::Absent,
            code::SUBJECT => CaseKey::Subject,
            code::RANGES => CaseKey::Ranges(self.string()?),
            test @ code::COMPARE..24 => CaseKey::Compare(test, self.string()?),
            _ => return None,
        };
        Some((key, self.string()?))
    }

    /// Passes over a string, and gives a decoder at its start. That decoder does not stop at the string's end.
    #[inline(always)]
    pub fn within(&mut self) -> Option<Self> {
        let length = self.number()?;
        let start = *self;
        self.at += length;
        Some(start)
    }

    /// Whether this has read less than `other`, which decodes the same text.
    #[inline(always)]
    pub fn is_before(&self, other: &Self) -> bool {
        self.at < other.at
    }

    /// Reads a string, and tells whether it is `word`.
    #[inline(always)]
    pub fn is_string(&mut self, word: &str) -> Option<bool> {
        let start = self.within()?.at;
        Some(
            self.at - start == word.len()
                && self.text.as_bytes().get(start..self.at)?.iter().zip(word.bytes()).all(|(a, b)| *a == b),
        )
    }

    /// Passes over a string.
    #[inline(always)]
    pub fn skip(&mut self) -> Option<()> {
        self.number().map(|length| self.at += length)
    }

    /// Reads the fields of a `SELECT`, after its code.
    #[inline(never)]
    pub fn select(&mut self) -> Option<Select<'a>> {
        Some(Select { mode: self.byte()?, operand: self.operand()?, options: self.string()?, cases: self.string()? })
    }

    /// Reads the field of a `LANGUAGE`, after its code.
    #[inline(always)]
    pub fn language(&mut self) -> Option<usize> {
        Some(usize::from(self.byte()?) | usize::from(self.byte()?) << 7)
    }

    #[inline(never)]
    pub fn op(&mut self) -> Option<Op<'a>> {
        Some(match self.byte()? {
            length @ ..code::TEXT => Op::Text(self.take(length.into())?),
            code::TEXT => Op::Text(self.string()?),
            code::INSERT => Op::Insert(self.number()?),
            code::LANGUAGE => Op::Language(self.language()?),
            code::NUMBER => Op::Number(self.operand()?, self.string()?),
            code::SELECT => Op::Select(self.select()?),
            code::FORMAT => Op::Format(FormatOp {
                operand: self.operand()?,
                name: self.string()?,
                style: self.string()?,
                options: self.string()?,
            }),
            code::ELEMENT => Op::Element(ElementOp {
                custom: self.number()?.checked_sub(1),
                name: self.string()?,
                attributes: self.string()?,
                children: self.string()?,
            }),
            kind @ (code::MARKDOWN | code::HTML) => {
                Op::Document { is_html: kind == code::HTML, source: self.string()?, tree: self.string()? }
            }
            code::ESCAPED => Op::Escaped(self.string()?),
            code::URL => Op::Url(self.string()?),
            code::MARKUP => Op::Markup(self.string()?),
            _ => return None,
        })
    }
}

#[cold]
fn long_number(bytes: Option<&[u8]>) -> Option<usize> {
    bytes.map(|bytes| packed::four(bytes, 0))
}

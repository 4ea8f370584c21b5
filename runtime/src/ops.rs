//! The instructions of a message, and their decoder.

use crate::packed;

/// The byte values that the encoder shares. They are part of the pack format: add new ones, never renumber.
///
/// A *string* is a number and that many bytes. An *operand* is an argument's index plus one, or 0 and a string.
pub mod code {
    /// A byte below this is the length of the text that follows it.
    pub const TEXT: u8 = 96;
    /// An argument's index.
    pub const INSERT: u8 = 97;
    /// Two bytes: one more than the index of the language that the rest is written in, or 0 for the reader's.
    pub const LANGUAGE: u8 = 98;
    /// An operand and a string of number options.
    pub const NUMBER: u8 = 99;
    /// A mode, an operand, a string of number options and a string of cases. A case is a key and a string.
    pub const SELECT: u8 = 100;
    /// An operand, then strings: the formatter's name, its style and number options.
    pub const FORMAT: u8 = 101;
    /// One more than the index of a custom tag, or 0; then strings: the name, the attributes and the children.
    pub const ELEMENT: u8 = 102;
    /// Two strings: the source that `Display` shows, and the parsed tree.
    pub const MARKDOWN: u8 = 103;
    /// A string, in which inserted values are escaped for HTML.
    pub const ESCAPED: u8 = 104;
    /// A string that makes a URL. It is checked, then escaped for HTML.
    pub const URL: u8 = 105;
    /// A string that holds a tree, which `Display` shows as HTML.
    pub const MARKUP: u8 = 106;
    /// The same as `MARKDOWN`, for source that callers trust to be safe HTML.
    pub const HTML: u8 = 107;

    /// Selects by the value's text.
    pub const BY_TEXT: u8 = 0;
    /// Selects by number, with cardinal categories.
    pub const BY_CARDINAL: u8 = 1;
    /// Selects by number, with ordinal categories.
    pub const BY_ORDINAL: u8 = 2;
    /// Selects by text, where `m` and `f` also name genders.
    pub const BY_GENDER: u8 = 3;
    /// Selects by text, where a missing value takes the fallback.
    pub const BY_CONTEXT: u8 = 4;
    /// Added to a mode: each case holds one select, and when that finds nothing the next case is tried.
    pub const BACKTRACK: u8 = 8;

    /// The key that matches anything. Keys below it are plural categories.
    pub const ANY: u8 = 6;
    /// A key with a number: equal to that integer.
    pub const INTEGER: u8 = 7;
    /// A key with a string: equal to that text.
    pub const WORD: u8 = 8;
    /// A key with a string of digits. Any of `LESS`, `EQUAL` and `GREATER` are added to it.
    pub const COMPARE: u8 = 16;
    /// Matches a smaller value.
    pub const LESS: u8 = 1;
    /// Matches an equal value.
    pub const EQUAL: u8 = 2;
    /// Matches a greater value.
    pub const GREATER: u8 = 4;
}

#[derive(Clone, Copy)]
pub(crate) enum Operand<'a> {
    Argument(usize),
    Literal(&'a str),
}

#[derive(Clone, Copy)]
pub(crate) struct Select<'a> {
    pub mode: u8,
    pub operand: Operand<'a>,
    pub options: &'a str,
    pub cases: &'a str,
}

#[derive(Clone, Copy)]
pub(crate) struct Format<'a> {
    pub operand: Operand<'a>,
    pub name: &'a str,
    pub style: &'a str,
    pub options: &'a str,
}

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only rich text reads attributes"))]
pub(crate) struct Element<'a> {
    pub custom: Option<usize>,
    pub name: &'a str,
    /// Pairs of strings: a name, and the instructions of its value.
    pub attributes: &'a str,
    pub children: &'a str,
}

#[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only rich text and packs read all of a document"))]
#[derive(Clone, Copy)]
pub(crate) enum Op<'a> {
    Text(&'a str),
    Insert(usize),
    Language(usize),
    Number(Operand<'a>, &'a str),
    Select(Select<'a>),
    Format(Format<'a>),
    Element(Element<'a>),
    Document { is_html: bool, source: &'a str, tree: &'a str },
    Escaped(&'a str),
    Url(&'a str),
    Markup(&'a str),
}

pub(crate) enum Key<'a> {
    Category(u8),
    Any,
    Integer(usize),
    Word(&'a str),
    Compare(u8, &'a str),
}

/// Reads encoded values in turn. Every method gives `None` at the end, and on malformed input.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Reader<'a> {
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
                long(self.text.as_bytes().get(self.at - 4..self.at))
            }
            short => Some(short.into()),
        }
    }

    #[inline(never)]
    pub fn string(&mut self) -> Option<&'a str> {
        self.string_inline()
    }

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

    #[inline(never)]
    pub fn case(&mut self) -> Option<(Key<'a>, &'a str)> {
        let key = match self.byte()? {
            category @ ..code::ANY => Key::Category(category),
            code::ANY => Key::Any,
            code::INTEGER => Key::Integer(self.number()?),
            code::WORD => Key::Word(self.string()?),
            test @ code::COMPARE..24 => Key::Compare(test, self.string()?),
            _ => return None,
        };
        Some((key, self.string()?))
    }

    /// Passes over a string, and gives a reader at its start. That reader does not stop at the string's end.
    #[inline(always)]
    pub fn within(&mut self) -> Option<Self> {
        let length = self.number()?;
        let start = *self;
        self.at += length;
        Some(start)
    }

    #[inline(always)]
    pub fn is_before(&self, other: &Self) -> bool {
        self.at <= other.at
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

    /// What follows the code of a `SELECT`.
    #[inline(never)]
    pub fn select(&mut self) -> Option<Select<'a>> {
        Some(Select { mode: self.byte()?, operand: self.operand()?, options: self.string()?, cases: self.string()? })
    }

    /// What follows the code of a `LANGUAGE`.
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
            code::FORMAT => Op::Format(Format {
                operand: self.operand()?,
                name: self.string()?,
                style: self.string()?,
                options: self.string()?,
            }),
            code::ELEMENT => Op::Element(Element {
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
fn long(bytes: Option<&[u8]>) -> Option<usize> {
    bytes.map(|bytes| packed::four(bytes, 0))
}

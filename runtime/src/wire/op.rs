//! The instructions of a message, once decoded. [`code`](super::code) has their bytes.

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
pub(crate) struct FormatOp<'a> {
    pub operand: Operand<'a>,
    pub name: &'a str,
    pub style: &'a str,
    pub options: &'a str,
}

impl<'a> FormatOp<'a> {
    /// The instructions whose text a custom formatter is given, if it is not given its operand.
    pub fn input(&self) -> Option<&'a str> {
        (self.name.starts_with(':') && !self.style.is_empty()).then_some(self.style)
    }
}

#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only rich text reads attributes"))]
pub(crate) struct ElementOp<'a> {
    /// For a custom tag, its index among those of the message's signature.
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
    /// The number and its encoded options.
    Number(Operand<'a>, &'a str),
    Select(Select<'a>),
    Format(FormatOp<'a>),
    Element(ElementOp<'a>),
    Document {
        is_html: bool,
        source: &'a str,
        tree: &'a str,
    },
    Escaped(&'a str),
    Url(&'a str),
    Markup(&'a str),
}

/// What one case of a select matches.
pub(crate) enum CaseKey<'a> {
    Category(u8),
    Any,
    Integer(usize),
    Word(&'a str),
    Absent,
    Ranges(&'a str),
    Subject,
    /// The bits `LESS`, `EQUAL` and `GREATER`, and the digits of the bound.
    Compare(u8, &'a str),
}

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

//! The tree that every dialect is read into. Nothing after this stage knows which dialect a message was in.

use std::ops::Range;

use dictum_runtime::__private::{Category, NumberOption};

use super::{ArgumentKind, CustomCall};
use crate::base::{Problem, sort};
use crate::locale::{LocaleId, PluralKind};

pub type Parts = Vec<Part>;

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Text(String),
    /// Text that was quoted or escaped, and so is never read as a tag.
    Literal(String),
    Insert(Name),
    /// An argument whose kind is declared. It shows nothing.
    Declare(Name, ArgumentKind),
    Formatted(Box<Formatted>),
    Select(Box<Select>),
    /// Another message. None is left once references are resolved.
    Reference(Box<Reference>),
    /// Likewise, with messages for its arguments.
    Filled(Box<Filled>),
    Element(Box<Element>),
    Document(Box<Document>),
    /// Source of HTML, in which inserted values are escaped.
    Escaped(Parts),
    /// A URL in such source.
    Url(Parts),
    /// The last part is a custom formatter, which is given the text of those before it.
    Piped(Parts),
    /// A placeholder, with the character that opens it under the `isolate` option.
    Isolate(char, Parts),
}

/// The name of an argument, and where it stands in its string.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Name {
    pub text: String,
    pub at: Range<usize>,
}

impl Name {
    pub fn new(text: &str, at: Range<usize>) -> Self {
        Self { text: text.to_owned(), at }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    Argument(Name),
    Literal(String),
}

impl Operand {
    /// Where it stands in its string. A literal has no position, which is an empty range at the start.
    pub fn at(&self) -> Range<usize> {
        if let Self::Argument(name) = self { name.at.clone() } else { 0..0 }
    }
}

pub type NumberOptions = Vec<(NumberOption, Operand)>;

/// The language that text is written in. `None` stands for the reader's, in content shared by all locales.
pub type Language = Option<LocaleId>;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Formatter {
    /// Needs only a language's symbols, which the runtime has.
    Number,
    /// A width, a precision or a base, the same in every language. Its style is a `Layout`.
    Layout,
    /// One of `dictum-formats`, by its name there.
    Builtin(&'static str),
    /// One from the `formatters` option.
    Custom(CustomCall),
}

impl Formatter {
    /// Dates have several, such as `date_zone`, which differ in the data that they link.
    pub fn is_date(&self) -> bool {
        matches!(self, Self::Builtin(name) if name.starts_with("date"))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Formatted {
    pub operand: Operand,
    pub formatter: Formatter,
    /// `key=value` settings for a built-in formatter, separated by spaces.
    pub style: String,
    pub options: NumberOptions,
    pub language: Language,
    /// What to say of the style. It travels with the part, as a style may be declared far from the strings that use it.
    pub advice: Vec<Problem>,
}

impl Formatted {
    /// One of the settings of its style. A date's pattern, which comes last, may go on past a space.
    pub fn setting(&self, name: &str) -> Option<&str> {
        self.style.split(' ').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Cardinal,
    Ordinal,
    /// By exact numbers and ranges only.
    Enumeration,
    Text,
    Condition,
    Gender,
    /// By text, which `lookup` may leave out.
    Context,
}

impl Mode {
    pub fn plural_kind(self) -> Option<PluralKind> {
        match self {
            Self::Cardinal => Some(PluralKind::Cardinal),
            Self::Ordinal => Some(PluralKind::Ordinal),
            _ => None,
        }
    }

    pub fn is_plural(self) -> bool {
        self.plural_kind().is_some()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Key {
    /// In most grammars `other` is the fallback, and so [`Key::Any`].
    Category(Category),
    /// A set of `code::LESS`, `code::EQUAL` and `code::GREATER`, and the digits of a bound.
    Compare(u8, String),
    Word(String),
    /// The tests of a `code::RANGES` key. With none, no number matches.
    Ranges(String),
    Any,
    /// A plural's argument is left out, or is no number.
    Absent,
    /// Of a first case that is never taken. Its text is what the select chooses by, in place of its operand.
    Subject,
}

pub const CATEGORY_NAMES: [(&str, Category); 6] = [
    ("zero", Category::Zero),
    ("one", Category::One),
    ("two", Category::Two),
    ("few", Category::Few),
    ("many", Category::Many),
    ("other", Category::Other),
];

pub fn category_name(category: Category) -> &'static str {
    CATEGORY_NAMES[category as usize].0
}

impl Key {
    pub fn exact(number: impl ToString) -> Self {
        Self::Compare(dictum_runtime::__private::code::EQUAL, number.to_string())
    }

    pub fn of(category: Category) -> Self {
        if category == Category::Other { Self::Any } else { Self::Category(category) }
    }

    /// The key for a category's name.
    pub fn category(name: &str) -> Option<Self> {
        CATEGORY_NAMES.iter().find(|(known, _)| *known == name).map(|(_, category)| Self::of(*category))
    }

    /// Exact keys are tried first, then categories, then the fallback.
    pub fn rank(&self) -> u8 {
        match self {
            Self::Subject | Self::Compare(..) | Self::Word(_) | Self::Ranges(_) => 0,
            Self::Category(_) => 1,
            Self::Any => 2,
            Self::Absent => 3,
        }
    }
}

/// What a select without a fallback branch shows for a value that no case matches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unmatched {
    Nothing,
    LastCase,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Select {
    pub operand: Operand,
    pub mode: Mode,
    pub options: NumberOptions,
    /// In the order they are tried.
    pub cases: Vec<(Key, Parts)>,
    pub unmatched: Unmatched,
    /// Each case is one further select, and if that matches nothing the next case is tried.
    pub backtracks: bool,
    /// It takes its argument as whatever the rest of the message makes it.
    pub is_lenient: bool,
    /// Plural rules see every fraction digit of the number, as it shows them all.
    pub is_unrounded: bool,
    /// Its cases in the order and at the positions that its string has them. Empty unless it was parsed from one.
    pub written: Vec<WrittenCase>,
    pub language: Language,
}

/// Where one case of a select stands in its string, so that the string can be adapted without losing how it was written.
#[derive(Clone, Debug, PartialEq)]
pub struct WrittenCase {
    pub key: Key,
    /// The key as it is spelled. The case runs from its start to `end`.
    pub label: Range<usize>,
    pub end: usize,
}

impl Select {
    pub fn new(operand: Operand, mode: Mode, mut cases: Vec<(Key, Parts)>) -> Self {
        sort::by_key(&mut cases, |(key, _)| key.rank());
        Self {
            operand,
            mode,
            options: Vec::new(),
            cases,
            unmatched: Unmatched::Nothing,
            backtracks: false,
            is_lenient: false,
            is_unrounded: false,
            written: Vec::new(),
            language: None,
        }
    }

    pub fn has(&self, key: &Key) -> bool {
        self.cases.iter().any(|(known, _)| known == key)
    }
}

impl From<Select> for Part {
    fn from(select: Select) -> Self {
        Self::Select(Box::new(select))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Reference {
    /// Full keys to try, in order.
    pub keys: Vec<String>,
    pub at: Range<usize>,
    /// What stands for arguments of the other message.
    pub bindings: Vec<(String, Operand)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Filled {
    pub reference: Reference,
    /// What shows in place of arguments of the other message, however that would format them.
    pub fillings: Vec<(String, Parts)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    /// In lower case if the tag is standard.
    pub name: String,
    pub custom: bool,
    pub attributes: Vec<(String, Parts)>,
    pub children: Parts,
    /// Set in a format that has no tags of its own, where `Display` shows them.
    pub written: Option<WrittenTags>,
}

/// The tags of an element, as its string has them.
#[derive(Clone, Debug, PartialEq)]
pub struct WrittenTags {
    pub start: Parts,
    /// Empty if the element has no end tag.
    pub end: String,
}

impl From<Element> for Part {
    fn from(element: Element) -> Self {
        Self::Element(Box::new(element))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Markdown,
    Html,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub markup: Markup,
    /// What `Display` shows.
    pub source: Parts,
    pub tree: Parts,
}

/// Appends text, joining it to any that came just before.
pub fn push_text(parts: &mut Parts, text: &str) {
    match parts.last_mut() {
        _ if text.is_empty() => {}
        Some(Part::Text(last)) => last.push_str(text),
        _ => parts.push(Part::Text(text.to_owned())),
    }
}

pub fn push(parts: &mut Parts, part: Part) {
    match (parts.last_mut(), part) {
        (Some(Part::Text(last)), Part::Text(text)) => last.push_str(&text),
        (_, part) => parts.push(part),
    }
}

/// The text of parts that are nothing else.
pub fn plain_text(parts: &[Part]) -> Option<&str> {
    match parts {
        [] => Some(""),
        [Part::Text(text) | Part::Literal(text)] => Some(text),
        _ => None,
    }
}

/// Defines a method that lists the sequences directly inside a part, for shared and for mutable references.
macro_rules! bodies {
    ($name:ident, $iter:ident $(, $mutable:tt)?) => {
        pub fn $name(&$($mutable)? self) -> Vec<&$($mutable)? Parts> {
            match self {
                Self::Select(select) => select.cases.$iter().map(|(_, body)| body).collect(),
                Self::Filled(filled) => filled.fillings.$iter().map(|(_, body)| body).collect(),
                Self::Element(element) => {
                    let Element { attributes, children, written, .. } = &$($mutable)? **element;
                    let start = written.$iter().map(|written| &$($mutable)? written.start);
                    attributes.$iter().map(|(_, value)| value).chain(start).chain([children]).collect()
                }
                Self::Document(document) => vec![&$($mutable)? document.source, &$($mutable)? document.tree],
                Self::Escaped(body) | Self::Url(body) | Self::Piped(body) | Self::Isolate(_, body) => vec![body],
                _ => Vec::new(),
            }
        }
    };
}

impl Part {
    bodies!(bodies, iter);
    bodies!(bodies_mut, iter_mut, mut);

    pub fn has_bodies(&self) -> bool {
        !matches!(self, Self::Text(_) | Self::Literal(_) | Self::Insert(_) | Self::Formatted(_))
    }

    /// Whether this is text or a plain insertion, which most passes can skip.
    pub fn is_simple(&self) -> bool {
        matches!(self, Self::Text(_) | Self::Literal(_) | Self::Insert(_))
    }
}

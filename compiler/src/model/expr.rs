//! A message as one locale wrote it: strings that are not parsed yet, and the structure around them.

use std::sync::Arc;

use dictum_runtime::__private::Kind as ValueKind;

use super::{Address, Dialect, Match};
use crate::base::{Span, limits};
use crate::locale::LocaleId;
use crate::message::{Key, Markup, Mode, NumberOptions, Signature, Unmatched, braced, markup};

/// What `dictum fill` puts before text that is still to be translated.
pub const UNTRANSLATED: &str = "[untranslated]";

/// Where the mark goes in a text: at its start, or in a page after the front matter.
pub fn mark_position(text: &str) -> usize {
    if text.starts_with("---") { markup::front_matter(text).map_or(0, |(_, end)| end) } else { 0 }
}

pub fn is_untranslated(text: &str) -> bool {
    text[mark_position(text)..].starts_with(UNTRANSLATED)
}

/// A message as one locale has it.
#[derive(Clone)]
pub enum Expr {
    Text(Text),
    Select(Box<Branches>),
    Match(Box<Match>),
    Composite(Vec<Expr>, Span),
    /// The whole of another message.
    Reference(Target, Span),
    /// A document that is more than one string, and is parsed once it is whole.
    Document(Markup, Box<Expr>),
    /// Another locale's text, in a translation node that lacks the default locale.
    StandIn(LocaleId, Box<Expr>),
    /// A branch or item that this locale does not have.
    Hole(Span),
}

#[derive(Clone)]
pub enum Target {
    /// By its full key.
    Key(String),
    /// By its key within the same group.
    Sibling(String),
}

/// One string, as its file has it.
#[derive(Clone)]
pub struct Text {
    pub text: Arc<str>,
    pub span: Span,
    /// What the file's own syntax made of it: text, a number or a boolean.
    pub kind: ValueKind,
    pub dialect: Dialect,
    pub markup: Option<Markup>,
    /// Set if addresses are recorded, and it is a value of its file and no part of one. For the text of a `file`
    /// node, it is the address of the path.
    pub address: Option<Address>,
}

/// A plural or select whose cases are separate values in the file.
#[derive(Clone)]
pub struct Branches {
    pub argument: String,
    pub mode: Mode,
    /// What is done to the number before a case is chosen.
    pub options: NumberOptions,
    pub cases: Vec<(Key, Expr)>,
    pub unmatched: Unmatched,
    /// Its cases are keys that a library chooses among. A hole stands for the next locale's whole message, and a message
    /// that does not take the argument shows what a call without it would.
    pub is_lenient: bool,
    pub span: Span,
}

impl Text {
    /// Whether it surely means just what it says, and needs no parsing.
    pub fn is_plain(&self) -> bool {
        self.markup.is_none() && self.text.len() <= limits::MESSAGE_BYTES && self.dialect.is_plain(&self.text)
    }

    /// Whether it surely is only text and insertions of these arguments, each written as `{name}`.
    pub fn is_braced(&self, signature: &Signature) -> bool {
        // An insertion counts for more against the limit than it takes to write.
        const MOST_BYTES: usize = limits::MESSAGE_BYTES / 8;
        let Dialect::Own(grammar) = &self.dialect else { return false };
        let text = &*self.text;
        self.markup.is_none()
            && text.len() <= MOST_BYTES
            && grammar.has_only_braces(text)
            && braced::fits(text, signature)
    }
}

impl Branches {
    /// The case for a call that does not give the argument.
    pub fn without_argument(&self) -> Option<&Expr> {
        self.case(&Key::Absent).or_else(|| self.case(&Key::Any))
    }

    pub fn case(&self, key: &Key) -> Option<&Expr> {
        self.cases.iter().find(|(known, _)| known == key).map(|(_, expr)| expr)
    }
}

impl Expr {
    /// Text that a locale means to take from the next one. Unlike a bare hole, it is not missing.
    pub fn deferred(span: Span) -> Self {
        Self::Composite(vec![Self::Hole(span)], span)
    }

    /// Whether the form that is written at `span` is [deferred](Self::deferred).
    pub fn defers_at(&self, span: Span) -> bool {
        match self {
            Self::Select(select) => select.cases.iter().any(|(_, case)| case.defers_at(span)),
            Self::Match(own) => own.bodies.iter().any(|body| body.defers_at(span)),
            Self::Composite(items, at) => *at == span && matches!(items[..], [Self::Hole(_)]),
            _ => false,
        }
    }

    pub fn span(&self) -> Span {
        match self {
            Self::Text(text) => text.span,
            Self::Select(select) => select.span,
            Self::Match(own) => own.span,
            Self::Composite(_, span) | Self::Reference(_, span) | Self::Hole(span) => *span,
            Self::Document(_, inner) | Self::StandIn(_, inner) => inner.span(),
        }
    }

    pub fn has_text_at(&self, span: Span) -> bool {
        self.texts().iter().any(|text| text.span == span)
    }

    /// Its strings as they were written, a line each.
    pub fn written(&self) -> String {
        match self {
            Self::Reference(Target::Key(key) | Target::Sibling(key), _) => format!("(the same as {key})"),
            Self::Text(text) => (*text.text).to_owned(),
            other => other.texts().iter().map(|text| &*text.text).collect::<Vec<_>>().join("\n"),
        }
    }

    /// Its strings, in order.
    pub fn texts(&self) -> Vec<&Text> {
        match self {
            Self::Text(text) => vec![text],
            Self::Select(select) => select.cases.iter().flat_map(|(_, case)| case.texts()).collect(),
            Self::Match(own) => own.bodies.iter().flat_map(Self::texts).collect(),
            Self::Composite(items, _) => items.iter().flat_map(Self::texts).collect(),
            Self::Document(_, inner) | Self::StandIn(_, inner) => inner.texts(),
            Self::Reference(..) | Self::Hole(_) => Vec::new(),
        }
    }
}

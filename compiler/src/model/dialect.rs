//! How one string is to be parsed.

use std::sync::Arc;

use crate::base::Problem;
use crate::message::{Grammar, Insertion, ParseContext, Part, Parts, Triggers, is_identifier};

/// The first three belong to the content model, and work in every format.
#[derive(Clone)]
pub enum Dialect {
    /// No syntax at all.
    Verbatim,
    /// `{{name}}`, as in an insertion node.
    Insertion,
    /// `{{name}}` in a page of Markdown, where braces around anything but a name are text.
    Page,
    /// A format's own.
    Own(Arc<dyn Grammar>),
}

impl Dialect {
    pub fn of(grammar: impl Grammar + 'static) -> Self {
        Self::Own(Arc::new(grammar))
    }

    pub fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        match self {
            Self::Verbatim => Ok(vec![Part::Text(text.to_owned())]),
            Self::Insertion => Ok(Insertion::DOUBLE_BRACES.read(text)),
            Self::Page => Ok(Insertion { is_name: is_identifier, ..Insertion::DOUBLE_BRACES }.read(text)),
            Self::Own(grammar) => grammar.parse(text, context),
        }
    }

    /// Whether `text` surely needs no parsing.
    pub fn is_plain(&self, text: &str) -> bool {
        // Verbatim text has braces among its triggers too, as it is read as an insertion where it translates one.
        static BRACES: Triggers = Triggers::new(b"{");
        match self {
            Self::Own(grammar) => grammar.is_plain(text),
            _ => BRACES.are_absent(text),
        }
    }

    pub fn has_tags(&self) -> bool {
        matches!(self, Self::Own(grammar) if grammar.has_tags())
    }

    /// The dialect of a key with the `(rich)` modifier.
    pub fn rich(&self) -> Self {
        match self {
            Self::Own(grammar) if let Some(rich) = grammar.rich() => Self::Own(rich),
            _ => self.clone(),
        }
    }
}

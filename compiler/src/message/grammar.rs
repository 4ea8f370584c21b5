//! What a parser of messages is, and what it is given.

use std::sync::Arc;

use super::{CustomFormatter, Finder, Language, Parts, Signature};
use crate::base::Problem;
use crate::base::bytes::ByteSet;
use crate::locale::Locale;

/// One syntax of messages.
pub trait Grammar: Send + Sync {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem>;

    /// A shortcut: `true` promises that `text` is only text, so that it need not be parsed. It is always safe to say
    /// `false`, and a test checks each grammar's promise against its parser.
    fn is_plain(&self, _text: &str) -> bool {
        false
    }

    /// Another: `true` promises that if every brace in `text` belongs to a `{name}`, those are insertions and the rest
    /// is text.
    fn has_only_braces(&self, _text: &str) -> bool {
        false
    }

    /// Whether `<b>…</b>` in the parsed text is then read as a tag.
    fn has_tags(&self) -> bool {
        true
    }

    /// Whether `Display` shows those tags as they were written. It does where the format's library has no tags.
    fn shows_tags(&self) -> bool {
        false
    }

    /// Whether a plural without a `two` branch takes `few` before `other`.
    fn few_serves_two(&self) -> bool {
        false
    }

    /// Whether its library formats the values in borrowed text for the reader, and not in the language of that text.
    fn formats_for_reader(&self) -> bool {
        false
    }

    /// A string with the plural forms that `locale` needs, if its forms have no labels.
    #[cfg(feature = "write")]
    fn adapt(&self, _text: &str, _locale: &Locale) -> Option<String> {
        None
    }

    /// What chooses the keys that its references show, if one reference can stand for several.
    fn finder(&self) -> Option<&dyn Finder> {
        None
    }

    /// Whether a reference shows the text of its own string's locale, even to a reader who only borrows that string.
    fn refers_within_locale(&self) -> bool {
        false
    }

    /// The grammar of a key with the `(rich)` modifier, if that is another.
    fn rich(&self) -> Option<Arc<dyn Grammar>> {
        None
    }

    /// How it writes the key of a plural's branch, given the name of a category.
    #[cfg(feature = "write")]
    fn label(&self, category: &str) -> String {
        category.to_owned()
    }

    /// Whether `{{name}}` is an error. A plural node whose text has such braces is then read as an insertion.
    fn refuses_double_braces(&self) -> bool {
        false
    }
}

/// The bytes that can start a grammar's syntax, for [`Grammar::is_plain`].
pub struct Triggers(ByteSet);

impl Triggers {
    /// `<` is always among them, for tags.
    pub const fn new(bytes: &[u8]) -> Self {
        Self(ByteSet::of(b"<").and(bytes))
    }

    pub fn are_absent(&self, text: &str) -> bool {
        self.0.find(text, 0) == text.len()
    }
}

/// A name that content gives to a type of argument.
#[derive(Clone, Debug)]
pub struct NamedType {
    /// The locale whose file defines it.
    pub language: Language,
    pub name: String,
    pub definition: String,
}

/// The other strings of a call, for a grammar that copies them in itself and within one locale.
pub trait Neighbours {
    /// The locale of the string that is being parsed.
    fn locale(&self) -> &Locale;

    /// What that locale and then each of its fallbacks has under a full key.
    fn strings(&self, key: &str) -> Vec<Neighbour<'_>>;
}

pub struct Neighbour<'a> {
    pub text: &'a str,
    /// Whether it is the default locale's, and not of the locale that asked or one of its parents.
    pub is_borrowed: bool,
}

/// What a parser knows besides its string.
#[derive(Default)]
pub struct ParseContext<'a> {
    /// The message's full key, which relative references start from.
    pub key: &'a str,
    pub description: Option<&'a str>,
    /// `None` for a string that is read on its own.
    pub neighbours: Option<&'a dyn Neighbours>,
    pub formatters: &'a [CustomFormatter],
    /// For a translation, what the default locale takes.
    pub signature: Option<&'a Signature>,
    /// The arguments that the default locale declares beside the message. `None` for a string that is read on its own.
    pub declared: Option<Vec<&'a str>>,
    /// Those of the string's own locale come first.
    pub types: Vec<&'a NamedType>,
    pub warnings: Vec<Problem>,
    /// Reported at the level of advice.
    pub advice: Vec<Problem>,
}

impl ParseContext<'_> {
    pub fn takes(&self, argument: &str) -> bool {
        self.signature.is_some_and(|signature| signature.argument(argument).is_some())
    }
}

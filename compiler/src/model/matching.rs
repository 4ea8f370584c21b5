//! A message that lists its own rules for choosing a string, which each locale may write as it likes.

use super::{Address, Expr};
use crate::base::Span;
use crate::message::{Key, Mode, NumberOptions};

/// Unlike [`Branches`](super::Branches), it borrows no case from another locale: where it has no string, the next
/// locale's whole message shows.
#[derive(Clone)]
pub struct Match {
    pub selectors: Vec<Selector>,
    /// The first that holds decides.
    pub rules: Vec<Rule>,
    /// Its strings, in written order.
    pub bodies: Vec<Expr>,
    /// Of the whole message.
    pub address: Option<Address>,
    pub span: Span,
}

#[derive(Clone)]
pub struct Selector {
    pub argument: String,
    pub mode: Mode,
    pub options: NumberOptions,
}

#[derive(Clone)]
pub struct Rule {
    /// One for each selector. Two that one value can match, other than [`Key::Any`], need a match with one selector.
    pub keys: Vec<Key>,
    /// Among the bodies.
    pub body: usize,
}

impl Match {
    /// The words that an argument can be, if it selects by text and no rule takes any other.
    pub fn only_words(&self, argument: &str) -> Option<Vec<&Key>> {
        let index = self.selectors.iter().position(|it| it.argument == argument && it.mode == Mode::Text)?;
        self.rules.iter().map(|rule| Some(&rule.keys[index]).filter(|key| **key != Key::Any)).collect()
    }
}

//! The strings of a message that lists its own rules.

use super::{Builder, Scope};
use crate::base::Value;
use crate::model::{Expr, Match, Node, Rule, Selector};

impl Builder<'_> {
    /// Reads a value that is one message, without a key of its own. A translation's `null` asks for the next locale's text.
    pub fn string(&mut self, value: &Value, scope: &Scope) -> Expr {
        if value.is_null() && !scope.is_source {
            return Expr::deferred(value.span);
        }
        self.detached(value, scope).variants.pop().map_or(Expr::Hole(value.span), |variant| variant.expr)
    }

    /// Adds the message that is written as `whole`, unless none of its `strings` is translated.
    pub fn add_match(&mut self, whole: &Value, choice: Choice<'_>, scope: &Scope, node: &mut Node) {
        let Choice { selectors, rules, strings } = choice;
        // Beside strings that say something, an empty one is meant.
        let keep_empty = scope.keep_empty || strings.iter().any(|string| string.as_str() != Some(""));
        let inner = Scope { keep_empty, ..scope.clone() };
        let bodies: Vec<_> = strings.iter().map(|string| self.string(string, &inner)).collect();
        if bodies.iter().any(|body| !matches!(body, Expr::Hole(_))) {
            let (address, span) = (self.addresses.of(whole), whole.span);
            self.add(Expr::Match(Box::new(Match { selectors, rules, bodies, address, span })), scope, node);
        }
    }
}

/// A [`Match`] whose strings are yet to be read.
pub struct Choice<'v> {
    pub selectors: Vec<Selector>,
    pub rules: Vec<Rule>,
    pub strings: Vec<&'v Value>,
}

//! Apostrophes, which quote syntax in some places and are text in others.

use super::Parser;
use crate::base::{Code, Fix, Problem};
use crate::message::{Part, Parts, push_text};

impl Parser<'_, '_> {
    /// A quote that directly follows another goes on from it, with one apostrophe between them.
    pub(super) fn quote(&mut self, parts: &mut Parts) -> Result<(), Problem> {
        let open = self.at;
        let Some((quoted, _)) = self.text[open + 1..].split_once('\'') else {
            let fix = Fix::from("write the apostrophe twice (`''`), or use `’`").swapping("'", "’");
            return Err(Problem::new(Code::MessageSyntax, "this quote is never closed", fix).at(open..open + 1));
        };
        self.at += quoted.len() + 2;
        if quoted.is_empty() || self.text[..open].ends_with('\'') {
            push_text(parts, "'");
        }
        parts.extend((!quoted.is_empty()).then(|| Part::Literal(quoted.to_owned())));
        Ok(())
    }

    pub(super) fn apostrophe(&mut self, parts: &mut Parts, in_plural: bool) {
        let open = self.at;
        self.at += 1;
        let starts_quote = match self.peek() {
            Some(b'>') => !ends_attribute(&self.text[..open]),
            Some(b'#') => in_plural,
            next => matches!(next, Some(b'{' | b'}' | b'<')),
        };
        if !starts_quote {
            self.at += usize::from(self.peek() == Some(b'\''));
            return push_text(parts, "'");
        }
        let mut quoted = String::new();
        let closed = loop {
            quoted += self.take_while(|c| c != '\'').0;
            let closed = self.peek().is_some();
            self.at += usize::from(closed);
            if self.peek() != Some(b'\'') {
                break closed;
            }
            quoted.push('\'');
            self.at += 1;
        };
        let inside = quoted
            .strip_prefix(['{', '<'])
            .and_then(|rest| rest.split_once(['}', ',', '>']))
            .map(|(name, _)| name.trim());
        let is_elision = self.text[..open].ends_with(char::is_alphabetic);
        if let Some(name) =
            inside.filter(|name| !name.is_empty() && (is_elision || !closed || self.context.takes(name)))
        {
            let what = if quoted.starts_with('<') { "tag" } else { "argument" };
            let problem = format!("this apostrophe starts a quote, which turns the {what} `{name}` into text");
            let fix = Fix::from("write the apostrophe twice (`''`), or use `’`").swapping("'", "’");
            self.context.warnings.push(Problem::new(Code::QuotedSyntax, problem, fix).at(open..open + 1));
        }
        parts.push(Part::Literal(quoted));
    }
}

/// Whether an apostrophe after `before` closes a value, as in `<a href='/x'>`.
fn ends_attribute(before: &str) -> bool {
    let Some(tag) = before.rsplit_once('\'').and_then(|(start, _)| start.strip_suffix('=')) else { return false };
    tag.rfind(['<', '>']).is_some_and(|at| tag[at..].starts_with('<'))
}

//! One string: text with `\` escapes, `{name}`, and the tags `{#b}`, `{/b}` and `{#icon/}`.

use std::ops::Range;

use dictum_runtime::__private::is_void;

use super::declarations::Variables;
use crate::base::{Code, Problem};
use crate::message::{self, Grammar, Name, ParseContext, Part, Parts, Triggers, markup, push_text};

impl Grammar for Variables {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        let (mut tree, mut done) = (markup::Tree::default(), 0);
        // Without this, a long run of `{` would be searched to its end again and again.
        let mut searches_left = 64;
        while let Some(at) = text[done..].find(['\\', '{']).map(|skipped| done + skipped) {
            push_text(tree.current(), &text[done..at]);
            let rest = &text[at..];
            if let Some(after) = rest.strip_prefix('\\') {
                let escapes = usize::from(after.starts_with(['{', '}', '\\']));
                done = at + escapes + 1;
                push_text(tree.current(), &text[at + escapes..done]);
            } else if let Some(length) = closing_brace(rest) {
                done = at + length + 1;
                self.placeholder(text, at + 1..at + length, &mut tree, context).map_err(|it| it.at(at..done))?;
            } else if searches_left == 0 {
                let problem = "this message has too many `{` that nothing closes";
                return Problem::new(Code::Limit, problem, "write `\\{` for text").at(at..at + 1).into();
            } else {
                (done, searches_left) = (at + 1, searches_left - 1);
                push_text(tree.current(), "{");
            }
        }
        push_text(tree.current(), &text[done..]);
        Ok(tree.finish())
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"{\\");
        TRIGGERS.are_absent(text)
    }

    /// It has markup of its own.
    fn has_tags(&self) -> bool {
        false
    }
}

impl Variables {
    /// `inside` is what lies between a pair of braces.
    fn placeholder(
        &self,
        text: &str,
        inside: Range<usize>,
        tree: &mut markup::Tree,
        context: &mut ParseContext<'_>,
    ) -> Result<(), Problem> {
        let (written, whole) = (&text[inside.clone()], inside.start - 1..inside.end + 1);
        if written.starts_with(['#', '/']) {
            return self.tag(&mut Cursor { text: &text[..inside.end], at: inside.start }, whole, tree, context);
        }
        let name = written.trim();
        if name.is_empty() || name.contains(['{', ',', '"', '\n']) {
            let problem = "these braces hold no name, so they show as text, where Paraglide shows `undefined`";
            let fix = "write `{name}` for an argument, or `\\{` for text";
            context.warnings.push(Problem::new(Code::StrayBraces, problem, fix).at(whole.clone()));
            push_text(tree.current(), &text[whole]);
            return Ok(());
        }
        if name != written {
            let problem =
                format!("this is the argument `{name}`, where Paraglide takes the spaces for part of its name");
            context.advice.push(Problem::new(Code::DiffersFromLibrary, problem, "remove the spaces").at(whole));
        }
        self.shown(Name::new(name, inside)).into_iter().for_each(|part| message::push(tree.current(), part));
        Ok(())
    }

    /// Tags need not balance: one that is left open runs to the end of its parent.
    fn tag(
        &self,
        cursor: &mut Cursor<'_>,
        whole: Range<usize>,
        tree: &mut markup::Tree,
        context: &mut ParseContext<'_>,
    ) -> Result<(), Problem> {
        let opens = cursor.take('#') || !cursor.take('/');
        let (name, mut attributes, mut is_empty) = (cursor.word()?, Vec::new(), false);
        while !cursor.rest().is_empty() {
            if opens && cursor.rest().trim_end() == "/" {
                is_empty = true;
                break;
            }
            // `@name` is for tools rather than readers, but reaches a component just as an option does.
            let is_attribute = cursor.take('@');
            let name = cursor.word()?.text;
            let value = match cursor.take('=') {
                false if is_attribute => Vec::new(),
                false => return Err(cursor.expected("`=` and a value")),
                true if !is_attribute && cursor.take('$') => self.shown(cursor.word()?),
                true => vec![Part::Text(cursor.literal()?)],
            };
            attributes.push((name, value));
        }
        if opens {
            let element = markup::message_element(&name.text, attributes)?;
            let is_empty = is_empty || (!element.custom && is_void(&element.name));
            if !element.custom && element.name == "br" {
                let problem = "`Display` gives a newline for this tag, where Paraglide's plain text has nothing";
                context
                    .advice
                    .push(Problem::difference("line break", problem, "check that a break is meant").at(whole));
            }
            return tree.open(element, is_empty);
        }
        if !tree.close(&name.text) && !is_void(&name.text) {
            let problem = format!("this closes no `{{#{}}}`, and is left out", name.text);
            context.advice.push(Problem::new(Code::DiffersFromLibrary, problem, "open the tag before it").at(whole));
        } else if !attributes.is_empty() {
            let problem = "the options of a closing tag have no effect";
            context.advice.push(Problem::new(Code::IgnoredOption, problem, "move them to the opening tag").at(whole));
        }
        Ok(())
    }
}

/// Where the `{` at the start of `text` closes. A `}` between two `|` does not count.
fn closing_brace(text: &str) -> Option<usize> {
    let (mut bytes, mut is_quoted) = (text.bytes().enumerate(), false);
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' if is_quoted => _ = bytes.next(),
            b'|' => is_quoted = !is_quoted,
            b'}' if !is_quoted => return Some(at),
            _ => {}
        }
    }
    None
}

/// A position in a tag. `text` is its string up to the closing brace.
struct Cursor<'t> {
    text: &'t str,
    at: usize,
}

impl<'t> Cursor<'t> {
    /// Skips spaces.
    fn rest(&mut self) -> &'t str {
        let rest = self.text[self.at..].trim_start();
        self.at = self.text.len() - rest.len();
        rest
    }

    fn take(&mut self, mark: char) -> bool {
        let is_there = self.rest().starts_with(mark);
        self.at += usize::from(is_there);
        is_there
    }

    fn word(&mut self) -> Result<Name, Problem> {
        let rest = self.rest();
        let length = rest.find(|c: char| c.is_whitespace() || "=/@".contains(c)).unwrap_or(rest.len());
        if length == 0 {
            return Err(self.expected("a name"));
        }
        self.at += length;
        Ok(Name::new(&rest[..length], self.at - length..self.at))
    }

    fn literal(&mut self) -> Result<String, Problem> {
        if !self.take('|') {
            return self.word().map(|word| word.text).map_err(|_| self.expected("a word, or text between two `|`"));
        }
        let (mut literal, mut chars) = (String::new(), self.text[self.at..].chars());
        while let Some(c) = chars.next() {
            match c {
                '\\' if chars.as_str().starts_with(['|', '\\', '}']) => literal.extend(chars.next()),
                '|' => {
                    self.at = self.text.len() - chars.as_str().len();
                    return Ok(literal);
                }
                _ => literal.push(c),
            }
        }
        Err(self.expected("a closing `|`"))
    }

    fn expected(&self, what: &str) -> Problem {
        let fix = "write a tag as `{#link to=|/help|}`, `{/link}` or `{#icon/}`, or `\\{` for text";
        let length = self.text[self.at..].chars().next().map_or(1, char::len_utf8);
        Problem::new(Code::MessageSyntax, format!("this tag needs {what} here"), fix).at(self.at..self.at + length)
    }
}

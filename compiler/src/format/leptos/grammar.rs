//! One string: `{{ name, formatter }}`, `<component>…</component>` and `$t(key)`.

use std::ops::Range;

use dictum_runtime::__private::is_void;

use super::{Leptos, foreign_keys, formatters};
use crate::base::paths::range_within;
use crate::base::{Code, Problem, limits};
use crate::message::{Grammar, Name, ParseContext, Part, Parts, Triggers, markup, push, push_text};

impl Grammar for Leptos {
    fn formats_for_reader(&self) -> bool {
        true
    }

    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        // Each opening mark may search the rest of the string for its end.
        const MOST_MARKS: usize = 2048;
        if text.len() > MOST_MARKS && text.matches(['<', '{', '$']).count() > MOST_MARKS {
            let problem = "this message has more than 2,048 of `<`, `{` and `$`, which is the limit";
            return Problem::new(Code::Limit, problem, "split it into several messages").into();
        }
        Parser { text, context, depth: 0 }.parts(0..text.len())
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"{$");
        TRIGGERS.are_absent(text)
    }

    /// It has components of its own.
    fn has_tags(&self) -> bool {
        false
    }

    fn refers_within_locale(&self) -> bool {
        true
    }
}

pub struct Parser<'t, 'c> {
    pub text: &'t str,
    pub context: &'t mut ParseContext<'c>,
    pub depth: usize,
}

/// A part, and where it ends in the string.
pub struct Piece {
    pub part: Part,
    pub end: usize,
}

/// What Rust takes after `var_` or `comp_`, once each `-` is a `_`.
pub fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '-')
}

impl Parser<'_, '_> {
    pub fn parts(&mut self, Range { start, end }: Range<usize>) -> Result<Parts, Problem> {
        if self.depth >= limits::DEPTH {
            return Err(Problem::too_deep());
        }
        self.depth += 1;
        let (text, mut parts) = (self.text, Vec::new());
        let (mut done, mut from, mut tags_from) = (start, start, start);
        // Where the first variable or foreign key since the last component is.
        let mut interpolated = None;
        while let Some(at) = text[from..end].find(['<', '{', '$']).map(|skipped| from + skipped) {
            let piece = match text.as_bytes()[at] {
                b'{' => self.variable(at..end)?,
                b'$' => foreign_keys::read(self, at..end)?,
                // All up to the next `>` is one tag, even if it then turns out to be text.
                _ if at < tags_from => None,
                _ => {
                    tags_from = text[at..end].find('>').map_or(end, |length| at + length);
                    if tags_from < end { self.component(at..tags_from + 1, end)? } else { None }
                }
            };
            let Some(Piece { part, end }) = piece else {
                from = at + 1;
                continue;
            };
            if !matches!(part, Part::Element(_)) {
                interpolated.get_or_insert(at..end);
            } else if let Some(at) = interpolated.take() {
                let problem =
                    "this is filled in, as by leptos_i18n 0.5, where 0.6.2 leaves all before a component as text";
                let fix = "check that it is meant to be filled in";
                self.context.advice.push(Problem::difference("before a component", problem, fix).at(at));
            }
            push_text(&mut parts, &text[done..at]);
            push(&mut parts, part);
            (done, from) = (end, end);
        }
        push_text(&mut parts, &text[done..end]);
        self.depth -= 1;
        Ok(parts)
    }

    fn variable(&mut self, range: Range<usize>) -> Result<Option<Piece>, Problem> {
        let inside = self.text[range.clone()].strip_prefix("{{").and_then(|rest| rest.split_once("}}"));
        let Some((inside, _)) = inside else { return Ok(None) };
        let whole = range.start..range.start + inside.len() + 4;
        let (written, formatter) = inside.split_once(',').map_or((inside, None), |(name, rest)| (name, Some(rest)));
        if !is_name(written.trim()) {
            let problem = "these braces hold no name, so they show as text";
            let fix = "name a variable with letters, digits, `_` and `-`";
            self.context.advice.push(Problem::new(Code::StrayBraces, problem, fix).at(whole));
            return Ok(None);
        }
        let name = self.name(written);
        let part = match formatter {
            Some(formatter) => {
                formatters::apply(self.text, name, formatter, self.context).map_err(|it| it.at(whole.clone()))?
            }
            None => Part::Insert(name),
        };
        Ok(Some(Piece { part, end: whole.end }))
    }

    /// `written` is a piece of the string.
    fn name(&self, written: &str) -> Name {
        Name::new(written.trim(), range_within(self.text, written.trim()))
    }

    /// A tag that neither closes itself nor is closed before `limit` is text.
    fn component(&mut self, tag: Range<usize>, limit: usize) -> Result<Option<Piece>, Problem> {
        let inside = &self.text[tag.start + 1..tag.end - 1];
        let (inside, is_empty) = inside.strip_suffix('/').map_or((inside, false), |inside| (inside, true));
        let (name, attributes) = inside.trim().split_once(' ').unwrap_or((inside.trim(), ""));
        let closing = || if is_empty { Some(tag.end..tag.end) } else { self.closing_tag(name, tag.end..limit) };
        let Some(closing) = is_name(name).then(closing).flatten() else { return Ok(None) };
        let attributes = self.attributes(attributes);
        let element = attributes.and_then(|attributes| markup::message_element(name, attributes));
        let mut element = element.map_err(|problem| problem.at(tag.clone()))?;
        element.children = self.parts(tag.end..closing.start)?;
        // HTML's `<br>` can hold nothing, so one that does is a component of the application.
        element.custom |= !element.children.is_empty() && is_void(&element.name);
        Ok(Some(Piece { part: element.into(), end: closing.end }))
    }

    fn closing_tag(&self, name: &str, Range { mut start, end }: Range<usize>) -> Option<Range<usize>> {
        let mut depth = 0_usize;
        loop {
            let open = start + self.text[start..end].find('<')?;
            start = open + self.text[open..end].find('>')? + 1;
            let inside = self.text[open + 1..start - 1].trim();
            if inside.strip_prefix('/').map(str::trim_start) == Some(name) {
                let Some(outer) = depth.checked_sub(1) else { return Some(open..start) };
                depth = outer;
            } else if inside == name {
                depth += 1;
            }
        }
    }

    /// Each has text in double quotes, a number, a boolean, a variable or nothing.
    fn attributes(&self, mut text: &str) -> Result<Vec<(String, Parts)>, Problem> {
        let mut attributes = Vec::new();
        while !text.trim_start().is_empty() {
            text = text.trim_start();
            let (name, rest) = text.split_at(text.find(|c: char| c.is_whitespace() || c == '=').unwrap_or(text.len()));
            let value = match rest.trim_start().strip_prefix('=') {
                Some(rest) => self.value(rest.trim_start()),
                None => Some((Vec::new(), rest)),
            };
            let Some((value, rest)) = value.filter(|_| is_name(name)) else {
                let fix = "write `name=\"text\"`, `name={{ variable }}`, `name=1` or `name=true`";
                let at = range_within(self.text, text);
                return Problem::new(Code::InvalidAttribute, "this is no attribute of a component", fix).at(at).into();
            };
            attributes.push((name.to_owned(), value));
            text = rest;
        }
        Ok(attributes)
    }

    /// The value at the start of `text`, and what follows it.
    fn value<'v>(&self, text: &'v str) -> Option<(Parts, &'v str)> {
        if let Some(rest) = text.strip_prefix("{{") {
            let (name, rest) = rest.split_once("}}").filter(|(name, _)| is_name(name.trim()))?;
            return Some((vec![Part::Insert(self.name(name))], rest));
        }
        let (value, rest) = if let Some(rest) = text.strip_prefix('"') {
            // A `\` keeps the next `"` from ending the value, and stays in it.
            let mut is_escaped = false;
            let end = rest.find(|c| {
                let was_escaped = is_escaped;
                is_escaped = !was_escaped && c == '\\';
                !was_escaped && c == '"'
            })?;
            (&rest[..end], &rest[end + 1..])
        } else {
            let split = text.split_once(char::is_whitespace).unwrap_or((text, ""));
            Some(split).filter(|(word, _)| matches!(*word, "true" | "false") || word.parse::<f64>().is_ok())?
        };
        Some((vec![Part::Text(value.to_owned())], rest))
    }
}

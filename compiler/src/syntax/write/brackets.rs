//! Members between brackets, which JSON, YAML's flow style and TOML's inline values share.

use std::collections::HashSet;
use std::ops::Range;

use super::comments::comment_at;
use super::index::{is_alias, own_members};
use super::text::{cut, indentation};
use super::{Splice, Surface, Writer};
use crate::base::{Entry, Value, line_end, line_start};

pub struct Brackets<'a> {
    pub surface: &'a Surface<'a>,
    pub container: &'a Value,
    pub writer: &'a Writer,
}

impl Brackets<'_> {
    /// From the key, if it has one, to the end of the value.
    fn members(&self) -> Vec<Range<usize>> {
        let entries =
            self.container.entries().iter().map(|entry| entry.span.range().start..entry.value.span.range().end);
        entries.chain(self.container.items().iter().map(|item| item.span.range())).collect()
    }

    /// Where the comma after a member is, past any space and comments.
    fn comma_after(&self, mut at: usize) -> Option<usize> {
        let text = self.surface.text;
        loop {
            at = text.len() - text[at..].trim_start().len();
            match comment_at(self.writer.comment_marks, &text[at..]) {
                Some(length) => at += length,
                None => return text[at..].starts_with(',').then_some(at),
            }
        }
    }

    /// Adds members, on lines of their own if the last one is on one. `render` is told that line's indentation.
    pub fn extend(&self, render: &dyn Fn(Option<&str>) -> Vec<String>) -> Vec<Splice> {
        let (text, whole) = (self.surface.text, self.container.span.range());
        let inside = whole.start + 1..whole.start + 1;
        // Where an alias ends is not known, but the start of the brackets is.
        let has_aliases =
            || own_members(self.container).contains(&false) || self.container.entries().iter().any(is_alias);
        if self.writer.has_aliases && has_aliases() {
            return vec![(inside, render(None).iter().map(|member| format!("{member}, ")).collect())];
        }
        let Some(Range { start, end }) = self.members().pop() else {
            let outer = indentation(text, whole.start);
            let inner = format!("{outer}{}", self.surface.unit);
            let is_open = text[whole.clone()].contains('\n');
            let closing = if is_open {
                " ".repeat(usize::from(!text[inside.start..].starts_with(char::is_whitespace)))
            } else {
                format!("\n{outer}")
            };
            return vec![(inside, format!("\n{inner}{}{closing}", render(Some(&inner)).join(&format!(",\n{inner}"))))];
        };
        if line_start(text, start) <= whole.start {
            return vec![(end..end, render(None).iter().map(|member| format!(", {member}")).collect())];
        }
        let line = &text[line_start(text, start)..start];
        let indent = &line[..line.len() - line.trim_start_matches([' ', '\t', ',']).len()].replace(',', " ");
        let lines =
            render(Some(indent)).iter().map(|member| format!("\n{indent}{member}")).collect::<Vec<_>>().join(",");
        // A comment after the last member stays on its line.
        let at = line_end(text, end);
        let is_whole_line =
            at < whole.end && text[end..at].matches("/*").count() == text[end..at].matches("*/").count();
        match (is_whole_line, self.comma_after(end)) {
            (true, Some(comma)) if comma < at => vec![(at..at, lines + ",")],
            (true, _) => vec![(end..end, ",".to_owned()), (at..at, lines)],
            (false, _) => vec![(end..end, format!(",{lines}"))],
        }
    }

    /// Removes entries with their commas.
    pub fn remove(&self, entries: &[&Entry]) -> Vec<Splice> {
        let (text, mut splices, mut kept_comma) = (self.surface.text, Vec::new(), None);
        let gone: HashSet<_> = entries.iter().map(|entry| entry.span.range().start).collect();
        for member in self.members() {
            let comma = self.comma_after(member.end);
            if !gone.contains(&member.start) {
                kept_comma = comma;
                continue;
            }
            match comma {
                Some(comma) if text[member.end..comma].trim().is_empty() => {
                    splices.push(cut(text, member.start..comma + 1))
                }
                Some(comma) => splices.extend([cut(text, member), (comma..comma + 1, String::new())]),
                // What is now the last member must not end in a comma either.
                None => {
                    splices.extend(kept_comma.map(|comma| (comma..comma + 1, String::new())));
                    splices.push(cut(text, member));
                }
            }
        }
        splices
    }
}

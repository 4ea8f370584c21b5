//! Grammars whose only syntax is a name between two marks. There is no escape, and what is not an argument is text.

use super::{Grammar, Name, ParseContext, Part, Parts, Triggers, push_text};
use crate::base::Problem;

pub struct Insertion {
    pub open: &'static str,
    pub close: &'static str,
    pub is_name: fn(&str) -> bool,
}

impl Insertion {
    /// `{{name}}`, where a name is anything on one line.
    pub const DOUBLE_BRACES: Self = Self { open: "{{", close: "}}", is_name: |name| !name.contains('\n') };

    pub fn read(&self, text: &str) -> Parts {
        let Self { open, close, is_name } = *self;
        let (mut parts, mut done, mut from) = (Vec::new(), 0, 0);
        while let Some(end) = text[from..].find(close).map(|length| from + length) {
            // The last opening mark, so that `{{{name}}}` keeps its outer braces as text.
            if let Some(start) = text[from..end].rfind(open).map(|length| from + length) {
                let name = text[start + open.len()..end].trim();
                if !name.is_empty() && is_name(name) {
                    push_text(&mut parts, &text[done..start]);
                    parts.push(Part::Insert(Name::new(name, start + open.len()..end)));
                    done = end + close.len();
                }
            }
            from = end + close.len();
        }
        push_text(&mut parts, &text[done..]);
        parts
    }
}

impl Grammar for Insertion {
    fn parse(&self, text: &str, _: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        Ok(self.read(text))
    }

    fn is_plain(&self, text: &str) -> bool {
        static TAGS: Triggers = Triggers::new(b"");
        TAGS.are_absent(text) && !text.contains(self.open)
    }
}

pub fn is_identifier(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && text.chars().all(|c| c.is_alphanumeric() || c == '_')
}

//! Dialects whose only syntax is a name between two marks: Intlayer's `{{name}}`, rust-i18n's `%{name}` and
//! gettext's `%(name)s`. None has an escape, and what is not a placeholder is text.

use super::{Name, Part, Parts, push_text};

pub fn parse(text: &str, open: &str, close: &str, is_name: fn(&str) -> bool) -> Parts {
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

pub fn is_identifier(text: &str) -> bool {
    text.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && text.chars().all(|c| c.is_alphanumeric() || c == '_')
}

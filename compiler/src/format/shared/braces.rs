//! A rough look at braces, for telling formats apart. It parses none of them.

use crate::base::bytes::ByteSet;
use crate::message::is_identifier;

/// A `{`, and what follows it up to the next brace or comma.
pub struct Brace<'a> {
    pub before: &'a str,
    /// Trimmed.
    pub inside: &'a str,
    /// From that brace or comma on.
    pub after: &'a str,
}

impl Brace<'_> {
    /// Whether it is the second of `{{`.
    pub fn is_doubled(&self) -> bool {
        self.before.ends_with('{')
    }

    /// Whether it holds one name, perhaps with a type or a label, and then closes.
    pub fn holds_name(&self) -> bool {
        self.after.starts_with('}') && is_identifier(self.inside.split([':', '(']).next().unwrap_or_default().trim())
    }
}

pub fn braces(text: &str) -> impl Iterator<Item = Brace<'_>> {
    text.match_indices('{').filter_map(|(at, _)| {
        let rest = &text[at + 1..];
        static STOPS: ByteSet = ByteSet::of(b"{},");
        let end = Some(STOPS.find(rest, 0)).filter(|end| *end < rest.len())?;
        Some(Brace { before: &text[..at], inside: rest[..end].trim(), after: &rest[end..] })
    })
}

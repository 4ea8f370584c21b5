//! Text as Rust tokens. It stays text whatever it holds.

use std::fmt;

use crate::base::bytes;

/// A string literal of a short text.
pub fn literal(text: &str) -> String {
    format!("{text:?}")
}

/// A string literal of a text that may be long. It is raw where it can be, which rustc reads several times as quickly.
pub struct Literal<'a>(pub &'a str);

/// Documentation. It is a comment where it can be, which costs rustc almost nothing; an attribute does not.
pub struct Doc<'a>(pub &'a str);

/// The characters that change the direction of text, which rustc refuses unescaped.
const DIRECTIONS: [char; 9] =
    ['\u{202a}', '\u{202b}', '\u{202c}', '\u{202d}', '\u{202e}', '\u{2066}', '\u{2067}', '\u{2068}', '\u{2069}'];

// Each search below starts with one for a single byte, which the standard library does in optimised code.

fn changes_direction(text: &str) -> bool {
    let (bytes, mut at) = (text.as_bytes(), 2);
    if !bytes.contains(&0xe2) {
        return false;
    }
    while at < bytes.len() {
        if bytes[at - 2] == 0xe2 && matches!((bytes[at - 1], bytes[at]), (0x80, 0xaa..=0xae) | (0x81, 0xa6..=0xa9)) {
            return true;
        }
        at += 1;
    }
    false
}

fn needs_escapes(text: &str) -> bool {
    bytes::has(text, b'\r') || changes_direction(text)
}

impl fmt::Display for Literal<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(text) = *self;
        if !needs_escapes(text) && !text.match_indices('"').any(|(at, _)| text[at..].starts_with("\"###")) {
            return write!(f, "r###\"{text}\"###");
        }
        let mut escaped = text.replace('\\', "\\\\").replace('"', "\\\"").replace('\r', "\\r");
        if changes_direction(text) {
            for mark in DIRECTIONS {
                escaped = escaped.replace(mark, &mark.escape_unicode().to_string());
            }
        }
        write!(f, "\"{escaped}\"")
    }
}

impl fmt::Display for Doc<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(text) = *self;
        // Without a star, nothing in it can open or close a comment.
        if needs_escapes(text) || bytes::has(text, b'*') || text.starts_with('/') {
            write!(f, "#[doc = {text:?}]")
        } else {
            write!(f, "/**{text}\n*/")
        }
    }
}

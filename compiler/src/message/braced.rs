//! Text whose only syntax is `{name}`. A quarter of all strings are such, so they skip the parser and its tree.

use super::{Name, Part, Parts, Signature, push_text};
use crate::base::bytes::ByteSet;

static BRACES: ByteSet = ByteSet::of(b"{}");

/// Calls `visit` with each run of text and the name that follows it, which the last run lacks, until it gives `false`.
/// Gives `true` if it got to the end, and every brace was one of a pair.
pub fn split<'a>(text: &'a str, visit: &mut dyn FnMut(&'a str, Option<&'a str>) -> bool) -> bool {
    let (bytes, mut start) = (text.as_bytes(), 0);
    loop {
        let open = BRACES.find(text, start);
        if open == bytes.len() {
            return visit(&text[start..], None);
        }
        let close = BRACES.find(text, open + 1);
        let is_pair = bytes[open] == b'{' && close < bytes.len() && bytes[close] == b'}';
        if !(is_pair && visit(&text[start..open], Some(&text[open + 1..close]))) {
            return false;
        }
        start = close + 1;
    }
}

/// Whether all that the braces hold are the names of arguments, in ASCII.
pub fn fits(text: &str, signature: &Signature) -> bool {
    static NOT_IN_NAME: ByteSet = ByteSet::NAME.complement();
    split(text, &mut |_, name| match name {
        Some(name) => !name.is_empty() && NOT_IN_NAME.find(name, 0) == name.len() && signature.argument(name).is_some(),
        None => true,
    })
}

pub fn parts(text: &str) -> Parts {
    let (mut parts, mut at) = (Vec::new(), 0);
    split(text, &mut |run, name| {
        push_text(&mut parts, run);
        if let Some(name) = name {
            let start = at + run.len() + "{".len();
            parts.push(Part::Insert(Name::new(name, start..start + name.len())));
            at = start + name.len() + "}".len();
        }
        true
    });
    parts
}

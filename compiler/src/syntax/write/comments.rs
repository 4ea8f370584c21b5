//! The comments of a file, found between its keys and values.

use std::ops::Range;

use super::Writer;
use crate::base::{Value, line_end, sort};

/// Each comment's range, in order. `root` is what `text` parses to.
pub fn comments(writer: &Writer, text: &str, root: &Value) -> Vec<Range<usize>> {
    let mut taken = Vec::new();
    root.any(&mut |value| {
        // The first line of a block scalar may end in a comment.
        let body = |range: Range<usize>| {
            if text[range.start..].starts_with(['|', '>']) {
                line_end(text, range.start).min(range.end)..range.end
            } else {
                range
            }
        };
        taken.extend(value.as_scalar().map(|_| body(value.span.range())));
        taken.extend(value.entries().iter().map(|entry| entry.span.range()));
        false
    });
    sort::by_key(&mut taken, |range| range.start);
    let (mut found, mut at, mut taken) = (Vec::new(), 0, taken.into_iter().peekable());
    while at < text.len() {
        if let Some(range) = taken.next_if(|range| range.start <= at) {
            at = at.max(range.end);
        } else if let Some(length) = comment_at(writer.comment_marks, &text[at..]) {
            found.push(at..at + length);
            at += length;
        } else {
            at = text.ceil_char_boundary(at + 1);
        }
    }
    found
}

/// The length of the comment that `text` starts with, if it starts with one.
pub(super) fn comment_at(marks: &[&str], text: &str) -> Option<usize> {
    let end = match *marks.iter().find(|mark| text.starts_with(**mark))? {
        "/*" => text[2..].find("*/").map(|length| length + 4),
        _ => text.find('\n'),
    };
    Some(end.unwrap_or(text.len()))
}

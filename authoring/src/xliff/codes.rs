//! Which parts of a message's text a translator must not change: its arguments, references, literals and tags.

use std::ops::Range;

use dictum_compiler::message::{Operand, ParseContext, Part, walk};
use dictum_compiler::model::{Dialect, Options};

/// How many closing brackets are tried as the end of one code.
const MOST_CLOSERS: usize = 4;

/// In order, and apart from each other. The frame of a plural is not among them, as a translator adds branches to it.
pub fn find(text: &str, dialect: &Dialect, options: &Options) -> Vec<Range<usize>> {
    let parse = |text: &str| {
        dialect.parse(text, &mut ParseContext { formatters: &options.formatters, ..ParseContext::default() }).ok()
    };
    let mut found = tags(text);
    // `{#b}` and `{/b}` are tags where the grammar makes an element of the one, and nothing of the other alone.
    let is_tag = |range: &Range<usize>| matches!(parse(&text[range.clone()]).as_deref(), Some([] | [Part::Element(_)]));
    let is_literal = |range: &Range<usize>| matches!(parse(&text[range.clone()]).as_deref(), Some([Part::Literal(_)]));
    for (start, _) in text.match_indices('{') {
        let (inside, ends) = (&text[start + 1..], text[start..].match_indices('}').take(MOST_CLOSERS));
        let mut ranges = ends.map(|(length, _)| start..start + length + 1);
        if inside.starts_with(['#', '/']) {
            found.extend(ranges.find(is_tag));
        } else if inside.trim_start().starts_with('\'') {
            found.extend(ranges.find(is_literal));
        }
    }
    walk(&parse(text).unwrap_or_default(), &mut |part| {
        let name = match part {
            Part::Insert(name) => &name.at,
            Part::Formatted(formatted) if let Operand::Argument(name) = &formatted.operand => &name.at,
            Part::Reference(reference) => &reference.at,
            Part::Filled(filled) => &filled.reference.at,
            _ => return,
        };
        let is_placeholder = |range: &Range<usize>| {
            let parts = text.get(range.clone()).and_then(parse);
            matches!(
                parts.as_deref(),
                Some([Part::Insert(_) | Part::Formatted(_) | Part::Reference(_) | Part::Filled(_)])
            )
        };
        found.extend(around(text, name).find(is_placeholder));
    });
    found.sort_by_key(|range| (range.start, std::cmp::Reverse(range.end)));
    found.dedup_by(|next, kept| next.start < kept.end);
    found
}

/// The ranges that a placeholder may take up, given that of its name, from the narrowest. Parts record only names, so
/// the placeholder is the first of these that its own grammar reads as one.
fn around(text: &str, name: &Range<usize>) -> impl Iterator<Item = Range<usize>> {
    const LONGEST_OPENING: usize = 8;

    let closers =
        text.get(name.end..).unwrap_or_default().match_indices(['}', ')', ']']).map(|(at, _)| name.end + at + 1);
    let ends = [name.end].into_iter().chain(closers.take(MOST_CLOSERS));
    ends.flat_map(|end| (name.start.saturating_sub(LONGEST_OPENING)..=name.start).rev().map(move |start| start..end))
}

fn tags(text: &str) -> Vec<Range<usize>> {
    let tag = |(start, _): (usize, &str)| {
        let inside = &text[start + 1..];
        let end = inside.find(['<', '>']).filter(|end| inside[*end..].starts_with('>'))?;
        inside
            .trim_start_matches('/')
            .starts_with(|c: char| c.is_ascii_alphanumeric())
            .then_some(start..start + end + 2)
    };
    text.match_indices('<').filter_map(tag).collect()
}

//! One tag, and character references, read as the [HTML standard](https://html.spec.whatwg.org/#tokenization) does.

use pulldown_cmark::{Event, Parser};

pub struct HtmlTag<'a> {
    /// As it was written: components are told from elements by their case.
    pub name: &'a str,
    /// Values are not yet decoded.
    pub attributes: Vec<(&'a str, &'a str)>,
    pub is_end: bool,
    pub self_closing: bool,
    /// The whole tag.
    pub text: &'a str,
}

fn is_space(c: char) -> bool {
    c.is_ascii_whitespace()
}

fn split(text: &str, ends: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(ends).unwrap_or(text.len()))
}

/// The tag that `text` starts with, unless it has no name or is never closed.
pub fn tag(text: &str) -> Option<HtmlTag<'_>> {
    let is_end = text.starts_with("</");
    let (name, mut rest) = split(&text[1 + usize::from(is_end)..], |c| is_space(c) || c == '/' || c == '>');
    if !name.starts_with(|first: char| first.is_ascii_alphanumeric()) {
        return None;
    }
    let mut attributes = Vec::new();
    loop {
        let (skipped, next) = split(rest, |c| !is_space(c) && c != '/');
        if let Some(after) = next.strip_prefix('>') {
            let text = &text[..text.len() - after.len()];
            return Some(HtmlTag { name, attributes, is_end, self_closing: skipped.ends_with('/'), text });
        }
        let first = next.chars().next()?.len_utf8();
        let (name, after) = next.split_at(first + split(&next[first..], |c| is_space(c) || "/>=".contains(c)).0.len());
        let value;
        (value, rest) = match after.trim_start_matches(is_space).strip_prefix('=') {
            Some(after) => attribute_value(after.trim_start_matches(is_space))?,
            None => ("", after),
        };
        attributes.push((name, value));
    }
}

fn attribute_value(text: &str) -> Option<(&str, &str)> {
    match text.chars().next()? {
        quote @ ('"' | '\'') => text[1..].split_once(quote),
        _ => {
            let (value, rest) = split(text, |c| is_space(c) || c == '>');
            // JSX writes numbers and booleans as `count={3}`.
            let braced = value.trim_end_matches('/').strip_prefix('{').and_then(|value| value.strip_suffix('}'));
            Some(braced.map_or((value, rest), |inner| (inner, &text[inner.len() + 2..])))
        }
    }
}

/// Whether text has a start or end tag whose name begins with a letter.
pub fn has_tag(text: &str) -> bool {
    let is_tag = |after: &str| {
        after.trim_start_matches('/').starts_with(|first: char| first.is_ascii_alphabetic()) && after.contains('>')
    };
    text.split('<').skip(1).any(is_tag)
}

/// Replaces character references. One that is unknown stays as it is.
pub fn decode(text: &str) -> String {
    let mut runs = text.split('&');
    let mut decoded = runs.next().unwrap_or_default().to_owned();
    for run in runs {
        let (replacement, rest) = reference(run).unwrap_or(("&".to_owned(), run));
        decoded.extend([replacement.as_str(), rest]);
    }
    decoded
}

fn reference(text: &str) -> Option<(String, &str)> {
    if let Some(number) = text.strip_prefix('#') {
        let (radix, number) = number.strip_prefix(['x', 'X']).map_or((10, number), |digits| (16, digits));
        let (digits, rest) = split(number, |c| !c.is_digit(radix));
        let character = u32::from_str_radix(digits, radix).ok().and_then(char::from_u32).filter(|c| *c != '\0');
        // Browsers need no semicolon here, so a scheme could hide behind its absence.
        return (!digits.is_empty()).then(|| {
            (character.unwrap_or(char::REPLACEMENT_CHARACTER).into(), rest.strip_prefix(';').unwrap_or(rest))
        });
    }
    let (name, rest) = split(text, |c| !c.is_ascii_alphanumeric());
    let rest = rest.strip_prefix(';')?;
    // CommonMark has the names of HTML, which spares a second copy of their table.
    let written = format!("&{name};");
    let decoded: String = Parser::new(&written)
        .filter_map(|event| if let Event::Text(text) = event { Some(text.into_string()) } else { None })
        .collect();
    (decoded != written).then_some((decoded, rest))
}

//! Tags that are not a plain pair, which a stricter reader takes in another way.

use std::collections::HashSet;

use dictum_runtime::__private::is_safe_element;

use super::placeholders::{Placeholders, START};
use super::{scan, tags};
use crate::message::{Part, Signature};

#[derive(Clone, Copy, PartialEq)]
pub enum Oddity {
    /// It lacks its other half, and was surely meant as a tag: any end tag, and a start tag that formats text, that the
    /// source has, or whose end a quote has swallowed.
    Half,
    /// Any other start tag without an end, as in `Usage: cp <file>`.
    Word,
    SelfClosing,
    /// It has attributes, or is void like `<br>`.
    Extended,
}

/// The first tag with each oddity, as it is written up to any argument in it. Tags must not have been read yet.
pub fn odd_tags(parts: &[Part], source: Option<&Signature>) -> Vec<(Oddity, String)> {
    let mut found = Vec::new();
    add_odd_tags(parts, source, &mut found);
    found
}

fn add_odd_tags(parts: &[Part], source: Option<&Signature>, found: &mut Vec<(Oddity, String)>) {
    let text = Placeholders::default().hide(parts.to_vec());
    let paired: HashSet<_> = tags::balanced(&text).into_iter().map(|(at, _)| at).collect();
    let has_quoted_end = |name: &str| {
        parts.iter().any(|part| matches!(part, Part::Literal(text) if text.contains(&format!("</{name}>"))))
    };
    let is_meant = |tag: &scan::HtmlTag<'_>| {
        tag.is_end
            || is_safe_element(tag.name)
            || has_quoted_end(tag.name)
            || source.is_some_and(|it| it.tag(tag.name).is_some())
    };
    for (at, _) in text.match_indices('<') {
        let Some(tag) = scan::tag(&text[at..text.floor_char_boundary(at + tags::LONGEST)]) else { continue };
        let oddity = match (paired.contains(&at), tag.attributes.is_empty()) {
            (true, true) if tag.self_closing => Oddity::SelfClosing,
            (true, true) if !tags::is_empty(&tag) => continue,
            (true, _) => Oddity::Extended,
            (false, true) if is_meant(&tag) => Oddity::Half,
            (false, _) if tag.is_end || tag.name.starts_with(char::is_alphabetic) => Oddity::Word,
            (false, _) => continue,
        };
        if found.iter().all(|(known, _)| *known != oddity) {
            found.push((oddity, tag.text.split(START).next().unwrap_or_default().to_owned()));
        }
    }
    parts.iter().flat_map(Part::bodies).for_each(|body| add_odd_tags(body, source, found));
}

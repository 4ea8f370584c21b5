//! Halves of tags, which show as text.

use std::collections::HashSet;

use dictum_runtime::__private::is_safe_element;

use super::placeholders::Placeholders;
use super::{scan, tags};
use crate::message::{Part, Signature};

/// A tag without its other half that was surely meant as a tag: any end tag, and a start tag that formats text,
/// that the source has, or whose end a quote has swallowed. `Usage: cp <file>` has none. Tags must not have been read yet.
pub fn stray_tag(parts: &[Part], source: Option<&Signature>) -> Option<String> {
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
    let lone = text.match_indices('<').filter(|(at, _)| !paired.contains(at));
    let window = |at: usize| &text[at..text.floor_char_boundary(at + tags::LONGEST)];
    match lone.filter_map(|(at, _)| scan::tag(window(at))).find(|tag| tag.attributes.is_empty() && is_meant(tag)) {
        Some(tag) => Some(tag.text.to_owned()),
        None => parts.iter().flat_map(Part::bodies).find_map(|body| stray_tag(body, source)),
    }
}

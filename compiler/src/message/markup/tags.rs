//! Tags in messages. A `<` that opens no balanced, self-closing or void tag is text.

use dictum_runtime::__private::is_safe_element;

use super::placeholders::{Placeholders, START};
use super::{Tree, safety, scan};
use crate::base::{Problem, limits};
use crate::message::{self, Element, Part, Parts, WrittenTags};

/// A tag is standard only if it merely formats. Others, and an `<a>` with nowhere to go, are for the application.
pub fn message_element(name: &str, attributes: Vec<(String, Parts)>) -> Result<Element, Problem> {
    let lower = name.to_ascii_lowercase();
    let is_uniform = name == lower || name == name.to_ascii_uppercase();
    let lacks = |tag: &str, attribute: &str| {
        lower == tag && !attributes.iter().any(|(name, _)| name.eq_ignore_ascii_case(attribute))
    };
    let custom = !(is_uniform && is_safe_element(&lower)) || lacks("a", "href") || lacks("img", "src");
    safety::element(name, custom, attributes)
}

pub fn read_tags(parts: Parts) -> Result<Parts, Problem> {
    read(parts, None)
}

/// Keeps each tag as it was written too. One that would be unsafe stays text, and `refused` is told why.
pub fn read_shown_tags(parts: Parts, refused: &mut Vec<Problem>) -> Result<Parts, Problem> {
    read(parts, Some(refused))
}

#[derive(PartialEq)]
enum Opened {
    Element,
    /// It was refused, so its end tag stays text too.
    Text,
}

fn read(mut parts: Parts, mut refused: Option<&mut Vec<Problem>>) -> Result<Parts, Problem> {
    for body in parts.iter_mut().filter(|part| matches!(part, Part::Select(_))).flat_map(Part::bodies_mut) {
        *body = read(std::mem::take(body), refused.as_deref_mut())?;
    }
    if !parts.iter().any(|part| matches!(part, Part::Text(text) if text.contains('<'))) {
        return Ok(parts);
    }
    let mut placeholders = Placeholders::default();
    let text = placeholders.hide(parts);
    // What became of each start tag that awaits its end.
    let (mut tree, mut done, mut open) = (Tree::default(), 0, Vec::new());
    for (at, tag) in balanced(&text) {
        placeholders.restore(&text[done..at], tree.current(), str::to_owned);
        done = at + tag.text.len();
        if tag.is_end {
            if open.pop() == Some(Opened::Text) {
                done = at;
            } else if tree.close(tag.name)
                && let Some(Part::Element(element)) = tree.current().last_mut()
                && let Some(written) = &mut element.written
            {
                // An argument in an end tag's attributes would be lost with them.
                (written.end, done) = match tag.text.split_once(START) {
                    Some((before, _)) => (before.to_owned(), at + before.len()),
                    None => (tag.text.to_owned(), done),
                };
            }
            continue;
        }
        let attributes =
            tag.attributes.iter().map(|(name, value)| ((*name).to_owned(), placeholders.restored(value, scan::decode)));
        let element = match (message_element(tag.name, attributes.collect()), &mut refused) {
            (element, None) => Some(element?),
            (Ok(element), Some(_)) => {
                let start = placeholders.restored(tag.text, str::to_owned);
                Some(Element { written: Some(WrittenTags { start, end: String::new() }), ..element })
            }
            (Err(problem), Some(refused)) => {
                refused.push(problem);
                None
            }
        };
        open.extend((!is_empty(&tag)).then_some(if element.is_some() { Opened::Element } else { Opened::Text }));
        match element {
            Some(element) => tree.open(element, is_empty(&tag))?,
            None => done = at,
        }
    }
    placeholders.restore(&text[done..], tree.current(), str::to_owned);
    let parts = tree.finish();
    // A select in an attribute is kept twice, and may hold such a tag itself.
    if refused.is_some() {
        let (_, bytes) = message::measure(&parts);
        if bytes > limits::MESSAGE_BYTES {
            return Err(Problem::too_large());
        }
    }
    Ok(parts)
}

/// HTML's other void elements, such as `<link>`, `<source>` and `<input>`, are more often a custom tag or plain text.
pub(super) fn is_empty(tag: &scan::HtmlTag<'_>) -> bool {
    let is = |name: &str| tag.name.eq_ignore_ascii_case(name);
    tag.self_closing || is("br") || is("hr") || is("wbr") || (is("img") && !tag.attributes.is_empty())
}

/// A longer tag is text, which keeps a string of `<` from being scanned again and again.
pub(super) const LONGEST: usize = 4096;

struct Scanned<'a> {
    at: usize,
    tag: scan::HtmlTag<'a>,
    /// Whether it needs no partner, or has found one.
    counts: bool,
}

/// The tags that count, with their positions.
pub(super) fn balanced(text: &str) -> Vec<(usize, scan::HtmlTag<'_>)> {
    let is_name = |name: &str| name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.:".contains(&byte));
    let (mut tags, mut open, mut from) = (Vec::<Scanned<'_>>::new(), Vec::<usize>::new(), 0);
    while let Some(at) = text[from..].find('<').map(|skipped| from + skipped) {
        from = at + 1;
        let window = &text[at..text.floor_char_boundary(at + LONGEST)];
        let Some(tag) =
            scan::tag(window).filter(|tag| is_name(tag.name) && tag.attributes.iter().all(|(name, _)| is_name(name)))
        else {
            continue;
        };
        from = at + tag.text.len();
        let mut counts = !tag.is_end && is_empty(&tag);
        if tag.is_end {
            if let Some(depth) = open
                .iter()
                .rev()
                .take(LONGEST)
                .position(|start| tags[*start].tag.name == tag.name)
                .map(|inner| open.len() - 1 - inner)
            {
                (tags[open[depth]].counts, counts) = (true, true);
                open.truncate(depth);
            }
        } else if !counts {
            open.push(tags.len());
        }
        tags.push(Scanned { at, tag, counts });
    }
    tags.into_iter().filter(|it| it.counts).map(|it| (it.at, it.tag)).collect()
}

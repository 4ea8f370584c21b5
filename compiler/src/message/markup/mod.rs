//! Tags in messages, HTML and Markdown, all read into [`Element`](message::Element)s.
//!
//! The parsers here read text in which every argument has become an opaque placeholder. That is why a value is never
//! read as markup: it does not exist yet, and its place is fixed before it does.

mod html;
mod markdown;
mod placeholders;
mod safety;
pub mod scan;
mod strays;
mod tags;
mod tree;
mod written;

pub use html::{comment, escape};
pub use markdown::{OPTIONS as MARKDOWN_OPTIONS, front_matter, looks_like_markdown, sections};
pub use placeholders::{END, START};
pub use safety::{element, hazards};
pub use scan::has_tag;
pub use strays::{Oddity, odd_tags};
pub use tags::{message_element, read_shown_tags, read_tags};
pub use tree::Tree;
pub use written::confine_tags;

use super::{Document, Markup, Part, Parts};
use crate::base::{Problem, limits};
use crate::message;
use placeholders::Placeholders;

/// Parses parts as a document. A branch of a select may hold half of a list or a tag, so selects move outwards first,
/// and each way through them is parsed as a whole.
pub fn document(markup: Markup, mut parts: Parts) -> Result<Parts, Problem> {
    if markup == Markup::Html {
        written::hide_tags(&mut parts);
    }
    let mut room = limits::MESSAGE_BYTES;
    hoist(markup, parts, 0, &mut room)
}

/// The attribute that a prop of React stands for. `key` is only for React itself.
pub fn react_attribute(prop: &str) -> Option<&str> {
    match prop {
        "key" => None,
        "className" => Some("class"),
        "htmlFor" => Some("for"),
        name => Some(name),
    }
}

fn hoist(markup: Markup, parts: Parts, depth: usize, room: &mut usize) -> Result<Parts, Problem> {
    let mut flat = Vec::new();
    for part in parts {
        match part {
            Part::Document(inner) if inner.markup == Markup::Markdown => flat.extend(inner.source),
            part => flat.push(part),
        }
    }
    let Some(index) = flat.iter().position(|part| matches!(part, Part::Select(_))) else {
        *room = room.checked_sub(message::measure(&flat).1 + 64).ok_or_else(Problem::too_large)?;
        let mut placeholders = Placeholders::default();
        let text = placeholders.hide(flat.clone());
        let (source, tree) = match markup {
            Markup::Html => html::parse(&text, &placeholders)?,
            Markup::Markdown => (flat, markdown::parse(&text, &placeholders)?),
        };
        return Ok(vec![Part::Document(Box::new(Document { markup, source, tree }))]);
    };
    if depth >= limits::DEPTH {
        return Err(Problem::too_deep());
    }
    let after = flat.split_off(index + 1);
    let mut select = flat.split_off(index);
    for body in select.iter_mut().flat_map(Part::bodies_mut) {
        let whole = flat.iter().cloned().chain(std::mem::take(body)).chain(after.iter().cloned()).collect();
        *body = hoist(markup, whole, depth + 1, room)?;
    }
    Ok(select)
}

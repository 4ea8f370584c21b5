//! The tree that hooks transform, and its way from and back to the compiler's parts.
//!
//! A document is shown in two ways, as its source and as HTML. So its tree keeps all of the source, and is written back
//! to source, which the compiler then parses and checks as it does any.

mod document;
mod markdown;
mod message;
mod node;
mod source;

pub use node::{Attribute, Branch, Element, Node, Select, Syntax, Value, walk};

use dictum_compiler::base::{Code, Problem};
use dictum_compiler::message::{Markup, Part, Parts, markup};
use dictum_runtime::__private::is_void;

/// What a string is, or is a part of.
#[derive(Clone, Copy, PartialEq)]
pub enum Surrounding {
    Message,
    /// In a format whose `Display` gives tags as they were written.
    MessageThatShowsTags,
    Document(Markup),
    /// A branch or an item, which may start and end in the middle of a paragraph.
    Fragment(Markup),
}

/// What a string has that shows nothing, and that no hook may lose: front matter, and declarations of arguments.
pub struct Kept(Parts);

pub fn read(mut parts: Parts, surrounding: Surrounding) -> (Vec<Node>, Kept) {
    let mut kept: Parts = parts.extract_if(.., |part| matches!(part, Part::Declare(..))).collect();
    let nodes = match surrounding {
        Surrounding::Message | Surrounding::MessageThatShowsTags => message::read(parts),
        Surrounding::Fragment(markup) => document::read_fragment(parts, markup),
        Surrounding::Document(markup) => {
            let (front_matter, nodes) = document::read(parts, markup);
            kept.extend(front_matter);
            nodes
        }
    };
    (nodes, Kept(kept))
}

pub fn write(nodes: &[Node], Kept(mut parts): Kept, surrounding: Surrounding) -> Result<Parts, Problem> {
    let written = match surrounding {
        Surrounding::Message => message::write(nodes, message::Tags::Hidden),
        Surrounding::MessageThatShowsTags => message::write(nodes, message::Tags::Shown),
        Surrounding::Document(markup) | Surrounding::Fragment(markup) => source::write(nodes, markup),
    };
    extend(&mut parts, &written?);
    Ok(parts)
}

fn extend(parts: &mut Parts, more: &[Part]) {
    more.iter().for_each(|part| dictum_compiler::message::push(parts, part.clone()));
}

fn refuse<T>(problem: String, fix: &str) -> Result<T, Problem> {
    Problem::new(Code::InvalidHook, format!("a `tree` hook {problem}"), fix).into()
}

/// Checks of an element that a hook has made or changed what a parser would have made sure of.
fn check_element(element: &Element) -> Result<(), Problem> {
    let is_name = |name: &str| {
        name.starts_with(|first: char| first.is_ascii_alphanumeric())
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.:".contains(&byte))
    };
    let mut names = [&element.name].into_iter().chain(element.attributes.iter().map(|attribute| &attribute.name));
    if let Some(name) = names.find(|name| !is_name(name)) {
        return refuse(format!("names a tag or an attribute `{name}`"), "use ASCII letters, digits and `-`");
    }
    for Attribute { name, value } in &element.attributes {
        let mut has_element = false;
        walk(&mut value.clone(), |node| has_element |= matches!(node, Node::Element(_)));
        if has_element {
            return refuse(format!("puts an element in the attribute `{name}`"), "put only text and values there");
        }
    }
    Ok(())
}

/// Whether an element takes no end tag. `is_custom` is false for one of HTML's own.
fn check_void(element: &Element, is_custom: bool) -> Result<bool, Problem> {
    match !is_custom && is_void(&element.name.to_ascii_lowercase()) {
        true if !element.children.is_empty() => {
            refuse(format!("gives children to `<{}>`, which takes none", element.name), "put them beside it")
        }
        is_void => Ok(is_void),
    }
}

/// Appends a start tag. `value` gives the parts of an attribute's value, with its text escaped.
fn start_tag(
    out: &mut Parts,
    element: &Element,
    mut value: impl FnMut(&[Node]) -> Result<Parts, Problem>,
) -> Result<(), Problem> {
    use dictum_compiler::message::push_text;
    push_text(out, &format!("<{}", element.name));
    for attribute in &element.attributes {
        push_text(out, &format!(" {}=\"", markup::escape(&attribute.name)));
        extend(out, &value(&attribute.value)?);
        push_text(out, "\"");
    }
    push_text(out, ">");
    Ok(())
}

/// For a value between double quotes.
fn escape_attribute(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('"', "&quot;")
}

#[cfg(test)]
mod tests;

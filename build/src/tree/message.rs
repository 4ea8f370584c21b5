//! The tree of a string that is no document.

use dictum_compiler::base::Problem;
use dictum_compiler::message::{self, Part, Parts, WrittenTags, markup};

use super::node::Form;
use super::{
    Attribute, Element, Node, Select, Syntax, Value, check_element, check_void, escape_attribute, extend, start_tag,
};

/// Whether `Display` gives tags as they were written.
#[derive(Clone, Copy, PartialEq)]
pub enum Tags {
    Hidden,
    Shown,
}

pub fn read(parts: Parts) -> Vec<Node> {
    parts.into_iter().map(|part| read_part(part, read)).collect()
}

/// `read_branch` reads the branches of a select.
pub fn read_part(part: Part, read_branch: impl Fn(Parts) -> Vec<Node>) -> Node {
    match part {
        Part::Text(text) => Node::Text(text),
        Part::Literal(text) => Node::Literal(text),
        Part::Select(select) => Node::Select(Select::read(select, read_branch)),
        Part::Element(element) => {
            let message::Element { name, custom, attributes, children, written } = *element;
            let attributes = attributes.into_iter().map(|(name, value)| Attribute { name, value: read(value) });
            let element =
                Element::read(&name, attributes.collect(), Form::Message { is_custom: custom, shown: written });
            Node::Element(Element { children: read(children), ..element })
        }
        Part::Declare(..) => Node::Syntax(Syntax(vec![part])),
        other => Node::Value(Value(vec![other])),
    }
}

pub fn write(nodes: &[Node], tags: Tags) -> Result<Parts, Problem> {
    let mut parts = Vec::new();
    for node in nodes {
        match node {
            Node::Text(text) => message::push_text(&mut parts, text),
            Node::Literal(text) => parts.push(Part::Literal(text.clone())),
            Node::Value(Value(own)) | Node::Syntax(Syntax(own)) => extend(&mut parts, own),
            Node::Select(select) => parts.push(select.write(|branch| write(branch, tags))?),
            Node::Element(element) => parts.push(write_element(element, tags)?.into()),
        }
    }
    Ok(parts)
}

fn write_element(element: &Element, tags: Tags) -> Result<message::Element, Problem> {
    let attribute = |it: &Attribute| Ok((it.name.clone(), write(&it.value, tags)?));
    let attributes = element.attributes.iter().map(attribute).collect::<Result<_, Problem>>()?;
    let children = write(&element.children, tags)?;
    if let Some(Form::Message { is_custom, shown }) = element.unchanged() {
        let mut written = shown.clone();
        // A tag that closed itself cannot once it has children.
        if written.as_ref().is_some_and(|written| written.end.is_empty()) && !children.is_empty() {
            written = Some(spell(element, format!("</{}>", element.name))?);
        }
        return Ok(message::Element { name: element.name.clone(), custom: *is_custom, attributes, children, written });
    }
    check_element(element)?;
    // A format may have made a tag custom whose name is a standard one.
    let was_custom = element.original.as_ref().is_some_and(|original| {
        original.name == element.name && matches!(original.form, Form::Message { is_custom: true, .. })
    });
    let checked = match was_custom && !matches!(element.name.as_str(), "a" | "img") {
        true => markup::element(&element.name, true, attributes)?,
        false => markup::message_element(&element.name, attributes)?,
    };
    let end = if check_void(element, checked.custom)? { String::new() } else { format!("</{}>", element.name) };
    let written = (tags == Tags::Shown).then(|| spell(element, end)).transpose()?;
    Ok(message::Element { children, written, ..checked })
}

fn spell(element: &Element, end: String) -> Result<WrittenTags, Problem> {
    let mut start = Vec::new();
    start_tag(&mut start, element, |value| {
        let mut parts = write(value, Tags::Shown)?;
        message::rewrite(&mut parts, &mut |part| {
            if let Part::Text(text) | Part::Literal(text) = part {
                *text = escape_attribute(text);
            }
        });
        Ok(parts)
    })?;
    Ok(WrittenTags { start, end })
}

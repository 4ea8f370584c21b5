//! Walks the tree of a message, and tells a visitor of each element and each run of text.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Write};

use super::theme::Mapping;
use super::{Attributes, CustomTag, Element, Tag, Theme, html};
use crate::render::safety::is_url_attribute;
use crate::render::{Rendering, TextState};
use crate::wire::Decoder;
use crate::wire::op::Op;

/// The start of an element.
pub struct Start<'a> {
    /// For a custom tag, its index among those of the message.
    pub(super) custom: Option<usize>,
    pub(super) name: &'a str,
    attributes: Attributes<'a>,
}

impl<'a> Start<'a> {
    /// A standard element, which the caller has found to be safe with these attributes.
    pub fn standard(name: &'a str, attributes: Vec<(&'a str, String)>) -> Self {
        Self { custom: None, name, attributes: Attributes(attributes) }
    }

    /// A custom tag of a message that has no enum of them, and so no use for an index.
    pub fn custom(name: &'a str, attributes: Vec<(&'a str, String)>) -> Self {
        Self { custom: Some(0), ..Self::standard(name, attributes) }
    }

    /// A theme's mapping of this custom tag, and what to call it with. Making the tag's variant uses up its attributes,
    /// so this comes first.
    pub(super) fn mapped_by<'t>(&self, theme: &'t Theme) -> Option<(&'t Mapping, CustomTag)> {
        let mapping = self.custom.and_then(|_| theme.mapping(self.name))?;
        Some((mapping, CustomTag::new(self.name, self.attributes.0.clone())))
    }

    pub(super) fn into_element(self) -> Element {
        Element::trusted(self.name, self.attributes.0)
    }

    pub(super) fn into_tag<T: Tag>(mut self) -> Option<T> {
        T::build(self.custom?, self.name, &mut self.attributes)
    }
}

/// Receives a message's tree. Text arrives through `Write`, unescaped.
pub trait Visitor: Write {
    /// Starts an element.
    fn open(&mut self, start: Start<'_>) -> fmt::Result;
    /// Ends the innermost element.
    fn close(&mut self) -> fmt::Result;
}

impl<'a> Rendering<'a> {
    pub(crate) fn visit(&self, visitor: &mut dyn Visitor) -> fmt::Result {
        self.walk(self.body(), self.outermost(), visitor)
    }

    fn walk(&self, body: &'a str, mut state: TextState<'a>, visitor: &mut dyn Visitor) -> fmt::Result {
        let mut decoder = Decoder::new(body);
        while let Some(op) = decoder.op() {
            match op {
                Op::Select(select) => self.walk(self.branch(select, state), state, visitor)?,
                Op::Document { tree, .. } | Op::Markup(tree) => self.walk(tree, state, visitor)?,
                Op::Element(element) => {
                    let attributes = self.attributes(element.attributes, state)?;
                    visitor.open(Start { custom: element.custom, name: element.name, attributes })?;
                    self.walk(element.children, state, visitor)?;
                    visitor.close()?;
                }
                leaf => self.step(leaf, &mut state, visitor)?,
            }
        }
        Ok(())
    }

    fn attributes(&self, encoded: &'a str, state: TextState<'a>) -> Result<Attributes<'a>, fmt::Error> {
        let (mut decoder, mut attributes) = (Decoder::new(encoded), Attributes::default());
        while let (Some(name), Some(body)) = (decoder.string(), decoder.string()) {
            let mut value = String::new();
            // A fixed URL has been checked by the compiler or the pack loader, and may be the author's own `data:`.
            if is_url_attribute(&name.to_ascii_lowercase()) && fixed_text(body).is_none() {
                self.write_url(body, state, &mut value)?;
            } else {
                self.run(body, state, &mut value)?;
            }
            attributes.0.push((name, value));
        }
        Ok(attributes)
    }

    /// Shows an HTML node from its tree, with custom tags as they were written.
    pub fn write_markup(&self, tree: &'a str, state: TextState<'a>, out: &mut dyn Write) -> fmt::Result {
        self.walk(tree, state, &mut html::Writer::new(out, None, &|start| Some(start.into_element())))
    }
}

/// The text of `body`, if it holds no other instruction.
pub(crate) fn fixed_text(body: &str) -> Option<&str> {
    let mut decoder = Decoder::new(body);
    match decoder.op() {
        Some(Op::Text(text)) if decoder.is_empty() => Some(text),
        _ => body.is_empty().then_some(""),
    }
}

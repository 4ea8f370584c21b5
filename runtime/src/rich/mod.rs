//! Rich text: the tree of a message, walked for HTML or for the application's own type.

mod element;
mod fold;
mod html;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Write};

pub use element::{Element, Theme};
pub use fold::Piece;
pub use html::{Html, HtmlWith};

use crate::NoTags;
use crate::escape::is_url_attribute;
use crate::machine::{Call, Scope};
use crate::ops::{Op, Reader};

/// The attributes of a tag, with arguments filled in. Names borrow from the message.
#[derive(Default)]
pub struct Attributes<'a>(Vec<(&'a str, String)>);

impl Attributes<'_> {
    /// Takes an attribute as the type of its field.
    pub fn take<P: Prop>(&mut self, name: &str) -> P {
        let found = self.0.iter_mut().find(|(known, _)| *known == name);
        P::read(found.map(|(_, value)| core::mem::take(value)))
    }
}

/// The type of a field in a tag enum.
pub trait Prop {
    /// Reads the attribute's text.
    fn read(text: Option<String>) -> Self;
}

impl Prop for String {
    fn read(text: Option<String>) -> Self {
        text.unwrap_or_default()
    }
}

impl Prop for f64 {
    fn read(text: Option<String>) -> Self {
        text.and_then(|text| text.trim().parse().ok()).unwrap_or(f64::NAN)
    }
}

impl Prop for bool {
    fn read(text: Option<String>) -> Self {
        text.is_some_and(|text| text != "false")
    }
}

impl<P: Prop> Prop for Option<P> {
    fn read(text: Option<String>) -> Self {
        text.map(|text| P::read(Some(text)))
    }
}

/// A generated enum of custom tags.
pub trait Tag: Sized {
    /// The variant at `index`, whose tag is called `name`.
    fn build(index: usize, name: &str, attributes: &mut Attributes<'_>) -> Option<Self>;
}

impl Tag for NoTags {
    fn build(_: usize, _: &str, _: &mut Attributes<'_>) -> Option<Self> {
        None
    }
}

impl Tag for String {
    fn build(_: usize, name: &str, _: &mut Attributes<'_>) -> Option<Self> {
        Some(name.into())
    }
}

/// The start of an element.
struct Start<'a> {
    custom: Option<usize>,
    name: &'a str,
    attributes: Attributes<'a>,
}

impl Start<'_> {
    fn into_element(self) -> Element {
        Element::trusted(self.name, self.attributes.0)
    }

    fn into_tag<T: Tag>(mut self) -> Option<T> {
        T::build(self.custom?, self.name, &mut self.attributes)
    }
}

/// Receives a message's tree. Text arrives through `Write`, unescaped.
trait Visitor: Write {
    fn open(&mut self, start: Start<'_>) -> fmt::Result;
    fn close(&mut self) -> fmt::Result;
}

impl<'a> Call<'a> {
    fn visit(&self, visitor: &mut dyn Visitor) -> fmt::Result {
        self.walk(self.body(), self.outermost(), visitor)
    }

    fn walk(&self, body: &'a str, mut scope: Scope<'a>, visitor: &mut dyn Visitor) -> fmt::Result {
        let mut reader = Reader::new(body);
        while let Some(op) = reader.op() {
            match op {
                Op::Select(select) => self.walk(self.branch(select, scope), scope, visitor)?,
                Op::Document { tree, .. } | Op::Markup(tree) => self.walk(tree, scope, visitor)?,
                Op::Element(element) => {
                    let attributes = self.attributes(element.attributes, scope)?;
                    visitor.open(Start { custom: element.custom, name: element.name, attributes })?;
                    self.walk(element.children, scope, visitor)?;
                    visitor.close()?;
                }
                leaf => self.step(leaf, &mut scope, visitor)?,
            }
        }
        Ok(())
    }

    fn attributes(&self, encoded: &'a str, scope: Scope<'a>) -> Result<Attributes<'a>, fmt::Error> {
        let (mut reader, mut attributes) = (Reader::new(encoded), Attributes::default());
        while let (Some(name), Some(body)) = (reader.string(), reader.string()) {
            let mut value = String::new();
            // A fixed URL has been checked by the compiler or the pack loader, and may be the author's own `data:`.
            if is_url_attribute(&name.to_ascii_lowercase()) && fixed_text(body).is_none() {
                self.write_url(body, scope, &mut value)?;
            } else {
                self.run(body, scope, &mut value)?;
            }
            attributes.0.push((name, value));
        }
        Ok(attributes)
    }

    /// Shows an HTML node from its tree, with custom tags as they were written.
    pub fn write_markup(&self, tree: &'a str, scope: Scope<'a>, out: &mut dyn Write) -> fmt::Result {
        self.walk(tree, scope, &mut html::Writer::new(out, None, &|start| Some(start.into_element())))
    }
}

/// The text of a body that is nothing else.
pub(crate) fn fixed_text(body: &str) -> Option<&str> {
    let mut reader = Reader::new(body);
    match reader.op() {
        Some(Op::Text(text)) if reader.is_empty() => Some(text),
        _ => body.is_empty().then_some(""),
    }
}

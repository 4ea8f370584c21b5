//! How a custom tag and its attributes become a variant of a generated enum.

use alloc::string::String;
use alloc::vec::Vec;

use super::Element;
use crate::render::NoTags;

/// A custom tag by its name and attributes, where no enum gives it a type: in [`Theme::custom`](crate::Theme::custom),
/// and in rich text that arrives at run time.
///
/// It is not an [`Element`], as content chooses its name: choose an element by the name, and never write it as one.
///
/// ```
/// use dictum::{CustomTag, Element, Theme};
///
/// fn badge(tag: &CustomTag) -> Element {
///     Element::new("span").attr("data-count", tag.attribute("count").unwrap_or("0"))
/// }
///
/// assert!(Theme::new().custom("Badge", badge).has_custom("Badge"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CustomTag(Element);

impl CustomTag {
    pub(super) fn new(name: &str, attributes: Vec<(&str, String)>) -> Self {
        Self(Element::trusted(name, attributes))
    }

    /// The name, as the content spells it.
    pub fn name(&self) -> &str {
        self.0.name()
    }

    /// The value of an attribute, with arguments filled in and not escaped.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.0.attribute(name)
    }

    /// The names and values of the attributes, in order.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.attributes()
    }
}

/// The attributes of a tag, with arguments filled in. Names borrow from the message.
#[derive(Default)]
pub struct Attributes<'a>(pub(super) Vec<(&'a str, String)>);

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

impl Tag for CustomTag {
    fn build(_: usize, name: &str, attributes: &mut Attributes<'_>) -> Option<Self> {
        Some(Self::new(name, core::mem::take(&mut attributes.0)))
    }
}

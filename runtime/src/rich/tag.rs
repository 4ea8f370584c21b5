//! How a custom tag and its attributes become a variant of a generated enum.

use alloc::string::String;
use alloc::vec::Vec;

use crate::render::NoTags;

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

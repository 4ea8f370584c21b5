//! HTML elements as an application makes them.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Display, Write};

use crate::render::safety::{is_url_attribute, is_void};
use crate::render::{BLOCKED_URL, Escape, is_unsafe_url};

/// An HTML element without its children: what a custom tag becomes, or what a fold is given.
///
/// ```
/// use dictum::Element;
///
/// let link = Element::new("a").attr("href", "/me").attr("class", "quiet");
/// assert_eq!((link.name(), link.attribute("href")), ("a", Some("/me")));
/// assert_eq!(Element::new("a").attr("href", "javascript:go()").attribute("href"), Some("about:invalid"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Element {
    pub(super) name: Cow<'static, str>,
    pub(super) attributes: Vec<(Cow<'static, str>, String)>,
}

/// Whether a name cannot break out of its tag.
fn is_name(name: &str) -> bool {
    !name.is_empty() && !name.contains(|c: char| c.is_whitespace() || c.is_control() || "\"'<>/=&".contains(c))
}

impl Element {
    /// An element with no attributes. If `name` is not a tag name, only the children are written.
    pub fn new(name: impl Into<Cow<'static, str>>) -> Self {
        Self { name: name.into(), attributes: Vec::new() }
    }

    /// No element: only the children are written.
    pub fn fragment() -> Self {
        Self::new("")
    }

    /// An element of the content, whose URLs have been checked already.
    pub(super) fn trusted(name: &str, attributes: Vec<(&str, String)>) -> Self {
        let attributes = attributes.into_iter().map(|(name, value)| (name.to_string().into(), value)).collect();
        Self { name: name.to_string().into(), attributes }
    }

    /// Sets an attribute. The value is escaped when written, and a `javascript:`, `vbscript:` or `data:` URL becomes
    /// `about:invalid`. An attribute whose name is not a name is not written.
    pub fn attr(mut self, name: impl Into<Cow<'static, str>>, value: impl Display) -> Self {
        let (name, mut value) = (name.into(), value.to_string());
        if is_url_attribute(&name.to_ascii_lowercase()) && is_unsafe_url(&value) {
            value = BLOCKED_URL.into();
        }
        match self.attributes.iter_mut().find(|(known, _)| *known == name) {
            Some(attribute) => attribute.1 = value,
            None => self.attributes.push((name, value)),
        }
        self
    }

    /// The tag name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The value of an attribute, not escaped.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// The names and values of the attributes, in order.
    pub fn attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.attributes.iter().map(|(name, value)| (&**name, &**value))
    }

    pub(super) fn is_written(&self) -> bool {
        self.name.starts_with(|c: char| c.is_ascii_alphabetic()) && is_name(&self.name)
    }

    pub(super) fn write_start(&self, out: &mut dyn Write) -> fmt::Result {
        if !self.is_written() {
            return Ok(());
        }
        write!(out, "<{}", self.name)?;
        for (name, value) in self.attributes().filter(|(name, _)| is_name(name)) {
            write!(out, " {name}=\"")?;
            Escape(out).write_str(value)?;
            out.write_char('"')?;
        }
        out.write_char('>')
    }

    pub(super) fn write_end(&self, out: &mut dyn Write) -> fmt::Result {
        if self.is_written() && !is_void(&self.name) { write!(out, "</{}>", self.name) } else { Ok(()) }
    }
}

//! HTML elements as an application makes and restyles them.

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
    name: Cow<'static, str>,
    attributes: Vec<(Cow<'static, str>, String)>,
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

    fn is_written(&self) -> bool {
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

/// How an application styles standard tags. Build it once, and pass it to [`Html::theme`](crate::Html::theme).
///
/// ```
/// use dictum::{Element, Theme};
///
/// dictum::locales!("en");
///
/// #[derive(dictum::Dictionary)]
/// struct Text {
///     #[t(en = "Hello, <b>{name}</b>!")]
///     hello: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// let theme = Theme::new().tag("b", Element::new("strong")).class("b", "loud");
/// assert_eq!(t.hello("Ada").html().theme(&theme).to_string(), r#"Hello, <strong class="loud">Ada</strong>!"#);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Theme {
    rules: Vec<(Cow<'static, str>, Element)>,
}

impl Theme {
    /// A theme that changes nothing.
    pub const fn new() -> Self {
        Self { rules: Vec::new() }
    }

    /// Writes every `tag` as `element`. The content's own attributes are kept unless `element` sets them, and the
    /// classes of both are joined.
    pub fn tag(mut self, tag: impl Into<Cow<'static, str>>, element: Element) -> Self {
        self.rules.push((tag.into(), element));
        self
    }

    /// Adds a class to every `tag`.
    pub fn class(self, tag: &'static str, class: impl Display) -> Self {
        self.tag(tag, Element::new(tag).attr("class", class))
    }

    pub(super) fn apply(&self, original: Element) -> Element {
        let mut styled = original;
        let tag = styled.name.clone();
        for (_, rule) in self.rules.iter().filter(|(styles, _)| *styles == tag) {
            if rule.name != tag {
                styled.name.clone_from(&rule.name);
            }
            for (name, value) in &rule.attributes {
                styled = match styled.attribute(name).filter(|_| name == "class") {
                    Some(classes) => {
                        let joined = alloc::format!("{classes} {value}");
                        styled.attr("class", joined)
                    }
                    None => styled.attr(name.clone(), value),
                };
            }
        }
        styled
    }
}

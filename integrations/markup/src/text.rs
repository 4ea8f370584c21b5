//! Sanitised text, as a message.

use std::collections::HashSet;
use std::fmt;

use dictum_runtime::__private::{Rendering, RichVisitor, Start, pad, verbatim};
use dictum_runtime::{CustomTag, Element, Html, HtmlWith, Message, Piece, Theme};

use crate::error::{Error, MOST_BYTES};
use crate::sanitise::{Event, sanitise};
use crate::tokens::Tag;
use crate::{Removed, markdown, plain};

/// HTML or Markdown that was read at run time, with only what a translation may have.
///
/// It is a [`Message`] with no arguments, so braces in it are text. `Display` gives its text without tags, which is not
/// HTML. Read it once, and render it as often as needed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RichText {
    events: Vec<Event>,
}

impl RichText {
    /// Reads a fragment of HTML.
    ///
    /// # Errors
    ///
    /// When the text is out of the bounds that [`Error`] lists.
    pub fn from_html(html: &str) -> Result<Self, Error> {
        Ok(Self { events: sanitise(within_bounds(html)?)? })
    }

    /// Reads CommonMark with tables and strikethrough, and any HTML in it.
    ///
    /// # Errors
    ///
    /// When the text is out of the bounds that [`Error`] lists.
    pub fn from_markdown(markdown: &str) -> Result<Self, Error> {
        Ok(Self { events: sanitise(&markdown::to_html(within_bounds(markdown)?)?)? })
    }

    /// The text as safe HTML, with custom tags reduced to their children unless a theme maps them.
    pub fn html(&self) -> Html<'static, &Self> {
        Html::new(self)
    }

    /// The text as safe HTML, with each custom tag replaced by the element that `handler` gives.
    pub fn html_with<F: Fn(CustomTag) -> Element>(&self, handler: F) -> HtmlWith<'static, &Self, F> {
        HtmlWith::new(self, handler)
    }

    /// Builds a value from each piece of the text, children first, and returns those at the top.
    pub fn fold<R>(&self, build: impl FnMut(Piece<CustomTag, R>) -> R) -> Vec<R> {
        Piece::fold(self, build)
    }

    /// What the text had that its HTML under `theme` does not. Each is listed once, in the order it first occurs.
    pub fn removed(&self, theme: &Theme) -> Vec<Removed> {
        let removed = self.events.iter().filter_map(|event| match event {
            Event::Removed(removed) => Some(removed.clone()),
            Event::Custom(tag) if !theme.has_custom(&tag.name) => Some(Removed::Tag(tag.name.clone())),
            _ => None,
        });
        let mut seen = HashSet::new();
        removed.filter(|removed| seen.insert(removed.clone())).collect()
    }
}

fn within_bounds(text: &str) -> Result<&str, Error> {
    if text.len() > MOST_BYTES { Err(Error::TooLarge) } else { Ok(text) }
}

fn attributes(tag: &Tag) -> Vec<(&str, String)> {
    tag.attributes.iter().map(|(name, value)| (name.as_str(), value.clone())).collect()
}

impl fmt::Display for RichText {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, &|out| plain::write(&self.events, out))
    }
}

impl Message for RichText {
    type Tag = CustomTag;

    fn __render<R>(&self, render: impl FnOnce(&Rendering<'_>) -> R) -> R {
        verbatim(&self.to_string()).__render(render)
    }

    fn __visit(&self, visitor: &mut dyn RichVisitor) -> fmt::Result {
        self.events.iter().try_for_each(|event| match event {
            Event::Text(text) => visitor.write_str(text),
            Event::Standard(tag) => visitor.open(Start::standard(&tag.name, attributes(tag))),
            Event::Custom(tag) => visitor.open(Start::custom(&tag.name, attributes(tag))),
            Event::End => visitor.close(),
            Event::Removed(_) => Ok(()),
        })
    }
}

/// [`Html`] holds its message by value, and this text is too large to copy for that.
impl Message for &RichText {
    type Tag = CustomTag;

    fn __render<R>(&self, render: impl FnOnce(&Rendering<'_>) -> R) -> R {
        (**self).__render(render)
    }

    fn __visit(&self, visitor: &mut dyn RichVisitor) -> fmt::Result {
        (**self).__visit(visitor)
    }
}

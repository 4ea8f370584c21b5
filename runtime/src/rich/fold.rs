//! Builds the application's own type from a message, from the leaves up.

use alloc::string::String;
use alloc::vec::Vec;
use core::{fmt, mem};

use super::walk::{Start, Visitor};
use super::{Element, Tag, Theme};
use crate::render::Message;

/// A piece of a message, as a fold sees it. `T` is the message's tag enum, and `R` is what the fold builds.
///
/// ```
/// use dictum::Piece;
/// use text_dictionary::HelpTag;
///
/// dictum::locales!("en");
///
/// #[derive(dictum::Dictionary)]
/// struct Text {
///     #[t(en = "Read <link>the <b>guide</b></link>.")]
///     help: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// let markdown = t.help().fold(|piece: Piece<_, String>| match piece {
///     Piece::Text(text) => text,
///     Piece::Element(_, children) => format!("**{}**", children.concat()),
///     Piece::Tag(HelpTag::Link, children) => format!("[{}](/guide)", children.concat()),
/// });
/// assert_eq!(markdown.concat(), "Read [the **guide**](/guide).");
/// ```
#[derive(Clone, Debug, PartialEq)]
pub enum Piece<T, R> {
    /// A run of text with its arguments filled in, not escaped.
    Text(String),
    /// A standard HTML element or one that a [`Theme`] gave, and what its children became.
    Element(Element, Vec<R>),
    /// A custom tag, and what its children became.
    Tag(T, Vec<R>),
}

impl<T: Tag, R> Piece<T, R> {
    /// The same as `message.fold(build)`, for code that is generic over the message.
    pub fn fold(message: &impl Message<Tag = T>, mut build: impl FnMut(Self) -> R) -> Vec<R> {
        fold(message, &Parent::of, &mut build)
    }
}

/// What the children of one tag are folded into.
pub(super) enum Parent<T> {
    Element(Element),
    Tag(T),
    /// Nothing: they join the tag's siblings.
    Fragment,
}

impl<T: Tag> Parent<T> {
    fn of(start: Start<'_>) -> Self {
        match start.custom {
            Some(_) => start.into_tag().map_or(Self::Fragment, Self::Tag),
            None => Self::Element(start.into_element()),
        }
    }
}

/// What a theme makes of a tag. `is_own` picks the custom tags that the call keeps for itself.
pub(super) fn themed<T: Tag>(theme: &Theme, is_own: &dyn Fn(&T) -> bool, start: Start<'_>) -> Parent<T> {
    let mapped = start.mapped_by(theme);
    let element = match (Parent::of(start), mapped) {
        (Parent::Element(element), _) => theme.apply(element),
        (Parent::Tag(tag), Some((mapping, untyped))) if !is_own(&tag) => mapping.apply(&untyped),
        (parent, _) => return parent,
    };
    if element.is_written() { Parent::Element(element) } else { Parent::Fragment }
}

pub(super) fn fold<T, R>(
    message: &impl Message,
    parent: &dyn Fn(Start<'_>) -> Parent<T>,
    build: &mut dyn FnMut(Piece<T, R>) -> R,
) -> Vec<R> {
    let mut folder = Folder { parent, build, text: String::new(), siblings: Vec::new(), open: Vec::new() };
    if message.__visit(&mut folder).is_err() {
        // An argument's `Display` failed: keep what came before it.
        while !folder.open.is_empty() && folder.close().is_ok() {}
    }
    folder.end_text();
    folder.siblings
}

struct Folder<'a, T, R> {
    parent: &'a dyn Fn(Start<'_>) -> Parent<T>,
    build: &'a mut dyn FnMut(Piece<T, R>) -> R,
    text: String,
    siblings: Vec<R>,
    /// Each open element, with the siblings before it.
    open: Vec<(Parent<T>, Vec<R>)>,
}

impl<T, R> Folder<'_, T, R> {
    fn end_text(&mut self) {
        if !self.text.is_empty() {
            self.siblings.push((self.build)(Piece::Text(mem::take(&mut self.text))));
        }
    }
}

impl<T, R> fmt::Write for Folder<'_, T, R> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text.write_str(text)
    }
}

impl<T, R> Visitor for Folder<'_, T, R> {
    fn open(&mut self, start: Start<'_>) -> fmt::Result {
        self.end_text();
        self.open.push(((self.parent)(start), mem::take(&mut self.siblings)));
        Ok(())
    }

    fn close(&mut self) -> fmt::Result {
        self.end_text();
        let Some((parent, before)) = self.open.pop() else { return Ok(()) };
        let children = mem::replace(&mut self.siblings, before);
        match parent {
            Parent::Element(element) => self.siblings.push((self.build)(Piece::Element(element, children))),
            Parent::Tag(tag) => self.siblings.push((self.build)(Piece::Tag(tag, children))),
            Parent::Fragment => self.siblings.extend(children),
        }
        Ok(())
    }
}

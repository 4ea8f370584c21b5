//! Writes a message as safe HTML.

use alloc::vec::Vec;
use core::fmt::{self, Write};

use super::walk::{Start, Visitor};
use super::{Element, Tag, Theme};
use crate::render::{Escape, Message};

type Handler<'a> = &'a dyn Fn(Start<'_>) -> Option<Element>;

pub(super) struct Writer<'a> {
    out: &'a mut dyn Write,
    theme: Option<&'a Theme>,
    handler: Handler<'a>,
    open: Vec<OpenElement>,
}

struct OpenElement {
    element: Element,
    /// Whether it is a script or a style, whose text is not escaped.
    is_code: bool,
}

impl<'a> Writer<'a> {
    pub fn new(out: &'a mut dyn Write, theme: Option<&'a Theme>, handler: Handler<'a>) -> Self {
        Self { out, theme, handler, open: Vec::new() }
    }
}

impl Write for Writer<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match self.open.last() {
            // Only the default locale can bring a script or a style, and it cannot hold an argument.
            Some(OpenElement { is_code: true, .. }) => self.out.write_str(text),
            _ => Escape(self.out).write_str(text),
        }
    }
}

impl Visitor for Writer<'_> {
    fn open(&mut self, start: Start<'_>) -> fmt::Result {
        let is_code = start.custom.is_none() && matches!(start.name, "script" | "style");
        let element = match (start.custom, self.theme) {
            (Some(_), theme) => {
                let mapped = theme.and_then(|theme| start.mapped_by(theme));
                let themed = || mapped.map(|(mapping, tag)| mapping.apply(&tag));
                (self.handler)(start).or_else(themed).unwrap_or_else(Element::fragment)
            }
            (None, Some(theme)) => theme.apply(start.into_element()),
            (None, None) => start.into_element(),
        };
        element.write_start(self.out)?;
        let is_code = is_code && matches!(element.name(), "script" | "style");
        self.open.push(OpenElement { element, is_code });
        Ok(())
    }

    fn close(&mut self) -> fmt::Result {
        self.open.pop().map_or(Ok(()), |open| open.element.write_end(self.out))
    }
}

/// A message that displays as safe HTML, with custom tags reduced to their children unless a [`Theme`] maps them.
///
/// ```
/// dictum::locales!("en");
///
/// #[derive(dictum::Dictionary)]
/// struct Text {
///     #[t(en = "Hello, <b>{name}</b>!")]
///     hello: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// assert_eq!(t.hello("<Ada>").html().to_string(), "Hello, <b>&lt;Ada&gt;</b>!");
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a message does nothing until it is displayed"]
pub struct Html<'t, M> {
    message: M,
    theme: Option<&'t Theme>,
}

impl<'t, M: Message> Html<'t, M> {
    /// The same as `message.html()`, for code that is generic over the message.
    pub fn new(message: M) -> Self {
        Self { message, theme: None }
    }

    /// Restyles standard tags, and maps the custom tags that the theme has.
    pub fn theme(self, theme: &Theme) -> Html<'_, M> {
        Html { message: self.message, theme: Some(theme) }
    }

    /// Maps some custom tags for this call. One for which `handler` gives `None` is left to the theme.
    ///
    /// ```
    /// use dictum::{Element, Theme};
    /// use text_dictionary::HelpTag;
    ///
    /// dictum::locales!("en");
    ///
    /// #[derive(dictum::Dictionary)]
    /// struct Text {
    ///     #[t(en = "<link>Press</link> <key>Enter</key>")]
    ///     help: dictum::Template,
    /// }
    ///
    /// let theme = Theme::new().custom("key", |_| Element::new("kbd")).custom("link", |_| Element::new("a"));
    /// let html = Text::new(Locale::En).help().html().theme(&theme);
    /// let html = html.handle(|tag| (tag == HelpTag::Link).then(|| Element::new("button")));
    /// assert_eq!(html.to_string(), "<button>Press</button> <kbd>Enter</kbd>");
    /// ```
    pub fn handle<F: Fn(M::Tag) -> Option<Element>>(self, handler: F) -> HtmlWith<'t, M, F> {
        HtmlWith { html: self, handler }
    }

    fn write(&self, f: &mut fmt::Formatter<'_>, handler: Handler<'_>) -> fmt::Result {
        self.message.__visit(&mut Writer::new(f, self.theme, handler))
    }
}

impl<M: Message> fmt::Display for Html<'_, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(f, &|_| None)
    }
}

/// A message that displays as safe HTML, with each custom tag mapped to an [`Element`].
///
/// ```
/// use dictum::Element;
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
/// let html = t.help().html_with(|HelpTag::Link| Element::new("a").attr("href", "/guide"));
/// assert_eq!(html.to_string(), r#"Read <a href="/guide">the <b>guide</b></a>."#);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use = "a message does nothing until it is displayed"]
pub struct HtmlWith<'t, M, F> {
    html: Html<'t, M>,
    handler: F,
}

impl<M: Message, F: Fn(M::Tag) -> Element> HtmlWith<'_, M, F> {
    /// The same as `message.html_with(handler)`, for code that is generic over the message.
    pub fn new(message: M, handler: F) -> Self {
        Self { html: Html::new(message), handler }
    }
}

impl<M: Message, F> HtmlWith<'_, M, F> {
    /// Restyles standard tags, and maps the custom tags that the handler passes over. The elements that the handler
    /// gives are left as they are.
    pub fn theme(self, theme: &Theme) -> HtmlWith<'_, M, F> {
        HtmlWith { html: self.html.theme(theme), handler: self.handler }
    }
}

impl<M: Message<Tag: Tag>, F: Fn(M::Tag) -> E, E: Into<Option<Element>>> fmt::Display for HtmlWith<'_, M, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.html.write(f, &|start| (self.handler)(start.into_tag()?).into())
    }
}

#[cfg(feature = "askama")]
impl<M: Message> askama::filters::HtmlSafe for Html<'_, M> {}

#[cfg(feature = "askama")]
impl<M: Message<Tag: Tag>, F: Fn(M::Tag) -> E, E: Into<Option<Element>>> askama::filters::HtmlSafe
    for HtmlWith<'_, M, F>
{
}

#[cfg(feature = "maud")]
impl<M: Message> maud::Render for Html<'_, M> {
    fn render_to(&self, buffer: &mut alloc::string::String) {
        let _ = write!(buffer, "{self}");
    }
}

#[cfg(feature = "maud")]
impl<M: Message<Tag: Tag>, F: Fn(M::Tag) -> E, E: Into<Option<Element>>> maud::Render for HtmlWith<'_, M, F> {
    fn render_to(&self, buffer: &mut alloc::string::String) {
        let _ = write!(buffer, "{self}");
    }
}

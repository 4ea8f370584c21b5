//! What tags become throughout an application.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::fmt::{self, Display};
use core::panic::{RefUnwindSafe, UnwindSafe};

use super::{CustomTag, Element, Piece, Tag, fold};
use crate::render::Message;

/// How an application styles standard tags, and what its custom tags become. Build it once, and pass it to
/// [`Html::theme`](crate::Html::theme) or call its [`fold`](Self::fold).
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
    custom: Vec<(Cow<'static, str>, Mapping)>,
}

impl Theme {
    /// A theme that changes nothing.
    pub const fn new() -> Self {
        Self { rules: Vec::new(), custom: Vec::new() }
    }

    /// Writes every standard `tag` as `element`. The content's own attributes are kept unless `element` sets them, and the
    /// classes of both are joined.
    pub fn tag(mut self, tag: impl Into<Cow<'static, str>>, element: Element) -> Self {
        self.rules.push((tag.into(), element));
        self
    }

    /// Adds a class to every standard `tag`.
    pub fn class(self, tag: &'static str, class: impl Display) -> Self {
        self.tag(tag, Element::new(tag).attr("class", class))
    }

    /// Makes every custom tag called `name` into the element that `map` gives, unless a call handles the tag itself.
    ///
    /// The name is spelled as in the content, and a later mapping of it replaces an earlier one. The element has only
    /// the attributes that `map` sets, and the rules for standard tags do not restyle it.
    ///
    /// ```
    /// use dictum::{Element, Theme};
    ///
    /// dictum::locales!("en");
    ///
    /// #[derive(dictum::Dictionary)]
    /// struct Text {
    ///     #[t(en = r#"Read <link to="/guide">the guide</link>."#)]
    ///     help: dictum::Template,
    /// }
    ///
    /// let theme = Theme::new().custom("link", |tag| Element::new("a").attr("href", tag.attribute("to").unwrap_or("/")));
    /// let html = Text::new(Locale::En).help().html().theme(&theme);
    /// assert_eq!(html.to_string(), r#"Read <a href="/guide">the guide</a>."#);
    /// ```
    pub fn custom(
        mut self,
        name: impl Into<Cow<'static, str>>,
        map: impl Fn(&CustomTag) -> Element + Send + Sync + 'static,
    ) -> Self {
        let name = name.into();
        self.custom.retain(|(known, _)| *known != name);
        self.custom.push((name, Mapping::new(alloc::boxed::Box::new(map))));
        self
    }

    /// Whether [`custom`](Self::custom) has been given this name.
    pub fn has_custom(&self, name: &str) -> bool {
        self.mapping(name).is_some()
    }

    /// Folds a message as `message.fold(build)` does, with its standard tags restyled and the custom tags of this
    /// theme as [`Piece::Element`]s. Any other custom tag is a [`Piece::Tag`].
    ///
    /// ```
    /// use dictum::{Element, Piece, Theme};
    ///
    /// dictum::locales!("en");
    ///
    /// #[derive(dictum::Dictionary)]
    /// struct Text {
    ///     #[t(en = "Press <key>Enter</key>.")]
    ///     help: dictum::Template,
    /// }
    ///
    /// let theme = Theme::new().custom("key", |_| Element::new("kbd"));
    /// let pieces = theme.fold(&Text::new(Locale::En).help(), |piece: Piece<_, String>| match piece {
    ///     Piece::Text(text) => text,
    ///     Piece::Element(element, children) => format!("{}({})", element.name(), children.concat()),
    ///     Piece::Tag(_, children) => children.concat(),
    /// });
    /// assert_eq!(pieces.concat(), "Press kbd(Enter).");
    /// ```
    pub fn fold<T: Tag, R>(&self, message: &impl Message<Tag = T>, build: impl FnMut(Piece<T, R>) -> R) -> Vec<R> {
        self.fold_except(message, |_| false, build)
    }

    /// The same as [`fold`](Self::fold), but a custom tag for which `is_own` holds stays a [`Piece::Tag`], so that
    /// this one call can build it in its own way.
    pub fn fold_except<T: Tag, R>(
        &self,
        message: &impl Message<Tag = T>,
        is_own: impl Fn(&T) -> bool,
        mut build: impl FnMut(Piece<T, R>) -> R,
    ) -> Vec<R> {
        fold::fold(message, &|start| fold::themed(self, &is_own, start), &mut build)
    }

    pub(super) fn mapping(&self, name: &str) -> Option<&Mapping> {
        self.custom.iter().find(|(known, _)| known == name).map(|(_, mapping)| mapping)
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

type Function = dyn Fn(&CustomTag) -> Element + Send + Sync;

/// The function that makes one custom tag into an element. Clones of a theme share it, and are equal for that reason.
#[derive(Clone)]
pub(super) struct Mapping {
    #[cfg(target_has_atomic = "ptr")]
    function: alloc::sync::Arc<Function>,
    /// Some microcontrollers have no `Arc`, so there it is never freed.
    #[cfg(not(target_has_atomic = "ptr"))]
    function: &'static Function,
}

impl Mapping {
    fn new(function: alloc::boxed::Box<Function>) -> Self {
        #[cfg(target_has_atomic = "ptr")]
        let function = function.into();
        #[cfg(not(target_has_atomic = "ptr"))]
        let function = alloc::boxed::Box::leak(function);
        Self { function }
    }

    pub fn apply(&self, tag: &CustomTag) -> Element {
        (self.function)(tag)
    }
}

impl fmt::Debug for Mapping {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Mapping").finish_non_exhaustive()
    }
}

impl PartialEq for Mapping {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::addr_eq(&raw const *self.function, &raw const *other.function)
    }
}

impl Eq for Mapping {}

// Programs may rely on a theme crossing `catch_unwind`, which a `dyn Fn` in it would forbid.
impl UnwindSafe for Mapping {}
impl RefUnwindSafe for Mapping {}

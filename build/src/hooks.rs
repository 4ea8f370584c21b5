//! The hooks of a call.

use std::fmt;
use std::panic::{AssertUnwindSafe, Location, catch_unwind};
use std::sync::Arc;

use dictum_compiler::base::{self, Code};

use crate::{Context, Diagnostic, Dictionary, Message, Name, Node, Severity};

/// A group of hooks. A function that returns one is a preset, as [`typography`](crate::typography()) is.
///
/// Hooks of one kind run in the order that they were added, and each sees what the one before has left. What they leave
/// is checked like any content. A panic in one is an error that says what it was working on.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Hooks {
    pub(crate) dictionaries: Vec<Dictionary>,
    pub(crate) source_locale: Vec<Hook<OfMessage>>,
    pub(crate) text: Vec<Hook<OfText>>,
    pub(crate) tree: Vec<Hook<OfTree>>,
    pub(crate) rename: Vec<Hook<OfName>>,
    pub(crate) document: Vec<Hook<OfMessage>>,
    pub(crate) diagnostic: Vec<Hook<OfDiagnostic>>,
}

type OfMessage = dyn Fn(&Message) -> Option<String> + Send + Sync;
type OfText = dyn Fn(&mut String, &Context) + Send + Sync;
type OfTree = dyn Fn(&mut Vec<Node>, &Context) + Send + Sync;
type OfName = dyn Fn(&Name) -> Option<String> + Send + Sync;
type OfDiagnostic = dyn Fn(&Diagnostic) -> Option<Severity> + Send + Sync;

impl Hooks {
    /// No hooks.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds another group's hooks after these.
    pub fn with(mut self, other: Self) -> Self {
        let Self { dictionaries, source_locale, text, tree, rename, document, diagnostic } = other;
        self.dictionaries.extend(dictionaries);
        self.source_locale.extend(source_locale);
        self.text.extend(text);
        self.tree.extend(tree);
        self.rename.extend(rename);
        self.document.extend(document);
        self.diagnostic.extend(diagnostic);
        self
    }

    /// Supplies content that no file has. The other hooks apply to it too.
    pub fn dictionary(mut self, dictionary: Dictionary) -> Self {
        self.dictionaries.push(dictionary);
        self
    }

    /// Chooses the locale that a message is written in, where that is not the default. Its text then fixes the
    /// arguments and tags, and is what the others fall back to. The default locale need not have the message.
    #[track_caller]
    pub fn source_locale(mut self, hook: impl Fn(&Message) -> Option<String> + Send + Sync + 'static) -> Self {
        self.source_locale.push(Hook::new("source_locale", Arc::new(hook)));
        self
    }

    /// Rewrites each string before it is parsed, while it is in its format's syntax.
    #[track_caller]
    pub fn text(mut self, hook: impl Fn(&mut String, &Context) + Send + Sync + 'static) -> Self {
        self.text.push(Hook::new("text", Arc::new(hook)));
        self
    }

    /// Transforms each string once it is parsed, in a tree that is the same for every format.
    #[track_caller]
    pub fn tree(mut self, hook: impl Fn(&mut Vec<Node>, &Context) + Send + Sync + 'static) -> Self {
        self.tree.push(Hook::new("tree", Arc::new(hook)));
        self
    }

    /// Gives an accessor, an argument, a tag or an attribute another name in Rust. Content, `lookup` and packs keep the
    /// written one.
    #[track_caller]
    pub fn rename(mut self, hook: impl Fn(&Name) -> Option<String> + Send + Sync + 'static) -> Self {
        self.rename.push(Hook::new("rename", Arc::new(hook)));
        self
    }

    /// Gives a message the description that its accessor's documentation starts with. Like one in content, it is plain
    /// text.
    #[track_caller]
    pub fn document(mut self, hook: impl Fn(&Message) -> Option<String> + Send + Sync + 'static) -> Self {
        self.document.push(Hook::new("document", Arc::new(hook)));
        self
    }

    /// Decides what a diagnostic becomes. One that leaves nothing to generate code from stays an error.
    #[track_caller]
    pub fn diagnostic(mut self, hook: impl Fn(&Diagnostic) -> Option<Severity> + Send + Sync + 'static) -> Self {
        self.diagnostic.push(Hook::new("diagnostic", Arc::new(hook)));
        self
    }

    /// Whether any can make a message show something else than its files alone would.
    pub(crate) fn change_content(&self) -> bool {
        !(self.dictionaries.is_empty() && self.source_locale.is_empty() && self.text.is_empty() && self.tree.is_empty())
    }
}

/// A user's function. It displays as words that tell it from the others.
pub(crate) struct Hook<F: ?Sized> {
    kind: &'static str,
    added_at: &'static Location<'static>,
    function: Arc<F>,
}

impl<F: ?Sized> Hook<F> {
    #[track_caller]
    fn new(kind: &'static str, function: Arc<F>) -> Self {
        Self { kind, added_at: Location::caller(), function }
    }

    /// Turns a panic into an error.
    pub fn run<T>(&self, call: impl FnOnce(&F) -> T) -> base::Result<T> {
        catch_unwind(AssertUnwindSafe(|| call(&self.function))).map_err(|panic| {
            let said = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
            let problem = format!("{self} panicked: {}", said.unwrap_or("no message"));
            Box::new(base::Diagnostic::error(Code::InvalidHook, problem).fix("correct the hook"))
        })
    }
}

impl<F: ?Sized> Clone for Hook<F> {
    fn clone(&self) -> Self {
        Self { function: self.function.clone(), ..*self }
    }
}

impl<F: ?Sized> fmt::Display for Hook<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the `{}` hook at {}:{}", self.kind, self.added_at.file(), self.added_at.line())
    }
}

impl<F: ?Sized> fmt::Debug for Hook<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

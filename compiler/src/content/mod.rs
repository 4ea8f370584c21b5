//! One tree of keys for all files and locales, in which strings are not yet parsed.

mod arb;
mod dictionary;
mod inherit;
mod load;
mod maps;
mod modifiers;
mod nodes;
mod pages;
mod suffixes;
mod tree;

use std::rc::Rc;

pub use dictionary::{About, DICTIONARY_FIELDS};
pub use load::{Loader, Scope, UNTRANSLATED};
pub use modifiers::Modifiers;
pub use nodes::file_payload;
pub use tree::{Node, Variant, segments};

use crate::diagnostic::Diagnostic;
use crate::dialect::detect::Evidence;
use crate::dialect::{Dialect, Format};
use crate::files::{File, Kind};
use crate::limits;
use crate::locales::{LocaleId, Locales};
use crate::message::{Key, Markup, Mode};
use crate::session::Session;
use crate::sort;
use crate::source::Span;
use crate::tag::Tag;
use dictum_runtime::__private::Kind as ValueKind;

/// A message as one locale has it.
#[derive(Clone, Debug)]
pub enum Expr {
    Text(Text),
    Select(Box<Select>),
    Composite(Vec<Expr>, Span),
    /// Another message, by its full key. A key that starts with a dot names a sibling.
    Reference(String, Span),
    /// A document that is more than one string, and is parsed once it is whole.
    Document(Markup, Box<Expr>),
    /// Another locale's text, in a translation node that lacks the default locale.
    StandIn(LocaleId, Box<Expr>),
    /// A branch or item that this locale does not have.
    Hole(Span),
}

#[derive(Clone, Debug)]
pub struct Text {
    pub text: Rc<str>,
    pub span: Span,
    /// What the file's own syntax made of it: text, a number or a boolean.
    pub kind: ValueKind,
    pub dialect: Dialect,
    pub markup: Option<Markup>,
    /// The keys that its file lies under.
    pub namespace: Rc<str>,
}

#[derive(Clone, Debug)]
pub struct Select {
    pub argument: String,
    pub mode: Mode,
    pub cases: Vec<(Key, Expr)>,
    /// With no fallback branch, the last case answers for other values.
    pub last_answers: bool,
    pub span: Span,
}

impl Text {
    /// Whether it means just what it says, in any dialect.
    pub fn is_plain(&self) -> bool {
        let text: &str = &self.text;
        let may_be_declaration =
            matches!(self.dialect, Dialect::Mf2) && text.contains('.') && text.trim_start().starts_with('.');
        self.markup.is_none()
            && text.len() <= limits::MESSAGE_BYTES
            && !may_be_declaration
            && crate::dialect::is_plain(text)
    }
}

impl Select {
    pub fn case(&self, key: &Key) -> Option<&Expr> {
        self.cases.iter().find(|(known, _)| known == key).map(|(_, expr)| expr)
    }
}

impl Expr {
    pub fn span(&self) -> Span {
        match self {
            Self::Text(text) => text.span,
            Self::Select(select) => select.span,
            Self::Composite(_, span) | Self::Reference(_, span) | Self::Hole(span) => *span,
            Self::Document(_, inner) | Self::StandIn(_, inner) => inner.span(),
        }
    }

    /// Its strings, in order.
    pub fn texts(&self) -> Vec<&Text> {
        match self {
            Self::Text(text) => vec![text],
            Self::Select(select) => select.cases.iter().flat_map(|(_, case)| case.texts()).collect(),
            Self::Composite(items, _) => items.iter().flat_map(Self::texts).collect(),
            Self::Document(_, inner) | Self::StandIn(_, inner) => inner.texts(),
            Self::Reference(..) | Self::Hole(_) => Vec::new(),
        }
    }
}

pub struct Content {
    pub root: Node,
    pub locales: Locales,
    /// The format of each file, in the order they were given.
    pub formats: Vec<Format>,
}

/// Merges files into one tree.
pub fn load(session: &mut Session, default: &Tag, files: &[File]) -> Content {
    let mut loader = Loader::new(session, default);
    let mut root = Node::root(&mut loader);
    let is_source = |file: &File| matches!(&file.kind, Kind::Catalogue(tag) if is_source_tag(default, tag));
    let sources: Vec<_> = files.iter().filter(|file| is_source(file)).collect();
    let catalogues = detect(loader.session, default, &sources, false);
    let mut formats = vec![catalogues.0; files.len()];

    // Translations are read in the light of the default locale's keys, so those come first.
    let mut order: Vec<_> = files.iter().enumerate().filter(|(_, file)| file.kind != Kind::Intlayer).collect();
    sort::by_key(&mut order, |(_, file)| !is_source(file));
    for (index, file) in order {
        let (format, dialect) =
            if file.kind == Kind::Plain { detect(loader.session, default, &[file], true) } else { catalogues };
        formats[index] = format;
        loader.file(file, format, dialect, &mut root);
    }
    dictionary::load_all(&mut loader, files, &mut formats, &mut root);
    let mut content = loader.finish(root);
    content.formats = formats;
    content
}

fn is_source_tag(default: &Tag, tag: &Tag) -> bool {
    tag == default
        || (tag.language() == default.language() && crate::cldr::chain(default).contains(&crate::cldr::chain(tag)[0]))
}

fn detect(session: &mut Session, default: &Tag, files: &[&File], in_dictionary: bool) -> (Format, Dialect) {
    let is_source = |tag: &Tag| is_source_tag(default, tag);
    let mut evidence = Evidence::new(&is_source);
    if session.options.format.is_none_or(|format| format == Format::Slang) {
        for file in files.iter().filter(|file| !pages::is_page(&file.path)) {
            evidence.read_name(&file.path, file.value.span.source.span(0..0));
            evidence.read(file.content(), in_dictionary);
        }
    }
    // After a conflict nothing is parsed, as the wrong dialect would only add errors.
    match session.options.format.or_else(|| session.accept(evidence.format(in_dictionary))) {
        Some(format) => (format, Dialect::of(format, session.options.interpolation.or(evidence.interpolation()))),
        None => (Format::Icu, Dialect::Plain),
    }
}

impl Loader<'_> {
    /// Resolves what copies parts of the tree, and fixes the locales.
    pub fn finish(self, mut root: Node) -> Content {
        let Loader { session, mut locales, .. } = self;
        inherit::apply(session, &mut root);
        let listed = session
            .options
            .locales
            .clone()
            .map(|(tags, _)| tags)
            .filter(|tags| tags.contains(&locales[crate::locales::DEFAULT].tag));
        if listed.as_ref().is_some_and(|tags| tags.len() > limits::LOCALES) {
            session.report(too_many_locales());
            locales.settle(Some(&[locales[crate::locales::DEFAULT].tag.clone()]));
        } else {
            locales.settle(listed.as_deref());
        }
        Content { root, locales, formats: Vec::new() }
    }
}

fn too_many_locales() -> Diagnostic {
    Diagnostic::error("there are more than 1,000 locales, which is the limit")
        .fix("list those that you need in `locales`")
}

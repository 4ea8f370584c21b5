//! The compiler behind Dictum's macros and its command. Applications use it through the `dictum` crate.
//!
//! Nothing here is stable: the crates of one release are pinned to each other.
//!
//! Data flows one way: `files` finds and `read`s content into `value` trees; `content` merges those into one tree of
//! keys; `resolve` parses each string with its `dialect` and checks it, giving a `catalog`; `encode` packs that, and
//! `emit` writes Rust.

#![doc(hidden)]

pub mod catalog;
pub mod cldr;
pub mod content;
pub mod derive;
pub mod diagnostic;
pub mod dialect;
mod embedding;
pub mod emit;
pub mod encode;
pub mod files;
pub mod limits;
pub mod locales;
mod manifest;
pub mod markup;
pub mod message;
pub mod names;
pub mod options;
pub mod pack;
mod preview;
pub mod read;
pub mod report;
mod resolve;
mod schema;
pub mod session;
pub mod signature;
mod sort;
pub mod source;
pub mod syntax;
pub mod tag;
pub mod value;

use proc_macro2::TokenStream;

use catalog::Catalog;
use session::Session;
use tag::Tag;

/// A catalog, with what it was made from.
pub struct Compiled {
    pub catalog: Catalog,
    pub files: Vec<files::File>,
    /// By file.
    pub formats: Vec<dialect::Format>,
    pub tree: content::Node,
}

impl Compiled {
    /// Where the content that a slot shows for a key is written.
    pub fn span_in(&self, key: &str, slot: usize) -> Option<source::Span> {
        let (node, locales) = (self.tree.find(key)?, &self.catalog.locales);
        let own =
            |locale| node.variants.iter().find(|variant| variant.locale == locale).map(|variant| variant.expr.span());
        Some(locales.fallback(locales.slots[slot]).into_iter().find_map(own).unwrap_or(node.span))
    }
}

/// Compiles the files that the session's patterns match. After errors the catalog is partial, but still sound.
pub fn compile(session: &mut Session) -> Compiled {
    let (default, files) = if session.has_errors() { (Tag::english(), Vec::new()) } else { files::discover(session) };
    compile_files(session, &default, files)
}

pub fn compile_files(session: &mut Session, default: &Tag, files: Vec<files::File>) -> Compiled {
    let mut content = content::load(session, default, &files);
    let formats = std::mem::take(&mut content.formats);
    let (catalog, tree) = resolve::resolve(session, content);
    let compiled = Compiled { catalog, files, formats, tree };
    schema::check(session, &compiled);
    compiled
}

/// The expansion of `include_dictionaries!`.
pub fn include_dictionaries(session: &mut Session, input: TokenStream) -> Expansion {
    syntax::include_options(session, input.clone());
    if session.options.reload && !cfg!(feature = "reload") {
        let problem = diagnostic::Diagnostic::error("the option `reload` needs the `reload` feature of `dictum`");
        session.report(problem.fix("add `features = [\"reload\"]` to the dependency"));
    }
    let compiled = compile(session);
    if session.has_errors() {
        session.finish();
        return [emit::stub(session), emit::inputs(session)].into_iter().collect::<TokenStream>().into();
    }
    let code = emit::dictionaries(session, &compiled.catalog, &input.to_string().replace("$crate", "crate"));
    finish(session, code)
}

/// The expansion of `locales!`.
pub fn locales(session: &mut Session, input: TokenStream) -> Expansion {
    let mut default = Tag::english();
    if let Some((listed, settings)) = syntax::arguments(session, input) {
        let tags = session.accept(options::tags(&listed));
        let inherited =
            session.options.default_locale.take().filter(|tag| tags.as_ref().is_some_and(|tags| tags.contains(tag)));
        options::apply(session, &settings);
        default = session
            .options
            .default_locale
            .clone()
            .or(inherited)
            .or(tags.as_ref().map(|tags| tags[0].clone()))
            .unwrap_or(default);
        session.options.locales = tags.map(|tags| (tags, listed.span));
        files::check_default_is_listed(session);
    }
    session.options.interfaces.clear();
    let compiled = compile_files(session, &default, Vec::new());
    let code = emit::locales(session, &compiled.catalog);
    finish(session, code)
}

/// What a macro expands to.
pub struct Expansion {
    /// Diagnostics, which need their spans, and the inputs of the build.
    pub tokens: TokenStream,
    /// The API. It is left as text because `proc_macro2` would lex it twice, once unoptimised.
    pub code: String,
}

impl From<TokenStream> for Expansion {
    fn from(tokens: TokenStream) -> Self {
        Self { tokens, code: String::new() }
    }
}

fn finish(session: &mut Session, code: String) -> Expansion {
    session.finish();
    Expansion { tokens: [emit::diagnostics(session), emit::inputs(session)].into_iter().collect(), code }
}

//! `#[derive(Dictionary)]`. Its content goes through the same stages as a file's; only the emitted API differs.
//!
//! A derive sees one struct, and a schema may nest others. So every derive also defines a macro under its struct's
//! name, which hands the struct's definition back to [`resume`]. A struct calls the macros of those in it, one after
//! another, and is expanded once it has them all.

mod case;
mod fit;
mod input;
pub mod localize;
mod output;

pub use input::Struct;

use proc_macro2::{TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::base::{Code, Data, Diagnostic, Entry, Span, Value, limits, names};
use crate::format::{DEFAULT_FORMAT, File, FileKind};
use crate::locale::Tag;
use crate::model::Session;
use crate::resolve::{self, Compilation};
use crate::syntax::{JSON, TokenSpans, typed_node};
use crate::{emit, load};
use input::{Supply, Type, beside};

/// A struct, and those that it nests.
pub struct Schema {
    pub root: Struct,
    pub nested: Vec<Nested>,
}

pub struct Nested {
    /// From the root's module.
    pub path: String,
    pub definition: Struct,
}

/// A nested struct whose definition is not known yet.
pub struct Unresolved {
    pub path: String,
    /// The field that names it.
    pub span: Span,
}

pub struct Derived {
    pub compiled: Compilation,
    /// `None` if there are errors.
    pub code: Option<String>,
}

fn computes(own: &Struct) -> bool {
    own.fields.iter().any(|field| matches!(field.supply, Supply::Computed { .. }))
}

impl Schema {
    pub fn get(&self, path: &str) -> Option<&Struct> {
        self.nested
            .iter()
            .find(|nested| nested.path == path)
            .map(|nested| &nested.definition)
            .or((path == self.root.name).then_some(&self.root))
    }

    pub fn missing(&self) -> Option<Unresolved> {
        let named_in = |owner: &str, own: &Struct| {
            let mut named =
                own.nested().map(|(path, field)| Unresolved { path: beside(owner, path), span: field.span });
            named.find(|named| self.get(&named.path).is_none())
        };
        named_in(&self.root.name, &self.root)
            .or_else(|| self.nested.iter().find_map(|nested| named_in(&nested.path, &nested.definition)))
    }

    /// Whether a struct has `new`: it has content, or needs none.
    fn stands_alone(&self, own: &Struct, path: &str) -> bool {
        let needs_nothing = |supply: &Supply| match supply {
            Supply::Content(Type::Struct(inner)) => {
                self.get(&beside(path, inner)).is_some_and(|nested| self.stands_alone(nested, &beside(path, inner)))
            }
            other => matches!(other, Supply::Computed { .. }),
        };
        own.has_content()
            || (!self.contains_itself(own, path, 0) && own.fields.iter().all(|field| needs_nothing(&field.supply)))
    }

    /// Rust reports such a struct. It must only not be followed for ever here.
    fn contains_itself(&self, own: &Struct, path: &str, depth: usize) -> bool {
        let inner = own.fields.iter().filter_map(|field| {
            if let Supply::Content(Type::Struct(inner)) = &field.supply { Some(beside(path, inner)) } else { None }
        });
        depth > limits::DEPTH
            || inner
                .into_iter()
                .any(|path| self.get(&path).is_some_and(|nested| self.contains_itself(nested, &path, depth + 1)))
    }

    fn is_const(&self, own: &Struct, path: &str) -> bool {
        self.contains_itself(own, path, 0)
            || own.fields.iter().all(|field| match &field.supply {
                Supply::Computed { is_const, .. } => *is_const,
                Supply::Content(Type::Struct(inner)) => {
                    self.get(&beside(path, inner)).is_none_or(|nested| self.is_const(nested, &beside(path, inner)))
                }
                _ => true,
            })
    }
}

/// The expansion of the derive.
pub fn derive(session: &mut Session, item: TokenStream) -> TokenStream {
    let spans = &mut TokenSpans::default();
    let Some(root) = Struct::parse(session, spans, item.clone()) else { return emit::diagnostics(session, spans) };
    apply_options(session, &root);
    let krate = emit::tokens(emit::crate_path(session));
    let (name, hidden) = (emit::tokens(&root.name), emit::tokens(&format!("__dictum_{}", names::snake(&root.name))));
    let mut tokens = quote! {
        #[allow(unused_macros)]
        macro_rules! #hidden { ($($known:tt)*) => { #krate::__private::resume_derive! { $($known)* { #item } } }; }
        #[allow(unused_imports, clippy::single_component_path_imports)]
        pub(crate) use #hidden as #name;
    };
    tokens.extend(emit::tokens(&output::basics(session, &root)));
    tokens.extend(advance(session, spans, Schema { root, nested: Vec::new() }, quote!({ #item })));
    tokens
}

/// Continues a derive. The input is the root struct in braces, then the path and definition of each nested one.
pub fn resume(session: &mut Session, known: TokenStream) -> TokenStream {
    let spans = &mut TokenSpans::default();
    let (mut structs, mut path) = (Vec::new(), String::new());
    for token in known.clone() {
        match token {
            TokenTree::Group(item) => {
                let parsed = Struct::parse(session, spans, item.stream());
                structs.extend(parsed.map(|definition| Nested { path: std::mem::take(&mut path), definition }));
            }
            other => path = other.to_string().trim_matches('"').to_owned(),
        }
    }
    if structs.is_empty() {
        return TokenStream::new();
    }
    let root = structs.remove(0).definition;
    // Each struct's own derive has reported what is wrong with it.
    let is_sound = !session.has_errors();
    apply_options(session, &root);
    if is_sound {
        advance(session, spans, Schema { root, nested: structs }, known)
    } else {
        output::silenced(session, spans, &root)
    }
}

pub fn apply_options(session: &mut Session, root: &Struct) {
    let inherited = &mut session.options;
    (inherited.locales, inherited.interfaces, inherited.reload, inherited.import_mode) =
        (None, Vec::new(), false, None);
    inherited.arguments.clear();
    load::apply_options(session, &root.options);
    session.options.patterns.clone_from(&root.patterns);
    session.options.locale.get_or_insert(("Locale".to_owned(), root.span));
}

fn advance(session: &mut Session, spans: &TokenSpans, schema: Schema, known: TokenStream) -> TokenStream {
    let needs_content = schema
        .root
        .fields
        .iter()
        .any(|field| matches!(&field.supply, Supply::Content(kind) if !matches!(kind, Type::Struct(_))));
    if !session.has_errors() && needs_content && !schema.root.has_content() {
        return TokenStream::new();
    }
    if let Some(Unresolved { path, span }) = schema.missing().filter(|_| !session.has_errors()) {
        let span = spans.get(span).unwrap_or_else(proc_macro2::Span::call_site);
        let callee: TokenStream = emit::tokens(&path)
            .into_iter()
            .map(|mut token| {
                token.set_span(span);
                token
            })
            .collect();
        return quote_spanned!(span=> #callee! { #known #path });
    }
    if !session.has_errors() && !schema.stands_alone(&schema.root, &schema.root.name) {
        return TokenStream::new();
    }
    let code = compile(session, &schema).code;
    session.finish();
    let api = match code {
        Some(code) => [emit::tokens(&code), output::locale_checks(session, spans, &schema.root)].into_iter().collect(),
        None => output::silenced(session, spans, &schema.root),
    };
    [emit::diagnostics(session, spans), emit::inputs(session), api].into_iter().collect()
}

/// Compiles a struct's content and checks it against the struct.
pub fn compile(session: &mut Session, schema: &Schema) -> Derived {
    let root = &schema.root;
    let (mut compiled, mount) = (content(session, root), inline_mount(root));
    let code = (!session.has_errors())
        .then(|| content_key(session, &compiled, root, mount))
        .flatten()
        .and_then(|key| output::api(session, &mut compiled, schema, &key, mount));
    Derived { compiled, code }
}

/// The key that the text of `#[t]` attributes lies under, apart from any files' keys.
fn inline_mount(root: &Struct) -> &'static str {
    if root.patterns.is_empty() { "" } else { "#[t]" }
}

/// Compiles a struct's files and the text in its attributes.
pub fn content(session: &mut Session, root: &Struct) -> Compilation {
    let inline: Vec<_> = root
        .fields
        .iter()
        .filter_map(|field| if let Supply::Inline(_, sides) = &field.supply { Some((field, sides)) } else { None })
        .collect();
    let (default, mut files) = if root.patterns.is_empty() || session.has_errors() {
        session.options.format.get_or_insert(DEFAULT_FORMAT.name());
        let first = inline.first().and_then(|(_, sides)| Tag::parse(&sides.entries()[0].key));
        (session.options.default_locale.clone().or(first).unwrap_or_else(Tag::english), Vec::new())
    } else {
        load::discover(session)
    };

    let entry = |(field, sides): &(&input::StructField, &Value)| Entry {
        key: field.key.clone(),
        span: field.span,
        value: typed_node("translation", (*sides).clone(), field.span),
    };
    if !inline.is_empty() {
        let value = Value { data: Data::Map(inline.iter().map(entry).collect()), span: root.span };
        files.push(File {
            namespace: None,
            path: String::new(),
            file_type: &JSON,
            naming: None,
            sole_key: Default::default(),
            reading: None,
            kind: FileKind::Plain,
            mount: [inline_mount(root)].into_iter().filter(|key| !key.is_empty()).map(str::to_owned).collect(),
            value,
        });
    }
    resolve::compile_files(session, &default, files)
}

/// Where the struct's fields lie: at its `key`, or in the one dictionary that its files make.
fn content_key(session: &mut Session, compiled: &Compilation, root: &Struct, inline: &str) -> Option<String> {
    let (mut node, mut key) = (&compiled.tree, String::new());
    let is_wanted = |name: &str| {
        root.fields
            .iter()
            .map(|field| &field.key)
            .chain(root.key.as_ref().map(|(key, _)| key))
            .any(|key| key.split('.').next() == Some(name))
    };
    while !root.patterns.is_empty()
        && (node.about.is_none() || (key.is_empty() && node.about.as_ref().is_some_and(|about| about.is_plain)))
    {
        let children: Vec<_> =
            node.children.iter().filter(|child| child.is_in_source() && child.key != inline).collect();
        match children.as_slice() {
            [only] if only.is_group && !(is_wanted(&only.key) && only.get(&only.key).is_none()) => {
                (key, node) = (names::join(&key, &only.key), only)
            }
            _ => break,
        }
    }
    let Some((wanted, span)) = &root.key else { return Some(key) };
    if !node.find(wanted).is_some_and(|found| found.is_group) {
        session.report(
            Diagnostic::error(Code::FieldWithoutContent, format!("the content has no table `{wanted}`"))
                .at(*span)
                .fix("write the keys of a table, joined by dots"),
        );
        return None;
    }
    Some(names::join(&key, wanted))
}

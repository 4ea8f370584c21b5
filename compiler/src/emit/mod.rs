//! Rust source for a [`Catalog`].
//!
//! Code is written as text and tokenised once, by the compiler's own optimised lexer. Building the same tokens one by
//! one in an unoptimised macro takes several times as long. Content reaches the text only through [`literal()`], [`Literal`], [`Doc`] and
//! [`crate::base::names`].
//!
//! The module `dictionaries` and those in it hold only definitions of types. Every `impl`, constant and static is in
//! one hidden module beside them, where no name from the content can shadow anything.

mod baked;
mod custom;
mod data;
mod docs;
mod errors;
mod expand;
mod group;
mod language;
mod literal;
mod live;
mod locale;
mod record;
mod setter;
mod signature;

pub use errors::{at_call_site, broken_type, diagnostics, inputs, stub, tokens};
pub use expand::{Expansion, include_dictionaries, locales};
pub use literal::{Doc, Literal, literal};
pub use live::check_reload_feature;
pub use signature::{Accessor, Constness};

use std::collections::HashMap;

use crate::message::Signature;
use crate::model::{Catalog, Session, TableId};

/// Appends formatted code.
macro_rules! put {
    ($out:expr, $($format:tt)*) => {{
        let _ = ::std::fmt::Write::write_fmt(&mut $out, format_args!($($format)*));
    }};
}
pub(crate) use put;

/// Names come from content, so no lint on names or on unused items can be met.
pub const ALLOW: &str = "#[allow(dead_code, deprecated, non_camel_case_types, non_snake_case, unreachable_pub, unused_imports, \
    unused_qualifications, clippy::all, clippy::nursery, clippy::pedantic)]";

/// An `Option` of some code.
fn optional(code: Option<&str>) -> String {
    code.map_or_else(
        || "::core::option::Option::None".to_owned(),
        |code| format!("::core::option::Option::Some({code})"),
    )
}

pub struct Emitter<'a> {
    pub catalog: &'a Catalog,
    pub session: &'a mut Session,
    /// Whether the program needs the whole interpreter.
    is_advanced: bool,
    /// The body of the hidden module.
    pub code: String,
    /// The paths of the types that each class has been given, from the hidden module.
    class_types: HashMap<usize, signature::ClassTypes>,
    record_paths: HashMap<usize, String>,
    /// The marker type of each set of arguments.
    setters: HashMap<String, usize>,
    /// A short name for the type of a message, by its encoded signature.
    aliases: HashMap<String, (&'a Signature, String)>,
    arities: Vec<usize>,
    /// The names of the types that stand for arguments not yet given.
    unset: Vec<String>,
    /// By message, until it is written.
    packed: Vec<Option<String>>,
    /// The `impl` of each group. They hold most of the text, which is copied as seldom as it can be.
    methods: Vec<String>,
    holders: HashMap<TableId, data::Holders<'a>>,
    /// `None` unless some formatter has been baked.
    baked_for: Option<baked::BakedFor>,
}

impl<'a> Emitter<'a> {
    pub fn new(session: &'a mut Session, catalog: &'a Catalog) -> Self {
        let code = format!("pub use {}::__private as rt;", crate_path(session));
        let (class_types, record_paths, setters, aliases, arities, unset, packed, methods, holders) =
            Default::default();
        let is_advanced = language::is_advanced(session, catalog);
        Self {
            catalog,
            session,
            is_advanced,
            code,
            class_types,
            record_paths,
            setters,
            aliases,
            arities,
            unset,
            packed,
            methods,
            holders,
            baked_for: None,
        }
    }

    /// `const`, unless messages can be replaced at run time.
    fn constness(&self) -> Constness {
        if self.session.options.is_live() { Constness::Runtime } else { Constness::Const }
    }
}

pub fn crate_path(session: &Session) -> &str {
    session.options.crate_path.as_deref().unwrap_or("::dictum")
}

/// The expansion of `include_dictionaries!`.
pub fn dictionaries(session: &mut Session, catalog: &Catalog, input: &str) -> String {
    dictionaries_under("", session, catalog, input)
}

/// The same, with more attributes on the module `dictionaries`.
pub fn dictionaries_under(attributes: &str, session: &mut Session, catalog: &Catalog, input: &str) -> String {
    let mut emitter = Emitter::new(session, catalog);
    let foreign = emitter.session.options.locale.clone().map(|(path, _)| path);
    emitter.languages();
    match foreign {
        Some(_) => emitter.code += "pub type Locale = super::super::__DictumLocale;",
        None => emitter.locale_enum(),
    }
    emitter.environment();
    let readers = emitter.readers("Locale");
    emitter.code += &readers;
    emitter.pack();
    let types = emitter.root() + emitter.store(input);
    emitter.constants();
    emitter.tables();
    emitter.setter_support();
    let (outer, exported) = match &foreign {
        Some(path) => (format!("type __DictumLocale = {path};"), ""),
        None => (String::new(), "Locale,"),
    };
    let Emitter { code, methods, .. } = emitter;
    let start = format!(
        "{outer}
        #[allow(unused_imports, unreachable_pub)] #[doc(inline)] pub use dictionaries::__root::{{{exported} Dictionaries}};
        #[doc = \"The content in one locale.\"] #[must_use] {ALLOW}
        pub const fn dictionaries(locale: dictionaries::__root::Locale) -> Dictionaries {{ dictionaries::__root::root(locale) }}
        #[doc = \"The types of this module's content.\"] {ALLOW}
        {attributes}pub mod dictionaries {{ {types} pub(super) mod __root {{"
    );
    let mut pieces = vec![start, code];
    pieces.extend(methods);
    pieces.push("} }".to_owned());
    pieces.concat()
}

/// The expansion of `locales!`.
fn locale_module(session: &mut Session, catalog: &Catalog) -> String {
    let mut emitter = Emitter::new(session, catalog);
    emitter.languages();
    emitter.locale_enum();
    format!(
        "{ALLOW} mod __dictum_locales {{ {} }} #[allow(unused_imports, unreachable_pub)] pub use __dictum_locales::Locale;",
        emitter.code
    )
}

//! All the stages up to the catalog, in one call.

use super::{Hooks, resolve};
use crate::base::{Code, Diagnostic, Span};
use crate::format::File;
use crate::load::{self, Content};
use crate::locale::Tag;
use crate::model::{Addresses, Catalog, Expr, Node, Session};

/// A catalog, with what it was made from.
pub struct Compilation {
    pub catalog: Catalog,
    pub files: Vec<File>,

    pub tree: Node,
    /// Empty unless the session records them.
    pub addresses: Addresses,
}

/// Tools compile on one thread and use the result on others.
const _: () = {
    const fn is_shareable<T: Send + Sync>() {}
    is_shareable::<(Session, Compilation)>();
};

impl Compilation {
    /// What a locale itself has for a key, before any fallback.
    pub fn written_in(&self, key: &str, locale: &Tag) -> Option<&Expr> {
        let locale = Some(self.catalog.locales.find(locale)?);
        self.tree.find(key)?.variant(locale).map(|variant| &variant.expr)
    }

    /// Where the content that a slot shows for a key is written.
    pub fn span_in(&self, key: &str, slot: usize) -> Option<Span> {
        let (node, locales) = (self.tree.find(key)?, &self.catalog.locales);
        let own = |locale| node.variant(locale).map(|variant| variant.expr.span());
        Some(locales.fallback(locales.slots[slot]).into_iter().find_map(own).unwrap_or(node.span))
    }
}

/// Compiles the files that the session's patterns match. After errors the catalog is partial, but still sound.
pub fn compile(session: &mut Session) -> Compilation {
    compile_with(session, None)
}

/// The same, for a build script.
pub fn compile_with(session: &mut Session, hooks: Option<&dyn Hooks>) -> Compilation {
    let (default, files) = match hooks {
        _ if session.has_errors() => (Tag::english(), Vec::new()),
        Some(hooks) => hooks.discover(session),
        None => load::discover(session),
    };
    let compiled = merge_and_resolve(session, &default, files, hooks);
    super::other_format::advise(session, &compiled);
    compiled
}

pub fn compile_files(session: &mut Session, default: &Tag, files: Vec<File>) -> Compilation {
    merge_and_resolve(session, default, files, None)
}

fn merge_and_resolve(
    session: &mut Session,
    default: &Tag,
    mut files: Vec<File>,
    hooks: Option<&dyn Hooks>,
) -> Compilation {
    let mut content = load::merge(session, default, &mut files);
    if let Some(hooks) = hooks {
        hooks.keys(session, &mut content.root, &content.locales);
    }
    let Content { root: tree, locales, addresses } = content.complete(session);
    let catalog = resolve(session, &tree, locales, hooks.filter(|hooks| hooks.changes_parts()));
    let compiled = Compilation { catalog, files, tree, addresses };
    #[cfg(feature = "schema")]
    super::schema::check(session, &compiled);
    // Without the option, a dictionary's `schema` is only a name.
    if let Some((_, schema)) = session.options.schemas.first().filter(|_| !cfg!(feature = "schema")) {
        let problem =
            Diagnostic::error(Code::MissingFeature, "`schemas` needs the `schema` feature of `dictum`").at(schema.span);
        session.report(problem.fix("add `features = [\"schema\"]` to the dependency"));
    }
    compiled
}

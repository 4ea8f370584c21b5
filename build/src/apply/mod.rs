//! Runs hooks on the compiler's own data.

mod api;
mod blame;
mod names;
mod source_locale;
mod strings;

pub use api::name_and_document;
pub use blame::blame;
pub use source_locale::name_source_locales;

use std::cell::RefCell;

use dictum_compiler::base::Problem;
use dictum_compiler::format::File;
use dictum_compiler::load;
use dictum_compiler::locale::{Locales, Tag};
use dictum_compiler::message::Parts;
use dictum_compiler::model::{Node, Session, Text};
use dictum_compiler::resolve::{self, Tags};

use crate::{Dictionary, Hooks};
use strings::Strings;

/// A call's hooks, as the compiler takes them for one compilation.
pub struct Hooked<'a> {
    hooks: &'a Hooks,
    strings: RefCell<Strings>,
}

impl<'a> Hooked<'a> {
    pub fn new(hooks: &'a Hooks) -> Self {
        Self { hooks, strings: RefCell::default() }
    }

    /// The default locale of a call that has no files.
    fn supplied_default(&self, session: &mut Session) -> Tag {
        load::check_default_is_listed(session);
        let supplied = || self.hooks.dictionaries.iter().flat_map(Dictionary::locales).collect();
        let candidates = session.options.locales.clone().map_or_else(supplied, |(tags, _)| tags);
        let default = session.options.default_locale.clone();
        default.or_else(|| load::default_among(session, candidates)).unwrap_or_else(Tag::english)
    }
}

impl resolve::Hooks for Hooked<'_> {
    fn discover(&self, session: &mut Session) -> (Tag, Vec<File>) {
        let (default, mut files) = match session.options.patterns.is_empty() {
            true => (self.supplied_default(session), Vec::new()),
            false => load::discover(session),
        };
        files.extend(self.hooks.dictionaries.iter().flat_map(|dictionary| dictionary.files(session)));
        (default, files)
    }

    fn keys(&self, session: &mut Session, root: &mut Node, locales: &Locales) {
        if !self.hooks.source_locale.is_empty() {
            source_locale::choose(session, root, locales, self.hooks);
        }
        if !(self.hooks.text.is_empty() && self.hooks.tree.is_empty()) {
            self.strings.replace(Strings::rewrite(session, root, locales, self.hooks));
        }
    }

    fn changes_parts(&self) -> bool {
        !self.hooks.tree.is_empty()
    }

    fn parts(&self, text: &Text, tags: Tags, parts: Parts) -> Result<Parts, Problem> {
        self.strings.borrow_mut().transform(text, tags, parts, self.hooks)
    }
}

/// The key of the whole message that a node in `group` is, or is one form of.
fn message_key(group: &str, node: &Node) -> String {
    dictum_compiler::base::names::join(group, node.head().unwrap_or(&node.key))
}

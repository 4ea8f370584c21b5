//! Shows a grammar the other strings of its locale.

use std::cell::RefCell;

use crate::locale::{Locale, LocaleId, Locales};
use crate::message::{Neighbour, Neighbours};
use crate::model::{Expr, Node};

pub struct Neighbourhood<'a> {
    pub root: &'a Node,
    pub locales: &'a Locales,
    pub locale: LocaleId,
    /// The keys that the grammar has asked for and found.
    pub visited: RefCell<Vec<&'a Node>>,
}

impl Neighbours for Neighbourhood<'_> {
    fn locale(&self) -> &Locale {
        &self.locales[self.locale]
    }

    fn strings(&self, key: &str) -> Vec<Neighbour<'_>> {
        let string = |language: Option<LocaleId>| {
            let node = self.root.find_written(key, language)?;
            let Expr::Text(text) = node.written(language)? else { return None };
            self.visited.borrow_mut().push(node);
            let is_borrowed = language.is_some_and(|id| !self.locales.parents(self.locale).contains(&id));
            Some(Neighbour { text: &text.text, is_borrowed })
        };
        self.locales.fallback(self.locale).into_iter().filter_map(string).collect()
    }
}

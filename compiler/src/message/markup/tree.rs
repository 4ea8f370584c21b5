//! Nested elements from a flat run of tags.

use crate::base::{Problem, limits};
use crate::message::{Element, Parts};

/// Builds nested elements from start and end tags.
#[derive(Default)]
pub struct Tree {
    top: Parts,
    open: Vec<Element>,
}

impl Tree {
    /// The children of the innermost open element.
    pub fn current(&mut self) -> &mut Parts {
        self.open.last_mut().map_or(&mut self.top, |element| &mut element.children)
    }

    /// The names of the open elements, innermost first.
    pub fn open_names(&self) -> impl Iterator<Item = &str> + Clone {
        self.open.iter().rev().map(|element| element.name.as_str())
    }

    /// Adds an element. One that `is_empty` is complete, and any other stays open for children.
    pub fn open(&mut self, element: Element, is_empty: bool) -> Result<(), Problem> {
        if self.open.len() >= limits::DEPTH {
            return Err(Problem::too_deep());
        }
        if is_empty {
            self.current().push(element.into())
        } else {
            self.open.push(element)
        }
        Ok(())
    }

    /// Closes the innermost element of a name and all those in it. Gives `false` if none is open.
    pub fn close(&mut self, name: &str) -> bool {
        let found = self.open.iter().rposition(|element| element.name.eq_ignore_ascii_case(name));
        found.inspect(|depth| self.close_to(*depth)).is_some()
    }

    fn close_to(&mut self, depth: usize) {
        while let Some(element) = (self.open.len() > depth).then(|| self.open.pop()).flatten() {
            self.current().push(element.into());
        }
    }

    pub fn finish(mut self) -> Parts {
        self.close_to(0);
        self.top
    }
}

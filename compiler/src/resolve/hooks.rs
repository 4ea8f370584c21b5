//! The points at which `dictum-build` steps in. The macros have no hooks, and none of that crate's code.

use crate::base::Problem;
use crate::format::File;
use crate::locale::{Locales, Tag};
use crate::message::{Markup, Parts};
use crate::model::{Node, Session, Text};

pub trait Hooks {
    /// Stands in for [`crate::load::discover`].
    fn discover(&self, session: &mut Session) -> (Tag, Vec<File>);

    /// Changes the tree while each key is still where it was written, before any is inherited.
    fn keys(&self, session: &mut Session, root: &mut Node, locales: &Locales);

    /// Whether [`Self::parts`] does anything. If it does, even plain text is parsed.
    fn changes_parts(&self) -> bool;

    /// Changes one string after its grammar has read it. References are not yet copied in, and nothing is checked.
    fn parts(&self, text: &Text, tags: Tags, parts: Parts) -> Result<Parts, Problem>;
}

/// What has become of the tags in a string's parts.
#[derive(Clone, Copy)]
pub enum Tags {
    /// They are elements.
    Read,
    /// They are elements, which also keep how they were written.
    Shown,
    /// They are still the source of a document.
    Unread(Markup),
}

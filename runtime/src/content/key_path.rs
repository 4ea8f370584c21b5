//! The keys that lead to a message, while a group is being visited.

use core::fmt::{self, Display};

use super::Lookup;

/// A key under those of the groups above it. It displays as `lookup` takes it.
pub struct KeyPath<'a> {
    /// The group's, unless that is where the visit began.
    pub above: Option<&'a KeyPath<'a>>,
    /// A key, or the index of an item.
    pub last: &'a dyn Display,
}

/// What is called with each message of a group.
pub type Visitor<'a> = dyn FnMut(&KeyPath<'_>, Lookup<'static>) + 'a;

impl Display for KeyPath<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(above) = self.above {
            write!(f, "{above}.")?;
        }
        self.last.fmt(f)
    }
}

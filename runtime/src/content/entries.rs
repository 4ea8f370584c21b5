//! Every message of a group, with its key.

use alloc::string::{String, ToString};
use alloc::vec::{self, Vec};
use core::iter::FusedIterator;

use super::{Dictionary, KeyPath, Lookup};

/// The keys and messages of a group, from [`Dictionary::entries`].
///
/// ```
/// dictum::include_dictionaries!("../examples/tour/content/**");
///
/// let mut steps: dictum::Entries = dictum::Dictionary::entries(&dictionaries(Locale::Fr).shop().steps());
/// assert_eq!(steps.len(), 3);
/// assert!(steps.next().is_some_and(|(key, text)| key == "0" && text == "Choisir"));
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "an iterator does nothing until it is consumed"]
pub struct Entries(vec::IntoIter<(String, Lookup<'static>)>);

impl Entries {
    pub(super) fn of(group: &(impl Dictionary + ?Sized)) -> Self {
        let mut all = Vec::new();
        group.__visit(None, &mut |key: &KeyPath<'_>, message| all.push((key.to_string(), message)));
        Self(all.into_iter())
    }
}

/// For an implementation of [`Dictionary`] that is written by hand.
impl FromIterator<(String, Lookup<'static>)> for Entries {
    fn from_iter<I: IntoIterator<Item = (String, Lookup<'static>)>>(entries: I) -> Self {
        Self(Vec::from_iter(entries).into_iter())
    }
}

impl Iterator for Entries {
    type Item = (String, Lookup<'static>);

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl DoubleEndedIterator for Entries {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.next_back()
    }
}

impl ExactSizeIterator for Entries {}

impl FusedIterator for Entries {}

//! For libraries that choose among several keys at each call, by its arguments and by what each language has.

use super::{Key, Mode, Operand, Part, Reference};
use crate::base::Problem;
use crate::locale::{Locale, Tag};

/// Which of one locale's strings a call shows.
#[derive(Clone, Debug, PartialEq)]
pub enum Plan {
    /// None, so the next locale is asked.
    Nothing,
    /// The one that is written under this key.
    Written(String),
    /// It depends on the argument with this name.
    Choose(&'static str, Mode, Vec<(Key, Plan)>),
}

/// A reference to a whole message, and what it has led to.
pub struct Followed<'a> {
    /// The full key of the message that the reference is in.
    pub from: &'a str,
    pub reference: &'a Reference,
    /// The one of the reference's keys that exists.
    pub key: &'a str,
    /// The default locale's strings there, as they are written.
    pub strings: Vec<&'a str>,
    pub parts: &'a [Part],
}

pub trait Finder {
    /// Whether a reference's options can lead to other strings than those of the message that it names.
    fn redirects(&self, reference: &Reference) -> bool;

    /// `has` says whether `locale` itself has a string under a full key.
    fn plan(&self, key: &str, reference: &Reference, locale: &Locale, has: &dyn Fn(&str) -> bool) -> Plan;

    /// The language that a reference asks for, in place of the reader's.
    fn language(&self, reference: &Reference) -> Option<Tag>;

    /// What a reference shows if no locale has a string for it.
    fn default(&self, reference: &Reference) -> Option<Part>;

    /// Whether an option of a reference also holds for the references in the string that it finds.
    fn is_inherited(&self, option: &str) -> bool;

    /// Advice on what the library would hand on from the call to a reference, and Dictum does not.
    fn not_handed_on(&self, followed: &Followed<'_>) -> Option<Problem>;

    /// Advice on an option that does nothing, as the message that is referred to has no such argument.
    fn unused(&self, option: &str, value: &Operand) -> Option<Problem>;
}

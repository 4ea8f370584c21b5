//! What every group of content has in common.

use core::fmt;

#[cfg(feature = "alloc")]
use super::Entries;
use super::{Cursor, KeyPath, Lookup, Visitor};

/// A group of content: any generated or derived struct.
///
/// Content may have keys named like these methods, and those win in method syntax. Call them as
/// `Dictionary::lookup(&t, key)` to be sure.
///
/// ```
/// use dictum::Dictionary;
///
/// dictum::include_dictionaries!("../examples/tour/content/**");
///
/// let t = dictionaries(Locale::Fr);
/// assert_eq!(Dictionary::lookup(&t, "home.title").unwrap().to_string(), "Bienvenue");
/// assert_eq!(Dictionary::lookup(&t.shop(), "steps.1").unwrap().to_string(), "Payer");
/// assert!(Dictionary::lookup(&t, "home.subtitle").is_none());
/// ```
pub trait Dictionary {
    /// Finds a message by its original keys joined with dots, where list items go by index.
    ///
    /// Calling this keeps everything under `self` in the binary.
    fn lookup<'a>(&self, key: &str) -> Option<Lookup<'a>>;

    /// What the dictionary's file says about it.
    fn metadata(&self) -> Metadata {
        Metadata::default()
    }

    /// Every message under `self` in written order, each with the key that [`lookup`](Self::lookup) finds it by.
    ///
    /// Calling this keeps them all in the binary. An implementation that is written by hand has no entries, unless it
    /// overrides this and collects its own.
    ///
    /// ```
    /// use dictum::Dictionary;
    ///
    /// dictum::include_dictionaries!("../examples/tour/content/**");
    ///
    /// let (key, text) = Dictionary::entries(&dictionaries(Locale::Fr).home()).next().unwrap();
    /// assert_eq!(format!("{key} = {text}"), "title = Bienvenue");
    /// ```
    #[cfg(feature = "alloc")]
    fn entries(&self) -> Entries {
        Entries::of(self)
    }

    #[doc(hidden)]
    fn __visit(&self, _own: Option<&KeyPath<'_>>, _visit: &mut Visitor<'_>) {}
}

/// A generated type whose content is in a table. A catalogue may have thousands, so each implements only this.
pub trait Group {
    /// Its table, for its reader.
    fn table(&self) -> Cursor;

    /// See [`Dictionary::metadata`].
    fn about(&self) -> Metadata {
        Metadata::default()
    }
}

#[diagnostic::do_not_recommend]
impl<G: Group> Dictionary for G {
    fn lookup<'a>(&self, key: &str) -> Option<Lookup<'a>> {
        self.table().lookup(key)
    }

    fn metadata(&self) -> Metadata {
        self.about()
    }

    fn __visit(&self, own: Option<&KeyPath<'_>>, visit: &mut Visitor<'_>) {
        self.table().visit(own, visit);
    }
}

/// The descriptive fields of an Intlayer dictionary.
///
/// ```
/// // The file has `title: 'The shop'` and `tags: ['public', 'money']` beside its `content`.
/// dictum::include_dictionaries!("../fixtures/intlayer/**", warnings = false);
///
/// let about = dictum::Dictionary::metadata(&dictionaries(Locale::En).shop());
/// assert_eq!(about.title, Some("The shop"));
/// assert_eq!(about.tags, ["public", "money"]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Metadata {
    /// Its `title`.
    pub title: Option<&'static str>,
    /// Its `description`.
    pub description: Option<&'static str>,
    /// Its `tags`.
    pub tags: &'static [&'static str],
}

impl Metadata {
    #[doc(hidden)]
    pub const fn __new(
        title: Option<&'static str>,
        description: Option<&'static str>,
        tags: &'static [&'static str],
    ) -> Self {
        Self { title, description, tags }
    }
}

/// The `Debug` of a generated group.
pub fn debug_group(f: &mut fmt::Formatter<'_>, name: &str, locale: &dyn fmt::Debug) -> fmt::Result {
    f.debug_tuple(name).field(locale).finish()
}

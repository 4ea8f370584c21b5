//! What every group of content has in common.

use super::Lookup;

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

//! What a suite makes, and what it is asked.

use std::collections::BTreeMap;

use dictum_compiler::base::{Code, Diagnostic};
use fastrand::Rng;
use serde_json::{Map, Value as Json, json};

use crate::Result;

/// A whole small project.
#[derive(Default)]
pub struct Catalogue {
    /// The text of each file, by its path below `content/`.
    pub files: BTreeMap<String, String>,
    /// What follows the pattern in the macro's input.
    pub options: String,
    /// Whatever the reference needs besides the files, such as its own options.
    pub settings: Json,
    pub queries: Vec<Query>,
}

/// One rendering. Each counts as a case.
pub struct Query {
    pub key: String,
    pub locale: String,
    /// Text, numbers, booleans or lists of text. A date is text in ISO 8601.
    pub arguments: Map<String, Json>,
}

/// The text, or why there is none.
pub type Answer = std::result::Result<String, String>;

/// A query that the two sides answer differently.
pub struct Difference<'a> {
    pub catalogue: &'a Catalogue,
    pub query: &'a Query,
    pub ours: &'a Answer,
    pub theirs: &'a Answer,
    /// What Dictum found in the catalogue, before any of it was summarised.
    pub diagnostics: &'a [Diagnostic],
}

pub trait Suite {
    fn name(&self) -> &'static str;

    fn generate(&self, random: &mut Rng) -> Catalogue;

    /// The library's answer to each query of each catalogue.
    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>>;

    /// The entry of the format's page that allows a difference. It must check that Dictum gave that entry's diagnostic.
    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str>;
}

impl Catalogue {
    pub fn to_json(&self) -> Json {
        let queries =
            self.queries.iter().map(|it| json!({ "key": it.key, "locale": it.locale, "arguments": it.arguments }));
        json!({ "files": self.files, "settings": self.settings, "queries": queries.collect::<Vec<_>>() })
    }
}

impl Difference<'_> {
    /// Whether Dictum reported `code` for the query's key, or for no key in particular.
    pub fn is_reported(&self, code: Code) -> bool {
        self.diagnostics.iter().any(|it| it.code == code && it.key.as_ref().is_none_or(|key| *key == self.query.key))
    }

    /// Whether Dictum advised on one of some topics, for the query's own key and locale.
    pub fn is_advised(&self, topics: &[&str]) -> bool {
        self.diagnostics.iter().any(|it| {
            it.topic.is_some_and(|topic| topics.contains(&topic))
                && (it.key.as_ref(), it.locale.as_ref()) == (Some(&self.query.key), Some(&self.query.locale))
        })
    }
}

pub fn pick<'a, T>(random: &mut Rng, items: &'a [T]) -> &'a T {
    &items[random.usize(..items.len())]
}

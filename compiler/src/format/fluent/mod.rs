//! [Fluent](https://projectfluent.org), as `fluent-bundle` reads it.
//!
//! `resource` finds the entries of a file, and gives each value and attribute as a string in Fluent's syntax. `pattern`
//! parses such a string with `fluent-syntax`, and `lower` turns that tree into parts.

mod bundle;
mod functions;
mod lower;
mod nesting;
mod pattern;
mod resource;
mod select;
#[cfg(feature = "write")]
mod write;

#[cfg(feature = "write")]
use super::write::{Home, Search};
use super::{Builder, Facts, File, Format, Reading, Setting};
use crate::base::{Problem, Value};
use crate::message::{Grammar, ParseContext, Parts, Triggers};
use crate::model::{Dialect, Node};
use crate::syntax::{FileType, Nature};

pub struct Fluent;

const TEMPLATES: &str = "templates";

const FTL: FileType = FileType {
    name: "Fluent",
    extensions: &["ftl"],
    nature: Nature::Resource { parse: resource::read, encoding: None },
    #[cfg(feature = "write")]
    writer: Some(&write::WRITER),
};

impl Format for Fluent {
    fn name(&self) -> &'static str {
        "fluent"
    }

    fn dialect(&self, setting: &Setting<'_>) -> Dialect {
        Dialect::of(Patterns { bundle: setting.namespace.to_owned(), are_terms: false })
    }

    fn file_types(&self) -> &'static [FileType] {
        &[FTL]
    }

    /// Pontoon keeps the source in `templates`.
    fn recognise(&self, path: &str, _: Option<&Value>, facts: &mut Facts) {
        if path.ends_with(".ftl") && path.rsplit('/').nth(1) == Some(TEMPLATES) {
            facts.source_folder = Some(TEMPLATES);
        }
    }

    fn own_files(&self, builder: &mut Builder<'_>, files: &[&File], root: &mut Node) -> Vec<Option<Reading>> {
        bundle::read(builder, files, root)
    }

    /// A translation may be in any file of its bundle.
    #[cfg(feature = "write")]
    fn homes<'a>(&self, search: &Search<'a>) -> Vec<Home<'a>> {
        let is_fellow = |other: &&File| {
            let is_same_bundle = other.file_type.name == FTL.name && other.namespace == search.file.namespace;
            is_same_bundle && other.reading.as_ref().is_some_and(|it| it.locale.as_ref() == Some(search.tag))
        };
        let (namesakes, others): (Vec<_>, Vec<_>) =
            search.files.iter().filter(is_fellow).partition(|other| other.mount == search.file.mount);
        let new = namesakes.is_empty().then(|| Home::New(search.catalogue_path(), Vec::new()));
        let existing = |file| Home::Existing(file, Vec::new());
        namesakes.into_iter().map(existing).chain(new).chain(others.into_iter().map(existing)).collect()
    }
}

/// The values and attributes of one bundle.
struct Patterns {
    /// The key that the bundle lies under.
    bundle: String,
    /// A term's variables are not arguments, but parameters that each reference gives.
    are_terms: bool,
}

impl Grammar for Patterns {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        lower::message(self, text, context)
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"{}\n\r");
        !matches!(text.as_bytes(), [] | [b' ', ..] | [.., b' ']) && TRIGGERS.are_absent(text)
    }

    fn shows_tags(&self) -> bool {
        true
    }

    #[cfg(feature = "write")]
    fn label(&self, category: &str) -> String {
        format!(" [{category}]")
    }
}

//! A file that a pattern matched, before its kind is known.

use crate::base::{Result, Value};
use crate::format::{Facts, Naming, READER, named, stem};
use crate::locale::Tag;
use crate::model::Session;
use crate::syntax::{FileType, Parsed};

pub struct Candidate {
    /// From the package's folder.
    pub path: String,
    /// Where it really is, if it serves several locales and `path` is what a copy for one of them would be called.
    pub shared_path: Option<String>,
    /// How many bytes of the path are the pattern's fixed prefix.
    pub prefix: usize,
    pub file_type: &'static FileType,
    pub facts: Facts,
    /// Set if its pattern says that it is a catalogue.
    pub spelled: Option<Spelled>,
    /// Whether its pattern has `{locale}`, whether or not the file has a locale there.
    pub expected_catalogue: bool,
    /// Set if it holds the default locale without naming it: what its translations put between its stem and their locale.
    pub base_separator: Option<String>,
    /// Pages and scripts are read only once they prove to be content.
    pub parsed: Option<Result<Parsed>>,
}

/// What a pattern with `{locale}` says of a file.
pub struct Spelled {
    /// `None` for the default locale's file, which a pattern of its own names.
    pub locale: Option<Tag>,
    pub namespace: String,
    pub naming: Option<Naming>,
}

impl Candidate {
    pub fn read(&mut self, session: &mut Session) {
        self.parsed = Some(READER.file(session, self.shared_path.as_ref().unwrap_or(&self.path), self.file_type));
        let mut facts = Facts::of(&self.path, self.value());
        if let (Some(format), Some(value)) = (session.options.format.and_then(named), self.value())
            && !self.file_type.is_resource()
        {
            format.adopt(value, &mut facts);
            session.diagnostics.append(&mut facts.problems);
        }
        self.facts = facts;
        // A resource's format reads the locale off its path, which a pattern does better.
        if self.file_type.is_resource() && self.spelled.is_some() {
            self.facts.locale = None;
        }
    }

    pub fn value(&self) -> Option<&Value> {
        self.parsed.as_ref()?.as_ref().ok().map(|parsed| &parsed.value)
    }

    /// The folders below the pattern's prefix.
    pub fn folders(&self) -> Vec<&str> {
        let mut names: Vec<_> = self.path[self.prefix..].split('/').collect();
        names.pop();
        names
    }

    /// The locale that one of its folders names.
    pub fn folder_locale(&self, name: &str, default: &Tag) -> Option<Tag> {
        if self.facts.source_folder == Some(name) { Some(default.clone()) } else { Tag::parse(name) }
    }

    pub fn folder(&self) -> &str {
        self.path.rsplit_once('/').map_or("", |(folder, _)| folder)
    }

    pub fn stem(&self) -> &str {
        stem(&self.path)
    }

    pub fn is_base(&self) -> bool {
        self.base_separator.is_some()
    }
}

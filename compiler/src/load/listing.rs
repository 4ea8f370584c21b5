//! The files that a build script has seen in folders that Cargo does not watch for it.
//!
//! Cargo can watch a folder only with everything under it, so one that holds Rust would run the script at every edit.
//! Instead the script puts a listing in its output, and a macro compares that with the folders whenever rustc runs.

use std::collections::HashSet;
use std::fmt;

use proc_macro2::TokenStream;

use super::Pattern;
use crate::base::Span;
use crate::format::READER;
use crate::model::Session;
use crate::syntax::{TokenSpans, tokens};

/// It displays as the tokens that [`Listing::read`] takes.
pub struct Listing {
    patterns: Vec<(String, Span)>,
    exclude: Vec<(String, Span)>,
    /// From the package's folder.
    files: Vec<String>,
    /// The name of an empty file in `OUT_DIR` that Cargo watches. Deleting it makes the script run again.
    pub stamp: String,
}

impl Listing {
    /// Lists what some of a session's patterns match.
    pub fn take(session: &Session, patterns: Vec<(String, Span)>, stamp: String) -> Self {
        let empty = Self { patterns, exclude: session.options.exclude.clone(), files: Vec::new(), stamp };
        Self { files: empty.present(session), ..empty }
    }

    pub fn read(session: &mut Session, input: TokenStream) -> Option<Self> {
        let (_, table) = tokens::arguments(session, &mut TokenSpans::default(), input)?;
        let texts = |name| table.get(name)?.texts(name).ok();
        Some(Self {
            patterns: texts("patterns")?,
            exclude: texts("exclude")?,
            files: texts("files")?.into_iter().map(|(path, _)| path).collect(),
            stamp: table.get("stamp")?.as_str()?.to_owned(),
        })
    }

    /// A file that has been added since. One that is gone needs no check, as Cargo watches each file that was read.
    pub fn new_file(&self, session: &Session) -> Option<String> {
        let known: HashSet<_> = self.files.iter().collect();
        self.present(session).into_iter().find(|path| !known.contains(path))
    }

    fn present(&self, session: &Session) -> Vec<String> {
        let parse = |(text, span): &(String, Span)| Pattern::parse(session, text, *span).ok();
        let excluded: Vec<_> = self.exclude.iter().filter_map(parse).collect();
        let mut found = Vec::new();
        for pattern in self.patterns.iter().filter_map(parse) {
            for below in pattern.walk(session) {
                let path = format!("{}{below}", pattern.prefix);
                let is_excluded = excluded.iter().any(|it| it.matches(&path) || it.matches(&below));
                if !is_excluded && READER.file_type(&path).is_some() {
                    found.push(path);
                }
            }
        }
        found
    }
}

impl fmt::Display for Listing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { patterns, exclude, files, stamp } = self;
        let [patterns, exclude] = [patterns, exclude].map(|all| all.iter().map(|(text, _)| text).collect::<Vec<_>>());
        write!(f, "patterns = {patterns:?}, exclude = {exclude:?}, files = {files:?}, stamp = {stamp:?}")
    }
}

//! Changes one file, and checks that nothing else in it has changed.
//!
//! The result is parsed again and compared, so a layout that a writer does not understand is refused and never mangled.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::ops::Range;

use dictum_compiler::base::{Sources, Value};
use dictum_compiler::model::{Modifiers, UNTRANSLATED};
use dictum_compiler::syntax::FileType;
use dictum_compiler::syntax::write::{self, Change, Index, Insert, Splice, Splicer, Step, Surface, Writer};
use serde_json::Value as Json;

use super::wrappers;
use crate::Tag;

/// A file's text, with what it parses to.
pub struct Editor<'a> {
    file_type: &'a FileType,
    writer: &'a Writer,
    text: &'a str,
    pub root: Value,
}

/// Each scalar of a file by its joined path.
pub type Scalars = HashMap<String, String>;

impl<'a> Editor<'a> {
    pub fn new(file_type: &'a FileType, text: &'a str) -> Result<Self, String> {
        let writer = file_type.writer.ok_or("it is of a type that is never rewritten")?;
        let root = file_type.parse(text, Sources::default().add_file("", text)).map_err(|error| error.problem)?;
        Ok(Self { file_type, writer, text, root })
    }

    pub fn index(&self) -> Index<'_> {
        Index::new(&self.root, self.file_type)
    }

    pub fn scalars(index: &Index<'_>) -> Scalars {
        index.scalars().map(|(path, text)| (path.to_owned(), text.to_owned())).collect()
    }

    /// The splices that make each path hold its value. A key that is marked as outdated loses the mark.
    pub fn set(&self, wanted: &[(&[Step], Json)], locale: Option<&Tag>) -> Result<Vec<Splice>, String> {
        let index = self.index();
        // A writer that takes a message's changes together decides itself what goes beside them.
        let plan = if matches!(self.writer.splicer, Splicer::Each(_)) { wrappers::inserts } else { write::inserts };
        let (inserts, mut expected) = (plan(&index, wanted)?, Self::scalars(&index));
        for Insert { path, depth, change } in &inserts {
            if let Change::Replace { new, .. } | Change::Extend { new, .. } = change {
                let skipped = if let Change::Extend { container, .. } = change { container.items().len() } else { 0 };
                flatten((*depth > 0).then_some(path), new, skipped, &mut |path, text| {
                    _ = expected.entry(path).or_insert(text)
                });
            }
        }
        for (path, value) in wanted {
            flatten(Some(&write::joined(path)), value, 0, &mut |path, text| _ = expected.insert(path, text));
        }
        let entries =
            wanted.iter().filter_map(|(path, _)| index.find(path).filter(|spot| index.borrowed(spot).is_none())?.entry);
        let unmarked = entries
            .filter_map(|entry| Some((0, Change::Rename { entry, key: Modifiers::without_outdated(&entry.key)? })));
        let changes: Vec<_> = inserts.into_iter().map(|insert| (insert.depth, insert.change)).chain(unmarked).collect();
        let splices = self.splices(&changes, locale)?;
        self.verify(splices, expected)
    }

    /// The splices of some changes, each with its depth in the file, if they give just the expected scalars.
    pub fn apply(&self, changes: &[(usize, Change<'_>)], expected: Scalars) -> Result<Vec<Splice>, String> {
        self.verify(self.splices(changes, None)?, expected)
    }

    fn splices(&self, changes: &[(usize, Change<'_>)], locale: Option<&Tag>) -> Result<Vec<Splice>, String> {
        let (surface, comments) = (Surface::new(self.text, locale), self.comments());
        let mut splices: Vec<_> = match self.writer.splicer {
            Splicer::Each(each) => {
                let of_change = |&(depth, ref change): &(usize, Change<'_>)| {
                    each(&surface, change).into_iter().map(move |splice| (depth, splice))
                };
                changes.iter().flat_map(of_change).collect()
            }
            Splicer::Together(all) => {
                let changes: Vec<_> = changes.iter().map(|(_, change)| change).collect();
                all(&surface, &changes)?.into_iter().map(|splice| (0, splice)).collect()
            }
        };
        // At one place, what belongs to an inner table goes first, and a new section last.
        splices
            .sort_by_key(|(depth, (range, new))| (range.start, new.starts_with("\n\n["), Reverse(*depth), range.end));
        Ok(splices.into_iter().map(|(_, splice)| self.keeping_comments(splice, &comments)).collect())
    }

    fn verify(&self, splices: Vec<Splice>, mut expected: Scalars) -> Result<Vec<Splice>, String> {
        let unsafe_edit = || "its layout is one that cannot be changed safely; edit it by hand".to_owned();
        let text = splice(self.text, &splices).ok_or_else(unsafe_edit)?;
        let new = Editor::new(self.file_type, &text).map_err(|_| unsafe_edit())?;
        let mut actual = Self::scalars(&new.index());
        // A type without null pads a list with the bare mark.
        [&mut expected, &mut actual].into_iter().for_each(|scalars| scalars.retain(|_, text| text != UNTRANSLATED));
        let differs = |path: &&String| expected.get(*path) != actual.get(*path);
        if let Some(path) = expected.keys().chain(actual.keys()).filter(differs).min() {
            let below = format!("{path}.");
            if actual.keys().any(|key| key.starts_with(&below)) {
                return Err(format!(
                    "`{path}` is text there, and a group in the source; remove it or give it the source's keys"
                ));
            }
            let is_shared = self.writer.has_aliases && self.text.contains('*');
            return Err(if is_shared {
                format!("that would also change `{path}`, through an alias; write the shared text out")
            } else {
                unsafe_edit()
            });
        }
        let [before, after] =
            [self, &new].map(|file| file.comments().into_iter().map(|at| file.text[at].trim_end()).collect::<Vec<_>>());
        if before == after { Ok(splices) } else { Err(unsafe_edit()) }
    }

    fn comments(&self) -> Vec<Range<usize>> {
        write::comments(self.writer, self.text, &self.root)
    }

    /// Leaves the comments of a removed range in its place, each on a line of its own.
    fn keeping_comments(&self, (range, mut new): Splice, comments: &[Range<usize>]) -> Splice {
        let inside = &comments[comments.partition_point(|it| it.start < range.start)
            ..comments.partition_point(|it| it.start < range.end)];
        let line = &self.text
            [self.text[..if inside.is_empty() { 0 } else { range.start }].rfind('\n').map_or(0, |end| end + 1)..];
        let indent = &line[..line.len() - line.trim_start_matches([' ', '\t']).len()];
        if !inside.is_empty() && new.is_empty() {
            new.extend(inside.iter().flat_map(|comment| [indent, &self.text[comment.clone()], "\n"]));
        }
        (range, new)
    }
}

/// Calls `visit` with the joined path and text of each scalar. A list's items are numbered from `skipped`.
pub fn flatten(path: Option<&String>, value: &Json, skipped: usize, visit: &mut dyn FnMut(String, String)) {
    let under = |name: &str| path.map_or_else(|| name.to_owned(), |path| format!("{path}.{name}"));
    match value {
        Json::Null => {}
        Json::Object(entries) => {
            entries.iter().for_each(|(key, value)| flatten(Some(&under(Modifiers::split(key).0)), value, 0, visit))
        }
        Json::Array(items) => items
            .iter()
            .enumerate()
            .for_each(|(at, item)| flatten(Some(&under(&(skipped + at).to_string())), item, 0, visit)),
        scalar => {
            visit(path.cloned().unwrap_or_default(), scalar.as_str().map_or_else(|| scalar.to_string(), str::to_owned))
        }
    }
}

/// `None` if two splices overlap, as they do when an alias makes one string stand in two places.
pub fn splice(text: &str, splices: &[Splice]) -> Option<String> {
    let (mut result, mut done) = (String::new(), 0);
    for (range, new) in splices {
        result.extend([text.get(done..range.start)?, new]);
        done = range.end;
    }
    Some(result + text.get(done..)?)
}

//! The text of every input, and positions in it.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::names;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SourceId(u32);

/// A range of bytes in a source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    pub source: SourceId,
    start: u32,
    end: u32,
}

impl SourceId {
    pub fn span(self, range: Range<usize>) -> Span {
        Span { source: self, start: range.start as u32, end: range.end as u32 }
    }
}

impl Span {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn holds_start_of(self, other: Self) -> bool {
        self.source == other.source && (self.start..self.end).contains(&other.start)
    }
}

#[derive(Clone)]
pub struct Source {
    /// The path from the package's folder, with `/` between its parts.
    pub name: String,
    /// The text, with every line end as `\n`.
    pub text: Arc<str>,
    /// `false` for text from a macro's input, which has no name and no lines of its own.
    pub is_file: bool,
    /// Whether a build script has supplied it, so that it shows as a file and is on no disk.
    pub is_supplied: bool,
    line_starts: OnceLock<Vec<usize>>,
}

impl Source {
    /// The line that holds `offset`, counting from 1, and where that line starts.
    pub fn line(&self, offset: usize) -> (usize, usize) {
        let starts = self
            .line_starts
            .get_or_init(|| std::iter::once(0).chain(self.text.match_indices('\n').map(|(end, _)| end + 1)).collect());
        let line = starts.partition_point(|start| *start <= offset);
        (line, starts[line - 1])
    }
}

#[derive(Clone, Default)]
pub struct Sources(Vec<Source>);

impl Sources {
    pub fn add_file(&mut self, name: &str, text: &str) -> SourceId {
        let (name, text) = (name.to_owned(), text.into());
        self.0.push(Source { name, text, is_file: true, is_supplied: false, line_starts: OnceLock::new() });
        SourceId(self.0.len() as u32 - 1)
    }

    pub fn add_supplied(&mut self, name: &str, text: &str) -> SourceId {
        let id = self.add_file(name, text);
        self.0[id.0 as usize].is_supplied = true;
        id
    }

    /// Adds the text of one token of a macro's input, and returns the span of all of it.
    pub fn add_token(&mut self, text: &str) -> Span {
        let id = self.add_file("", text);
        self.0[id.0 as usize].is_file = false;
        id.span(0..text.len())
    }

    pub fn get(&self, id: SourceId) -> &Source {
        &self.0[id.0 as usize]
    }

    /// The span of all of a file, the last time that it was read.
    pub fn whole(&self, name: &str) -> Option<Span> {
        let index = self.0.iter().rposition(|source| source.is_file && source.name == name)?;
        Some(SourceId(index as u32).span(0..self.0[index].text.len()))
    }

    pub fn named(&self, name: &str) -> Option<&Source> {
        self.0.iter().find(|source| source.is_file && source.name == name)
    }

    /// The files that were read, which are the inputs of the build.
    pub fn files(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter(|source| source.is_file && !source.is_supplied).map(|source| source.name.as_str())
    }

    /// Changes when any file does.
    pub fn fingerprint(&self) -> u64 {
        let files = self.0.iter().filter(|source| source.is_file);
        files.fold(0, |hash, file| {
            hash.rotate_left(7) ^ names::hash(&file.name).rotate_left(32) ^ names::hash(&file.text)
        })
    }

    /// The line and column where a span starts, counting from 1.
    pub fn position(&self, span: Span) -> (usize, usize) {
        let source = self.get(span.source);
        let offset = source.text.floor_char_boundary(span.range().start);
        let (line, start) = source.line(offset);
        (line, source.text[start..offset].chars().count() + 1)
    }

    /// `file:line`, unless the span is not in a file.
    pub fn file_and_line(&self, span: Span) -> Option<String> {
        let source = self.get(span.source);
        source.is_file.then(|| format!("{}:{}", source.name, source.line(span.range().start).0))
    }

    /// Finds a part of a string's value in the file, where it may be quoted, escaped or folded.
    pub fn narrow(&self, string: Span, value: &str, part: Range<usize>) -> Span {
        let Some(written) = self.get(string.source).text.get(string.range()) else { return string };
        let (start, end) = match written.find(value) {
            Some(skipped) => (Some(skipped + part.start), Some(skipped + part.end)),
            None => {
                let find = |offset| align_lines(written, value, offset).or_else(|| align(written, value, offset));
                (find(part.start), find(part.end))
            }
        };
        let base = string.range().start;
        start.map_or(string, |start| string.source.span(base + start..base + end.unwrap_or(start).max(start)))
    }
}

/// Where `offset` of a string lies in its written form, if that only indents its lines.
fn align_lines(written: &str, value: &str, offset: usize) -> Option<usize> {
    let (mut written_end, mut value_end) = (0, 0);
    for (outer, line) in written.split_inclusive('\n').zip(value.split_inclusive('\n')) {
        (written_end, value_end) = (written_end + outer.len(), value_end + line.len());
        if outer.trim_start_matches(' ') != line.trim_start_matches(' ') {
            return None;
        } else if offset <= value_end {
            return written_end.checked_sub(value_end - offset);
        }
    }
    None
}

/// Walks a string and its written form together, to where `offset` of the one lies in the other.
fn align(written: &str, value: &str, offset: usize) -> Option<usize> {
    let mut rest = written.strip_prefix(['"', '\'', '`']).unwrap_or(written);
    for (at, wanted) in value.char_indices().take_while(|(at, _)| *at <= offset) {
        let matches = |c: char| c == wanted || c == '\\' || (c.is_whitespace() && wanted.is_whitespace());
        rest = &rest[rest.find(matches)?..];
        if at == offset {
            break;
        }
        let length = match rest.as_bytes() {
            [b'\\', b'u', ..] => 6 * wanted.len_utf16(),
            [b'\\', b'x', ..] => 4,
            [b'\\', ..] if wanted != '\\' || rest.starts_with("\\\\") => 2,
            _ => rest.chars().next()?.len_utf8(),
        };
        rest = rest.get(length..)?;
    }
    Some(written.len() - rest.len())
}

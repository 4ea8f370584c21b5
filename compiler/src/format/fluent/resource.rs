//! The entries of an `.ftl` file, and where each of their parts is written.
//!
//! Only lines and braces are read here. So text without placeables is never parsed, an entry with a syntax error still has
//! its key and its text, and a writer knows what to replace.

use std::collections::HashMap;
use std::ops::Range;

use super::nesting::Nesting;
use super::pattern;
use crate::base::{Code, Data, Diagnostic, Entry, SourceId, Value, line_end};
use crate::syntax::Parsed;

/// How many lines that look like entries an open expression may run over before it counts as never closed.
const MOST_UNINDENTED_LINES: usize = 16;

#[derive(Default)]
pub struct Resource {
    pub definitions: Vec<Definition>,
    /// The first line of each run that is no entry and no comment.
    junk: Vec<Range<usize>>,
}

/// A message or a term.
pub struct Definition {
    /// The `#` lines straight above it, and the `##` lines that it is under.
    pub comment: Option<Range<usize>>,
    pub group_comment: Option<Range<usize>>,
    pub head: Field,
    pub attributes: Vec<Field>,
}

/// `name = pattern`.
pub struct Field {
    /// With the `-` of a term, and without the `.` of an attribute.
    pub name: Range<usize>,
    pub after_equals: usize,
    /// From its first character that is not blank to its last. Empty, and at `after_equals`, if there is none.
    pub pattern: Range<usize>,
}

impl Definition {
    /// Its strings, each with its key. A message may have attributes in place of a value.
    pub fn fields<'a>(&'a self, text: &'a str) -> impl Iterator<Item = (String, &'a Field)> {
        let id = &text[self.head.name.clone()];
        let value = (!self.head.pattern.is_empty() || self.attributes.is_empty()).then(|| (id.to_owned(), &self.head));
        value.into_iter().chain(self.attributes.iter().map(move |it| ([id, &text[it.name.clone()]].join("."), it)))
    }

    pub fn end(&self) -> usize {
        self.attributes.last().unwrap_or(&self.head).pattern.end
    }
}

/// A table of every value and attribute. Of two with one name the first counts, as in `fluent-bundle`.
pub fn read(text: &str, source: SourceId) -> Parsed {
    let Resource { definitions, junk } = Resource::of(text);
    let unread = |line: Range<usize>| {
        let fix = match text[line.clone()].chars().next() {
            Some('\t') => "indent with spaces, as a tab is text to Fluent",
            Some(' ') => "start a line of text with `{\"[\"}` for `[`, and likewise for `*`, `.` and `}`",
            _ => {
                "write `id = text` with an id of ASCII letters, digits, `-` and `_`; or indent a line that continues text"
            }
        };
        Diagnostic::error(Code::FileSyntax, "this is no entry, and continues none").at(source.span(line)).fix(fix)
    };
    let (mut entries, mut diagnostics) = (Vec::<Entry>::new(), junk.into_iter().map(unread).collect::<Vec<_>>());
    let mut repeated = |name: &Range<usize>, first| {
        let problem = format!("`{}` is a duplicate, and this one is not used", &text[name.clone()]);
        let problem = Diagnostic::warning(Code::DuplicateKey, problem).at(source.span(name.clone()));
        diagnostics.push(problem.related(source.span(first), "first here").fix("remove or rename one of them"));
    };
    let mut ids = HashMap::with_capacity(definitions.len());
    for definition in &definitions {
        let id = &definition.head.name;
        let first = *ids.entry(&text[id.clone()]).or_insert(id);
        if first != id {
            repeated(id, first.clone());
            continue;
        }
        let mut names = HashMap::new();
        for (key, field) in definition.fields(text) {
            if let Some(first) = names.get(&key).cloned() {
                repeated(&field.name, first);
                continue;
            }
            names.extend((!definition.attributes.is_empty()).then(|| (key.clone(), field.name.clone())));
            let value = Value { data: Data::Text(field.text(text)), span: source.span(field.pattern.clone()) };
            entries.push(Entry { key, span: source.span(field.name.clone()), value });
        }
    }
    Parsed { value: Value { data: Data::Map(entries), span: source.span(0..text.len()) }, diagnostics }
}

impl Resource {
    pub fn of(text: &str) -> Self {
        let (mut resource, mut at, mut in_junk) = (Self::default(), 0, false);
        let (mut comment, mut group_comment) = (None::<Range<usize>>, None::<Range<usize>>);
        while at < text.len() {
            let line = at..line_end(text, at);
            at = line.end + 1;
            let extended = |above: Option<Range<usize>>| {
                Some(
                    above.filter(|above| above.end + 1 == line.start).map_or(line.start, |above| above.start)..line.end,
                )
            };
            let (above, written) = (comment.take(), &text[line.clone()]);
            if written.starts_with('#') {
                in_junk = false;
                match written.len() - written.trim_start_matches('#').len() {
                    1 => comment = extended(above),
                    2 => group_comment = extended(group_comment),
                    _ => {}
                }
            } else if let Some(head) = Field::at(text, line.start, usize::from(written.starts_with('-'))) {
                let mut definition =
                    Definition { comment: above, group_comment: group_comment.clone(), head, attributes: Vec::new() };
                while let Some(attribute) = attribute_after(text, definition.end()) {
                    definition.attributes.push(attribute);
                }
                (at, in_junk) = (line_end(text, definition.end()) + 1, false);
                resource.definitions.push(definition);
            } else if !written.trim().is_empty()
                && (!std::mem::replace(&mut in_junk, true) || is_meant_as_entry(written))
            {
                resource.junk.push(line);
            }
        }
        resource
    }
}

fn is_meant_as_entry(line: &str) -> bool {
    !line.starts_with(char::is_whitespace) && line.contains('=')
}

pub fn indent_of(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

/// The length of the identifier that `line` starts with, and where the `=` after it ends.
fn assignment(line: &str) -> Option<(usize, usize)> {
    let (bytes, mut length) = (line.as_bytes(), 0);
    while length < bytes.len() && matches!(bytes[length], b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'-' | b'_') {
        length += 1;
    }
    let equals = length + indent_of(&line[length..]);
    (bytes.first()?.is_ascii_alphabetic() && bytes.get(equals) == Some(&b'=')).then_some((length, equals + 1))
}

fn attribute_after(text: &str, end: usize) -> Option<Field> {
    let rest = text[end..].trim_start_matches([' ', '\n']).strip_prefix('.')?;
    Field::at(text, text.len() - rest.len(), 0)
}

impl Field {
    /// The field whose name starts at `start`, with `mark` bytes before its identifier.
    fn at(text: &str, start: usize, mark: usize) -> Option<Self> {
        let (length, after) = assignment(&text[start + mark..])?;
        let (name, after_equals) = (start..start + mark + length, start + mark + after);
        let up_to = |end: usize| {
            let written = text[after_equals..end].trim_end_matches([' ', '\n']);
            let blank = written.len() - written.trim_start_matches([' ', '\n']).len();
            Self { name: name.clone(), after_equals, pattern: after_equals + blank..after_equals + written.len() }
        };
        let (cautious, whole) = pattern_ends(text, after_equals);
        let long = up_to(whole);
        Some(if cautious == whole || pattern::is_valid(&long.text(text)) { long } else { up_to(cautious) })
    }

    /// Its pattern, without the indentation that Fluent takes off.
    pub fn text(&self, text: &str) -> String {
        let written = &text[self.pattern.clone()];
        if !written.contains('\n') {
            return written.to_owned();
        }
        let block_start = text[self.after_equals..self.pattern.start].rfind('\n').map(|at| self.after_equals + at + 1);
        let (first, indented) = match block_start {
            Some(start) => ("", &text[start..self.pattern.end]),
            None => written.split_at(line_end(written, 0) + 1),
        };
        let (mut nesting, mut of_text, mut of_any) = (Nesting::default(), None::<usize>, usize::MAX);
        nesting.read(first);
        for line in indented.split('\n').filter(|line| indent_of(line) < line.len()) {
            let indent = indent_of(line);
            if nesting.depth() == 0 && !line[indent..].starts_with('{') {
                of_text = Some(of_text.map_or(indent, |least| least.min(indent)));
            }
            of_any = of_any.min(indent);
            nesting.read(line);
        }
        let common = of_text.unwrap_or(of_any);
        [first]
            .into_iter()
            .chain(indented.split_inclusive('\n').map(|line| &line[indent_of(line).min(common)..]))
            .collect()
    }
}

/// Whether a line goes on with a pattern that has no placeable open.
fn continues(line: &str) -> bool {
    match line.as_bytes().get(indent_of(line)) {
        None | Some(b'{') => true,
        Some(b'.' | b'}' | b'[' | b'*') => false,
        Some(_) => line.starts_with(' '),
    }
}

/// Where the pattern at `start` ends if a line that looks like an entry is one, and where if it can be inside an expression.
fn pattern_ends(text: &str, start: usize) -> (usize, usize) {
    let (mut nesting, mut end, mut doubtful) = (Nesting::default(), line_end(text, start), Vec::new());
    let mut line = &text[start..end];
    while end < text.len() {
        if nesting.depth() > 0 || line.contains('{') {
            nesting.read(line);
        }
        line = &text[end + 1..line_end(text, end + 1)];
        if nesting.depth() == 0 && !continues(line) {
            break;
        }
        let is_attribute = || line.trim_start_matches(' ').strip_prefix('.').and_then(assignment).is_some();
        if nesting.depth() > 0
            && (line.starts_with(|c: char| c.is_ascii_alphabetic() || c == '-' || c == '#') || is_attribute())
        {
            if !nesting.is_in_expression() || doubtful.len() == MOST_UNINDENTED_LINES {
                break;
            }
            doubtful.push(end);
        }
        end += 1 + line.len();
    }
    (doubtful.first().copied().unwrap_or(end), end)
}

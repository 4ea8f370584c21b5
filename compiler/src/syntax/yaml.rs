//! YAML 1.2, where `no` and `yes` are text. Aliases and merge keys are expanded, within limits.

use std::collections::HashMap;
use std::ops::Range;

use saphyr_parser::{Event, Marker, Parser, ScalarStyle, StrInput};

use super::indented::Indented;
use crate::base::{Code, Data, Diagnostic, Entry, Fix, Result, Span, Value, is_number, limits};

const QUOTE_IT: &str =
    "indent with spaces, and put text in quotes if it starts with `{`, `[`, `%`, `@` or `*`, or holds `: `";

/// `locate` places a range of `text`, which may be only the front matter of a file.
pub fn parse(text: &str, locate: &dyn Fn(Range<usize>) -> Span) -> Result<Value> {
    let mut indented = Indented::new(text);
    loop {
        let mut reader = Reader {
            parser: Parser::new_from_str(&indented.text),
            text: &indented.text,
            locate: &|range| locate(indented.original(range.start)..indented.original(range.end)),
            position: (0, 0),
            anchors: HashMap::new(),
            copies: 0,
            outdented: None,
        };
        let result = document(&mut reader);
        let quote = reader.outdented;
        drop(reader);
        if !quote.is_some_and(|quote| indented.indent(quote..quote + quoted_length(&indented.text.as_bytes()[quote..])))
        {
            return result;
        }
    }
}

fn document(reader: &mut Reader<'_>) -> Result<Value> {
    let mut document = Value { data: Data::Null, span: (reader.locate)(0..0) };
    loop {
        match reader.next()? {
            (Event::StreamEnd, _) => return Ok(document),
            (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd | Event::Nothing, _) => {}
            first => match reader.value(first, 0)? {
                next if next.is_null() => {}
                next if document.is_null() => document = next,
                next => {
                    let problem = "this file holds a second YAML document";
                    return Diagnostic::error(Code::FileSyntax, problem)
                        .at(next.span)
                        .fix("remove the `---` above, or move this to a file of its own")
                        .into();
                }
            },
        }
    }
}

type Located<'a> = (Event<'a>, Range<usize>);

struct Reader<'a> {
    parser: Parser<'a, StrInput<'a>>,
    text: &'a str,
    locate: &'a dyn Fn(Range<usize>) -> Span,
    /// The last position converted, in characters and in bytes.
    position: (usize, usize),
    anchors: HashMap<usize, Value>,
    copies: usize,
    /// Where quoted text starts, if reading stopped because a line of it is not indented.
    outdented: Option<usize>,
}

impl<'a> Reader<'a> {
    /// The parser counts characters. Positions come nearly in order, so each is found from the last.
    fn offset(&mut self, marker: Marker) -> usize {
        let (characters, bytes) = self.position;
        let offset = match marker.index().checked_sub(characters) {
            Some(ahead) => self.text[bytes..].char_indices().nth(ahead).map_or(self.text.len(), |(at, _)| bytes + at),
            None => self.text[..bytes].char_indices().nth_back(characters - marker.index() - 1).map_or(0, |(at, _)| at),
        };
        if offset < self.text.len() {
            self.position = (marker.index(), offset);
        }
        offset
    }

    fn fail<T>(&self, code: Code, problem: &str, range: Range<usize>, fix: impl Into<Fix>) -> Result<T> {
        Diagnostic::error(code, problem).at((self.locate)(range)).fix(fix).into()
    }

    fn next(&mut self) -> Result<Located<'a>> {
        match self.parser.next_event() {
            Some(Ok((event, span))) => Ok((event, self.offset(span.start)..self.offset(span.end))),
            Some(Err(error)) => {
                let at = self.offset(*error.marker());
                self.outdented = error.info().contains("indentation in quoted").then_some(at);
                if error.info().contains("recursion") {
                    return Diagnostic::too_deep((self.locate)(at..at)).into();
                }
                self.fail(Code::FileSyntax, &format!("invalid YAML: {}", error.info()), at..at, QUOTE_IT)
            }
            None => Ok((Event::StreamEnd, self.text.len()..self.text.len())),
        }
    }

    fn value(&mut self, (event, mut range): Located<'a>, depth: usize) -> Result<Value> {
        let has_properties = match &event {
            Event::Scalar(text, _, anchor, tag) => !text.is_empty() && (*anchor != 0 || tag.is_some()),
            Event::SequenceStart(anchor, tag) | Event::MappingStart(anchor, tag) => *anchor != 0 || tag.is_some(),
            _ => false,
        };
        if has_properties {
            range.start = (self.text.len() - after_properties(&self.text[range.start..]).len()).min(range.end);
        }
        let (data, anchor) = match event {
            Event::Scalar(text, ScalarStyle::Plain, anchor, None) => (plain(&text), anchor),
            Event::Scalar(text, style, anchor, _) => {
                // The parser's span of quoted text runs on over a comment.
                if matches!(style, ScalarStyle::SingleQuoted | ScalarStyle::DoubleQuoted) {
                    range.end = range.start + quoted_length(&self.text.as_bytes()[range.clone()]);
                }
                (Data::Text(text.into_owned()), anchor)
            }
            Event::Alias(anchor) => return self.alias(anchor, range, depth),
            _ if depth >= limits::DEPTH => return Diagnostic::too_deep((self.locate)(range)).into(),
            Event::SequenceStart(anchor, _) => (Data::List(self.items(&mut range, depth + 1)?), anchor),
            Event::MappingStart(anchor, _) => (Data::Map(self.entries(&mut range, depth + 1)?), anchor),
            _ => return self.fail(Code::FileSyntax, "invalid YAML: expected a value", range, QUOTE_IT),
        };
        let value = Value { data, span: (self.locate)(range) };
        if anchor != 0 {
            self.anchors.insert(anchor, value.clone());
        }
        Ok(value)
    }

    fn alias(&mut self, anchor: usize, range: Range<usize>, depth: usize) -> Result<Value> {
        let Some(value) = self.anchors.get(&anchor) else {
            return self.fail(
                Code::Cycle,
                "this alias makes a cycle: it is inside the value it names",
                range,
                "write the value out",
            );
        };
        let (levels, size) = value.measure();
        self.copies += size;
        match () {
            () if self.copies > limits::COPIES => {
                self.fail(Code::Limit, limits::TOO_MANY_COPIES, range, "use fewer aliases")
            }
            () if depth + levels > limits::DEPTH => Diagnostic::too_deep((self.locate)(range)).into(),
            () => Ok(value.clone()),
        }
    }

    fn items(&mut self, range: &mut Range<usize>, depth: usize) -> Result<Vec<Value>> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd, end) => {
                    range.end = closer_end(self.text, end);
                    return Ok(items);
                }
                first => items.push(self.value(first, depth)?),
            }
        }
    }

    fn entries(&mut self, range: &mut Range<usize>, depth: usize) -> Result<Vec<Entry>> {
        let (mut entries, mut merged) = (Vec::<Entry>::new(), Vec::new());
        loop {
            let (key, is_plain, key_range) = match self.next()? {
                (Event::MappingEnd, end) => {
                    range.end = closer_end(self.text, end);
                    break;
                }
                (Event::Scalar(key, style, ..), range) => (key.into_owned(), style == ScalarStyle::Plain, range),
                (_, range) => {
                    return self.fail(
                        Code::FileSyntax,
                        "YAML reads these braces as a table, not as text",
                        range,
                        "put the whole text in quotes",
                    );
                }
            };
            let first = self.next()?;
            let value = self.value(first, depth)?;
            if key == "<<" && is_plain {
                merged.extend([&value].into_iter().chain(value.items()).flat_map(Value::entries).cloned());
            } else {
                entries.push(Entry { key, span: (self.locate)(key_range), value });
            }
        }
        // `name: {who}` is a table with one empty key, and nobody who wrote it meant that.
        if let [only] = entries.as_slice()
            && self.text.get(range.clone()).is_some_and(|written| written.starts_with('{') && !written.contains(':'))
        {
            let (written, after) =
                (&self.text[range.clone()], self.text[range.end..].lines().next().unwrap_or_default().trim());
            let fix = if after.is_empty() || after.starts_with('#') {
                let quoted = format!("\"{{{}}}\"", only.key);
                Fix::from(format!("put the text in quotes: {quoted}")).swapping(written, &quoted)
            } else {
                Fix::from("put the whole text in quotes")
            };
            return self.fail(Code::FileSyntax, "YAML reads these braces as a table, not as text", range.clone(), fix);
        }
        let mut taken: std::collections::HashSet<_> =
            entries.iter().filter(|_| !merged.is_empty()).map(|entry| entry.key.clone()).collect();
        entries.extend(merged.into_iter().filter(|entry| taken.insert(entry.key.clone())));
        Ok(entries)
    }
}

/// The parser's span of a closing bracket runs on over a comment, and is that of the comma where one trails. That of the
/// end of a block is empty.
fn closer_end(text: &str, closer: Range<usize>) -> usize {
    match text
        .get(closer.start..)
        .and_then(|rest| rest.strip_prefix(','))
        .map(|rest| after_properties(rest.trim_start()))
    {
        Some(rest) if rest.starts_with('}') && !closer.is_empty() => text.len() - rest.len() + 1,
        _ => closer.end.min(closer.start + 1),
    }
}

/// A value's own text, without the anchor, the tag and the comments that the parser counts as part of it.
fn after_properties(mut text: &str) -> &str {
    while let Some(first @ ('&' | '!' | '#')) = text.chars().next() {
        let end = text.find(|c: char| c == '\n' || (first != '#' && c.is_whitespace()));
        text = text[end.unwrap_or(text.len())..].trim_start();
    }
    text
}

/// The length of the quoted text that `written` starts with.
fn quoted_length(written: &[u8]) -> usize {
    let mut at = 1;
    loop {
        match (written.first(), written.get(at..).unwrap_or_default()) {
            (_, []) => return written.len(),
            (Some(b'"'), [b'\\', ..]) | (Some(b'\''), [b'\'', b'\'', ..]) => at += 2,
            (Some(quote), [byte, ..]) if byte == quote => return at + 1,
            _ => at += 1,
        }
    }
}

fn plain(text: &str) -> Data {
    match text {
        "" | "~" | "null" | "Null" | "NULL" => Data::Null,
        "true" => Data::Bool(true),
        "false" => Data::Bool(false),
        _ if is_number(text) => Data::Number(text.to_owned()),
        _ => Data::Text(text.to_owned()),
    }
}

//! The records of a PO file, and where each of their parts is written. A fault spoils only the record that it is in.

use std::ops::Range;

use super::header;
use crate::base::{Encoding, line_end};

/// One entry of a file.
#[derive(Default)]
pub struct Record {
    /// From its first comment to its last string.
    pub at: Range<usize>,
    /// Each line that starts with `#`, but for those of an obsolete entry's own strings.
    pub comments: Vec<Range<usize>>,
    pub fields: Vec<Field>,
    /// Whether its strings are commented out with `#~`.
    pub is_obsolete: bool,
    /// The first one.
    pub fault: Option<Flaw>,
}

/// A keyword and its strings.
pub struct Field {
    pub keyword: Keyword,
    /// Where the keyword starts.
    pub start: usize,
    /// From the first quote to the last.
    pub at: Range<usize>,
    pub text: String,
}

/// In the order that a record has them.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Keyword {
    Context,
    Id,
    PluralId,
    Translation,
    Form(usize),
}

pub struct Flaw {
    pub at: Range<usize>,
    pub problem: &'static str,
    pub fix: &'static str,
}

impl Keyword {
    pub fn name(self) -> String {
        match self {
            Self::Context => "msgctxt",
            Self::Id => "msgid",
            Self::PluralId => "msgid_plural",
            Self::Translation => "msgstr",
            Self::Form(index) => return format!("msgstr[{index}]"),
        }
        .to_owned()
    }

    pub fn parse(word: &str) -> Option<Self> {
        Some(match word {
            "msgid" => Self::Id,
            "msgstr" => Self::Translation,
            "msgctxt" => Self::Context,
            "msgid_plural" => Self::PluralId,
            _ => Self::Form(
                word.strip_prefix("msgstr")?.trim_start().strip_prefix('[')?.strip_suffix(']')?.trim().parse().ok()?,
            ),
        })
    }

    pub fn is_translation(self) -> bool {
        matches!(self, Self::Translation | Self::Form(_))
    }

    fn may_follow(self, previous: Option<Self>) -> bool {
        match (previous, self) {
            (Some(Self::Form(before)), Self::Form(index)) => before + 1 == index,
            pair => matches!(
                pair,
                (None, Self::Context | Self::Id)
                    | (Some(Self::Context), Self::Id)
                    | (Some(Self::Id), Self::PluralId | Self::Translation)
                    | (Some(Self::PluralId), Self::Form(0))
            ),
        }
    }
}

impl Record {
    pub fn get(&self, keyword: Keyword) -> Option<&Field> {
        self.fields.iter().find(|field| field.keyword == keyword)
    }

    /// The msgid, after the context and U+0004 if there is one, as gettext itself joins them.
    pub fn key(&self) -> String {
        let id = self.get(Keyword::Id).map_or("", |id| &id.text);
        self.get(Keyword::Context).map_or_else(|| id.to_owned(), |context| [&context.text, "\u{4}", id].concat())
    }

    /// The words of its `#,` lines.
    pub fn flags<'t>(&self, text: &'t str) -> impl Iterator<Item = &'t str> {
        let lines = self.comments.iter().filter_map(|line| text[line.clone()].strip_prefix("#,"));
        lines.flat_map(|line| line.split([',', ' ', '\t'])).filter(|flag| !flag.is_empty())
    }

    fn last_keyword(&self) -> Option<Keyword> {
        self.fields.last().map(|field| field.keyword)
    }
}

pub fn parse(text: &str) -> Vec<Record> {
    let mut parser = Parser { text, at: 0, records: Vec::new(), record: Record::default(), is_commented_out: false };
    while let Some(&byte) = text.as_bytes().get(parser.at) {
        match byte {
            b'\n' => (parser.at, parser.is_commented_out) = (parser.at + 1, false),
            b' ' | b'\t' | b'\x0b' | b'\x0c' => parser.at += 1,
            b'#' => parser.comment(),
            b'"' => parser.string(),
            _ => parser.keyword(),
        }
    }
    parser.finish();
    parser.records
}

struct Parser<'t> {
    text: &'t str,
    at: usize,
    records: Vec<Record>,
    record: Record,
    /// Whether this line starts with `#~`.
    is_commented_out: bool,
}

impl Parser<'_> {
    fn line_end(&self) -> usize {
        line_end(self.text, self.at)
    }

    /// Adds the text up to `end` to the record.
    fn advance(&mut self, end: usize) {
        let start = if self.record.at.is_empty() { self.at } else { self.record.at.start };
        (self.record.at, self.at) = (start..end, end);
    }

    fn spoil(&mut self, at: Range<usize>, problem: &'static str, fix: &'static str) {
        self.record.fault.get_or_insert(Flaw { at, problem, fix });
    }

    fn finish(&mut self) {
        self.check_last_field();
        if let Some(last) = self.record.fields.last().filter(|last| !last.keyword.is_translation()) {
            self.spoil(
                last.start..last.at.end,
                "this entry has no `msgstr`",
                "add `msgstr \"\"`, or `msgstr[0] \"\"` for a plural",
            );
        }
        let record = std::mem::take(&mut self.record);
        self.records.extend((!record.fields.is_empty() || record.fault.is_some()).then_some(record));
    }

    fn check_last_field(&mut self) {
        if let Some(last) = self.record.fields.last().filter(|last| last.at.is_empty()) {
            self.spoil(last.start..last.at.end, "this keyword has no string", "add one in double quotes");
        }
    }

    fn comment(&mut self) {
        let line = &self.text[self.at..self.line_end()];
        if line.starts_with("#~") && !line[2..].trim_start().starts_with('|') {
            (self.at, self.is_commented_out) = (self.at + 2, true);
            return;
        }
        if self.record.last_keyword().map_or(self.record.fault.is_some(), Keyword::is_translation) {
            self.finish();
        }
        self.record.comments.push(self.at..self.at + line.len());
        self.advance(self.at + line.len());
    }

    fn keyword(&mut self) {
        let line = &self.text[self.at..self.line_end()];
        let word = line.split('"').next().unwrap_or(line).trim_end();
        let (at, previous) = (self.at..self.at + word.len(), self.record.last_keyword());
        let keyword = Keyword::parse(word);
        // What stands apart from a whole entry, or is obsolete where that is not, is none of it.
        let stands_apart = || {
            self.text[..self.at].trim_end_matches([' ', '\t']).ends_with("\n\n")
                || self.is_commented_out != self.record.is_obsolete
        };
        let starts_record = match keyword {
            Some(keyword @ (Keyword::Context | Keyword::Id)) => {
                !keyword.may_follow(previous) || (previous.is_none() && self.record.fault.is_some())
            }
            _ => previous.is_some_and(Keyword::is_translation) && stands_apart(),
        };
        if starts_record {
            self.finish();
        }
        self.check_last_field();
        if self.record.fields.is_empty() {
            self.record.is_obsolete = self.is_commented_out;
        }
        let Some(keyword) = keyword else {
            let fix = "write `msgid`, `msgstr` or the like, put text in double quotes, or start a comment with `#`";
            self.spoil(at, "this is no keyword of gettext's catalogues", fix);
            return self.advance(self.line_end());
        };
        if !keyword.may_follow(self.record.last_keyword()) || self.is_commented_out != self.record.is_obsolete {
            let fix = "write `msgid` and then `msgstr`; or `msgid`, `msgid_plural`, `msgstr[0]`, `msgstr[1]` and so on";
            self.spoil(at.clone(), "this keyword is out of order", fix);
        }
        self.record.fields.push(Field { keyword, start: at.start, at: at.end..at.end, text: String::new() });
        self.advance(at.end);
    }

    fn string(&mut self) {
        if self.is_commented_out != self.record.is_obsolete && !self.record.fields.is_empty() {
            self.finish();
            self.record.is_obsolete = self.is_commented_out;
        }
        let (start, bytes) = (self.at, self.text.as_bytes());
        let (mut end, mut has_escapes) = (start + 1, false);
        while end < bytes.len() && bytes[end] != b'"' && bytes[end] != b'\n' {
            has_escapes |= bytes[end] == b'\\';
            end += if bytes[end] == b'\\' { 2 } else { 1 };
        }
        if bytes.get(end) != Some(&b'"') {
            let end = end.min(bytes.len());
            self.spoil(
                start..end,
                "this string is never closed",
                "end it with `\"` on the same line, and write a quote in it as `\\\"`",
            );
            return self.advance(end);
        }
        let unescaped = has_escapes.then(|| self.unescape(start + 1..end));
        match self.record.fields.last_mut() {
            Some(field) => {
                field.text += unescaped.as_deref().unwrap_or(&self.text[start + 1..end]);
                field.at = if field.at.is_empty() { start } else { field.at.start }..end + 1;
            }
            None => self.spoil(start..end + 1, "this string follows no keyword", "put `msgid` or `msgstr` before it"),
        }
        self.advance(end + 1);
    }

    fn unescape(&mut self, range: Range<usize>) -> String {
        let (mut text, mut rest, mut bytes) = (String::new(), &self.text[range.clone()], Vec::new());
        while let Some((before, after)) = rest.split_once('\\') {
            text += before;
            let backslash = range.end - after.len() - 1;
            let (radix, digits) = after.strip_prefix('x').map_or((8, after), |digits| (16, digits));
            let length = digits.chars().take(if radix == 8 { 3 } else { 2 }).take_while(|c| c.is_digit(radix)).count();
            if let Ok(byte) = u8::from_str_radix(&digits[..length], radix) {
                rest = &digits[length..];
                bytes.push(byte);
                let goes_on =
                    rest.strip_prefix('\\').is_some_and(|next| next.starts_with(|c: char| c == 'x' || c.is_digit(8)));
                if !goes_on {
                    text += &self.decode(std::mem::take(&mut bytes), backslash..range.end - rest.len());
                }
                continue;
            }
            let letter = after.chars().next().unwrap_or('\\');
            rest = after.get(letter.len_utf8()..).unwrap_or_default();
            match ESCAPES.iter().find(|(name, _)| *name == letter) {
                Some((_, character)) => text.push(*character),
                None if letter == '\n' => {}
                None => self.spoil(
                    backslash..range.end - rest.len(),
                    "this escape is unknown",
                    "write a backslash as `\\\\`",
                ),
            }
        }
        text + rest
    }

    /// Bytes that were written as numbers are in the file's own encoding.
    fn decode(&mut self, bytes: Vec<u8>, at: Range<usize>) -> String {
        let header =
            self.records.first().filter(|first| first.key().is_empty()).and_then(|it| it.get(Keyword::Translation));
        let encoding = header.and_then(|header| Encoding::named(header::charset(&header.text)?));
        let decoded = encoding.unwrap_or(Encoding::UTF8).decode(bytes);
        if decoded.invalid_at.is_some() {
            self.spoil(at, "these bytes are no character in the file's encoding", "write the character itself");
        }
        decoded.text
    }
}

/// The letter after a backslash, and what it stands for.
pub const ESCAPES: [(char, char); 9] = [
    ('n', '\n'),
    ('"', '"'),
    ('\\', '\\'),
    ('t', '\t'),
    ('r', '\r'),
    ('a', '\x07'),
    ('b', '\x08'),
    ('f', '\x0c'),
    ('v', '\x0b'),
];

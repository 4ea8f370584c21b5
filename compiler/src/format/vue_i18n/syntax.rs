//! A string, taken apart as `@intlify/message-compiler` does. What that refuses stays text.

use std::ops::Range;

use crate::base::{Code, Problem};
use crate::message::{Name, is_identifier};

pub struct Message {
    /// Only one, unless it is a plural.
    pub forms: Vec<Form>,
    /// The first thing that the library would refuse, or else read in another way.
    pub flaw: Option<Problem>,
}

#[derive(Default)]
pub struct Form {
    pub pieces: Vec<Piece>,
    pub at: Range<usize>,
}

pub enum Piece {
    Text(String),
    Literal(String),
    Argument(Name),
    Link(Link),
}

pub struct Link {
    /// As it is written.
    pub key: String,
    pub modifier: Option<String>,
    pub at: Range<usize>,
}

/// What the library skips around a `|` and inside braces. It takes the last two for line ends.
const SPACES: [char; 4] = [' ', '\n', '\u{2028}', '\u{2029}'];

pub fn parse(text: &str) -> Message {
    let mut parser = Parser { text, at: 0, form: Form::default(), message: Message { forms: Vec::new(), flaw: None } };
    while let Some(next) = text[parser.at..].chars().next() {
        parser.step(next);
    }
    parser.end_form(text.len());
    if parser.message.forms.len() > 1 && parser.message.forms.iter().any(|form| form.pieces.is_empty()) {
        parser.refuse(0..text.len(), "an empty plural form", "write `{''}` for no text, or `{'|'}` for the sign");
    }
    parser.message
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    form: Form,
    message: Message,
}

impl Parser<'_> {
    fn step(&mut self, next: char) {
        let (start, rest) = (self.at, &self.text[self.at..]);
        let after_spaces = skip_spaces(rest);
        if let Some(after) = after_spaces.strip_prefix('|') {
            self.end_form(start);
            self.at = self.offset(skip_spaces(after));
            self.form.at.start = self.at;
        } else if after_spaces.len() < rest.len() {
            self.at = self.offset(after_spaces);
            self.push_text(&self.text[start..self.at].replace("\r\n", "\n").replace(&SPACES[2..], "\n"));
        } else if next == '\\' && rest[1..].starts_with(['{', '}', '@', '|', '\\']) {
            self.at += 2;
            self.push_text(&rest[1..2]);
        } else if let Some(piece) = if next == '{' { self.placeholder() } else { self.link() } {
            self.form.pieces.push(piece);
        } else {
            self.at += next.len_utf8();
            self.push_text(&rest[..next.len_utf8()]);
            if matches!(next, '{' | '}' | '@') {
                let part = if next == '@' { "starts no link" } else { "belongs to no argument" };
                self.refuse(
                    start..self.at,
                    &format!("a `{next}` that {part}"),
                    &format!("write `{{'{next}'}}` for the sign"),
                );
            }
        }
    }

    fn offset(&self, rest: &str) -> usize {
        self.text.len() - rest.len()
    }

    fn push_text(&mut self, text: &str) {
        match self.form.pieces.last_mut() {
            Some(Piece::Text(last)) => last.push_str(text),
            _ => self.form.pieces.push(Piece::Text(text.to_owned())),
        }
    }

    fn end_form(&mut self, end: usize) {
        self.form.at.end = end;
        self.message.forms.push(std::mem::take(&mut self.form));
    }

    fn refuse(&mut self, at: Range<usize>, what: &str, fix: &str) {
        if !self.message.flaw.as_ref().is_some_and(|flaw| flaw.bars_writing) {
            let problem = Problem::new(Code::DiffersFromLibrary, format!("vue-i18n 11 refuses {what}"), fix);
            self.message.flaw = Some(problem.at(at).barring_writing());
        }
    }

    fn placeholder(&mut self) -> Option<Piece> {
        let rest = &self.text[self.at..];
        if let Some((literal, after)) = literal(rest) {
            self.at = self.offset(after);
            return Some(Piece::Literal(literal));
        }
        let end = rest[1..].find(['{', '}', '|']).filter(|end| rest[1 + end..].starts_with('}'))?;
        let (inside, at) = (&rest[1..=end], self.at + 1..self.at + 1 + end);
        let name = inside.trim();
        if !is_name(inside.trim_matches(SPACES)) {
            // Intlayer, and so a release, takes these too.
            if !is_name(name) && !is_identifier(name) && name.parse::<u8>().is_err() {
                return None;
            }
            // It may be written, as a translation has no choice of names.
            let fix = "use ASCII letters, digits, `_` and `-`";
            let problem = Problem::new(Code::DiffersFromLibrary, "vue-i18n 11 refuses this name", fix);
            self.message.flaw.get_or_insert(problem.at(at.clone()));
        }
        self.at = at.end + 1;
        Some(Piece::Argument(Name::new(name, at)))
    }

    fn link(&mut self) -> Option<Piece> {
        let (start, mut rest) = (self.at, self.text[self.at..].strip_prefix('@')?);
        let mut modifier = None;
        if let Some(after) = rest.strip_prefix('.') {
            let (name, after) = after.split_at(after.find(|c| !is_name_part(c))?);
            (modifier, rest) = (Some(name.starts_with(is_name_start).then_some(name)?.to_owned()), after);
        }
        rest = rest.strip_prefix(':')?;
        let end_of_key = |text: &str| text.find(['{', '@', '|', '(', ')', ' ']).unwrap_or(text.len());
        let (key, after) = match rest.chars().next()? {
            '{' => match literal(rest) {
                Some(key) => key,
                None => return Some(self.computed_link(start)),
            },
            '(' => {
                let (key, after) = rest[1..].split_at(end_of_key(&rest[1..]));
                let after = after.strip_prefix(')').filter(|_| !key.is_empty())?;
                let problem = "this is read as a link, as vue-i18n 8 did, though later versions show its key";
                let problem = Problem::new(Code::DiffersFromLibrary, problem, format!("write `@:{{'{key}'}}`"));
                self.message.flaw.get_or_insert(problem.at(start..self.text.len() - after.len()));
                (key.to_owned(), after)
            }
            ':' | '.' | '\n' => return None,
            _ => {
                let (key, after) = rest.split_at(Some(end_of_key(rest)).filter(|end| *end > 0)?);
                (key.to_owned(), after)
            }
        };
        self.at = self.offset(after);
        Some(Piece::Link(Link { key, modifier, at: start..self.at }))
    }

    /// The library takes it, so its `@` is no stray one.
    fn computed_link(&mut self, start: usize) -> Piece {
        let problem = "the key of this link is only known at run time, so it shows as text";
        let problem = Problem::new(Code::DynamicReference, problem, "name the key, or give the text as an argument");
        self.message.flaw.get_or_insert(problem.at(start..start + 1));
        self.at = start + 1;
        Piece::Text("@".to_owned())
    }
}

fn skip_spaces(mut text: &str) -> &str {
    while let Some(rest) = text.strip_prefix(SPACES).or_else(|| text.strip_prefix("\r\n")) {
        text = rest;
    }
    text
}

fn is_name_start(c: char) -> bool {
    c.is_ascii_alphabetic() || c == '_'
}

fn is_name_part(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '_' | '$')
}

/// A name or an index.
fn is_name(text: &str) -> bool {
    match text.starts_with(is_name_start) {
        true => text.chars().all(|c| is_name_part(c) || c == '-'),
        false => !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()),
    }
}

/// The text of the `{'…'}` that `text` starts with, and what follows it.
fn literal(text: &str) -> Option<(String, &str)> {
    let (mut rest, mut literal) = (skip_spaces(text.strip_prefix('{')?).strip_prefix('\'')?, String::new());
    loop {
        let (plain, after) = rest.split_at(rest.find(['\'', '\\', '\n'])?);
        literal += plain;
        let (escaped, length) = match after.as_bytes() {
            [b'\'', ..] => return Some((literal, skip_spaces(&after[1..]).strip_prefix('}')?)),
            [b'\\', byte @ (b'\\' | b'\''), ..] => (char::from(*byte), 2),
            [b'\\', b'u', ..] => (code_point(after.get(2..6)?)?, 6),
            [b'\\', b'U', ..] => (code_point(after.get(2..8)?)?, 8),
            _ => return None,
        };
        literal.push(escaped);
        rest = &after[length..];
    }
}

fn code_point(digits: &str) -> Option<char> {
    let value = u32::from_str_radix(digits, 16).ok().filter(|value| !digits.starts_with('+') && *value <= 0x10_FFFF)?;
    Some(char::from_u32(value).unwrap_or(char::REPLACEMENT_CHARACTER))
}

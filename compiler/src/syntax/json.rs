//! JSON, JSONC and JSON5, which are all read as JSON5.

use jsonc_parser::tokens::Token;
use jsonc_parser::{Scanner, ScannerOptions};

use crate::base::bytes::ByteSet;
use crate::base::{Code, Data, Diagnostic, Entry, Result, SourceId, Span, Value, limits};

pub fn parse(text: &str, source: SourceId) -> Result<Value> {
    let mut parser = Parser { text, start: 0, end: 0, source };
    let Some(first) = parser.next()? else { return Ok(Value { data: Data::Null, span: source.span(0..0) }) };
    let value = parser.value(Some(first), 0)?;
    match parser.next()? {
        None => Ok(value),
        found => parser.unexpected(&found, "the end of the file", "remove this, or look for a `}` too many above"),
    }
}

/// Builds values straight from tokens, which spares a second tree and bounds the depth.
struct Parser<'a> {
    text: &'a str,
    /// Of the last token.
    start: usize,
    end: usize,
    source: SourceId,
}

impl<'a> Parser<'a> {
    fn next(&mut self) -> Result<Option<Token<'a>>> {
        if let Some(text) = self.simple_string() {
            return Ok(Some(Token::String(text.into())));
        }
        let token = match self.text.as_bytes().get(self.start) {
            Some(b'{') => Token::OpenBrace,
            Some(b'}') => Token::CloseBrace,
            Some(b',') => Token::Comma,
            Some(b':') => Token::Colon,
            _ => return self.scan(),
        };
        self.end = self.start + 1;
        Ok(Some(token))
    }

    /// Moves to the next token, and takes it if it is a string without escapes. Most are, and the scanner is slow
    /// unoptimised.
    fn simple_string(&mut self) -> Option<&'a str> {
        static NOT_SPACE: ByteSet = ByteSet::of(b" \t\n").complement();
        static STOPS: ByteSet = ByteSet::of(b"\"\\");
        let bytes = self.text.as_bytes();
        self.start = NOT_SPACE.find(self.text, self.end);
        if self.start == bytes.len() || bytes[self.start] != b'"' {
            return None;
        }
        let stop = STOPS.find(self.text, self.start + 1);
        if stop == bytes.len() || bytes[stop] != b'"' {
            return None;
        }
        self.end = stop + 1;
        Some(&self.text[self.start + 1..stop])
    }

    /// Takes the next token if it is this mark, with nothing before it.
    fn eat(&mut self, mark: u8) -> bool {
        let bytes = self.text.as_bytes();
        let is_next = self.end < bytes.len() && bytes[self.end] == mark;
        self.end += is_next as usize;
        is_next
    }

    /// Reads any token.
    fn scan(&mut self) -> Result<Option<Token<'a>>> {
        let (base, mut scanner) = (self.start, Scanner::new(&self.text[self.start..], &ScannerOptions::default()));
        loop {
            match scanner.scan() {
                Ok(Some(Token::CommentLine(_) | Token::CommentBlock(_))) => {}
                Ok(token) => {
                    (self.start, self.end) = (base + scanner.token_start(), base + scanner.token_end());
                    return Ok(token);
                }
                Err(error) => {
                    return Diagnostic::error(
                        Code::FileSyntax,
                        format!("invalid JSON: {}", error.kind().to_string().to_lowercase()),
                    )
                    .at(self.source.span(base + error.range().start..base + error.range().end))
                    .fix("put text in straight double quotes, and write `\\\"` or `\\\\` for those characters in it")
                    .into();
                }
            }
        }
    }

    fn span(&self) -> Span {
        self.source.span(self.start..self.end)
    }

    fn unexpected<T>(&self, found: &Option<Token<'_>>, expected: &str, fix: &str) -> Result<T> {
        let found = match found {
            Some(Token::String(_)) => "text".to_owned(),
            Some(token) => format!("`{}`", token.as_str()),
            None => "the end of the file".to_owned(),
        };
        Diagnostic::error(Code::FileSyntax, format!("invalid JSON: expected {expected}, found {found}"))
            .at(self.span())
            .fix(fix)
            .into()
    }

    fn value(&mut self, first: Option<Token<'a>>, depth: usize) -> Result<Value> {
        let start = self.start;
        let data = match first {
            Some(Token::String(text)) => Data::Text(text.into_owned()),
            Some(Token::Number(number)) => Data::number(number),
            Some(Token::Boolean(flag)) => Data::Bool(flag),
            Some(Token::Null) => Data::Null,
            Some(Token::OpenBrace | Token::OpenBracket) if depth >= limits::DEPTH => {
                return Diagnostic::too_deep(self.span()).into();
            }
            Some(Token::OpenBrace) => Data::Map(self.entries(depth + 1)?),
            Some(Token::OpenBracket) => Data::List(self.items(depth + 1)?),
            found => return self.unexpected(&found, "a value", "write a value here, with text in double quotes"),
        };
        Ok(Value { data, span: self.source.span(start..self.end) })
    }

    fn entries(&mut self, depth: usize) -> Result<Vec<Entry>> {
        let mut entries = Vec::new();
        loop {
            let key = match self.simple_string() {
                Some(key) => key.to_owned(),
                None if let Some(key) = self.key()? => key,
                None => return Ok(entries),
            };
            let span = self.span();
            if !self.eat(b':') {
                match self.next()? {
                    Some(Token::Colon) => {}
                    found => return self.unexpected(&found, "`:`", "put a colon between the key and its value"),
                }
            }
            let value = match self.simple_string() {
                Some(text) => Value { data: Data::Text(text.to_owned()), span: self.span() },
                None => self.next().and_then(|first| self.value(first, depth))?,
            };
            entries.push(Entry { key, span, value });
            if self.eat(b',') {
                continue;
            }
            match self.next()? {
                Some(Token::Comma) => {}
                Some(Token::CloseBrace) => return Ok(entries),
                found => {
                    return self.unexpected(
                        &found,
                        "`,` or `}`",
                        "add a comma after the entry before this, or write a quote in its text as `\\\"`",
                    );
                }
            }
        }
    }

    /// `None` at the end of the object.
    fn key(&mut self) -> Result<Option<String>> {
        match self.next()? {
            Some(Token::String(key)) => Ok(Some(key.into_owned())),
            Some(Token::CloseBrace) => Ok(None),
            Some(word @ (Token::Word(_) | Token::Number(_) | Token::Boolean(_) | Token::Null)) => {
                Ok(Some(word.as_str().to_owned()))
            }
            found => self.unexpected(&found, "a key or `}`", "write a key in double quotes, or close the object"),
        }
    }

    fn items(&mut self, depth: usize) -> Result<Vec<Value>> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                Some(Token::CloseBracket) => return Ok(items),
                first => items.push(self.value(first, depth)?),
            }
            match self.next()? {
                Some(Token::Comma) => {}
                Some(Token::CloseBracket) => return Ok(items),
                found => return self.unexpected(&found, "`,` or `]`", "add a comma after the item before this"),
            }
        }
    }
}

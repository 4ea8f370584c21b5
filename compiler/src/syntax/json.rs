//! JSON, JSONC and JSON5, which are all read as JSON5.

use jsonc_parser::tokens::Token;
use jsonc_parser::{Scanner, ScannerOptions};

use crate::base::{Code, Data, Diagnostic, Entry, Result, SourceId, Span, Value, limits};

pub fn parse(text: &str, source: SourceId) -> Result<Value> {
    let mut parser = Parser { scanner: Scanner::new(text, &ScannerOptions::default()), source };
    let Some(first) = parser.next()? else { return Ok(Value { data: Data::Null, span: source.span(0..0) }) };
    let value = parser.value(Some(first), 0)?;
    match parser.next()? {
        None => Ok(value),
        found => parser.unexpected(&found, "the end of the file", "remove this, or look for a `}` too many above"),
    }
}

/// Builds values straight from tokens, which spares a second tree and bounds the depth.
struct Parser<'a> {
    scanner: Scanner<'a>,
    source: SourceId,
}

impl<'a> Parser<'a> {
    fn next(&mut self) -> Result<Option<Token<'a>>> {
        loop {
            match self.scanner.scan() {
                Ok(Some(Token::CommentLine(_) | Token::CommentBlock(_))) => {}
                Ok(token) => return Ok(token),
                Err(error) => {
                    return Diagnostic::error(
                        Code::FileSyntax,
                        format!("invalid JSON: {}", error.kind().to_string().to_lowercase()),
                    )
                    .at(self.source.span(error.range().start..error.range().end))
                    .fix("put text in straight double quotes, and write `\\\"` or `\\\\` for those characters in it")
                    .into();
                }
            }
        }
    }

    fn span(&self) -> Span {
        self.source.span(self.scanner.token_start()..self.scanner.token_end())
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
        let start = self.scanner.token_start();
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
        Ok(Value { data, span: self.source.span(start..self.scanner.token_end()) })
    }

    fn entries(&mut self, depth: usize) -> Result<Vec<Entry>> {
        let mut entries = Vec::new();
        loop {
            let key = match self.next()? {
                Some(Token::String(key)) => key.into_owned(),
                Some(Token::CloseBrace) => return Ok(entries),
                Some(word @ (Token::Word(_) | Token::Number(_) | Token::Boolean(_) | Token::Null)) => {
                    word.as_str().to_owned()
                }
                found => {
                    return self.unexpected(
                        &found,
                        "a key or `}`",
                        "write a key in double quotes, or close the object",
                    );
                }
            };
            let span = self.span();
            match self.next()? {
                Some(Token::Colon) => {}
                found => return self.unexpected(&found, "`:`", "put a colon between the key and its value"),
            }
            let first = self.next()?;
            entries.push(Entry { key, span, value: self.value(first, depth)? });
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

//! The located tree that every file type, and a macro's options, are read into.

use super::{Code, Diagnostic, Span, suggest};
use crate::base::Result;

#[derive(Clone, Debug)]
pub struct Value {
    pub data: Data,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum Data {
    Null,
    Bool(bool),
    /// In decimal digits, as close to how it was written as possible.
    Number(String),
    Text(String),
    List(Vec<Value>),
    Map(Vec<Entry>),
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub key: String,
    /// Where the key is.
    pub span: Span,
    pub value: Value,
}

impl Data {
    /// A number in any notation that a reader accepts.
    pub fn number(written: &str) -> Self {
        let plain = written.trim_start_matches('+').replace('_', "");
        let (sign, digits) = plain.strip_prefix('-').map_or(("", plain.as_str()), |digits| ("-", digits));
        let radix =
            [("0x", 16), ("0X", 16), ("0o", 8), ("0b", 2)].into_iter().find(|(prefix, _)| digits.starts_with(prefix));
        match radix.and_then(|(_, radix)| u128::from_str_radix(&digits[2..], radix).ok()) {
            Some(value) => Self::Number(format!("{sign}{value}")),
            None => Self::Number(plain),
        }
    }
}

impl Value {
    /// The entries of a map, or none.
    pub fn entries(&self) -> &[Entry] {
        if let Data::Map(entries) = &self.data { entries } else { &[] }
    }

    /// The items of a list, or none.
    pub fn items(&self) -> &[Self] {
        if let Data::List(items) = &self.data { items } else { &[] }
    }

    /// The value of a key, unless it is `null`.
    pub fn get(&self, key: &str) -> Option<&Self> {
        let (mut rest, length) = (self.entries(), key.len());
        // A bare loop, as most builds run this unoptimised over whole files.
        while let [entry, after @ ..] = rest {
            if entry.key.len() == length && entry.key == key {
                return Some(&entry.value).filter(|value| !value.is_null());
            }
            rest = after;
        }
        None
    }

    pub fn is_null(&self) -> bool {
        matches!(self.data, Data::Null)
    }

    pub fn is_map(&self) -> bool {
        matches!(self.data, Data::Map(_))
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Data::Text(text) = &self.data { Some(text) } else { None }
    }

    /// Text, or a number or boolean as it was written.
    pub fn as_scalar(&self) -> Option<&str> {
        match &self.data {
            Data::Text(text) | Data::Number(text) => Some(text),
            Data::Bool(flag) => Some(if *flag { "true" } else { "false" }),
            _ => None,
        }
    }

    /// Calls `visit` on this value and all those in it, until it returns `true`.
    pub fn any<'a>(&'a self, visit: &mut impl FnMut(&'a Self) -> bool) -> bool {
        visit(self)
            || match &self.data {
                Data::List(items) => items.iter().any(|item| item.any(visit)),
                Data::Map(entries) => entries.iter().any(|entry| entry.value.any(visit)),
                _ => false,
            }
    }

    /// How many levels it has, and what a copy of it counts against [`limits::COPIES`].
    pub fn measure(&self) -> (usize, usize) {
        let children = self.items().iter().chain(self.entries().iter().map(|entry| &entry.value));
        let keys: usize = self.entries().iter().map(|entry| entry.key.len()).sum();
        let own = (0, 1 + (keys + self.as_scalar().map_or(0, str::len)) / 32);
        children.map(Self::measure).fold(own, |(depth, size), child| (depth.max(child.0 + 1), size + child.1))
    }

    #[cfg(any(feature = "schema", feature = "write"))]
    pub fn to_json(&self) -> serde_json::Value {
        match &self.data {
            Data::Null => serde_json::Value::Null,
            Data::Bool(flag) => (*flag).into(),
            Data::Number(digits) => digits.parse().unwrap_or_else(|_| digits.as_str().into()),
            Data::Text(text) => text.as_str().into(),
            Data::List(items) => items.iter().map(Self::to_json).collect(),
            Data::Map(entries) => entries.iter().map(|entry| (entry.key.clone(), entry.value.to_json())).collect(),
        }
    }

    pub fn mismatch<T>(&self, what: &str, expected: &str) -> Result<T> {
        let found = match self.data {
            Data::Null => "null",
            Data::Bool(_) => "a boolean",
            Data::Number(_) => "a number",
            Data::Text(_) => "text",
            Data::List(_) => "a list",
            Data::Map(_) => "a table",
        };
        let problem = format!("`{what}` must be {expected}, but this is {found}");
        Diagnostic::error(Code::WrongType, problem).at(self.span).fix(format!("write {expected} here")).into()
    }

    pub fn text(&self, what: &str) -> Result<&str> {
        self.as_str().map_or_else(|| self.mismatch(what, "text in quotes"), Ok)
    }

    pub fn flag(&self, what: &str) -> Result<bool> {
        if let Data::Bool(flag) = self.data { Ok(flag) } else { self.mismatch(what, "`true` or `false`") }
    }

    pub fn table(&self, what: &str) -> Result<&[Entry]> {
        if self.is_map() { Ok(self.entries()) } else { self.mismatch(what, "a table") }
    }

    /// A list of text with the span of each, where one text counts as a list of one.
    pub fn texts(&self, what: &str) -> Result<Vec<(String, Span)>> {
        match &self.data {
            Data::Text(text) => Ok(vec![(text.clone(), self.span)]),
            Data::List(items) => items.iter().map(|item| Ok((item.text(what)?.to_owned(), item.span))).collect(),
            _ => self.mismatch(what, "a list of text"),
        }
    }
}

pub fn unknown_key<T>(what: &str, entry: &Entry, known: &[&str]) -> Result<T> {
    let problem = format!("unknown {what} `{}`", entry.key);
    Diagnostic::error(Code::UnknownSetting, problem)
        .at(entry.span)
        .fix(suggest(&entry.key, known.iter().copied()))
        .into()
}

pub fn choice<T: Copy>(name: &str, value: &Value, choices: &[(&str, T)]) -> Result<T> {
    let text = value.text(name)?;
    choices.iter().find(|(choice, _)| *choice == text).map(|(_, chosen)| *chosen).ok_or_else(|| {
        let fix = suggest(text, choices.iter().map(|(choice, _)| *choice));
        Box::new(
            Diagnostic::error(Code::InvalidSetting, format!("`{text}` is not a value of `{name}`"))
                .at(value.span)
                .fix(fix),
        )
    })
}

/// Only what JSON would call a number. `007` and `+33` would lose something as numbers.
pub fn is_number(text: &str) -> bool {
    let digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    if !unsigned.starts_with(|first: char| first.is_ascii_digit()) {
        return false;
    }
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    digits(whole)
        && (whole == "0" || !whole.starts_with('0'))
        && digits(fraction)
        && digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
}

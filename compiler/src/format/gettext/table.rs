//! A PO file as a value: a table of entries, each of which is a table of its keywords.
//!
//! ```text
//! { "%": { "Language: fr": null },
//!   "Wait%2E": { "comments": "#: a.rs:3", "flags": "c-format", "msgid": "Wait.", "msgstr": "Patientez." } }
//! ```
//!
//! An empty or fuzzy translation has the mark of untranslated text, which tools know. The lines of the header are keys, as
//! tools expect no value to change but those that they set.

use std::collections::HashMap;

use super::header;
use super::parser::{self, Flaw, Keyword, Record};
use crate::base::{Code, Data, Diagnostic, Encoding, Entry, SourceId, Span, Value};
use crate::model::{UNTRANSLATED, is_untranslated};
use crate::syntax::Parsed;

/// No message has this key.
pub const HEADER: &str = "%";

/// An entry's `#.` and `#:` lines.
pub const COMMENTS: &str = "comments";
/// Its flags other than `fuzzy`, joined by commas.
pub const FLAGS: &str = "flags";

/// Escapes what tools would take for nesting, an annotation or a modifier.
pub fn entry_key(key: &str) -> String {
    let mut escaped = String::with_capacity(key.len());
    let (mut rest, mut done) = (key.as_bytes(), 0);
    while let [byte, after @ ..] = rest {
        rest = after;
        if matches!(byte, b'%' | b'.' | b'(' | b'@') {
            let at = key.len() - rest.len();
            escaped += &format!("{}%{byte:02X}", &key[done..at - 1]);
            done = at;
        }
    }
    escaped + &key[done..]
}

pub fn read(text: &str, source: SourceId) -> Parsed {
    let (mut entries, mut diagnostics, mut places) = (Vec::<Entry>::new(), Vec::new(), HashMap::new());
    for record in parser::parse(text).into_iter().filter(|record| !record.is_obsolete) {
        if let Some(Flaw { at, problem, fix }) = record.fault {
            diagnostics.push(Diagnostic::error(Code::FileSyntax, problem).at(source.span(at)).fix(fix));
            continue;
        }
        let (key, span) = (record.key(), source.span(record.get(Keyword::Id).map_or(0..0, |id| id.at.clone())));
        let (key, value) = match key.is_empty() {
            true => (HEADER.to_owned(), header_lines(&record, source, &mut diagnostics)),
            false => (entry_key(&key), keywords(record, text, source)),
        };
        match entries.get(*places.entry(key.clone()).or_insert(entries.len())) {
            Some(first) => {
                let problem =
                    Diagnostic::warning(Code::DuplicateKey, "this msgid is a duplicate, and this entry is not used");
                diagnostics
                    .push(problem.at(span).related(first.span, "first here").fix("remove one, or give it a `msgctxt`"));
            }
            None => entries.push(Entry { key, span, value }),
        }
    }
    let data = if entries.is_empty() { Data::Null } else { Data::Map(entries) };
    Parsed { value: Value { data, span: source.span(0..text.len()) }, diagnostics }
}

fn header_lines(record: &Record, source: SourceId, diagnostics: &mut Vec<Diagnostic>) -> Value {
    let (text, at) = record.get(Keyword::Translation).map_or(("", 0..0), |it| (&it.text, it.at.clone()));
    let span = source.span(at);
    if let Some(name) =
        header::charset(text).filter(|name| *name != header::NO_CHARSET && Encoding::named(name).is_none())
    {
        let problem = Diagnostic::warning(
            Code::InvalidEncoding,
            format!("the charset `{name}` is unknown, so this file is read as UTF-8"),
        );
        diagnostics.push(problem.at(span).fix("correct its name, or convert the file with `msgconv --to-code=UTF-8`"));
    }
    let line = |line: &str| Entry { key: line.to_owned(), span, value: Value { data: Data::Null, span } };
    Value { data: Data::Map(text.lines().map(line).collect()), span }
}

fn keywords(record: Record, text: &str, source: SourceId) -> Value {
    let whole = source.span(record.at.clone());
    let entry =
        |key: String, text: String, span: Span| Entry { key, span, value: Value { data: Data::Text(text), span } };
    let (mut entries, mut is_fuzzy) = (Vec::with_capacity(record.fields.len() + 2), false);
    if !record.comments.is_empty() {
        let lines = record.comments.iter().map(|line| &text[line.clone()]);
        let comments: Vec<_> = lines.filter(|line| line.starts_with("#.") || line.starts_with("#:")).collect();
        let (fuzzy, flags): (Vec<_>, Vec<_>) = record.flags(text).partition(|flag| *flag == "fuzzy");
        is_fuzzy = !fuzzy.is_empty();
        for (key, joined) in [(COMMENTS, comments.join("\n")), (FLAGS, flags.join(", "))] {
            entries.extend((!joined.is_empty()).then(|| entry(key.to_owned(), joined, whole)));
        }
    }
    for field in record.fields {
        let text = match field.keyword.is_translation() {
            true if field.text.is_empty() => UNTRANSLATED.to_owned(),
            true if is_fuzzy => format!("{UNTRANSLATED} {}", field.text),
            _ => field.text,
        };
        entries.push(entry(field.keyword.name(), text, source.span(field.at)));
    }
    Value { data: Data::Map(entries), span: whole }
}

/// The value of a field in a file's header, and where the header is.
pub fn header_field<'a>(file: &'a Value, name: &str) -> Option<(&'a str, Span)> {
    file.get(HEADER)?.entries().iter().find_map(|line| Some((header::value_of(&line.key, name)?, line.span)))
}

/// One entry of such a value.
#[derive(Clone, Copy)]
pub struct Item<'a>(pub &'a Value);

impl<'a> Item<'a> {
    pub fn all(file: &'a Value) -> impl Iterator<Item = (&'a Entry, Self)> {
        file.entries().iter().filter(|entry| entry.key != HEADER).map(|entry| (entry, Self(&entry.value)))
    }

    pub fn text(self, name: &str) -> Option<&'a str> {
        self.0.get(name)?.as_str()
    }

    /// Its message's key.
    pub fn key(self) -> String {
        let id = self.text("msgid").unwrap_or_default();
        self.text("msgctxt").map_or_else(|| id.to_owned(), |context| [context, "\u{4}", id].concat())
    }

    pub fn is_plural(self) -> bool {
        self.0.get("msgid_plural").is_some()
    }

    /// The msgid, and the msgid_plural if it has one.
    pub fn ids(self) -> Vec<&'a Value> {
        self.0.get("msgid").into_iter().chain(self.0.get("msgid_plural")).collect()
    }

    /// Its `msgstr`, or each of its forms. `None` stands for one that is empty or fuzzy.
    pub fn translations(self) -> Vec<Option<&'a Value>> {
        let all = self.0.entries().iter().filter(|entry| entry.key.starts_with("msgstr"));
        all.map(|entry| Some(&entry.value).filter(|it| it.as_str().is_some_and(|text| !is_untranslated(text))))
            .collect()
    }

    pub fn flags(self) -> Vec<&'a str> {
        self.text(FLAGS).map(|flags| flags.split(", ").collect()).unwrap_or_default()
    }
}

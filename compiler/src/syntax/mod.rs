//! File types. Each reader turns text into a [`Value`], and nothing after this stage knows which one did.

mod json;
#[cfg(feature = "typescript")]
mod script;
pub mod tokens;
mod toml;
pub mod yaml;

pub use tokens::TokenSpans;

use std::collections::HashMap;

use crate::base::{Code, Data, Diagnostic, Entry, Result, SourceId, Value, names};
use crate::model::Session;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileType {
    Json,
    Toml,
    Yaml,
    Markdown,
    Script,
}

impl FileType {
    pub fn of(path: &str) -> Option<Self> {
        Some(match path.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "json" | "json5" | "jsonc" | "arb" => Self::Json,
            "toml" => Self::Toml,
            "yaml" | "yml" => Self::Yaml,
            "md" | "mdx" | "markdown" => Self::Markdown,
            "ts" | "tsx" | "js" | "jsx" | "mjs" | "cjs" | "mts" | "cts" => Self::Script,
            _ => return None,
        })
    }
}

/// A file as read, and the warnings that hold if it turns out to be content.
pub struct Parsed {
    pub value: Value,
    pub warnings: Vec<Diagnostic>,
}

/// Reads a file by its path from the package's folder.
pub fn file(session: &mut Session, path: &str, file_type: FileType) -> Result<Parsed> {
    let source = session.open(path)?;
    let text = session.sources.get(source).text.clone();
    let mut value = match file_type {
        FileType::Script => script(session, source, None)?,
        _ => parse(&text, source, file_type).map_err(|error| blame_pasting(error, &text))?,
    };
    let mut warnings = Vec::new();
    drop_duplicates(&mut value, &mut warnings);
    Ok(Parsed { value, warnings })
}

/// Names the cause of a syntax error that comes from text copied out of a chat or a web page.
fn blame_pasting(mut error: Box<Diagnostic>, text: &str) -> Box<Diagnostic> {
    let is_spaced = |line: &str| line.split([':', '=', '"', '\'']).next().is_some_and(|key| key.contains('\u{a0}'));
    let after_key = |line: &str| line.split_once([':', '=']).is_some_and(|(_, value)| value.starts_with('\u{a0}'));
    if text.trim_start().starts_with("```") {
        error.fix = Some("remove the lines of backticks around the content".into());
    } else if let Some(line) = text.lines().position(|line| is_spaced(line) || after_key(line)) {
        let fix = error.fix.take().map(|fix| fix.text).unwrap_or_default();
        error.fix =
            Some(format!("replace the no-break space on line {} with a plain one, or else {fix}", line + 1).into());
    }
    error
}

/// Reads one field of a configuration file. A script's other fields may hold anything, and are not evaluated.
pub fn config(session: &mut Session, path: &str, field: &str) -> Result<Option<Value>> {
    if FileType::of(path) != Some(FileType::Script) {
        return Ok(file(session, path, FileType::Json)?.value.get(field).cloned());
    }
    let source = session.open(path)?;
    script(session, source, Some(field)).map(Some)
}

/// Parses text of any type but a script, which can import other files.
pub fn parse(text: &str, source: SourceId, file_type: FileType) -> Result<Value> {
    let whole = source.span(0..text.len());
    match file_type {
        FileType::Json => json::parse(text, source),
        FileType::Toml => toml::parse(text, source),
        FileType::Yaml => yaml::parse(text, &|range| source.span(range)),
        FileType::Markdown | FileType::Script if text.trim().is_empty() => Ok(Value { data: Data::Null, span: whole }),
        FileType::Markdown | FileType::Script => {
            Ok(Value::node("markdown", Value { data: Data::Text(text.to_owned()), span: whole }, source.span(0..0)))
        }
    }
}

#[cfg(feature = "typescript")]
use script::read as script;

#[cfg(not(feature = "typescript"))]
fn script(_: &mut Session, source: SourceId, _: Option<&str>) -> Result<Value> {
    Diagnostic::error(Code::MissingFeature, "reading content from a script needs the `typescript` feature of `dictum`")
        .at(source.span(0..0))
        .fix("add `features = [\"typescript\"]` to the dependency, or leave the file out with `exclude`")
        .into()
}

/// Keeps the last value of a repeated key in the place of the first, as JavaScript does.
fn drop_duplicates(value: &mut Value, warnings: &mut Vec<Diagnostic>) {
    match &mut value.data {
        Data::List(items) => items.iter_mut().for_each(|item| drop_duplicates(item, warnings)),
        Data::Map(entries) => {
            if may_repeat(entries) {
                let mut places = HashMap::new();
                for entry in std::mem::take(entries) {
                    let place = *places.entry(entry.key.clone()).or_insert(entries.len());
                    let Some(first) = entries.get_mut(place) else {
                        entries.push(entry);
                        continue;
                    };
                    let problem = format!("the key `{}` is a duplicate, and replaces the first", entry.key);
                    warnings.push(
                        Diagnostic::warning(Code::DuplicateKey, problem)
                            .at(entry.span)
                            .related(first.span, "first here")
                            .fix("remove or rename one of them"),
                    );
                    *first = entry;
                }
            }
            for entry in entries {
                if matches!(entry.value.data, Data::Map(_) | Data::List(_)) {
                    drop_duplicates(&mut entry.value, warnings);
                }
            }
        }
        _ => {}
    }
}

/// Whether two keys have the same hash. Most builds run this unoptimised on every key, where a `HashSet` costs ten
/// times as much.
fn may_repeat(entries: &[Entry]) -> bool {
    let mut table = vec![0_u64; (entries.len() * 2).next_power_of_two()];
    let (table, mask) = (table.as_mut_slice(), (entries.len() * 2).next_power_of_two() - 1);
    for entry in entries {
        let hash = names::hash(&entry.key) | 1;
        let mut place = (hash.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as usize & mask;
        while table[place] != 0 {
            if table[place] == hash {
                return true;
            }
            place = (place + 1) & mask;
        }
        table[place] = hash;
    }
    false
}

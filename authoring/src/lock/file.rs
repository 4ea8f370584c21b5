//! `dictum.lock`, as it is stored. `docs/translators.md` has the format.

use std::collections::BTreeSet;
use std::fmt::Write;

use serde_json::Value as Json;

use crate::Author;

pub const NAME: &str = "dictum.lock";
const HEADER: &str = "# Dictum's record of what each translation was made from. Commit this file.\nversion 1\n";

/// What is known of one translation. The file is in this order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Record {
    pub id: String,
    pub locale: String,
    pub translation: u64,
    /// The hash of the source and description that it was translated from.
    pub source: u64,
    pub author: Author,
}

pub struct InvalidLine {
    /// Counting from 1.
    pub number: usize,
    pub why: &'static str,
}

pub fn parse(text: &str) -> Result<BTreeSet<Record>, InvalidLine> {
    let (mut records, mut has_version) = (BTreeSet::new(), false);
    for (line, number) in
        text.lines().map(str::trim).zip(1..).filter(|(line, _)| !line.is_empty() && !line.starts_with('#'))
    {
        let invalid = |why| InvalidLine { number, why };
        match line.strip_prefix("version ") {
            Some("1") => has_version = true,
            Some(_) => return Err(invalid("it was written by a later release of Dictum; upgrade")),
            None if line.starts_with(['<', '=', '>', '|']) => {
                return Err(invalid("this is a merge conflict; keep the lines of both sides"));
            }
            None if !has_version => {
                return Err(invalid("it does not start with its version; restore it from version control"));
            }
            None => _ = records.insert(record(line).ok_or(invalid("this line is malformed; remove it"))?),
        }
    }
    Ok(records)
}

fn record(line: &str) -> Option<Record> {
    let [author, translation, source, locale, id] = line.rsplitn(5, ' ').collect::<Vec<_>>().try_into().ok()?;
    Some(Record {
        id: serde_json::from_str(id).ok()?,
        locale: locale.to_owned(),
        source: u64::from_str_radix(source, 16).ok()?,
        translation: u64::from_str_radix(translation, 16).ok()?,
        author: [("person", Author::Person), ("machine", Author::Machine)]
            .into_iter()
            .find(|(name, _)| *name == author)?
            .1,
    })
}

pub fn render(records: &BTreeSet<Record>) -> String {
    let mut text = HEADER.to_owned();
    for Record { id, locale, translation, source, author } in records {
        let author = if *author == Author::Machine { "machine" } else { "person" };
        let _ = writeln!(text, "{} {locale} {source:016x} {translation:016x} {author}", Json::from(id.as_str()));
    }
    text
}

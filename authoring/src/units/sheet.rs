//! The units of one call in one locale, with where each translation is or would be written.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use dictum_compiler::base::{Value, names};
use dictum_compiler::format::write::{Home, Precedence, Search};
use dictum_compiler::format::{File, READER, Reading};
use dictum_compiler::load;
use dictum_compiler::locale::Locale;
use dictum_compiler::message::{ParseContext, adapt_plurals};
use dictum_compiler::model::{Expr, MessageId, Node, Origin, Session};
use dictum_compiler::syntax::write::{self, Step};

use super::strings::{self, SourceString};
use super::{Status, Unit};
use crate::{Call, Result, Tag};

pub struct Sheet {
    pub rows: Vec<Row>,
}

pub struct Row {
    pub unit: Unit,
    /// Or why it has none.
    pub destination: Result<Destination, String>,
}

#[derive(Clone)]
pub struct Destination {
    /// From the package's folder.
    pub file: String,
    pub path: Vec<Step>,
}

/// A home, as it applies to one string.
struct Berth<'a> {
    destination: Result<Destination, String>,
    is_writable: bool,
    /// What the file has there.
    value: Option<&'a Value>,
}

impl Sheet {
    /// `seen` has the files that earlier calls have covered.
    pub fn new(index: usize, call: &Call, tag: &Tag, precedence: Precedence, seen: &mut HashSet<PathBuf>) -> Self {
        let (mut rows, mut ids) = (Vec::new(), HashSet::new());
        if call.source_locale() == tag {
            return Self { rows };
        }
        let (files, locale) = (&call.compiled.files, Locale::new(tag));
        for (file, strings) in files.iter().zip(strings::by_file(&call.compiled, &locale)) {
            // Text in attributes has no path.
            let is_source = !strings.is_empty() && !file.path.is_empty();
            let (Some(reading), true) =
                (&file.reading, is_source && seen.insert(call.session.package.join(&file.path)))
            else {
                continue;
            };
            let checked = |home| match home {
                Home::New(path, root) => Home::New(path.and_then(|path| check_new(call, path)), root),
                other => other,
            };
            let homes = Search { files, file, tag, precedence }.homes().into_iter().map(checked).collect();
            let mut counts = HashMap::new();
            strings.iter().for_each(|string| *counts.entry(string.message).or_default() += 1);
            let source = SourceFile { index, call, locale: &locale, file, reading, homes, counts };
            rows.extend(strings.iter().map(|string| source.row(string)).filter(|row| ids.insert(row.unit.id.clone())));
        }
        Self { rows }
    }
}

/// One file of source text, on its way into a locale.
struct SourceFile<'a> {
    /// Of the call.
    index: usize,
    call: &'a Call,
    locale: &'a Locale,
    file: &'a File,
    reading: &'a Reading,
    homes: Vec<Home<'a>>,
    /// How many strings each message has here.
    counts: HashMap<MessageId, usize>,
}

impl<'a> SourceFile<'a> {
    fn row(&self, string: &SourceString<'_>) -> Row {
        let (compiled, tag) = (&self.call.compiled, &self.locale.tag);
        let (message, locales) = (&compiled.catalog.messages[string.message], &compiled.catalog.locales);
        let node = compiled.tree.find(&message.key);
        let own = compiled.written_in(&message.key, tag);
        let is_shown = |value: &Value| own.is_some_and(|own| own.has_text_at(value.span));

        // The one that is shown comes first, then those that are written, then where a new one would go.
        let mut berths: Vec<_> = self.homes.iter().filter_map(|home| self.berth(home, string)).collect();
        berths.sort_by_key(|berth| (!berth.value.is_some_and(is_shown), berth.value.is_none()));
        let value = berths.first().and_then(|berth| berth.value);
        let origin = locales.nearest_slot(tag).map(|slot| message.origins[slot]);
        let status = match origin {
            Some(Origin::Broken) if value.is_some_and(is_shown) => Status::Broken,
            _ if value.is_some_and(is_shown) => Status::Translated,
            None | Some(Origin::Missing) => Status::Missing,
            // The locale has some branches of the message, and not this one.
            _ if matches!(own, Some(Expr::Select(_))) => Status::Missing,
            _ => Status::Inherited,
        };
        let is_blank = value.is_none_or(|value| value.is_null() || value.as_str() == Some(""));
        let has_branches = node.and_then(Node::source).is_some_and(|source| !matches!(source.expr, Expr::Text(_)));
        let unit = Unit {
            call: self.index,
            locale: tag.clone(),
            id: if has_branches || self.counts[&string.message] > 1 {
                self.branch_id(&message.key, string)
            } else {
                message.key.clone()
            },
            key: message.key.clone(),
            source: string.text.to_owned(),
            template: self.template(string),
            description: node.and_then(|node| node.doc.clone()).or_else(|| self.reading.description.clone()),
            arguments: compiled.catalog.class_of(string.message).signature.arguments.clone(),
            status,
            written: value.and_then(Value::as_scalar).map(str::to_owned),
            needs_entry: status == Status::Missing && is_blank && self.reading.may_be_filled,
        };
        let by_hand = || Err(format!("`{}` is of a kind that is translated by hand", self.file.path));
        Row {
            unit,
            destination: berths
                .into_iter()
                .find(|berth| berth.is_writable)
                .map_or_else(by_hand, |berth| berth.destination),
        }
    }

    fn berth(&self, home: &Home<'a>, string: &SourceString<'_>) -> Option<Berth<'a>> {
        let under = |root: &[Step]| [root, &string.paths.alone].concat();
        let (file, path) = match home {
            Home::Inline => (self.file, string.paths.inline()?.to_vec()),
            Home::Existing(file, root) => (*file, under(root)),
            Home::New(file, root) => {
                let destination = file.clone().map(|file| Destination { file, path: under(root) });
                return Some(Berth { destination, is_writable: true, value: None });
            }
        };
        Some(Berth {
            value: write::find(&file.value, &path),
            is_writable: file.file_type.splices.is_some(),
            destination: Ok(Destination { file: file.path.clone(), path }),
        })
    }

    /// The keys that lead to one string of a message, as its file writes them.
    fn branch_id(&self, key: &str, string: &SourceString<'_>) -> String {
        let is_payload = |step: &&Step| matches!(step, Step::Key(_, header) if !header.is_empty());
        let path: Vec<_> = string.paths.alone.iter().filter(|step| !is_payload(step)).cloned().collect();
        names::join(if key.starts_with(&self.reading.key) { &self.reading.key } else { "" }, &write::joined(&path))
    }

    fn template(&self, SourceString { text, dialect, .. }: &SourceString<'_>) -> String {
        let mut context = ParseContext { formatters: &self.call.session.options.formatters, ..ParseContext::default() };
        dialect
            .parse(text, &mut context)
            .map_or_else(|_| (*text).to_owned(), |parts| adapt_plurals(text, &parts, self.locale))
    }
}

/// Content names these paths, so a new file must be one that the call would read, inside the workspace.
fn check_new(call: &Call, name: String) -> Result<String, String> {
    let Session { fs, package, workspace, .. } = &call.session;
    let full = package.join(&name);
    let is_hidden = name.split('/').any(|part| part.starts_with('.') && part != "..");
    if !fs.destination(&full).starts_with(fs.destination(workspace)) || is_hidden || READER.file_type(&name).is_none() {
        Err(format!("`{name}` is not a content file inside the workspace"))
    } else if fs.exists(&full) {
        Err(format!("`{name}` exists, and is not read as this locale's content; is the locale in `locales`?"))
    } else if !load::is_matched(&call.session, &name) {
        Err(format!("the patterns at {} would not match `{name}`; widen them", call.location))
    } else {
        Ok(name)
    }
}

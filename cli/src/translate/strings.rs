//! The translatable strings of a default-locale file, and where one locale's version of each belongs.

use std::collections::HashMap;

use dictum_compiler::base::{Data, Entry, Span, Value};
use dictum_compiler::format::{File, FileKind, Format, is_locale_table};
use dictum_compiler::locale::{DEFAULT, Locale, Tag};
use dictum_compiler::message::Mode;
use dictum_compiler::model::{Expr, MessageId, Modifiers, Role};
use dictum_compiler::resolve::Compilation;

use super::plurals;
use crate::edit::Step;

/// One string to translate.
pub struct Found {
    pub message: MessageId,
    pub source: String,
    /// Its path in a file that holds only one locale, from the content's root.
    pub alone: Vec<Step>,
    /// Its path in the default locale's own file, if that holds every locale.
    pub inline: Option<Vec<Step>>,
}

/// The message that each string of the default locale is part of, and that message's plural, if it is one.
pub type Index = HashMap<Span, (MessageId, Option<Mode>)>;

pub fn index(compiled: &Compilation) -> Index {
    fn add(expr: &Expr, plural: Option<Mode>, id: MessageId, index: &mut Index) {
        match expr {
            Expr::Select(select) => select
                .cases
                .iter()
                .for_each(|(_, case)| add(case, Some(select.mode).filter(|mode| mode.is_plural()), id, index)),
            other => other.texts().into_iter().for_each(|text| _ = index.entry(text.span).or_insert((id, plural))),
        }
    }
    let mut index = Index::new();
    for (id, message) in compiled.catalog.messages.iter().enumerate().filter(|(_, message)| message.role == Role::Value)
    {
        let node = compiled.tree.find(message.key.as_str());
        if let Some(source) = node.and_then(|node| node.source()).filter(|source| source.locale.is_some()) {
            add(&source.expr, None, id, &mut index);
        }
    }
    index
}

struct Walker<'a> {
    index: &'a Index,
    default: &'a Tag,
    target: &'a Locale,
    format: Format,
    has_tables: bool,
    found: Vec<Found>,
}

#[derive(Clone, Default)]
struct Paths {
    alone: Vec<Step>,
    inline: Vec<Step>,
    /// Whether a table of locales has been passed.
    in_side: bool,
}

impl Paths {
    fn then(&self, step: &Step) -> Self {
        let extended = |path: &[Step]| [path, std::slice::from_ref(step)].concat();
        Self { alone: extended(&self.alone), inline: extended(&self.inline), in_side: self.in_side }
    }
}

pub fn of(compiled: &Compilation, index: &Index, file: &File, format: Format, target: &Locale) -> Vec<Found> {
    let default = &compiled.catalog.locales[DEFAULT].tag;
    let mut walker =
        Walker { index, default, target, format, has_tables: file.kind == FileKind::Plain, found: Vec::new() };
    match file.value.get("content").filter(|_| file.kind == FileKind::Intlayer) {
        Some(content) => walker.value(content, &Paths { inline: vec![Step::key("content")], ..Paths::default() }),
        None => walker.value(file.content(), &Paths::default()),
    }
    walker.found
}

impl Walker<'_> {
    fn value(&mut self, value: &Value, paths: &Paths) {
        match &value.data {
            Data::Text(text) if let Some((message, _)) = self.index.get(&value.span) => {
                self.found.push(Found {
                    message: *message,
                    source: text.clone(),
                    alone: paths.alone.clone(),
                    inline: paths.in_side.then(|| paths.inline.clone()),
                });
            }
            Data::List(items) => items
                .iter()
                .enumerate()
                .for_each(|(index, item)| self.value(item, &paths.then(&Step::Item(index, items.len())))),
            Data::Map(_)
                if value.get("nodeType").and_then(Value::as_str) == Some("translation")
                    && let Some(table) = value.get("translation") =>
            {
                self.side(table, &Paths { inline: paths.then(&Step::key("translation")).inline, ..paths.clone() });
            }
            Data::Map(_)
                if self.has_tables
                    && !paths.in_side
                    && !self.is_map(paths)
                    && is_locale_table(value, |tag| self.is_source(tag)) =>
            {
                self.side(value, paths)
            }
            Data::Map(entries) => self.table(value, entries, paths),
            _ => {}
        }
    }

    fn is_map(&self, paths: &Paths) -> bool {
        matches!(paths.alone.last(), Some(Step::Key(key, _)) if Modifiers::split(key).1.is_some_and(|modifiers| modifiers.map))
    }

    fn is_source(&self, tag: &Tag) -> bool {
        tag == self.default || tag.as_str() == self.default.language()
    }

    fn side(&mut self, table: &Value, paths: &Paths) {
        let find = |wanted: &dyn Fn(&Tag) -> bool| {
            table.entries().iter().find(|entry| Tag::parse(&entry.key).is_some_and(|tag| wanted(&tag)))
        };
        let spelling = find(&|tag| *tag == self.target.tag).map_or(self.target.tag.as_str(), |entry| &entry.key);
        if let Some(source) = find(&|tag| tag == self.default).or(find(&|tag| self.is_source(tag))) {
            self.value(
                &source.value,
                &Paths { inline: paths.then(&Step::key(spelling)).inline, in_side: true, ..paths.clone() },
            );
        }
    }

    fn table(&mut self, table: &Value, entries: &[Entry], paths: &Paths) {
        let kind = table.get("nodeType").and_then(Value::as_str);
        let fixed =
            entries.iter().filter(|entry| kind.is_some() && matches!(entry.key.as_str(), "nodeType" | "variable"));
        let siblings: Vec<_> = fixed.map(|entry| (entry.key.clone(), entry.value.to_json())).collect();
        let plural_of = |entry: &Entry| self.index.get(&entry.value.span).and_then(|(_, plural)| *plural);
        let is_plural =
            entries.iter().find(|entry| entry.key == "other").and_then(plural_of).map(|mode| mode == Mode::Ordinal);
        let has_suffixes = |entry: &Entry| self.format == Format::I18next && plural_of(entry).is_some();
        for (key, entry) in plurals::entries(entries, self.target, is_plural, &has_suffixes) {
            self.value(&entry.value, &paths.then(&Step::Key(key, siblings.clone())));
        }
    }
}

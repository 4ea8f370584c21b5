//! Reads values into the tree of keys. It knows what all formats share, and asks a value's format about the rest.

mod annotations;
mod locales;
mod matching;
mod nodes;
mod pages;
mod scope;
mod selects;

pub use matching::Choice;
pub use nodes::{file_payload, node_header};
pub use pages::front_matter;
pub use scope::{Auto, Scope};
pub use selects::{Selection, is_plural_table, select};

use std::collections::{HashMap, HashSet};

use dictum_runtime::__private::Kind as ValueKind;

use super::{File, FileKind, Format};
use crate::base::{Code, Data, Diagnostic, Entry, Level, Result, Span, Value, limits};
use crate::locale::{LocaleId, Locales, Tag};
use crate::message::{Markup, markup};
use crate::model::{
    Address, Addresses, Dialect, Expr, Length, ListMerge, Memo, Modifiers, Node, Session, Text, Variant, Waypoint,
    is_untranslated, segments,
};

pub struct Builder<'a> {
    pub session: &'a mut Session,
    pub locales: Locales,
    pub addresses: Addresses,
    /// What a format keeps until it is asked to finish.
    pub memo: Memo,
    /// Keys that have been read as locales. Dictionaries repeat the same few thousands of times.
    tags: HashMap<String, Option<Tag>>,
    ids: HashMap<Tag, LocaleId>,
    /// How many keys lie above the value being read.
    depth: usize,
}

impl<'a> Builder<'a> {
    pub fn new(session: &'a mut Session, default: &Tag) -> Self {
        Self {
            session,
            locales: Locales::new(default),
            addresses: Addresses::default(),
            memo: Memo::default(),
            tags: HashMap::new(),
            ids: HashMap::new(),
            depth: 0,
        }
    }

    /// The scope of content that is written for every locale.
    pub fn scope(&self, format: &'static dyn Format, dialect: Dialect) -> Scope {
        let keep_empty = self.session.options.keep_empty.unwrap_or(true);

        Scope {
            locale: None,
            is_source: true,
            format,
            dialect,
            markup: None,
            auto: Auto::default(),
            as_node: None,
            tables: false,
            keep_empty,
        }
    }

    /// `scope`, for one locale's catalogue. `None` once there are too many locales.
    pub fn catalogue_scope(&mut self, scope: &Scope, tag: &Tag) -> Option<Scope> {
        Some(Scope { keep_empty: self.session.options.keep_empty.unwrap_or(false), ..self.in_locale(scope, tag)? })
    }

    /// Reports a fault. It is an error in the default locale; a translation falls back.
    pub fn fault(&mut self, scope: &Scope, mut diagnostic: Diagnostic) {
        if diagnostic.level == Level::Error && !scope.is_source {
            diagnostic.level = Level::Broken;
        }
        diagnostic.locale = scope.locale.map(|locale| self.locales[locale].tag.to_string());
        self.session.report(diagnostic);
    }

    pub fn check<T>(&mut self, scope: &Scope, result: Result<T>) -> Option<T> {
        result.map_err(|diagnostic| self.fault(scope, *diagnostic)).ok()
    }

    /// Reads a catalogue or a plain dictionary into the keys of `mount`.
    pub fn file(&mut self, file: &File, mount: &[String], mut scope: Scope, root: &mut Node) {
        if let FileKind::Catalogue(tag) = &file.kind {
            let Some(own) = self.catalogue_scope(&scope, tag) else { return };
            scope = own;
        }
        scope.tables = file.kind == FileKind::Plain;
        let (value, start) = (file.content(), file.start());
        self.addresses.mark(value, Waypoint::Content);
        if mount.is_empty() && (!matches!(value.data, Data::Map(_) | Data::Null) || value.get("nodeType").is_some()) {
            let problem =
                Diagnostic::error(Code::NoKeys, "this file has no keys, and no name to stand for one").at(start);
            return self
                .fault(&scope, problem.fix("write it as a table of keys and messages, or move it into a folder"));
        }
        let node = mount.iter().fold(root, |node, key| node.descend(key, start, scope.standing()));
        node.about.get_or_insert_default().is_plain |= file.kind == FileKind::Plain;
        node.is_group |= value.is_null() && scope.is_source && !file.file_type.is_page();
        if file.file_type.is_page() {
            scope.dialect = Dialect::Page;
        }
        self.value(value, &scope, node);
    }

    pub fn value(&mut self, value: &Value, scope: &Scope, node: &mut Node) {
        match &value.data {
            _ if scope.format.message(self, value, scope, node) => {}
            Data::Null => {}
            Data::Text(text) => self.text(text, value.span, self.addresses.of(value), scope, node),
            Data::Bool(flag) => self.scalar(&flag.to_string(), ValueKind::Boolean, value.span, scope, node),
            Data::Number(digits) => {
                let kind = if digits.parse::<i64>().is_ok() { ValueKind::Integer } else { ValueKind::Decimal };
                self.scalar(digits, kind, value.span, scope, node);
            }
            Data::List(items) if items.is_empty() && !scope.keep_empty && !scope.is_source => {}
            Data::List(items) => {
                let holds_objects = items.iter().any(|item| item.is_map() && item.get("nodeType").is_none());
                node.add_length(
                    Length { locale: scope.locale, is_source: scope.is_source, items: items.len(), span: value.span },
                    if holds_objects { ListMerge::ByIndex } else { ListMerge::Whole },
                );
                for (index, item) in items.iter().enumerate() {
                    self.value(item, scope, node.item(index, item.span));
                }
            }
            Data::Map(_) if let Some(made) = scope.as_node.and_then(|as_node| as_node(value)) => {
                if let Some(made) = self.check(scope, made) {
                    self.node(&made, scope, node);
                }
            }
            Data::Map(entries) => {
                if !self.node(value, scope, node)
                    && !scope.format.table(self, value, scope, node)
                    && !self.locale_table(value, scope, node)
                {
                    self.group(entries, scope, node);
                }
            }
        }
    }

    /// Reads a value into a tree of its own.
    pub fn detached(&mut self, value: &Value, scope: &Scope) -> Node {
        let mut node = Node::new("", value.span);
        self.value(value, scope, &mut node);
        node
    }

    fn scalar(&mut self, text: &str, kind: ValueKind, span: Span, scope: &Scope, node: &mut Node) {
        let text = Text { text: text.into(), span, kind, dialect: Dialect::Verbatim, markup: None, address: None };
        self.add(Expr::Text(text), scope, node);
    }

    fn text(&mut self, text: &str, span: Span, address: Option<Address>, scope: &Scope, node: &mut Node) {
        let is_blank = match text.as_bytes() {
            [] => !scope.keep_empty,
            [b'[' | b'-', ..] => is_untranslated(text),
            _ => false,
        };
        if is_blank && !scope.is_source {
            return;
        }
        let (mut dialect, mut markup) = (scope.dialect.clone(), scope.markup);
        if scope.auto.markdown && markup::looks_like_markdown(text) {
            markup = Some(Markup::Markdown);
        } else if scope.auto.html && markup::has_tag(text) {
            markup = Some(Markup::Html);
        }
        match dialect {
            Dialect::Verbatim if scope.auto.insertion => dialect = Dialect::Insertion,
            _ if node.modifiers.rich => dialect = dialect.rich(),
            _ => {}
        }
        let text = Text { text: text.into(), span, kind: ValueKind::Text, dialect, markup, address };
        if markup == Some(Markup::Markdown) {
            self.page_parts(&text, scope, node);
        }
        self.add(Expr::Text(text), scope, node);
    }

    pub fn add(&mut self, expr: Expr, scope: &Scope, node: &mut Node) {
        let span = expr.span();
        let hidden_by = node.add(Variant { locale: scope.locale, is_source: scope.is_source, expr });
        // Dictionaries with one key are meant to overlap.
        let is_supplied = |span: &Span| self.session.sources.get(span.source).is_supplied;
        let is_mistake =
            |first: &Span| first.source == span.source || !scope.keep_empty || is_supplied(first) || is_supplied(&span);
        if let Some(first) = hidden_by.filter(is_mistake) {
            let problem = Diagnostic::warning(
                Code::DuplicateKey,
                format!("the key `{}` is a duplicate, and this one is not used", node.key),
            );
            self.fault(scope, problem.at(span).related(first, "first here").fix("remove or rename one of them"));
        }
    }

    pub fn group(&mut self, entries: &[Entry], scope: &Scope, node: &mut Node) {
        node.is_group |= scope.is_source;
        if !scope.is_source
            && let Some(rejoined) = rejoin(entries, node)
        {
            return self.group(&rejoined, scope, node);
        }
        scope.format.group(self, entries, scope, node);
    }

    /// Whether an entry of a group is content. Annotations are read here, and keys that nest too deeply are reported.
    pub fn admit(&mut self, entry: &Entry, siblings: &[Entry], scope: &Scope, node: &mut Node) -> bool {
        if self.annotation(entry, siblings, scope, node) {
            return false;
        }
        // A level takes a character and a dot, so most keys are too short to need counting.
        let room = limits::DEPTH.saturating_sub(self.depth);
        let fits = entry.key.len() / 2 < room || levels(&entry.key) <= room;
        if !fits {
            self.fault(scope, Diagnostic::too_deep(entry.span).fix("use fewer dots in the key"));
        }
        fits
    }

    /// Reads an entry that has been admitted into the child of `node` that its key names.
    pub fn entry(&mut self, entry: &Entry, scope: &Scope, node: &mut Node) {
        let (key, modifiers) = Modifiers::split(&entry.key);
        let child = node.descend(key, entry.span, scope.standing());
        if let Some(modifiers) = modifiers.filter(|_| scope.is_source) {
            child.modifiers.add(modifiers);
        }
        let levels = if entry.value.as_str().is_some() { 1 } else { levels(&entry.key) };
        self.depth += levels;
        self.value(&entry.value, scope, child);
        self.depth -= levels;
    }
}

fn levels(key: &str) -> usize {
    segments(key).count()
}

/// Some translation platforms nest a sentence key at its dots, though the default locale has it whole.
/// Gives the entries with such keys whole again, if there are any.
fn rejoin(entries: &[Entry], node: &Node) -> Option<Vec<Entry>> {
    let is_unknown_table =
        |entry: &Entry| entry.value.is_map() && !node.get(&entry.key).is_some_and(|child| child.is_group);
    if !entries.iter().any(is_unknown_table) {
        return None;
    }
    let mut starts = HashSet::new();
    for Node { key, .. } in &node.children {
        for (dot, _) in key.match_indices('.') {
            starts.insert(&key[..dot]);
        }
    }
    let (split, whole): (Vec<_>, Vec<_>) =
        entries.iter().partition(|entry| starts.contains(entry.key.as_str()) && is_unknown_table(entry));
    if split.is_empty() {
        return None;
    }
    let joined = split.into_iter().flat_map(|outer| {
        outer.value.entries().iter().map(|inner| Entry { key: format!("{}.{}", outer.key, inner.key), ..inner.clone() })
    });
    Some(whole.into_iter().cloned().chain(joined).collect())
}

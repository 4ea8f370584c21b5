//! Reads values into the tree: strings, lists, groups and tables of locales.

mod annotations;
mod nodes;
pub mod pages;
mod selects;

pub use nodes::{file_payload, select};

use std::collections::HashMap;
use std::sync::Arc;

use dictum_runtime::__private::Kind as ValueKind;

use super::{Dialect, File, FileKind, Format, is_source_tag, too_many_locales};
use crate::base::{Code, Data, Diagnostic, Entry, Level, Result, Span, Value, limits, sort};
use crate::locale::{DEFAULT, LocaleId, Locales, Tag, cldr};
use crate::message::{Markup, markup};
use crate::model::{Expr, Length, ListMerge, Modifiers, Node, Session, Standing, Text, Variant, segments};

/// What `dictum fill` puts before text that is still to be translated.
pub const UNTRANSLATED: &str = "[untranslated]";

/// What `contentAutoTransformation` looks for in plain strings.
#[derive(Clone, Copy, Default)]
pub struct Auto {
    pub markdown: bool,
    pub html: bool,
    pub insertion: bool,
}

/// What a value inherits from its file and from the nodes around it.
#[derive(Clone)]
pub struct Scope {
    pub locale: Option<LocaleId>,
    pub is_source: bool,
    /// Decides how keys are read.
    pub format: Format,
    /// Decides how strings are read.
    pub dialect: Dialect,
    pub markup: Option<Markup>,
    pub auto: Auto,
    /// Whether a table keyed by locales is a translation.
    pub tables: bool,
    pub keep_empty: bool,
    pub namespace: Arc<str>,
}

impl Scope {
    pub fn standing(&self) -> Standing {
        if self.is_source { Standing::Source } else { Standing::Translation }
    }
}

pub struct Builder<'a> {
    pub session: &'a mut Session,
    pub locales: Locales,
    /// Keys that have been read as locales. Dictionaries repeat the same few thousands of times.
    tags: HashMap<String, Option<Tag>>,
    ids: HashMap<Tag, LocaleId>,
    depth: usize,
}

impl<'a> Builder<'a> {
    pub fn new(session: &'a mut Session, default: &Tag) -> Self {
        Self { session, locales: Locales::new(default), tags: HashMap::new(), ids: HashMap::new(), depth: 0 }
    }

    /// The scope of content that is written for every locale.
    pub fn scope(&self, format: Format, dialect: Dialect, namespace: &str) -> Scope {
        let keep_empty = self.session.options.keep_empty.unwrap_or(true);
        let (auto, namespace) = (Auto::default(), namespace.into());
        Scope {
            locale: None,
            is_source: true,
            format,
            dialect,
            markup: None,
            auto,
            tables: false,
            keep_empty,
            namespace,
        }
    }

    /// The same scope for one locale, unless there are too many.
    pub fn in_locale(&mut self, scope: &Scope, tag: &Tag) -> Option<Scope> {
        let locale = match self.ids.get(tag) {
            Some(id) => *id,
            None if self.locales.count() >= limits::LOCALES && self.locales.find(tag).is_none() => {
                self.session.report(too_many_locales());
                return None;
            }
            None => *self.ids.entry(tag.clone()).or_insert(self.locales.add(tag)),
        };
        Some(Scope { locale: Some(locale), is_source: self.locales.is_source(locale), ..scope.clone() })
    }

    pub fn tag(&mut self, key: &str) -> Option<Tag> {
        if let Some(tag) = self.tags.get(key) {
            return tag.clone();
        }
        Tag::parse(key).inspect(|tag| _ = self.tags.insert(key.to_owned(), Some(tag.clone())))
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

    /// Reads a catalogue or a plain dictionary.
    pub fn file(&mut self, file: &File, format: Format, dialect: Dialect, root: &mut Node) {
        // rust-i18n joins all of a locale's files.
        let mount =
            if format == Format::RustI18n && file.kind != FileKind::Plain { &[] } else { file.mount.as_slice() };
        let mut scope = self.scope(format, dialect, &mount.join("."));
        if let FileKind::Catalogue(tag) = &file.kind {
            let Some(own) = self.in_locale(&scope, tag) else { return };
            scope = Scope { keep_empty: self.session.options.keep_empty.unwrap_or(false), ..own };
        }
        scope.tables = file.kind == FileKind::Plain;
        let (value, start) = (file.content(), file.value.span.source.span(0..0));
        if mount.is_empty() && (!matches!(value.data, Data::Map(_) | Data::Null) || value.get("nodeType").is_some()) {
            let problem =
                Diagnostic::error(Code::NoKeys, "this file has no keys, and no name to stand for one").at(start);
            return self
                .fault(&scope, problem.fix("write it as a table of keys and messages, or move it into a folder"));
        }
        let node = mount.iter().fold(root, |node, key| node.descend(key, start, scope.standing()));
        node.about.get_or_insert_default().is_plain |= file.kind == FileKind::Plain;
        node.is_group |= value.is_null() && scope.is_source && !pages::is_page(&file.path);
        if pages::is_page(&file.path) {
            scope.dialect = Dialect::PageInsertion;
        }
        self.value(value, &scope, node);
    }

    pub fn value(&mut self, value: &Value, scope: &Scope, node: &mut Node) {
        match &value.data {
            Data::Null => {}
            Data::Text(text) => self.text(text, value.span, scope, node),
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
            Data::Map(entries) => {
                if !self.node(value, scope, node)
                    && !self.select_map(value, scope, node)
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
        let text = Text {
            text: text.into(),
            span,
            kind,
            dialect: Dialect::Plain,
            markup: None,
            namespace: scope.namespace.clone(),
        };
        self.add(Expr::Text(text), scope, node);
    }

    pub fn text(&mut self, text: &str, span: Span, scope: &Scope, node: &mut Node) {
        let is_blank = match text.as_bytes() {
            [] => !scope.keep_empty,
            [b'[', ..] => text.starts_with(UNTRANSLATED),
            _ => false,
        };
        if is_blank && !scope.is_source {
            return;
        }
        let (mut dialect, mut markup) = (scope.dialect, scope.markup);
        if scope.auto.markdown && markup::looks_like_markdown(text) {
            markup = Some(Markup::Markdown);
        } else if scope.auto.html && markup::has_tag(text) {
            markup = Some(Markup::Html);
        }
        match &mut dialect {
            Dialect::Plain if scope.auto.insertion => dialect = Dialect::Insertion,
            Dialect::Slang { rich, .. } => *rich |= node.modifiers.rich,
            _ => {}
        }
        let text = Text {
            text: text.into(),
            span,
            kind: ValueKind::Text,
            dialect,
            markup,
            namespace: scope.namespace.clone(),
        };
        if markup == Some(Markup::Markdown) {
            self.page_parts(&text, scope, node);
        }
        self.add(Expr::Text(text), scope, node);
    }

    pub fn add(&mut self, expr: Expr, scope: &Scope, node: &mut Node) {
        let span = expr.span();
        let hidden_by = node.add(Variant { locale: scope.locale, is_source: scope.is_source, expr });
        // Intlayer dictionaries with one key are meant to overlap.
        if let Some(first) = hidden_by.filter(|first| first.source == span.source || !scope.keep_empty) {
            let problem = Diagnostic::warning(
                Code::DuplicateKey,
                format!("the key `{}` is a duplicate, and this one is not used", node.key),
            );
            self.fault(scope, problem.at(span).related(first, "first here").fix("remove or rename one of them"));
        }
    }

    pub fn group(&mut self, entries: &[Entry], scope: &Scope, node: &mut Node) {
        node.is_group |= scope.is_source;
        if !scope.is_source && entries.iter().any(|entry| is_split_sentence(entry, node)) {
            return self.group(&rejoin(entries, node), scope, node);
        }
        let mut families = (scope.format == Format::I18next).then(|| self.families(entries, scope, node));
        for entry in entries {
            if matches!(entry.key.as_bytes(), [b'@' | b'$' | b'_', ..]) && self.annotation(entry, entries, scope, node)
            {
                continue;
            }
            let levels = if entry.key.contains('.') { segments(&entry.key).count() } else { 1 };
            if self.depth + levels > limits::DEPTH {
                self.fault(
                    scope,
                    Diagnostic::error(Code::Limit, limits::TOO_DEEP).at(entry.span).fix("use fewer dots in the key"),
                );
                continue;
            }
            if families.as_mut().is_some_and(|families| families.claim(entry, node)) {
                continue;
            }
            let (key, modifiers) = Modifiers::split(&entry.key);
            let child = node.descend(key, entry.span, scope.standing());
            if let (Some(modifiers), true) = (modifiers, scope.is_source) {
                child.modifiers.add(modifiers);
            }
            self.depth += levels;
            self.value(&entry.value, scope, child);
            self.depth -= levels;
        }
        if let Some(families) = families {
            self.join_families(families, scope, node);
        }
    }

    /// Reads a plain dictionary's table of translations, if the value is one.
    fn locale_table(&mut self, value: &Value, scope: &Scope, node: &mut Node) -> bool {
        if !scope.tables || node.modifiers.map {
            return false;
        }
        let tags: Vec<_> = value.entries().iter().map(|entry| self.tag(&entry.key)).collect();
        let default = self.locales[DEFAULT].tag.clone();
        let has_source = tags.iter().flatten().any(|tag| is_source_tag(&default, tag));
        let all_known = || !tags.is_empty() && tags.iter().all(|tag| tag.as_ref().is_some_and(cldr::is_known));
        match tags.iter().position(Option::is_none) {
            None if has_source || (scope.format == Format::RustI18n && all_known() && tags.len() > 1) => {
                self.translation(value, &Scope { tables: false, ..scope.clone() }, node);
                return true;
            }
            Some(odd) if has_source => {
                let entry = &value.entries()[odd];
                let problem =
                    format!("`{}` is not a locale, so this table is a group and not a translation", entry.key);
                self.fault(
                    scope,
                    Diagnostic::warning(Code::InvalidLocale, problem)
                        .at(entry.span)
                        .fix("correct the locale, or add `(map)` to the table's key"),
                );
            }
            _ => {}
        }
        false
    }

    /// Reads a table whose keys are locales.
    pub fn translation(&mut self, table: &Value, scope: &Scope, node: &mut Node) {
        let mut sides = Vec::new();
        for entry in table.entries().iter().filter(|entry| !entry.value.is_null()) {
            match self.tag(&entry.key) {
                Some(tag) => sides.extend(self.in_locale(scope, &tag).map(|own| (own, &entry.value))),
                None => {
                    let problem =
                        Diagnostic::new(Code::InvalidLocale, Level::Broken, format!("`{}` is not a locale", entry.key));
                    self.session.report(problem.at(entry.span).fix("write a tag such as `fr`, `pt-BR` or `zh-Hant`"));
                }
            }
        }
        // Inside one locale's content, only that locale's side counts.
        if let Some(locale) = scope.locale {
            let distance = |own: &Scope| {
                self.locales[locale]
                    .lineage
                    .iter()
                    .position(|name| Some(name) == own.locale.map(|id| &self.locales[id].lineage[0]))
            };
            if let Some((_, value)) = sides
                .iter()
                .filter_map(|(own, value)| Some((distance(own)?, value)))
                .min_by_key(|(distance, _)| *distance)
            {
                self.value(value, scope, node);
            }
            return;
        }
        if let Some((own, value)) = sides.first().filter(|_| !sides.iter().any(|(own, _)| own.is_source)) {
            let mut stand_in = self.detached(value, &Scope { is_source: true, ..own.clone() });
            stand_in.for_each(&mut |node| {
                node.lengths.iter_mut().for_each(|length| length.locale = Some(DEFAULT));
                for variant in &mut node.variants {
                    let locale = variant.locale.replace(DEFAULT).unwrap_or(DEFAULT);
                    variant.expr = Expr::StandIn(locale, Box::new(variant.expr.clone()));
                }
            });
            node.merge(stand_in);
        }
        sort::by_key(&mut sides, |(own, _)| !own.is_source);
        for (own, value) in sides {
            self.value(value, &own, node);
        }
    }
}

/// Some translation platforms nest a sentence key at its dots, though the default locale has it whole.
fn is_split_sentence(entry: &Entry, node: &Node) -> bool {
    let starts_a_key = |child: &Node| child.key.strip_prefix(&entry.key).is_some_and(|rest| rest.starts_with('.'));
    matches!(entry.value.data, Data::Map(_))
        && !node.get(&entry.key).is_some_and(|child| child.is_group)
        && node.children.iter().any(starts_a_key)
}

fn rejoin(entries: &[Entry], node: &Node) -> Vec<Entry> {
    let (split, whole): (Vec<_>, Vec<_>) = entries.iter().partition(|entry| is_split_sentence(entry, node));
    let joined = split.into_iter().flat_map(|outer| {
        outer.value.entries().iter().map(|inner| Entry { key: format!("{}.{}", outer.key, inner.key), ..inner.clone() })
    });
    whole.into_iter().cloned().chain(joined).collect()
}

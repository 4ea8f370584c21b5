//! The units of one call in one locale, with where each translation is or would be written.

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use dictum_compiler::base::{Value, names};
use dictum_compiler::format::write::{Home, Precedence, Route, Search};
use dictum_compiler::format::{File, FileKind, Fill, READER, Reading};
use dictum_compiler::load;
use dictum_compiler::locale::Locale;
use dictum_compiler::message::{ParseContext, adapt_plurals};
use dictum_compiler::model::{Dialect, Expr, MessageId, Modifiers, Node, Origin, Session};
use dictum_compiler::syntax::write::{self, Index, Spot, Step};

use super::rows::spread;
use super::strings::{self, SourceString};
use super::{Author, Destination, Entrance, Status, Unit};
use crate::{Call, Result, Tag};

pub struct Sheet {
    pub rows: Vec<Row>,
}

pub struct Row {
    pub unit: Unit,
    pub dialect: Dialect,
    /// Or why it has none.
    pub destination: Result<Destination, String>,
}

/// The place for one string in one of the files that may hold its translation.
struct Berth<'a> {
    entrance: Result<Entrance, String>,
    is_writable: bool,
    /// What the file has there.
    value: Option<&'a Value>,
    /// Whether that, or a key above it, is marked as outdated.
    is_marked: bool,
    /// Whether the file has text where the path needs a table. A table in another file would hide that text.
    is_blocked: bool,
}

impl Sheet {
    /// `seen` has the files that earlier calls have covered.
    pub fn new(index: usize, call: &Call, tag: &Tag, precedence: Precedence, seen: &mut HashSet<PathBuf>) -> Self {
        let (mut rows, mut ids) = (Vec::new(), HashSet::new());
        if call.source_locale() == tag {
            return Self { rows };
        }
        let (files, locale) = (&call.compiled.files, Locale::new(tag));
        let slot = call.compiled.catalog.locales.nearest_slot(tag);
        for (file, strings) in files.iter().zip(strings::by_file(call, &locale)) {
            // Text in attributes has no path.
            let is_source = !strings.is_empty() && !file.path.is_empty();
            let (Some(reading), true) = (
                &file.reading,
                is_source && seen.insert(call.session.fs.destination(&call.session.package.join(&file.path))),
            ) else {
                continue;
            };
            let checked = |home| match home {
                Home::New(path, root) => Home::New(path.and_then(|path| check_new(call, path)), root),
                other => other,
            };
            let indexed = |home| {
                let existing = match home {
                    Home::Inline => Some(file),
                    Home::Existing(file, _) | Home::Mirror(file) => Some(file),
                    Home::New(..) => None,
                };
                (home, existing.map(|file| Index::new(&file.value, file.file_type)))
            };
            let homes = Search { files, file, tag, precedence }.homes().into_iter().map(checked).map(indexed).collect();
            let mut counts = HashMap::new();
            strings.iter().for_each(|string| *counts.entry(string.message).or_default() += 1);
            let source = SourceFile { index, call, locale: &locale, slot, file, reading, homes, counts };
            rows.extend(
                strings.iter().flat_map(|string| source.rows(string)).filter(|row| ids.insert(row.unit.id.clone())),
            );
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
    /// The slot that serves the locale, if any does.
    slot: Option<usize>,
    file: &'a File,
    reading: &'a Reading,
    /// Each with its contents, if it exists.
    homes: Vec<(Home<'a>, Option<Index<'a>>)>,
    /// How many strings each message has here.
    counts: HashMap<MessageId, usize>,
}

impl<'a> SourceFile<'a> {
    fn rows(&self, string: &SourceString<'a>) -> Vec<Row> {
        let compiled = &self.call.compiled;
        let own = compiled.written_in(&compiled.catalog.messages[string.message].key, &self.locale.tag);
        let format = self.reading.format;
        if string.value.as_scalar().is_some() && !matches!(own, Some(Expr::Match(_))) && !format.has_optional_plurals()
        {
            return vec![self.row(string)];
        }
        let written = |string: &SourceString<'_>| {
            self.homes.iter().find_map(|(home, index)| self.berth(home, index.as_ref(), string)?.value)
        };
        let strings = match string.whole_plural().map(|whole| (written(&whole), whole)) {
            None => spread(string, written(string), format, self.locale),
            Some((Some(own), whole)) if own.as_scalar().is_some() => {
                vec![SourceString { suffix: Some(String::new()), ..whole }]
            }
            // The translation may have further forms, such as `zero`.
            Some((own, whole)) => {
                let further = spread(&whole, own, format, self.locale).into_iter().filter(|it| it.member.is_some());
                [string.clone()].into_iter().chain(further).collect()
            }
        };
        strings.iter().map(|string| self.row(string)).collect()
    }

    fn row(&self, string: &SourceString<'_>) -> Row {
        let (compiled, tag) = (&self.call.compiled, &self.locale.tag);
        let message = &compiled.catalog.messages[string.message];
        let node = compiled.tree.find(&message.key);
        let own = compiled.written_in(&message.key, tag);
        let shown = |value: &Value| {
            own?.texts().into_iter().find(|text| {
                text.span == value.span || (text.address.is_some() && text.address == compiled.addresses.of(value))
            })
        };
        let is_shown = |value: &Value| shown(value).is_some();

        // The one that is shown comes first, then those that are written or in the way, then where a new one would go.
        let mut berths: Vec<_> =
            self.homes.iter().filter_map(|(home, index)| self.berth(home, index.as_ref(), string)).collect();
        berths.sort_by_key(|berth| (!berth.value.is_some_and(is_shown), berth.value.is_none(), !berth.is_blocked));
        let value = berths.first().and_then(|berth| berth.value);
        let origin = self.slot.map(|slot| message.origins[slot]);
        let has_branches = node.and_then(Node::source).is_some_and(|source| !matches!(source.expr, Expr::Text(_)));
        let status = match origin {
            Some(Origin::Broken) if value.is_some_and(is_shown) => Status::Broken,
            _ if value.is_some_and(is_shown) => {
                if berths[0].is_marked {
                    Status::Outdated
                } else {
                    Status::Translated
                }
            }
            None | Some(Origin::Missing) => Status::Missing,
            // The locale has forms under keys of their own, where the source needs only one string.
            _ if matches!(own, Some(Expr::Select(own)) if !own.is_lenient)
                && !has_branches
                && string.member.is_none()
                && value.is_none() =>
            {
                Status::Inherited
            }
            _ if own.zip(value).is_some_and(|(own, value)| own.defers_at(value.span)) => Status::Inherited,
            // The locale has some branches of the message, and not this one.
            _ if matches!(own, Some(Expr::Select(_) | Expr::Match(_))) => Status::Missing,
            // A page for every locale is never reported as missing, but is still to be translated.
            _ if self.reading.locale.is_none() && self.file.file_type.is_page() && !self.is_source_language() => {
                Status::Missing
            }
            _ => Status::Inherited,
        };
        let by_hand = || Err(format!("`{}` is of a kind that is translated by hand", self.file.path));
        let writable = berths.iter().find(|berth| berth.is_writable);
        let destination =
            writable.map_or_else(by_hand, |berth| berth.entrance.clone()).and_then(|entrance| match string.included {
                Some(model) => Destination::included(self.call, entrance, value, model, tag),
                None => Ok(Destination::Value(entrance)),
            });
        let written = match &destination {
            Ok(Destination::Included { file, node: None }) => self.call.text_of(file),
            _ => value.and_then(Value::as_scalar),
        };
        let unit = Unit {
            call: self.index,
            locale: tag.clone(),
            id: match &string.suffix {
                Some(suffix) => format!("{}{suffix}", message.key),
                None if has_branches || string.member.is_some() || self.counts[&string.message] > 1 => {
                    self.branch_id(&message.key, string)
                }
                None => message.key.clone(),
            },
            key: message.key.clone(),
            source: string.text.to_owned(),
            template: self.template(string),
            description: node.and_then(|node| node.doc.clone()).or_else(|| self.reading.description.clone()),
            arguments: compiled.catalog.class_of(string.message).signature.arguments.clone(),
            status,
            written: written.map(str::to_owned),
            author: Author::Person,
            allows_machines: !self.ignores_machines(&message.key),
            needs_entry: status == Status::Missing
                && written.is_none_or(str::is_empty)
                && value.is_none_or(|value| value.is_null() || value.as_str().is_some())
                && *self.reading.fill.for_locale(tag) != Fill::Never,
        };
        Row { unit, dialect: string.dialect.clone(), destination }
    }

    fn is_source_language(&self) -> bool {
        self.locale.tag.language() == self.call.source_locale().language()
    }

    /// Whether the key, or a group above it, has `(ignoreGpt)`.
    fn ignores_machines(&self, key: &str) -> bool {
        let mut keys = key.match_indices('.').map(|(dot, _)| &key[..dot]).chain([key]);
        keys.any(|key| self.call.compiled.tree.find(key).is_some_and(|node| node.modifiers.ignore_machines))
    }

    fn berth(&self, home: &Home<'a>, index: Option<&Index<'a>>, string: &SourceString<'_>) -> Option<Berth<'a>> {
        let (format, key) = (self.reading.format, &self.call.compiled.catalog.messages[string.message].key);
        let route = |path| Route { path, key, table: string.table, home: index };
        let under = |root: &[Step]| format.path(route([root, &string.paths.alone].concat()));
        let entrance = |file, path| {
            let route = route(path);
            Entrance {
                file,
                setting: string.member.as_ref().and_then(|member| member.setting(&route.path)),
                definitions: format.definitions(&route),
                path: route.path,
                schema: None,
            }
        };
        let (file, path) = match home {
            Home::Inline => (self.file, string.paths.inline()?.to_vec()),
            Home::Mirror(file) => (*file, string.paths.mirrored(&self.locale.tag)),
            Home::Existing(file, root) => (*file, under(root)),
            Home::New(file, root) => {
                // A relative address may not hold from the new file's folder.
                let schema = self.file.value.get("$schema").and_then(Value::as_str).filter(|it| it.contains("://"));
                let schema = schema.filter(|_| matches!(self.file.kind, FileKind::Catalogue(_))).map(str::to_owned);
                let entrance = file.clone().map(|file| Entrance { schema, ..entrance(file, under(root)) });
                return Some(Berth { entrance, is_writable: true, value: None, is_marked: false, is_blocked: false });
            }
        };
        let (index, is_marked) = (index?, |spot: &Spot<'_>| {
            spot.entry.and_then(|entry| Modifiers::split(&entry.key).1).is_some_and(|it| it.outdated)
        });
        let spot = index.find(&path);
        Some(Berth {
            value: spot.map(|spot| spot.value),
            is_marked: spot.is_some_and(|spot| index.ancestors(spot).any(is_marked)),
            is_blocked: spot.is_none()
                && (1..path.len()).any(|end| index.find(&path[..end]).is_some_and(|it| it.value.as_scalar().is_some())),
            is_writable: file.file_type.writer.is_some(),
            entrance: Ok(entrance(file.path.clone(), path)),
        })
    }

    /// The keys that lead to one string of a message, as its file writes them.
    fn branch_id(&self, key: &str, string: &SourceString<'_>) -> String {
        let is_payload = |step: &&Step| matches!(step, Step::Payload { .. });
        let path: Vec<_> = string.paths.alone.iter().filter(|step| !is_payload(step)).cloned().collect();
        let (path, base) =
            (write::joined(&path), if key.starts_with(&self.reading.key) { &self.reading.key } else { "" });
        // The name of a variant or the number of an item comes between a dictionary's key and the path in its file.
        let bases = key
            .match_indices('.')
            .map(|(dot, _)| &key[..dot])
            .chain([key])
            .filter(|longer| !base.is_empty() && longer.len() >= base.len());
        let is_dictionary = matches!(self.file.kind, FileKind::Dictionary(_));
        bases
            .map(|base| names::join(base, &path))
            .find(|id| is_dictionary && id.starts_with(key))
            .unwrap_or_else(|| names::join(base, &path))
    }

    fn template(&self, SourceString { text, dialect, .. }: &SourceString<'_>) -> String {
        let mut context = ParseContext { formatters: &self.call.session.options.formatters, ..ParseContext::default() };
        match dialect {
            Dialect::Own(grammar) if let Some(adapted) = grammar.adapt(text, self.locale) => adapted,
            Dialect::Own(grammar) if let Ok(parts) = grammar.parse(text, &mut context) => {
                adapt_plurals(text, &parts, &**grammar, self.locale)
            }
            _ => (*text).to_owned(),
        }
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

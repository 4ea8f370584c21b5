//! What `formatjs extract` writes: ICU messages by id, each in a table with its description.

use super::builder::Selection;
use super::shared::IntlMessageFormat;
use super::{Builder, Format, Resemblance, Scope, Setting, Strength, Survey, quote};
use crate::base::{Code, Diagnostic, Entry, Value};
use crate::model::{Dialect, Node};
#[cfg(feature = "write")]
use crate::syntax::write::{Index, Step};

pub struct FormatJs;

/// The fields that one of the command's formatters gives a message.
struct Shape {
    text: &'static str,
    description: &'static str,
}

/// Its own, and then those for Crowdin and Smartling, for Transifex and for Lokalise.
const SHAPES: [Shape; 4] = [
    Shape { text: "defaultMessage", description: "description" },
    Shape { text: "message", description: "description" },
    Shape { text: "string", description: "developer_comment" },
    Shape { text: "translation", description: "notes" },
];

/// What the command's options and those platforms add to a message.
const DETAILS: [&str; 12] =
    ["id", "file", "start", "end", "line", "col", "meta", "context", "character_limit", "limit", "tags", "comment"];

/// The settings that the formatter for Smartling puts among the messages.
const SETTINGS: &str = "smartling";

/// The shape of a table that is one message. Any other is a group, which applications flatten into ids with dots.
fn shape_of(table: &Value) -> Option<&'static Shape> {
    let fits = |shape: &&Shape| {
        let is_known = |key: &str| key == shape.text || key == shape.description || DETAILS.contains(&key);
        table.entries().iter().any(|entry| entry.key == shape.text && !entry.value.is_map())
            && (shape.text == SHAPES[0].text || table.entries().iter().all(|entry| is_known(&entry.key)))
    };
    SHAPES.iter().find(fits)
}

impl Format for FormatJs {
    fn name(&self) -> &'static str {
        "formatjs"
    }

    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(IntlMessageFormat { is_named: true })
    }

    fn resemblance(&self, survey: &Survey<'_>) -> Option<Resemblance> {
        let clause = |entry: &Entry, shape: &Shape| format!("{} is a table with a `{}`", quote(&entry.key), shape.text);
        let has_own_shape = |entry: &Entry| entry.value.get(SHAPES[0].text).is_some_and(|it| it.as_str().is_some());
        // The fields of the other shapes are everyday words, so these count only if nothing else is there.
        let entries = || survey.files.iter().flat_map(|file| file.content().entries()).filter(|it| it.key != SETTINGS);
        if !entries().all(|entry| shape_of(&entry.value).is_some()) {
            let strength = if entries().filter(|it| has_own_shape(it)).count() * 2 > entries().count() {
                Strength::Strong
            } else {
                Strength::Weak
            };
            return survey.table(strength, &|entry| has_own_shape(entry).then(|| clause(entry, &SHAPES[0])));
        }
        let first = entries().next()?;
        let strength = if has_own_shape(first) { Strength::Strong } else { Strength::Fair };
        Some(Resemblance { strength, evidence: clause(first, shape_of(&first.value)?), at: first.span })
    }

    fn table(&self, builder: &mut Builder<'_>, table: &Value, scope: &Scope, node: &mut Node) -> bool {
        // A whole file is never one message, nor is a translation of a group that has these keys.
        let is_group = |shape: &Shape| node.source().is_none() && node.get(shape.text).is_some_and(Node::is_in_source);
        let shape = shape_of(table).filter(|shape| node.about.is_none() && (scope.is_source || !is_group(shape)));
        let Some(shape) = shape else { return builder.select_table(table, Selection::BY_MODIFIERS, scope, node) };
        if scope.is_source {
            node.doc = node.doc.take().or_else(|| table.get(shape.description).map(prose));
        }
        match table.get(shape.text) {
            Some(text) if is_syntax_tree(text) => builder.fault(scope, compiled(text)),
            Some(text) => builder.value(text, scope, node),
            None if scope.is_source => builder.fault(scope, textless(table)),
            None => {}
        }
        true
    }

    fn group(&self, builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
        for entry in entries {
            let fields = entry.value.entries();
            let is_detail = |field: &Entry| field.key == SHAPES[0].description || DETAILS.contains(&&*field.key);
            // Only among messages is a table with nothing but a description one of them.
            let is_extracted = || entries.iter().any(|other| other.value.get(SHAPES[0].text).is_some());
            if is_syntax_tree(&entry.value) {
                return builder.fault(scope, compiled(&entry.value));
            } else if entry.value.is_map() && fields.iter().all(is_detail) && is_extracted() {
                if scope.is_source {
                    builder.fault(scope, textless(&entry.value));
                }
            } else if !(entry.key == SETTINGS && entry.value.get("translate_paths").is_some())
                && builder.admit(entry, entries, scope, node)
            {
                builder.entry(entry, scope, node);
            }
        }
    }

    /// A translation's file often has another shape than the source's, such as the bare strings of `formatjs compile`.
    #[cfg(feature = "write")]
    fn path(&self, route: super::write::Route<'_>) -> Vec<Step> {
        let super::write::Route { mut path, table, home, .. } = route;
        let Some(home) = home else { return path };
        let is_field = |step: &Step| matches!(step, Step::Key(key) if SHAPES.iter().any(|it| it.text == key));
        let id = match &path[..] {
            [Step::Key(id), last] if is_field(last) && shape_of(table).is_some() => id,
            [Step::Key(id)] => id,
            _ => return path,
        };
        if let Some(model) = model(home, id) {
            path.truncate(1);
            path.extend(shape_of(model).map(|shape| Step::key(shape.text)));
        }
        path
    }
}

/// What a file has for an id, or else the first of its messages.
#[cfg(feature = "write")]
fn model<'a>(home: &Index<'a>, id: &str) -> Option<&'a Value> {
    let is_message = |value: &&Value| value.as_str().is_some() || shape_of(value).is_some();
    let own = home.find(&[Step::key(id)]).filter(|spot| spot.entry.is_some_and(|entry| entry.key == id));
    let first = || home.find(&[])?.value.entries().iter().map(|entry| &entry.value).find(is_message);
    own.map(|spot| spot.value).filter(is_message).or_else(first)
}

/// A description may be a table of notes.
fn prose(description: &Value) -> String {
    let notes = description.entries().iter().map(|entry| format!("{}: {}", entry.key, prose(&entry.value)));
    let notes: Vec<_> = notes.chain(description.items().iter().map(prose)).collect();
    description.as_scalar().map_or_else(|| notes.join("; "), str::to_owned)
}

fn is_syntax_tree(value: &Value) -> bool {
    let is_numbered = |kind: &Value| kind.as_str().is_none() && kind.as_scalar().is_some();
    value.items().first().and_then(|first| first.get("type")).is_some_and(is_numbered)
}

fn compiled(value: &Value) -> Diagnostic {
    Diagnostic::error(Code::InvalidNode, "this file holds syntax trees, as `formatjs compile --ast` writes them")
        .at(value.span)
        .fix("point the pattern at the files that it was compiled from")
}

fn textless(table: &Value) -> Diagnostic {
    Diagnostic::warning(Code::MissingSource, "this message has no text, so it has no accessor")
        .at(table.span)
        .fix("give it a `defaultMessage`")
}

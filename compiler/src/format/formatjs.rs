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

fn has_own_text(table: &Value) -> bool {
    table.get(SHAPES[0].text).is_some()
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
        // Ordinary groups often have a `message` and nothing else.
        let is_everyday = |entry: &Entry| matches!(entry.value.entries(), [only] if only.key == "message");
        let strength = match has_own_shape(first) {
            true => Strength::Strong,
            false if entries().all(is_everyday) => Strength::Weak,
            false => Strength::Fair,
        };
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
        let is_textless = |entry: &Entry| {
            let is_detail = |field: &Entry| field.key == SHAPES[0].description || DETAILS.contains(&&*field.key);
            entry.value.is_map() && entry.value.entries().iter().all(is_detail)
        };
        let is_settings = |entry: &Entry| entry.key == SETTINGS && entry.value.get("translate_paths").is_some();
        // Only among messages is a table with nothing but a description one of them.
        let is_extracted = entries.iter().any(|entry| has_own_text(&entry.value));
        // The platforms' fields are everyday words, so they make a message only in a file that has nothing else.
        let is_for_platform = node.about.is_some()
            && entries.iter().all(|entry| shape_of(&entry.value).is_some() || is_textless(entry) || is_settings(entry));
        for entry in entries {
            if is_syntax_tree(&entry.value) {
                return builder.fault(scope, compiled(&entry.value));
            } else if is_extracted && is_textless(entry) {
                if scope.is_source {
                    builder.fault(scope, textless(&entry.value));
                }
            } else if is_settings(entry) || !builder.admit(entry, entries, scope, node) {
                continue;
            } else if scope.is_source
                && !is_for_platform
                && !has_own_text(&entry.value)
                && shape_of(&entry.value).is_some()
            {
                builder.group(entry.value.entries(), scope, node.descend(&entry.key, entry.span, scope.standing()));
            } else {
                builder.entry(entry, scope, node);
            }
        }
    }

    /// A translation's file often has another shape than the source's, such as the bare strings of `formatjs compile`.
    #[cfg(feature = "write")]
    fn path(&self, route: super::write::Route<'_>) -> Vec<Step> {
        let super::write::Route { mut path, key, table, home } = route;
        let Some(home) = home else { return path };
        let id = match &path[..] {
            // A field that is part of the message's key belongs to a group.
            [Step::Key(id), Step::Key(field)]
                if shape_of(table).is_some() && !key.ends_with(&format!("{id}.{field}")) =>
            {
                id
            }
            [Step::Key(id)] => id,
            _ => return path,
        };
        // Beside a bare string, the source's tables are groups even if they have a platform's fields.
        let is_group = |id: &str| path.len() == 1 && table.get(id).is_some_and(|it| it.is_map() && !has_own_text(it));
        if let Some(model) = model(home, id, &is_group) {
            path.truncate(1);
            path.extend(shape_of(model).map(|shape| Step::key(shape.text)));
        }
        path
    }
}

/// What a file has for an id, or else the first of its messages.
#[cfg(feature = "write")]
fn model<'a>(home: &Index<'a>, id: &str, is_group: &dyn Fn(&str) -> bool) -> Option<&'a Value> {
    let is_message = |value: &&Value| value.as_str().is_some() || shape_of(value).is_some();
    let own = home.find(&[Step::key(id)]).filter(|spot| spot.entry.is_some_and(|entry| entry.key == id));
    let is_model = |entry: &&Entry| is_message(&&entry.value) && !(entry.value.is_map() && is_group(&entry.key));
    let first = || Some(&home.find(&[])?.value.entries().iter().find(is_model)?.value);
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

//! Reads files into the tree of keys. Those of a locale make one bundle, unless their pattern names a namespace.

use std::ops::Range;

use super::pattern::Wrapped;
use super::resource::Resource;
use super::{Fluent, Patterns};
use crate::base::{Code, Diagnostic, Entry, Pointer, names, sort};
use crate::format::{Builder, File, FileKind, Fill, Reading, Scope};
use crate::model::{Dialect, Node};

pub fn read(builder: &mut Builder<'_>, files: &[&File], root: &mut Node) -> Vec<Option<Reading>> {
    let source = builder.locales.source.clone();
    let mut order: Vec<_> = files.iter().enumerate().collect();
    sort::by_key(&mut order, |(_, file)| !matches!(&file.kind, FileKind::Catalogue(tag) if source.is_named_by(tag)));
    let mut readings = vec![None; files.len()];
    for (index, file) in order {
        readings[index] = read_file(builder, file, root);
    }
    readings
}

fn read_file(builder: &mut Builder<'_>, file: &File, root: &mut Node) -> Option<Reading> {
    let bundle = file.namespace.clone().unwrap_or_default();
    let locale = if let FileKind::Catalogue(tag) = &file.kind { Some(tag.clone()) } else { None };
    let mut messages = builder.scope(&Fluent, Dialect::of(Patterns { bundle: bundle.clone(), are_terms: false }));
    if let Some(tag) = &locale {
        messages = builder.catalogue_scope(&messages, tag)?;
    }
    let terms =
        Scope { dialect: Dialect::of(Patterns { bundle: bundle.clone(), are_terms: true }), ..messages.clone() };
    let group = if bundle.is_empty() { root } else { root.child(&bundle, file.start(), messages.standing()) };
    group.about.get_or_insert_default();
    group.is_group |= messages.is_source;
    for entry in file.value.entries() {
        let (id, attribute) = entry.key.split_once('.').map_or((&*entry.key, None), |(id, name)| (id, Some(name)));
        let mut node = group.child(id, entry.span, messages.standing());
        node.is_private = id.starts_with('-');
        let scope = if node.is_private { &terms } else { &messages };
        // The source's terms are checked as messages are. Nothing would look at the others until they are used.
        if node.is_private && (attribute.is_some() || (!scope.is_source && node.source().is_none())) {
            check_syntax(builder, entry, &bundle, scope);
        }
        if let Some(name) = attribute {
            node = node.child(name, entry.span, scope.standing());
        }
        builder.value(&entry.value, scope, node);
    }
    if messages.is_source {
        document(&builder.session.sources.get(file.value.span.source).text, group);
    }
    Some(Reading { format: &Fluent, key: bundle, locale, description: None, fill: Fill::Usual })
}

fn check_syntax(builder: &mut Builder<'_>, Entry { key, value, .. }: &Entry, bundle: &str, scope: &Scope) {
    let text = value.as_str().unwrap_or_default();
    let Err(problem) = Wrapped::new(text).and_then(|wrapped| wrapped.parse().map(drop)) else { return };
    let at = match problem.pointer {
        Pointer::Range(range) => builder.session.sources.narrow(value.span, text, range),
        _ => value.span,
    };
    builder.fault(
        scope,
        Diagnostic::error(Code::MessageSyntax, problem.text).at(at).key(&names::join(bundle, key)).fix(problem.fix),
    );
}

/// In bytes. Each message of a group gets a copy of its comment.
const LONGEST_COMMENT: usize = 4000;

/// Gives each message and its attributes their comment, and then that of their group.
fn document(text: &str, group: &mut Node) {
    let prose = |lines: &Range<usize>| {
        let end = text.floor_char_boundary(lines.end.min(lines.start + LONGEST_COMMENT));
        let lines = text[lines.start..end].lines().map(|line| line.trim_start_matches('#'));
        lines.map(|line| line.strip_prefix(' ').unwrap_or(line)).collect::<Vec<_>>().join("\n").trim().to_owned()
    };
    for definition in Resource::of(text).definitions {
        let comments = definition.comment.iter().chain(&definition.group_comment).map(prose);
        let comments: Vec<_> = comments.filter(|comment| !comment.is_empty()).collect();
        if let Some(node) = group.get_mut(&text[definition.head.name]).filter(|_| !comments.is_empty()) {
            node.for_each(&mut |node| _ = node.doc.get_or_insert_with(|| comments.join("\n\n")));
        }
    }
}

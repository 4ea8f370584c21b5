//! The `rename` and `document` hooks, on a walk over the accessors.

use std::collections::{HashMap, HashSet};

use dictum_compiler::base::{Diagnostic, Span, names};
use dictum_compiler::locale::Locales;
use dictum_compiler::model::{Arenas, ClassId, Field, Group, Member, MessageId, Node, RecordId, Session, Shape};
use dictum_compiler::resolve::Compilation;

use super::names::{Namesake, settle};
use crate::{Hooks, Message, Name, NameKind};

pub fn name_and_document(session: &mut Session, compiled: &mut Compilation, hooks: &Hooks) {
    if hooks.rename.is_empty() && hooks.document.is_empty() {
        return;
    }
    let (tree, catalog) = (&compiled.tree, &mut compiled.catalog);
    let first_messages = catalog.parts.messages.iter().enumerate().rev().map(|(id, it)| (it.class, id)).collect();
    let (locales, arenas) = (&catalog.locales, &mut catalog.parts);
    let mut walk = Walk { session, hooks, tree, locales, arenas, first_messages, visited: HashSet::new() };
    walk.group(&mut catalog.root);
    for record in 0..walk.arenas.records.len() {
        if walk.arenas.records[record].interface.is_some() {
            walk.record(record, "");
        }
    }
}

struct Walk<'a> {
    session: &'a mut Session,
    hooks: &'a Hooks,
    tree: &'a Node,
    locales: &'a Locales,
    arenas: &'a mut Arenas,
    /// By class. An accessor that the items of a list share is documented by the first.
    first_messages: HashMap<ClassId, MessageId>,
    visited: HashSet<RecordId>,
}

impl Walk<'_> {
    fn group(&mut self, group: &mut Group) {
        self.name_accessors(&mut group.fields, &group.key);
        for field in &mut group.fields {
            let key = names::join(&group.key, &field.key);
            match &mut field.value {
                Member::Group(inner) => self.group(inner),
                Member::List(item, _) => self.shape(item, &format!("{key}.*"), field.span),
                Member::Message(id) => {
                    self.name_signature(self.arenas.messages[*id].class, &key, field.span);
                    self.document(*id, &mut field.doc);
                }
            }
        }
    }

    fn shape(&mut self, shape: &Shape, key: &str, span: Span) {
        match shape {
            Shape::Message(class) => self.name_signature(*class, key, span),
            Shape::Record(record) => self.record(*record, key),
            Shape::List(item) => self.shape(item, &format!("{key}.*"), span),
        }
    }

    fn record(&mut self, record: RecordId, key: &str) {
        if !self.visited.insert(record) {
            return;
        }
        let interface = self.arenas.records[record].interface;
        let key = interface.map_or(key, |id| &self.arenas.interfaces[id].name).to_owned();
        let mut fields = std::mem::take(&mut self.arenas.records[record].fields);
        self.name_accessors(&mut fields, &key);
        for field in &mut fields {
            self.shape(&field.value.shape, &names::join(&key, &field.key), field.span);
            if let Shape::Message(class) = field.value.shape
                && let Some(id) = self.first_messages.get(&class)
            {
                self.document(*id, &mut field.doc);
            }
        }
        self.arenas.records[record].fields = fields;
    }

    fn document(&mut self, id: MessageId, doc: &mut Option<String>) {
        let (key, span) = (&self.arenas.messages[id].key, self.arenas.messages[id].span);
        let Some(node) = self.tree.find(key).filter(|_| !self.hooks.document.is_empty()) else { return };
        let mut message = Message::of(key, node, self.locales);
        message.description = doc.take();
        for hook in &self.hooks.document {
            match hook.run(|hook| hook(&message)) {
                Ok(given) => message.description = given.or(message.description),
                Err(panic) => self.session.report(Diagnostic::at(*panic, span).key(key)),
            }
        }
        *doc = message.description;
    }

    fn name_accessors<T>(&mut self, fields: &mut [Field<T>], group: &str) {
        let namesake = |field: &Field<T>| {
            let (key, written, rust) = (names::join(group, &field.key), field.key.clone(), field.name.clone());
            Namesake { name: Name { kind: NameKind::Accessor, key, tag: None, written, rust }, span: field.span }
        };
        let settled = settle(self.session, self.hooks, fields.iter().map(namesake).collect());
        fields.iter_mut().zip(settled).for_each(|(field, name)| field.name = name);
    }

    fn name_signature(&mut self, class: ClassId, key: &str, span: Span) {
        let signature = &mut self.arenas.classes[class].signature;
        let mut name_all = |kind, tag: Option<&String>, written: Vec<&String>, rust: &[String]| {
            let namesake = |(written, rust): (&String, &String)| Namesake {
                name: Name {
                    kind,
                    key: key.to_owned(),
                    tag: tag.cloned(),
                    written: written.clone(),
                    rust: rust.clone(),
                },
                span,
            };
            settle(self.session, self.hooks, written.into_iter().zip(rust).map(namesake).collect())
        };

        let (written, setters) = (signature.arguments.iter().map(|it| &it.name).collect(), signature.setters());
        let settled = name_all(NameKind::Argument, None, written, &setters).into_iter().enumerate();
        signature.renamed_arguments = settled.filter(|(index, name)| *name != setters[*index]).collect();

        let mut tags = signature.tag_names();
        let variants: Vec<_> = tags.iter().map(|names| names.variant.clone()).collect();
        let variants = name_all(NameKind::Tag, None, signature.tags.iter().map(|it| &it.name).collect(), &variants);
        for ((names, variant), tag) in tags.iter_mut().zip(variants).zip(&signature.tags) {
            let props = tag.props.iter().map(|prop| &prop.name).collect();
            (names.variant, names.fields) =
                (variant, name_all(NameKind::Attribute, Some(&tag.name), props, &names.fields));
        }
        signature.renamed_tags = Some(tags);
    }
}

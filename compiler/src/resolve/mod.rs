//! Turns the tree of keys into a [`Catalog`]: the default locale fixes the API, then every translation is parsed,
//! checked against it, and given its fallbacks.

mod build;
mod compilation;
mod coverage;
mod fillings;
mod forms;
mod hooks;
mod interfaces;
mod lint;
mod lists;
mod localise;
mod matching;
mod neighbours;
mod newer;
mod other_format;
mod quotes;
mod references;
#[cfg(feature = "schema")]
mod schema;
mod search;
mod shape;
mod text;

pub use compilation::{Compilation, compile, compile_files, compile_with};
pub use hooks::{Hooks, Tags};
pub use other_format::likely_format;

use std::borrow::Cow;
use std::collections::HashMap;

use dictum_runtime::__private::Kind as ValueKind;

use crate::base::limits;
use crate::locale::{LocaleId, Locales};
use crate::message::Signature;
use crate::model::{Arenas, Catalog, ClassId, Expr, MessageId, Node, Origin, Rendition, Role, Session, Target};

fn resolve(session: &mut Session, root: &Node, locales: Locales, hooks: Option<&dyn Hooks>) -> Catalog {
    let mut shaper = shape::Shaper::new(session, root);
    let group = shaper.root(root);
    let shape::Shaper { arenas, nodes, lists, fixed_lengths, .. } = shaper;
    let mut resolver = Resolver { hooks, ..Resolver::new(session, &locales, root, arenas, nodes) };
    for id in 0..resolver.nodes.len() {
        if matches!(resolver.arenas.messages[id].role, Role::Value | Role::Form | Role::Private) {
            resolver.message(id);
        }
    }
    for (id, length) in fixed_lengths {
        resolver.arenas.messages[id].renditions.fill(Some(Rendition::Text(length.to_string().into())));
    }
    lists::fix_lengths(&mut resolver, &lists);
    resolver.report_extras(root, "");
    resolver.report_missing();
    resolver.report_borrowed_formats();
    let parts = resolver.arenas;
    Catalog { locales, root: group, parts }
}

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Waiting,
    Building,
    /// A message with references differs by reader even where its own text is borrowed, so it cannot be shared.
    Done {
        has_references: bool,
    },
}

struct Resolver<'a> {
    session: &'a mut Session,
    locales: &'a Locales,
    root: &'a Node,
    arenas: Arenas,
    /// By message.
    nodes: Vec<&'a Node>,
    /// By message, then slot.
    progress: Vec<Vec<Progress>>,
    by_node: HashMap<*const Node, MessageId>,
    /// The messages of each class, until its signature is known.
    members: Vec<Vec<MessageId>>,
    /// By slot.
    fallbacks: Vec<Vec<Option<LocaleId>>>,
    /// The messages being built, outermost first.
    stack: Vec<(MessageId, usize)>,
    /// How many references have led nowhere.
    dangling: usize,
    /// Set if they change parts.
    hooks: Option<&'a dyn Hooks>,
}

impl<'a> Resolver<'a> {
    fn new(
        session: &'a mut Session,
        locales: &'a Locales,
        root: &'a Node,
        mut arenas: Arenas,
        nodes: Vec<&'a Node>,
    ) -> Self {
        let slots = locales.slots.len();
        let (mut members, mut by_node) = (vec![Vec::new(); arenas.classes.len()], HashMap::new());
        for (id, message) in arenas.messages.iter_mut().enumerate() {
            (message.renditions, message.origins) = (vec![None; slots], vec![Origin::Translated; slots]);
            if message.role.is_written() {
                members[message.class].push(id);
                by_node.entry(std::ptr::from_ref(nodes[id])).or_insert(id);
            }
        }
        let fallbacks = locales.slots.iter().map(|id| locales.fallback(*id)).collect();
        let progress = vec![vec![Progress::Waiting; slots]; nodes.len()];
        Self {
            session,
            locales,
            root,
            arenas,
            nodes,
            progress,
            by_node,
            members,
            fallbacks,
            stack: Vec::new(),
            dangling: 0,
            hooks: None,
        }
    }

    /// The slot whose text fixes a message's signature.
    fn source_slot(&self, id: MessageId) -> usize {
        match self.nodes[id].source_locale {
            Some(locale) if let Some(slot) = self.locales.slot(locale) => slot,
            _ => self.locales.default_slot(),
        }
    }

    /// Where a slot's text for a message comes from, in order.
    fn fallback(&self, id: MessageId, slot: usize) -> Cow<'_, [Option<LocaleId>]> {
        match self.nodes[id].source_locale {
            Some(source) => Cow::Owned(self.locales.fallback_to(source, self.locales.slots[slot])),
            None => Cow::Borrowed(&self.fallbacks[slot]),
        }
    }

    fn message(&mut self, id: MessageId) {
        let (node, default) = (self.nodes[id], self.source_slot(id));
        self.settle_class(self.arenas.messages[id].class);
        if self.arenas.class_of(id).broken {
            return;
        }
        self.take_plain_texts(id);
        for slot in 0..self.locales.slots.len() {
            if self.progress[id][slot] == Progress::Waiting {
                self.rendition(id, slot);
            }
        }
        let has_forms = || node.variants.iter().any(|it| matches!(it.expr, Expr::Select(_) | Expr::Match(_)));
        let may_lack = node.variants.len() < self.locales.count() || node.kin.is_some() || has_forms();
        let message = &self.arenas.messages[id];
        if may_lack && message.role.is_written() && message.view.is_none() && node.head().is_none() {
            self.mark_missing(id, default);
        }
    }

    /// Most translations have no syntax, or only insertions of known arguments. They need no parsing and fail no check.
    fn take_plain_texts(&mut self, id: MessageId) {
        let node = self.nodes[id];
        let has_markup =
            node.source().is_some_and(|source| !matches!(&source.expr, Expr::Text(text) if text.markup.is_none()));
        if has_markup
            || self.hooks.is_some()
            || !matches!(self.arenas.class_of(id).kind, ValueKind::Text | ValueKind::Program)
        {
            return;
        }
        let Arenas { messages, classes, .. } = &mut self.arenas;
        let message = &mut messages[id];
        let signature = Some(&classes[message.class].signature).filter(|_| node.arguments.is_empty());
        let (progress, renditions) = (self.progress[id].as_mut_slice(), message.renditions.as_mut_slice());
        for variant in &node.variants {
            if let (Some(locale), Expr::Text(text)) = (variant.locale, &variant.expr)
                && let Some(slot) = self.locales.slot(locale)
                && matches!(progress[slot], Progress::Waiting)
            {
                renditions[slot] = match signature {
                    _ if text.is_plain() => Some(Rendition::Text(text.text.clone())),
                    Some(signature) if text.is_braced(signature) => Some(Rendition::Braced(text.text.clone())),
                    _ => continue,
                };
                progress[slot] = Progress::Done { has_references: false };
            }
        }
    }

    /// Works out a class's kind and signature from the default text of its messages.
    fn settle_class(&mut self, class: ClassId) {
        if self.members[class].is_empty() {
            return;
        }
        let members = std::mem::take(&mut self.members[class]);
        let (mut signature, mut kind) = (Signature::default(), None);
        for id in members.iter().copied().filter(|id| self.nodes[*id].source().is_some()).collect::<Vec<_>>() {
            let Some(rendition) = self.rendition(id, self.source_slot(id)) else {
                self.arenas.classes[class].broken = true;
                continue;
            };
            if let Err(problem) = self.extend_signature(&mut signature, id, &rendition) {
                self.report_in_source(id, problem);
                self.arenas.classes[class].broken = true;
            }
            kind = Some(match (kind, self.value_kind(self.nodes[id])) {
                (None, own) => own,
                (Some(known), own) if known == own => own,
                (Some(ValueKind::Integer | ValueKind::Decimal), ValueKind::Integer | ValueKind::Decimal) => {
                    ValueKind::Decimal
                }
                _ => ValueKind::Text,
            });
        }
        signature.settle();
        let class = &mut self.arenas.classes[class];
        class.kind = if signature.is_static() { kind.unwrap_or(ValueKind::Text) } else { ValueKind::Program };
        class.signature = signature;
    }

    /// Whether the default locale wrote a number, a boolean or text, here or in what it refers to.
    fn value_kind(&self, node: &Node) -> ValueKind {
        let mut expr = node.source().map(|source| &source.expr);
        for _ in 0..2 * limits::DEPTH {
            expr = match expr {
                Some(Expr::Text(text)) => return text.kind,
                Some(Expr::StandIn(_, inner)) => Some(inner),
                Some(Expr::Reference(Target::Key(key), _)) => {
                    self.root.find(key).and_then(Node::source).map(|source| &source.expr)
                }
                _ => break,
            };
        }
        ValueKind::Text
    }
}

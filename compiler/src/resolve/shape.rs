//! The shape of the API: which structs, lists and accessors the default locale's keys make.

use std::collections::HashMap;

use dictum_runtime::__private::Kind as ValueKind;

use super::interfaces::Uses;
use super::lists::ListTable;
use crate::base::{Wanted, names, sort};
use crate::message::Signature;
use crate::model::{
    About, Arenas, Class, ClassId, Dictionary, Excerpt, Expr, Field, Group, InterfaceId, Member, Message, MessageId,
    Node, Role, Session, Shape, Table, TableId,
};

/// How many translations an accessor's documentation shows.
const EXCERPTS: usize = 3;

/// One of the things that a key can be at once.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Facet {
    Message,
    Group,
    List,
}

impl Facet {
    /// The facets that a node has in the default locale.
    pub fn all_of(node: &Node) -> impl Iterator<Item = Self> {
        let mut present = [
            (Self::Message, node.source().is_some()),
            (Self::Group, node.is_group),
            (Self::List, node.source_items().is_some()),
        ];
        if node.group_has_name {
            present.swap(0, 1);
        }
        present.into_iter().filter(|(_, is_present)| *is_present).map(|(facet, _)| facet)
    }
}

/// What the nodes under one inherit from it.
#[derive(Clone, Copy, Default)]
pub struct Inherited {
    pub dictionary: usize,
    /// The interface whose copy of the content is being made.
    pub view: Option<InterfaceId>,
    ignore_missing: bool,
    ignore_unused: bool,
}

pub struct Shaper<'a, 's> {
    pub session: &'s mut Session,
    pub arenas: Arenas,
    /// By message.
    pub nodes: Vec<&'a Node>,
    pub lists: Vec<ListTable<'a>>,
    /// The lengths that are the same in every locale.
    pub fixed_lengths: Vec<(MessageId, usize)>,
    pub uses: Uses<'a>,
    /// The table of each member of an interface.
    pub views: HashMap<*const Node, TableId>,
}

/// Accessor names for keys. A key that is more than one thing keeps its name for the first, and the others say what
/// they are.
pub fn accessor_names(nodes: &[(&Node, Facet)]) -> Vec<String> {
    let is_added = |(node, facet): &(&Node, Facet)| *facet == Facet::Message && node.is_added();
    let keys = nodes.iter().filter(|it| !is_added(it)).map(|(node, facet)| (node.key.as_str(), *facet));
    let held = distinct_names(&keys.collect::<Vec<_>>());
    if held.len() == nodes.len() {
        return held;
    }
    // Of a name that collides, only the newcomer's hash is taken.
    let added = nodes.iter().filter(|it| is_added(it)).map(|(node, _)| &node.key);
    let added = added.map(|key| Wanted::qualified(names::snake(key), key, "added"));
    let wanted = held.iter().map(|name| Wanted::new(name.clone(), name)).chain(added).collect();
    let (mut added, mut held) = (names::distinct(wanted).into_iter().skip(held.len()), held.into_iter());
    nodes.iter().filter_map(|it| if is_added(it) { added.next() } else { held.next() }).collect()
}

fn distinct_names(keys: &[(&str, Facet)]) -> Vec<String> {
    let wanted =
        keys.iter().enumerate().map(|(index, (key, facet))| match (index > 0 && keys[index - 1].0 == *key, facet) {
            (false, _) => Wanted::new(names::snake(key), key),
            (true, Facet::List) => Wanted::qualified(names::snake(&format!("{key} list")), key, "list"),
            (true, Facet::Message) => {
                // A sibling that has this name keeps it, so only the message takes a hash.
                let name = names::snake(&format!("{key} message"));
                let is_taken = keys.iter().any(|(other, _)| names::snake(other) == name);
                let name = if is_taken { format!("{name}_{:06x}", names::hash(key) >> 40) } else { name };
                Wanted::qualified(name, key, "message")
            }
            (true, _) => Wanted::qualified(names::snake(&format!("{key} group")), key, "group"),
        });
    names::distinct(wanted.collect())
}

impl<'a, 's> Shaper<'a, 's> {
    pub fn new(session: &'s mut Session, root: &'a Node) -> Self {
        let uses = Uses::collect(session, root);
        let dictionaries = vec![Dictionary { key: String::new(), about: About::default() }];
        Self {
            session,
            arenas: Arenas { dictionaries, ..Arenas::default() },
            nodes: Vec::new(),
            lists: Vec::new(),
            fixed_lengths: Vec::new(),
            uses,
            views: HashMap::new(),
        }
    }

    pub fn root(&mut self, root: &'a Node) -> Group {
        self.declare_interfaces();
        self.group(root, &root.children, String::new(), Inherited::default())
    }

    pub fn enter(&mut self, node: &Node, key: &str, mut inherited: Inherited) -> Inherited {
        if let (Some(about), None) = (&node.about, inherited.view) {
            self.arenas.dictionaries.push(Dictionary { key: key.to_owned(), about: (**about).clone() });
            inherited.dictionary = self.arenas.dictionaries.len() - 1;
        }
        inherited.ignore_missing |= node.modifiers.ignore_missing;
        inherited.ignore_unused |= node.modifiers.ignore_unused;
        inherited
    }

    /// `children` are the node's own, or the items of a list that holds things of different kinds.
    fn group(&mut self, node: &'a Node, children: &'a [Node], key: String, inherited: Inherited) -> Group {
        for private in children.iter().filter(|child| child.is_private && child.source().is_some()) {
            let class = self.class(ValueKind::Text);
            let id = self.message(private, names::join(&key, &private.key), class, inherited);
            self.arenas.messages[id].role = Role::Private;
        }
        let facets: Vec<_> = children
            .iter()
            .filter(|child| !child.is_private)
            .flat_map(|child| Facet::all_of(child).map(move |facet| (child, facet)))
            .collect();
        let names = accessor_names(&facets);
        let (mut fields, mut inner) = (Vec::<Field<Member>>::with_capacity(facets.len()), inherited);
        for ((child, facet), name) in facets.into_iter().zip(names) {
            let full = names::join(&key, &child.key);
            if fields.last().is_none_or(|last| last.key != child.key) {
                inner = self.enter(child, &full, inherited);
            }
            let value = match facet {
                Facet::Message => {
                    let class = self.class(ValueKind::Text);
                    Member::Message(self.message(child, full, class, inner))
                }
                Facet::Group => Member::Group(Box::new(self.group(child, &child.children, full, inner))),
                Facet::List => match self.list_shape(&[child]) {
                    Some(shape) => Member::List(shape.clone(), self.list(child, &shape, &full, inner)),
                    None => Member::Group(Box::new(self.group(
                        child,
                        child.source_items().unwrap_or_default(),
                        full,
                        inner,
                    ))),
                },
            };
            fields.push(Field { key: child.key.clone(), name, span: child.span, doc: child.doc.clone(), value });
        }
        let forms = self.forms(children, &fields, &key);
        let table = self.group_table(&fields, &forms);
        let view =
            self.uses.interface_of(node).map(|interface| (interface, self.view(node, interface, &key, inherited)));
        let members =
            self.uses.container_of(node).map(|interface| (interface, self.members(node, interface, &key, inherited)));
        Group { key, span: node.span, about: node.about.as_deref().cloned(), fields, table, view, members }
    }

    /// The forms that have no accessor, by their keys.
    fn forms(&mut self, children: &'a [Node], fields: &[Field<Member>], key: &str) -> Vec<(&'a str, Member)> {
        let is_form = |child: &&Node| child.kin.as_ref().is_some_and(|kin| kin.is_listed) && child.source().is_none();
        let forms: Vec<_> = children.iter().filter(is_form).collect();
        let message = |field: &Field<Member>| if let Member::Message(id) = field.value { Some(id) } else { None };
        let heads: HashMap<_, _> = (fields.iter().take_while(|_| !forms.is_empty()))
            .filter_map(|field| Some((field.key.as_str(), message(field)?)))
            .collect();
        let add = |form: &'a Node| {
            let Message { class, dictionary, .. } = self.arenas.messages[*heads.get(form.head()?)?];
            let inherited = Inherited { dictionary, ..Inherited::default() };
            let id = self.message(form, names::join(key, &form.key), class, inherited);
            self.arenas.messages[id].role = Role::Form;
            Some((form.key.as_str(), Member::Message(id)))
        };
        forms.into_iter().filter_map(add).collect()
    }

    fn group_table(&mut self, fields: &[Field<Member>], forms: &[(&str, Member)]) -> TableId {
        let mut sorted: Vec<_> = (fields.iter().map(|field| (field.key.as_str(), &field.value)))
            .chain(forms.iter().map(|(key, value)| (*key, value)))
            .enumerate()
            .map(|(written, (key, value))| (!matches!(value, Member::Message(_)), key, value, written))
            .collect();
        sort::by(&mut sorted, |a, b| a.0.cmp(&b.0).then_with(|| a.1.cmp(b.1)));
        let mut table = Table { order: vec![0; sorted.len()], ..Table::default() };
        for (_, key, value, written) in sorted {
            table.order[written] = table.keys.len();
            table.keys.push(key.to_owned());
            match value {
                Member::Message(id) => table.messages.push(Some(*id)),
                Member::Group(child) => table.children.push(Some(child.table)),
                Member::List(_, child) => table.children.push(Some(*child)),
            }
        }
        table.order.truncate(fields.len());
        self.table(table)
    }

    pub fn table(&mut self, table: Table) -> TableId {
        self.arenas.tables.push(table);
        self.arenas.tables.len() - 1
    }

    pub fn class(&mut self, kind: ValueKind) -> ClassId {
        self.arenas.classes.push(Class { kind, signature: Signature::default(), broken: false });
        self.arenas.classes.len() - 1
    }

    pub fn message(&mut self, node: &'a Node, key: String, class: ClassId, inherited: Inherited) -> MessageId {
        let expr = node.source().map(|source| &source.expr);
        let mut excerpts = Vec::new();
        for variant in &node.variants {
            match variant.locale {
                _ if excerpts.len() == EXCERPTS => break,
                Some(locale) if !variant.is_source && !matches!(variant.expr, Expr::Hole(_) | Expr::StandIn(..)) => {
                    excerpts.push(Excerpt { locale, span: variant.expr.span(), text: variant.expr.written() });
                }
                _ => {}
            }
        }
        self.arenas.messages.push(Message {
            key,
            span: expr.map_or(node.span, Expr::span),
            source: expr.map(Expr::written).unwrap_or_default(),
            excerpts,
            class,
            dictionary: inherited.dictionary,
            role: Role::Value,
            view: inherited.view,
            is_added: node.is_added(),
            ignore_missing: inherited.ignore_missing,
            ignore_unused: inherited.ignore_unused || node.head().is_some() || node.is_added(),
            renditions: Vec::new(),
            origins: Vec::new(),
        });
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// The table of a list whose items have a shape. Its lengths are fixed once its items are resolved.
    pub fn list(&mut self, node: &'a Node, item: &Shape, key: &str, inherited: Inherited) -> TableId {
        let class = self.class(ValueKind::Integer);
        let length = self.message(node, key.to_owned(), class, inherited);
        self.arenas.messages[length].role = Role::Length;
        let mut table = Table { length: Some(length), ..Table::default() };
        for each in &node.items {
            self.add_to(&mut table, Some(each), item, &names::join(key, &each.key), inherited);
        }
        let table = self.table(table);
        self.lists.push(ListTable { node, item: item.clone(), table });
        table
    }
}

//! Interfaces: objects anywhere in the content that share a trait.

use std::collections::HashMap;

use dictum_runtime::__private::Kind as ValueKind;

use super::lists::index_fields;
use super::shape::{Inherited, Shaper};
use crate::base::{Code, Diagnostic, Span, names};
use crate::model::{Column, Field, Interface, InterfaceId, Node, Record, Role, Session, Shape, Table, TableId};

/// Which nodes the modifiers and the `interfaces` option name.
#[derive(Default)]
pub struct Uses<'a> {
    /// Each interface, where it is first named, and its members.
    all: Vec<(String, Span, Vec<&'a Node>)>,
    members: HashMap<*const Node, InterfaceId>,
    containers: HashMap<*const Node, InterfaceId>,
}

impl<'a> Uses<'a> {
    pub fn collect(session: &mut Session, root: &'a Node) -> Self {
        let mut uses = Self::default();
        uses.visit(session, root);
        for interface in session.options.interfaces.clone() {
            for (path, span) in &interface.paths {
                let container = path.strip_suffix(".*");
                match root.find(container.unwrap_or(path)) {
                    Some(node) => uses.add(session, &interface.name, node, container.is_some()),
                    None => {
                        let problem = Diagnostic::error(
                            Code::InvalidInterface,
                            format!("the path `{path}` of the interface `{}` matches no content", interface.name),
                        );
                        session.report(
                            problem.at(*span).fix(
                                "write the keys of an object, joined by dots, or end in `.*` for all that it holds",
                            ),
                        );
                    }
                }
            }
            if interface.paths.is_empty() && !uses.all.iter().any(|(name, ..)| *name == interface.name) {
                let problem = Diagnostic::error(
                    Code::InvalidInterface,
                    format!("nothing uses the interface `{}`", interface.name),
                );
                session.report(
                    problem
                        .at(interface.span)
                        .fix(format!("give it `paths`, or add `(interface={})` to a key", interface.name)),
                );
            }
        }
        uses
    }

    fn visit(&mut self, session: &mut Session, node: &'a Node) {
        for (name, is_container) in [(&node.modifiers.interface, true), (&node.modifiers.single_interface, false)] {
            if let Some(name) = name {
                self.add(session, name, node, is_container);
            }
        }
        node.children
            .iter()
            .chain(node.source_items().unwrap_or_default())
            .for_each(|inner| self.visit(session, inner));
    }

    fn add(&mut self, session: &mut Session, name: &str, node: &'a Node, is_container: bool) {
        let id = self.all.iter().position(|(known, ..)| known == name).unwrap_or(self.all.len());
        if id == self.all.len() {
            self.all.push((name.to_owned(), node.span, Vec::new()));
        }
        let mut members = vec![node];
        if is_container && (node.is_group || node.source_items().is_some()) {
            self.containers.insert(node, id);
            members = node
                .children
                .iter()
                .chain(node.source_items().unwrap_or_default())
                .filter(|member| member.is_in_source())
                .collect();
        }
        for member in members {
            let fault = match self.members.get(&std::ptr::from_ref(member)) {
                _ if !member.is_group => {
                    format!("only an object can have the interface `{name}`, and `{}` is not one", member.key)
                }
                Some(other) if *other != id => {
                    format!("`{}` has two interfaces, `{}` and `{name}`", member.key, self.all[*other].0)
                }
                Some(_) => continue,
                None => {
                    self.members.insert(member, id);
                    self.all[id].2.push(member);
                    continue;
                }
            };
            let fix = "`interface=` is for a container of objects, and `singleInterface=` for one object";
            session.report(Diagnostic::error(Code::InterfaceMismatch, fault).at(member.span).fix(fix));
        }
    }

    pub fn interface_of(&self, node: &Node) -> Option<InterfaceId> {
        self.members.get(&std::ptr::from_ref(node)).copied()
    }

    pub fn interface_of_all(&self, nodes: &[&Node]) -> Option<InterfaceId> {
        self.interface_of(nodes.first()?).filter(|id| nodes.iter().all(|node| self.interface_of(node) == Some(*id)))
    }

    pub fn container_of(&self, node: &Node) -> Option<InterfaceId> {
        self.containers.get(&std::ptr::from_ref(node)).copied()
    }
}

/// The key of a declared attribute and whether it is optional. slang's `String? note(name)` is read as `note?`.
fn attribute(written: &str) -> (&str, bool) {
    let head = written.split('(').next().unwrap_or(written).trim();
    let (kind, key) = head.rsplit_once(' ').unwrap_or(("", head));
    (key.trim_end_matches('?'), key.ends_with('?') || kind.ends_with('?'))
}

impl<'a> Shaper<'a, '_> {
    /// Gives each interface a record. All exist before any has fields, as one may hold a list of itself.
    pub fn declare_interfaces(&mut self) {
        for (id, (name, span, _)) in self.uses.all.iter().enumerate() {
            let is_name = name.starts_with(char::is_uppercase)
                && name.chars().all(|c| c != '_' && unicode_ident::is_xid_continue(c));
            if !is_name || matches!(name.as_str(), "Locale" | "Dictionaries" | "Self") {
                self.session.report(
                    Diagnostic::error(Code::InvalidInterface, format!("`{name}` cannot be the name of an interface"))
                        .at(*span)
                        .fix("write it as a Rust trait is named, such as `PageData`"),
                );
            }
            self.arenas.records.push(Record { fields: Vec::new(), interface: Some(id) });
            self.arenas.interfaces.push(Interface {
                name: if is_name { name.clone() } else { format!("Invalid{id}") },
                record: id,
                attributes: None,
            });
        }
        for (id, (name, _, members)) in self.uses.all.clone().into_iter().enumerate() {
            let mut fields =
                self.record_fields(&members.iter().map(|member| member.children.as_slice()).collect::<Vec<_>>());
            let declared = self
                .session
                .options
                .interfaces
                .iter()
                .find(|it| it.name == name)
                .map(|it| it.attributes.clone())
                .unwrap_or_default();
            for (written, span) in &declared {
                self.declare(&name, &members, &mut fields, attribute(written), *span);
            }
            let keys: Vec<_> = declared.iter().map(|(written, _)| attribute(written).0.to_owned()).collect();
            let is_attribute = |key: &String| keys.is_empty() || keys.contains(key);
            for pair in fields
                .windows(2)
                .filter(|pair| pair[0].key == pair[1].key && pair[0].span != pair[1].span && is_attribute(&pair[0].key))
            {
                let problem = Diagnostic::error(
                    Code::InterfaceMismatch,
                    format!("the attribute `{}` of the interface `{name}` is of two kinds", pair[0].key),
                );
                self.session.report(
                    problem
                        .at(pair[1].span)
                        .related(pair[0].span, "it is of another kind here")
                        .fix("make it text, a list or an object in every member"),
                );
            }
            self.arenas.interfaces[id].attributes = (!keys.is_empty()).then_some(keys);
            self.arenas.records[id].fields = fields;
        }
    }

    fn declare(
        &mut self,
        interface: &str,
        members: &[&Node],
        fields: &mut Vec<Field<Column>>,
        (key, optional): (&str, bool),
        span: Span,
    ) {
        for member in members.iter().filter(|member| !optional && !member.get(key).is_some_and(Node::is_in_source)) {
            let problem = Diagnostic::error(
                Code::InterfaceMismatch,
                format!("`{}` lacks `{key}`, which the interface `{interface}` declares", member.key),
            );
            self.session.report(problem.at(member.span).fix(format!("add it here, or declare it as `{key}?`")));
        }
        match fields.binary_search_by(|field| field.key.as_str().cmp(key)) {
            Ok(index) => fields[index].value.optional |= optional,
            Err(index) => {
                let value = Column { shape: Shape::Message(self.class(ValueKind::Text)), optional: true, index: 0 };
                fields.insert(
                    index,
                    Field {
                        key: key.to_owned(),
                        name: names::distinct_as(names::snake, [key]).remove(0),
                        span,
                        doc: None,
                        value,
                    },
                );
                index_fields(fields);
            }
        }
    }

    /// A member's content with the interface's signatures, which may take more arguments than its own.
    pub fn view(&mut self, node: &'a Node, interface: InterfaceId, key: &str, mut inherited: Inherited) -> TableId {
        inherited.view = Some(interface);
        self.record_table(node, self.arenas.interfaces[interface].record, key, inherited)
    }

    /// The members of a container as a list, in written order.
    pub fn members(&mut self, node: &'a Node, interface: InterfaceId, key: &str, inherited: Inherited) -> TableId {
        let members =
            node.children.iter().filter(|member| self.uses.interface_of(member) == Some(interface)).collect::<Vec<_>>();
        let children: Vec<_> = members
            .into_iter()
            .map(|member| Some(self.view(member, interface, &names::join(key, &member.key), inherited)))
            .collect();
        let class = self.class(ValueKind::Integer);
        let length = self.message(node, key.to_owned(), class, inherited);
        self.arenas.messages[length].role = Role::MemberCount;
        self.fixed_lengths.push((length, children.len()));
        self.table(Table { length: Some(length), children, ..Table::default() })
    }
}

//! Lists: the one type that their items share, and how long each is in each locale.

use dictum_runtime::__private::Kind as ValueKind;

use super::Resolver;
use super::shape::{Facet, Inherited, Shaper, accessor_names};
use crate::base::{Code, Diagnostic, Level, names, sort};
use crate::model::{Arenas, Column, Field, Node, Origin, Record, Rendition, Shape, Table, TableId};

pub struct ListTable<'a> {
    pub node: &'a Node,
    pub item: Shape,
    pub table: TableId,
}

impl<'a> Shaper<'a, '_> {
    /// The shape of the items of some lists, unless they are of different kinds.
    pub fn list_shape(&mut self, lists: &[&'a Node]) -> Option<Shape> {
        let items: Vec<_> = lists
            .iter()
            .flat_map(|list| list.source_items().unwrap_or_default())
            .filter(|item| item.is_in_source())
            .collect();
        let mut facets = items.iter().filter_map(|item| Facet::all_of(item).next());
        let declared = lists.iter().find_map(|list| self.uses.container_of(list));
        match (facets.next(), declared) {
            (None, Some(interface)) => Some(Shape::Record(self.arenas.interfaces[interface].record)),
            (None, None) => Some(self.shape(&items, Facet::Message)),
            (Some(first), _) => facets.all(|facet| facet == first).then(|| self.shape(&items, first)),
        }
    }

    fn shape(&mut self, peers: &[&'a Node], facet: Facet) -> Shape {
        let interface = self.uses.interface_of_all(peers).filter(|_| facet == Facet::Group);
        let members: Vec<_> = match (facet, interface) {
            (Facet::Message, _) => return Shape::Message(self.class(ValueKind::Text)),
            (_, Some(interface)) => return Shape::Record(self.arenas.interfaces[interface].record),
            (Facet::Group, _) => peers.iter().map(|peer| peer.children.as_slice()).collect(),
            (Facet::List, _) => match self.list_shape(peers) {
                Some(item) => return Shape::List(Box::new(item)),
                None => peers.iter().map(|peer| peer.source_items().unwrap_or_default()).collect(),
            },
        };
        let fields = self.record_fields(&members);
        self.arenas.records.push(Record { fields, interface: None });
        Shape::Record(self.arenas.records.len() - 1)
    }

    /// The fields of objects that share a type. One that some lack is optional.
    pub fn record_fields(&mut self, objects: &[&'a [Node]]) -> Vec<Field<Column>> {
        let (mut found, mut places) = (Vec::<(Facet, Vec<&'a Node>)>::new(), std::collections::HashMap::new());
        for child in objects.iter().copied().flatten() {
            for facet in Facet::all_of(child) {
                let place = *places.entry((child.key.as_str(), facet)).or_insert(found.len());
                if place == found.len() {
                    found.push((facet, Vec::new()));
                }
                found[place].1.push(child);
            }
        }
        sort::by_key(&mut found, |(facet, peers)| (peers[0].key.as_str(), *facet as u8));
        let names = accessor_names(&found.iter().map(|(facet, peers)| (peers[0], *facet)).collect::<Vec<_>>());
        let mut fields = Vec::new();
        for ((facet, peers), name) in found.into_iter().zip(names) {
            let value = Column { shape: self.shape(&peers, facet), optional: peers.len() < objects.len(), index: 0 };
            fields.push(Field {
                key: peers[0].key.clone(),
                name,
                span: peers[0].span,
                doc: peers[0].doc.clone(),
                value,
            });
        }
        index_fields(&mut fields);
        fields
    }

    /// Adds a node's data to a table, as its next message or child.
    pub fn add_to(
        &mut self,
        table: &mut Table,
        node: Option<&'a Node>,
        shape: &Shape,
        key: &str,
        inherited: Inherited,
    ) {
        match shape {
            Shape::Message(class) => {
                let id = node
                    .filter(|node| !node.variants.is_empty())
                    .map(|node| self.message(node, key.to_owned(), *class, inherited));
                table.messages.push(id);
            }
            Shape::List(item) => table
                .children
                .push(node.filter(|node| !node.lengths.is_empty()).map(|node| self.list(node, item, key, inherited))),
            Shape::Record(record) => {
                let node = node.filter(|node| node.is_group || !node.children.is_empty() || !node.items.is_empty());
                table.children.push(node.map(|node| self.record_table(node, *record, key, inherited)));
            }
        }
    }

    pub fn record_table(&mut self, node: &'a Node, record: usize, key: &str, inherited: Inherited) -> TableId {
        let is_shared = self.arenas.records[record].interface.is_some();
        if let Some(table) = self.views.get(&std::ptr::from_ref(node)).filter(|_| is_shared) {
            return *table;
        }
        let mut slots: Vec<_> = self.arenas.records[record]
            .fields
            .iter()
            .map(|field| (field.key.clone(), field.value.shape.clone()))
            .collect();
        sort::by_key(&mut slots, |(_, shape)| !matches!(shape, Shape::Message(_)));
        let mut table = Table::default();
        for (name, shape) in slots {
            let child = node.get(&name).or_else(|| node.items.get(name.parse::<usize>().ok()?));
            self.add_to(&mut table, child, &shape, &names::join(key, &name), inherited);
            table.keys.push(name);
        }
        table.order.extend(0..table.keys.len());
        let written = |key: &str| node.position(key).or_else(|| key.parse().ok());
        sort::by_key(&mut table.order, |index| written(&table.keys[*index]));
        let table = self.table(table);
        if is_shared {
            self.views.insert(node, table);
        }
        table
    }
}

/// Numbers fields that are sorted by key.
pub fn index_fields(fields: &mut [Field<Column>]) {
    let mut counts = [0, 0];
    for field in fields {
        let count = &mut counts[usize::from(matches!(field.value.shape, Shape::Message(_)))];
        field.value.index = std::mem::replace(count, *count + 1);
    }
}

/// A list has its locale's own length. An item that only a translation has cannot fall back, so the list ends before
/// the first of those that is incomplete.
pub(super) fn fix_lengths(resolver: &mut Resolver<'_>, lists: &[ListTable<'_>]) {
    // Inner lists come first.
    for ListTable { node, item, table } in lists {
        let Some(id) = resolver.arenas.tables[*table].length else { continue };
        let in_source = node.source_items().map_or(0, <[Node]>::len);
        for slot in 0..resolver.fallbacks.len() {
            let own = resolver.fallbacks[slot]
                .iter()
                .find_map(|locale| node.lengths.iter().find(|length| length.locale == *locale));
            let Some(own) = own else { continue };
            let incomplete =
                (in_source..own.items).find(|index| !is_complete(&resolver.arenas, *table, *index, item, slot));
            if let Some(index) = incomplete {
                let problem = format!(
                    "the item at index {index} is incomplete and has nothing to fall back to, so the list ends before it"
                );
                let key = resolver.arenas.messages[id].key.as_str();
                let problem = Diagnostic::new(Code::IncompleteItem, Level::Broken, problem)
                    .at(own.span)
                    .key(key)
                    .fix("give it all that the default locale's items have");
                resolver.session.report(Diagnostic {
                    locale: own.locale.map(|locale| resolver.locales[locale].tag.to_string()),
                    ..problem
                });
            }
            let length = incomplete.unwrap_or(own.items);
            resolver.arenas.messages[id].renditions[slot] = Some(Rendition::Text(length.to_string().into()));
            (length..node.items.len()).for_each(|index| excuse(&mut resolver.arenas, *table, Some(index), slot));
        }
    }
}

fn is_complete(arenas: &Arenas, table: TableId, index: usize, shape: &Shape, slot: usize) -> bool {
    let (table, has_text) = (&arenas.tables[table], |id: Option<usize>| {
        id.is_some_and(|id| arenas.messages[id].renditions[slot].is_some())
    });
    match shape {
        Shape::Message(_) => has_text(table.messages[index]),
        Shape::List(_) => has_text(table.children[index].and_then(|child| arenas.tables[child].length)),
        Shape::Record(record) => table.children[index].is_some_and(|child| {
            let mut slots = arenas.records[*record].fields.iter().map(|field| &field.value);
            slots.all(|it| it.optional || is_complete(arenas, child, it.index, &it.shape, slot))
        }),
    }
}

/// Marks one item of a table, or all, as not missing.
fn excuse(arenas: &mut Arenas, table: TableId, only: Option<usize>, slot: usize) {
    let pick = |ids: &[Option<usize>]| {
        only.map_or(ids, |index| ids.get(index..=index).unwrap_or_default())
            .iter()
            .flatten()
            .copied()
            .collect::<Vec<_>>()
    };
    for id in pick(&arenas.tables[table].messages) {
        arenas.messages[id].origins[slot] = Origin::Translated;
    }
    pick(&arenas.tables[table].children).into_iter().for_each(|child| excuse(arenas, child, None, slot));
}

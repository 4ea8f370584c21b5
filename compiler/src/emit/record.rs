//! The types of things in lists, and the traits of interfaces. They read a table through a cursor.

use super::group::{TypeModule, module, receiver};
use super::signature::scalar;
use super::{Accessor, Constness, Emitter, docs, put};
use crate::base::{Wanted, names};
use crate::model::{Column, Field, RecordId, Shape};

impl Emitter<'_> {
    /// The names that the types of a shape want, under an accessor called `stem`.
    pub fn wanted_for(&self, shape: &Shape, stem: &str) -> Vec<Wanted> {
        match shape {
            Shape::Message(class) => self.wanted_types(*class, stem),
            Shape::Record(record) if self.catalog.records[*record].interface.is_some() => Vec::new(),
            Shape::Record(_) => vec![Wanted::new(names::camel(stem), stem)],
            Shape::List(item) if matches!(**item, Shape::Record(_)) => self.wanted_for(item, &format!("{stem} item")),
            Shape::List(item) => self.wanted_for(item, stem),
        }
    }

    /// Defines the types of a shape in `home`, in the order that [`Self::wanted_for`] gave their names.
    pub fn define_shape(
        &mut self,
        shape: &Shape,
        accessor: &str,
        key: &str,
        home: &TypeModule,
        names: &mut dyn Iterator<Item = String>,
    ) -> String {
        match shape {
            Shape::Message(class) => self.define_types(*class, &home.path, names),
            Shape::List(item) => self.define_shape(item, accessor, key, home, names),
            Shape::Record(record) if self.catalog.records[*record].interface.is_some() => String::new(),
            Shape::Record(record) => {
                let name = names.next().unwrap_or_default();
                self.record_paths.insert(*record, format!("{}{name}", home.path));
                self.record(*record, &name, &format!("An object in {}.", docs::code(key)), accessor, home)
            }
        }
    }

    fn record(&mut self, id: RecordId, name: &str, doc: &str, module_name: &str, home: &TypeModule) -> String {
        let (fields, inner, path) =
            (&self.catalog.records[id].fields, home.child(module_name), self.record_paths[&id].clone());
        let wanted = fields.iter().flat_map(|field| self.wanted_for(&field.value.shape, &field.name)).collect();
        let (mut names, mut types, mut methods) = (names::distinct(wanted).into_iter(), String::new(), String::new());
        for field in fields {
            types += &self.define_shape(&field.value.shape, &field.name, &field.key, &inner, &mut names);
            let method =
                self.slot_accessor(&field.value).method(self.constness(), &field.name, receiver(&field.name), "self.0");
            put!(methods, "{} pub {method}", self.slot_doc(field));
        }
        put!(
            self.code,
            "impl {path} {{ {methods} }}
            impl rt::Item for {path} {{ fn at(list: rt::Cursor, index: usize) -> Self {{ Self(list.child(index)) }} }}
            impl rt::Group for {path} {{ fn table(&self) -> rt::Cursor {{ self.0 }} }}"
        );
        let definition = format!(
            "{} #[derive(Clone, Copy, Debug)] pub struct {name}(#[doc(hidden)] pub(crate) {}::rt::Cursor);",
            docs::attribute(doc),
            home.root()
        );
        definition + &module(module_name, name, &types)
    }

    fn slot_doc(&self, field: &Field<Column>) -> String {
        let arguments = if let Shape::Message(class) = field.value.shape {
            docs::arguments(&self.catalog.classes[class].signature)
        } else {
            String::new()
        };
        docs::attribute(&(self.key_doc(&field.key, field.span, field.doc.as_deref()) + &arguments))
    }

    /// The type of a list's item. An item that takes arguments takes even one by name.
    pub fn item_type(&mut self, shape: &Shape) -> String {
        match shape {
            Shape::Record(record) => self.record_paths[record].clone(),
            Shape::List(item) => format!("rt::List<{}>", self.item_type(item)),
            Shape::Message(class) => match scalar(self.catalog.classes[*class].kind) {
                Some((name, _)) => name.to_owned(),
                None if self.catalog.classes[*class].signature.arguments.is_empty() => {
                    format!("rt::Filled<(), {}>", self.tag_type(*class))
                }
                None => self.setter(*class, &self.tag_type(*class), "()"),
            },
        }
    }

    /// The accessor of a record's field, in which `$` stands for the record's cursor.
    fn slot_accessor(&mut self, Column { shape, optional, index }: &Column) -> Accessor {
        let [read, exists] =
            if self.session.options.is_live() { ["current", "is_current"] } else { ["embedded", "is_embedded"] };
        let simple = |result: String, body: String| Accessor {
            is_const: true,
            generics: String::new(),
            parameter: String::new(),
            result,
            bounds: String::new(),
            body,
        };
        let (template, child) = (format!("$.template({index})"), format!("$.child({index})"));
        let (accessor, test) = match shape {
            Shape::Record(record) => (
                simple(self.item_type(shape), format!("{}({child})", self.record_paths[record])),
                format!("{child}.exists()"),
            ),
            Shape::List(_) => {
                (simple(self.item_type(shape), format!("rt::List::__new({child})")), format!("{child}.exists()"))
            }
            Shape::Message(class) => {
                let accessor = match scalar(self.catalog.classes[*class].kind) {
                    Some((result, "")) => simple(result.to_owned(), format!("{template}.{read}()")),
                    Some((result, parse)) => simple(result.to_owned(), format!("{parse}({template}.{read}())")),
                    None => {
                        let accessor = self.accessor(*class, None);
                        Accessor { body: accessor.body.replace('$', &template), ..accessor }
                    }
                };
                (accessor, format!("{template}.{exists}()"))
            }
        };
        if *optional { accessor.optional(&test) } else { accessor }
    }

    /// For each interface, the name of its trait and of the struct of its items.
    pub fn wanted_for_interfaces(&self) -> impl Iterator<Item = Wanted> {
        let names = self.catalog.interfaces.iter().map(|interface| &interface.name);
        names.flat_map(|name| {
            [Wanted::qualified(name.clone(), name, "trait"), Wanted::qualified(format!("{name}Item"), name, "item")]
        })
    }

    /// Defines the interfaces under the names that [`Self::wanted_for_interfaces`] got.
    pub fn interfaces(&mut self, names: &[String], top: &TypeModule) -> String {
        let all = || self.catalog.interfaces.iter().zip(names.chunks(2));
        let (all, mut types) = (all().collect::<Vec<_>>(), String::new());
        self.record_paths
            .extend(all.iter().map(|(interface, names)| (interface.record, format!("{}{}", top.path, names[1]))));
        for (interface, names) in all {
            let (name, item) = (&interface.name, &names[1]);
            let module_name = format!("{}_item", names::snake(name));
            let is_taken = self.catalog.root.fields.iter().any(|field| field.name == module_name);
            let module_name =
                if is_taken { format!("{module_name}_{:06x}", names::hash(name) >> 40) } else { module_name };
            types += &self.record(
                interface.record,
                item,
                &format!("Any member of the interface `{name}`."),
                &module_name,
                top,
            );
            // The trait keeps the name that was asked for, and a dictionary of the same name gets a hash.
            put!(types, "#[doc(inline)] pub use __root::{name};");
            let mut methods = String::new();
            let fields = self.catalog.records[interface.record].fields.iter();
            for field in
                fields.filter(|field| interface.attributes.as_ref().is_none_or(|keys| keys.contains(&field.key)))
            {
                let method = self.slot_accessor(&field.value).method(
                    Constness::Runtime,
                    &field.name,
                    "&self",
                    "self.__cursor()",
                );
                put!(methods, "{} {method}", self.slot_doc(field));
            }
            put!(
                self.code,
                "#[doc = \"What the members of this interface have in common.\"]
                pub trait {name} {{ #[doc(hidden)] fn __cursor(&self) -> rt::Cursor; {methods} }}
                impl {name} for {}{item} {{ fn __cursor(&self) -> rt::Cursor {{ self.0 }} }}",
                top.path
            );
        }
        types
    }
}

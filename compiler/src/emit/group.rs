//! The structs that hold only a locale, and the modules of their types.

use dictum_runtime::__private::Kind as ValueKind;

use super::data::Holders;
use super::signature::scalar;
use super::{Doc, Emitter, Literal, docs, literal, put};
use crate::base::{Wanted, names};
use crate::model::{Field, Group, Member, MessageId, Shape};

/// A module of types: its path from the hidden module, and how many modules lie between it and `dictionaries`.
#[derive(Clone)]
pub struct TypeModule {
    pub path: String,
    depth: usize,
}

impl TypeModule {
    pub fn child(&self, name: &str) -> Self {
        Self { path: format!("{}{name}::", self.path), depth: self.depth + 1 }
    }

    /// The path of the hidden module from this one.
    pub fn root(&self) -> String {
        "super::".repeat(self.depth) + "__root"
    }
}

/// Wraps the types under an accessor in a module of its name, if there are any.
pub fn module(name: &str, key: &str, types: &str) -> String {
    match types {
        "" => String::new(),
        _ => format!(
            "{} pub mod {name} {{ {types} }}",
            docs::attribute(&format!("The types under {}.", docs::code(key)))
        ),
    }
}

/// How an accessor takes its group. On a reference to the group, `Dictionary::entries` would win over one that takes it
/// by value.
pub fn receiver(accessor: &str) -> &'static str {
    if accessor == "entries" { "&self" } else { "self" }
}

impl<'a> Emitter<'a> {
    /// Writes the API, and gives the contents of the module `dictionaries`.
    pub fn root(&mut self) -> String {
        let top = TypeModule { path: "super::".to_owned(), depth: 0 };
        self.code += "#[doc = \"All of this module's content, in one locale.\"] #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
            pub struct Dictionaries(Locale);
            pub const fn root(locale: Locale) -> Dictionaries { Dictionaries(locale) }";
        self.group(&self.catalog.root, "Dictionaries", &top)
    }

    /// Writes a group's methods, and gives the definitions of the types under it, which go in `inner`.
    fn group(&mut self, group: &'a Group, path: &str, inner: &TypeModule) -> String {
        let wanted = |field: &Field<Member>| match &field.value {
            Member::Message(id) => self.wanted_types(self.catalog.messages[*id].class, &field.name),
            Member::Group(_) => vec![Wanted::new(names::camel(&field.name), &field.name)],
            Member::List(item, _) => self.wanted_for(&Shape::List(Box::new(item.clone())), &field.name),
        };
        let mut wanted: Vec<_> = group.fields.iter().flat_map(wanted).collect();
        let own = wanted.len();
        if inner.depth == 0 {
            wanted.extend(self.wanted_for_interfaces());
        }
        let mut names = names::distinct(wanted);
        let interface_names = names.split_off(own);
        let mut types = self.interfaces(&interface_names, inner);

        let (mut names, mut methods, mut paths) = (names.into_iter(), format!("impl {path} {{"), Vec::new());
        for field in &group.fields {
            let (definitions, path) = self.define_member(field, inner, &mut names);
            types += &definitions;
            paths.push(path);
        }
        let mut holders = Holders { path: path.to_owned(), accessors: Vec::new() };
        for (index, field) in group.fields.iter().enumerate() {
            if let Member::Message(id) = field.value
                && self.holding_method(&mut methods, field, id)
            {
                holders.accessors.push((id, &field.name));
                continue;
            }
            // A page of Markdown is followed by the group of its metadata and sections.
            let page = group
                .fields
                .get(index + 1)
                .filter(|next| next.key == field.key && matches!(next.value, Member::Group(_)))
                .map(|_| paths[index + 1].as_str());
            self.member_method(&mut methods, group, field, &paths[index], page);
        }
        self.holders.insert(group.table, holders);
        self.container(&mut methods, group, path);
        self.methods.push(methods + "}");
        self.dictionary_impl(group, path);
        types
    }

    /// Gives the definitions of a member's types, and the path of its own.
    fn define_member(
        &mut self,
        field: &'a Field<Member>,
        inner: &TypeModule,
        names: &mut dyn Iterator<Item = String>,
    ) -> (String, String) {
        match &field.value {
            Member::Message(id) if scalar(self.catalog.class_of(*id).kind).is_some() => Default::default(),
            Member::Message(id) => {
                (self.define_types(self.catalog.messages[*id].class, &inner.path, names), String::new())
            }
            Member::List(item, _) => (self.define_shape(item, &field.name, &field.key, inner, names), String::new()),
            Member::Group(child) => {
                let name = names.next().unwrap_or_default();
                let path = format!("{}{name}", inner.path);
                let under = self.group(child, &path, &inner.child(&field.name));
                let doc = docs::attribute(&self.group_doc(child, field));
                let definition = format!(
                    "{doc} #[derive(PartialEq)] pub struct {name}(#[doc(hidden)] pub(crate) {}::Locale);",
                    inner.root()
                );
                self.group_traits(&name, &path);
                (definition + &module(&field.name, &child.key, &under), path)
            }
        }
    }

    /// Written out, as deriving these for the hundreds of groups in a real catalogue slows a check by a sixth. Only a
    /// derived `PartialEq` lets a constant be a pattern.
    fn group_traits(&mut self, name: &str, path: &str) {
        put!(
            self.code,
            "impl ::core::marker::Copy for {path} {{}} impl ::core::cmp::Eq for {path} {{}}
            impl ::core::clone::Clone for {path} {{ #[inline] fn clone(&self) -> Self {{ *self }} }}
            impl ::core::fmt::Debug for {path} {{
                #[inline] fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {{ rt::debug_group(f, {name:?}, &self.0) }}
            }}"
        );
    }

    fn group_doc(&self, group: &Group, field: &Field<Member>) -> String {
        self.key_doc(&group.key, group.span, docs::about(group.about.as_ref()).or(field.doc.clone()).as_deref())
    }

    /// Writes the accessor of a plain text with that text inside it, and tells whether it could.
    fn holding_method(&mut self, out: &mut String, field: &Field<Member>, id: MessageId) -> bool {
        let (name, message) = (&field.name, &self.catalog.messages[id]);
        // Packs read every message's constant.
        let is_plain = self.catalog.class_of(id).kind == ValueKind::Text && !self.session.options.is_live();
        let Some(packed) = self.packed[id].take_if(|_| is_plain && receiver(name) == "self") else { return false };
        let doc = self.message_doc(message, field.doc.as_deref());
        put!(*out, "{} pub const fn {name}(self) -> &'static str {{ text({}, self.0) }}", Doc(&doc), Literal(&packed));
        true
    }

    fn member_method(
        &mut self,
        out: &mut String,
        group: &Group,
        field: &Field<Member>,
        path: &str,
        page: Option<&str>,
    ) {
        let (name, constness, receiver) = (&field.name, self.constness(), receiver(&field.name));
        match &field.value {
            Member::Group(child) => {
                let doc = docs::attribute(&self.group_doc(child, field));
                put!(*out, "{doc} #[inline] pub const fn {name}({receiver}) -> {path} {{ {path}(self.0) }}");
            }
            Member::List(item, table) => {
                let doc = docs::attribute(&self.key_doc(
                    &names::join(&group.key, &field.key),
                    field.span,
                    field.doc.as_deref(),
                ));
                let item = self.item_type(item);
                put!(
                    *out,
                    "{doc} pub const fn {name}({receiver}) -> rt::List<{item}> {{ rt::List::__new(cursor(&N{table}, self.0)) }}"
                );
            }
            Member::Message(id) => {
                let message = &self.catalog.messages[*id];
                put!(*out, "{} pub ", Doc(&self.message_doc(message, field.doc.as_deref())));
                match scalar(self.catalog.classes[message.class].kind) {
                    Some((result, "")) => {
                        put!(*out, "{constness} fn {name}({receiver}) -> {result} {{ text(M{id}, self.0) }}")
                    }
                    Some((result, read)) => {
                        put!(*out, "{constness} fn {name}({receiver}) -> {result} {{ {read}(text(M{id}, self.0)) }}")
                    }
                    None => {
                        let value = page.map(|page| format!("{page}(self.0)"));
                        let accessor = self.accessor(message.class, page.zip(value.as_deref()));
                        *out += &accessor.method(constness, name, receiver, &format!("template(M{id}, self.0)"));
                    }
                }
            }
        }
    }

    fn dictionary_impl(&mut self, group: &Group, path: &str) {
        let optional = |text: &Option<String>| super::optional(text.as_deref().map(literal).as_deref());
        let metadata = group.about.as_ref().filter(|about| docs::about(Some(about)).is_some()).map(|about| {
            format!(
                "fn about(&self) -> rt::Metadata {{ rt::Metadata::__new({}, {}, &{:?}) }}",
                optional(&about.title),
                optional(&about.description),
                about.tags
            )
        });
        put!(
            self.code,
            "impl rt::Group for {path} {{ #[inline] fn table(&self) -> rt::Cursor {{ cursor(&N{}, self.0) }} {} }}",
            group.table,
            metadata.unwrap_or_default(),
        );
        if let Some((interface, table)) = group.view {
            let name = &self.catalog.interfaces[interface].name;
            put!(
                self.code,
                "impl {name} for {path} {{ fn __cursor(&self) -> rt::Cursor {{ cursor(&N{table}, self.0) }} }}"
            );
        }
    }

    /// A container of an interface iterates over its members. Its helpers give way to members of the same name.
    fn container(&mut self, methods: &mut String, group: &Group, path: &str) {
        let Some((interface, table)) = group.members else { return };
        let item = self.item_type(&Shape::Record(self.catalog.interfaces[interface].record));
        let list = format!("rt::List::<{item}>::__new(cursor(&N{table}, self.0))");
        put!(
            self.code,
            "impl ::core::iter::IntoIterator for {path} {{
                type Item = {item}; type IntoIter = rt::Iter<{item}>;
                fn into_iter(self) -> rt::Iter<{item}> {{ {list}.iter() }}
            }}"
        );
        let helpers = [
            ("iter", "The members, in written order.", format!("rt::Iter<{item}>")),
            ("len", "How many members there are.", "usize".to_owned()),
        ];
        for (name, doc, result) in
            helpers.iter().filter(|(name, ..)| !group.fields.iter().any(|field| field.name == *name))
        {
            put!(*methods, "#[doc = {doc:?}] pub fn {name}(self) -> {result} {{ {list}.{name}() }}");
        }
    }
}

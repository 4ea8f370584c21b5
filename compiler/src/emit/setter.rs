//! Messages that take their arguments by name.
//!
//! There is one struct for each number of arguments, with a type parameter for each that says whether it has been
//! given. A marker type tells apart the sets of names, each of which adds only its own setters.

use super::signature::Parameter;
use super::{Emitter, docs, put};
use crate::base::{names, sort};
use crate::binary::encode;
use crate::message::ArgumentKind;
use crate::model::ClassId;

/// The name of a parameter. It must not hide the functions that accessors are written in.
pub fn variable(argument: &str) -> String {
    let name = names::distinct_as(names::snake, [argument]).remove(0);
    if matches!(name.as_str(), "text" | "template" | "cursor") { name + "_" } else { name }
}

fn list(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(|index| item(index) + ",").collect()
}

impl Emitter<'_> {
    /// The type of a class's message before any argument is given.
    pub fn setter(&mut self, class: ClassId, tag: &str, group: &str) -> String {
        let signature = &self.catalog.classes[class].signature;
        // Most messages take what an earlier one does. An enum of cases or of tags is its message's own.
        let is_common = (tag, group) == ("rt::NoTags", "()")
            && !signature.arguments.iter().any(|argument| matches!(argument.kind, ArgumentKind::Choice { .. }));
        if !is_common {
            return self.setter_type(class, tag, group);
        }
        let identity = encode::signature(signature);
        match self.aliases.get(&identity) {
            Some((known, alias)) if *known == signature => return alias.clone(),
            Some(_) => return self.setter_type(class, tag, group),
            None => {}
        }
        let named = self.setter_type(class, tag, group);
        let alias = format!("Message_{}", self.aliases.len());
        put!(self.code, "pub type {alias} = {named};");
        self.aliases.insert(identity, (signature, alias.clone()));
        alias
    }

    fn setter_type(&mut self, class: ClassId, tag: &str, group: &str) -> String {
        let signature = &self.catalog.classes[class].signature;
        let (arguments, names) = (&signature.arguments, signature.setters());
        let count = arguments.len();
        let parameters: Vec<_> = (0..count).map(|index| self.parameter(class, index)).collect();
        let identity =
            names.iter().zip(&parameters).map(|(name, it)| format!("{name} {} {};", it.accepted, it.bound)).collect();
        let known = self.setters.len();
        let marker = *self.setters.entry(identity).or_insert(known);
        let unset = list(count, |index| format!("unset::{}", names[index]));
        if marker == known {
            self.arities.push(count);
            self.unset.extend(names.iter().cloned());
            let slots = list(count, |index| format!("A{index}"));
            put!(
                self.code,
                "pub struct Names_{marker}; impl<{slots} T, G> Arguments_{count}<Names_{marker}, {slots} T, G> {{"
            );
            for (index, Parameter { generics, accepted, slot, convert, bound }) in parameters.iter().enumerate() {
                let result = list(count, |other| if other == index { slot.clone() } else { format!("A{other}") });
                let fields = list(count, |other| {
                    format!(
                        "a{other}: {}",
                        if other == index { convert.replace('$', "value") } else { format!("self.a{other}") }
                    )
                });
                put!(
                    self.code,
                    "{} #[inline] pub fn {}{generics}(self, value: {accepted}) -> Arguments_{count}<Names_{marker}, {result} T, G> {bound} {{
                        Arguments_{count} {{ template: self.template, group: self.group, marker: self.marker, {fields} }}
                    }}",
                    docs::attribute(&format!("Gives the argument {}.", docs::code(&arguments[index].name))),
                    names[index],
                );
            }
            self.code += "}";
        }
        format!("Arguments_{count}<Names_{marker}, {unset} {tag}, {group}>")
    }

    /// The structs and markers that the setters written so far need.
    pub fn setter_support(&mut self) {
        for count in sort::distinct(std::mem::take(&mut self.arities)) {
            let (slots, fields) =
                (list(count, |index| format!("A{index}")), list(count, |index| format!("a{index}: A{index}")));
            let unset = list(count, |index| format!("A{index}: rt::Unset"));
            let values = list(count, |index| format!("a{index}: A{index}::UNSET"));
            put!(
                self.code,
                "#[doc = \"A message that takes its arguments by name.\"]
                #[must_use = \"a message does nothing until it is displayed\"]
                pub struct Arguments_{count}<K, {slots} T, G> {{
                    template: rt::Template, group: G, marker: ::core::marker::PhantomData<fn() -> (K, T)>, {fields}
                }}
                impl<K, {unset} T, G> Arguments_{count}<K, {slots} T, G> {{
                    #[doc(hidden)] #[inline] pub const fn __new(template: rt::Template, group: G) -> Self {{
                        Self {{ template, group, marker: ::core::marker::PhantomData, {values} }}
                    }}
                }}
                impl<K, {unset} T> rt::Item for Arguments_{count}<K, {slots} T, ()> {{
                    fn at(list: rt::Cursor, index: usize) -> Self {{ Self::__new(list.template(index), ()) }}
                }}
                rt::message_type!(Arguments_{count} [K] [{fields}]);"
            );
        }
        self.code += "#[doc(hidden)] pub mod unset {";
        for name in sort::distinct(std::mem::take(&mut self.unset)) {
            put!(
                self.code,
                "#[derive(Clone, Copy)] pub struct {name} {{}} impl super::rt::Unset for {name} {{ const UNSET: Self = Self {{}}; }}"
            );
        }
        self.code += "}";
    }
}

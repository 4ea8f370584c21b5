//! The Rust types of one accessor: its parameter, its result, and the enums of its selects and tags.

use std::fmt;

use dictum_runtime::__private::Kind as ValueKind;

use super::{Emitter, docs, literal, put};
use crate::base::{Wanted, names};
use crate::message::{ArgumentKind, PropType, Signature, TagNames};
use crate::model::ClassId;

/// The paths of a class's enums.
#[derive(Clone, Default)]
pub struct ClassTypes {
    tag: Option<String>,
    /// By argument.
    choices: Vec<Option<String>>,
}

/// How a method takes one argument.
pub struct Parameter {
    pub generics: &'static str,
    pub accepted: String,
    /// The type that the message keeps it as.
    pub slot: String,
    /// An expression of the type `slot`, in which `$` stands for the parameter.
    pub convert: &'static str,
    pub bound: String,
}

/// Whether a function is `const`. It displays as the keyword, or as nothing.
#[derive(Clone, Copy, PartialEq)]
pub enum Constness {
    Const,
    Runtime,
}

impl fmt::Display for Constness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Self::Const { "const" } else { "" })
    }
}

/// The pieces of a method that gives a message.
pub struct Accessor {
    pub is_const: bool,
    pub generics: String,
    /// With a leading comma.
    pub parameter: String,
    pub result: String,
    pub bounds: String,
    /// An expression of the type `result`, in which `$` stands for the message's `Template`.
    pub body: String,
}

impl Accessor {
    /// The accessor with an `Option` result, which is `None` unless a condition holds.
    pub fn optional(self, condition: &str) -> Self {
        Self {
            result: format!("::core::option::Option<{}>", self.result),
            body: format!(
                "if {condition} {{ ::core::option::Option::Some({}) }} else {{ ::core::option::Option::None }}",
                self.body
            ),
            ..self
        }
    }

    /// The method, without a visibility. `receiver` is `self` or `&self`.
    pub fn method(&self, allowed: Constness, name: &str, receiver: &str, template: &str) -> String {
        let Self { generics, parameter, result, bounds, .. } = self;
        let constness = if self.is_const { allowed } else { Constness::Runtime };
        format!(
            "{constness} fn {name}{generics}({receiver}{parameter}) -> {result} {bounds} {{ {} }}",
            self.body.replace('$', template)
        )
    }
}

/// The type of a message without arguments, and the function that reads it from its entry.
pub fn scalar(kind: ValueKind) -> Option<(&'static str, &'static str)> {
    match kind {
        ValueKind::Text => Some(("&'static str", "")),
        ValueKind::Integer => Some(("i64", "rt::integer")),
        ValueKind::Decimal => Some(("f64", "rt::decimal")),
        ValueKind::Boolean => Some(("bool", "rt::boolean")),
        ValueKind::Program => None,
    }
}

/// The name of the variant that stands for any other value. It is also what that variant selects by, so it must be none
/// of the cases.
fn other_case(cases: &[String]) -> Option<&'static str> {
    /// For content that has both words as cases. It names the variant too, so it cannot change.
    const UNWRITTEN: &str = "\0";
    ["other", "fallback", UNWRITTEN].into_iter().find(|word| !cases.iter().any(|case| case == word))
}

impl Emitter<'_> {
    /// The names that a class's enums want. `stem` is the accessor's name.
    pub fn wanted_types(&self, class: ClassId, stem: &str) -> Vec<Wanted> {
        let signature = &self.catalog.classes[class].signature;
        let choices = signature
            .arguments
            .iter()
            .enumerate()
            .filter(|(_, argument)| matches!(argument.kind, ArgumentKind::Choice { .. }))
            .map(|(index, _)| signature.argument_stem(index));
        let tag =
            (!signature.tags.is_empty()).then(|| Wanted::qualified(names::camel(&format!("{stem} tag")), stem, "<>"));
        choices
            .map(|argument| Wanted::qualified(names::camel(&format!("{stem} {argument}")), stem, argument))
            .chain(tag)
            .collect()
    }

    /// Defines a class's enums under the next of `names`, and gives the definitions. `module` is their path.
    pub fn define_types(&mut self, class: ClassId, module: &str, names: &mut dyn Iterator<Item = String>) -> String {
        let signature = &self.catalog.classes[class].signature;
        let (mut definitions, mut types) = (String::new(), ClassTypes::default());
        for argument in &signature.arguments {
            let ArgumentKind::Choice { cases, open } = &argument.kind else {
                types.choices.push(None);
                continue;
            };
            let name = names.next().unwrap_or_default();
            definitions += &self.choice_enum(&name, &format!("{module}{name}"), &argument.name, cases, *open);
            types.choices.push(Some(format!("{module}{name}")));
        }
        if !signature.tags.is_empty() {
            let name = names.next().unwrap_or_default();
            definitions += &self.tag_enum(&name, &format!("{module}{name}"), signature);
            types.tag = Some(format!("{module}{name}"));
        }
        self.class_types.insert(class, types);
        definitions
    }

    fn choice_enum(&mut self, name: &str, path: &str, argument: &str, cases: &[String], open: bool) -> String {
        let fallback = if open { other_case(cases) } else { None };
        let all: Vec<_> = cases.iter().map(String::as_str).chain(fallback).collect();
        let (mut variants, mut arms) = (String::new(), String::new());
        for (case, variant) in all.iter().zip(names::distinct_as(names::camel, all.iter().copied())) {
            let doc = if Some(*case) == fallback {
                "Any other value.".to_owned()
            } else {
                format!("The case {}.", docs::code(case))
            };
            put!(variants, "{} {variant},", docs::attribute(&doc));
            put!(arms, "Self::{variant} => {},", literal(case));
        }
        put!(
            self.code,
            "impl rt::Choice<'static, Self> for {path} {{ fn case(self) -> &'static str {{ match self {{ {arms} }} }} }}"
        );
        if open {
            put!(
                self.code,
                "impl<'a> rt::Choice<'a, {path}> for &'a str {{ fn case(self) -> &'a str {{ self }} }}
                rt::if_alloc! {{ impl<'a> rt::Choice<'a, {path}> for &'a rt::String {{ fn case(self) -> &'a str {{ self }} }} }}"
            );
        }
        let doc = docs::attribute(&format!("The cases of the argument {}.", docs::code(argument)));
        format!("{doc} #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)] pub enum {name} {{ {variants} }}")
    }

    fn tag_enum(&mut self, name: &str, path: &str, signature: &Signature) -> String {
        let tags = &signature.tags;
        let string = format!("{}::__private::String", super::crate_path(self.session));
        let (mut variants, mut arms) = (String::new(), String::new());
        for (index, (tag, TagNames { variant, fields: field_names })) in
            tags.iter().zip(signature.tag_names()).enumerate()
        {
            let (mut fields, mut values) = (String::new(), String::new());
            for (prop, field) in tag.props.iter().zip(field_names) {
                let kind = match prop.kind {
                    PropType::Text => string.as_str(),
                    PropType::Number => "f64",
                    PropType::Boolean => "bool",
                };
                let kind = if prop.optional && prop.kind != PropType::Boolean {
                    format!("::core::option::Option<{kind}>")
                } else {
                    kind.to_owned()
                };
                put!(
                    fields,
                    "{} {field}: {kind},",
                    docs::attribute(&format!("The attribute {}.", docs::code(&prop.name)))
                );
                put!(values, "{field}: attributes.take({}),", literal(&prop.name));
            }
            let fields = if fields.is_empty() { fields } else { format!("{{ {fields} }}") };
            put!(
                variants,
                "{} {variant} {fields},",
                docs::attribute(&format!("The tag {}.", docs::code(&format!("<{}>", tag.name))))
            );
            put!(arms, "{index} => Self::{variant} {{ {values} }},");
        }
        put!(
            self.code,
            "rt::if_alloc! {{ impl rt::Tag for {path} {{
                #[allow(unused_variables)]
                fn build(index: usize, _: &str, attributes: &mut rt::Attributes<'_>) -> ::core::option::Option<Self> {{
                    ::core::option::Option::Some(match index {{ {arms} _ => return ::core::option::Option::None }})
                }}
            }} }}"
        );
        let more = if tags.iter().all(|tag| tag.props.is_empty()) { ", Copy, Eq, Hash" } else { "" };
        format!(
            "#[doc = \"The custom tags of a message.\"] #[derive(Clone, Debug, PartialEq{more})] pub enum {name} {{ {variants} }}"
        )
    }

    pub fn tag_type(&self, class: ClassId) -> String {
        self.class_types.get(&class).and_then(|types| types.tag.clone()).unwrap_or_else(|| "rt::NoTags".to_owned())
    }

    pub fn parameter(&self, class: ClassId, index: usize) -> Parameter {
        let plain = |accepted: &str, slot: &str, convert| Parameter {
            generics: "",
            accepted: accepted.to_owned(),
            slot: slot.to_owned(),
            convert,
            bound: String::new(),
        };
        let generic = |bound: &str, slot, convert| Parameter {
            generics: "<V>",
            bound: format!("where V: {bound}"),
            ..plain("V", slot, convert)
        };
        match &self.catalog.classes[class].signature.arguments[index].kind {
            ArgumentKind::Text => generic("::core::fmt::Display", "rt::Text<V>", "rt::Text($)"),
            ArgumentKind::Number => plain("impl rt::Count", "rt::Decimal", "rt::Count::to_decimal(&$)"),
            ArgumentKind::Condition => plain("bool", "rt::Case<'static>", "rt::Case::of($)"),
            ArgumentKind::Gender => plain("rt::Gender", "rt::Case<'static>", "rt::Case($.as_str())"),
            ArgumentKind::Date => plain("impl rt::DateValue", "rt::Moment", "rt::DateValue::to_moment(&$)"),
            ArgumentKind::List => generic("rt::ListValue", "rt::ListArgument<V>", "rt::ListArgument($)"),
            ArgumentKind::Choice { .. } => {
                let path =
                    self.class_types.get(&class).and_then(|types| types.choices[index].clone()).unwrap_or_default();
                Parameter {
                    generics: "<'v>",
                    ..plain(&format!("impl rt::Choice<'v, {path}>"), "rt::Case<'v>", "rt::Case(rt::Choice::case($))")
                }
            }
            ArgumentKind::Custom(name) => match self.custom_module(name) {
                (module, true) => plain(
                    &format!("{module}::__Parameter"),
                    &format!("rt::Opaque<{module}::__Parameter>"),
                    "rt::Opaque($)",
                ),
                (module, false) => Parameter {
                    generics: "<'v>",
                    ..plain(
                        &format!("{module}::__Parameter<'v>"),
                        "rt::custom::Given<'v>",
                        "rt::custom::Parameter::give($)",
                    )
                },
            },
        }
    }

    /// For a message with arguments or tags. `group` is the type and value of what it dereferences to.
    pub fn accessor(&mut self, class: ClassId, group: Option<(&str, &str)>) -> Accessor {
        let (arguments, tag) = (&self.catalog.classes[class].signature.arguments, self.tag_type(class));
        let (group_type, group) = group.unwrap_or(("()", "()"));
        let mut accessor = Accessor {
            is_const: true,
            generics: String::new(),
            parameter: String::new(),
            result: String::new(),
            bounds: String::new(),
            body: String::new(),
        };
        (accessor.result, accessor.body) = match arguments.as_slice() {
            [] => (format!("rt::Filled<(), {tag}, {group_type}>"), format!("rt::Filled::__new($, {group}, ())")),
            [_] => {
                let Parameter { generics, accepted, slot, convert, bound } = self.parameter(class, 0);
                let name = super::setter::variable(self.catalog.classes[class].signature.argument_stem(0));
                accessor = Accessor {
                    is_const: false,
                    generics: generics.to_owned(),
                    parameter: format!(", {name}: {accepted}"),
                    bounds: bound,
                    ..accessor
                };
                (
                    format!("rt::Filled<{slot}, {tag}, {group_type}>"),
                    format!("rt::Filled::__new($, {group}, {})", convert.replace('$', &name)),
                )
            }
            _ => {
                let setter = self.setter(class, &tag, group_type);
                (setter.clone(), format!("<{setter}>::__new($, {group})"))
            }
        };
        accessor
    }
}

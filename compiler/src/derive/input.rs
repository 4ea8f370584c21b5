//! A struct with `#[derive(Dictionary)]`, as far as the derive cares.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use super::case::{CASES, Case};
use crate::base::{Code, Data, Diagnostic, Entry, Result, Span, Value, choice, unknown_key};
use crate::load;
use crate::locale::Tag;
use crate::model::Session;
use crate::syntax::{TokenSpans, tokens};

pub const INTEGERS: [(&str, i128, i128); 12] = [
    ("i8", i8::MIN as i128, i8::MAX as i128),
    ("i16", i16::MIN as i128, i16::MAX as i128),
    ("i32", i32::MIN as i128, i32::MAX as i128),
    ("i64", i128::MIN, i128::MAX),
    ("i128", i128::MIN, i128::MAX),
    ("isize", i32::MIN as i128, i32::MAX as i128),
    ("u8", 0, u8::MAX as i128),
    ("u16", 0, u16::MAX as i128),
    ("u32", 0, u32::MAX as i128),
    ("u64", 0, i128::MAX),
    ("u128", 0, i128::MAX),
    ("usize", 0, u32::MAX as i128),
];

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    Text,
    Boolean,
    /// By its index in [`INTEGERS`].
    Integer(usize),
    Float(String),
    Template,
    Option(Box<Type>),
    Slice(Box<Type>),
    /// Another derived struct, by its path.
    Struct(String),
}

/// Where a field's value comes from.
pub enum Supply {
    /// A file, or for a struct with content of its own, that struct.
    Content(Type),
    /// `#[t(…)]`, as a table of locales.
    Inline(Type, Value),
    /// `#[dictionary(with = …)]`.
    Computed { function: String, is_const: bool },
}

pub struct StructField {
    /// As written, with any `r#`.
    pub name: String,
    pub span: Span,
    pub key: String,
    pub written_type: String,
    pub supply: Supply,
    /// Whether a `Template` gets no typed method.
    pub untyped: bool,
    pub is_searchable: bool,
}

pub struct Struct {
    pub name: String,
    pub span: Span,
    pub visibility: String,
    pub patterns: Vec<(String, Span)>,
    /// The key in the content that it describes, if not all of it.
    pub key: Option<(String, Span)>,
    /// The options that it shares with `include_dictionaries!`.
    pub options: Value,
    pub fields: Vec<StructField>,
}

/// The settings of every attribute of one name.
pub fn settings(
    session: &mut Session,
    spans: &mut TokenSpans,
    attributes: &[syn::Attribute],
    name: &str,
) -> Option<Vec<Entry>> {
    let mut found = None::<Vec<Entry>>;
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident(name)) {
        let list = attribute
            .meta
            .require_list()
            .map_err(|error| tokens::report(session, spans, &error, "write its settings in parentheses"));
        let read = list.ok().and_then(|list| tokens::arguments(session, spans, list.tokens.clone()));
        if let Some(stray) = read.as_ref().and_then(|(strings, _)| strings.items().first()) {
            let fix = if name == "t" { "say which locale it is in: `en = \"…\"`" } else { "write `path = \"…\"`" };
            session.report(Diagnostic::error(Code::InvalidDerive, "this string has no name").at(stray.span).fix(fix));
        }
        found.get_or_insert_default().extend(read.into_iter().flat_map(|(_, table)| table.entries().to_vec()));
    }
    found
}

impl Struct {
    /// `None` if it is no struct with named fields. Other faults are reported, and leave something out.
    pub fn parse(session: &mut Session, spans: &mut TokenSpans, item: TokenStream) -> Option<Self> {
        const SHAPE: &str = "derive it for a struct with named fields and no generics";
        let item: syn::DeriveInput =
            syn::parse2(item).map_err(|error| tokens::report(session, spans, &error, SHAPE)).ok()?;
        let span = spans.add(session, "", item.ident.span());
        let (syn::Data::Struct(syn::DataStruct { fields: syn::Fields::Named(fields), .. }), true) =
            (&item.data, item.generics.params.is_empty())
        else {
            session.report(
                Diagnostic::error(Code::InvalidDerive, "`Dictionary` cannot be derived for this type")
                    .at(span)
                    .fix(SHAPE),
            );
            return None;
        };
        let (mut own, case) = Self::header(session, spans, &item, span);
        for field in &fields.named {
            let result = StructField::parse(session, spans, field, case);
            own.fields.extend(session.accept(result));
        }
        Some(own)
    }

    /// An item's own settings, with no fields yet, and its `rename_all`. `span` is that of its name.
    pub(super) fn header(
        session: &mut Session,
        spans: &mut TokenSpans,
        item: &syn::DeriveInput,
        span: Span,
    ) -> (Self, Option<Case>) {
        let (name, visibility) = (item.ident.to_string(), item.vis.to_token_stream().to_string());
        let mut own = Self {
            name,
            span,
            visibility,
            patterns: Vec::new(),
            key: None,
            options: Value { data: Data::Null, span },
            fields: Vec::new(),
        };
        let noun = if matches!(item.data, syn::Data::Enum(_)) { "enum" } else { "struct" };
        let (mut case, mut shared) = (None, Vec::new());
        for entry in settings(session, spans, &item.attrs, "dictionary").unwrap_or_default() {
            let result = match entry.key.as_str() {
                "path" => entry.value.texts("path").map(|patterns| own.patterns = patterns),
                "key" => entry.value.text("key").map(|key| own.key = Some((key.to_owned(), entry.value.span))),
                "rename_all" => choice("rename_all", &entry.value, &CASES).map(|chosen| case = Some(chosen)),
                "reload" | "import_mode" | "interfaces" => Diagnostic::error(
                    Code::InvalidDerive,
                    format!("`{}` does not apply to a derived {noun}", entry.key),
                )
                .at(entry.span)
                .fix("use it with `include_dictionaries!`")
                .into(),
                name if load::option_names().contains(&name) => {
                    shared.push(entry);
                    continue;
                }
                _ => {
                    unknown_key("option", &entry, &[&["path", "key", "rename_all"][..], &load::option_names()].concat())
                }
            };
            session.accept(result);
        }
        own.options.data = Data::Map(shared);
        (own, case)
    }

    /// Whether it has content of its own. If not, it describes a part of another struct's.
    pub fn has_content(&self) -> bool {
        !self.patterns.is_empty() || self.fields.iter().any(|field| matches!(field.supply, Supply::Inline(..)))
    }

    /// The paths of the structs in its fields, with the field of each.
    pub fn nested(&self) -> impl Iterator<Item = (&str, &StructField)> {
        self.fields.iter().filter_map(|field| {
            let Supply::Content(outer) = &field.supply else { return None };
            if let Type::Struct(path) = outer.innermost() { Some((path.as_str(), field)) } else { None }
        })
    }
}

impl StructField {
    fn parse(session: &mut Session, spans: &mut TokenSpans, field: &syn::Field, case: Option<Case>) -> Result<Self> {
        let (name, plain) =
            field.ident.as_ref().map(|name| (name.to_string(), name.unraw().to_string())).unwrap_or_default();
        let span = spans.add(session, "", field.ident.as_ref().map_or(field.span(), syn::Ident::span));
        let mut key = case.map_or(plain.clone(), |case| case.of_field(&plain));
        let (mut function, mut is_const, mut untyped) = (None, false, false);
        for entry in settings(session, spans, &field.attrs, "dictionary").unwrap_or_default() {
            match entry.key.as_str() {
                "rename" => key = entry.value.text("rename")?.to_owned(),
                "with" => function = Some(load::rust_path("with", &entry.value)?),
                "const" => is_const = entry.value.flag("const")?,
                "untyped" => untyped = entry.value.flag("untyped")?,
                _ => return unknown_key("setting of a field", &entry, &["rename", "with", "const", "untyped"]),
            }
        }
        let (kind, type_span) = (Type::parse(&field.ty), spans.add(session, "", field.ty.span()));
        let unsupported = |fix: &str| {
            Diagnostic::error(Code::InvalidDerive, format!("the field `{name}` cannot hold content of this type"))
                .at(type_span)
                .fix(fix)
                .into()
        };
        let written_type = field.ty.to_token_stream().to_string();
        let is_searchable = kind.as_ref().map_or(written_type == "String", |kind| {
            function.is_none() || !matches!(kind.innermost(), Type::Struct(_))
        });
        let supply = match (settings(session, spans, &field.attrs, "t"), function, kind) {
            (Some(_), Some(_), _) => {
                return Diagnostic::error(
                    Code::InvalidDerive,
                    format!("the field `{name}` has both `#[t]` and `with`"),
                )
                .at(span)
                .fix("remove one of them")
                .into();
            }
            (None, Some(function), _) => Supply::Computed { function, is_const },
            (Some(sides), None, Some(kind @ (Type::Text | Type::Template))) => {
                Supply::Inline(kind, inline(&format!("field `{name}`"), sides, span)?)
            }
            (Some(_), None, _) => {
                return unsupported(
                    "a `#[t]` field is `&'static str`, or `dictum::Template` if it takes arguments or has tags",
                );
            }
            (None, None, Some(kind)) => Supply::Content(kind),
            (None, None, None) => {
                return unsupported(
                    "use `&'static str`, a number, `bool`, `Template`, a derived struct, `Option<T>` or `&'static [T]`; or compute it with `#[dictionary(with = …)]`",
                );
            }
        };
        Ok(Self { name, span, key, written_type, supply, untyped, is_searchable })
    }
}

/// The settings of `#[t]` as a table of locales. `owner` says what has the attribute.
pub fn inline(owner: &str, sides: Vec<Entry>, span: Span) -> Result<Value> {
    let mut tags = Vec::new();
    for side in &sides {
        side.value.text(&side.key)?;
        let tag = Tag::read(&side.key, side.span)?;
        if tags.contains(&tag) {
            return Diagnostic::error(Code::DuplicateLocale, format!("the locale `{tag}` is given twice"))
                .at(side.span)
                .fix("remove one")
                .into();
        }
        tags.push(tag);
    }
    if sides.is_empty() {
        return Diagnostic::error(Code::FieldWithoutContent, format!("the {owner} has no text"))
            .at(span)
            .fix("write `#[t(en = \"…\")]`")
            .into();
    }
    Ok(Value { data: Data::Map(sides), span })
}

impl Type {
    fn parse(written: &syn::Type) -> Option<Self> {
        let path = match written {
            syn::Type::Group(inner) => return Self::parse(&inner.elem),
            syn::Type::Paren(inner) => return Self::parse(&inner.elem),
            syn::Type::Reference(reference) => {
                return match &*reference.elem {
                    syn::Type::Slice(slice) => Some(Self::Slice(Box::new(Self::parse(&slice.elem)?))),
                    other => (other.to_token_stream().to_string() == "str").then_some(Self::Text),
                };
            }
            syn::Type::Path(path) => &path.path,
            _ => return None,
        };
        let last = path.segments.last()?;
        match (last.ident.to_string().as_str(), &last.arguments) {
            ("Option", syn::PathArguments::AngleBracketed(inside))
                if let Some(syn::GenericArgument::Type(inner)) = inside.args.first() =>
            {
                Some(Self::Option(Box::new(Self::parse(inner)?)))
            }
            (name, arguments) if !arguments.is_none() || matches!(name, "String" | "char" | "Self") => None,
            ("bool", _) => Some(Self::Boolean),
            ("Template", _) => Some(Self::Template),
            (name @ ("f32" | "f64"), _) => Some(Self::Float(name.to_owned())),
            (name, _) => Some(
                INTEGERS
                    .iter()
                    .position(|(known, ..)| *known == name)
                    .map_or_else(|| Self::Struct(tokens::spell(path.to_token_stream())), Self::Integer),
            ),
        }
    }

    pub fn innermost(&self) -> &Self {
        match self {
            Self::Option(inner) | Self::Slice(inner) => inner.innermost(),
            other => other,
        }
    }

    /// As Rust, where `owner` is the path of the struct that it was written in.
    pub fn spell(&self, owner: &str) -> String {
        match self {
            Self::Text => "&'static str".to_owned(),
            Self::Boolean => "bool".to_owned(),
            Self::Integer(index) => INTEGERS[*index].0.to_owned(),
            Self::Float(name) => name.clone(),
            Self::Template => "rt::Template".to_owned(),
            Self::Option(inner) => format!("::core::option::Option<{}>", inner.spell(owner)),
            Self::Slice(inner) => format!("&'static [{}]", inner.spell(owner)),
            Self::Struct(path) => beside(owner, path),
        }
    }
}

/// A path written in the struct at `owner`, as seen from where `owner` is.
pub fn beside(owner: &str, path: &str) -> String {
    match owner.rsplit_once("::") {
        Some((module, _)) if !path.starts_with("crate::") && !path.starts_with("::") => {
            match path.strip_prefix("super::") {
                Some(rest) => beside(module, rest),
                None => format!("{module}::{}", path.trim_start_matches("self::")),
            }
        }
        _ => path.to_owned(),
    }
}

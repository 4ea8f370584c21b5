//! An enum with `#[derive(Localize)]`, as far as the derive cares.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use crate::base::{Code, Diagnostic, Result, Span, unknown_key};
use crate::derive::case::Case;
use crate::derive::input::{Struct, StructField, Supply, Type, inline, settings};
use crate::model::Session;
use crate::syntax::{TokenSpans, tokens};

pub struct Enum {
    pub name: syn::Ident,
    pub generics: syn::Generics,
    pub variants: Vec<EnumVariant>,
    /// Its options and the text in its attributes, as a struct with a field for each variant that has some.
    pub messages: Struct,
}

pub struct EnumVariant {
    pub name: syn::Ident,
    pub span: Span,
    pub text: Wording,
    pub fields: Vec<VariantField>,
}

/// Where a variant's message comes from.
pub enum Wording {
    /// `#[t(…)]`, under this key.
    Inline(String),
    /// The files, under the key that `rename` or `rename_all` gives.
    Keyed(String),
    /// The files, under whichever key has the words of its name.
    Named,
    /// Its one field.
    Transparent,
}

pub struct VariantField {
    pub member: syn::Member,
    /// The argument that it gives: its name or position, unless it is renamed.
    pub argument: String,
    pub written_type: syn::Type,
    /// Whether `localize` says that it has a message of its own.
    pub is_nested: bool,
}

impl Enum {
    /// `None` if it is no enum. Other faults are reported, and leave something out.
    pub fn parse(session: &mut Session, spans: &mut TokenSpans, item: TokenStream) -> Option<Self> {
        const SHAPE: &str = "derive it for an enum; a struct of messages derives `Dictionary`";
        let item: syn::DeriveInput =
            syn::parse2(item).map_err(|error| tokens::report(session, spans, &error, SHAPE)).ok()?;
        let span = spans.add(session, "", item.ident.span());
        let syn::Data::Enum(data) = &item.data else {
            let problem = Diagnostic::error(Code::InvalidDerive, "`Localize` cannot be derived for this type");
            session.report(problem.at(span).fix(SHAPE));
            return None;
        };
        refuse_text(session, spans, &item.attrs);
        let (mut messages, case) = Struct::header(session, spans, &item, span);
        let mut variants = Vec::new();
        for variant in &data.variants {
            let result = EnumVariant::parse(session, spans, variant, case, &mut messages);
            variants.extend(session.accept(result));
        }
        Some(Self { name: item.ident, generics: item.generics, variants, messages })
    }
}

/// Reports a `#[t]` that is not on a variant.
fn refuse_text(session: &mut Session, spans: &mut TokenSpans, attributes: &[syn::Attribute]) {
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("t")) {
        let span = spans.add(session, "", attribute.path().span());
        let problem = Diagnostic::error(Code::InvalidDerive, "only a variant has text");
        session.report(problem.at(span).fix("move the `#[t]` to a variant"));
    }
}

/// Whether it is thiserror's `#[error(transparent)]`.
fn is_transparent_error(attribute: &syn::Attribute) -> bool {
    attribute.path().is_ident("error")
        && attribute.meta.require_list().is_ok_and(|list| list.tokens.to_string() == "transparent")
}

impl EnumVariant {
    /// Adds any text that it has to `messages`.
    fn parse(
        session: &mut Session,
        spans: &mut TokenSpans,
        variant: &syn::Variant,
        case: Option<Case>,
        messages: &mut Struct,
    ) -> Result<Self> {
        let (name, span) = (variant.ident.unraw().to_string(), spans.add(session, "", variant.ident.span()));
        let invalid = |problem: &str, fix: &str| {
            Diagnostic::error(Code::InvalidDerive, format!("the variant `{name}` {problem}")).at(span).fix(fix).into()
        };
        let (mut key, mut is_transparent) = (None, false);
        for entry in settings(session, spans, &variant.attrs, "dictionary").unwrap_or_default() {
            match entry.key.as_str() {
                "rename" => key = Some(entry.value.text("rename")?.to_owned()),
                "transparent" => is_transparent = entry.value.flag("transparent")?,
                _ => return unknown_key("setting of a variant", &entry, &["rename", "transparent"]),
            }
        }
        let mut fields = Vec::<VariantField>::new();
        for (field, member) in variant.fields.iter().zip(variant.fields.members()) {
            let field = VariantField::parse(session, spans, field, member)?;
            if fields.iter().any(|other| other.argument == field.argument) {
                return invalid(&format!("has two fields for the argument `{}`", field.argument), "rename one of them");
            }
            fields.push(field);
        }
        let text = match (settings(session, spans, &variant.attrs, "t"), key, is_transparent) {
            (Some(sides), None, false) => {
                let supply = Supply::Inline(Type::Template, inline(&format!("variant `{name}`"), sides, span)?);
                // A table of bare names could be taken for something else, as `En` and `Fr` would be for translations.
                let key = format!("{}::{name}", messages.name);
                Wording::Inline(add_message(messages, &key, span, supply))
            }
            (None, Some(key), false) => Wording::Keyed(key),
            (None, None, true) => Wording::Transparent,
            (None, None, false) if variant.attrs.iter().any(is_transparent_error) => Wording::Transparent,
            (None, None, false) => case.map_or(Wording::Named, |case| Wording::Keyed(case.of_variant(&name))),
            _ => return invalid("has more than one of `#[t]`, `rename` and `transparent`", "keep one of them"),
        };
        match &text {
            Wording::Transparent if fields.len() != 1 => {
                return invalid("is transparent, so it must have exactly one field", "give it text with `#[t]`");
            }
            Wording::Keyed(key) => drop(add_message(messages, key, span, Supply::Content(Type::Template))),
            _ => {}
        }
        Ok(Self { name: variant.ident.clone(), span, text, fields })
    }
}

/// Gives the key that the message has been added under.
fn add_message(messages: &mut Struct, name: &str, span: Span, supply: Supply) -> String {
    // The `dictum` command reads source as it is written, where `#[cfg]` lets two variants have one name.
    let namesakes = messages.fields.iter().filter(|field| field.name == name).count();
    let key = if namesakes == 0 { name.to_owned() } else { format!("{name}-{}", namesakes + 1) };
    messages.fields.push(StructField {
        name: name.to_owned(),
        span,
        key: key.clone(),
        written_type: String::new(),
        supply,
        untyped: true,
        is_searchable: false,
    });
    key
}

impl VariantField {
    fn parse(session: &mut Session, spans: &mut TokenSpans, field: &syn::Field, member: syn::Member) -> Result<Self> {
        refuse_text(session, spans, &field.attrs);
        let mut argument = member.to_token_stream().to_string().trim_start_matches("r#").to_owned();
        let mut is_nested = false;
        for entry in settings(session, spans, &field.attrs, "dictionary").unwrap_or_default() {
            match entry.key.as_str() {
                "rename" => argument = entry.value.text("rename")?.to_owned(),
                "localize" => is_nested = entry.value.flag("localize")?,
                _ => return unknown_key("setting of a field", &entry, &["rename", "localize"]),
            }
        }
        Ok(Self { member, argument, written_type: field.ty.clone(), is_nested })
    }
}

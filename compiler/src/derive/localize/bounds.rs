//! What a generic enum's fields must implement, so that the enum itself need not say it.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};

use super::input::{Enum, VariantField};
use crate::message::ArgumentKind;

fn mentions(tokens: TokenStream, name: &str) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(ident) => ident == name,
        TokenTree::Group(group) => mentions(group.stream(), name),
        _ => false,
    })
}

/// What a type refers to, if it is a reference.
pub fn referent(written: &syn::Type) -> Option<&syn::Type> {
    match written {
        syn::Type::Group(inner) => referent(&inner.elem),
        syn::Type::Reference(reference) => Some(&reference.elem),
        _ => None,
    }
}

/// Whether the enum's own bounds say that a type parameter has a message.
fn is_localized(own: &Enum, parameter: &syn::TypeParam) -> bool {
    let mut predicates = own.generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    mentions(parameter.bounds.to_token_stream(), "Localize")
        || predicates.any(|predicate| {
            matches!(predicate, syn::WherePredicate::Type(it)
                if mentions(it.bounded_ty.to_token_stream(), &parameter.ident.to_string())
                    && mentions(it.bounds.to_token_stream(), "Localize"))
        })
}

/// The predicate that lets a field be an argument of this kind, if its type is generic.
pub fn predicate(own: &Enum, field: &VariantField, kind: &ArgumentKind) -> Option<TokenStream> {
    let written = &field.written_type;
    let names = |name: &str| mentions(written.to_token_stream(), name);
    let parameters: Vec<_> = own.generics.type_params().filter(|it| names(&it.ident.to_string())).collect();
    // A bound on the enum itself could only be proved by assuming it.
    if parameters.is_empty() || names("Self") || names(&own.name.to_string()) {
        return None;
    }
    Some(match kind {
        ArgumentKind::Text if field.is_nested => quote!(#written: __rt::Localize),
        ArgumentKind::Text if parameters.iter().all(|parameter| is_localized(own, parameter)) => return None,
        ArgumentKind::Text => quote!(#written: ::core::fmt::Display),
        ArgumentKind::Number => quote!(#written: __rt::Count),
        ArgumentKind::Date => quote!(#written: __rt::DateValue),
        ArgumentKind::Choice { open: true, .. } => quote!(#written: ::core::convert::AsRef<str>),
        ArgumentKind::List => {
            let list = referent(written).unwrap_or(written);
            quote!(for<'__list> &'__list #list: __rt::ListValue)
        }
        _ => return None,
    })
}

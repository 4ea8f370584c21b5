//! The code that the derive writes.
//!
//! The `impl` is built from tokens and not from text, so that rustc reports a field of the wrong type at that type.

use dictum_runtime::__private::Kind as ValueKind;
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;

use super::input::{Enum, EnumVariant, VariantField};
use super::{Arm, Checked, bounds};
use crate::base::names;
use crate::derive::output::{locale_path, module_name, types_module};
use crate::emit::{self, ALLOW, Emitter, tokens};
use crate::message::ArgumentKind;
use crate::model::{ClassId, MessageId, Session};
use crate::syntax::TokenSpans;

struct Writer<'a> {
    emitter: Emitter<'a>,
    own: &'a Enum,
    /// The path of the hidden module.
    root: String,
    /// The names of the types that are still to be defined.
    types: std::vec::IntoIter<String>,
    /// The enums of the selects.
    exported: Vec<String>,
    predicates: Vec<TokenStream>,
}

/// The `impl`, and the messages behind it.
pub fn api(session: &mut Session, checked: &mut Checked, own: &Enum) -> TokenStream {
    let parts = &mut checked.compiled.catalog.parts;
    for id in &checked.usage.shown {
        parts.classes[parts.messages[*id].class].kind = ValueKind::Program;
    }
    let (catalog, locale) = (&checked.compiled.catalog, locale_path(session).to_owned());
    let mut emitter = Emitter::new(session, catalog);
    emitter.languages();
    emitter.environment();
    emitter.messages();

    let variants = || own.variants.iter().zip(&checked.arms);
    let wanted = variants().flat_map(|(variant, arm)| match arm {
        Arm::Message(id, _) => emitter.wanted_types(catalog.messages[*id].class, &variant.name.unraw().to_string()),
        Arm::Transparent => Vec::new(),
    });
    let types = names::distinct(wanted.collect()).into_iter();
    let root = format!("{}::__root", module_name(&own.messages));
    let mut writer = Writer { emitter, own, root, types, exported: Vec::new(), predicates: Vec::new() };
    let arms: Vec<_> = variants().map(|(variant, arm)| writer.arm(variant, arm)).collect();

    let Writer { emitter, root, exported, predicates, .. } = writer;
    let module = tokens(&types_module(&own.messages, &exported, &emitter.code));
    let (allow, root, readers) = (tokens(ALLOW), tokens(&root), tokens(&emitter.readers(&locale)));
    let environments = tokens(emitter.environments());
    let (name, variants) = (&own.name, own.variants.iter().map(|variant| &variant.name));
    let labels = variants.clone().map(|variant| format!("{}::{}", name.unraw(), variant.unraw()));
    let bodies = Bodies {
        name: quote!(match *self { #(#name::#variants { .. } => #labels,)* }),
        visit: quote! {
            use #root::{#environments, rt, rt::variant::probes::*};
            #readers
            match *self { #(#arms)* }
        },
    };
    let implementation = implementation(own, &tokens(&locale), &predicates, &bodies);
    quote! {
        #module
        #allow const _: () = { use #root::rt as __rt; #implementation };
    }
}

/// For an enum whose content has errors: they are the contents of its module, and it still has the trait.
pub fn silenced(session: &Session, spans: &TokenSpans, own: &Enum) -> TokenStream {
    let (allow, krate) = (tokens(ALLOW), tokens(emit::crate_path(session)));
    let (module, diagnostics) = (tokens(&module_name(&own.messages)), emit::diagnostics(session, spans));
    let (visibility, locale) = (tokens(&own.messages.visibility), tokens(locale_path(session)));
    let implementation = implementation(own, &locale, &[], &Bodies { name: quote!(""), visit: quote!() });
    quote! {
        #allow #visibility mod #module { #diagnostics }
        #allow const _: () = { use #krate::__private as __rt; #implementation };
    }
}

/// The bodies of the trait's methods.
struct Bodies {
    name: TokenStream,
    visit: TokenStream,
}

/// It needs `__rt` in scope. The bounds have the user's own paths, so a plain `rt` could hide a module of theirs.
fn implementation(own: &Enum, locale: &TokenStream, predicates: &[TokenStream], bodies: &Bodies) -> TokenStream {
    let (owner, (parameters, arguments, clause)) = (&own.name, own.generics.split_for_impl());
    let (declared, Bodies { name, visit }) = (clause.iter().flat_map(|clause| &clause.predicates), bodies);
    quote! {
        #[automatically_derived]
        impl #parameters __rt::Localize for #owner #arguments where #(#declared,)* #(#predicates,)* {
            type Locale = #locale;
            fn __name(&self) -> &'static str { #name }
            fn __visit(&self, __locale: #locale, __visit: __rt::variant::Visitor<'_>) { #visit }
        }
    }
}

/// Where a field's type is written. Names there resolve as they do in the rest of the expansion.
fn place(field: &VariantField) -> Span {
    Span::call_site().located_at(field.written_type.span())
}

/// The variable that refers to a field.
fn binding(field: &VariantField, index: usize) -> syn::Ident {
    format_ident!("__field_{index}", span = place(field))
}

/// The way that a field is shown, which has the methods `insert` and `forward`.
fn way(field: &VariantField, value: &syn::Ident) -> TokenStream {
    match field.is_nested {
        true => quote_spanned!(place(field)=> rt::variant::Nested),
        false => quote_spanned!(place(field)=> (&&&rt::variant::Probe(#value)).__shown()),
    }
}

impl Writer<'_> {
    fn arm(&mut self, variant: &EnumVariant, arm: &Arm) -> TokenStream {
        let (mut used, body) = match arm {
            Arm::Message(id, fields) => (fields.clone(), self.message(variant, *id, fields)),
            Arm::Transparent => {
                let field = &variant.fields[0];
                self.predicates.extend(bounds::predicate(self.own, field, &ArgumentKind::Text));
                let value = binding(field, 0);
                let way = way(field, &value);
                (vec![0], quote_spanned!(place(field)=> #way.forward(#value, __locale, __visit)))
            }
        };
        used.sort_unstable();
        used.dedup();
        let members = used.iter().map(|index| &variant.fields[*index].member);
        let bindings = used.iter().map(|index| binding(&variant.fields[*index], *index));
        let (owner, name) = (&self.own.name, &variant.name);
        quote!(#owner::#name { #(#members: ref #bindings,)* .. } => #body,)
    }

    fn message(&mut self, variant: &EnumVariant, id: MessageId, fields: &[usize]) -> TokenStream {
        let class = self.emitter.catalog.messages[id].class;
        let count = self.emitter.wanted_types(class, "").len();
        let types: Vec<_> = self.types.by_ref().take(count).collect();
        let definitions = self.emitter.define_types(class, "", &mut types.iter().cloned());
        self.emitter.code += &definitions;

        let mut choices = types.into_iter();
        let arguments: Vec<_> = fields
            .iter()
            .enumerate()
            .map(|(argument, index)| {
                let field = &variant.fields[*index];
                self.argument(class, argument, field, &binding(field, *index), &mut choices)
            })
            .collect();
        let message = tokens(&format!("{}::M{id}", self.root));
        quote!(rt::variant::show(template(#message, __locale), [#(#arguments),*], __visit))
    }

    /// A reference to a field as the argument at `index`. `choices` has the enums of the selects that are left.
    fn argument(
        &mut self,
        class: ClassId,
        index: usize,
        field: &VariantField,
        value: &syn::Ident,
        choices: &mut dyn Iterator<Item = String>,
    ) -> TokenStream {
        let (kind, at) = (&self.emitter.catalog.classes[class].signature.arguments[index].kind, place(field));
        self.predicates.extend(bounds::predicate(self.own, field, kind));
        let argument = match kind {
            ArgumentKind::Text => {
                let way = way(field, value);
                quote_spanned!(at=> #way.insert(#value, __locale))
            }
            ArgumentKind::Number => quote_spanned!(at=> rt::Count::to_decimal(#value)),
            ArgumentKind::Condition => quote_spanned!(at=> rt::variant::condition(#value)),
            ArgumentKind::Gender => quote_spanned!(at=> rt::variant::gender(#value)),
            ArgumentKind::Date => quote_spanned!(at=> rt::DateValue::to_moment(#value)),
            ArgumentKind::List if bounds::referent(&field.written_type).is_some() => {
                quote_spanned!(at=> rt::ListArgument(&**#value))
            }
            ArgumentKind::List => quote_spanned!(at=> rt::ListArgument(#value)),
            ArgumentKind::Choice { open, .. } => {
                let name = choices.next().unwrap_or_default();
                let cases = tokens(&format!("{}::{name}", self.root));
                self.exported.push(name);
                match open {
                    true => quote_spanned!(at=> (&&rt::variant::Probe(#value)).__selected().case::<#cases, _>(#value)),
                    false => quote_spanned!(at=> rt::variant::Listed.case::<#cases, _>(#value)),
                }
            }
            ArgumentKind::Custom(formatter) => {
                let (module, has_own_type) = self.emitter.custom_module(formatter);
                let parameter = tokens(&format!("{}::{module}::__Parameter", self.root));
                match has_own_type {
                    true => quote_spanned!(at=> rt::variant::Own::<#parameter>(#value)),
                    false => quote_spanned!(at=> <#parameter<'_> as rt::variant::FromField>::given(#value)),
                }
            }
        };
        quote_spanned!(at=> &#argument)
    }
}

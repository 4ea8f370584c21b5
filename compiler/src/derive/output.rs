//! The code that a derive writes.

use dictum_runtime::__private::Kind as ValueKind;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::fit::{Fitter, Method};
use super::input::Supply;
use super::{Schema, Struct, computes};
use crate::base::names;
use crate::emit::{self, ALLOW, Constness, Emitter, literal, put};
use crate::locale::{Tag, cldr};
use crate::model::Session;
use crate::resolve::Compilation;
use crate::syntax::TokenSpans;

pub fn locale_path(session: &Session) -> &str {
    session.options.locale.as_ref().map_or("Locale", |(path, _)| path)
}

pub fn module_name(own: &Struct) -> String {
    format!("{}_dictionary", names::snake(&own.name))
}

/// The module of an item's public `types`, around the hidden one that holds `code`.
pub fn types_module(own: &Struct, types: &[String], code: &str) -> String {
    format!(
        "#[doc = \"The enums of the messages in `{}`.\"] {} {ALLOW}
        {} mod {} {{ #[doc(inline)] pub use self::__root::{{{}}}; pub(super) mod __root {{ {code} }} }}",
        own.name,
        if types.is_empty() { "#[doc(hidden)]" } else { "" },
        own.visibility,
        module_name(own),
        types.join(","),
    )
}

/// What every derived struct has, whether or not it has content of its own.
pub fn basics(session: &Session, own: &Struct) -> String {
    let (name, krate) = (&own.name, emit::crate_path(session));
    if session.has_errors() {
        return format!(
            "impl {krate}::Dictionary for {name} {{
                fn lookup<'a>(&self, _: &str) -> ::core::option::Option<{krate}::Lookup<'a>> {{ ::core::option::Option::None }}
            }}
            {krate}::__private::derived_field!({name});"
        );
    }
    let [mut parameters, mut fields, mut searches, mut visits] = [const { String::new() }; 4];
    let private = format!("{krate}::__private");
    if computes(own) {
        put!(parameters, "locale: {},", locale_path(session));
    }
    for (index, field) in own.fields.iter().enumerate() {
        match &field.supply {
            Supply::Computed { function, .. } => put!(fields, "{}: {function}(locale),", field.name),
            _ => {
                put!(parameters, "field_{index}: {},", field.written_type);
                put!(fields, "{}: field_{index},", field.name);
            }
        }
        if field.is_searchable {
            put!(
                searches,
                ".or_else(|| {private}::Field::find_as(&self.{}, {}, key))",
                field.name,
                literal(&field.key)
            );
            put!(
                visits,
                "{private}::Field::visit(&self.{}, &{private}::KeyPath {{ above: __own, last: &{} }}, __visit);",
                field.name,
                literal(&field.key)
            );
        }
    }
    let constness = if own.fields.iter().any(|field| matches!(field.supply, Supply::Computed { is_const: false, .. })) {
        ""
    } else {
        "const"
    };
    format!(
        "{ALLOW} impl {name} {{ #[doc(hidden)] #[inline] pub {constness} fn __from_fields({parameters}) -> Self {{ Self {{ {fields} }} }} }}
        {ALLOW} #[allow(unused_variables)] impl {krate}::Dictionary for {name} {{
            fn lookup<'a>(&self, key: &str) -> ::core::option::Option<{krate}::Lookup<'a>> {{ ::core::option::Option::None{searches} }}
            fn __visit(&self, __own: ::core::option::Option<&{private}::KeyPath<'_>>, __visit: &mut {private}::Visitor<'_>) {{ {visits} }}
        }}
        {krate}::__private::derived_field!({name});"
    )
}

/// `new`, the typed methods, and the messages behind them.
pub fn api(
    session: &mut Session,
    compiled: &mut Compilation,
    schema: &Schema,
    key: &str,
    inline: &str,
) -> Option<String> {
    let (root, locale) = (&schema.root, locale_path(session).to_owned());
    let mut fitter = Fitter::new(compiled, schema, &locale, inline);
    let built = fitter.root(key);
    let Fitter { diagnostics, statics, methods, programs, out_of_range, is_const, .. } = fitter;
    session.diagnostics.extend(diagnostics);
    if session.has_errors() {
        return None;
    }
    let methods: Vec<_> = methods
        .into_iter()
        .map(|Method { owner, field, message, optional }| (owner, field.name.clone(), message, optional))
        .collect();
    let (default, parts) = (compiled.catalog.locales.default_slot(), &mut compiled.catalog.parts);
    programs.into_iter().for_each(|class| parts.classes[class].kind = ValueKind::Program);
    for (id, slot) in out_of_range {
        parts.messages[id].renditions[slot] = parts.messages[id].renditions[default].clone();
    }

    let catalog = &compiled.catalog;
    let mut emitter = Emitter::new(session, catalog);
    emitter.languages();
    emitter.environment();
    emitter.messages();
    let stem = |owner: &str, field: &str| {
        format!(
            "{} {}",
            if owner == root.name { "" } else { owner.rsplit("::").next().unwrap_or(owner) },
            field.trim_start_matches("r#")
        )
    };
    let wanted = methods
        .iter()
        .flat_map(|(owner, field, id, _)| emitter.wanted_types(catalog.messages[*id].class, &stem(owner, field)))
        .collect();
    let types = names::distinct(wanted);
    let (mut names, mut impls) = (types.iter().cloned(), String::new());
    for (owner, field, id, optional) in &methods {
        let class = catalog.messages[*id].class;
        let definitions = emitter.define_types(class, "", &mut names);
        emitter.code += &definitions;
        let mut accessor = emitter.accessor(class, None);
        let template = if *optional { "__template".to_owned() } else { format!("self.{field}") };
        if *optional {
            accessor = accessor.optional(&format!("let ::core::option::Option::Some(__template) = self.{field}"));
        }
        let doc = literal(&emitter.message_doc(&catalog.messages[*id], None));
        put!(
            impls,
            "impl {owner} {{ #[doc = {doc}] pub {} }}",
            accessor.method(Constness::Const, field, "&self", &template)
        );
    }
    emitter.setter_support();
    let (name, module, constness) = (&root.name, module_name(root), if is_const { "const" } else { "" });
    Some(format!(
        "{} {ALLOW} const _: () = {{
            use {module}::__root::*;
            {} {statics} {impls}
            impl {name} {{
                #[doc = \"The content in one locale.\"] #[must_use] #[allow(unused_variables)]
                pub {constness} fn new(locale: {locale}) -> Self {{ {built} }}
            }}
        }};",
        types_module(root, &types, &emitter.code),
        emitter.readers(&locale),
    ))
}

/// The derive cannot see the enum's variants, so the compiler checks each inline locale as it evaluates a constant.
pub fn locale_checks(session: &Session, spans: &TokenSpans, own: &Struct) -> TokenStream {
    let (krate, locale) = (emit::tokens(emit::crate_path(session)), emit::tokens(locale_path(session)));
    let sides = own
        .fields
        .iter()
        .flat_map(|field| if let Supply::Inline(_, sides) = &field.supply { sides.entries() } else { &[] });
    let (mut seen, mut checks) = (Vec::new(), TokenStream::new());
    for (tag, side) in sides.filter_map(|side| Some((Tag::parse(&side.key)?, side))) {
        if let (Some(span), false) = (spans.get(side.span), seen.contains(&tag)) {
            let (name, problem) = (
                &cldr::chain(&tag)[0],
                format!("the `Locale` enum has no locale `{tag}`: add it there, or remove this text"),
            );
            checks.extend(quote_spanned!(span=> const _: () = ::core::assert!(#krate::__private::has_locale::<#locale>(#name), #problem);));
            seen.push(tag);
        }
    }
    checks
}

/// For a struct whose content has errors: `new` and every method resolve to a type that is itself an error.
pub fn silenced(session: &Session, spans: &TokenSpans, own: &Struct) -> TokenStream {
    let (name, broken) = (emit::tokens(&own.name), emit::broken_type(session, spans));
    quote! {
        const _: () = {
            #broken
            impl #name { pub const fn new(_: Broken) -> Broken { loop {} } }
        };
    }
}

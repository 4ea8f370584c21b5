//! What goes beside the API: errors, the one warning, and the inputs of the build.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::diagnostic::Level;
use crate::report;
use crate::session::Session;

/// With `strict`, a large project can have tens of thousands.
const ERRORS_SHOWN: usize = 100;

pub fn tokens(code: &str) -> TokenStream {
    code.parse().unwrap_or_else(|error| {
        let message = format!("Dictum generated code that does not parse, which is a bug in Dictum: {error}");
        quote!(::core::compile_error!(#message);)
    })
}

pub fn diagnostics(session: &Session) -> TokenStream {
    let errors: Vec<_> = session.diagnostics.iter().filter(|diagnostic| diagnostic.level == Level::Error).collect();
    let mut tokens = TokenStream::new();
    for error in errors.iter().take(ERRORS_SHOWN) {
        let text = report::render(error, &session.sources, false);
        let text = text.strip_prefix("error: ").unwrap_or(&text);
        let span = error.span.and_then(|span| session.sources.get(span.source).token).unwrap_or_else(Span::call_site);
        tokens.extend(quote_spanned!(span=> ::core::compile_error! { #text }));
    }
    if errors.len() > ERRORS_SHOWN {
        let text = format!("content has {} more errors; run `dictum check` to see them all", errors.len() - ERRORS_SHOWN);
        tokens.extend(quote!(::core::compile_error! { #text }));
    }
    // A macro cannot warn on stable Rust, except by using something deprecated.
    if let Some(note) = (!session.options.silent).then(|| report::summary(&session.diagnostics, &session.sources)).flatten() {
        tokens.extend(quote! {
            const _: () = {
                #[deprecated(note = #note)]
                const CONTENT: () = ();
                CONTENT
            };
        });
    }
    tokens
}

/// Tells Cargo of every file and variable that was read.
pub fn inputs(session: &Session) -> TokenStream {
    let files: std::collections::BTreeSet<_> = session.sources.files().map(|path| format!("/{path}")).collect();
    let (files, variables) = (files.iter(), &session.variables);
    quote! {
        const _: () = {
            #(let _ = ::core::include_bytes!(::core::concat!(::core::env!("CARGO_MANIFEST_DIR"), #files));)*
            #(let _ = ::core::option_env!(#variables);)*
        };
    }
}

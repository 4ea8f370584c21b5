//! What goes beside the API: errors, the one warning, and the inputs of the build.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::base::{Colour, Diagnostic, Level, report, sort};
use crate::model::Session;
use crate::syntax::TokenSpans;

/// With `strict`, a large project can have tens of thousands.
const ERRORS_SHOWN: usize = 100;

pub fn tokens(code: &str) -> TokenStream {
    code.parse().map(at_call_site).unwrap_or_else(|error| {
        let message = format!("Dictum generated code that does not parse, which is a bug in Dictum: {error}");
        quote!(::core::compile_error!(#message);)
    })
}

/// Gives every token the span of the macro's call. rustc does so when it lexes a string. rust-analyzer gives each its
/// offset in that string, and panics when a request leads to one that lies outside the file.
pub fn at_call_site(tokens: TokenStream) -> TokenStream {
    let moved = |mut token| {
        if let TokenTree::Group(group) = &mut token {
            let inner = without_stray_star(group).unwrap_or_else(|| group.stream());
            *group = Group::new(group.delimiter(), at_call_site(inner));
        }
        token.set_span(Span::call_site());
        token
    };
    tokens.into_iter().map(moved).collect()
}

/// The inside of a `#[doc = "…"]`, if rust-analyzer's lexer has left the second star of `/**` in it. No documentation
/// starts with a star of its own, as those in content are escaped.
fn without_stray_star(attribute: &Group) -> Option<TokenStream> {
    let mut inner = (attribute.delimiter() == Delimiter::Bracket).then(|| attribute.stream().into_iter())?;
    inner.next().filter(|name| matches!(name, TokenTree::Ident(name) if name == "doc"))?;
    format!("doc = \"{}", inner.nth(1)?.to_string().strip_prefix("\"*")?).parse().ok()
}

fn errors(session: &Session) -> impl Iterator<Item = &Diagnostic> {
    session.diagnostics.iter().filter(|diagnostic| diagnostic.level == Level::Error)
}

fn compile_error(session: &Session, spans: &TokenSpans, error: &Diagnostic) -> TokenStream {
    let text = report::render(error, &session.sources, Colour::None);
    let span = spans.of(error).unwrap_or_else(Span::call_site);
    let mut text = proc_macro2::Literal::string(text.strip_prefix("error: ").unwrap_or(&text));
    text.set_span(span);
    quote_spanned!(span=> ::core::compile_error! { #text })
}

/// A type called `Broken`, about whose values the compiler reports nothing, as the type is itself an error. That
/// error repeats the first of the session, and the compiler shows the two as one.
pub fn broken_type(session: &Session, spans: &TokenSpans) -> TokenStream {
    // rust-analyzer would show both, and says nothing of a type that it cannot find.
    if session.is_for_editor {
        return quote! { pub type Broken = __Unknown; };
    }
    let first = errors(session).next().map(|error| compile_error(session, spans, error));
    quote! { pub type Broken = <[(); { #first }] as ::core::iter::IntoIterator>::IntoIter; }
}

/// Stands in for the API when content has errors, so that no use of it adds another. A failed macro in a module
/// also silences the paths into it.
pub fn stub(session: &Session, spans: &TokenSpans) -> TokenStream {
    let (diagnostics, broken) = (diagnostics(session, spans), broken_type(session, spans));
    let locale = session.options.locale.is_none().then(|| {
        quote!(
            pub type Locale = dictionaries::Broken;
        )
    });
    quote! {
        pub mod dictionaries { #diagnostics #broken }
        #locale
        pub type Dictionaries = dictionaries::Broken;
        pub const fn dictionaries(_: dictionaries::Broken) -> Dictionaries { loop {} }
    }
}

pub fn diagnostics(session: &Session, spans: &TokenSpans) -> TokenStream {
    let mut tokens: TokenStream =
        errors(session).take(ERRORS_SHOWN).map(|error| compile_error(session, spans, error)).collect();
    if let more @ 1.. = errors(session).skip(ERRORS_SHOWN).count() {
        let noun = if more == 1 { "error" } else { "errors" };
        let text = format!("content has {more} more {noun}; run `dictum check` to see them all");
        tokens.extend(quote!(::core::compile_error! { #text }));
    }
    // A macro cannot warn on stable Rust, except by using something deprecated.
    if let Some(note) =
        (!session.options.silent).then(|| report::summary(&session.diagnostics, &session.sources)).flatten()
    {
        let first = session.diagnostics.iter().find(|diagnostic| diagnostic.level != Level::Error);
        let span = first.and_then(|first| spans.of(first)).unwrap_or_else(Span::call_site);
        tokens.extend(quote_spanned! { span=>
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
    let files = sort::distinct(session.sources.files().map(|path| format!("/{path}")).collect());
    let (files, variables) = (files.iter(), &session.variables);
    quote! {
        const _: () = {
            #(let _ = ::core::include_bytes!(::core::concat!(::core::env!("CARGO_MANIFEST_DIR"), #files));)*
            #(let _ = ::core::option_env!(#variables);)*
        };
    }
}

//! The input of the macros, read into the same [`Value`]s as a manifest's options. The `dictum` command finds macro
//! calls in source files and reads them here too.

use std::collections::HashMap;

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Lit, Token};

use crate::base::{Code, Data, Diagnostic, Entry, SourceId, Span, Value};
use crate::model::Session;

/// The token behind each span that points into a macro's input. Tokens are tied to their thread, so they are kept apart
/// from the session, which is not.
#[derive(Default)]
pub struct TokenSpans(HashMap<SourceId, proc_macro2::Span>);

impl TokenSpans {
    /// Gives a token a span. `text` is its value, if it is a string.
    pub fn add(&mut self, session: &mut Session, text: &str, token: proc_macro2::Span) -> Span {
        let span = session.sources.add_token(text);
        self.0.insert(span.source, token);
        span
    }

    pub fn get(&self, span: Span) -> Option<proc_macro2::Span> {
        self.0.get(&span.source).copied()
    }

    /// The place in Rust source that a diagnostic is about, if any.
    pub fn of(&self, diagnostic: &Diagnostic) -> Option<proc_macro2::Span> {
        [diagnostic.span, diagnostic.token].into_iter().flatten().find_map(|span| self.get(span))
    }
}

/// Reads `"text",  "text", name = value, …` into the leading strings and a table. A name alone is `name = true`.
pub fn arguments(session: &mut Session, spans: &mut TokenSpans, input: TokenStream) -> Option<(Value, Value)> {
    let whole = spans.add(session, "", input.span());
    let parse = |input: ParseStream<'_>| {
        let mut strings = Vec::new();
        while input.peek(syn::LitStr) && !input.peek2(Token![=]) {
            strings.push(value(input, session, spans)?);
            separator(input)?;
        }
        Ok((
            Value { data: Data::List(strings), span: whole },
            Value { data: Data::Map(entries(input, session, spans)?), span: whole },
        ))
    };
    parse
        .parse2(input)
        .map_err(|error| {
            report(session, spans, &error, "write strings first, then options as `name = value`, with commas between")
        })
        .ok()
}

pub fn report(session: &mut Session, spans: &mut TokenSpans, error: &syn::Error, fix: &str) {
    let span = spans.add(session, "", error.span());
    session.report(Diagnostic::error(Code::MacroSyntax, error.to_string()).at(span).fix(fix));
}

fn separator(input: ParseStream<'_>) -> syn::Result<()> {
    if input.is_empty() { Ok(()) } else { input.parse::<Token![,]>().map(drop) }
}

fn entries(input: ParseStream<'_>, session: &mut Session, spans: &mut TokenSpans) -> syn::Result<Vec<Entry>> {
    let mut entries = Vec::<Entry>::new();
    while !input.is_empty() {
        let token = input.span();
        let key = if input.peek(syn::LitStr) {
            input.parse::<syn::LitStr>()?.value()
        } else {
            syn::Ident::parse_any(input)?.unraw().to_string()
        };
        if entries.iter().any(|entry| entry.key == key) {
            return Err(syn::Error::new(token, format!("`{key}` is given twice")));
        }
        let span = spans.add(session, &key, token);
        let value = match input.is_empty() || input.peek(Token![,]) {
            true => Value { data: Data::Bool(true), span },
            false => input.parse::<Token![=]>().and_then(|_| value(input, session, spans))?,
        };
        entries.push(Entry { key, span, value });
        separator(input)?;
    }
    Ok(entries)
}

fn value(input: ParseStream<'_>, session: &mut Session, spans: &mut TokenSpans) -> syn::Result<Value> {
    let token = input.span();
    let data = if input.peek(Lit) {
        match input.parse()? {
            Lit::Str(text) => Data::Text(text.value()),
            Lit::Bool(flag) => Data::Bool(flag.value),
            Lit::Int(number) => Data::Number(number.base10_digits().to_owned()),
            Lit::Float(number) => Data::Number(number.base10_digits().to_owned()),
            other => return Err(syn::Error::new(other.span(), "expected a string, a number or a boolean")),
        }
    } else if input.peek(syn::token::Bracket) {
        let (inner, mut items);
        syn::bracketed!(inner in input);
        items = Vec::new();
        while !inner.is_empty() {
            items.push(value(&inner, session, spans)?);
            separator(&inner)?;
        }
        Data::List(items)
    } else if input.peek(syn::token::Brace) {
        let inner;
        syn::braced!(inner in input);
        Data::Map(entries(&inner, session, spans)?)
    } else {
        Data::Text(spell(quote::ToTokens::into_token_stream(input.parse::<syn::Type>()?)))
    };
    let text = if let Data::Text(text) = &data { text.as_str() } else { "" };
    Ok(Value { span: spans.add(session, text, token), data })
}

/// Tokens as source. `$crate` has no spelling, and nearly always means the crate that the call ends up in.
pub fn spell(tokens: TokenStream) -> String {
    let spell_one = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => spell(group.stream()),
        TokenTree::Ident(name) if name == "mut" || name == "dyn" || name == "static" || name == "as" => {
            format!("{name} ")
        }
        other => other.to_string(),
    };
    tokens.into_iter().map(spell_one).collect::<String>().replace("$crate", "crate")
}

//! The input of the macros, read into the same [`Value`]s as a manifest's options. The `dictum` command finds macro
//! calls in source files and reads them here too.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::spanned::Spanned;
use syn::{Lit, Token};

use crate::base::{Data, Diagnostic, Entry, Sources, Value};
use crate::model::Session;

/// Reads `"text", "text", name = value, …` into the leading strings and a table. A name alone is `name = true`.
pub fn arguments(session: &mut Session, input: TokenStream) -> Option<(Value, Value)> {
    let whole = session.sources.add_token("", input.span());
    let parse = |input: ParseStream<'_>| {
        let mut strings = Vec::new();
        while input.peek(syn::LitStr) && !input.peek2(Token![=]) {
            strings.push(value(input, &mut session.sources)?);
            separator(input)?;
        }
        Ok((
            Value { data: Data::List(strings), span: whole },
            Value { data: Data::Map(entries(input, &mut session.sources)?), span: whole },
        ))
    };
    parse
        .parse2(input)
        .map_err(|error| {
            report(session, &error, "write strings first, then options as `name = value`, with commas between")
        })
        .ok()
}

pub fn report(session: &mut Session, error: &syn::Error, fix: &str) {
    let span = session.sources.add_token("", error.span());
    session.report(Diagnostic::error(error.to_string()).at(span).fix(fix));
}

fn separator(input: ParseStream<'_>) -> syn::Result<()> {
    if input.is_empty() { Ok(()) } else { input.parse::<Token![,]>().map(drop) }
}

fn entries(input: ParseStream<'_>, sources: &mut Sources) -> syn::Result<Vec<Entry>> {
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
        let span = sources.add_token(&key, token);
        let value = match input.is_empty() || input.peek(Token![,]) {
            true => Value { data: Data::Bool(true), span },
            false => input.parse::<Token![=]>().and_then(|_| value(input, sources))?,
        };
        entries.push(Entry { key, span, value });
        separator(input)?;
    }
    Ok(entries)
}

fn value(input: ParseStream<'_>, sources: &mut Sources) -> syn::Result<Value> {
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
            items.push(value(&inner, sources)?);
            separator(&inner)?;
        }
        Data::List(items)
    } else if input.peek(syn::token::Brace) {
        let inner;
        syn::braced!(inner in input);
        Data::Map(entries(&inner, sources)?)
    } else {
        Data::Text(spell(quote::ToTokens::into_token_stream(input.parse::<syn::Type>()?)))
    };
    let text = if let Data::Text(text) = &data { text.as_str() } else { "" };
    Ok(Value { span: sources.add_token(text, token), data })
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

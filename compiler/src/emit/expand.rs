//! The function-like macros, from their input to their expansion.

use proc_macro2::TokenStream;

use crate::load;
use crate::locale::Tag;
use crate::model::Session;
use crate::resolve::{compile, compile_files};
use crate::syntax::{TokenSpans, tokens};

/// The expansion of `include_dictionaries!`.
pub fn include_dictionaries(session: &mut Session, input: TokenStream) -> Expansion {
    let spans = load::include_options(session, input.clone());
    super::check_reload_feature(session);
    let compiled = compile(session);
    if session.has_errors() {
        session.finish();
        return [super::stub(session, &spans), super::inputs(session)].into_iter().collect::<TokenStream>().into();
    }
    let code = super::dictionaries(session, &compiled.catalog, &input.to_string().replace("$crate", "crate"));
    finish(session, &spans, code)
}

/// The expansion of `locales!`.
pub fn locales(session: &mut Session, input: TokenStream) -> Expansion {
    let (mut default, mut spans) = (Tag::english(), TokenSpans::default());
    if let Some((listed, settings)) = tokens::arguments(session, &mut spans, input) {
        let tags = session.accept(Tag::read_list(&listed));
        let inherited =
            session.options.default_locale.take().filter(|tag| tags.as_ref().is_some_and(|tags| tags.contains(tag)));
        load::apply_options(session, &settings);
        default = session
            .options
            .default_locale
            .clone()
            .or(inherited)
            .or(tags.as_ref().map(|tags| tags[0].clone()))
            .unwrap_or(default);
        session.options.locales = tags.map(|tags| (tags, listed.span));
        load::check_default_is_listed(session);
    }
    session.options.interfaces.clear();
    session.options.arguments.clear();
    let compiled = compile_files(session, &default, Vec::new());
    let code = super::locale_module(session, &compiled.catalog);
    finish(session, &spans, code)
}

/// What a macro expands to.
pub struct Expansion {
    /// Diagnostics, which need their spans, and the inputs of the build.
    pub tokens: TokenStream,
    /// The API. It is left as text because `proc_macro2` would lex it twice, once unoptimised.
    pub code: String,
}

impl From<TokenStream> for Expansion {
    fn from(tokens: TokenStream) -> Self {
        Self { tokens, code: String::new() }
    }
}

fn finish(session: &mut Session, spans: &TokenSpans, code: String) -> Expansion {
    session.finish();
    Expansion { tokens: [super::diagnostics(session, spans), super::inputs(session)].into_iter().collect(), code }
}

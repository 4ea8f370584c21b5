//! `#[derive(Localize)]`. An enum's content is read as that of a struct with one `Template` for each variant would be.

mod bounds;
mod fit;
mod input;
mod output;
mod translated;

pub use input::Enum;

use proc_macro2::TokenStream;

use super::output::locale_checks;
use super::{apply_options, content, content_key, inline_mount};
use crate::emit;
use crate::model::{MessageId, Session};
use crate::resolve::Compilation;
use crate::syntax::TokenSpans;
use fit::Arm;

/// An enum's content, checked against it.
pub struct Checked {
    pub compiled: Compilation,
    pub usage: Usage,
    arms: Vec<Arm>,
}

/// The messages under an enum's key.
#[derive(Default)]
pub struct Usage {
    /// Those that a variant shows.
    pub shown: Vec<MessageId>,
    pub spare: Vec<MessageId>,
}

/// The expansion of the derive.
pub fn derive(session: &mut Session, item: TokenStream) -> TokenStream {
    let spans = &mut TokenSpans::default();
    let Some(own) = Enum::parse(session, spans, item) else { return emit::diagnostics(session, spans) };
    configure(session, &own);
    let mut checked = check(session, &own);
    let api = (!session.has_errors()).then(|| output::api(session, &mut checked, &own));
    session.finish();
    let mut tokens = emit::inputs(session);
    match api.filter(|_| !session.has_errors()) {
        Some(api) => {
            tokens.extend([emit::diagnostics(session, spans), api, locale_checks(session, spans, &own.messages)])
        }
        None => tokens.extend(output::silenced(session, spans, &own)),
    }
    tokens
}

/// Sets the options that an enum's content is compiled with.
pub fn configure(session: &mut Session, own: &Enum) {
    apply_options(session, &own.messages);
    translated::declare(session, own);
}

/// Compiles an enum's content, and finds a message for each variant and a field for each argument.
pub fn check(session: &mut Session, own: &Enum) -> Checked {
    let (compiled, inline) = (content(session, &own.messages), inline_mount(&own.messages));
    let key = (!session.has_errors()).then(|| content_key(session, &compiled, &own.messages, inline)).flatten();
    let (arms, usage) = key.map(|key| fit::arms(session, &compiled, own, &key)).unwrap_or_default();
    Checked { compiled, usage, arms }
}

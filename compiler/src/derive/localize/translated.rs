//! Fields that only a translation in `#[t]` shows, as a language may need a count that the source does without.
//!
//! An argument's field must have `Display`. So text in files gets none that its source lacks, or else a translator could
//! break the build.

use super::input::{Enum, EnumVariant, Wording};
use crate::base::names;
use crate::derive::input::Supply;
use crate::derive::{content, inline_mount};
use crate::message::Signature;
use crate::model::{ExtraArguments, Rendition, Session};

/// Declares those fields as the `arguments` option would.
pub fn declare(session: &mut Session, own: &Enum) {
    let mut extras: Vec<_> = own.variants.iter().filter_map(|variant| candidates(own, variant)).collect();
    if extras.is_empty() || session.has_errors() {
        return;
    }
    // Only the grammar can tell which of them are arguments, so they are all tried first.
    let mut trial = session.clone();
    trial.options.arguments.extend(extras.iter().cloned());
    let catalog = content(&mut trial, &own.messages).catalog;
    for extra in &mut extras {
        let message = catalog.messages.iter().find(|message| message.is_content() && message.key == extra.key);
        let renditions = message.into_iter().flat_map(|message| message.renditions.iter().flatten());
        extra.names.retain(|name| renditions.clone().any(|rendition| uses(rendition, name)));
    }
    session.options.arguments.extend(extras.into_iter().filter(|extra| !extra.names.is_empty()));
}

fn uses(rendition: &Rendition, argument: &str) -> bool {
    let mut signature = Signature::default();
    signature.add(&rendition.to_parts(), &[]).is_ok() && signature.argument(argument).is_some()
}

/// The fields that look like arguments in some of a variant's locales, but not in all.
fn candidates(own: &Enum, variant: &EnumVariant) -> Option<ExtraArguments> {
    let Wording::Inline(key) = &variant.text else { return None };
    let Supply::Inline(_, sides) = &own.messages.fields.iter().find(|field| field.key == *key)?.supply else {
        return None;
    };
    let texts = || sides.entries().iter().filter_map(|side| side.value.text(&side.key).ok());
    let is_uneven =
        |name: &&String| texts().any(|text| may_use(text, name)) && !texts().all(|text| may_use(text, name));
    let names: Vec<_> = variant.fields.iter().map(|field| &field.argument).filter(is_uneven).cloned().collect();
    let key = names::join(inline_mount(&own.messages), key);
    (!names.is_empty()).then_some(ExtraArguments { key, span: variant.span, names })
}

/// Whether a name stands after a mark, as an argument does in every grammar.
fn may_use(text: &str, name: &str) -> bool {
    text.match_indices(name).any(|(at, _)| {
        text[..at].trim_end().ends_with(['{', '$', '(', '%'])
            && !text[at + name.len()..].starts_with(|c: char| c.is_alphanumeric() || c == '_')
    })
}

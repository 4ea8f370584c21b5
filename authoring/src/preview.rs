//! A message as a program would show it, without building the program.

use std::fmt;

use dictum_compiler::base::{Fix, suggest};
use dictum_compiler::binary::{Encoder, formatter_name};
use dictum_compiler::message::{self, Argument, ArgumentKind, Part};
use dictum_compiler::model::{Message, Rendition};
use dictum_formats::__private::formatters;
use dictum_runtime::__private::{Fault, Formatter, Input, Kind as ValueKind, header};

use crate::{Call, Result, Snapshot, Tag, pseudo};

/// A message and its arguments, ready to be shown in any locale.
pub struct Preview<'a> {
    call: &'a Call,
    message: &'a Message,
    /// In the order of the message's arguments.
    given: Vec<Option<&'a str>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Look {
    AsWritten,
    /// Accented and lengthened, to try a layout before there are translations.
    Pseudo,
}

#[derive(Debug)]
#[non_exhaustive]
pub enum PreviewError {
    UnknownKey {
        key: String,
        fix: Fix,
    },
    UnknownLocale {
        locale: Tag,
        fix: Fix,
    },
    UnknownArgument {
        key: String,
        name: String,
        fix: Fix,
    },
    MissingArgument {
        key: String,
        argument: Argument,
    },
    /// No branch of the message is for this argument's value.
    Unmatched {
        key: String,
        name: String,
    },
    Mistyped(Argument),
}

impl fmt::Display for PreviewError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownKey { key, fix } => write!(f, "there is no message `{key}`; {fix}"),
            Self::UnknownLocale { locale, fix } => write!(f, "the content has no locale `{locale}`; {fix}"),
            Self::UnknownArgument { key, name, fix } => write!(f, "`{key}` has no argument `{name}`; {fix}"),
            Self::MissingArgument { key, argument: Argument { name, kind } } => {
                write!(f, "`{key}` needs the argument `{name}`, which is {}; add `{name}=…`", kind.describe())
            }
            Self::Unmatched { key, name } => write!(f, "no branch of `{key}` matches this `{name}`"),
            Self::Mistyped(Argument { name, kind }) => write!(f, "the argument `{name}` must be {}", kind.describe()),
        }
    }
}

impl std::error::Error for PreviewError {}

impl Snapshot {
    /// The first message with a key. Arguments are names and text: a date is in ISO 8601, and the items of a list are
    /// separated by commas.
    pub fn preview<'a>(&'a self, key: &str, arguments: &'a [(String, String)]) -> Result<Preview<'a>, PreviewError> {
        let of_call = |call: &'a Call| call.compiled.catalog.messages.iter().map(move |message| (call, message));
        let all = || self.calls.iter().flat_map(of_call).filter(|(_, message)| message.is_content());
        let Some((call, message)) = all().find(|(_, message)| message.key == key) else {
            return Err(PreviewError::UnknownKey {
                key: key.to_owned(),
                fix: suggest(key, all().map(|(_, message)| message.key.as_str())),
            });
        };
        let signature = &call.compiled.catalog.classes[message.class].signature;
        let names = || signature.arguments.iter().map(|argument| argument.name.as_str());
        if let Some((name, _)) = arguments.iter().find(|(name, _)| signature.argument(name).is_none()) {
            return Err(PreviewError::UnknownArgument {
                key: key.to_owned(),
                name: name.clone(),
                fix: suggest(name, names()),
            });
        }
        let given =
            names().map(|wanted| arguments.iter().rfind(|(name, _)| name == wanted).map(|(_, value)| value.as_str()));
        Ok(Preview { call, message, given: given.collect() })
    }
}

impl Preview<'_> {
    /// The locales of the message's call.
    pub fn locales(&self) -> impl Iterator<Item = &Tag> {
        let locales = &self.call.compiled.catalog.locales;
        locales.slots.iter().map(|id| &locales[*id].tag)
    }

    /// The text in a locale, or in its nearest parent.
    pub fn text(&self, locale: &Tag, look: Look) -> Result<String, PreviewError> {
        let Self { call, message, given } = self;
        let unknown = || PreviewError::UnknownLocale {
            locale: locale.clone(),
            fix: suggest(locale.as_str(), self.locales().map(Tag::as_str)),
        };
        let slot = call.compiled.catalog.locales.nearest_slot(locale).ok_or_else(unknown)?;
        let (catalog, class) = (&call.compiled.catalog, &call.compiled.catalog.classes[message.class]);
        let Some(mut rendition) = message.renditions[slot].clone() else { return Ok(String::new()) };
        if look == Look::Pseudo && matches!(class.kind, ValueKind::Text | ValueKind::Program) {
            rendition = Rendition::Parts(pseudo::apply(rendition.to_parts()).into());
        }
        let encoder = Encoder { catalog, isolate: call.session.options.isolate, for_pack: false };
        if class.kind == ValueKind::Decimal {
            return Ok(encoder.entry(class, &rendition, slot).0[header::DECIMAL_BITS..].to_owned());
        }
        let arguments = &class.signature.arguments;

        let lists: Vec<Vec<_>> =
            given.iter().map(|value| value.unwrap_or_default().split(',').map(str::trim).collect()).collect();
        let input = |index: usize| match given[index] {
            Some(_) if arguments[index].kind == ArgumentKind::List => Input::List(&lists[index]),
            value => value.map_or(Input::Missing, Input::Str),
        };
        let inputs: Vec<_> = (0..arguments.len()).map(input).collect();

        // A custom formatter is Rust that has not been compiled, so its value shows as it was given.
        let mut custom = Vec::new();
        if let Rendition::Parts(parts) = &rendition {
            message::walk(parts, &mut |part| match part {
                Part::Formatted(it) if matches!(it.formatter, message::Formatter::Custom(_)) => {
                    custom.extend(formatter_name(&it.formatter));
                }
                _ => {}
            });
        }
        let mut linked = formatters::ALL.to_vec();
        linked.extend(
            custom
                .iter()
                .map(|name| -> (&str, Formatter) { (name, |request, out| Ok(write!(out, "{}", request.value)?)) }),
        );
        encoder.preview(&class.signature, (&rendition, slot), &inputs, &linked, |rendering| {
            let text = rendering.text();
            let Some((fault, index)) = rendering.fault() else { return Ok(text) };
            let (key, argument) = (message.key.clone(), arguments[index].clone());
            Err(match fault {
                Fault::Missing => PreviewError::MissingArgument { key, argument },
                Fault::Unmatched => PreviewError::Unmatched { key, name: argument.name },
                Fault::Mistyped | Fault::Write => PreviewError::Mistyped(argument),
            })
        })
    }
}

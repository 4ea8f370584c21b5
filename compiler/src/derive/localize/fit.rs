//! Checks content against an enum: each variant needs a message, and each argument a field.

use dictum_runtime::__private::Kind as ValueKind;

use super::Usage;
use super::input::{Enum, EnumVariant, Wording};
use crate::base::{Code, Diagnostic, Result, Span, list, names, suggest};
use crate::derive::inline_mount;
use crate::format::File;
use crate::model::{MessageId, Session};
use crate::resolve::Compilation;

/// What one variant shows.
pub enum Arm {
    /// With the index of the field that gives each argument.
    Message(MessageId, Vec<usize>),
    Transparent,
}

struct Fitter<'a> {
    compiled: &'a Compilation,
    own: &'a Enum,
    /// The key that the enum's messages lie under in the files.
    key: &'a str,
    /// Those messages, by the rest of their keys.
    offered: Vec<(&'a str, MessageId)>,
}

/// The arm of each variant, unless there are errors.
pub fn arms(session: &mut Session, compiled: &Compilation, own: &Enum, key: &str) -> (Vec<Arm>, Usage) {
    let (catalog, inline) = (&compiled.catalog, inline_mount(&own.messages));
    let start = if key.is_empty() { String::new() } else { format!("{key}.") };
    let in_files = catalog.messages.iter().enumerate().filter(|(_, message)| {
        message.is_content()
            && !message.key.starts_with(inline)
            && message.renditions[catalog.locales.default_slot()].is_some()
    });
    let offered = in_files.filter_map(|(id, message)| Some((message.key.strip_prefix(&start)?, id))).collect();
    let fitter = Fitter { compiled, own, key, offered };
    let arms: Vec<_> = own.variants.iter().filter_map(|variant| session.accept(fitter.arm(variant))).collect();

    let shown: Vec<_> =
        arms.iter().filter_map(|arm| if let Arm::Message(id, _) = arm { Some(*id) } else { None }).collect();
    let spare = fitter.offered.iter().map(|(_, id)| *id).filter(|id| !shown.contains(id)).collect();
    (arms, Usage { shown, spare })
}

impl Fitter<'_> {
    fn arm(&self, variant: &EnumVariant) -> Result<Arm> {
        let catalog = &self.compiled.catalog;
        let id = match &variant.text {
            Wording::Transparent => return Ok(Arm::Transparent),
            Wording::Inline(key) => {
                let key = names::join(inline_mount(&self.own.messages), key);
                let found = catalog.messages.iter().position(|message| message.is_content() && message.key == key);
                found.map_or_else(|| self.missing(variant, &key).into(), Ok)?
            }
            Wording::Keyed(key) => self.keyed(key).map_or_else(|| self.missing(variant, key).into(), Ok)?,
            Wording::Named => self.named(variant)?,
        };
        let class = catalog.class_of(id);
        if !matches!(class.kind, ValueKind::Text | ValueKind::Program) {
            let problem = format!("{} needs text, but the content has a number or a boolean", self.describe(variant));
            let problem = Diagnostic::error(Code::FieldMismatch, problem).at(self.place(id)).token(variant.span);
            return problem.key(&catalog.messages[id].key).fix("write it as a string").into();
        }
        let fields = class.signature.arguments.iter().map(|argument| self.field(variant, id, &argument.name));
        Ok(Arm::Message(id, fields.collect::<Result<_>>()?))
    }

    fn keyed(&self, key: &str) -> Option<MessageId> {
        self.offered.iter().find(|(offered, _)| *offered == key).map(|(_, id)| *id)
    }

    /// The message whose key is a variant's name, or else the one whose key has the same words.
    fn named(&self, variant: &EnumVariant) -> Result<MessageId> {
        let name = variant.name.to_string();
        let (name, words) = (name.trim_start_matches("r#"), names::snake(name.trim_start_matches("r#")));
        if let Some(id) = self.keyed(name) {
            return Ok(id);
        }
        let alike: Vec<_> = self.offered.iter().filter(|(key, _)| names::snake(key) == words).collect();
        match alike.as_slice() {
            [] => self.missing(variant, words.trim_matches('_')).into(),
            [(_, id)] => Ok(*id),
            [(_, first), ..] => {
                let keys: Vec<_> = alike.iter().map(|(key, _)| *key).collect();
                let problem = format!("the text of {} could be {}", self.describe(variant), list(&keys));
                let problem = Diagnostic::error(Code::InvalidDerive, problem).at(self.place(*first));
                problem.token(variant.span).fix("choose one with `#[dictionary(rename = \"…\")]`").into()
            }
        }
    }

    /// The field that is called as an argument is, or else the one whose name has the same words.
    fn field(&self, variant: &EnumVariant, id: MessageId, argument: &str) -> Result<usize> {
        let given = || variant.fields.iter().map(|field| field.argument.as_str());
        let alike = || given().position(|name| names::snake(name) == names::snake(argument));
        if let Some(index) = given().position(|name| name == argument).or_else(alike) {
            return Ok(index);
        }
        let fix = match suggest(argument, given()).text {
            _ if variant.fields.is_empty() => "add the field, or write the text without it".to_owned(),
            guess if guess.ends_with('?') && argument.chars().count() > 1 => guess,
            _ => format!(
                "use {}, or give a field `#[dictionary(rename = {argument:?})]`",
                list(&given().collect::<Vec<_>>())
            ),
        };
        let problem = format!("{} has no field for the argument `{argument}`", self.describe(variant));
        let problem = Diagnostic::error(Code::UnknownArgument, problem).at(self.place(id)).token(variant.span);
        problem.key(&self.compiled.catalog.messages[id].key).fix(fix).into()
    }

    fn missing(&self, variant: &EnumVariant, key: &str) -> Diagnostic {
        let problem = format!("{} has no text", self.describe(variant));
        if self.own.messages.patterns.is_empty() {
            let fix = "give it `#[t(en = \"…\")]`, or give the enum `#[dictionary(path = \"…\")]`";
            return Diagnostic::error(Code::FieldWithoutContent, problem).at(variant.span).fix(fix);
        }
        let offered = || self.offered.iter().map(|(key, _)| *key);
        let deeper = offered().filter_map(|it| it.rsplit_once('.')).find(|(_, last)| names::snake(last) == key);
        let fix = match (deeper, suggest(key, offered()).text) {
            (Some((table, _)), _) => format!("the table `{table}` has one; end the enum's `key` with that"),
            (None, guess) if guess.ends_with('?') => {
                format!("{guess} Then use `#[dictionary(rename = \"…\")]`. Or add the key")
            }
            (None, _) => "add the key, or give the variant `#[t(en = \"…\")]`".to_owned(),
        };
        let table = self.compiled.tree.find(self.key).map(|table| table.span);
        let problem = format!("{problem}: the default locale has no message `{}`", names::join(self.key, key));
        let problem = Diagnostic::error(Code::FieldWithoutContent, problem).token(variant.span);
        problem.at(table.or(self.compiled.files.first().map(File::start))).fix(fix)
    }

    fn describe(&self, variant: &EnumVariant) -> String {
        format!("the variant `{}` of `{}`", variant.name, self.own.name)
    }

    /// Where a message's default text is written.
    fn place(&self, id: MessageId) -> Option<Span> {
        let catalog = &self.compiled.catalog;
        self.compiled.span_in(&catalog.messages[id].key, catalog.locales.default_slot())
    }
}

//! What the options of a reference make of its key.

use super::grammar::Strings;
use super::keys::{Form, ORDINAL, Suffix};
use super::plan::Calls;
use crate::base::{Code, Problem};
use crate::locale::{Locale, PluralKind, Tag};
use crate::message::{self, Finder, Followed, Mode, Operand, Part, Plan, Reference};

fn option<'r>(reference: &'r Reference, name: &str) -> Option<&'r Operand> {
    reference.bindings.iter().find(|(own, _)| own == name).map(|(_, value)| value)
}

fn literal<'r>(reference: &'r Reference, name: &str) -> Option<&'r str> {
    if let Operand::Literal(text) = option(reference, name)? { Some(text) } else { None }
}

fn is_ordinal(reference: &Reference) -> bool {
    literal(reference, "ordinal").is_some_and(|value| !matches!(value, "" | "0" | "false"))
}

impl Strings {
    /// Whether a string has a reference that names no namespace.
    fn has_local_reference(&self, text: &str) -> bool {
        text.split(&self.marks.nesting_prefix).skip(1).any(|rest| {
            let inside = &rest[..self.reference_length(rest).unwrap_or(rest.len())];
            let (key, options) = inside.split_once('{').unwrap_or((inside, ""));
            !key.contains(':') && !options.contains("\"ns\"") && !options.contains("'ns'")
        })
    }
}

impl Finder for Strings {
    fn redirects(&self, reference: &Reference) -> bool {
        is_ordinal(reference) || literal(reference, "context").or(literal(reference, "lng")).is_some()
    }

    fn plan(&self, key: &str, reference: &Reference, locale: &Locale, has: &dyn Fn(&str) -> bool) -> Plan {
        let (fixed, is_ordinal) = (literal(reference, "context"), is_ordinal(reference));
        let contexts = fixed.map_or_else(|| self.contexts.0.clone(), |context| vec![context.to_owned()]);
        let mut forms = Vec::new();
        for context in contexts.into_iter().map(Some).chain([None]) {
            let ordinals = Suffix::all().filter(|it| is_ordinal && matches!(it, Suffix::Category(_)));
            let all = Suffix::all().map(|it| (false, it)).chain(ordinals.map(|it| (true, it)));
            let all = all.map(|(is_ordinal, suffix)| Form { context: context.clone(), is_ordinal, suffix });
            forms.extend(all.filter(|form| has(&form.after(key))));
        }
        let kind = if is_ordinal { PluralKind::Ordinal } else { PluralKind::Cardinal };
        let calls =
            Calls { base: key, forms: &forms, locale, kind, may_lack_count: option(reference, "count").is_none() };
        match fixed {
            Some(context) => calls.in_context(Some(context).filter(|context| !context.is_empty())),
            None => calls.in_any_context(),
        }
    }

    fn language(&self, reference: &Reference) -> Option<Tag> {
        // No catalogue has a name that is no tag, so the default locale answers for it.
        literal(reference, "lng")
            .filter(|name| !name.is_empty())
            .and_then(|name| Tag::parse(name).or(Tag::parse("zxx")))
    }

    fn default(&self, reference: &Reference) -> Option<Part> {
        Some(match option(reference, "defaultValue")? {
            Operand::Argument(name) => Part::Insert(name.clone()),
            Operand::Literal(text) => Part::Literal(text.clone()),
        })
    }

    fn is_inherited(&self, option: &str) -> bool {
        option != "defaultValue"
    }

    fn not_handed_on(&self, Followed { from, reference, key, strings, parts }: &Followed<'_>) -> Option<Problem> {
        let is_here = |key: &str| key.strip_prefix(&self.namespace).is_some_and(|rest| rest.starts_with('.'));
        // With the option `ns`, which i18next does hand on, no key to try is in this namespace.
        let is_elsewhere = !is_here(key) && reference.keys.iter().any(|key| is_here(key));
        if is_elsewhere && strings.iter().any(|text| self.has_local_reference(text)) {
            let problem =
                format!("the references in `{key}` start from its own namespace, and in i18next from the caller's");
            return Some(Problem::difference("namespace", problem, "name the namespace in each, as in `$t(ns:key)`"));
        }
        let mut has_plural = false;
        if from.ends_with(ORDINAL) && option(reference, "ordinal").is_none() {
            message::walk(parts, &mut |part| {
                has_plural |= matches!(part, Part::Select(it) if it.mode == Mode::Cardinal)
            });
        }
        has_plural.then(|| {
            let problem = format!("`{key}` takes a cardinal form here, though i18next hands the caller's `ordinal` on");
            Problem::difference("ordinal", problem, "add `\"ordinal\": false` or `true` to the reference's options")
        })
    }

    fn unused(&self, option: &str, value: &Operand) -> Option<Problem> {
        (option == "context" && matches!(value, Operand::Argument(_))).then(|| {
            let problem = "this `context` is ignored, as the key has none of the suffixes that are contexts";
            Problem::new(Code::IgnoredOption, problem, "list its suffixes in the `contexts` option")
        })
    }
}

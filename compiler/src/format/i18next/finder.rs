//! What the options of a reference make of its key.

use super::keys::{Contexts, Form, Suffix};
use super::plan::Calls;
use crate::base::{Code, Problem};
use crate::locale::{Locale, PluralKind, Tag};
use crate::message::{Finder, Operand, Part, Plan, Reference};

fn option<'r>(reference: &'r Reference, name: &str) -> Option<&'r Operand> {
    reference.bindings.iter().find(|(own, _)| own == name).map(|(_, value)| value)
}

fn literal<'r>(reference: &'r Reference, name: &str) -> Option<&'r str> {
    if let Operand::Literal(text) = option(reference, name)? { Some(text) } else { None }
}

fn is_ordinal(reference: &Reference) -> bool {
    literal(reference, "ordinal").is_some_and(|value| !matches!(value, "" | "0" | "false"))
}

impl Finder for Contexts {
    fn redirects(&self, reference: &Reference) -> bool {
        is_ordinal(reference) || literal(reference, "context").or(literal(reference, "lng")).is_some()
    }

    fn plan(&self, key: &str, reference: &Reference, locale: &Locale, has: &dyn Fn(&str) -> bool) -> Plan {
        let (fixed, is_ordinal) = (literal(reference, "context"), is_ordinal(reference));
        let contexts = fixed.map_or_else(|| self.0.clone(), |context| vec![context.to_owned()]);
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

    fn unused(&self, option: &str, value: &Operand) -> Option<Problem> {
        (option == "context" && matches!(value, Operand::Argument(_))).then(|| {
            let problem = "this `context` is ignored, as the key has none of the suffixes that are contexts";
            Problem::new(Code::IgnoredOption, problem, "list its suffixes in the `contexts` option")
        })
    }
}

//! Plural rules as Rust, number symbols, and the statics that tie them to a project.

use std::collections::BTreeSet;

use super::{Emitter, literal, put};
use crate::catalog::Rendition;
use crate::cldr::{Operand, Relation, RuleSet};
use crate::encode::formatter_name;
use crate::message::{self, Formatter, Part};

fn relation(relation: &Relation) -> String {
    let field = match relation.operand {
        Operand::N | Operand::I => "n.i",
        Operand::V => "n.v",
        Operand::W => "n.w",
        Operand::F => "n.f",
        Operand::T => "n.t",
    };
    let value = relation.modulus.map_or_else(|| field.to_owned(), |modulus| format!("{field} % {modulus}"));
    let ranges: Vec<_> = relation.ranges.iter().map(|range| format!("{}..={}", range.start(), range.end())).collect();
    let is_whole = if relation.operand == Operand::N { "n.t == 0 && " } else { "" };
    let test = format!("{is_whole}match {value} {{ {} => true, _ => false }}", ranges.join(" | "));
    if relation.negated { format!("!({test})") } else { test }
}

fn rule_set(rules: &RuleSet) -> String {
    let mut code = String::new();
    for (category, alternatives) in rules.0.iter().filter(|(_, alternatives)| !alternatives.is_empty()) {
        let all = |relations: &Vec<Relation>| {
            ["true".to_owned()].into_iter().chain(relations.iter().map(relation)).collect::<Vec<_>>().join(" && ")
        };
        put!(
            code,
            "if {} {{ return rt::Category::{category:?}; }}",
            alternatives.iter().map(all).collect::<Vec<_>>().join(" || ")
        );
    }
    code + "rt::Category::Other"
}

/// The index of `value` in a list of distinct ones, and whether it is new there.
fn intern<T: PartialEq>(known: &mut Vec<T>, value: T) -> (usize, bool) {
    let found = known.iter().position(|other| *other == value);
    known.extend(found.is_none().then_some(value));
    (found.unwrap_or(known.len() - 1), found.is_none())
}

impl Emitter<'_> {
    pub fn languages(&mut self) {
        let locales = &self.catalog.locales;
        let (mut all_rules, mut all_symbols, mut languages) = (Vec::new(), Vec::new(), String::new());
        for locale in locales.languages.iter().map(|id| &locales[*id]) {
            let (rules, is_new) = intern(&mut all_rules, locale.rules());
            if is_new {
                let [cardinal, ordinal] = [&locale.rules().cardinal, &locale.rules().ordinal].map(rule_set);
                put!(
                    self.code,
                    "struct Rules_{rules};
                    #[allow(unused_variables)] impl rt::Rules for Rules_{rules} {{
                        fn cardinal(&self, n: &rt::Operands) -> rt::Category {{ {cardinal} }}
                        fn ordinal(&self, n: &rt::Operands) -> rt::Category {{ {ordinal} }}
                    }}"
                );
            }
            let (symbols, is_new) = intern(&mut all_symbols, locale.symbols());
            if is_new {
                let dictum_runtime::__private::Symbols { decimal, group, minus, plus, percent, digits, grouping } =
                    locale.symbols().borrow();
                let digits = digits.map_or_else(
                    || "::core::option::Option::None".to_owned(),
                    |digits| format!("::core::option::Option::Some(&{digits:?})"),
                );
                put!(
                    self.code,
                    "static SYMBOLS_{symbols}: rt::Symbols<'static> = rt::Symbols {{ decimal: {decimal:?}, group: {group:?},
                        minus: {minus:?}, plus: {plus:?}, percent: {percent:?}, digits: {digits}, grouping: {grouping:?} }};"
                );
            }
            let (tag, family) = (literal(locale.tag.as_str()), locale.family());
            put!(
                languages,
                "rt::Language {{ tag: {tag}, family: {family}, rules: &Rules_{rules}, symbols: &SYMBOLS_{symbols} }},"
            );
        }
        put!(self.code, "static LANGUAGES: [rt::Language<'static>; {}] = [{languages}];", locales.languages.len());
    }

    /// The formatters that any locale uses. No other is linked.
    fn used_formatters(&self) -> BTreeSet<Formatter> {
        let mut used = BTreeSet::new();
        if cfg!(feature = "formats") || !self.session.options.formatters.is_empty() {
            for rendition in self.catalog.messages.iter().flat_map(|message| message.renditions.iter().flatten()) {
                let Rendition::Parts(parts) = rendition else { continue };
                message::walk(parts, &mut |part| {
                    if let Part::Formatted(formatted) = part {
                        used.insert(formatted.formatter.clone());
                    }
                });
            }
        }
        used
    }

    pub fn project(&mut self) {
        let mut formatters = String::new();
        for formatter in self.used_formatters() {
            let function = match &formatter {
                Formatter::Number => continue,
                Formatter::Builtin(name) => format!("rt::formatters::{name}"),
                Formatter::Custom(name) => {
                    let Some(custom) = self.session.options.formatters.iter().find(|custom| custom.name == *name)
                    else {
                        continue;
                    };
                    let call = if custom.parameter.is_some() { "call_with_own_type" } else { "call" };
                    format!("|request, out| rt::custom::{call}({}, request, out)", custom.function)
                }
            };
            put!(formatters, "({}, {function}),", literal(&formatter_name(&formatter).unwrap_or_default()));
        }
        let overrides = self.overrides();
        put!(
            self.code,
            "pub static PROJECT: rt::Project<'static> =
                rt::Project {{ languages: &LANGUAGES, formatters: &[{formatters}], overrides: {overrides} }};"
        );
    }

    /// The functions that accessors are written in, for the enum at the path `locale`.
    pub fn readers(&self, locale: &str) -> String {
        let locales = &self.catalog.locales;
        let count = format!("<{locale} as rt::AnyLocale>::ALL.len()");
        let (contexts, slots, slot) = if self.session.options.locale.is_some() {
            let own: Vec<_> = locales.slots.iter().map(|id| &locales[*id].lineage[0]).collect();
            let contexts =
                format!("rt::contexts::<{locale}, {{ {count} }}>(&PROJECT, &{own:?}, {})", locales.default_slot());
            (
                contexts,
                format!("static SLOTS: [u16; {count}] = rt::slots(&CONTEXTS);"),
                "SLOTS[locale as usize] as usize",
            )
        } else {
            let context = |slot| {
                format!(
                    "rt::Context {{ locale: {slot}, slot: {slot}, reader: &LANGUAGES[{slot}], project: &PROJECT }},"
                )
            };
            (
                format!("[{}]", (0..locales.slots.len()).map(context).collect::<String>()),
                String::new(),
                "locale as usize",
            )
        };
        let text = match self.session.options.is_live() {
            true => "template(message, locale).current()".to_owned(),
            false => format!("rt::text(message, {slot})"),
        };
        let constness = self.constness();
        format!(
            "static CONTEXTS: [rt::Context<'static>; {count}] = {contexts}; {slots}
            #[inline] {constness} fn text(message: &'static str, locale: {locale}) -> &'static str {{ {text} }}
            #[inline] const fn template(message: &'static str, locale: {locale}) -> rt::Template {{
                rt::Template {{ message, context: &CONTEXTS[locale as usize] }}
            }}
            #[inline] const fn cursor(node: &'static rt::Node, locale: {locale}) -> rt::Cursor {{
                rt::Cursor {{ node, context: &CONTEXTS[locale as usize] }}
            }}"
        )
    }
}

//! Plural rules as Rust, number symbols, and the statics that tie them to a project.

use dictum_runtime::__private::Kind as ValueKind;

use super::{Emitter, literal, optional, put};
use crate::base::sort;
use crate::binary::{encode, formatter_name, is_basic};
use crate::locale::cldr::{NumberSymbols, Relation, RuleOperand, RuleSet};
use crate::message::{self, Formatted, Formatter, Part};
use crate::model::{Catalog, Class, Message, Rendition, Session};

fn relation(relation: &Relation) -> String {
    let field = match relation.operand {
        RuleOperand::N | RuleOperand::I => "n.i",
        RuleOperand::V => "n.v",
        RuleOperand::W => "n.w",
        RuleOperand::F => "n.f",
        RuleOperand::T => "n.t",
    };
    let value = relation.modulus.map_or_else(|| field.to_owned(), |modulus| format!("{field} % {modulus}"));
    let ranges: Vec<_> = relation.ranges.iter().map(|range| format!("{}..={}", range.start(), range.end())).collect();
    let is_whole = if relation.operand == RuleOperand::N { "n.t == 0 && " } else { "" };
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

/// What the content of any locale asks of the runtime. Nothing else is linked.
#[derive(Default)]
struct Needs<'a> {
    formatters: Vec<Formatter>,
    /// The parts that call them.
    parts: Vec<&'a Formatted>,
    /// Whether any number has options.
    has_options: bool,
}

impl<'a> Emitter<'a> {
    pub fn languages(&mut self) {
        let locales = &self.catalog.locales;
        let (mut cardinals, mut ordinals) = (String::new(), String::new());
        let (mut all_rules, mut all_symbols, mut languages) = (Vec::new(), Vec::new(), String::new());
        for locale in locales.languages.iter().map(|id| &locales[*id]) {
            let (rules, is_new) = intern(&mut all_rules, locale.rules());
            if is_new {
                let [cardinal, ordinal] = [&locale.rules().cardinal, &locale.rules().ordinal].map(rule_set);
                put!(cardinals, "{rules} => {{ {cardinal} }}");
                put!(ordinals, "{rules} => {{ {ordinal} }}");
            }
            let (symbols, is_new) = intern(&mut all_symbols, locale.symbols());
            if is_new {
                let NumberSymbols { marks, digits, grouping } = locale.symbols();
                let marks = encode::texts(marks.iter().copied());
                let digits = optional(digits.map(|digits| format!("&{digits:?}")).as_deref());
                put!(
                    self.code,
                    "static SYMBOLS_{symbols}: rt::Symbols<'static> = rt::Symbols {{ marks: {marks:?}, digits: {digits}, grouping: {grouping:?} }};"
                );
            }
            let (tag, family) = (literal(locale.tag.as_str()), locale.family());
            put!(
                languages,
                "rt::Language {{ tag: {tag}, family: {family}, rules: &Rules::<ORDINALS>({rules}), symbols: &SYMBOLS_{symbols} }},"
            );
        }
        // One type for all, as each would bring a table of functions. Only content that may have ordinals links those.
        put!(
            self.code,
            "struct Rules<const ORDINALS: bool>(u16);
            #[allow(unused_variables)] impl<const ORDINALS: bool> rt::Rules for Rules<ORDINALS> {{
                fn cardinal(&self, n: &rt::Operands) -> rt::Category {{ match self.0 {{ {cardinals} _ => rt::Category::Other }} }}
                fn ordinal(&self, n: &rt::Operands) -> rt::Category {{ match self.0 {{ _ if !ORDINALS => rt::Category::Other, {ordinals} _ => rt::Category::Other }} }}
            }}"
        );
        let all = format!("[rt::Language<'static>; {}]", locales.languages.len());
        put!(
            self.code,
            "const fn languages<const ORDINALS: bool>() -> {all} {{ [{languages}] }}
            static LANGUAGES: {all} = languages::<{}>();",
            self.is_advanced,
        );
    }

    fn needs(&self) -> Needs<'a> {
        // No basic instruction has a formatter or an option, so the parts need no second walk.
        if !self.is_advanced {
            return Needs::default();
        }
        let (mut calling, mut has_options) = (Vec::new(), self.session.options.is_live());
        let programs = self
            .catalog
            .messages
            .iter()
            .filter(|message| self.catalog.classes[message.class].kind == ValueKind::Program);
        for rendition in programs.flat_map(|message| &message.renditions) {
            let Some(Rendition::Parts(parts)) = rendition else { continue };
            message::walk(parts, &mut |part| match part {
                Part::Formatted(formatted) => {
                    has_options |= !formatted.options.is_empty();
                    calling.extend((formatted.formatter != Formatter::Number).then_some(&**formatted));
                }
                Part::Select(select) => has_options |= !select.options.is_empty(),
                _ => {}
            });
        }
        let mut used: Vec<_> = calling.iter().map(|formatted| formatted.formatter.clone()).collect();
        // A pack may have been stored when one formatter showed every date, or may show a date in another style.
        if self.session.options.is_live() && used.iter().any(Formatter::is_date) {
            used.extend(["date", "date_pattern"].map(Formatter::Builtin));
            let locales = &self.catalog.locales;
            let has_calendar = locales.languages.iter().any(|id| locales[*id].tag.has_calendar());
            used.extend(has_calendar.then_some(Formatter::Builtin("date_calendar")));
        }
        if self.session.options.is_live() {
            used.extend(self.spare_styles(&used));
        }
        Needs { formatters: sort::distinct(used), parts: calling, has_options }
    }

    pub fn environment(&mut self) {
        let Needs { formatters: used, parts, has_options } = self.needs();
        self.custom_formatters(&used);
        let (mut formatters, mut baked) = (String::new(), String::new());
        for formatter in used {
            let function = match &formatter {
                Formatter::Number => continue,
                Formatter::Layout => "rt::lay_out".to_owned(),
                Formatter::Builtin(name) => format!("rt::formatters::{name}"),
                Formatter::Custom(call) => self.custom_call(call),
            };
            let name = literal(&formatter_name(&formatter).unwrap_or_default());
            put!(formatters, "({name}, {function}),");
            put!(baked, "({name}, {}),", self.baked(&formatter, &parts).unwrap_or(function));
        }
        let overrides = self.overrides();
        let set_option = optional(has_options.then_some("rt::NumberFormat::set"));

        let advanced = optional(self.is_advanced.then_some("rt::ADVANCE"));
        let markup = "|rendering, tree, scope, out| rendering.write_markup(tree, scope, out)";
        let markup = optional(self.session.options.import_mode.and(Some(markup)));
        put!(
            self.code,
            "pub static ENVIRONMENT: rt::Environment<'static> =
                rt::Environment {{ languages: &LANGUAGES, formatters: &[{formatters}],
                    advanced: {advanced}, set_option: {set_option}, markup: {markup}, overrides: {overrides} }};"
        );
        if self.baked_for.is_some() {
            put!(
                self.code,
                "pub static BAKED_ENVIRONMENT: rt::Environment<'static> =
                    rt::Environment {{ formatters: &[{baked}], ..ENVIRONMENT }};"
            );
        }
    }

    /// The functions that accessors are written in, for the enum at the path `locale`.
    pub fn readers(&self, locale: &str) -> String {
        let locales = &self.catalog.locales;
        let count = format!("<{locale} as rt::AnyLocale>::ALL.len()");
        let environment = self.chosen_environment(locale);
        let (contexts, slots, slot) = if self.session.options.locale.is_some() {
            let own: Vec<_> = locales.slots.iter().map(|id| &locales[*id].lineage[0]).collect();
            let contexts =
                format!("rt::contexts::<{locale}, {{ {count} }}>({environment}, &{own:?}, {})", locales.default_slot());
            (
                contexts,
                format!("static SLOTS: [u16; {count}] = rt::slots(&CONTEXTS);"),
                "SLOTS[locale as usize] as usize",
            )
        } else {
            let context = |slot| {
                format!(
                    "rt::Context {{ locale: {slot}, slot: {slot}, reader: &LANGUAGES[{slot}], environment: {environment} }},"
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

/// Whether any message has, or may be replaced by one that has, more than the basic instructions.
pub(super) fn is_advanced(session: &Session, catalog: &Catalog) -> bool {
    let is_advanced = |message: &Message| {
        let Class { kind, signature, .. } = &catalog.classes[message.class];
        let mut check = |part: &Part| if is_basic(part, signature) { Ok(()) } else { Err(()) };
        let has_more = |rendition: &Rendition| matches!(rendition, Rendition::Parts(parts) if message::try_walk(parts, &mut check).is_err());
        *kind == ValueKind::Program && message.renditions.iter().flatten().any(has_more)
    };
    session.options.is_live() || catalog.messages.iter().any(is_advanced)
}

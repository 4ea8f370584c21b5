//! The catalogues of [leptos_i18n](https://github.com/Baptistemontan/leptos_i18n), versions 0.5 and 0.6.

mod config;
mod foreign_keys;
mod formatters;
mod grammar;
mod plurals;
mod ranges;

use super::{
    Builder, Configuration, Facts, Format, FormatOption, Resemblance, Scope, Setting, Strength, Survey, quote,
};
use crate::base::{Code, Diagnostic, Entry, Value};
use crate::model::{Dialect, Expr, Node, Session, Variant};

pub struct Leptos;

impl Format for Leptos {
    fn name(&self) -> &'static str {
        "leptos"
    }

    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(Self)
    }

    fn options(&self) -> &'static [FormatOption] {
        &[FormatOption { name: config::INHERITS, check: |_, value| config::inherits(value).map(drop) }]
    }

    fn configure(&self, session: &mut Session, _: &[&Facts]) {
        if session.options.format == Some(self.name()) {
            let result = config::read(session);
            session.accept(result);
        }
    }

    fn configuration(&self, session: &mut Session) -> Option<Configuration> {
        config::catalogues(session)
    }

    fn resemblance(&self, survey: &Survey<'_>) -> Option<Resemblance> {
        let has_ranges = |entry: &Entry| {
            ranges::are_sound(&entry.value).then(|| format!("{} is a list of ranges", quote(&entry.key)))
        };
        let has_argument = |text: &str| {
            let own = ["grouping_strategy:", "currency_code:", "list_type:", "time_precision:", "_length:", "(length:"];
            let is_own = text.contains("{{") && own.iter().any(|argument| text.contains(argument));
            is_own.then(|| format!("{} has a formatter of leptos_i18n", quote(text)))
        };
        let has_variable = |text: &str| text.contains("{{ ").then(|| format!("{} has a variable", quote(text)));
        let strong =
            survey.table(Strength::Strong, &has_ranges).or_else(|| survey.text(Strength::Strong, &has_argument));
        strong.or_else(|| survey.text(Strength::Weak, &has_variable))
    }

    fn message(&self, builder: &mut Builder<'_>, value: &Value, scope: &Scope, node: &mut Node) -> bool {
        if !ranges::are_ranges(value) {
            return false;
        }
        let choice = ranges::read(builder, value, scope);
        if let Some(choice) = builder.check(scope, choice) {
            builder.add_match(value, choice, scope, node);
        }
        true
    }

    fn group(&self, builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
        plurals::group(builder, entries, scope, node);
        for entry in entries.iter().filter(|entry| entry.value.is_null()) {
            if scope.is_source && node.find(&entry.key).is_none() {
                let problem = "`null` asks for the default locale's text, but this is that locale";
                let problem = Diagnostic::warning(Code::WrongType, problem).at(entry.value.span);
                builder.fault(scope, problem.fix("write the text here"));
            } else if let Some(inner) = node.find_mut(&entry.key).filter(|_| !scope.is_source) {
                inner.for_each(&mut |node| defer(&entry.value, scope, node));
            }
        }
    }

    fn finish(&self, builder: &mut Builder<'_>, _: &mut Node) {
        if builder.session.options.format == Some(self.name()) {
            config::set_parents(builder);
        } else if let Some(option) = builder.session.options.format_option(config::INHERITS) {
            let problem = Diagnostic::advice(Code::IgnoredOption, "`inherits` has no effect in this format");
            builder.session.report(problem.at(option.span).fix("remove it, or set `format = \"leptos\"`"));
        }
    }

    #[cfg(feature = "write")]
    fn plural_keys<'a>(&self, form: &super::write::Form<'a, '_>) -> Vec<(String, &'a Entry)> {
        plurals::keys(form)
    }

    #[cfg(feature = "write")]
    fn counterparts<'a>(
        &self,
        original: &super::write::Original<'a, '_>,
    ) -> Option<Vec<super::write::Counterpart<'a>>> {
        plurals::as_bare_key(original)
    }

    #[cfg(feature = "write")]
    fn rows<'a>(&self, message: &super::write::Rewrite<'a, '_>) -> Option<super::write::Rows<'a>> {
        ranges::rows(message)
    }
}

/// `null` says that a locale means to show the next one's text. So it has the message, though with nothing of its own in it.
fn defer(null: &Value, scope: &Scope, node: &mut Node) {
    if node.source().is_some() {
        node.add(Variant { locale: scope.locale, is_source: false, expr: Expr::deferred(null.span) });
    }
}

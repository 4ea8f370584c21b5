//! The files of slang, a library for Dart. Its key modifiers and `@key` comments work in every format, so the builder
//! reads them.

mod files;
mod grammar;
mod keys;
mod literal;
mod resolvers;
mod unread;

use super::builder::{Selection, is_plural_table};
#[cfg(feature = "write")]
use super::write::{Home, Search};
use super::{
    Builder, Claim, Evidence, Facts, Format, FormatOption, Habit, Sample, Scope, Setting, Sign, SpecialName, Strength,
};
use crate::base::{Entry, Value, choice};
use crate::message::Mode;
use crate::model::{Dialect, Expr, Modifiers, Node, Session};
use grammar::{Interpolation, Strings};

pub struct Slang;

/// Each value of the `interpolation` option, and the habit that it is detected by.
const INTERPOLATIONS: [(&str, (Interpolation, Habit)); 3] = [
    ("dart", (Interpolation::Dart, Habit::Dollar)),
    ("braces", (Interpolation::Braces, Habit::Braces)),
    ("double_braces", (Interpolation::DoubleBraces, Habit::DoubleBraces)),
];

impl Format for Slang {
    fn name(&self) -> &'static str {
        "slang"
    }

    fn dialect(&self, setting: &Setting<'_>) -> Dialect {
        let given =
            setting.options.format_option("interpolation").and_then(|value| choice("", value, &INTERPOLATIONS).ok());
        let most_used = || {
            let count = |(_, habit): &(Interpolation, Habit)| (setting.evidence)().count(*habit);
            INTERPOLATIONS.into_iter().map(|(_, known)| known).filter(|known| count(known) > 0).max_by_key(count)
        };
        let interpolation = given.or_else(most_used).map_or(Interpolation::Dart, |(interpolation, _)| interpolation);
        Dialect::of(Strings { interpolation, is_rich: false })
    }

    fn options(&self) -> &'static [FormatOption] {
        &[FormatOption { name: "interpolation", check: |name, value| choice(name, value, &INTERPOLATIONS).map(drop) }]
    }

    fn name_mark(&self) -> Option<&'static str> {
        Some("i18n")
    }

    fn recognise(&self, path: &str, _: Option<&Value>, facts: &mut Facts) {
        if path.contains(".i18n.") {
            facts.source_separator = Some("_");
        }
        if files::is_root(path) || files::is_shared(path) {
            facts.special_name = Some(SpecialName {
                format: self.name(),
                is_sure: path.contains(".i18n."),
                root: files::is_root(path).then_some(files::ROOT),
                spread: files::spread,
            });
        }
    }

    fn configure(&self, session: &mut Session, _: &[&Facts]) {
        unread::check(session);
    }

    fn sign(&self, sample: Sample<'_>) -> Option<Sign> {
        // `map` and interfaces are as much at home in any format.
        let are_own = |it: Modifiers| it.rich || it.select.is_some() || it.param.is_some() || it.ignore_missing;
        match sample {
            Sample::Path(path) => path.contains(".i18n.").then_some(Sign::Habit(Habit::NameMark)),
            Sample::Entry(entry) => Modifiers::split(&entry.key).1.is_some_and(are_own).then_some(Sign::Sure),
            Sample::Text(text) => {
                text.match_indices("@:").any(|(at, _)| grammar::link(&text[at..]).is_some()).then_some(Sign::Sure)
            }
        }
    }

    fn claim(&self, evidence: &Evidence) -> Option<Claim> {
        let dollars_lead =
            evidence.count(Habit::Dollar) > evidence.count(Habit::Braces) && evidence.count(Habit::DoubleBraces) == 0;
        match evidence.first(Habit::BareDollar).filter(|_| dollars_lead) {
            Some(at) => Some(Claim { strength: Strength::Strong, at }),
            None if evidence.suffix_style().is_some() => None,
            None => {
                let at = evidence.first(Habit::NameMark).or(evidence.first(Habit::PluralTable))?;
                Some(Claim { strength: Strength::Fair, at })
            }
        }
    }

    fn reserves(&self, key: &str) -> bool {
        key.starts_with('@')
    }

    /// A table of plural categories needs no modifier, and a translation need not repeat any, nor have `other`.
    fn table(&self, builder: &mut Builder<'_>, table: &Value, scope: &Scope, node: &mut Node) -> bool {
        let implied = match node.source().map(|source| &source.expr) {
            _ if scope.is_source => (!node.modifiers.map && is_plural_table(table)).then_some(Mode::Cardinal),
            Some(Expr::Select(select)) => Some(select.mode),
            _ => None,
        };
        let is_select = builder.select_table(table, Selection { implied, count: "n" }, scope, node);
        if is_select {
            resolvers::check(builder, scope, node);
        }
        is_select
    }

    fn group(&self, builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
        keys::group(builder, entries, scope, node);
    }

    /// A new translation is for one locale, so it never goes into a file that others share.
    #[cfg(feature = "write")]
    fn homes<'a>(&self, search: &Search<'a>) -> Vec<Home<'a>> {
        let is_shared = |home: &Home<'_>| matches!(home, Home::Existing(file, _) if files::is_shared(&file.path));
        let (shared, mut own): (Vec<_>, Vec<_>) = search.usual_homes().into_iter().partition(is_shared);
        if own.is_empty() {
            own = Search { files: &[], ..*search }.usual_homes();
        }
        own.into_iter().chain(shared).collect()
    }
}

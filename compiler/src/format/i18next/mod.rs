//! [i18next](https://www.i18next.com/misc/json-format)'s JSON, versions 3 and 4.

mod delimiters;
mod finder;
mod formats;
mod grammar;
mod join;
mod keys;
mod notes;
mod numbered;
mod order;
mod outline;
mod plan;
mod reference;
mod suffixes;
#[cfg(feature = "write")]
mod write;

use super::shared::braces;
use super::{Builder, Claim, Evidence, Format, FormatOption, Habit, Sample, Scope, Setting, Sign, Strength};
use crate::base::Entry;
use crate::model::{Dialect, Node};
use delimiters::Delimiters;
use grammar::Strings;

pub struct I18next;

impl Format for I18next {
    fn name(&self) -> &'static str {
        "i18next"
    }

    fn dialect(&self, setting: &Setting<'_>) -> Dialect {
        Dialect::of(Strings::new(setting))
    }

    fn options(&self) -> &'static [FormatOption] {
        &[
            FormatOption { name: "contexts", check: |name, value| value.texts(name).map(drop) },
            FormatOption { name: "delimiters", check: Delimiters::check },
        ]
    }

    fn sign(&self, sample: Sample<'_>) -> Option<Sign> {
        let Sample::Text(text) = sample else { return None };
        let has_format =
            || braces(text).any(|it| it.is_doubled() && (it.after.starts_with(',') || it.inside.starts_with('-')));
        (text.contains("$t(") || has_format()).then_some(Sign::Sure)
    }

    fn claim(&self, evidence: &Evidence) -> Option<Claim> {
        let (strength, at) = match (evidence.suffix_style(), evidence.first(Habit::DoubleBraces)) {
            (Some(_), Some(at)) => (Strength::Fair, at),
            (Some(at), None) if evidence.count(Habit::Braces) == 0 => (Strength::Fair, at),
            (None, Some(at)) if !evidence.is_of_dictionary => (Strength::Weak, at),
            _ => return None,
        };
        Some(Claim { strength, at })
    }

    fn group(&self, builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
        builder.suffixed_group(entries, scope, node);
    }

    #[cfg(feature = "write")]
    fn plural_keys<'a>(&self, form: &super::write::Form<'a, '_>) -> Vec<(String, &'a Entry)> {
        write::plural_keys(form)
    }
}

//! [vue-i18n](https://vue-i18n.intlify.dev)'s messages: `{name}`, `{'literal'}`, `@:links`, and plural forms between `|`.
//!
//! A release compiled any text in this format, so what the library refuses is text with advice, and never an error.

mod grammar;
mod likeness;
mod links;
mod plurals;
mod syntax;

use super::shared::braces;
use super::{Builder, Format, FormatOption, Resemblance, Scope, Setting, Strength, Survey, quote};
use crate::base::Entry;
use crate::model::{Dialect, Node};
use grammar::Strings;
use plurals::Orders;
use syntax::{Form, Piece};

pub struct VueI18n;

impl Format for VueI18n {
    fn name(&self) -> &'static str {
        "vue-i18n"
    }

    fn dialect(&self, setting: &Setting<'_>) -> Dialect {
        let orders =
            setting.options.format_option(plurals::OPTION).and_then(|it| Orders::read(plurals::OPTION, it).ok());
        Dialect::of(Strings {
            orders: orders.unwrap_or_default(),
            namespace: setting.namespace.to_owned(),
            kind: setting.kind.clone(),
        })
    }

    fn options(&self) -> &'static [FormatOption] {
        &[FormatOption { name: plurals::OPTION, check: |name, value| Orders::read(name, value).map(drop) }]
    }

    fn resemblance(&self, survey: &Survey<'_>) -> Option<Resemblance> {
        let clause = |text: &str, what: &str| format!("{} has {what}", quote(text));
        survey.text(Strength::Fair, &|text| Some(clause(text, own_syntax(text)?))).or_else(|| {
            // A link alone is taken for slang's, whose names have no hyphens and are no numbers.
            let has_link = survey.texts.iter().any(|(text, _)| text.contains("@:"));
            let is_odd = |name: &str| name.contains('-') || (has_link && name.parse::<u8>().is_ok());
            let has_odd_name = |text: &str| braces(text).any(|it| is_odd(it.inside) && it.after.starts_with('}'));
            let strength = if has_link { Strength::Fair } else { Strength::Weak };
            let found = survey
                .text(strength, &|text| has_odd_name(text).then(|| clause(text, "an index or a name with a hyphen")))?;
            // Nothing is an error in this format, so that it would end the errors says little.
            survey.texts.iter().all(|(text, _)| sound_forms(text).is_some()).then_some(found)
        })
    }

    /// The library looks for `a.b` inside `a` first. The first to be read wins, so such a flat key goes last.
    fn group(&self, builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
        let tables: Vec<_> = entries.iter().filter(|entry| entry.value.is_map()).collect();
        let is_hidden = |entry: &&Entry| {
            let Some((first, rest)) = entry.key.split_once('.') else { return false };
            let table = tables.iter().find(|table| table.key == first);
            table.and_then(|table| rest.split('.').try_fold(&table.value, |value, key| value.get(key))).is_some()
        };
        let (hidden, others): (Vec<_>, Vec<_>) = entries.iter().partition(is_hidden);
        for entry in others.into_iter().chain(hidden) {
            if builder.admit(entry, entries, scope, node) {
                builder.entry(entry, scope, node);
            }
        }
    }

    fn finish(&self, builder: &mut Builder<'_>, _: &mut Node) {
        plurals::check_locales(builder);
    }
}

/// `None` if the library would refuse the text, or if its braces are another format's.
fn sound_forms(text: &str) -> Option<Vec<Form>> {
    let syntax::Message { forms, flaw } = syntax::parse(text);
    (flaw.is_none() && !text.contains("%{") && !text.contains("${")).then_some(forms)
}

/// What a string has that only this format does.
fn own_syntax(text: &str) -> Option<&'static str> {
    // ICU quotes braces as `'{'a'}'`.
    let may_have_literal = text.contains("{'") && !text.contains("'{");
    let forms = (may_have_literal || text.contains('|') || text.contains("@.")).then(|| sound_forms(text))??;
    let has = |test: &dyn Fn(&Piece) -> bool| forms.iter().flat_map(|form| &form.pieces).any(test);
    match () {
        () if likeness::are_plural_forms(&forms) => Some("plural forms between `|`"),
        () if has(&|it| matches!(it, Piece::Link(link) if link.modifier.is_some())) => Some("a link with a modifier"),
        () if may_have_literal && has(&|it| matches!(it, Piece::Literal(_))) => Some("a literal in braces"),
        () => None,
    }
}

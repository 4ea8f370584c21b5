//! vue-i18n strings, as far as Intlayer reads them: `{name}`, and plural forms separated by `|`.

use super::shared::braces;
use super::{Format, Resemblance, Setting, Strength, Survey, quote};
use crate::base::Problem;
use crate::message::{
    self, Grammar, Insertion, Key, Mode, Name, Operand, ParseContext, Part, Parts, Select, Triggers, is_identifier,
};
use crate::model::Dialect;

pub struct VueI18n;

impl Format for VueI18n {
    fn name(&self) -> &'static str {
        "vue-i18n"
    }

    fn dialect(&self, _: &Setting<'_>) -> Dialect {
        Dialect::of(Self)
    }

    fn resemblance(&self, survey: &Survey<'_>) -> Option<Resemblance> {
        let own = |text: &str| {
            let has_literal = braces(text).any(|it| {
                it.inside.len() > 2
                    && it.inside.starts_with('\'')
                    && it.inside.ends_with('\'')
                    && it.after.starts_with('}')
                    && !it.before.ends_with('\'')
            });
            let has_modifier = ["@.lower:", "@.upper:", "@.capitalize:"].iter().any(|link| text.contains(link));
            let what = match () {
                () if is_plural(text) => "plural forms between `|`",
                () if has_modifier => "a link with a modifier",
                () if has_literal && !text.contains(", ") => "a literal in braces",
                () => return None,
            };
            Some(format!("{} has {what}", quote(text)))
        };
        survey.text(Strength::Fair, &own)
    }
}

/// A `|` also separates the parts of a title, but then no part shows a count.
fn is_plural(text: &str) -> bool {
    let shows_count = |form: &str| {
        braces(form).any(|it| {
            matches!(it.inside, "n" | "count")
                && it.holds_name()
                && !it.is_doubled()
                && !it.before.ends_with(['%', '$'])
        })
    };
    text.rsplit_once('|').is_some_and(|(_, last)| shows_count(last))
}

impl Grammar for VueI18n {
    fn parse(&self, text: &str, _: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        Ok(parse(text))
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"{|");
        TRIGGERS.are_absent(text)
    }

    fn shows_tags(&self) -> bool {
        true
    }
}

const ARGUMENT: Insertion =
    Insertion { open: "{", close: "}", is_name: |name| is_identifier(name) || name.parse::<u8>().is_ok() };

fn parse(text: &str) -> Parts {
    let forms: Vec<_> = text.split('|').collect();
    if forms.len() == 1 {
        return ARGUMENT.read(text);
    }
    // Two forms are for one and the rest. More are for 0, 1 and so on, and the last is for the rest.
    let key = |index: usize| {
        if index + 1 == forms.len() { Key::Any } else { Key::exact(index + usize::from(forms.len() == 2)) }
    };
    let cases = forms.iter().enumerate().map(|(index, form)| (key(index), ARGUMENT.read(form.trim()))).collect();
    let mut parts = vec![Select::new(Operand::Argument(Name::new("count", 0..0)), Mode::Enumeration, cases).into()];
    message::rewrite(&mut parts, &mut |part| {
        if let Part::Insert(name) = part {
            *name = Name::new(if name.text == "n" { "count" } else { &name.text }, 0..0);
        }
    });
    parts
}

//! What a part needs once its language is known, which its grammar could not tell.

use dictum_runtime::__private::{Category, NumberOption, listed};

use super::{Resolver, newer};
use crate::base::Problem;
use crate::locale::Locale;
use crate::message::{Formatted, Formatter, Key, Language, Mode, Operand, Select};

/// The languages in which CLDR 48 groups a percentage otherwise than a number, and the sizes of its groups there.
const PERCENT_GROUPS: [(&str, &str); 2] = [("bn ccp kok kxv ml mr or te tok", "3,3"), ("blo", "3,2")];

impl Resolver<'_> {
    /// The locales whose conventions text in a language can show in: its own, or every one if it has none.
    pub(super) fn readers(&self, language: Language) -> Vec<&Locale> {
        let ids = if language.is_some() { language.as_slice() } else { &self.locales.slots };
        ids.iter().map(|id| &self.locales[*id]).collect()
    }

    pub(super) fn localise(&self, formatted: &mut Formatted, advice: &mut Vec<Problem>) {
        let has = |wanted| formatted.options.iter().any(|(option, _)| *option == wanted);
        let is_percentage = has(NumberOption::Percent) && !has(NumberOption::GroupSizes);
        // A style that names its own locale brings that one's conventions.
        let is_own = formatted.setting("locale").is_none();
        for locale in self.readers(formatted.language) {
            advice.extend(is_own.then(|| newer::names(formatted, locale)).flatten());
            // The other calendars are large, so only a project that names one links them.
            if formatted.formatter.is_date()
                && formatted.formatter != Formatter::Builtin("date")
                && locale.tag.has_calendar()
            {
                formatted.formatter = Formatter::Builtin("date_calendar");
            }
            match PERCENT_GROUPS.iter().find(|it| is_percentage && is_own && listed(it.0, locale.tag.language())) {
                Some((_, sizes)) if formatted.language.is_some() => {
                    formatted.options.push((NumberOption::GroupSizes, Operand::Literal((*sizes).to_owned())));
                }
                Some(_) => {
                    let problem = format!("this percentage lacks the groups that CLDR gives one in {}", locale.tag);
                    let fix = "write the text for that locale too, and not only once for all";
                    advice.push(Problem::difference("percent groups", problem, fix).at(formatted.operand.at()));
                }
                None => {}
            }
        }
    }

    pub(super) fn let_few_serve_two(&self, select: &mut Select) {
        let (two, few) = (Key::Category(Category::Two), Key::Category(Category::Few));
        let has_two = |locale: &&Locale| locale.rules().cardinal.categories().any(|it| it == Category::Two);
        if select.mode == Mode::Cardinal
            && !select.has(&two)
            && let Some(at) = select.cases.iter().position(|(key, _)| *key == few)
            && self.readers(select.language).iter().any(has_two)
        {
            select.cases.insert(at, (two, select.cases[at].1.clone()));
        }
    }
}

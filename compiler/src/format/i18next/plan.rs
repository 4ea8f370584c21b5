//! The order in which i18next tries the keys of one language, worked out for every call at once.

use dictum_runtime::__private::{Category, Operands};

use super::keys::{Form, Suffix};
use super::numbered::Rule;
use crate::locale::{Locale, PluralKind};
use crate::message::{CATEGORY_NAMES, Key, Mode, Plan};

/// The calls of one key, in one language.
pub struct Calls<'a> {
    pub base: &'a str,
    /// Those that the language has.
    pub forms: &'a [Form],
    pub locale: &'a Locale,
    pub kind: PluralKind,
    /// Whether a call may leave `count` out.
    pub may_lack_count: bool,
}

impl Calls<'_> {
    pub fn in_any_context(&self) -> Plan {
        let (usual, mut cases) = (self.in_context(None), Vec::new());
        for context in self.forms.iter().filter_map(|form| form.context.as_deref()) {
            let key = Key::Word(context.to_owned());
            if !cases.iter().any(|(known, _)| *known == key) {
                cases.push((key, self.in_context(Some(context))));
            }
        }
        cases.retain(|(_, plan)| *plan != usual);
        if cases.is_empty() {
            return usual;
        }
        cases.push((Key::Any, usual));
        Plan::Choose("context", Mode::Context, cases)
    }

    pub fn in_context(&self, context: Option<&str>) -> Plan {
        let has = |test: fn(Suffix) -> bool| self.forms.iter().any(|form| !form.is_ordinal && test(form.suffix));
        let is_version_3 = !self.is_ordinal() && has(Suffix::is_of_version_3) && !has(|it| it == Suffix::OTHER);
        let mut cases = if is_version_3 { self.numbered(context) } else { self.categories(context) };
        let bare = self.first(context, &[(false, Suffix::Bare)]);
        if cases.iter().all(|(_, plan)| *plan == bare) {
            return bare;
        }
        cases.extend(self.may_lack_count.then_some((Key::Absent, bare)));
        Plan::Choose("count", if self.is_ordinal() { Mode::Ordinal } else { Mode::Cardinal }, cases)
    }

    fn is_ordinal(&self) -> bool {
        self.kind == PluralKind::Ordinal
    }

    /// The first of some suffixes, each ordinal or not, that the context has; or else the first that has no context.
    fn first(&self, context: Option<&str>, wanted: &[(bool, Suffix)]) -> Plan {
        let within = |context: Option<&str>| {
            wanted.iter().find_map(|wanted| {
                self.forms.iter().find(|it| (it.is_ordinal, it.suffix) == *wanted && it.context.as_deref() == context)
            })
        };
        let found = context.and_then(|_| within(context)).or_else(|| within(None));
        found.map_or(Plan::Nothing, |form| Plan::Written(form.after(self.base)))
    }

    fn categories(&self, context: Option<&str>) -> Vec<(Key, Plan)> {
        let (rules, is_ordinal) = (self.locale.rules().set(self.kind), self.is_ordinal());
        let plan = |first: Category, category: Category| {
            let wanted = [(is_ordinal, Suffix::Category(first)), (false, Suffix::Category(category))];
            match self.first(context, &[wanted[0], wanted[1], (false, Suffix::Bare)]) {
                Plan::Nothing => self.first(context, &[(is_ordinal, Suffix::OTHER)]),
                found => found,
            }
        };
        let (other, mut cases) = (plan(Category::Other, Category::Other), Vec::new());
        let of_zero = rules.category_of(0);
        if !is_ordinal && plan(Category::Zero, of_zero) != plan(of_zero, of_zero) {
            cases.push((Key::exact(0), plan(Category::Zero, of_zero)));
        }
        for (_, category) in CATEGORY_NAMES {
            // A form that the language has no use for stays, to be reported.
            let is_stray = |form: &Form| {
                (form.is_ordinal, form.suffix) == (is_ordinal, Suffix::Category(category))
                    && form.context.as_deref() == context
                    && (is_ordinal || category != Category::Zero)
            };
            if rules.categories().any(|own| own == category) || self.forms.iter().any(is_stray) {
                cases.extend(Some((Key::of(category), plan(category, category))).filter(|(_, plan)| *plan != other));
            }
        }
        cases.push((Key::Any, other));
        cases
    }

    fn numbered(&self, context: Option<&str>) -> Vec<(Key, Plan)> {
        let rule = Rule::of(&self.locale.tag);
        let plan = |suffix| self.first(context, &[(false, suffix), (false, Suffix::Bare)]);
        let plans: Vec<_> = rule.suffixes().into_iter().map(plan).collect();
        let rest = plans[rule.rest].clone();
        // The interpreter is quickest with categories.
        let is_cldr = rule.is_one_or_other() && is_one_or_other(self.locale);
        let key = |form| if is_cldr { Key::Category(Category::One) } else { rule.key(form) };
        let own = plans.into_iter().enumerate().filter(|(_, plan)| *plan != rest);
        let mut cases: Vec<_> = own.map(|(form, plan)| (key(form), plan)).collect();
        if cases.is_empty() && self.locale.needed_categories(PluralKind::Cardinal).len() > 1 {
            cases.push((Rule::mark(), rest.clone()));
        }
        cases.push((Key::Any, rest));
        cases
    }
}

/// Whether CLDR too only sets 1 apart in a language.
fn is_one_or_other(locale: &Locale) -> bool {
    let half = |i| locale.rules().cardinal.category(&Operands { i, v: 1, w: 1, f: 5, t: 5 });
    let apart = locale.everyday_counts(PluralKind::Cardinal).iter().filter(|(_, it)| *it != Category::Other);
    apart.eq(&[(1, Category::One)]) && [half(0), half(1)] == [Category::Other; 2]
}

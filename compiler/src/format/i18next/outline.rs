//! Which of the source's keys are one accessor, and which of their strings fix its arguments.
//!
//! These rules are public API, so they stay as they are wherever i18next would choose other strings.

use std::cell::OnceCell;
use std::collections::HashSet;

use dictum_runtime::__private::Category;

use super::keys::{Contexts, Split, Suffix};
use super::notes::{Notes, lookup, notes};
use crate::base::{Entry, limits};
use crate::format::builder::select;
use crate::format::{Builder, Scope};
use crate::locale::{DEFAULT, Locale, PluralKind};
use crate::message::{Key, Mode, Unmatched};
use crate::model::Node;

/// Which suffixes the default locale gives a key.
#[derive(Clone, Default)]
pub struct Family {
    /// The contexts that have plural forms, where `None` is the key without one.
    plurals: Vec<Option<String>>,
    contexts: Vec<String>,
}

impl Family {
    pub fn has_contexts(&self) -> bool {
        !self.contexts.is_empty()
    }

    pub fn has_plurals(&self) -> bool {
        !self.plurals.is_empty()
    }
}

pub fn family_of(node: &Node) -> Option<&Family> {
    notes(node)?.family.as_ref()
}

/// Marks the keys of a table that have suffixes, and gives one reading for each mark.
pub fn mark<'v>(entries: &'v [Entry], contexts: &Contexts, scope: &Scope, node: &mut Node) -> Vec<Split<'v>> {
    let (keys, mut marked) = (OnceCell::<HashSet<&str>>::new(), Vec::new());
    let has_key = |key: String| keys.get_or_init(|| entries.iter().map(|it| it.key.as_str()).collect()).contains(&*key);
    for entry in entries.iter().filter(|entry| entry.key.contains('_') && entry.key.len() < 4096) {
        let Some(text) = entry.value.as_str().filter(|_| entry.key.matches('.').count() < limits::DEPTH) else {
            continue;
        };
        // A lone `reason_other` is a choice in a list, unless it shows a count.
        let is_plural = |stem: &&str| {
            text.contains("count")
                || Suffix::all().take_while(|it| *it != Suffix::OTHER).any(|suffix| has_key(suffix.after(stem)))
        };
        let stem = entry.key.strip_suffix("_other").or(entry.key.strip_suffix("_plural"));
        let plural = stem.filter(is_plural).and_then(|_| contexts.plural(&entry.key));
        let split = plural.unwrap_or_else(|| contexts.bare(&entry.key));
        let (is_plural, context) = (split.form.suffix != Suffix::Bare, split.form.context.clone());
        if is_plural || context.is_some() {
            node.descend(&split.head(), entry.span, scope.standing()).memo.update(|notes: &mut Notes| {
                let family = notes.family.get_or_insert_default();
                family.plurals.extend(is_plural.then(|| context.clone()));
                family.contexts.extend(context.filter(|context| !family.contexts.contains(context)));
            });
            marked.push(split);
        }
    }
    marked
}

/// How a key reads, if it is one of a family.
pub fn claim<'k>(key: &'k str, contexts: &Contexts, node: &Node) -> Option<Split<'k>> {
    let family = |split: &Split<'_>| lookup(node, &split.head()).and_then(family_of);
    let plural = contexts.plural(key).filter(|it| family(it).is_some_and(|own| own.plurals.contains(&it.form.context)));
    plural.or_else(|| {
        let split = contexts.bare(key);
        let family = family(&split)?;
        split.form.context.as_ref().is_none_or(|context| family.contexts.contains(context)).then_some(split)
    })
}

impl Builder<'_> {
    /// Gives `target` the outline that one table's members of its family make.
    pub(super) fn outline(&mut self, members: &[(Split<'_>, &Entry)], scope: &Scope, target: &mut Node) {
        let (family, span) = (family_of(target).cloned().unwrap_or_default(), members[0].1.value.span);
        let mode = if target.key.ends_with(super::keys::ORDINAL) { Mode::Ordinal } else { Mode::Cardinal };
        let mut cases = Vec::new();
        for context in family.contexts.iter().cloned().map(Some).chain([None]) {
            let forms = members.iter().filter(|(split, _)| split.form.context == context);
            let forms = forms.map(|(split, entry)| (split.form.suffix, self.detached(&entry.value, scope)));
            let mut forms: Vec<_> = forms.collect();
            let locale = &self.locales[scope.locale.unwrap_or(DEFAULT)];
            let case = match forms.as_slice() {
                [] => continue,
                [(Suffix::Bare, _)] if !family.plurals.contains(&context) => forms.remove(0).1,
                _ => select("count", mode, Unmatched::Nothing, span, plural_cases(forms, mode, locale)),
            };
            cases.push((context.map_or(Key::Any, Key::Word), case));
        }
        let mut whole = Node::new("", span);
        whole.variants = std::mem::take(&mut target.kin_mut().outline);
        match cases.as_slice() {
            [(Key::Any, _)] => whole.merge(cases.remove(0).1),
            _ => whole.merge(select("context", Mode::Context, Unmatched::LastCase, span, cases)),
        }
        target.kin_mut().outline = whole.variants;
    }
}

/// Only which strings are among the cases matters, as none of these selects is ever run.
fn plural_cases(forms: Vec<(Suffix, Node)>, mode: Mode, locale: &Locale) -> Vec<(Key, Node)> {
    let everyday = locale.everyday_counts(PluralKind::Cardinal);
    let is_everyday = |category: &Category| everyday.iter().any(|(_, seen)| seen == category);
    let numbered: Vec<_> = locale.rules().cardinal.categories().filter(is_everyday).collect();
    let has = |wanted: Suffix| forms.iter().any(|(form, _)| *form == wanted);
    let is_singular = has(Suffix::Plural) && !has(Suffix::Category(Category::One)) && !has(Suffix::Numbered(0));
    let mut cases: Vec<(Key, Node)> = Vec::new();
    for (form, text) in &forms {
        let key = match *form {
            Suffix::Bare => is_singular.then_some(Key::Category(Category::One)),
            Suffix::Category(Category::Zero) if mode == Mode::Cardinal => Some(Key::exact(0)),
            Suffix::Category(category) => Some(Key::of(category)),
            Suffix::Plural => Some(Key::Any),
            Suffix::Numbered(index) => numbered.get(index).copied().map(Key::of),
        };
        let key = key.filter(|key| !cases.iter().any(|(known, _)| known == key));
        cases.extend(key.map(|key| (key, text.clone())));
    }
    if !cases.iter().any(|(key, _)| *key == Key::Any) {
        let stand_in = forms.iter().find(|(form, _)| *form == Suffix::Bare).or(forms.last());
        cases.extend(stand_in.map(|(_, text)| (Key::Any, text.clone())));
    }
    cases
}

//! Makes one locale's version of a message from the forms that it has written.

use super::keys::{Form, ORDINAL, Suffix};
use super::notes::{is_ordinal, notes};
use super::numbered::Rule;
use super::outline::{Family, family_of};
use super::plan::Calls;
use crate::base::{Code, Diagnostic, Span, list, sort};
use crate::format::{Builder, Scope};
use crate::locale::{DEFAULT, Locale, PluralKind};
use crate::message::{Key, Mode, Plan};
use crate::model::{Expr, Node, Target, Variant};

impl Builder<'_> {
    /// Sets the scope's version of `base` in `group`, of its ordinal, and of the keys of its contexts.
    pub(super) fn rebuild(&mut self, base: &str, scope: &Scope, group: &mut Node) {
        let Some(node) = group.get(base) else { return };
        let own = notes(node).and_then(|notes| notes.forms.iter().rfind(|(locale, _)| *locale == scope.locale));
        let bare = node.written(scope.locale).filter(|_| !is_ordinal(node)).map(|expr| (Form::BARE, expr.clone()));
        let written = own.into_iter().flat_map(|(_, forms)| forms).cloned().chain(bare);
        let (forms, exprs): (Vec<_>, Vec<_>) = written.unzip();
        let Some(span) = exprs.first().map(Expr::span) else { return };
        let keys: Vec<_> = forms.iter().map(|form| form.after(base)).collect();
        let expr = |plan: &Plan| {
            Expr::planned(plan, span, &mut |key| Some(exprs[keys.iter().position(|own| own == key)?].clone()))
        };

        let locale = &self.locales[scope.locale.unwrap_or(DEFAULT)];
        let calls = Calls { base, forms: &forms, locale, kind: PluralKind::Cardinal, may_lack_count: true };
        let (ordinal, mut plans) = ([base, ORDINAL].concat(), Vec::new());
        if is_message(node) && !is_ordinal(node) {
            plans.push((base, calls.in_any_context()));
        }
        if let Some(node) = group.get_mut(&ordinal).filter(|node| is_ordinal(node)) {
            let has_contexts = family_of(node).is_some_and(Family::has_contexts);
            let fits = |form: &&Form| has_contexts || form.is_ordinal || form.context.is_none();
            let forms: Vec<_> = forms.iter().filter(fits).cloned().collect();
            let calls = Calls { forms: &forms, kind: PluralKind::Ordinal, may_lack_count: false, ..calls };
            plans.push((&ordinal, calls.in_any_context()));
            let makeshift = &mut node.kin_mut().makeshift;
            makeshift.retain(|locale| *locale != scope.locale);
            makeshift.extend((!forms.iter().any(|form| form.is_ordinal)).then_some(scope.locale));
        }
        for context in sort::distinct(forms.iter().filter_map(|form| form.context.as_deref()).collect()) {
            let (stem, own) =
                ([base, context].join("_"), forms.iter().filter(|it| it.context.as_deref() == Some(context)));
            let own: Vec<_> = own.map(|form| Form { context: None, ..form.clone() }).collect();
            if let Some(node) = group.get_mut(&stem).filter(|node| node.head().is_some() && node.source().is_none()) {
                let expr = expr(&Calls { base: &stem, forms: &own, ..calls }.in_context(None));
                replace(node, Variant { locale: scope.locale, is_source: false, expr });
            }
        }

        let is_used = |key: &str| plans.iter().any(|(_, plan)| shows(plan, key));
        let (used, spare): (Vec<_>, Vec<_>) = (0..keys.len()).partition(|index| is_used(&keys[*index]));
        let is_repeat = |spare: usize| used.iter().any(|used| text_of(&exprs[*used]) == text_of(&exprs[spare]));
        let lost = spare.iter().filter(|index| forms[**index] != Form::BARE && !is_repeat(**index));
        let mut advice: Vec<_> = lost
            .map(|&index| never_shown(&keys[index], &forms[index], &forms, locale).at(exprs[index].span()))
            .collect();
        advice.extend(lacking(base, &forms, locale, span));

        // Tools must still find the strings that no call shows, so they are cases that match nothing.
        let mut spare: Vec<_> =
            spare.iter().map(|index| (Key::Ranges(String::new()), Plan::Written(keys[*index].clone()))).collect();
        for (key, mut plan) in plans.into_iter().filter(|(_, plan)| *plan != Plan::Nothing) {
            if !spare.is_empty() {
                spare.push((Key::Any, plan));
                plan = Plan::Choose("count", Mode::Cardinal, std::mem::take(&mut spare));
            }
            if let Some(node) = group.get_mut(key) {
                replace(node, Variant { locale: scope.locale, is_source: scope.is_source, expr: expr(&plan) });
            }
        }
        advice.into_iter().for_each(|advice| self.fault(scope, advice));
    }
}

/// Whether a key has text of its own, and is not only another name for its ordinal.
fn is_message(node: &Node) -> bool {
    match node.source() {
        Some(source) => !matches!(source.expr, Expr::Reference(Target::Sibling(_), _)),
        None => family_of(node).is_some() || node.kin.as_ref().is_some_and(|kin| kin.is_added || !kin.bare.is_empty()),
    }
}

fn replace(node: &mut Node, variant: Variant) {
    if let Some(index) = node.variants.iter().position(|known| known.locale == variant.locale) {
        let known = node.variants.remove(index);
        if known.expr.as_lenient().is_none() && node.written(known.locale).is_none() && !is_ordinal(node) {
            node.kin_mut().bare.push(known);
        }
    }
    node.kin_mut();
    node.variants.push(variant);
}

fn shows(plan: &Plan, key: &str) -> bool {
    match plan {
        Plan::Nothing => false,
        Plan::Written(own) => own == key,
        Plan::Choose(_, _, cases) => cases.iter().any(|(_, case)| shows(case, key)),
    }
}

fn text_of(expr: &Expr) -> Option<&str> {
    if let Expr::Text(text) = expr { Some(&text.text) } else { None }
}

fn never_shown(key: &str, form: &Form, all: &[Form], locale: &Locale) -> Diagnostic {
    let fix = match all.iter().any(|form| form.suffix == Suffix::OTHER) {
        false if form.suffix.is_of_version_3() => {
            let stem =
                Form { suffix: Suffix::Bare, ..form.clone() }.after(key.strip_suffix(&form.after("")).unwrap_or(key));
            let keys: Vec<_> = Rule::of(&locale.tag).suffixes().iter().map(|suffix| suffix.after(&stem)).collect();
            format!("version 3 looks for {} here", list(&keys))
        }
        _ => "write all of a key's forms with the suffixes of one version, or rename it".to_owned(),
    };
    Diagnostic::advice(Code::UnreachableBranch, format!("no count shows `{key}` in {}", locale.tag)).fix(fix)
}

/// Advice on the numbered forms that a language needs beside those that it has.
fn lacking(base: &str, forms: &[Form], locale: &Locale, span: Span) -> Option<Diagnostic> {
    let has = |suffix: Suffix| forms.contains(&Form { suffix, ..Form::BARE });
    if has(Suffix::OTHER) || !(0..6).map(Suffix::Numbered).any(has) {
        return None;
    }
    let suffixes = Some(Rule::of(&locale.tag)).filter(|rule| rule.is_numbered)?.suffixes();
    let keys: Vec<_> = suffixes.into_iter().filter(|it| !has(*it)).map(|suffix| suffix.after(base)).collect();
    let problem = format!("this plural has no {}, which {} needs", list(keys.first().map(|_| &keys)?), locale.tag);
    Some(Diagnostic::advice(Code::MissingBranch, problem).at(span).fix("add it"))
}

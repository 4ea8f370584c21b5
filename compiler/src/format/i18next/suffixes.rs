//! Reads a table, and sorts its keys into messages of their own and forms of others.

use std::collections::BTreeMap;

use dictum_runtime::__private::{Category, Kind as ValueKind};

use super::keys::{Contexts, Form, ORDINAL, Split, Suffix, shows_count};
use super::notes::{Notes, has_joined, is_joined, is_ordinal, lookup, parent};
use super::numbered::Rule;
use super::order;
use super::outline::{self, family_of};
use crate::base::{Code, Diagnostic, Entry, Span, limits, sort};
use crate::format::{Builder, Scope};
use crate::locale::{DEFAULT, Locale, PluralKind};
use crate::model::{Expr, Node, Standing, Target, Variant, segments};

/// Entries by the key of the message that they are forms of.
type Members<'v> = BTreeMap<String, Vec<(Split<'v>, &'v Entry)>>;

impl Builder<'_> {
    pub(super) fn suffixed_group(&mut self, entries: &[Entry], scope: &Scope, node: &mut Node) {
        let contexts = Contexts::of(&self.session.options);
        let defines = scope.is_source || !node.is_group;
        for split in if defines { outline::mark(entries, &contexts, scope, node) } else { Vec::new() } {
            join(node, &split, entries[0].span);
        }
        let (mut families, mut loose, mut touched) = (Members::new(), Members::new(), Vec::new());
        let mut flat = BTreeMap::<&str, Vec<Entry>>::new();
        for entry in entries {
            if !self.admit(entry, entries, scope, node) {
                continue;
            }
            let key = entry.key.as_str();
            if !defines && let Some((outer, inner)) = unflatten(key, node) {
                flat.entry(outer).or_default().push(Entry { key: inner.to_owned(), ..entry.clone() });
                continue;
            }
            if entry.value.as_str().is_none() || !(has_joined(node) || contexts.has_suffix(key)) {
                self.entry(entry, scope, node);
                if entry.value.is_map() && lookup(node, key).is_some_and(has_joined) {
                    mark_groups(node, key);
                }
                continue;
            }
            let claimed = if defines { outline::claim(key, &contexts, node) } else { None };
            if let Some(split) = claimed.clone().filter(|_| scope.is_source) {
                families.entry(split.head()).or_default().push((split, entry));
            }
            let split = claimed.or_else(|| member(key, &contexts, scope, node));
            match split {
                Some(split) => touched.extend(self.form(entry, split, scope, node)),
                None => {
                    self.entry(entry, scope, node);
                    if let Some(split) = scope.is_source.then(|| contexts.plural(key)).flatten() {
                        loose.entry(split.head()).or_default().push((split, entry));
                    }
                }
            }
        }
        for (outer, inner) in flat {
            self.group(&inner, scope, node.child(outer, inner[0].span, scope.standing()));
        }
        for (head, members) in &families {
            let target = node.descend(head, members[0].1.span, scope.standing());
            target.kin_mut().is_added = false;
            self.outline(members, scope, target);
            add_word(members, node);
        }
        self.rebuild_all(touched, scope, node);
        families.keys().for_each(|head| self.alias_ordinal(head, scope, node));
        let has_forms = !(families.is_empty() && loose.is_empty());
        let touched = loose.into_values().filter_map(|members| self.adopt(members, scope, node)).collect();
        self.rebuild_all(touched, scope, node);
        if has_forms {
            order::restore(entries, &contexts, node);
        }
    }

    fn rebuild_all(&mut self, bases: Vec<&str>, scope: &Scope, node: &mut Node) {
        for base in sort::distinct(bases) {
            if let Some((group, base)) = parent(node, base) {
                self.rebuild(base, scope, group);
            }
        }
    }

    /// Keeps the string of one form, and gives the base whose message it changes.
    fn form<'v>(&mut self, entry: &'v Entry, mut split: Split<'v>, scope: &Scope, node: &mut Node) -> Option<&'v str> {
        let variant = self.detached(&entry.value, scope).variants.pop()?;
        let (own, expr) = (node.descend(&entry.key, entry.span, Standing::Translation), variant.expr.clone());
        // Forms in an earlier table may have made this locale's variant already.
        let is_made = is_joined(own) || own.variants.iter().any(|known| known.locale == scope.locale);
        if !is_made || own.written(scope.locale).is_some() {
            let is_source = scope.is_source && own.source().is_some();
            self.add(variant.expr, &Scope { is_source, ..scope.clone() }, own);
        } else {
            own.kin_mut().is_added &= !scope.is_source;
            own.kin_mut().bare.push(variant);
        }
        if split.form == Form::BARE {
            let Some(base) = split.base.strip_suffix(ORDINAL).filter(|_| is_ordinal(own)) else {
                return Some(split.base);
            };
            split = Split { base, form: Form { is_ordinal: true, ..Form::BARE } };
        }
        enrol(entry, &split, expr, scope, node);
        Some(split.base)
    }

    /// `place_ordinal` also answers to `place`, unless that is a message of its own.
    fn alias_ordinal(&mut self, head: &str, scope: &Scope, node: &mut Node) {
        let Some((group, key)) = parent(node, head) else { return };
        let Some((base, span)) = key.strip_suffix(ORDINAL).zip(group.get(key).map(|it| it.span)) else { return };
        let alias = group.child(base, span, Standing::Source);
        if alias.source().is_none() {
            alias.kin_mut().is_added = key != head;
            let expr = Expr::Reference(Target::Sibling(key.to_owned()), span);
            self.add(expr, &Scope { locale: None, ..scope.clone() }, alias);
        }
    }

    /// Makes a plural of the source's forms that have no `_other` beside them, if they are one, and gives its base.
    /// They stay messages of their own as well.
    fn adopt<'v>(
        &mut self,
        mut members: Vec<(Split<'v>, &'v Entry)>,
        scope: &Scope,
        node: &mut Node,
    ) -> Option<&'v str> {
        let (locale, first) = (&self.locales[scope.locale.unwrap_or(DEFAULT)], members[0].0.clone());
        let kind = if first.form.is_ordinal { PluralKind::Ordinal } else { PluralKind::Cardinal };
        let (all, is_complete) = (members.len(), keep_reachable(&mut members, locale, kind));
        let (span, key) = (members.first()?.1.span, first.head());
        let is_counted = members.iter().any(|(_, entry)| entry.value.as_str().is_some_and(shows_count));
        match lookup(node, &key).and_then(|head| Some((head, head.source()?))) {
            None if is_counted || is_complete => {
                node.descend(&key, span, Standing::Source).kin_mut().is_added = true;
            }
            Some((head, source))
                if (head.is_added() && is_joined(head) && !matches!(source.expr, Expr::Reference(..)))
                    || family_of(head).is_some_and(outline::Family::has_plurals)
                    || source.expr.texts().iter().any(|text| shows_count(&text.text)) => {}
            // Beside forms that the language has no use for, as in `step_one` and `step_two`, they are words.
            Some((_, source)) if members.len() == all || is_counted => {
                let why = if matches!(source.expr, Expr::Reference(..)) { "is the ordinal" } else { "takes no count" };
                let written = &members[0].1.key;
                let problem = format!("i18next shows `{written}` for some counts of `{key}`, but here that {why}");
                let fix = format!("if they are one plural, add `{key}_other`");
                self.fault(scope, Diagnostic::advice(Code::DiffersFromLibrary, problem).at(span).fix(fix));
                return None;
            }
            _ => return None,
        }
        for (split, entry) in &members {
            let expr = lookup(node, &entry.key)?.written(scope.locale)?.clone();
            enrol(entry, split, expr, scope, node);
        }
        Some(first.base)
    }
}

/// Drops the forms that no count of the language has, and says whether several are left that cover all whole counts.
fn keep_reachable(members: &mut Vec<(Split<'_>, &Entry)>, locale: &Locale, kind: PluralKind) -> bool {
    let has = |members: &[(Split<'_>, &Entry)], suffix| members.iter().any(|(split, _)| split.form.suffix == suffix);
    let (rule, all) = (has(members, Suffix::Numbered(0)).then(|| Rule::of(&locale.tag)), members.len());
    let numbered = rule.filter(|rule| rule.is_numbered).map(|rule| rule.suffixes()).unwrap_or_default();
    let is_numbered =
        numbered.iter().all(|suffix| has(members, *suffix)) && !has(members, Suffix::Numbered(numbered.len()));
    members.retain(|(split, _)| match split.form.suffix {
        Suffix::Category(category) => {
            category == Category::Zero || locale.rules().set(kind).categories().any(|own| own == category)
        }
        suffix => is_numbered && numbered.contains(&suffix),
    });
    let is_covered = |(_, category): &(u64, Category)| has(members, Suffix::Category(*category));
    members.len() == all && all > 1 && locale.everyday_counts(kind).iter().all(is_covered)
}

/// How a key that its own table does not show to be a form reads, if it is one by what the source has.
fn member<'k>(key: &'k str, contexts: &Contexts, scope: &Scope, node: &Node) -> Option<Split<'k>> {
    let own = lookup(node, key);
    if own.is_some_and(is_joined) {
        return Some(Split { base: key, form: Form::BARE });
    }
    if own.is_none_or(|own| own.head().is_none()) && (scope.is_source || own.is_some_and(Node::is_in_source)) {
        return None;
    }
    let is_form = |split: &Split<'_>| {
        lookup(node, &split.head()).is_some_and(|head| match head.source() {
            _ if split.form.is_ordinal => is_ordinal(head),
            Some(Variant { expr: Expr::Text(text), .. }) => text.kind == ValueKind::Text,
            Some(_) => is_joined(head),
            None => family_of(head).is_some(),
        })
    };
    let in_context = || Some(contexts.bare(key)).filter(|split| split.form.context.is_some());
    contexts.plural(key).filter(is_form).or_else(|| in_context().filter(is_form))
}

/// Marks a key as one that has forms.
fn join(node: &mut Node, split: &Split<'_>, span: Span) {
    let mut mark = |key: &str, is_ordinal: bool| {
        node.descend(key, span, Standing::Translation).memo.update(|notes: &mut Notes| {
            notes.is_joined = true;
            notes.is_ordinal |= is_ordinal;
        });
    };
    mark(split.base, false);
    if split.form.is_ordinal {
        mark(&split.head(), true);
    }
    mark_groups(node, split.base);
}

/// Marks the groups on the way to a key, as a translation may reach it from any of them with a flat key.
fn mark_groups(node: &mut Node, key: &str) {
    segments(key).try_fold(node, |group, step| {
        group.memo.update(|notes: &mut Notes| notes.has_joined = true);
        group.get_mut(step)
    });
}

/// Adds a string to the forms of its base.
fn enrol(entry: &Entry, split: &Split<'_>, expr: Expr, scope: &Scope, node: &mut Node) {
    join(node, split, entry.span);
    let head = split.head();
    let head = segments(&head).last().unwrap_or_default();
    // The key of a context is a message too, with the plural forms that follow it.
    let stem = Form { suffix: Suffix::Bare, ..split.form.clone() };
    let stem = (stem.context.is_some() && !stem.is_ordinal).then(|| stem.after(split.base));
    for key in [entry.key.as_str()].into_iter().chain(stem.as_deref()) {
        let own = node.descend(key, entry.span, Standing::Translation);
        if !is_joined(own) {
            own.kin_mut().head = Some(head.to_owned());
            own.kin_mut().is_listed |= scope.is_source;
        }
    }
    node.descend(split.base, entry.span, Standing::Translation).memo.update(|notes: &mut Notes| {
        let index = notes.forms.iter().rposition(|(locale, _)| *locale == scope.locale).unwrap_or_else(|| {
            notes.forms.push((scope.locale, Vec::new()));
            notes.forms.len() - 1
        });
        let (_, forms) = &mut notes.forms[index];
        if !forms.iter().any(|(form, _)| *form == split.form) {
            forms.push((split.form.clone(), expr));
        }
    });
}

/// Gives `kind_other` an accessor of its own where nothing but its spelling says that it is a plural form.
fn add_word(members: &[(Split<'_>, &Entry)], node: &mut Node) {
    let is_neutral = |(split, entry): &(Split<'_>, &Entry)| {
        matches!(split.form, Form { context: None, is_ordinal: false, suffix: Suffix::Bare | Suffix::OTHER })
            && !entry.value.as_str().is_some_and(shows_count)
    };
    let other = members.iter().find(|(split, _)| split.form.suffix == Suffix::OTHER);
    let Some((_, entry)) = other.filter(|_| members.iter().all(is_neutral)) else { return };
    let word = node.descend(&entry.key, entry.span, Standing::Source);
    if word.source().is_none() && !is_joined(word) {
        word.kin_mut().is_added = true;
        word.variants.iter_mut().rev().take(1).for_each(|variant| variant.is_source = true);
    }
}

/// Splits a translation's `menu.Save as` where the source has the group `menu`. Dots alone do not nest such a key.
fn unflatten<'k>(key: &'k str, node: &Node) -> Option<(&'k str, &'k str)> {
    if !key.contains('.') || segments(key).nth(1).is_some() {
        return None;
    }
    let mut splits = key.match_indices('.').map(|(dot, _)| (&key[..dot], &key[dot + 1..])).take(limits::DEPTH);
    let split = splits.find(|(outer, _)| node.get(outer).is_some_and(|child| child.is_group))?;
    node.get(key).or_else(|| node.get(Suffix::split(key)?.0)).is_none().then_some(split)
}

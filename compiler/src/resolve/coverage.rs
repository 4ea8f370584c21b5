//! What translations lack, and what only they have.

use dictum_runtime::__private::Kind as ValueKind;

use super::Resolver;
use crate::base::{Code, Diagnostic, Level, Span, names, report};
use crate::locale::{DEFAULT, Locale};
use crate::message::Key;
use crate::message::{self, Formatter, Part};
use crate::model::{Dialect, Expr, MessageId, Node, Origin, Rendition, Text};

impl Resolver<'_> {
    pub(super) fn mark_missing(&mut self, id: MessageId, default: usize) {
        let node = self.nodes[id];
        if node.source().is_none() || node.variants.iter().any(|variant| variant.locale.is_none()) {
            return;
        }
        let mut present = vec![false; self.locales.count()];
        let shown = node.variants.iter().filter(|it| self.can_show(id, &it.expr) && !node.is_makeshift(it.locale));
        shown.filter_map(|variant| variant.locale).for_each(|locale| present[locale] = true);
        // A number, and a reference, need no translation.
        let is_prose = matches!(self.arenas.class_of(id).kind, ValueKind::Text | ValueKind::Program)
            && node.source().is_some_and(|source| !source.expr.texts().is_empty());
        let source = node.source_locale.unwrap_or(DEFAULT);
        for (slot, locale) in self.locales.slots.iter().enumerate() {
            let same_language = self.locales[*locale].lineage.last() == self.locales[source].lineage.last();
            if slot == default || !is_prose || same_language {
                continue;
            }
            let mut lenders = self.locales.parents(*locale).iter().copied().filter(|parent| present[*parent]);
            let message = &mut self.arenas.messages[id];
            let Some(lender) = lenders.next() else {
                message.origins[slot] = Origin::Missing;
                continue;
            };
            let is_alone = lender == *locale && lenders.next().is_none();
            let own = if is_alone && !message.ignore_missing { node.variant(Some(lender)) } else { None };
            if let Some(own) = own
                && let Some(span) = untranslated_form(&own.expr, &self.locales[lender])
            {
                // The first release compiled plurals with such a form in silence.
                let level = if matches!(own.expr, Expr::Match(_)) { Level::Warning } else { Level::Advice };
                let problem = "this message is only partly translated, so some values show another language";
                let problem = Diagnostic::new(Code::MissingBranch, level, problem).at(span).key(&message.key);
                self.session
                    .report(problem.locale(self.locales[lender].tag.as_str()).fix("translate its other forms too"));
            }
        }
    }

    /// Runs once lists have their lengths, as an item that a locale's list ends before is not missing there.
    pub(super) fn report_missing(&mut self) {
        let is_tallied = self.session.tallies_missing && !self.session.options.strict;
        let (mut latest, mut listed) = (vec![None::<usize>; self.locales.slots.len()], 0);
        for message in self.arenas.messages.iter().filter(|message| !message.ignore_missing) {
            for (slot, _) in message.origins.iter().enumerate().filter(|(_, origin)| matches!(origin, Origin::Missing))
            {
                if let Some(index) = latest[slot].filter(|_| is_tallied && listed >= report::WARNINGS_SHOWN) {
                    self.session.diagnostics[index].tally += 1;
                    continue;
                }
                (latest[slot], listed) = (Some(self.session.diagnostics.len()), listed + 1);
                let tag = self.locales[self.locales.slots[slot]].tag.as_str();
                let problem = Diagnostic::new(
                    Code::MissingTranslation,
                    Level::Missing,
                    format!("this has no translation in {tag}"),
                );
                self.session.report(
                    problem
                        .at(message.span)
                        .key(&message.key)
                        .locale(tag)
                        .fix("translate it; `dictum fill` adds the entry"),
                );
            }
        }
    }

    /// Advises of missing messages that format a value, in formats whose libraries would do that in the reader's way.
    pub(super) fn report_borrowed_formats(&mut self) {
        for (message, node) in self.arenas.messages.iter().zip(&self.nodes) {
            let is_for_reader =
                |text: &&Text| matches!(&text.dialect, Dialect::Own(grammar) if grammar.formats_for_reader());
            let Some(Some(Rendition::Parts(parts))) = message.renditions.get(self.locales.default_slot()) else {
                continue;
            };
            let mut has_formats = false;
            message::walk(parts, &mut |part| {
                has_formats |= matches!(part, Part::Formatted(it) if matches!(it.formatter, Formatter::Number | Formatter::Builtin(_)));
            });
            if !has_formats || !node.source().is_some_and(|source| source.expr.texts().iter().any(is_for_reader)) {
                continue;
            }
            for (_, locale) in
                message.origins.iter().zip(&self.locales.slots).filter(|(origin, _)| **origin != Origin::Translated)
            {
                let problem = "where this falls back, its numbers and dates are in its own language, and in its library in the reader's";
                let problem = Diagnostic::difference("borrowed formats", problem).at(message.span).key(&message.key);
                self.session.report(problem.locale(self.locales[*locale].tag.as_str()).fix("translate it"));
            }
        }
    }

    /// Reports keys that only translations have.
    pub(super) fn report_extras(&mut self, node: &Node, key: &str) {
        for child in &node.children {
            let is_settled = child.source().is_some() && child.children.is_empty() && child.lengths.is_empty();
            if is_settled || child.is_private {
                continue;
            }
            let key = names::join(key, &child.key);
            let messages = child
                .variants
                .iter()
                .filter(|_| child.source().is_none() && child.head().is_none())
                .map(|variant| (variant.locale, variant.expr.span()));
            let lists = child
                .lengths
                .iter()
                .filter(|_| child.source_items().is_none())
                .map(|length| (length.locale, length.span));
            for (locale, span) in messages.chain(lists) {
                let Some(locale) = locale.filter(|locale| self.locales.languages.contains(locale)) else { continue };
                let (code, problem, fix) = match child.is_in_source() {
                    true => (
                        Code::ValueMismatch,
                        "the default locale has another kind of value for this key, so this is not used",
                        "give it the same shape",
                    ),
                    false if is_plural_form(&child.key) && self.session.options.format.is_some() => (
                        Code::UnknownKey,
                        "the default locale has no such key, so this is not used",
                        "if it is a plural form, write that message in the default locale as this format writes a plural",
                    ),
                    false if is_plural_form(&child.key) => (
                        Code::UnknownKey,
                        "the default locale has no such key, so this is not used",
                        "if it is a plural form, give the default locale that plural and set `format` to one that reads it",
                    ),
                    false => (
                        Code::UnknownKey,
                        "the default locale has no such key, so this is not used",
                        "remove it, or add it to the default locale",
                    ),
                };
                self.session.report(
                    Diagnostic::new(code, Level::Warning, problem)
                        .at(span)
                        .key(&key)
                        .locale(self.locales[locale].tag.as_str())
                        .fix(fix),
                );
            }
            self.report_extras(child, &key);
        }
    }
}

/// Where a translation has no text for one of its variants, or for a plural form that its language needs.
fn untranslated_form(expr: &Expr, locale: &Locale) -> Option<Span> {
    match expr {
        Expr::Hole(span) => Some(*span),
        Expr::Match(own) => own.bodies.iter().find_map(|body| untranslated_form(body, locale)),
        // Numbered forms are checked where they are read.
        Expr::Select(select) if select.cases.iter().any(|(key, _)| matches!(key, Key::Ranges(_))) => None,
        Expr::Select(select) => select.cases.iter().find_map(|(key, case)| {
            let is_needed = match (key, select.mode.plural_kind()) {
                (_, None) => matches!(case, Expr::Select(_)),
                (Key::Category(category), Some(kind)) => locale.needed_categories(kind).contains(category),
                _ => *key == Key::Any,
            };
            untranslated_form(case, locale).filter(|_| is_needed)
        }),
        _ => None,
    }
}

/// Whether a key is like `few` or `item_few`, which a language may need though the default locale has none.
fn is_plural_form(key: &str) -> bool {
    key.rsplit(['_', '-']).next().is_some_and(|last| last == "plural" || Key::category(last).is_some())
}

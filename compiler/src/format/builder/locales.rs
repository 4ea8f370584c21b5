//! Locales as keys: tables of translations.

use super::{Builder, Scope};
use crate::base::{Code, Diagnostic, Entry, Level, Value, limits, sort};
use crate::locale::{DEFAULT, Tag, cldr, too_many_locales};
use crate::model::{Expr, Node, Waypoint};

impl Builder<'_> {
    /// `scope`, narrowed to one locale. `None` once there are too many locales.
    pub fn in_locale(&mut self, scope: &Scope, tag: &Tag) -> Option<Scope> {
        let locale = match self.ids.get(tag) {
            Some(id) => *id,
            None if self.locales.count() >= limits::LOCALES && self.locales.find(tag).is_none() => {
                self.session.report(too_many_locales());
                return None;
            }
            None => *self.ids.entry(tag.clone()).or_insert(self.locales.add(tag)),
        };
        Some(Scope { locale: Some(locale), is_source: self.locales.is_source(locale), ..scope.clone() })
    }

    pub fn tag(&mut self, key: &str) -> Option<Tag> {
        if let Some(tag) = self.tags.get(key) {
            return tag.clone();
        }
        Tag::parse(key).inspect(|tag| _ = self.tags.insert(key.to_owned(), Some(tag.clone())))
    }

    /// Reads a plain dictionary's table of translations, if the value is one.
    pub(super) fn locale_table(&mut self, value: &Value, scope: &Scope, node: &mut Node) -> bool {
        if !scope.tables || node.modifiers.map {
            return false;
        }
        let tags: Vec<_> = value.entries().iter().map(|entry| self.tag(&entry.key)).collect();
        let has_source = tags.iter().flatten().any(|tag| self.locales.source.is_named_by(tag));
        match tags.iter().position(Option::is_none) {
            None if has_source => {
                self.translation(value, scope, node);
                return true;
            }
            Some(odd) if has_source => {
                let entry = &value.entries()[odd];
                let problem =
                    format!("`{}` is not a locale, so this table is a group and not a translation", entry.key);
                self.fault(
                    scope,
                    Diagnostic::warning(Code::InvalidLocale, problem)
                        .at(entry.span)
                        .fix("correct the locale, or add `(map)` to the table's key"),
                );
            }
            _ => {}
        }
        false
    }

    /// Reads a table whose keys are locales.
    pub fn translation(&mut self, table: &Value, scope: &Scope, node: &mut Node) {
        self.sides(&table.entries().iter().collect::<Vec<_>>(), scope, node);
    }

    /// Reads those entries of a table whose keys are locales.
    pub fn sides(&mut self, entries: &[&Entry], scope: &Scope, node: &mut Node) {
        let (scope, mut sides) = (&Scope { tables: false, ..scope.clone() }, Vec::new());
        for entry in entries.iter().filter(|entry| !entry.value.is_null()) {
            self.addresses.mark(&entry.value, Waypoint::Side);
            match self.tag(&entry.key) {
                Some(tag) => sides.extend(self.in_locale(scope, &tag).map(|own| (own, &entry.value))),
                None => {
                    let problem =
                        Diagnostic::new(Code::InvalidLocale, Level::Broken, format!("`{}` is not a locale", entry.key));
                    self.session.report(problem.at(entry.span).fix("write a tag such as `fr`, `pt-BR` or `zh-Hant`"));
                }
            }
        }
        // Inside one locale's content, only that locale's side counts.
        if let Some(locale) = scope.locale {
            let distance = |own: &Scope| {
                self.locales[locale]
                    .lineage
                    .iter()
                    .position(|name| Some(name) == own.locale.map(|id| &self.locales[id].lineage[0]))
            };
            if let Some((_, value)) = sides
                .iter()
                .filter_map(|(own, value)| Some((distance(own)?, value)))
                .min_by_key(|(distance, _)| *distance)
            {
                self.value(value, scope, node);
            }
            return;
        }
        if let Some((own, value)) = sides.first().filter(|_| !sides.iter().any(|(own, _)| own.is_source)) {
            let mut stand_in = self.detached(value, &Scope { is_source: true, ..own.clone() });
            stand_in.for_each(&mut |node| {
                node.lengths.iter_mut().for_each(|length| length.locale = Some(DEFAULT));
                for variant in &mut node.variants {
                    let locale = variant.locale.replace(DEFAULT).unwrap_or(DEFAULT);
                    variant.expr = Expr::StandIn(locale, Box::new(variant.expr.clone()));
                }
            });
            node.merge(stand_in);
        }
        sort::by_key(&mut sides, |(own, _)| !own.is_source);
        for (own, value) in sides {
            self.value(value, &own, node);
        }
    }

    /// Whether a key is surely a locale.
    pub fn is_known_locale(&mut self, key: &str) -> bool {
        self.tag(key).is_some_and(|tag| self.locales.source.is_named_by(&tag) || cldr::is_known(&tag))
    }
}

//! Tables of plural forms. Ruby takes any table for one if a call gives a count, so here its keys must show it.

use dictum_runtime::__private::Category;

use super::grammar::Strings;
use crate::base::{Data, Entry, Value};
use crate::format::builder::select;
use crate::format::{Builder, Scope};
use crate::locale::{DEFAULT, PluralKind};
use crate::message::{Key, Mode, Unmatched, category_name};
use crate::model::{Dialect, Expr, Node, Variant};

pub fn key_of(entry: &Entry) -> Option<Key> {
    match entry.key.as_str() {
        _ if matches!(entry.value.data, Data::Map(_) | Data::List(_)) => None,
        exact @ ("0" | "1") => Some(Key::exact(exact)),
        name => Key::category(name),
    }
}

/// Whether a table has `other` and a further form, and nothing else that would make it a list of choices.
pub fn is_sure(table: &Value) -> bool {
    let (forms, rest): (Vec<_>, Vec<_>) = table.entries().iter().partition(|entry| key_of(entry).is_some());
    let shows_count = |entry: &&Entry| entry.value.as_str().is_some_and(|text| text.contains("%{count}"));
    forms.len() > 1
        && forms.iter().any(|entry| entry.key == "other")
        && (rest.iter().all(|entry| entry.value.is_map()) || forms.iter().any(shows_count))
}

/// Whether a table has plural forms. Its other keys are then a group as well.
pub fn has_forms(builder: &Builder<'_>, table: &Value, scope: &Scope, node: &Node) -> bool {
    let entries = table.entries();
    if node.modifiers.map || !entries.iter().any(|entry| Key::category(&entry.key).is_some() && key_of(entry).is_some())
    {
        return false;
    }
    if !scope.is_source && node.is_in_source() {
        return node.source().is_some();
    }
    // Russian needs no `other` for whole counts, but `one` and `two` alone are more likely steps.
    let counts = builder.locales[scope.locale.unwrap_or(DEFAULT)].everyday_counts(PluralKind::Cardinal);
    let is_complete =
        || table.get("other").is_some() || counts.iter().all(|(_, it)| table.get(category_name(*it)).is_some());
    is_sure(table) || (entries.iter().all(|entry| key_of(entry).is_some()) && (!scope.is_source || is_complete()))
}

pub fn read(builder: &mut Builder<'_>, table: &Value, scope: &Scope, node: &mut Node) {
    let (forms, mut cases) = (Scope { dialect: Dialect::of(Strings::Forms), ..scope.clone() }, Vec::new());
    for entry in table.entries() {
        let Some(key) = key_of(entry) else {
            super::entry(builder, entry, table.entries(), scope, node);
            continue;
        };
        let mut case = Node::new("", entry.value.span);
        super::value(builder, &entry.value, &forms, &mut case);
        // `zero` also stands for 0 itself, in every language, and comes before `0`.
        if key == Key::Category(Category::Zero) && !case.variants.is_empty() {
            cases.retain(|(known, _)| *known != Key::exact(0));
            cases.push((Key::exact(0), case.clone()));
        }
        if cases.iter().all(|(known, _)| *known != key) {
            cases.push((key, case));
        }
    }
    // A translation borrows the `other` that it lacks, but the source has nobody to borrow from.
    if scope.is_source && table.get("other").is_none() {
        let rank = |(key, _): &&(Key, Node)| if let Key::Category(category) = key { *category as u8 } else { 0 };
        let last = cases.iter().max_by_key(rank).map(|(_, case)| (Key::Any, case.clone()));
        cases.retain(|(key, _)| *key != Key::Any);
        cases.extend(last);
    }
    let mut plural = select("count", Mode::Cardinal, Unmatched::Nothing, table.span, cases);
    // Where the source has one string, it may take no count. Then `other` is nearer than the source's language.
    if let [Variant { is_source: false, expr: Expr::Select(forms), .. }] = &mut plural.variants[..] {
        forms.is_lenient =
            node.source().is_some_and(|it| matches!(&it.expr, Expr::Text(it) if !it.text.contains("%{count}")));
    }
    node.merge(plural);
}

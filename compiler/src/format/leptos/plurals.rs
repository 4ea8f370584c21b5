//! Keys such as `item_one` and `place_ordinal_other`, which join into one message.

use std::collections::HashMap;

use crate::base::{Code, Data, Diagnostic, Entry};
use crate::format::{Builder, Scope};
use crate::message::{Key, Mode, Unmatched};
use crate::model::{Branches, Expr, Node};

struct Form<'e> {
    entry: &'e Entry,
    /// The key of the message.
    base: &'e str,
    mode: Mode,
    category: Key,
}

impl<'e> Form<'e> {
    fn of(entry: &'e Entry) -> Option<Self> {
        let (stem, suffix) = entry.key.rsplit_once('_')?;
        let category = Key::category(suffix).filter(|_| !matches!(entry.value.data, Data::List(_) | Data::Map(_)))?;
        let (base, mode) = stem.strip_suffix("_ordinal").map_or((stem, Mode::Cardinal), |base| (base, Mode::Ordinal));
        (!base.is_empty() && !base.starts_with('@')).then_some(Self { entry, base, mode, category })
    }
}

pub fn group(builder: &mut Builder<'_>, entries: &[Entry], scope: &Scope, node: &mut Node) {
    let mut families = HashMap::<_, Vec<_>>::new();
    entries.iter().filter_map(Form::of).for_each(|form| families.entry(form.base).or_default().push(form));
    // The forms of a plural are no use apart, so a translation's join even if leptos_i18n would need more of them.
    let is_plural =
        |base: &str| node.get(base).and_then(Node::source).is_some_and(|it| matches!(it.expr, Expr::Select(_)));
    let is_key = |form: &Form<'_>| node.get(&form.entry.key).is_some_and(Node::is_in_source);
    families
        .retain(|base, forms| is_whole(forms) || (!scope.is_source && is_plural(base) && !forms.iter().any(is_key)));

    for entry in entries {
        if !builder.admit(entry, entries, scope, node) {
            continue;
        }
        match Form::of(entry).and_then(|form| families.get(form.base)) {
            Some(forms) if std::ptr::eq(forms[0].entry, entry) => join(builder, forms, scope, node),
            Some(_) => {}
            None => builder.entry(entry, scope, node),
        }
    }
}

fn is_whole(forms: &[Form<'_>]) -> bool {
    forms.iter().any(|form| form.category == Key::Any) && forms.iter().any(|form| form.category != Key::Any)
}

fn join(builder: &mut Builder<'_>, forms: &[Form<'_>], scope: &Scope, group: &mut Node) {
    let Form { entry: &Entry { span, .. }, base, mode, .. } = forms[0];
    if let Some(other) = forms.iter().find(|form| form.mode != mode) {
        let problem = Diagnostic::error(Code::DuplicateKey, format!("`{base}` has both cardinal and ordinal forms"));
        let problem = problem.at(other.entry.span).related(span, "first here");
        return builder.fault(scope, problem.fix("give the ordinal a key of its own"));
    }
    // Beside forms that say something, an empty one is meant.
    let keep_empty = scope.keep_empty || forms.iter().any(|form| form.entry.value.as_str() != Some(""));
    let inner = Scope { keep_empty, ..scope.clone() };
    let cases: Vec<_> =
        forms.iter().map(|form| (form.category.clone(), builder.string(&form.entry.value, &inner))).collect();
    if cases.iter().all(|(_, case)| matches!(case, Expr::Hole(_))) {
        return;
    }
    if !is_whole(forms) {
        let problem = "this form is used, but leptos_i18n would need `_other` and at least one more";
        let fix = format!("add the other forms, or call the only one `{base}`");
        builder.fault(scope, Diagnostic::advice(Code::DiffersFromLibrary, problem).at(span).fix(fix));
    }
    let argument = "count".to_owned();
    let plural =
        Branches { argument, mode, options: Vec::new(), cases, unmatched: Unmatched::Nothing, is_lenient: false, span };
    builder.add(Expr::Select(Box::new(plural)), scope, group.descend(base, span, scope.standing()));
}

#[cfg(feature = "write")]
pub fn keys<'a>(written: &crate::format::write::Form<'a, '_>) -> Vec<(String, &'a Entry)> {
    let key = &written.entry.key;
    let (stem, category) = key.split_at(key.rfind('_').map_or(0, |at| at + 1));
    let mut keys = written.by_category(stem, category);
    // In leptos_i18n `zero` is only ever a category.
    let has_zero = written.locale.needed_categories(written.kind).contains(&dictum_runtime::__private::Category::Zero);
    keys.retain(|_| category != "zero" || has_zero);
    // A lone `_other` would be a key of its own.
    if let ([(only, _)], "other", Some(form)) = (keys.as_mut_slice(), category, Form::of(written.entry)) {
        *only = form.base.to_owned();
    }
    keys
}

/// A translation that has one string for a whole plural keeps it, as the translation of `other`.
#[cfg(feature = "write")]
pub fn as_bare_key<'a>(
    &crate::format::write::Original { files, file, entry, table, locale, .. }: &crate::format::write::Original<'a, '_>,
) -> Option<Vec<crate::format::write::Counterpart<'a>>> {
    use crate::base::Value;
    use crate::format::FileKind;
    use crate::format::write::Counterpart;
    use crate::syntax::write::Step;

    fn keys_to<'v>(table: &Value, from: &'v Value) -> Option<Vec<&'v str>> {
        let through = |entry: &'v Entry| Some([vec![entry.key.as_str()], keys_to(table, &entry.value)?].concat());
        if std::ptr::eq(table, from) { Some(Vec::new()) } else { from.entries().iter().find_map(through) }
    }

    let (form, kind) = (Form::of(entry)?, FileKind::Catalogue(locale.tag.clone()));
    let mut keys = keys_to(table, file.content())?;
    keys.push(form.base);
    let homes = files.iter().filter(|other| other.kind == kind && other.mount == file.mount);
    homes
        .filter_map(|home| keys.iter().try_fold(home.content(), |value, key| value.get(key)))
        .find_map(Value::as_scalar)?;
    let family: Vec<_> = table.entries().iter().filter_map(Form::of).filter(|it| it.base == form.base).collect();
    let (path, source) = (keys.into_iter().map(Step::key).collect(), entry.value.as_scalar().unwrap_or_default());
    let whole = (form.category == Key::Any).then(|| Counterpart { path, source, suffix: String::new() });
    is_whole(&family).then(|| whole.into_iter().collect())
}

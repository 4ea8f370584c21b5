//! leptos_i18n's parser reads the files, joins plurals, resolves foreign keys and works out inheritance. Its views
//! need generated code, so the text of what it has parsed is put together here.

use std::collections::BTreeSet;
use std::ops::{Bound, RangeBounds};

use icu_plurals::PluralRules;
use leptos_i18n_parser::formatters::VarBounds;
use leptos_i18n_parser::parse_locales::locale::{BuildersKeys, BuildersKeysInner, Locale, LocaleValue};
use leptos_i18n_parser::parse_locales::options::Config;
use leptos_i18n_parser::parse_locales::parse_locales;
use leptos_i18n_parser::parse_locales::parsed_value::ParsedValue;
use leptos_i18n_parser::parse_locales::plurals::PluralForm;
use leptos_i18n_parser::parse_locales::ranges::{Range, UntypedRangesInner};
use leptos_i18n_parser::utils::Key;
use serde_json::Value as Json;

use crate::Result;
use crate::case::{Answer, Catalogue, Query};

/// The default locale is `en`. `settings` gives locales their parents.
pub fn answers(catalogue: &Catalogue) -> Result<Vec<Answer>> {
    let (folder, mut locales, mut namespaces) = (tempfile::tempdir()?, BTreeSet::new(), BTreeSet::new());
    for (name, text) in &catalogue.files {
        let path = folder.path().join("locales").join(name);
        std::fs::create_dir_all(path.parent().ok_or("a file has a folder")?)?;
        std::fs::write(path, text)?;
        let mut names = name.trim_end_matches(".json").split('/');
        locales.extend(names.next().filter(|locale| *locale != "en"));
        namespaces.extend(names.next());
    }
    let parse = || {
        let mut config = Config::new("en")?.add_locales(&locales)?.add_namespaces(&namespaces)?;
        for (child, parent) in catalogue.settings.as_object().into_iter().flatten() {
            config = config.extend_locale(child, parent.as_str().unwrap_or_default())?;
        }
        parse_locales(Some(folder.path().to_owned()), config)
    };
    let parsed = parse().map_err(|error| format!("{error} in {:?}", catalogue.files))?.builder_keys;
    let answer = |query: &Query| match &parsed {
        BuildersKeys::Locales { locales, keys } => find(locales, keys, &query.key, query),
        BuildersKeys::NameSpaces { namespaces, keys } => {
            let (name, path) = query.key.split_once('.').ok_or("no namespace")?;
            let namespace = namespaces.iter().find(|it| *it.key.name == *name).ok_or("no such namespace")?;
            find(&namespace.locales, &keys[&namespace.key], path, query)
        }
    };
    Ok(catalogue.queries.iter().map(answer).collect())
}

fn find(locales: &[Locale], keys: &BuildersKeysInner, path: &str, query: &Query) -> Answer {
    let (first, rest) = path.split_once('.').unwrap_or((path, ""));
    let (key, reader) = Key::new(first).zip(Key::new(&query.locale)).ok_or("no key")?;
    match keys.0.get(&key).ok_or("no such key")? {
        LocaleValue::Subkeys { locales, keys } => find(locales, keys, rest, query),
        LocaleValue::Value { defaults, .. } => {
            let owner = defaults.default_of(&reader);
            let locale = locales.iter().find(|locale| locale.top_locale_name == *owner).ok_or("no such locale")?;
            render(&locale.keys[&key], &owner.name, query)
        }
    }
}

fn render(value: &ParsedValue, locale: &str, query: &Query) -> Answer {
    let given = |key: &Key| query.arguments.get(&key.name["var_".len()..]).ok_or(format!("no `{key}`"));
    let inner = |value| render(value, locale, query);
    match value {
        ParsedValue::Literal(literal) => Ok(literal.to_string()),
        ParsedValue::Variable { key, bounds: VarBounds::None } => {
            given(key).map(|value| value.as_str().map_or_else(|| value.to_string(), str::to_owned))
        }
        ParsedValue::Component { inner: children, .. } => children.as_deref().map_or(Ok(String::new()), inner),
        ParsedValue::Bloc(values) => values.iter().map(inner).collect(),
        ParsedValue::Plurals(plural) => {
            let language = locale.parse::<icu_locale_core::Locale>().map_err(|it| it.to_string())?;
            let rules = PluralRules::try_new(language.into(), plural.rule_type.into()).map_err(|it| it.to_string())?;
            let category = rules.category_for(given(&plural.count_key)?.as_i64().ok_or("no whole count")?);
            inner(plural.forms.get(&PluralForm::from_icu_category(category)).unwrap_or(&plural.other))
        }
        ParsedValue::Ranges(ranges) => {
            let count = given(&ranges.count_key).map(Json::as_f64)?.ok_or("no count")?;
            inner(
                match &ranges.inner {
                    UntypedRangesInner::I32(branches) => branch(branches, count),
                    UntypedRangesInner::U8(branches) => branch(branches, count),
                    UntypedRangesInner::U32(branches) => branch(branches, count),
                    UntypedRangesInner::F64(branches) => branch(branches, count),
                    _ => None,
                }
                .ok_or("no range")?,
            )
        }
        other => Err(format!("no text for {other:?}")),
    }
}

fn branch<T: Copy + Into<f64>>(branches: &[(Range<T>, ParsedValue)], count: f64) -> Option<&ParsedValue> {
    branches.iter().find(|(range, _)| holds(range, count)).map(|(_, value)| value)
}

fn holds<T: Copy + Into<f64>>(range: &Range<T>, count: f64) -> bool {
    match range {
        Range::Exact(number) => (*number).into() == count,
        Range::Bounds { start, end } => {
            (start.map_or(Bound::Unbounded, Bound::Included).map(T::into), end.map(T::into)).contains(&count)
        }
        Range::Multiple(ranges) => ranges.iter().any(|range| holds(range, count)),
        Range::Fallback => true,
    }
}

//! The plural forms that a language needs, in each dialect's way of writing them.

use dictum_compiler::base::Entry;
use dictum_compiler::format::Format;
use dictum_compiler::locale::{Locale, PluralKind};
use dictum_compiler::message::{Key, category_name};

/// The categories that everyday counts reach, in CLDR's order and ending with `other`.
fn categories(locale: &Locale, ordinal: bool) -> Vec<&'static str> {
    locale
        .needed_categories(if ordinal { PluralKind::Ordinal } else { PluralKind::Cardinal })
        .into_iter()
        .map(category_name)
        .collect()
}

/// The keys that a table has in `locale`, each with the entry that it starts from. `is_plural` says that the table
/// is one of categories, and if so whether of ordinal ones.
pub fn entries<'a>(
    entries: &'a [Entry],
    locale: &Locale,
    is_plural: Option<bool>,
    has_suffixes: &dyn Fn(&Entry) -> bool,
) -> Vec<(String, &'a Entry)> {
    let find = |key: &str| entries.iter().find(|entry| entry.key == key);
    let mut adapted = Vec::new();
    for entry in entries {
        let (stem, form) = match (is_plural, entry.key.rsplit_once('_')) {
            (Some(_), _) => (String::new(), entry.key.as_str()),
            (None, Some((stem, form))) if has_suffixes(entry) => (format!("{stem}_"), form),
            _ => (String::new(), ""),
        };
        let needed = || categories(locale, is_plural.unwrap_or(stem.ends_with("_ordinal_")));
        match form {
            "other" => adapted.extend(
                needed()
                    .into_iter()
                    .map(|name| format!("{stem}{name}"))
                    .map(|key| (key.clone(), find(&key).unwrap_or(entry))),
            ),
            // Version 3 numbers the forms of a language that has more than two.
            "plural" if needed().len() > 2 => {
                let whole = locale
                    .everyday_counts(PluralKind::Cardinal)
                    .iter()
                    .map(|(_, category)| category)
                    .collect::<std::collections::BTreeSet<_>>()
                    .len();
                adapted.retain(|(key, _)| *key != stem[..stem.len() - 1]);
                adapted.extend((0..whole).map(|index| {
                    (format!("{stem}{index}"), find(&stem[..stem.len() - 1]).filter(|_| index == 0).unwrap_or(entry))
                }));
            }
            // `zero` also stands for 0 itself, in every language.
            "zero" if !needed().contains(&"zero") => adapted.push((entry.key.clone(), entry)),
            _ if Key::category(form).is_some() => {}
            _ => adapted.push((entry.key.clone(), entry)),
        }
    }
    adapted
}

/// A string with the plural branches of `locale`. New ones are copies of the fallback branch.
pub fn text(source: &str, format: Format, locale: &Locale) -> String {
    match format {
        Format::Icu | Format::Arb => icu(source, locale),
        Format::Mf2 => mf2(source, locale).unwrap_or_else(|| source.to_owned()),
        _ => source.to_owned(),
    }
}

/// Splits off what is inside the braces that `text` starts with.
fn braced(text: &str) -> Option<(&str, &str)> {
    let mut depth = 0_usize;
    let end = text.bytes().position(|byte| {
        depth = (depth + usize::from(byte == b'{')).saturating_sub(usize::from(byte == b'}'));
        depth == 0
    })?;
    text.starts_with('{').then(|| (&text[1..end], &text[end + 1..]))
}

fn icu(mut rest: &str, locale: &Locale) -> String {
    let mut adapted = String::new();
    while let Some((before, (inside, after))) =
        rest.find('{').and_then(|open| Some((&rest[..open], braced(&rest[open..])?)))
    {
        adapted += &format!("{before}{{{}}}", branches(inside, locale).unwrap_or_else(|| inside.to_owned()));
        rest = after;
    }
    adapted + rest
}

fn branches(argument: &str, locale: &Locale) -> Option<String> {
    let [name, kind, mut rest] = argument.splitn(3, ',').collect::<Vec<_>>().try_into().ok()?;
    let mut cases = Vec::new();
    while let Some(open) = rest.find('{') {
        let (body, after) = braced(&rest[open..])?;
        cases.push((rest[..open].trim().to_owned(), icu(body, locale)));
        rest = after;
    }
    if let kind @ ("plural" | "selectordinal") = kind.trim() {
        // An offset is written before the first key.
        let (offset, first) = cases
            .first()?
            .0
            .rsplit_once(' ')
            .map_or((String::new(), cases[0].0.clone()), |(offset, key)| (format!("{offset} "), key.to_owned()));
        cases[0].0 = first;
        let body = |key: &str| cases.iter().find(|(known, _)| known == key).map(|(_, body)| body.clone());
        let forms = categories(locale, kind != "plural")
            .into_iter()
            .map(|name| Some((name.to_owned(), body(name).or(body("other"))?)))
            .collect::<Option<Vec<_>>>()?;
        cases = cases.into_iter().filter(|(key, _)| key.starts_with('=')).chain(forms).collect();
        cases[0].0.insert_str(0, &offset);
    }
    let written: String = cases.iter().map(|(key, body)| format!(" {key} {{{body}}}")).collect();
    (!cases.is_empty()).then(|| format!("{name},{kind},{written}"))
}

/// Only a `.match` on one number is adapted. With several selectors, which variants are needed is the translator's call.
fn mf2(source: &str, locale: &Locale) -> Option<String> {
    let (declarations, matcher) = source.split_once(".match")?;
    let (head, mut rest) = matcher.split_at(matcher.find("{{")?);
    let [selector, first] = head.split_whitespace().collect::<Vec<_>>().try_into().ok()?;
    if declarations.contains(":string") || declarations.contains("select=exact") {
        return None;
    }
    let (mut variants, mut key) = (Vec::new(), first);
    while let Some((pattern, after)) = braced(rest) {
        variants.push((key, pattern));
        (key, rest) = after.split_at(after.find("{{").unwrap_or(after.len()));
        key = key.trim();
    }
    let pattern = |wanted: &str| variants.iter().find(|(key, _)| *key == wanted).map(|(_, pattern)| *pattern);
    let names = categories(locale, declarations.contains("select=ordinal"))
        .into_iter()
        .map(|name| if name == "other" { "*" } else { name });
    let exact = variants.iter().map(|(key, _)| *key).filter(|key| *key != "*" && Key::category(key).is_none());
    let separator = if matcher.contains('\n') { "\n" } else { " " };
    let written = exact
        .chain(names)
        .map(|key| Some(format!("{separator}{key} {{{}}}", pattern(key).or(pattern("*"))?)))
        .collect::<Option<String>>()?;
    Some(format!("{declarations}.match {selector}{written}"))
}

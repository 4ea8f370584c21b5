//! The top-level keys of a file, which name its locales.

use crate::base::{Code, Diagnostic, Entry, Level, Value, sort};
use crate::format::{Builder, Facts, Scope};
use crate::locale::{Tag, cldr};
use crate::model::{Node, Waypoint};

/// The locale whose content an entry holds. Its key may be a symbol, such as `:es`.
pub fn locale_of(entry: &Entry) -> Option<Tag> {
    Tag::parse(entry.key.strip_prefix(':').unwrap_or(&entry.key))
        .filter(|_| entry.value.is_map() || entry.value.is_null())
}

/// Whether a file has a root key. Nearly any short word could be a locale, so one must be of a known language.
pub fn has_roots(file: &Value) -> bool {
    let is_known = |tag: Tag| Tag::parse(tag.language()).is_some_and(|language| cldr::is_known(&language));
    file.entries().iter().any(|entry| locale_of(entry).is_some_and(is_known))
}

pub fn adopt(file: &Value, facts: &mut Facts) {
    if !has_roots(file) {
        return;
    }
    for (index, entry) in file.entries().iter().enumerate() {
        match locale_of(entry) {
            Some(tag) => facts.roots.push((index, tag)),
            None => facts.problems.push(stray(entry, file)),
        }
    }
    match &facts.roots[..] {
        [(_, only)] => facts.locale = Some(only.clone()),
        _ => facts.is_root = true,
    }
}

/// Nothing is amiss with a key that is there for its anchor, so that is only advice.
fn stray(entry: &Entry, file: &Value) -> Diagnostic {
    let is_copied = |root: &Entry| {
        locale_of(root).is_some() && root.value.any(&mut |value| entry.value.span.holds_start_of(value.span))
    };
    let (level, how) = match file.entries().iter().any(is_copied) {
        true => (Level::Advice, "is read only through its aliases"),
        false => (Level::Warning, "is not read"),
    };
    let problem = format!("`{}` lies outside every locale of this file, so it {how}", entry.key);
    Diagnostic::new(Code::InvalidLocale, level, problem).at(entry.span).fix("move it under a locale's key")
}

/// Reads a file with several root keys as so many catalogues.
pub fn read(builder: &mut Builder<'_>, file: &Value, scope: &Scope, root: &mut Node) {
    let keep_empty = builder.session.options.keep_empty.unwrap_or(false);
    let scope = Scope { tables: false, keep_empty, ..scope.clone() };
    let mut sides = Vec::new();
    for entry in file.entries() {
        if let Some(own) = locale_of(entry).and_then(|tag| builder.in_locale(&scope, &tag)) {
            builder.addresses.mark(&entry.value, Waypoint::Side);
            sides.push((own, entry));
        }
    }
    sort::by_key(&mut sides, |(own, _)| !own.is_source);
    for (own, entry) in sides {
        builder.group(entry.value.entries(), &own, root);
    }
}

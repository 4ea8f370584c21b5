//! Which keys and which file a translation takes.

use super::plurals::key_of;
use super::roots;
use crate::base::Entry;
use crate::format::FileKind;
use crate::format::write::{Form, Home, Rewrite, Row, Rows, Search, general_form};
use crate::locale::PluralKind;
use crate::message::{CATEGORY_NAMES, Key, category_name};
use crate::syntax::write::Step;

/// In a source without `other`, the last category stands for it.
pub fn plural_keys<'a>(form: &Form<'a, '_>) -> Vec<(String, &'a Entry)> {
    let key = form.entry.key.as_str();
    if form.sibling("other").is_some() || matches!(key, "0" | "1") {
        return form.by_category("", key);
    }
    let last = CATEGORY_NAMES.iter().map(|(name, _)| *name).rfind(|name| form.sibling(name).is_some());
    let names = match key {
        _ if Some(key) == last => form.locale.needed_categories(form.kind).into_iter().map(category_name).collect(),
        "zero" => vec![key],
        _ => Vec::new(),
    };
    names.into_iter().map(|name| (name.to_owned(), form.sibling(name).unwrap_or(form.entry))).collect()
}

/// The forms of a translation's plural that `plural_keys` does not give: all of them, if the source has one string.
pub fn rows<'a>(&Rewrite { source, own, locale }: &Rewrite<'a, '_>) -> Option<Rows<'a>> {
    let forms = own?.entries().iter().filter(|entry| key_of(entry).is_some());
    let mut keys: Vec<_> = forms.map(|entry| entry.key.as_str()).collect();
    keys.iter().find(|key| Key::category(key).is_some())?;
    let text = general_form(source)?;
    let needed: Vec<_> = locale.needed_categories(PluralKind::Cardinal).into_iter().map(category_name).collect();
    if source.is_map() {
        keys.retain(|key| !needed.contains(key) && source.get(key).is_none());
    } else {
        // Without a count, only `other` is ever shown.
        let is_shown = |key: &&str| *key == "other" || text.contains("%{count}");
        keys.extend(needed.into_iter().filter(is_shown).filter(|key| own.is_some_and(|own| own.get(key).is_none())));
    }
    let rows = keys.into_iter().map(|key| Row { path: vec![Step::key(key)], source: text }).collect();
    Some(Rows { rows, frame: serde_json::Value::Null })
}

/// A key may be translated in any file that has its locale as a root key.
pub fn homes<'a>(search: &Search<'a>) -> Vec<Home<'a>> {
    let (mut homes, has_several) = (search.usual_homes(), search.file.kind == FileKind::Plain);
    // An empty file has yet to get its root key.
    for home in &mut homes {
        if let Home::Existing(file, root) = home
            && file.value.entries().is_empty()
            && search.file.root_key().is_some()
        {
            root.push(Step::key(search.tag.as_str()));
        }
    }
    let others = search.files.iter().filter_map(|file| {
        let root = file.value.entries().iter().find(|entry| roots::locale_of(entry).as_ref() == Some(search.tag))?;
        let is_usual = !has_several && file.mount == search.file.mount && file.kind != FileKind::Plain;
        (!is_usual).then(|| Home::Existing(file, vec![Step::key(&root.key)]))
    });
    // A file with several locales, or whose name shows none, has no namesake to take new translations.
    let at = if has_several || matches!(homes[..], [Home::New(Err(_), _)]) { 0 } else { homes.len() };
    homes.splice(at..at, others);
    homes
}

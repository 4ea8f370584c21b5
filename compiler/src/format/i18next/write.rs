//! The suffixes that another language needs.

use std::collections::BTreeMap;
use std::ops::Bound::{Included, Unbounded};

use dictum_runtime::__private::Category;

use super::keys::{ORDINAL, Suffix, shows_count};
use super::numbered::Rule;
use crate::base::Entry;
use crate::format::write::Form;
use crate::locale::PluralKind;

/// The source's forms of one key.
struct Forms<'a> {
    stem: &'a str,
    /// In the order of [`Suffix::all`].
    written: Vec<(Suffix, &'a Entry)>,
    /// Whether other keys start as these do, as `kind_books` does beside `kind_other`.
    has_neighbours: bool,
}

impl<'a> Forms<'a> {
    fn of(stem: &'a str, siblings: &BTreeMap<&'a str, &'a Entry>) -> Self {
        let (mut written, mut has_neighbours) = (Vec::new(), false);
        let prefix = format!("{stem}_");
        let suffixed = siblings
            .range::<str, _>((Included(prefix.as_str()), Unbounded))
            .take_while(|(key, _)| key.starts_with(&prefix));
        for (_, &entry) in
            siblings.get_key_value(stem).into_iter().chain(suffixed).filter(|(_, entry)| entry.value.as_str().is_some())
        {
            match Suffix::split(&entry.key) {
                _ if entry.key == stem => written.push((Suffix::Bare, entry)),
                Some((own, suffix)) if own == stem => written.push((suffix, entry)),
                _ => has_neighbours = true,
            }
        }
        written.sort_by_key(|(suffix, _)| Suffix::all().position(|known| known == *suffix));
        Self { stem, written, has_neighbours }
    }

    fn get(&self, wanted: Suffix) -> Option<&'a Entry> {
        self.written.iter().find(|(suffix, _)| *suffix == wanted).map(|(_, entry)| *entry)
    }

    fn are_words(&self) -> bool {
        let is_neutral = |(suffix, entry): &(Suffix, &Entry)| {
            matches!(*suffix, Suffix::Bare | Suffix::OTHER) && !entry.value.as_str().is_some_and(shows_count)
        };
        self.has_neighbours && self.written.iter().all(is_neutral)
    }
}

/// The source's last form gives way to all that the language needs, and its other forms to nothing.
pub fn plural_keys<'a>(form: &Form<'a, '_>) -> Vec<(String, &'a Entry)> {
    let (stem, own) = Suffix::split(&form.entry.key).unwrap_or((&form.entry.key, Suffix::Bare));
    let (forms, itself) = (Forms::of(stem, form.siblings), vec![(form.entry.key.clone(), form.entry)]);
    let (bare, has_other) = (forms.get(Suffix::Bare), forms.get(Suffix::OTHER).is_some());
    let Some(&(last, _)) = forms.written.iter().rfind(|(suffix, _)| !has_other || *suffix == Suffix::OTHER) else {
        return itself;
    };
    if last.is_of_version_3() {
        let rule = Rule::of(&form.locale.tag);
        // Beside numbered forms the bare key is no singular, but the text for no count.
        let is_apart = own == Suffix::Bare && last != Suffix::Plural && rule.is_numbered;
        return match own {
            _ if is_apart => itself,
            _ if own == last => numbered(&forms, form.entry, &rule),
            _ => Vec::new(),
        };
    }
    let kind = if stem.ends_with(ORDINAL) { PluralKind::Ordinal } else { PluralKind::Cardinal };
    let mut needed = form.locale.needed_categories(kind);
    // Without `_other` in the source, its bare key stands for that.
    needed.retain(|category| *category != Category::Other || has_other || bare.is_none());
    let zero = Suffix::Category(Category::Zero);
    match own {
        _ if own == Suffix::Bare || last == zero || forms.are_words() => itself,
        _ if own == last => {
            let stand_in = |category| bare.filter(|_| (category == Category::One) == has_other).unwrap_or(form.entry);
            let unit = |category| {
                let suffix = Suffix::Category(category);
                (suffix.after(stem), forms.get(suffix).unwrap_or_else(|| stand_in(category)))
            };
            needed.into_iter().map(unit).collect()
        }
        // `zero` also stands for 0 itself, in every language.
        _ if own == zero && !needed.contains(&Category::Zero) => itself,
        _ => Vec::new(),
    }
}

fn numbered<'a>(forms: &Forms<'a>, last: &'a Entry, rule: &Rule) -> Vec<(String, &'a Entry)> {
    let first = if forms.get(Suffix::Plural).is_some() { Suffix::Bare } else { Suffix::Numbered(0) };
    let unit = |(index, suffix): (usize, Suffix)| {
        (suffix.after(forms.stem), forms.get(first).filter(|_| rule.singular() == Some(index)).unwrap_or(last))
    };
    rule.suffixes().into_iter().enumerate().map(unit).collect()
}

//! The suffixes that another language needs.

use crate::base::{Entry, sort};
use crate::format::write::Form;
use crate::locale::PluralKind;

pub fn plural_keys<'a>(form: &Form<'a, '_>) -> Vec<(String, &'a Entry)> {
    let key = form.entry.key.as_str();
    // Version 3 numbers the forms of a language that has more than two, in place of the bare key and `_plural`.
    if form.locale.needed_categories(form.kind).len() > 2 {
        if form.sibling(&format!("{key}_plural")).is_some() {
            return Vec::new();
        }
        if let Some(base) = key.strip_suffix("_plural") {
            let counts = form.locale.everyday_counts(PluralKind::Cardinal);
            let numbers = 0..sort::distinct(counts.iter().map(|(_, category)| category).collect()).len();
            let model = |number| form.sibling(base).filter(|_| number == 0).unwrap_or(form.entry);
            return numbers.map(|number| (format!("{base}_{number}"), model(number))).collect();
        }
    }
    let (stem, name) = key.split_at(key.rfind('_').map_or(0, |at| at + 1));
    form.by_category(stem, name)
}

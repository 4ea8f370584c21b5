//! Where CLDR's parents give other text than rust-i18n does, which drops subtags from the end of a locale.

use crate::base::{Code, Diagnostic};
use crate::format::Builder;
use crate::locale::{DEFAULT, LocaleId, Locales};
use crate::model::Node;

/// Reports the first such key of each locale.
pub fn check(builder: &mut Builder<'_>, root: &mut Node) {
    let locales = &builder.locales;
    for reader in (0..locales.count()).filter(|id| *id != DEFAULT) {
        let (ours, theirs) = (parents(locales, reader), truncations(locales, reader));
        let mut is_settled = ours == theirs;
        if is_settled {
            continue;
        }
        root.for_each(&mut |node| {
            let first = |order: &[LocaleId]| {
                let has = |id: &&LocaleId| node.variants.iter().any(|variant| variant.locale == Some(**id));
                order.iter().find(has).copied().unwrap_or(DEFAULT)
            };
            if is_settled || node.source().is_none() || first(&ours) == first(&theirs) {
                return;
            }
            is_settled = true;
            let [reader, ours, theirs] = [reader, first(&ours), first(&theirs)].map(|id| &locales[id].tag);
            let problem = format!("`{reader}` lacks this and takes it from `{ours}`, where rust-i18n takes `{theirs}`");
            let advice = Diagnostic::advice(Code::DiffersFromLibrary, problem).at(node.span).locale(reader.as_str());
            builder.session.report(advice.fix(format!("give `{reader}` its own text, here and for other such keys")));
        });
    }
}

/// The locale, then those of its parents that the project has, nearest first.
fn parents(locales: &Locales, reader: LocaleId) -> Vec<LocaleId> {
    let named =
        |name| (0..locales.count()).filter(move |id| *id != reader && locales[*id].lineage.first() == Some(name));
    [reader].into_iter().chain(locales[reader].lineage.iter().flat_map(named)).collect()
}

fn truncations(locales: &Locales, reader: LocaleId) -> Vec<LocaleId> {
    let tag = locales[reader].tag.as_str();
    let find = |(end, _)| (0..locales.count()).find(|id| *locales[*id].tag.as_str() == tag[..end]);
    [reader].into_iter().chain(tag.rmatch_indices('-').filter_map(find)).collect()
}

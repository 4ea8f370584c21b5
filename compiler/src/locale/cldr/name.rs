//! What a locale is called in its own language.

use super::identifier::Identifier;
use super::table::{LANGUAGE_NAMES, REGION_NAMES, Row};
use crate::locale::Tag;

/// The locale's name in its own language, or its tag if CLDR has none.
pub fn native_name(tag: &Tag) -> String {
    let id = Identifier::of(tag);
    let keys = id.keys();
    let rows: Vec<Row> = keys.iter().filter_map(|key| LANGUAGE_NAMES.row(key)).collect();
    let name = |code: &str| rows.iter().find_map(|row| row.named(code, '='));
    let region_name = |code| keys.iter().find_map(|key| REGION_NAMES.row(&format!("{key} {code}"))?.first());

    // A dialect may have a name of its own, as "British English" is. The subtags that it leaves out follow it.
    let language = Identifier::bare(id.language);
    let dialects = [id, Identifier { region: None, ..id }, Identifier { script: None, ..id }, language];
    let found = dialects.into_iter().find_map(|dialect| Some((dialect, name(&dialect.to_string())?)));
    let (dialect, base) = found.unwrap_or((language, id.language));
    let script = id.script.filter(|_| dialect.script.is_none()).map(|code| name(code).unwrap_or(code));
    let region = id.region.filter(|_| dialect.region.is_none()).map(|code| region_name(code).unwrap_or(code));

    let qualifiers: Vec<_> = script.into_iter().chain(region).collect();
    let whole = if qualifiers.is_empty() {
        base.to_owned()
    } else {
        let qualifiers = qualifiers.join(name("separator").unwrap_or(", "));
        name("pattern").unwrap_or("{0} ({1})").replace("{0}", base).replace("{1}", &qualifiers)
    };
    if whole.split(' ').next() == Some(id.language) { tag.to_string() } else { whole }
}

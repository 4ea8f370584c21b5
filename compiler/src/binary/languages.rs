//! A project's languages as the runtime takes them, for code that runs inside the compiler.

use dictum_runtime::__private::{Language, Symbols};

use super::encode;
use crate::locale::{Locale, Locales};

/// Calls `read` with what generated code has in `LANGUAGES`.
pub fn with_languages<R>(locales: &Locales, read: impl FnOnce(&[Language<'_>]) -> R) -> R {
    let all = || locales.languages.iter().map(|id| &locales[*id]);
    let marks: Vec<_> = all().map(|locale| encode::texts(locale.symbols().marks.iter().copied())).collect();
    let symbols = all().map(Locale::symbols).zip(&marks);
    let symbols: Vec<_> =
        symbols.map(|(own, marks)| Symbols { marks, digits: own.digits.as_ref(), grouping: own.grouping }).collect();
    let languages = all().zip(&symbols).map(|(locale, symbols)| Language {
        tag: locale.tag.as_str(),
        family: locale.family(),
        rules: locale.rules(),
        symbols,
    });
    read(&languages.collect::<Vec<_>>())
}

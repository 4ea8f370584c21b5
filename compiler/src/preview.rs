//! Runs messages inside the compiler, on the same interpreter as an application does.

use dictum_runtime::__private::{Context, Formatter, Language, NumberFormat, Project};

use crate::locales::Locales;

/// Calls `run` with the context of the reader in `slot`.
pub fn with_context<R>(
    locales: &Locales,
    slot: usize,
    formatters: &[(&str, Formatter)],
    run: impl FnOnce(&Context<'_>) -> R,
) -> R {
    let all = || locales.languages.iter().map(|id| &locales[*id]);
    let symbols: Vec<_> = all().map(|locale| locale.symbols().borrow()).collect();
    let languages = all().zip(&symbols).map(|(locale, symbols)| Language {
        tag: locale.tag.as_str(),
        family: locale.family(),
        rules: locale.rules(),
        symbols,
    });
    let languages: Vec<_> = languages.collect();
    let project = Project {
        languages: &languages,
        formatters,
        set_option: Some(NumberFormat::set),
        markup: None,
        overrides: None,
    };
    run(&Context { locale: slot, slot, reader: &languages[slot], project: &project })
}

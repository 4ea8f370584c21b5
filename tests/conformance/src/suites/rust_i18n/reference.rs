//! The crate's own loader, fallback and replacement.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeMap;

use crate::Result;
use crate::case::{Answer, Catalogue, Query};

thread_local! {
    static TEXTS: RefCell<BTreeMap<String, BTreeMap<String, String>>> = const { RefCell::new(BTreeMap::new()) };
}

/// The crate falls back in code that its macro writes, so the files that are loaded later reach that as a backend.
struct Loaded;

rust_i18n::i18n!("no-such-folder", fallback = "en", backend = Loaded);

impl rust_i18n::Backend for Loaded {
    fn available_locales(&self) -> Vec<Cow<'_, str>> {
        TEXTS.with_borrow(|texts| texts.keys().cloned().map(Cow::Owned).collect())
    }

    fn translate(&self, locale: &str, key: &str) -> Option<Cow<'_, str>> {
        TEXTS.with_borrow(|texts| texts.get(locale)?.get(key).cloned().map(Cow::Owned))
    }

    fn messages_for_locale(&self, locale: &str) -> Option<Vec<(Cow<'_, str>, Cow<'_, str>)>> {
        let messages = TEXTS.with_borrow(|texts| texts.get(locale).cloned())?;
        Some(messages.into_iter().map(|(key, text)| (key.into(), text.into())).collect())
    }
}

pub fn answers(catalogue: &Catalogue) -> Result<Vec<Answer>> {
    let folder = tempfile::Builder::new().prefix("dictum").tempdir()?;
    for (name, text) in &catalogue.files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().ok_or("a file has no folder")?)?;
        std::fs::write(path, text)?;
    }
    TEXTS.set(rust_i18n::try_load_locales(&folder.path().to_string_lossy(), |_| false, true)?);
    Ok(catalogue.queries.iter().map(answer).collect())
}

fn answer(query: &Query) -> Answer {
    let text = _rust_i18n_try_translate(&query.locale, &query.key).ok_or("no such key")?;
    let shown = |value: &serde_json::Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    let (names, values): (Vec<_>, Vec<_>) = query.arguments.iter().map(|(name, it)| (name.as_str(), shown(it))).unzip();
    // After a stray `%` it can cut a character in two.
    Ok(String::from_utf8_lossy(&rust_i18n::replace_patterns(&text, &names, &values).into_bytes()).into_owned())
}

//! `intlayer.config.*`.

use crate::format::READER;
use crate::locale::Tag;
use crate::model::Session;
use crate::syntax::Settings;

/// Takes the locales from Intlayer's configuration, in the package or in a folder above the patterns' files.
pub fn read_locales(session: &mut Session) {
    const NAMES: [&str; 7] = ["ts", "js", "json", "json5", "jsonc", "cjs", "mjs"];
    let fixed =
        |(pattern, _): &(String, _)| pattern[..pattern.find(['*', '?', '[', '{']).unwrap_or(pattern.len())].to_owned();
    let prefixes: Vec<_> = session.options.patterns.iter().map(fixed).collect();
    let folders =
        prefixes.iter().flat_map(|prefix| prefix.rmatch_indices('/').map(|(slash, _)| &prefix[..=slash])).chain([""]);
    let names =
        || NAMES.iter().map(|extension| format!("intlayer.config.{extension}")).chain([".intlayerrc".to_owned()]);
    let mut paths = folders.flat_map(|folder| names().map(move |name| format!("{folder}{name}")));
    let Some(path) = paths.find(|path| session.fs.is_file(&session.package.join(path))) else { return };
    let result = READER
        .settings(session, &path, Settings { table: "internationalization", keys: &["locales", "defaultLocale"] })
        .and_then(|settings| {
            let Some(settings) = settings else { return Ok(()) };
            if let (None, Some(default)) = (&session.options.default_locale, settings.get("defaultLocale")) {
                session.options.default_locale = Some(Tag::read(default.text("defaultLocale")?, default.span)?);
            }
            if let Some(locales) = settings.get("locales") {
                session.options.locales = Some((Tag::read_list(locales)?, locales.span));
            }
            Ok(())
        });
    session.accept(result);
}

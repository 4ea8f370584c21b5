//! `intlayer.config.*`.

use super::settings;
use crate::base::{Code, Diagnostic, Level, Result, Span, Value};
use crate::format::builder::Auto;
use crate::format::{Fill, READER};
use crate::locale::Tag;
use crate::model::Session;
use crate::syntax::Settings;

/// The option that lets the configuration's `contentAutoTransformation` apply.
pub const AUTO_OPTION: &str = "auto_transformation";

/// Intlayer's configuration, in the package or in a folder above the patterns' files.
fn find(session: &Session) -> Option<String> {
    const NAMES: [&str; 7] = ["ts", "js", "json", "json5", "jsonc", "cjs", "mjs"];
    let names =
        || NAMES.iter().map(|extension| format!("intlayer.config.{extension}")).chain([".intlayerrc".to_owned()]);
    let folders = session.options.folders();
    let mut paths = folders.iter().flat_map(|folder| names().map(move |name| format!("{folder}{name}")));
    paths.find(|path| session.fs.is_file(&session.package.join(path)))
}

pub fn read_locales(session: &mut Session) {
    let Some(path) = find(session) else { return };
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

/// The configuration's `dictionary` table, for dictionaries that lack these fields.
#[derive(Default)]
pub struct Defaults {
    pub fill: Fill,
    pub auto: Auto,
    /// A `contentAutoTransformation` that waits for its option, as it would change the API that a release gave.
    pub withheld: Option<(Auto, Span)>,
}

pub fn read_defaults(session: &mut Session) -> Defaults {
    let (path, mut defaults) = (find(session), Defaults::default());
    let is_asked = settings::flag(&session.options, AUTO_OPTION);
    let mut auto = None;
    if let Some(path) = &path {
        // Only tools that write have a use for it.
        if session.records_addresses {
            let root = &path[..path.rfind('/').map_or(0, |slash| slash + 1)];
            let read = |fill: &Value| Ok(settings::fill(fill, root));
            defaults.fill = setting(session, path, "fill", Level::Advice, read).unwrap_or_default();
        }
        if is_asked != Some(false) {
            let level = if is_asked.is_some() { Level::Error } else { Level::Advice };
            let read = |value: &Value| Ok((settings::auto(value)?, value.span));
            auto = setting(session, path, "contentAutoTransformation", level, read);
        }
    }
    match (is_asked, auto) {
        (Some(true), Some((auto, _))) => defaults.auto = auto,
        (Some(true), None) if !session.has_errors() => {
            let problem =
                format!("`{AUTO_OPTION}` has no effect, as no `intlayer.config.*` sets `contentAutoTransformation`");
            let fix = "set it in that file's `dictionary` table, or remove the option";
            session.report(Diagnostic::advice(Code::IgnoredOption, problem).fix(fix));
        }
        _ => defaults.withheld = auto,
    }
    defaults
}

/// One key of the `dictionary` table. A release compiled without reading it, so a failure is only of the given level, and
/// as advice is not worth telling unless the file mentions the key.
fn setting<T>(
    session: &mut Session,
    path: &str,
    key: &str,
    level: Level,
    read: impl Fn(&Value) -> Result<T>,
) -> Option<T> {
    let table = READER.settings(session, path, Settings { table: "dictionary", keys: &[key] });
    let result = table.and_then(|table| {
        let Some(setting) = table.as_ref().and_then(|table| table.get(key)) else { return Ok(None) };
        session.diagnostics.extend(settings::advise_ignored(key, setting));
        read(setting).map(Some)
    });
    result.unwrap_or_else(|failure| {
        let is_mentioned = session.open(path).is_ok_and(|source| session.sources.get(source).text.contains(key));
        if is_mentioned || level == Level::Error {
            let problem = format!("{}; `{key}` of the configuration is not used", failure.problem);
            session.report(Diagnostic { level, problem, ..*failure });
        }
        None
    })
}

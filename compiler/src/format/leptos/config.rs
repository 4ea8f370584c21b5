//! The default locale and the inheritance, from `Cargo.toml` or from the build script.

use crate::base::{Code, Data, Diagnostic, Entry, Result, SourceId, Span, Value};
use crate::format::{Builder, Configuration, READER};
use crate::locale::{DEFAULT, Tag};
use crate::model::Session;
use crate::syntax::TOML;

pub const INHERITS: &str = "inherits";
const FOLDER: &str = "locales-dir";
const CONSTRUCTOR: &str = "Config::new(";

/// One entry of the `inherits` option.
pub struct Inheritance {
    child: Tag,
    parent: Tag,
    span: Span,
}

pub fn inherits(table: &Value) -> Result<Vec<Inheritance>> {
    let read = |Entry { key, span, value }: &Entry| {
        Ok(Inheritance { child: Tag::read(key, *span)?, parent: Tag::read(value.text(key)?, value.span)?, span: *span })
    };
    table.table(INHERITS)?.iter().map(read).collect()
}

/// Fills in the options that the call leaves out.
pub fn read(session: &mut Session) -> Result<()> {
    let Some((_, settings)) = find(session)? else { return Ok(()) };
    if let (None, Some(default)) = (&session.options.default_locale, settings.get("default")) {
        if default.as_scalar().is_none() {
            let problem = "the default locale is no plain string here, so it cannot be read";
            let problem = Diagnostic::warning(Code::UnclearSourceLocale, problem).at(default.span);
            session.report(problem.fix("set the `default_locale` option"));
        } else {
            session.options.default_locale = Some(Tag::read(default.text("default")?, default.span)?);
        }
    }
    if let Some(entry) = settings.entries().iter().find(|entry| entry.key == INHERITS) {
        inherits(&entry.value)?;
        session.options.format_options.insert(0, entry.clone());
    }
    Ok(())
}

/// The folder that the settings say the catalogues are in.
pub fn catalogues(session: &mut Session) -> Option<Configuration> {
    let (package, settings) = find(session).ok()??;
    let folder = settings.get(FOLDER).and_then(Value::as_str).unwrap_or("locales");
    let folders = vec![format!("{package}{}/", folder.trim_start_matches("./").trim_end_matches('/'))];
    Some(Configuration { file: session.sources.get(settings.span.source).name.clone(), folders })
}

/// The settings nearest to the patterns' files, and the folder of their package.
fn find(session: &mut Session) -> Result<Option<(String, Value)>> {
    for folder in session.options.folders() {
        if let Some(settings) = in_manifest(session, &folder)? {
            return Ok(Some((folder, settings)));
        }
        if let Some(settings) = in_build_script(session, &folder)? {
            return Ok(Some((folder, settings)));
        }
    }
    Ok(None)
}

fn mentions(session: &Session, path: &str, word: &str) -> bool {
    let path = session.package.join(path);
    session.fs.is_file(&path) && String::from_utf8_lossy(&session.fs.read(&path).unwrap_or_default()).contains(word)
}

fn in_manifest(session: &mut Session, folder: &str) -> Result<Option<Value>> {
    let path = format!("{folder}Cargo.toml");
    if !mentions(session, &path, "leptos-i18n") {
        return Ok(None);
    }
    let manifest = READER.file(session, &path, &TOML)?.value;
    Ok(["package", "metadata", "leptos-i18n"].iter().try_fold(&manifest, |table, key| table.get(key)).cloned())
}

/// The same settings as version 0.6 has them: `Config::new("en")?.extend_locale("ca", "es")?`. The script is not run,
/// so only calls with plain strings count.
fn in_build_script(session: &mut Session, folder: &str) -> Result<Option<Value>> {
    let path = format!("{folder}build.rs");
    if !mentions(session, &path, "leptos_i18n_build") {
        return Ok(None);
    }
    let source = session.open(&path)?;
    let script = Script { text: &session.sources.get(source).text, source };
    let text = |(text, span): &(String, Span)| Value { data: Data::Text(text.clone()), span: *span };
    let entry = |key: &str, span, value| Entry { key: key.to_owned(), span, value };
    let (start, mut settings, mut parents) = (source.span(0..0), Vec::new(), Vec::new());
    if let Some(at) = script.constructor() {
        let unknown = Value { data: Data::Map(Vec::new()), span: source.span(at..at + CONSTRUCTOR.len() - 1) };
        settings.push(entry("default", start, script.strings(at + CONSTRUCTOR.len()).first().map_or(unknown, text)));
    }
    settings
        .extend(script.calls(".locales_path(").iter().filter_map(|it| Some(entry(FOLDER, start, text(it.first()?)))));
    for arguments in script.calls(".extend_locale(") {
        if let [(child, span), parent] = arguments.as_slice() {
            parents.push(entry(child, *span, text(parent)));
        }
    }
    settings.push(entry(INHERITS, start, Value { data: Data::Map(parents), span: start }));
    Ok(Some(Value { data: Data::Map(settings), span: start }))
}

struct Script<'t> {
    text: &'t str,
    source: SourceId,
}

impl Script<'_> {
    /// Where `code` stands outside a line's comment.
    fn places(&self, code: &str) -> Vec<usize> {
        let is_code = |at: &usize| !self.text[..*at].rsplit('\n').next().unwrap_or_default().contains("//");
        self.text.match_indices(code).map(|(at, _)| at).filter(is_code).collect()
    }

    /// Where the library's `Config` is made. Other crates have types of that name too.
    fn constructor(&self) -> Option<usize> {
        let places = self.places(CONSTRUCTOR);
        let path = |at: usize| self.text[..at].rsplit(|c: char| !c.is_alphanumeric() && c != '_' && c != ':').next();
        let qualified = places.iter().find(|at| path(**at).is_some_and(|path| path.contains("leptos_i18n")));
        qualified.or_else(|| places.iter().find(|at| path(**at) == Some(""))).copied()
    }

    /// For each call, the strings that its arguments start with.
    fn calls(&self, start: &str) -> Vec<Vec<(String, Span)>> {
        self.places(start).into_iter().map(|at| self.strings(at + start.len())).collect()
    }

    fn strings(&self, from: usize) -> Vec<(String, Span)> {
        let (mut rest, mut strings) = (&self.text[from..], Vec::new());
        while let Some((string, after)) = rest.trim_start().strip_prefix('"').and_then(|it| it.split_once('"')) {
            let end = self.text.len() - after.len();
            strings.push((string.to_owned(), self.source.span(end - string.len() - 2..end)));
            rest = after.trim_start().trim_start_matches(',');
        }
        strings
    }
}

/// Gives each locale the parent that leptos_i18n would, in place of CLDR's.
pub fn set_parents(Builder { session, locales, .. }: &mut Builder<'_>) {
    let named = session.options.format_option(INHERITS).and_then(|table| inherits(table).ok()).unwrap_or_default();
    for Inheritance { child, parent, span } in &named {
        let problem = match locales.find(child) {
            Some(DEFAULT) => format!("`{child}` is the default locale, which inherits from no other"),
            Some(_) if locales.find(parent).is_none() => {
                format!("`{child}` cannot inherit from `{parent}`, which has no catalogue here")
            }
            _ => continue,
        };
        session
            .report(Diagnostic::warning(Code::IgnoredOption, problem).at(*span).fix("correct the entry, or remove it"));
    }
    for id in (0..locales.count()).filter(|id| *id != DEFAULT) {
        let tag = &locales[id].tag;
        let explicit = named.iter().find(|it| it.child == *tag).and_then(|it| locales.find(&it.parent));
        let regional = tag.region().map(|region| format!("{}-{region}", tag.language()));
        let shorter = regional.into_iter().chain([tag.language().to_owned()]).filter_map(|it| Tag::parse(&it));
        let parent = explicit.or_else(|| shorter.filter(|it| it != tag).find_map(|it| locales.find(&it)));
        locales.set_parent(id, parent);
    }
}

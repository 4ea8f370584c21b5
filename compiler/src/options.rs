//! The options of a call. Manifests and macros both give them as a [`Value`].

use crate::diagnostic::{Diagnostic, Result, suggest};
use crate::dialect::{Format, Interpolation};
use crate::session::Session;
use crate::source::Span;
use crate::tag::Tag;
use crate::value::{Entry, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportMode {
    Static,
    /// `dynamic` and `fetch` differ only in where the application gets its packs.
    Packs,
}

impl ImportMode {
    pub fn parse(name: &str, value: &Value) -> Result<Self> {
        choice(name, value, &[("static", Self::Static), ("dynamic", Self::Packs), ("fetch", Self::Packs)])
    }
}

#[derive(Clone, Debug)]
pub struct Interface {
    pub name: String,
    pub span: Span,
    /// Keys of members. One that ends in `.*` is a container of members.
    pub paths: Vec<(String, Span)>,
    /// The declared attributes, where a trailing `?` marks an optional one. Inferred if empty.
    pub attributes: Vec<(String, Span)>,
}

#[derive(Clone, Debug)]
pub struct Formatter {
    pub name: String,
    /// The path of the function.
    pub function: String,
    /// The type of its first parameter, where that cannot be inferred.
    pub parameter: Option<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub patterns: Vec<(String, Span)>,
    pub exclude: Vec<(String, Span)>,
    pub default_locale: Option<Tag>,
    pub locales: Option<(Vec<Tag>, Span)>,
    /// The path of an enum to reuse.
    pub locale: Option<(String, Span)>,
    pub format: Option<Format>,
    pub strict: bool,
    pub silent: bool,
    pub keep_empty: Option<bool>,
    pub isolate: bool,
    pub contexts: Option<Vec<String>>,
    pub interpolation: Option<Interpolation>,
    pub env: Vec<String>,
    pub interfaces: Vec<Interface>,
    pub schemas: Vec<(String, Value)>,
    pub formatters: Vec<Formatter>,
    pub reload: bool,
    pub import_mode: Option<ImportMode>,
    pub crate_path: Option<String>,
}

pub const NAMES: [&str; 18] = [
    "default_locale",
    "locales",
    "locale",
    "format",
    "exclude",
    "strict",
    "warnings",
    "empty",
    "isolate",
    "contexts",
    "interpolation",
    "env",
    "interfaces",
    "schemas",
    "formatters",
    "reload",
    "import_mode",
    "crate",
];

/// Applies a table of options over those already set.
pub fn apply(session: &mut Session, table: &Value) {
    for entry in session.accept(table.table("dictum")).unwrap_or_default() {
        let result = session.options.set(entry);
        session.accept(result);
    }
}

impl Options {
    /// Whether messages can be replaced while the program runs.
    pub fn is_live(&self) -> bool {
        self.reload || self.import_mode.is_some()
    }

    fn set(&mut self, entry: &Entry) -> Result<()> {
        let (name, value) = (entry.key.as_str(), &entry.value);
        let words = || Result::Ok(value.texts(name)?.into_iter().map(|(text, _)| text).collect::<Vec<_>>());
        match name.replace('-', "_").as_str() {
            "default_locale" => self.default_locale = Some(tag(value.text(name)?, value.span)?),
            "locales" => self.locales = Some((tags(value)?, value.span)),
            "locale" => self.locale = Some((path(name, value)?, value.span)),
            "format" => self.format = Some(choice(name, value, &Format::NAMES)?),
            "exclude" => self.exclude = value.texts(name)?,
            "strict" => self.strict = value.flag(name)?,
            "warnings" => self.silent = !value.flag(name)?,
            "empty" => self.keep_empty = Some(choice(name, value, &[("keep", true), ("missing", false)])?),
            "isolate" => self.isolate = value.flag(name)?,
            "contexts" => self.contexts = Some(words()?),
            "interpolation" => self.interpolation = Some(choice(name, value, &Interpolation::NAMES)?),
            "env" => self.env = words()?,
            "interfaces" => self.interfaces = value.table(name)?.iter().map(interface).collect::<Result<_>>()?,
            "schemas" => {
                self.schemas = value.table(name)?.iter().map(|entry| (entry.key.clone(), entry.value.clone())).collect()
            }
            "formatters" => self.formatters = value.table(name)?.iter().map(formatter).collect::<Result<_>>()?,
            "reload" => self.reload = value.flag(name)?,
            "import_mode" => self.import_mode = Some(ImportMode::parse(name, value)?),
            "crate" => self.crate_path = Some(path(name, value)?),
            _ => return unknown("option", entry, &NAMES),
        }
        Ok(())
    }
}

pub fn unknown<T>(what: &str, entry: &Entry, known: &[&str]) -> Result<T> {
    let problem = format!("unknown {what} `{}`", entry.key);
    Diagnostic::error(problem).at(entry.span).fix(suggest(&entry.key, known.iter().copied())).into()
}

pub fn choice<T: Copy>(name: &str, value: &Value, choices: &[(&str, T)]) -> Result<T> {
    let text = value.text(name)?;
    choices.iter().find(|(choice, _)| *choice == text).map(|(_, chosen)| *chosen).ok_or_else(|| {
        let fix = suggest(text, choices.iter().map(|(choice, _)| *choice));
        Box::new(Diagnostic::error(format!("`{text}` is not a value of `{name}`")).at(value.span).fix(fix))
    })
}

pub fn tag(text: &str, span: Span) -> Result<Tag> {
    Tag::parse(text).ok_or_else(|| {
        Box::new(
            Diagnostic::error(format!("`{text}` is not a locale"))
                .at(span)
                .fix("write a tag such as `fr`, `pt-BR` or `zh-Hant`"),
        )
    })
}

pub fn tags(value: &Value) -> Result<Vec<Tag>> {
    let mut tags = Vec::new();
    for (text, span) in value.texts("locales")? {
        let tag = tag(&text, span)?;
        if tags.contains(&tag) {
            return Diagnostic::error(format!("the locale `{tag}` is listed twice")).at(span).fix("remove one").into();
        }
        tags.push(tag);
    }
    if tags.is_empty() { value.mismatch("locales", "a list of at least one locale") } else { Ok(tags) }
}

/// A Rust path or type. It goes into generated code, so it must parse as one.
pub fn path(name: &str, value: &Value) -> Result<String> {
    match value.as_str() {
        Some(text) if syn::parse_str::<syn::Type>(text).is_ok() => Ok(text.to_owned()),
        _ => value.mismatch(name, "a Rust path such as `crate::Name`"),
    }
}

fn interface(entry: &Entry) -> Result<Interface> {
    let mut interface =
        Interface { name: entry.key.clone(), span: entry.span, paths: Vec::new(), attributes: Vec::new() };
    if !entry.value.is_map() {
        interface.paths = entry.value.texts(&entry.key)?;
    }
    for setting in entry.value.entries() {
        match setting.key.as_str() {
            "paths" => interface.paths = setting.value.texts("paths")?,
            "attributes" => interface.attributes = setting.value.texts("attributes")?,
            _ => return unknown("setting of an interface", setting, &["paths", "attributes"]),
        }
    }
    Ok(interface)
}

fn formatter(entry: &Entry) -> Result<Formatter> {
    const SETTINGS: [&str; 2] = ["function", "parameter"];
    if let Some(setting) = entry.value.entries().iter().find(|setting| !SETTINGS.contains(&setting.key.as_str())) {
        return unknown("setting of a formatter", setting, &SETTINGS);
    }
    Ok(Formatter {
        name: entry.key.clone(),
        function: path(&entry.key, entry.value.get("function").unwrap_or(&entry.value))?,
        parameter: entry.value.get("parameter").map(|parameter| path("parameter", parameter)).transpose()?,
    })
}

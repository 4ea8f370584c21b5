//! Reads the options of a call. Manifests and macros both give them as a [`Value`].

use proc_macro2::TokenStream;

use crate::base::{Code, Data, Diagnostic, Entry, Result, Value, choice, unknown_key};
use crate::format::{FORMATS, FormatOption, format_of};
use crate::locale::Tag;
use crate::message::{Allowed, CustomFormatter};
use crate::model::{ImportMode, InterfaceOption, Options, Session};
use crate::syntax::{TokenSpans, tokens};

const COMMON: [&str; 17] = [
    "default_locale",
    "locales",
    "locale",
    "format",
    "exclude",
    "strict",
    "warnings",
    "empty",
    "isolate",
    "env",
    "interfaces",
    "schemas",
    "formatters",
    "reload",
    "import_mode",
    "crate",
    "arguments",
];

fn format_options() -> impl Iterator<Item = &'static FormatOption> {
    FORMATS.iter().flat_map(|format| format.options())
}

/// The name of every option.
pub fn names() -> Vec<&'static str> {
    COMMON.into_iter().chain(format_options().map(|option| option.name)).collect()
}

/// Applies a table of options over those already set.
pub fn apply(session: &mut Session, table: &Value) {
    for entry in session.accept(table.table("dictum")).unwrap_or_default() {
        let result = set(&mut session.options, entry);
        session.accept(result);
    }
}

/// Applies the input of `include_dictionaries!` to the session's options.
pub fn include_options(session: &mut Session, input: TokenStream) -> TokenSpans {
    let mut spans = TokenSpans::default();
    let Some((patterns, options)) = tokens::arguments(session, &mut spans, input) else { return spans };
    session.options.patterns = patterns.texts("patterns").unwrap_or_default();
    apply(session, &options);
    if session.options.patterns.is_empty() {
        session.report(
            Diagnostic::error(Code::InvalidPattern, "this call has no pattern")
                .fix("write `include_dictionaries!(\"content/**\")`"),
        );
    }
    spans
}

fn set(options: &mut Options, entry: &Entry) -> Result<()> {
    let (name, value) = (entry.key.as_str(), &entry.value);

    match name.replace('-', "_").as_str() {
        "default_locale" => options.default_locale = Some(Tag::read(value.text(name)?, value.span)?),
        "locales" => options.locales = Some((Tag::read_list(value)?, value.span)),
        "locale" => options.locale = Some((path(name, value)?, value.span)),
        "format" => options.format = Some(format_of(name, value)?.name()),
        "exclude" => options.exclude = value.texts(name)?,
        "strict" => options.strict = value.flag(name)?,
        "warnings" => options.silent = !value.flag(name)?,
        "empty" => options.keep_empty = Some(choice(name, value, &[("keep", true), ("missing", false)])?),
        "isolate" => options.isolate = value.flag(name)?,

        "env" => options.env = value.texts(name)?.into_iter().map(|(text, _)| text).collect(),
        "interfaces" => options.interfaces = value.table(name)?.iter().map(interface).collect::<Result<_>>()?,
        "schemas" => {
            options.schemas = value.table(name)?.iter().map(|entry| (entry.key.clone(), entry.value.clone())).collect()
        }
        "formatters" => options.formatters = value.table(name)?.iter().map(formatter).collect::<Result<_>>()?,
        "arguments" => options.arguments = super::arguments::read("", value.table(name)?)?,
        "reload" => options.reload = value.flag(name)?,
        "import_mode" => options.import_mode = Some(ImportMode::parse(name, value)?),
        "crate" => options.crate_path = Some(path(name, value)?),
        own if let Some(option) = format_options().find(|option| option.name == own) => {
            (option.check)(name, value)?;
            options.format_options.push(Entry { key: own.to_owned(), ..entry.clone() });
        }
        _ => return unknown_key("option", entry, &names()),
    }
    Ok(())
}

/// A Rust path or type. It goes into generated code, so it must parse as one.
pub fn path(name: &str, value: &Value) -> Result<String> {
    match value.as_str() {
        Some(text) if syn::parse_str::<syn::Type>(text).is_ok() => Ok(text.to_owned()),
        _ => value.mismatch(name, "a Rust path such as `crate::Name`"),
    }
}

fn interface(entry: &Entry) -> Result<InterfaceOption> {
    let mut interface =
        InterfaceOption { name: entry.key.clone(), span: entry.span, paths: Vec::new(), attributes: Vec::new() };
    if !entry.value.is_map() {
        interface.paths = entry.value.texts(&entry.key)?;
    }
    for setting in entry.value.entries() {
        match setting.key.as_str() {
            "paths" => interface.paths = setting.value.texts("paths")?,
            "attributes" => interface.attributes = setting.value.texts("attributes")?,
            _ => return unknown_key("setting of an interface", setting, &["paths", "attributes"]),
        }
    }
    Ok(interface)
}

fn formatter(entry: &Entry) -> Result<CustomFormatter> {
    const SETTINGS: [&str; 4] = ["function", "parameter", "styles", "options"];
    if let Some(setting) = entry.value.entries().iter().find(|setting| !SETTINGS.contains(&setting.key.as_str())) {
        return unknown_key("setting of a formatter", setting, &SETTINGS);
    }
    Ok(CustomFormatter {
        name: entry.key.clone(),
        function: path(&entry.key, entry.value.get("function").unwrap_or(&entry.value))?,
        parameter: entry.value.get("parameter").map(|parameter| path("parameter", parameter)).transpose()?,
        styles: entry.value.get("styles").map(|styles| allowed("styles", styles)).transpose()?,
        options: entry.value.get("options").map_or(Ok(Vec::new()), formatter_options)?,
    })
}

/// Names that take any value, or a table of names and their values.
fn formatter_options(options: &Value) -> Result<Vec<(String, Allowed)>> {
    if options.is_map() {
        return options.entries().iter().map(|it| Ok((it.key.clone(), allowed(&it.key, &it.value)?))).collect();
    }
    Ok(options.texts("options")?.into_iter().map(|(name, _)| (name, Allowed::Anything)).collect())
}

fn allowed(name: &str, values: &Value) -> Result<Allowed> {
    let listed: Option<Vec<_>> = values.items().iter().map(|item| item.as_scalar().map(str::to_owned)).collect();
    match listed {
        _ if matches!(values.data, Data::Bool(true)) => Ok(Allowed::Anything),
        Some(listed) if !listed.is_empty() => Ok(Allowed::OneOf(listed)),
        _ => values.mismatch(name, "`true` or a list of one or more values"),
    }
}

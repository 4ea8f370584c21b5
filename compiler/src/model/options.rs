//! The options of a call, once they have been read.

use crate::base::{Entry, Result, Span, Value, choice};
use crate::locale::Tag;
use crate::message::CustomFormatter;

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
pub struct InterfaceOption {
    pub name: String,
    pub span: Span,
    /// Keys of members. One that ends in `.*` is a container of members.
    pub paths: Vec<(String, Span)>,
    /// The declared attributes, where a trailing `?` marks an optional one. Inferred if empty.
    pub attributes: Vec<(String, Span)>,
}

/// Arguments that a message takes though its source text does not show them.
#[derive(Clone, Debug)]
pub struct ExtraArguments {
    pub key: String,
    pub span: Span,
    pub names: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub struct Options {
    pub patterns: Vec<(String, Span)>,
    pub exclude: Vec<(String, Span)>,
    pub default_locale: Option<Tag>,
    pub locales: Option<(Vec<Tag>, Span)>,
    /// The path of an enum to reuse.
    pub locale: Option<(String, Span)>,
    /// The name of a registered format.
    pub format: Option<&'static str>,
    pub strict: bool,
    pub silent: bool,
    pub keep_empty: Option<bool>,
    pub isolate: bool,
    /// The options that formats define, in the order they were given. Each has been checked by its format.
    pub format_options: Vec<Entry>,
    /// From the `arguments` option.
    pub arguments: Vec<ExtraArguments>,
    pub env: Vec<String>,
    pub interfaces: Vec<InterfaceOption>,
    pub schemas: Vec<(String, Value)>,
    pub formatters: Vec<CustomFormatter>,
    pub reload: bool,
    pub import_mode: Option<ImportMode>,
    pub crate_path: Option<String>,
}

impl Options {
    /// The value of an option that a format defines.
    pub fn format_option(&self, name: &str) -> Option<&Value> {
        self.format_options.iter().rfind(|entry| entry.key == name).map(|entry| &entry.value)
    }

    /// Where a library's configuration may lie: the folders above the patterns' files, nearest first, and then the
    /// package's own. Each is empty or ends in `/`.
    pub fn folders(&self) -> Vec<String> {
        let mut folders = Vec::new();
        for (pattern, _) in &self.patterns {
            let fixed = &pattern[..pattern.find(['*', '?', '[', '{']).unwrap_or(pattern.len())];
            folders.extend(fixed.rmatch_indices('/').map(|(slash, _)| fixed[..=slash].to_owned()));
        }
        folders.push(String::new());
        folders
    }

    /// Whether messages can be replaced while the program runs.
    pub fn is_live(&self) -> bool {
        self.reload || self.import_mode.is_some()
    }
}

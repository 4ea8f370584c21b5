//! The `delimiters` option: the marks around placeholders and references.

use crate::base::{Code, Diagnostic, Result, Value, names, unknown_key};
use crate::model::Options;

pub struct Delimiters {
    pub prefix: String,
    pub suffix: String,
    pub unescape_prefix: String,
    pub unescape_suffix: String,
    pub format_separator: String,
    pub nesting_prefix: String,
    pub nesting_suffix: String,
    pub nesting_options_separator: String,
}

const SETTINGS: [(&str, &str); 8] = [
    ("prefix", "{{"),
    ("suffix", "}}"),
    ("unescape_prefix", "-"),
    ("unescape_suffix", ""),
    ("format_separator", ","),
    ("nesting_prefix", "$t("),
    ("nesting_suffix", ")"),
    ("nesting_options_separator", ","),
];

impl Delimiters {
    /// Settings may be spelled as i18next does, as in `nestingPrefix`.
    pub fn check(name: &str, value: &Value) -> Result<()> {
        for entry in value.table(name)? {
            if !SETTINGS.iter().any(|(known, _)| *known == names::snake(&entry.key)) {
                return unknown_key("delimiter", entry, &SETTINGS.map(|(known, _)| known));
            }
            if entry.value.text(&entry.key)?.is_empty() {
                let problem =
                    Diagnostic::error(Code::InvalidSetting, format!("the delimiter `{}` is empty", entry.key));
                return problem.at(entry.value.span).fix("give it some text, or leave it out").into();
            }
        }
        Ok(())
    }

    pub fn of(options: &Options) -> Self {
        let given = options.format_option("delimiters").map_or(&[][..], Value::entries);
        let [prefix, suffix, unescape_prefix, unescape_suffix, format_separator, nesting_prefix, nesting_suffix, last] =
            SETTINGS.map(|(name, usual)| {
                let entry = given.iter().rfind(|entry| names::snake(&entry.key) == name);
                entry.and_then(|entry| entry.value.as_str()).unwrap_or(usual).to_owned()
            });
        Self {
            prefix,
            suffix,
            unescape_prefix: if unescape_suffix.is_empty() { unescape_prefix } else { String::new() },
            unescape_suffix,
            format_separator,
            nesting_prefix,
            nesting_suffix,
            nesting_options_separator: last,
        }
    }

    pub fn are_braces(&self) -> bool {
        self.prefix == "{{" && self.suffix == "}}"
    }

    /// What is inside a placeholder, without the mark that asks i18next not to escape it. Plain text is never escaped
    /// here, and HTML always is.
    pub fn unmarked<'t>(&self, inside: &'t str) -> &'t str {
        inside
            .strip_prefix(&self.unescape_prefix)
            .and_then(|it| it.strip_suffix(&self.unescape_suffix))
            .unwrap_or(inside)
    }
}

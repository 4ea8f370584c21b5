//! Advice on the files of slang that are not read: its configuration, and CSV.

use crate::base::{Code, Diagnostic};
use crate::format::shared::nearby;
use crate::model::Session;

/// The settings that change what a message shows or takes, each with the value that changes nothing and what to do.
const SETTINGS: [(&str, &str, &str); 4] = [
    ("default_parameter", "n", "name the argument on each plural's key, as in `apples(param=count)`"),
    ("auto", "cardinal", "put `(ordinal)` or `(map)` on each key that is no cardinal"),
    ("maps", "", "put `(map)` on those keys"),
    ("ordinal", "", "put `(ordinal)` on those keys"),
];

fn is_own(path: &str) -> bool {
    path.contains(".i18n.")
}

pub fn check(session: &mut Session) {
    for path in nearby::unread(session, is_own, |name| name.ends_with(".i18n.csv")) {
        let advice = Diagnostic::advice(Code::SkippedFile, format!("`{path}` is skipped, as CSV is not read"));
        session.report(advice.fix("convert it to JSON or YAML"));
    }
    let found = ["slang.yaml", "build.yaml"].into_iter().find_map(|name| nearby::configuration(session, is_own, name));
    let Some((path, text)) = found else { return };
    for (name, value) in nearby::settings(&text) {
        let fix = match name {
            "base_locale" if value != "en" && session.options.default_locale.is_none() => {
                format!("add `default_locale = \"{value}\"`")
            }
            "string_interpolation" if value != "dart" && session.options.format_option("interpolation").is_none() => {
                format!("add `interpolation = \"{value}\"`")
            }
            // A list's items follow on lines of their own, so its value is empty here.
            _ => {
                match SETTINGS.iter().find(|it| it.0 == name && (it.1 != value || value.is_empty()) && value != "[]") {
                    Some((.., fix)) => (*fix).to_owned(),
                    None => continue,
                }
            }
        };
        let problem = format!("`{name}` in `{path}` has no effect, as that file is not read");
        session.report(Diagnostic::advice(Code::IgnoredOption, problem).fix(fix));
    }
}

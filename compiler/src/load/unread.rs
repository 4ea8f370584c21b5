//! Files that the library of the chosen format would read, but that are of a type that Dictum cannot.

use super::pattern::Pattern;
use crate::base::{Code, Diagnostic, Span};
use crate::format;
use crate::model::Session;

pub fn advise(session: &mut Session) {
    let extensions = session.options.format.and_then(format::named).map_or(&[][..], |it| it.unread_extensions());
    if extensions.is_empty() {
        return;
    }
    let parse = |all: &[(String, Span)]| -> Vec<_> {
        all.iter().filter_map(|(text, span)| Pattern::parse(session, text, *span).ok()).collect()
    };
    let (patterns, excluded) = (parse(&session.options.patterns), parse(&session.options.exclude));
    for pattern in patterns {
        for below in pattern.walk(session) {
            let path = format!("{}{below}", pattern.prefix);
            let Some((_, extension)) = path.rsplit_once('.').filter(|(_, it)| extensions.contains(it)) else {
                continue;
            };
            if !excluded.iter().any(|pattern| pattern.matches(&path) || pattern.matches(&below)) {
                let problem = format!("`{path}` is skipped, as `.{extension}` files are not read");
                let fix = "move any messages in it to a file of another type, and list it in `exclude`";
                session.report(Diagnostic::advice(Code::SkippedFile, problem).fix(fix));
            }
        }
    }
}

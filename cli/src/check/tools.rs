//! Diagnostics for other programs.

use dictum_authoring::{Call, Project};
use dictum_compiler::base::{Diagnostic, Level, Replacement, paths};
use serde_json::json;

/// The file from the project's folder, the line and the column.
fn position(call: &Call, diagnostic: &Diagnostic) -> Option<(String, usize, usize)> {
    let (span, sources) = (diagnostic.span?, &call.session.sources);
    let ((line, column), source) = (sources.position(span), sources.get(span.source));
    source.is_file.then(|| (call.path_of(&source.name), line, column))
}

pub fn to_json(call: &Call, diagnostic: &Diagnostic) -> serde_json::Value {
    let at = position(call, diagnostic);
    let level = match diagnostic.level {
        Level::Error => "error",
        Level::Broken => "broken",
        Level::Warning => "warning",
        Level::Missing => "missing",
        Level::Advice => "advice",
    };
    let replacement = diagnostic.replacement(&call.session.sources).map(|Replacement { span, text }| {
        let (sources, end) = (&call.session.sources, span.range().end);
        let ((line, column), (end_line, end_column)) =
            (sources.position(span), sources.position(span.source.span(end..end)));
        json!({"line": line, "column": column, "end_line": end_line, "end_column": end_column, "text": text})
    });
    json!({
    "code": diagnostic.code.name(),
    "level": level,
        "problem": diagnostic.problem,
        "file": at.as_ref().map(|at| &at.0),
        "line": at.as_ref().map(|at| at.1),
        "column": at.as_ref().map(|at| at.2),
        "key": diagnostic.key,
        "locale": diagnostic.locale,
        "fix": diagnostic.fix.as_ref().map(|fix| &fix.text),
    "replacement": replacement,
    })
}

/// A workflow command. Content is escaped, so that it cannot end the command and start another.
pub fn annotation(project: &Project, call: &Call, diagnostic: &Diagnostic) -> String {
    let data = |text: &str| text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A");
    let property = |text: &str| data(text).replace(':', "%3A").replace(',', "%2C");
    let repository = project.root.ancestors().find(|folder| folder.join(".git").exists()).unwrap_or(&project.root);
    let place = position(call, diagnostic).map(|(file, line, column)| {
        format!("file={},line={line},col={column},", property(&paths::relative(repository, &project.root.join(file))))
    });
    let level = match diagnostic.level {
        Level::Error => "error",
        Level::Advice => "notice",
        _ => "warning",
    };
    let text = [Some(&diagnostic.problem), diagnostic.fix.as_ref().map(|fix| &fix.text)]
        .into_iter()
        .flatten()
        .map(String::as_str)
        .collect::<Vec<_>>()
        .join("\n");
    format!(
        "::{level} {}title={}::{}\n",
        place.unwrap_or_default(),
        property(diagnostic.key.as_deref().unwrap_or("dictum")),
        data(&text)
    )
}

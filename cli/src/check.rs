//! `dictum check`.

use std::fmt::Write;
use std::time::Duration;

use dictum_authoring::{Call, Coverage, Project, Snapshot};
use dictum_compiler::base::{Colour, Diagnostic, Level, Replacement, paths, report};
use serde_json::json;

use crate::output::{Failure, Result, note, say};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    /// Annotations for GitHub Actions
    Github,
}

#[derive(clap::Args)]
pub struct Options {
    /// Fail on warnings too
    #[arg(long)]
    strict: bool,
    /// Also warn of keys that no source file or template seems to use
    #[arg(long)]
    unused: bool,
    /// Check again whenever a file changes
    #[arg(long)]
    watch: bool,
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

pub fn run(project: &Project, options: &Options) -> Result<()> {
    if !options.watch {
        return check(project, options, &mut project.compile()?);
    }
    let rust_stamps = || project.files(&["rs"]).iter().map(|path| project.fs.stamp(path)).collect::<Vec<_>>();
    loop {
        let sources = rust_stamps();
        let mut snapshot = project.compile().map_err(|error| note!("error: {error}")).ok();
        let content = snapshot.as_ref().map(Snapshot::stamps);
        if let Some(snapshot) = &mut snapshot {
            let _ = check(project, options, snapshot);
        }
        note!("watching for changes");
        while snapshot.as_ref().map(Snapshot::stamps) == content && rust_stamps() == sources {
            std::thread::sleep(Duration::from_millis(200));
        }
    }
}

fn check(project: &Project, options: &Options, snapshot: &mut Snapshot) -> Result<()> {
    if options.unused {
        snapshot.report_unused(project);
    }

    for call in &mut snapshot.calls {
        call.session.options.strict |= options.strict;
        if options.format != Format::Json {
            join_missing(&mut call.session.diagnostics);
        }
        call.session.finish();
    }
    let calls = &snapshot.calls;
    let all =
        || calls.iter().flat_map(|call| call.session.diagnostics.iter().map(move |diagnostic| (call, diagnostic)));
    let at_level = |level| all().filter(|(_, diagnostic)| diagnostic.level == level).count();
    let (errors, advice) = (at_level(Level::Error), at_level(Level::Advice));
    let warnings = all().count() - errors - advice;
    let mut out = String::new();
    match options.format {
        Format::Json => {
            let rows = snapshot.coverage().into_iter().map(|(tag, row)| json!({"locale": tag, "translated": row.translated, "missing": row.missing, "broken": row.broken}));
            let diagnostics: Vec<_> = all().map(|(call, diagnostic)| to_json(call, diagnostic)).collect();
            out = json!({"errors": errors, "warnings": warnings, "advice": advice, "diagnostics": diagnostics, "coverage": rows.collect::<Vec<_>>()}).to_string();
        }
        Format::Github => out.extend(all().map(|(call, diagnostic)| annotation(project, call, diagnostic))),
        Format::Text => {
            for call in calls.iter().filter(|call| !call.session.diagnostics.is_empty()) {
                out.extend((calls.len() > 1).then(|| format!("In the content of {}:\n\n", call.location)));
                // Errors come last, where the eye is.
                out.extend(
                    call.session
                        .diagnostics
                        .iter()
                        .rev()
                        .map(|diagnostic| report::render(diagnostic, &call.session.sources, Colour::Ansi) + "\n\n"),
                );
            }
        }
    }
    if options.format != Format::Json {
        let _ =
            writeln!(out, "{:<14} {:>10} {:>8} {:>7} {:>9}", "locale", "translated", "missing", "broken", "coverage");
        for (tag, Coverage { translated, missing, broken }) in snapshot.coverage() {
            let percent = (100 * translated).checked_div(translated + missing + broken).unwrap_or(100);
            let _ = writeln!(out, "{tag:<14} {translated:>10} {missing:>8} {broken:>7} {percent:>8}%");
        }
        let count = |count: usize, noun: &str| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let _ = write!(out, "\n{}, {}", count(errors, "error"), count(warnings, "warning"));
        if advice > 0 {
            let _ = write!(out, ", {} of advice", count(advice, "piece"));
        }
    }
    say!("{out}");
    if errors > 0 { Err(Failure::Reported) } else { Ok(()) }
}

/// One diagnostic for each untranslated key, which names all the locales that lack it.
fn join_missing(diagnostics: &mut Vec<Diagnostic>) {
    diagnostics.dedup_by(|next, first| {
        let is_same = first.level == Level::Missing && next.level == Level::Missing && first.key == next.key;
        if is_same {
            first.problem.extend([", ", next.locale.as_deref().unwrap_or_default()]);
            first.locale = None;
        }
        is_same
    });
}

/// The file from the project's folder, the line and the column.
fn position(call: &Call, diagnostic: &Diagnostic) -> Option<(String, usize, usize)> {
    let (span, sources) = (diagnostic.span?, &call.session.sources);
    let ((line, column), source) = (sources.position(span), sources.get(span.source));
    source.is_file.then(|| (format!("{}{}", call.folder, source.name), line, column))
}

fn to_json(call: &Call, diagnostic: &Diagnostic) -> serde_json::Value {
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
fn annotation(project: &Project, call: &Call, diagnostic: &Diagnostic) -> String {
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

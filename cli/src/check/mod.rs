//! `dictum check`.

mod text;
mod tools;

use std::time::Duration;

use dictum_authoring::{Project, Snapshot, Tag};
use dictum_compiler::base::{Code, Diagnostic, Level, suggest};
use serde_json::json;

use crate::output::{Failure, Result, compile, note, say};

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum OutputFormat {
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
    /// Fail on diagnostics with this code, such as `outdated`
    #[arg(long, value_name = "CODE", value_parser = code)]
    deny: Vec<Code>,
    /// Only these locales, with the keys that they lack
    #[arg(long, value_parser = crate::tag)]
    locale: Vec<Tag>,
    /// Show every missing translation, warning and piece of advice in full
    #[arg(long, short)]
    verbose: bool,
    /// Also warn of keys that no source file or template seems to use
    #[arg(long)]
    unused: bool,
    /// Check again whenever a file changes
    #[arg(long)]
    watch: bool,
    #[arg(long, value_enum, default_value_t = OutputFormat::Text)]
    format: OutputFormat,
}

fn code(name: &str) -> Result<Code, String> {
    let found = Code::ALL.iter().copied().find(|code| code.name() == name);
    found.ok_or_else(|| suggest(name, Code::ALL.iter().map(|code| code.name())).text)
}

impl Options {
    fn covers(&self, locale: &str) -> bool {
        self.locale.is_empty() || self.locale.iter().any(|tag| tag.as_str() == locale)
    }
}

pub fn run(project: &Project, options: &Options) -> Result<()> {
    if !options.watch {
        return check(project, options, &mut compile(project)?);
    }
    let rust_stamps = || project.files(&["rs"]).iter().map(|path| project.fs.stamp(path)).collect::<Vec<_>>();
    loop {
        let sources = rust_stamps();
        let mut snapshot = compile(project).map_err(|error| note!("error: {error}")).ok();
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
    let coverage = snapshot.coverage();
    if let Some(unknown) =
        options.locale.iter().find(|tag| !coverage.contains_key(tag.as_str()) && !snapshot.has_errors())
    {
        return Err(Failure::Misuse(format!(
            "the content has no locale `{unknown}`; {}",
            suggest(unknown.as_str(), coverage.into_keys())
        )));
    }
    snapshot.report_outdated();
    if options.unused {
        snapshot.report_unused(project);
    }
    for session in snapshot.calls.iter_mut().map(|call| &mut call.session) {
        session
            .diagnostics
            .retain(|it| it.level == Level::Error || it.locale.as_deref().is_none_or(|tag| options.covers(tag)));
        session.options.strict |= options.strict;
        if options.format != OutputFormat::Json && options.locale.is_empty() {
            join_missing(&mut session.diagnostics);
        }
        session
            .diagnostics
            .iter_mut()
            .filter(|it| options.deny.contains(&it.code))
            .for_each(|it| it.level = Level::Error);
        if options.verbose || options.format == OutputFormat::Json {
            session.diagnostics.iter_mut().for_each(|it| it.topic = None);
        }
        session.finish();
    }

    let all = || {
        snapshot.calls.iter().flat_map(|call| call.session.diagnostics.iter().map(move |diagnostic| (call, diagnostic)))
    };
    let at_level = |level| all().filter(|(_, diagnostic)| diagnostic.level == level).count();
    let (errors, advice) = (at_level(Level::Error), at_level(Level::Advice));
    let warnings = all().count() - errors - advice;
    let mut coverage = snapshot.coverage();
    coverage.retain(|tag, _| options.covers(tag));
    let summary = || text::table(&coverage) + "\n" + &text::totals(errors, warnings, advice);
    match options.format {
        OutputFormat::Json => {
            let rows = coverage.iter().map(|(tag, row)| json!({"locale": tag, "translated": row.translated, "missing": row.missing, "broken": row.broken}));
            let diagnostics: Vec<_> = all().map(|(call, diagnostic)| tools::to_json(call, diagnostic)).collect();
            say!(
                "{}",
                json!({"errors": errors, "warnings": warnings, "advice": advice, "diagnostics": diagnostics, "coverage": rows.collect::<Vec<_>>()})
            );
        }
        OutputFormat::Github => {
            say!("{}{}", all().map(|(call, it)| tools::annotation(project, call, it)).collect::<String>(), summary())
        }
        OutputFormat::Text => {
            let detail = match (options.verbose, options.locale.is_empty()) {
                (true, _) => text::Missing::InFull,
                (false, false) => text::Missing::Listed,
                (false, true) => text::Missing::Counted,
            };
            say!("{}{}", text::diagnostics(&snapshot.calls, detail), summary());
        }
    }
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

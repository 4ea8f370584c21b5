//! Diagnostics as hooks see them, and as Cargo is told them.

use std::fmt;
use std::panic::Location;

use dictum_compiler::base::{self, Code, Level, Sources};

use crate::Hooks;

/// With `strict`, a large project can have tens of thousands.
const ERRORS_SHOWN: usize = 100;
/// Cargo repeats these at every build.
const WARNINGS_SHOWN: usize = 10;

/// What becomes of a diagnostic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The build fails.
    Error,
    /// Cargo shows it.
    Warning,
    /// Nothing is said.
    Ignored,
}

/// A problem, for a [`diagnostic`](crate::Hooks::diagnostic) hook. It displays as the line that Cargo would show.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    code: &'static str,
    severity: Severity,
    /// Whether no code can be generated, whatever a hook decides.
    is_fatal: bool,
    place: Option<Place>,
    /// Stands in for the place of a problem that lies in no file.
    call: &'static Location<'static>,
    key: Option<String>,
    locale: Option<String>,
    pub(crate) problem: String,
    pub(crate) fix: Option<String>,
}

#[derive(Clone, Debug)]
struct Place {
    file: String,
    line: usize,
    column: usize,
}

/// What the options make of the diagnostics that are not errors.
#[derive(Clone, Copy)]
pub(crate) struct Policy {
    pub strict: bool,
    pub silent: bool,
}

impl Diagnostic {
    pub(crate) fn of(
        found: &base::Diagnostic,
        sources: &Sources,
        policy: Policy,
        call: &'static Location<'static>,
    ) -> Self {
        let severity = match found.level {
            Level::Error => Severity::Error,
            level if policy.strict && level != Level::Advice => Severity::Error,
            _ if policy.silent => Severity::Ignored,
            _ => Severity::Warning,
        };
        let place = found.span.filter(|span| sources.get(span.source).is_file).map(|span| {
            let (line, column) = sources.position(span);
            Place { file: sources.get(span.source).name.clone(), line, column }
        });
        Self {
            code: found.code.name(),
            severity,
            is_fatal: found.level == Level::Error,
            place,
            call,
            key: found.key.clone(),
            locale: found.locale.clone(),
            problem: found.problem.clone(),
            fix: found.fix.as_ref().map(|fix| fix.text.clone()),
        }
    }

    /// Its stable name, such as `missing-translation`.
    pub fn code(&self) -> &str {
        self.code
    }

    /// What it becomes if the hook gives `None`, by the options `strict` and `warnings` and any earlier hook.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// The key that it is about, if any.
    pub fn key(&self) -> Option<&str> {
        self.key.as_deref()
    }

    /// The locale that it is about, if any.
    pub fn locale(&self) -> Option<&str> {
        self.locale.as_deref()
    }

    /// The file that it points into, from the folder of `Cargo.toml`.
    pub fn file(&self) -> Option<&str> {
        self.place.as_ref().map(|place| place.file.as_str())
    }

    /// The line in that file, counting from 1.
    pub fn line(&self) -> Option<usize> {
        self.place.as_ref().map(|place| place.line)
    }

    pub(crate) fn promote(&mut self) {
        self.severity = Severity::Error;
    }

    /// Asks the hooks what it becomes.
    pub(crate) fn decide(&mut self, hooks: &Hooks) {
        for hook in &hooks.diagnostic {
            match hook.run(|hook| hook(self)) {
                Ok(None) => {}
                Ok(Some(severity)) if severity == Severity::Error || !self.is_fatal => self.severity = severity,
                Ok(Some(_)) => {
                    self.problem += &format!("; {hook} cannot lower this error, as it leaves no code to generate");
                    return;
                }
                Err(panic) => {
                    self.problem = format!("{}, when it was told that {}", panic.problem, self.problem);
                    (self.code, self.severity) = (Code::InvalidHook.name(), Severity::Error);
                    self.fix = panic.fix.map(|fix| fix.text);
                    return;
                }
            }
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = match &self.place {
            Some(Place { file, line, column }) => format!("{file}:{line}:{column}"),
            None => self.call.to_string(),
        };
        let key = self.key.as_ref().map(|key| format!("key `{key}`, ")).unwrap_or_default();
        let locale = self.locale.as_ref().map(|locale| format!("locale {locale}, ")).unwrap_or_default();
        let fix = self.fix.as_ref().map(|fix| format!("; help: {fix}")).unwrap_or_default();
        let line = format!("{place}: {} ({key}{locale}code {}){fix}", self.problem, self.code);
        // After a line break, content could give Cargo instructions of its own.
        f.write_str(&line.replace(char::is_control, " "))
    }
}

/// The instructions that have Cargo show some diagnostics.
pub(crate) fn instructions(diagnostics: &[Diagnostic]) -> Vec<String> {
    let mut lines = Vec::new();
    for (severity, name, shown) in
        [(Severity::Error, "error", ERRORS_SHOWN), (Severity::Warning, "warning", WARNINGS_SHOWN)]
    {
        let mut all = diagnostics.iter().filter(|diagnostic| diagnostic.severity == severity);
        lines.extend(all.by_ref().take(shown).map(|diagnostic| format!("{name}={diagnostic}")));
        if let more @ 1.. = all.count() {
            let plural = if more == 1 { "" } else { "s" };
            lines.push(format!(
                "{name}=content has {more} more {name}{plural}; `dictum check` shows all but those that hooks cause"
            ));
        }
    }
    lines
}

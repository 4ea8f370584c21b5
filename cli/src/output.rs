//! What every command does alike: printing, failing, and writing files.

use std::path::Path;

use dictum_authoring::{Error, FileChange, PreviewError, Project, Snapshot};
use dictum_compiler::base::{Colour, Level, report};

/// Prints a line. A closed pipe is no fault of the content, so it is not an error.
macro_rules! say {
    ($($format:tt)*) => {{
        let _ = std::io::Write::write_fmt(&mut anstream::stdout(), format_args!("{}\n", format_args!($($format)*)));
    }};
}

/// Prints a line to standard error.
macro_rules! note {
    ($($format:tt)*) => {{
        let _ = std::io::Write::write_fmt(&mut anstream::stderr(), format_args!("{}\n", format_args!($($format)*)));
    }};
}

pub(crate) use {note, say};

/// A number and a noun that takes an `s`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Why a command did not succeed.
pub enum Failure {
    /// Something is wrong with the content or with a file.
    Content(String),
    /// The command was asked for something that makes no sense.
    Misuse(String),
    /// The problems have been printed.
    Reported,
}

pub type Result<T, E = Failure> = std::result::Result<T, E>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::NoSuchPath(..) | Error::NoManifest | Error::NoCalls(_) | Error::SourceLocale(_) => {
                Self::Misuse(error.to_string())
            }
            _ => Self::Content(error.to_string()),
        }
    }
}

impl From<PreviewError> for Failure {
    fn from(error: PreviewError) -> Self {
        Self::Misuse(error.to_string())
    }
}

/// The project around a path, once any change to it that was cut short is finished.
pub fn open(path: &Path) -> Result<Project> {
    let project = Project::find(path)?;
    for file in project.recover()? {
        note!("note: finished an interrupted change to `{}`", file.display());
    }
    Ok(project)
}

/// The project's content, with a note on any that a build may make something else of.
pub fn compile(project: &Project) -> Result<Snapshot, Error> {
    let snapshot = project.compile()?;
    for call in snapshot.calls.iter().filter(|call| call.is_in_build_script()) {
        note!(
            "note: the content of the call at {} is shown without its hooks, which only a build can run",
            call.location
        );
    }
    Ok(snapshot)
}

/// The project's content, unless it has errors. Those are printed.
pub fn sound(project: &Project) -> Result<Snapshot> {
    let snapshot = compile(project)?;
    for call in &snapshot.calls {
        for error in call.session.diagnostics.iter().filter(|diagnostic| diagnostic.level == Level::Error) {
            note!("{}\n", report::render(error, &call.session.sources, Colour::Ansi));
        }
    }
    if snapshot.has_errors() { Err(Failure::Reported) } else { Ok(snapshot) }
}

#[derive(clap::Args, Clone, Copy)]
pub struct Writing {
    /// Say what would be written, and write nothing
    #[arg(long)]
    pub dry_run: bool,
}

impl Writing {
    pub fn commit(self, project: &Project, changes: &[FileChange]) -> Result<()> {
        if !self.dry_run {
            project.commit(changes)?;
        }
        changes
            .iter()
            .for_each(|change| say!("{} {}", if self.dry_run { "would write" } else { "wrote" }, change.name));
        Ok(())
    }

    /// Gives one file new contents, unless it has them.
    pub fn replace(self, project: &Project, path: &Path, name: &str, text: &str) -> Result<()> {
        self.commit(project, FileChange::replacing(path, name.to_owned(), text.into()).as_slice())
    }
}

//! Why an operation could not be carried out. Faults in content are diagnostics, and refused edits are refusals.

use std::path::PathBuf;
use std::{fmt, io};

use crate::Tag;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The path that a project was looked for at cannot be opened.
    NoSuchPath(PathBuf, io::Error),
    /// No folder at or above that path has a `Cargo.toml`.
    NoManifest,
    /// A `Cargo.toml` cannot be read, with where and why.
    InvalidManifest(String),
    InvalidLock {
        name: String,
        line: usize,
        why: String,
    },
    /// The project's source has no macro call and no derive. With the calls that its content needs, if it has any.
    NoCalls(Vec<String>),
    /// A call has errors, which are among its diagnostics, so its units are not known.
    InvalidContent,
    /// Translations were asked for in the locale that is the source.
    SourceLocale(Tag),
    /// No file has text that can be translated.
    NothingToTranslate,
    /// A file, by its name, is no longer what it was when it was read. Nothing has been written.
    Changed(String),
    /// A key cannot be renamed or removed, and why.
    Refused(String),
    /// A change that was cut short cannot be finished, and why.
    Unfinished(String),
    /// A file, by its name, cannot be written.
    Write(String, io::Error),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSuchPath(path, error) => write!(f, "cannot open `{}`: {error}", path.display()),
            Self::NoManifest => {
                f.write_str("there is no `Cargo.toml` here or above; run this in a crate or a workspace")
            }
            Self::InvalidLock { name, line, why } => write!(f, "{name}:{line}: {why}"),
            Self::InvalidManifest(problem) | Self::Refused(problem) | Self::Unfinished(problem) => f.write_str(problem),
            Self::NoCalls(wanted) => {
                f.write_str("found no `include_dictionaries!` and no derive of `Dictionary` or `Localize`; ")?;
                f.write_str(match wanted.len() {
                    0 => "to set a crate up, run `dictum init` in its own folder",
                    1 => "add this to a module:",
                    _ => "add each of these to a module of its own:",
                })?;
                wanted.iter().try_for_each(|call| write!(f, "\n    {call}"))
            }
            Self::InvalidContent => f.write_str("the content has errors; `dictum check` shows them"),
            Self::SourceLocale(tag) => {
                write!(f, "`{tag}` is the default locale, which is the source; name a translation")
            }
            Self::NothingToTranslate => {
                f.write_str("no content file has text to translate; text in `#[t]` attributes is translated in place")
            }
            Self::Changed(name) => {
                write!(f, "`{name}` has changed since it was read, so nothing was written; try again")
            }
            Self::Write(name, error) => write!(f, "cannot write `{name}`: {error}"),
        }
    }
}

impl std::error::Error for Error {}

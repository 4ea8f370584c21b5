//! Why a pack, or one message of it, is not installed.

use alloc::string::String;
use core::fmt;
use std::path::{Path, PathBuf};

/// Why a pack was refused whole.
///
/// ```
/// dictum::include_dictionaries!("../examples/fetch/content/**", import_mode = "dynamic");
///
/// let error = dictionaries::packs().install(b"404 Not Found").unwrap_err();
/// assert_eq!(error.to_string(), "this is not a pack; make one with `dictum pack`");
/// ```
#[derive(Debug)]
pub struct PackError {
    problem: PackProblem,
    path: Option<PathBuf>,
}

#[derive(Debug)]
pub(super) enum PackProblem {
    NotAPack,
    Version(u16),
    Truncated,
    TooLarge,
    Corrupt,
    Foreign { locale: String, dictionary: String },
    Io(std::io::Error),
}

impl From<PackProblem> for PackError {
    fn from(problem: PackProblem) -> Self {
        Self { problem, path: None }
    }
}

impl PackError {
    pub(super) fn in_file(self, path: &Path) -> Self {
        Self { path: Some(path.into()), ..self }
    }
}

impl fmt::Display for PackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(path) = &self.path {
            write!(f, "{}: ", path.display())?;
        }
        match &self.problem {
            PackProblem::NotAPack => f.write_str("this is not a pack; make one with `dictum pack`"),
            PackProblem::Version(version) => {
                write!(f, "this pack has format version {version}; build the program with a later Dictum")
            }
            PackProblem::Truncated => f.write_str("this pack is truncated; fetch or copy it again"),
            PackProblem::TooLarge => {
                f.write_str("this pack is larger than 64 MiB, which is the limit; split its dictionary")
            }
            PackProblem::Corrupt => f.write_str("this pack is corrupt; fetch or copy it again"),
            PackProblem::Foreign { locale, dictionary } => {
                write!(
                    f,
                    "this program has no dictionary {dictionary:?} in the locale {locale:?}; rebuild it, or install another pack"
                )
            }
            PackProblem::Io(error) => error.fmt(f),
        }
    }
}

impl core::error::Error for PackError {}

/// A message of a pack that is not used.
///
/// ```
/// // This program has no dictionary `news`, which the pack is for.
/// dictum::include_dictionaries!("../examples/tour/content/**", import_mode = "dynamic");
///
/// let installed = dictionaries::packs().install_dir("../examples/fetch/packs").unwrap();
/// assert_eq!(installed[0].skipped[0].to_string(), "`news.headline` is not in this build");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Skipped {
    /// Its key.
    pub key: String,
    /// Why not.
    pub reason: SkipReason,
}

/// Why a message of a pack is not used.
///
/// ```
/// // This program has no dictionary `news`, which the pack is for.
/// dictum::include_dictionaries!("../examples/tour/content/**", import_mode = "dynamic");
///
/// let installed = dictionaries::packs().install_dir("../examples/fetch/packs").unwrap();
/// assert_eq!(installed[0].skipped[0].reason, dictum::SkipReason::UnknownKey);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SkipReason {
    /// The program has no such key.
    UnknownKey,
    /// The program's message has another type, or takes other arguments or tags.
    Signature,
    /// It calls a formatter that the program does not link.
    Formatter,
    /// It brings a script, a style, an event handler or an unsafe URL that the default locale lacks.
    Unsafe,
}

impl fmt::Display for Skipped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reason = match self.reason {
            SkipReason::UnknownKey => "is not in this build",
            SkipReason::Signature => "has another signature in this build",
            SkipReason::Formatter => "calls a formatter that this build does not link",
            SkipReason::Unsafe => "brings unsafe markup",
        };
        write!(f, "`{}` {reason}", self.key.escape_debug())
    }
}

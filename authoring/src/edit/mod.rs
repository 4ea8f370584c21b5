//! The one path that every write takes: edits are proposed, compiled, and only then committed.

mod commit;
mod original;
mod propose;
mod splice;

pub use commit::{FileChange, commit};

use std::collections::BTreeMap;
use std::fmt;

use dictum_compiler::base::Code;

use crate::Tag;

/// New text for one unit.
#[derive(Clone, Debug)]
pub struct Edit {
    /// The index of a call in the snapshot.
    pub call: usize,
    pub locale: Tag,
    /// The id of a unit of that call.
    pub id: String,
    pub text: String,
}

/// What some edits come to. The changes hold all the edits that were not refused.
#[derive(Debug, Default)]
pub struct Proposal {
    pub changes: Vec<FileChange>,
    /// By the index of the edit.
    pub refusals: BTreeMap<usize, Refusal>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Refusal {
    UnknownUnit,
    /// An earlier edit is of the same unit.
    Repeated,
    /// No file can take the translation, and why.
    NoDestination(String),
    /// The file cannot be changed so, and why.
    Unwritable {
        file: String,
        why: String,
    },
    /// The compiler would not use the text.
    Invalid {
        code: Code,
        problem: String,
        fix: String,
    },
    /// Other content would come before the text in this file.
    Hidden {
        file: String,
    },
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownUnit => f.write_str("the content has no such message"),
            Self::Repeated => f.write_str("an earlier unit translates the same message"),
            Self::NoDestination(why) => f.write_str(why),
            Self::Unwritable { file, why } => write!(f, "`{file}`: {why}"),
            Self::Invalid { problem, fix, .. } => write!(f, "{problem}; {fix}"),
            Self::Hidden { file } => {
                write!(f, "written to `{file}` it would not be used, as other content comes first; change it there")
            }
        }
    }
}

//! The one path that every write takes: edits are proposed, compiled, and only then committed.

mod collateral;
mod commit;
mod draft;
mod journal;
mod keys;
mod original;
mod propose;
mod splice;
mod trial;
mod wrappers;

pub use commit::{FileChange, contents};

use std::collections::BTreeMap;
use std::fmt;

use dictum_compiler::base::Code;

use crate::{Author, Tag};

/// New text for one unit.
#[derive(Clone, Debug)]
pub struct Edit {
    /// The index of a call in the snapshot.
    pub call: usize,
    pub locale: Tag,
    /// The id of a unit of that call.
    pub id: String,
    pub text: String,
    pub author: Author,
    /// The text that it translates, if that is no longer the unit's source. It is then outdated at once.
    pub source: Option<String>,
    /// Whether it only marks a unit as untranslated. A new file that holds nothing else ranks below all other content.
    pub is_fill: bool,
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
    /// It is by a machine, and the unit allows none.
    NotForMachines,
    /// It would also change this other key or locale, as it does where one file is a link to another.
    Collateral {
        key: String,
        locale: String,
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
            Self::NotForMachines => f.write_str("its key has `ignoreGpt`, so only a person may translate it"),
            Self::Collateral { key, locale } => {
                write!(f, "that would also change `{key}` in {locale}; give each locale a file and a text of its own")
            }
            Self::NoDestination(why) => f.write_str(why),
            Self::Unwritable { file, why } => write!(f, "`{file}`: {why}"),
            Self::Invalid { problem, fix, .. } => write!(f, "{problem}; {fix}"),
            Self::Hidden { file } => {
                write!(f, "written to `{file}` it would not be used, as other content comes first; change it there")
            }
        }
    }
}

//! What every tool that reads or changes a project's content stands on. Nothing here is stable: the crates of one
//! release are pinned to each other.
//!
//! A [`Project`] is compiled into a [`Snapshot`], which has three verbs: list a locale's [units](Snapshot::units),
//! [propose](Snapshot::propose) edits to them, and [commit](Project::commit) the files that a proposal changes. Nothing is printed, and
//! everything can be sent to another thread.
//!
//! ```
//! use dictum_authoring::{Project, Status, Tag};
//!
//! let folder = tempfile::tempdir()?;
//! let write = |name: &str, text: &str| std::fs::write(folder.path().join(name), text);
//! write("Cargo.toml", "[package]\nname = 'app'")?;
//! write("main.rs", r#"dictum::include_dictionaries!("*.yaml");"#)?;
//! write("en.yaml", "hello: Hello, {name}!\n")?;
//!
//! let project = Project::find(folder.path())?;
//! let snapshot = project.compile()?;
//! let units = snapshot.units(&Tag::parse("fr").unwrap())?;
//! assert_eq!((units[0].key.as_str(), units[0].status), ("hello", Status::Missing));
//!
//! let wrong = snapshot.propose(&[units[0].edit("Bonjour {nom} !")])?;
//! assert!(wrong.changes.is_empty() && wrong.refusals[&0].to_string().contains("no argument `nom`"));
//!
//! project.commit(&snapshot.propose(&[units[0].edit("Bonjour {name} !")])?.changes)?;
//! assert_eq!(std::fs::read_to_string(folder.path().join("fr.yaml"))?, "hello: \"Bonjour {name} !\"\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod adopt;
mod edit;
mod error;
mod lock;
mod members;
mod preview;
mod project;
mod pseudo;
mod scan;
mod snapshot;
mod units;
mod unused;
pub mod xliff;

pub use adopt::{Adoption, BuildScript, Findings, Suggestion};
pub use dictum_compiler::locale::Tag;
pub use edit::{Edit, FileChange, Proposal, Refusal};
pub use error::{Error, Result};
pub use preview::{Look, Preview, PreviewError};
pub use project::Project;
pub use snapshot::{Call, Coverage, Snapshot};
pub use units::{Author, Status, Unit};

const _: () = {
    const fn is_shareable<T: Send + Sync>() {}
    is_shareable::<(Project, Snapshot, Unit, Edit, Proposal, Error)>();
};

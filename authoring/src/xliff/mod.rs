//! XLIFF 1.2 and 2.0. Messages travel as text in their own format, with or without inline codes for their arguments.

mod codes;
mod import;
mod inline;
mod read;
mod write;

pub use import::{Import, Outcome, Skip, import};
pub use read::{Delivery, InvalidDocument, read};
pub use write::{Codes, Version, export};

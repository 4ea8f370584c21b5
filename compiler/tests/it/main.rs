//! The compiler on content that would not build, or that is too varied to keep as fixtures.

mod diagnostics;
mod files;
mod limits;
mod parsers;
mod project;
mod safety;
#[cfg(feature = "typescript")]
mod scripts;
mod stack;

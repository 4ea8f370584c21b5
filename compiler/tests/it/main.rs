//! The compiler on content that would not build, or that is too varied to keep as fixtures.

mod codes;
mod diagnostics;
mod files;
mod formats;
mod layers;
mod layouts;
mod limits;
mod overlay;
mod parsers;
mod project;
mod safety;
#[cfg(feature = "typescript")]
mod scripts;
mod stack;
mod workspaces;

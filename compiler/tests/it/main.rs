//! The compiler on content that would not build, or that is too varied to keep as fixtures.

mod arb;
mod codes;
mod diagnostics;
mod emission;
mod files;
mod formats;
mod layers;
mod layouts;
mod limits;
mod other_format;
mod overlay;
mod parsers;
mod printf;
mod project;
mod resources;
mod rust_i18n;
mod safety;
#[cfg(feature = "typescript")]
mod scripts;
mod shown_tags;
mod slang;
mod stack;
mod vue_i18n;
mod workspaces;

//! The compiler behind Dictum's macros and its tools. Applications use it through the `dictum` crate.
//!
//! Nothing here is stable: the crates of one release are pinned to each other.
//!
//! The modules are layers. Each imports only those that are listed before it, which a test enforces, and
//! `docs/architecture.md` describes them.

#![doc(hidden)]

pub mod base;

pub mod locale;

pub mod message;

pub mod model;

pub mod syntax;

pub mod format;

pub mod load;

pub mod resolve;

pub mod binary;

pub mod emit;

pub mod derive;

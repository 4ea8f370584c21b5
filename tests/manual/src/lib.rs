//! Runs the examples in the README and the manual as doctests.
//!
//! Their paths start at the root of the repository, so `build.rs` gives each page the paths that it needs here.

#![cfg(doctest)]

include!(concat!(env!("OUT_DIR"), "/pages.rs"));

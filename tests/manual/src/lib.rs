//! Runs the examples in the README and the manual as doctests.
//!
//! Their paths start at the root of the repository, so this package links to `docs` and `examples`.

#![cfg(doctest)]

#[path = "../../../src/manual.rs"]
mod manual;

#[doc = include_str!("../../../README.md")]
mod readme {}

#[doc = include_str!("../../../CONTRIBUTING.md")]
mod contributing {}

//! The three verbs, as a tool would use them.

mod edits;
mod folder;
mod layouts;
mod members;
mod suffixes;
mod units;

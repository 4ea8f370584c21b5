//! The three verbs, as a tool would use them.

mod edits;
mod folder;
mod suffixes;
mod units;

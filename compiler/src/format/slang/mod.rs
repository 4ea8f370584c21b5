//! slang.

mod grammar;

pub use grammar::{link, parse};

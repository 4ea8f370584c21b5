//! Each command, through the built binary.

mod check;
mod exchange;
mod fill;
mod inspect;
mod project;
mod setup;

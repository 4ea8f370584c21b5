//! Bounds on content, so that a hostile or runaway file gives a quick error.

pub const FILE_BYTES: usize = 32 << 20;
pub const MESSAGE_BYTES: usize = 4 << 20;
pub const DEPTH: usize = 64;
pub const LOCALES: usize = 1000;
/// How many values aliases, constants and inheritance may copy, as each can double what came before.
pub const COPIES: usize = 1_000_000;

pub const TOO_DEEP: &str = "this is nested more than 64 levels deep, which is the limit";
pub const TOO_LARGE: &str = "this message is larger than 4 MiB once expanded, which is the limit";
pub const TOO_MANY_COPIES: &str = "references here copy more than 1,000,000 values or 32 MiB, which is the limit";

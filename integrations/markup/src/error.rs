//! The bounds on text, which keep the time and memory that it takes in proportion to its length.

use std::fmt;

pub const MOST_BYTES: usize = 1 << 20;
/// The same as for content that is compiled. A fold builds a tree, which its caller may well walk by recursion.
pub const MOST_LEVELS: usize = 64;
/// `html5ever` compares each attribute of a tag with all those before it.
pub const MOST_ATTRIBUTES: usize = 256;
/// Each report of a removed attribute repeats the name of its tag.
pub const LONGEST_NAME: usize = 128;

/// Why text was not read. Malformed or unsafe markup is no error: only text that is out of bounds is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The text is over 1 MiB, or is Markdown that makes over 8 MiB of HTML.
    TooLarge,
    /// More than 64 tags are open at once.
    TooDeep,
    /// A tag has more than 256 attributes.
    TooManyAttributes,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::TooLarge => "the text is larger than 1 MiB, or than 8 MiB as HTML",
            Self::TooDeep => "the text is nested more than 64 levels deep",
            Self::TooManyAttributes => "a tag has more than 256 attributes",
        })
    }
}

impl std::error::Error for Error {}

//! A fault in one string, before it is known where that string is written.

use std::ops::Range;

use super::limits;

/// What is wrong in one string, and where in it.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub text: String,
    pub fix: String,
    pub pointer: Pointer,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Pointer {
    Range(Range<usize>),
    /// Where this text first occurs.
    Needle(String),
    Whole,
}

impl Problem {
    pub fn new(text: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { text: text.into(), fix: fix.into(), pointer: Pointer::Whole }
    }

    /// Places the problem, unless it has a place.
    pub fn at(self, range: Range<usize>) -> Self {
        if self.pointer == Pointer::Whole && range != (0..0) {
            Self { pointer: Pointer::Range(range), ..self }
        } else {
            self
        }
    }

    pub fn near(self, needle: impl Into<String>) -> Self {
        Self { pointer: Pointer::Needle(needle.into()), ..self }
    }

    pub fn too_deep() -> Self {
        Self::new(limits::TOO_DEEP, "split it into several messages")
    }

    pub fn too_large() -> Self {
        Self::new(limits::TOO_LARGE, "split it into several messages")
    }
}

impl<T> From<Problem> for Result<T, Problem> {
    fn from(problem: Problem) -> Self {
        Err(problem)
    }
}

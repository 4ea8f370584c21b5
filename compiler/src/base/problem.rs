//! A fault in one string, before it is known where that string is written.

use std::ops::Range;

use super::{Code, Fix, limits};

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub code: Code,
    pub text: String,
    pub fix: Fix,
    pub pointer: Pointer,
    /// See [`super::Diagnostic::topic`].
    pub topic: Option<&'static str>,
    /// See [`super::Diagnostic::bars_writing`].
    pub bars_writing: bool,
}

/// The part of the string that a problem is about.
#[derive(Clone, Debug, PartialEq)]
pub enum Pointer {
    Range(Range<usize>),
    /// Where this text first occurs.
    Needle(String),
    Whole,
}

impl Problem {
    pub fn new(code: Code, text: impl Into<String>, fix: impl Into<Fix>) -> Self {
        Self { code, text: text.into(), fix: fix.into(), pointer: Pointer::Whole, topic: None, bars_writing: false }
    }

    /// A difference from a format's library that can recur all through ordinary content, and so is told once.
    pub fn difference(topic: &'static str, text: impl Into<String>, fix: &str) -> Self {
        Self { topic: Some(topic), ..Self::new(Code::DiffersFromLibrary, text, fix) }
    }

    pub fn barring_writing(self) -> Self {
        Self { bars_writing: true, ..self }
    }

    /// Points at a range, unless something more precise is known. An empty range at the start stands for no position.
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

    /// What it points at in its string, unless that is all of it.
    pub fn range_in(&self, text: &str) -> Option<Range<usize>> {
        match &self.pointer {
            Pointer::Range(range) => text.get(range.clone()).map(|_| range.clone()),
            Pointer::Needle(needle) => text.find(needle).map(|start| start..start + needle.len()),
            Pointer::Whole => None,
        }
    }

    pub fn too_deep() -> Self {
        Self::new(Code::Limit, limits::TOO_DEEP, "split it into several messages")
    }

    pub fn too_large() -> Self {
        Self::new(Code::Limit, limits::TOO_LARGE, "split it into several messages")
    }
}

impl<T> From<Problem> for Result<T, Problem> {
    fn from(problem: Problem) -> Self {
        Err(problem)
    }
}

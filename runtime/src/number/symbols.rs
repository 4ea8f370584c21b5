//! The digits, separators and signs of a locale.

use crate::wire::packed;

/// How a locale writes numbers.
#[derive(Clone, Copy, Debug)]
pub struct Symbols<'a> {
    /// Packed, by `Mark`. As fields, each would cost a program a relocation for every locale.
    pub marks: &'a str,
    /// The digits, unless they are ASCII.
    pub digits: Option<&'a [char; 10]>,
    /// The size of the last group, of the others, and the fewest digits in the first.
    pub grouping: [u8; 3],
}

/// The slots of [`Symbols::marks`]. A sign has what stands before the digits, and in the next slot what stands after.
#[derive(Clone, Copy)]
pub(crate) enum Mark {
    Decimal = 0,
    Group = 1,
    Minus = 2,
    Plus = 4,
    Percent = 6,
}

impl<'a> Symbols<'a> {
    pub(crate) fn mark(&self, mark: Mark) -> &'a str {
        packed::text(self.marks, mark as usize)
    }

    pub(crate) fn sign(&self, mark: Option<Mark>) -> (&'a str, &'a str) {
        mark.map_or(("", ""), |mark| (self.mark(mark), packed::text(self.marks, mark as usize + 1)))
    }

    pub(crate) fn digit(&self, digit: u8) -> char {
        self.digits.and_then(|digits| digits.get(usize::from(digit)).copied()).unwrap_or(char::from(b'0' + digit))
    }
}

//! The digits, separators and signs of a locale.

use crate::wire::packed;

/// How a locale writes numbers.
#[derive(Clone, Copy, Debug)]
pub struct Symbols<'a> {
    /// The separators and signs in one packed string. As fields, each would cost a relocation for every locale.
    pub marks: &'a str,
    /// The digits, unless they are ASCII.
    pub digits: Option<&'a [char; 10]>,
    /// The size of the rightmost group, the size of the others, and how many more digits a number needs to be grouped.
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

/// What a sign puts around the digits.
#[derive(Default)]
pub(crate) struct Affixes<'a> {
    pub before: &'a str,
    pub after: &'a str,
}

impl<'a> Symbols<'a> {
    pub(crate) fn mark(&self, mark: Mark) -> &'a str {
        packed::text(self.marks, mark as usize)
    }

    pub(crate) fn affixes(&self, mark: Mark) -> Affixes<'a> {
        Affixes { before: self.mark(mark), after: packed::text(self.marks, mark as usize + 1) }
    }

    pub(crate) fn digit(&self, digit: u8) -> char {
        self.digits.and_then(|digits| digits.get(usize::from(digit)).copied()).unwrap_or(char::from(b'0' + digit))
    }
}

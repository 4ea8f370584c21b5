//! The digits, separators and signs of a locale.

use super::PlusOrMinus;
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
enum Mark {
    Decimal = 0,
    Group = 1,
    Minus = 2,
    Plus = 4,
    Percent = 6,
}

/// What a sign puts around the digits.
#[derive(Clone, Copy, Debug, Default)]
pub struct Affixes<'a> {
    /// What stands before them.
    pub before: &'a str,
    /// What stands after them.
    pub after: &'a str,
}

/// What the digits of a number are written with. Money may have other separators than its locale's [`Symbols`].
#[derive(Clone, Copy, Debug)]
pub struct Numerals<'a> {
    /// The decimal separator.
    pub decimal: &'a str,
    /// The grouping separator.
    pub group: &'a str,
    /// As in [`Symbols`].
    pub digits: Option<&'a [char; 10]>,
    /// As in [`Symbols`].
    pub grouping: [u8; 3],
}

impl<'a> Symbols<'a> {
    fn mark(&self, mark: Mark) -> &'a str {
        packed::text(self.marks, mark as usize)
    }

    fn affixes(&self, mark: Mark) -> Affixes<'a> {
        Affixes { before: self.mark(mark), after: packed::text(self.marks, mark as usize + 1) }
    }

    /// A plus or minus sign.
    pub fn sign(&self, sign: PlusOrMinus) -> Affixes<'a> {
        self.affixes(if sign == PlusOrMinus::Minus { Mark::Minus } else { Mark::Plus })
    }

    /// The percent sign, with any space that goes with it.
    pub fn percent(&self) -> Affixes<'a> {
        self.affixes(Mark::Percent)
    }

    /// The digits and separators.
    pub fn numerals(&self) -> Numerals<'a> {
        let (decimal, group) = (self.mark(Mark::Decimal), self.mark(Mark::Group));
        Numerals { decimal, group, digits: self.digits, grouping: self.grouping }
    }
}

impl<'a> Affixes<'a> {
    /// The sign alone, for a pattern that places it itself.
    pub fn bare(self) -> &'a str {
        let sign = if self.before.is_empty() { self.after } else { self.before };
        sign.trim_matches(['\u{a0}', '\u{202f}'])
    }
}

impl Numerals<'_> {
    pub(super) fn digit(&self, digit: u8) -> char {
        self.digits.and_then(|digits| digits.get(usize::from(digit)).copied()).unwrap_or(char::from(b'0' + digit))
    }
}

//! The first entry of a program, which names its arguments and its custom tags.

use super::Reader;
use super::packed::{self, Kind};

/// The arguments in a message's signature: a count, then each one's kind, name and details.
pub struct Signature<'a> {
    reader: Reader<'a>,
    left: usize,
}

impl<'a> Signature<'a> {
    /// The kind of an argument that must be a number.
    pub const NUMBER: u8 = b'n';

    /// The signature of a packed message.
    pub fn of(message: &'a str) -> Self {
        Self::parse(if Kind::of(message) == Kind::Program { packed::text(message, 0) } else { "" })
    }

    pub(crate) fn parse(encoded: &'a str) -> Self {
        let mut reader = Reader::new(encoded);
        Self { left: reader.number().unwrap_or(0), reader }
    }

    /// How many arguments there are, then each custom tag's name and attributes. `None` if it is malformed.
    #[cfg(feature = "std")]
    pub(crate) fn into_tags(mut self) -> Option<(usize, alloc::vec::Vec<(&'a str, &'a str)>)> {
        let (arguments, mut tags) = (self.left, alloc::vec::Vec::new());
        (0..arguments).try_for_each(|_| self.next().map(drop))?;
        while !self.reader.is_empty() {
            tags.push((self.reader.string()?, self.reader.string()?));
        }
        Some((arguments, tags))
    }
}

impl<'a> Iterator for Signature<'a> {
    type Item = (u8, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        let argument = (self.reader.byte()?, self.reader.string()?);
        self.reader.string()?;
        Some(argument)
    }
}

//! The first entry of a program, which names its arguments and its custom tags.

use super::Decoder;
use super::packed::{self, Kind};

/// Iterates over the kind and name of each argument of a message.
///
/// The entry holds a count, then each argument's kind, name and details, then each custom tag's name and attributes.
pub struct Signature<'a> {
    decoder: Decoder<'a>,
    left: usize,
}

impl<'a> Signature<'a> {
    /// The kind of an argument that must be a number.
    pub const NUMBER: u8 = b'n';

    /// The signature of a packed message.
    pub fn of(message: &'a str) -> Self {
        Self::parse(if Kind::of(message) == Kind::Program { packed::text(message, packed::SIGNATURE) } else { "" })
    }

    pub(crate) fn parse(encoded: &'a str) -> Self {
        let mut decoder = Decoder::new(encoded);
        Self { left: decoder.number().unwrap_or(0), decoder }
    }

    /// Reads the whole signature. `None` if it is malformed.
    #[cfg(feature = "std")]
    pub(crate) fn declarations(mut self) -> Option<Declarations<'a>> {
        let (arguments, mut tags) = (self.left, alloc::vec::Vec::new());
        (0..arguments).try_for_each(|_| self.next().map(drop))?;
        while !self.decoder.is_empty() {
            tags.push(CustomTag { name: self.decoder.string()?, attributes: self.decoder.string()? });
        }
        Some(Declarations { arguments, tags })
    }
}

impl<'a> Iterator for Signature<'a> {
    type Item = (u8, &'a str);

    fn next(&mut self) -> Option<Self::Item> {
        self.left = self.left.checked_sub(1)?;
        let argument = (self.decoder.byte()?, self.decoder.string()?);
        self.decoder.string()?;
        Some(argument)
    }
}

/// What the instructions of a message may refer to.
#[cfg(feature = "std")]
#[derive(Default)]
pub(crate) struct Declarations<'a> {
    /// How many arguments there are.
    pub arguments: usize,
    pub tags: alloc::vec::Vec<CustomTag<'a>>,
}

#[cfg(feature = "std")]
pub(crate) struct CustomTag<'a> {
    pub name: &'a str,
    /// Separated by spaces. Each is a name, a colon and a type.
    attributes: &'a str,
}

#[cfg(feature = "std")]
impl CustomTag<'_> {
    pub fn has_attribute(&self, name: &str) -> bool {
        self.attributes.split(' ').any(|attribute| attribute.rsplit_once(':').is_some_and(|(known, _)| known == name))
    }
}

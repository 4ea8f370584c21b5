//! The keys that match a pack's messages with a program's.

use core::fmt;

const SEPARATOR: char = '\0';

/// The key of a message in a pack: a content key, optionally followed by U+0000 and a qualifier.
///
/// One content key can stand for several messages, and the qualifier tells them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PackKey<'a> {
    /// The key as the content spells it, which is the one to show to people.
    pub content: &'a str,
    /// `length` for the length of a list, `members` for the members of a container, or the name of an interface.
    /// A list that is read through an interface has both, with another U+0000 between them.
    pub qualifier: Option<&'a str>,
}

impl<'a> PackKey<'a> {
    /// Splits a key at its first U+0000. All that follows is the qualifier, so `Display` gives the same text back.
    pub fn parse(key: &'a str) -> Self {
        match key.split_once(SEPARATOR) {
            Some((content, qualifier)) => Self { content, qualifier: Some(qualifier) },
            None => Self { content: key, qualifier: None },
        }
    }
}

/// The key as a pack stores it.
impl fmt::Display for PackKey<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.content)?;
        self.qualifier.map_or(Ok(()), |qualifier| write!(f, "{SEPARATOR}{qualifier}"))
    }
}

#[cfg(test)]
mod tests {
    use super::PackKey;
    use crate::scratch::displays_as;

    #[test]
    fn a_key_splits_at_its_first_separator_and_displays_as_it_was() {
        for (key, content, qualifier) in [
            ("shop.title", "shop.title", None),
            ("steps\0length", "steps", Some("length")),
            ("notes\0length\0Change", "notes", Some("length\0Change")),
            ("steps\0", "steps", Some("")),
            ("", "", None),
        ] {
            assert_eq!(PackKey::parse(key), PackKey { content, qualifier });
            assert!(displays_as(&PackKey::parse(key), key));
        }
    }
}

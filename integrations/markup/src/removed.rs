//! What text had that its HTML does not.

use std::fmt;

/// Something that [`RichText::removed`](crate::RichText::removed) found to be left out.
///
/// Its names are as the text spelled them, so escape them like any other input.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Removed {
    /// A tag with this name, which is neither a formatting tag nor in the theme. Its children are kept.
    Tag(String),
    /// A `script` or a `style`, with its code.
    Code(String),
    /// An attribute that is not known to be harmless.
    Attribute {
        /// The name of its tag.
        tag: String,
        /// Its own name.
        name: String,
    },
    /// A `javascript:`, `vbscript:` or `data:` URL, which became `about:invalid`.
    Url {
        /// The name of its tag.
        tag: String,
        /// The name of its attribute.
        attribute: String,
    },
    /// A comment, or what HTML reads as one, or a doctype.
    Comment,
}

impl fmt::Display for Removed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Tag(name) => write!(f, "the tag `{name}`"),
            Self::Code(name) => write!(f, "a `{name}` element and its code"),
            Self::Attribute { tag, name } => write!(f, "the attribute `{name}` of `{tag}`"),
            Self::Url { tag, attribute } => write!(f, "an unsafe URL in `{attribute}` of `{tag}`"),
            Self::Comment => f.write_str("a comment"),
        }
    }
}

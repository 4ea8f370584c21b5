//! The error of a message that was looked up.

use core::fmt;

use crate::render::Fault;

/// Why a message found by [`lookup`](crate::Dictionary::lookup) could not be rendered.
///
/// ```
/// use dictum::Dictionary;
///
/// dictum::locales!("en");
///
/// #[derive(Dictionary)]
/// struct Text {
///     #[t(en = "{name} has {count, plural, one {# message} other {# messages}}")]
///     inbox: dictum::Template,
/// }
///
/// let t = Text::new(Locale::En);
/// let inbox = Dictionary::lookup(&t, "inbox").unwrap();
/// let error: dictum::Error = inbox.arg("name", "Ada").try_to_string().unwrap_err();
/// assert!(error.is_missing_argument());
/// assert_eq!(error.argument(), Some("count"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub(crate) fault: Fault,
    pub(crate) argument: &'static str,
}

impl Error {
    /// The name of the argument at fault, unless writing failed.
    pub fn argument(&self) -> Option<&str> {
        (self.fault != Fault::Write).then_some(self.argument)
    }

    /// Whether the chosen text needs an argument that was not given.
    pub fn is_missing_argument(&self) -> bool {
        self.fault == Fault::Missing
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.argument;
        match self.fault {
            Fault::Write => f.write_str("the message could not be written"),
            Fault::Missing => write!(f, "the message needs the argument `{name}`"),
            Fault::Mistyped => write!(f, "the argument `{name}` is not the kind of value that the message takes"),
            Fault::Unmatched => write!(f, "no branch of the message matches the argument `{name}`"),
        }
    }
}

impl core::error::Error for Error {}

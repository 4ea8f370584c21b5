//! The direction of text.

use core::fmt;

/// The direction that a script is written in.
///
/// ```
/// dictum::locales!("en", "ar");
///
/// assert_eq!(Locale::En.direction(), dictum::Direction::Ltr);
/// assert_eq!(format!("<html dir={}>", Locale::Ar.direction()), "<html dir=rtl>");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    /// Left to right.
    Ltr,
    /// Right to left.
    Rtl,
}

impl Direction {
    /// The value for HTML's `dir` attribute: `ltr` or `rtl`.
    pub const fn as_str(self) -> &'static str {
        match self {
            Self::Ltr => "ltr",
            Self::Rtl => "rtl",
        }
    }
}

impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

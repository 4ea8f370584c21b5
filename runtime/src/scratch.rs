//! Reads the text of a value without allocating.

use core::fmt::{self, Write};

/// A short string on the stack. Writing past its end fails.
pub struct Scratch {
    bytes: [u8; 96],
    length: usize,
}

impl Scratch {
    /// The text of `value`, unless it is too long.
    pub fn of(value: &dyn fmt::Display) -> Option<Self> {
        let mut scratch = Self { bytes: [0; 96], length: 0 };
        write!(scratch, "{value}").ok()?;
        Some(scratch)
    }

    /// The text.
    pub fn as_str(&self) -> &str {
        self.bytes.get(..self.length).and_then(|bytes| core::str::from_utf8(bytes).ok()).unwrap_or_default()
    }
}

impl Write for Scratch {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.length + text.len();
        self.bytes.get_mut(self.length..end).ok_or(fmt::Error)?.copy_from_slice(text.as_bytes());
        self.length = end;
        Ok(())
    }
}

/// Whether `value` displays as exactly `expected`, whatever its length.
pub fn displays_as(value: &dyn fmt::Display, expected: &str) -> bool {
    struct Rest<'a>(&'a str);

    impl Write for Rest<'_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 = self.0.strip_prefix(text).ok_or(fmt::Error)?;
            Ok(())
        }
    }

    let mut rest = Rest(expected);
    write!(rest, "{value}").is_ok() && rest.0.is_empty()
}

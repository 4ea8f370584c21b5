//! Searches that run on every string of content.
//!
//! Cargo builds a macro unoptimised, where the searches of `str` spend hundreds of instructions before they look at a
//! byte.

/// Whether text has an ASCII character. Beyond a few bytes, the standard library does this in optimised code.
pub fn has(text: &str, wanted: u8) -> bool {
    text.as_bytes().contains(&wanted)
}

/// A set of bytes.
pub struct ByteSet([bool; 256]);

impl ByteSet {
    /// The ASCII of an argument's name.
    pub const NAME: Self = Self::of(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");

    pub const fn of(bytes: &[u8]) -> Self {
        Self([false; 256]).and(bytes)
    }

    pub const fn and(mut self, mut bytes: &[u8]) -> Self {
        while let [byte, rest @ ..] = bytes {
            (self.0[*byte as usize], bytes) = (true, rest);
        }
        self
    }

    /// Every other byte.
    pub const fn complement(mut self) -> Self {
        let mut byte = 0;
        while byte < self.0.len() {
            self.0[byte] = !self.0[byte];
            byte += 1;
        }
        self
    }

    /// Where the first of these bytes is from `at` on, or else the length of the text.
    pub fn find(&self, text: &str, mut at: usize) -> usize {
        let (bytes, length) = (text.as_bytes(), text.len());
        while at < length && !self.0[bytes[at] as usize] {
            at += 1;
        }
        at
    }
}

//! Searches that run on every string of content.
//!
//! Cargo builds a macro unoptimised, where the standard searches spend hundreds of instructions before they look at a
//! byte. A bare loop is several times as quick on text of ordinary length.

/// Whether text has an ASCII character.
pub fn has(text: &str, wanted: u8) -> bool {
    let mut rest = text.as_bytes();
    while let [byte, after @ ..] = rest {
        if *byte == wanted {
            return true;
        }
        rest = after;
    }
    false
}

/// A set of bytes.
pub struct ByteSet([bool; 256]);

impl ByteSet {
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

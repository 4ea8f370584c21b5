//! The container of a message: a header, a table with one offset per slot, and the entries.
//!
//! Every structural byte is below 128, so the whole is a `str` and text is sliced out of it without validation.
//! `docs/architecture.md` has the layout.

/// The bits of the first byte, and the sizes that the encoder shares.
pub mod header {
    /// The bits that hold the [`Kind`](super::Kind).
    pub const KIND: u8 = 0b111;
    /// Offsets take four bytes instead of two.
    pub const WIDE: u8 = 0b1000;
    /// The message can be replaced at run time, and ends with its dictionary's number and its own, four bytes each.
    pub const LIVE: u8 = 0b1_0000;
    /// Every slot has an entry of its own, which has no length and ends at the next offset. One more ends the table.
    pub const DENSE: u8 = 0b10_0000;
    /// The length of the header: a byte of flags, then one with the most insertions that a rendering makes.
    pub const SIZE: usize = 2;
    /// In a number, says that the value is in the next four bytes.
    pub const LONG: u8 = 127;
    /// A decimal's entry starts with its bits in hexadecimal, as no `const fn` parses a float.
    pub const DECIMAL_BITS: usize = 16;
}

/// The slot of a program that names its arguments and tags.
pub const SIGNATURE: usize = 0;
/// The slot of a program that has its key, for `Debug`.
pub const KEY: usize = 1;

/// What the entries of a message hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Finished text.
    Text,
    /// Instructions. The locales follow the slots of the signature and the key.
    Program,
    /// An integer in decimal digits.
    Integer,
    /// The bits of a float, then its text.
    Decimal,
    /// `true` or `false`.
    Boolean,
}

impl Kind {
    /// Reads the kind from a message's header.
    #[inline(always)]
    pub const fn of(packed: &str) -> Self {
        match byte(packed.as_bytes(), 0) as u8 & header::KIND {
            1 => Self::Program,
            2 => Self::Integer,
            3 => Self::Decimal,
            4 => Self::Boolean,
            _ => Self::Text,
        }
    }

    /// The table slot that holds a locale.
    #[inline(always)]
    pub const fn slot(self, locale: usize) -> usize {
        if matches!(self, Self::Program) { KEY + 1 + locale } else { locale }
    }
}

#[inline(always)]
#[expect(clippy::indexing_slicing, reason = "`get` is not const")]
const fn byte(bytes: &[u8], at: usize) -> usize {
    if at < bytes.len() { bytes[at] as usize } else { 0 }
}

/// An integer in two bytes of seven bits each, lowest first.
#[inline(always)]
const fn two(bytes: &[u8], at: usize) -> usize {
    byte(bytes, at) | byte(bytes, at + 1) << 7
}

/// An integer in four bytes of seven bits each, lowest first.
#[inline(always)]
pub(crate) const fn four(bytes: &[u8], at: usize) -> usize {
    two(bytes, at) | two(bytes, at + 2) << 14
}

/// The entry in a slot, if there is one.
#[inline(always)]
#[expect(clippy::indexing_slicing, reason = "`get` is not const")]
pub const fn entry(packed: &str, slot: usize) -> Option<&str> {
    let (bytes, at) = (packed.as_bytes(), header::SIZE + 2 * (slot as u32) as usize);
    if at + 3 < bytes.len() && bytes[0] & header::WIDE == 0 {
        let offset = bytes[at] as usize | (bytes[at + 1] as usize) << 7;
        let (start, end) = if bytes[0] & header::DENSE != 0 {
            (offset, bytes[at + 2] as usize | (bytes[at + 3] as usize) << 7)
        } else if offset != 0 && offset < bytes.len() && bytes[offset] != header::LONG {
            (offset + 1, offset + 1 + bytes[offset] as usize)
        } else {
            return long_entry(packed, slot);
        };
        return slice(packed, start, end.wrapping_sub(start));
    }
    long_entry(packed, slot)
}

/// [`entry`] where the length or the offset takes four bytes.
#[cold]
const fn long_entry(packed: &str, slot: usize) -> Option<&str> {
    let bytes = packed.as_bytes();
    let is_wide = byte(bytes, 0) as u8 & header::WIDE != 0;
    match if is_wide { four(bytes, header::SIZE + 4 * slot) } else { two(bytes, header::SIZE + 2 * slot) } {
        0 => None,
        offset if byte(bytes, offset) == header::LONG as usize => slice(packed, offset + 5, four(bytes, offset + 1)),
        offset => slice(packed, offset + 1, byte(bytes, offset)),
    }
}

#[inline(always)]
pub(crate) const fn slice(text: &str, start: usize, length: usize) -> Option<&str> {
    let Some((_, rest)) = text.split_at_checked(start) else { return None };
    match rest.split_at_checked(length) {
        Some((slice, _)) => Some(slice),
        None => None,
    }
}

/// How many values one rendering inserts at most.
#[cfg(feature = "alloc")]
pub(crate) const fn insertions(packed: &str) -> usize {
    byte(packed.as_bytes(), 1)
}

/// The text in a slot. Inlining this into thousands of accessors would cost far more build time than it saves.
#[inline(never)]
pub const fn text(packed: &str, slot: usize) -> &str {
    match entry(packed, slot) {
        Some(text) => text,
        None => "",
    }
}

/// Reads the entry of an integer.
pub const fn integer(entry: &str) -> i64 {
    match i64::from_str_radix(entry, 10) {
        Ok(value) => value,
        Err(_) => 0,
    }
}

/// Reads the entry of a decimal.
pub const fn decimal(entry: &str) -> f64 {
    let Some((bits, _)) = entry.split_at_checked(header::DECIMAL_BITS) else { return 0.0 };
    match u64::from_str_radix(bits, 16) {
        Ok(bits) => f64::from_bits(bits),
        Err(_) => 0.0,
    }
}

/// Reads the entry of a boolean.
pub const fn boolean(entry: &str) -> bool {
    matches!(entry.as_bytes(), b"true")
}

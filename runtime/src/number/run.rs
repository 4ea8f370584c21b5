//! A number's digits on their way to a sink. A call to the sink costs as much as several digits, and so does a
//! division of 128 bits, so both are made as seldom as can be.

use core::fmt::{self, Write};

use super::Decimal;

/// The digits of a finite number, worked out once.
pub(super) struct Digits {
    /// The last comes first.
    digits: [u8; 39],
    count: i32,
    exponent: i32,
}

impl Digits {
    #[inline(never)]
    pub fn of(number: Decimal) -> Self {
        let mut all = Self { digits: [0; 39], count: 0, exponent: number.exponent };
        let mut large = number.digits;
        while large > u64::MAX.into() {
            all.push((large % 10) as u8);
            large /= 10;
        }
        let mut small = large as u64;
        while small > 0 {
            all.push((small % 10) as u8);
            small /= 10;
        }
        all
    }

    #[inline]
    fn push(&mut self, digit: u8) {
        if let Some(place) = self.digits.get_mut(self.count as usize) {
            *place = digit;
        }
        self.count += 1;
    }

    /// The power of ten of the first digit that is not zero, or one below that of the last if there is none.
    pub fn first(&self) -> i32 {
        self.exponent + self.count - 1
    }

    /// The digit that stands for a power of ten.
    #[inline]
    pub fn at(&self, magnitude: i32) -> u8 {
        self.digits.get((magnitude - self.exponent) as usize).copied().unwrap_or(0)
    }
}

/// Gathers short pieces of text, and writes them together.
pub(super) struct Run<'a> {
    bytes: [u8; 32],
    length: usize,
    out: &'a mut dyn Write,
}

impl<'a> Run<'a> {
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self { bytes: [0; 32], length: 0, out }
    }

    #[inline]
    pub fn push_ascii(&mut self, byte: u8) -> fmt::Result {
        let Some(place) = self.bytes.get_mut(self.length) else { return self.push_long(&[byte]) };
        *place = byte;
        self.length += 1;
        Ok(())
    }

    #[inline]
    pub fn push(&mut self, text: &str) -> fmt::Result {
        match *text.as_bytes() {
            [byte] => self.push_ascii(byte),
            _ => self.push_long(text.as_bytes()),
        }
    }

    #[inline(never)]
    fn push_long(&mut self, text: &[u8]) -> fmt::Result {
        let Some(room) = self.bytes.get_mut(self.length..self.length + text.len()) else {
            self.flush()?;
            return self.out.write_str(str::from_utf8(text).map_err(|_| fmt::Error)?);
        };
        room.copy_from_slice(text);
        self.length += text.len();
        Ok(())
    }

    pub fn flush(&mut self) -> fmt::Result {
        let bytes = self.bytes.get(..core::mem::take(&mut self.length)).unwrap_or_default();
        self.out.write_str(str::from_utf8(bytes).map_err(|_| fmt::Error)?)
    }
}

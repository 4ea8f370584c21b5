//! Bytes to text, in the encodings that editors save.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    /// Bytes per code unit: 1, 2 or 4.
    pub width: usize,
    pub big_endian: bool,
}

impl Encoding {
    pub const UTF8: Self = Self { width: 1, big_endian: false };

    /// From the byte-order mark, or else from the zeros that ASCII has in wider encodings.
    fn detect(bytes: &[u8]) -> Self {
        let (width, big_endian) = match bytes {
            [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => (4, false),
            [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, ..] => (4, true),
            [0xff, 0xfe, ..] | [1..=255, 0, ..] => (2, false),
            [0xfe, 0xff, ..] | [0, 1..=255, ..] => (2, true),
            _ => (1, false),
        };
        Self { width, big_endian }
    }

    pub fn encode(self, text: &str) -> Vec<u8> {
        match (self.width, self.big_endian) {
            (2, true) => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            (2, false) => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            (4, true) => text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            (4, false) => text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            _ => text.into(),
        }
    }
}

pub struct Decoded {
    /// With its byte-order mark and line ends as they are. Invalid bytes have become U+FFFD.
    pub text: String,
    pub encoding: Encoding,
    /// The offset in `text` of the first invalid bytes.
    pub invalid_at: Option<usize>,
}

pub fn decode(bytes: Vec<u8>) -> Decoded {
    let encoding = Encoding::detect(&bytes);
    if encoding.width == 1 {
        return match String::from_utf8(bytes) {
            Ok(text) => Decoded { text, encoding, invalid_at: None },
            Err(error) => Decoded {
                text: String::from_utf8_lossy(error.as_bytes()).into(),
                encoding,
                invalid_at: Some(error.utf8_error().valid_up_to()),
            },
        };
    }
    let join = |unit: u32, byte: &u8| unit << 8 | u32::from(*byte);
    let units = bytes.chunks(encoding.width).map(|unit| match unit.len() == encoding.width {
        true if encoding.big_endian => unit.iter().fold(0, join),
        true => unit.iter().rev().fold(0, join),
        false => 0xdc00,
    });
    let characters: Vec<Option<char>> = match encoding.width {
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).collect(),
        _ => units.map(char::from_u32).collect(),
    };
    let valid = characters.iter().map_while(|c| c.map(char::len_utf8)).sum();
    let text: String = characters.iter().map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect();
    Decoded { invalid_at: (valid < text.len()).then_some(valid), text, encoding }
}

/// The text without a byte-order mark, and with `\n` for every line end, so that a checkout on any system compiles
/// to the same messages.
pub fn normalise(text: &str) -> std::borrow::Cow<'_, str> {
    let text = text.trim_start_matches('\u{feff}');
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

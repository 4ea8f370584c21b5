//! Bytes to text, in the encodings that editors save.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Unicode {
        /// Bytes per code unit: 1, 2 or 4.
        width: usize,
        big_endian: bool,
    },
    /// One that a file must declare, as its bytes do not show it.
    Legacy {
        web: &'static encoding_rs::Encoding,
        /// Whether its name is that of a standard to which the web, following Windows, has added characters.
        is_narrower: bool,
    },
}

/// Finds the name of the encoding that a file declares, for a type of file that can.
pub type Declaration = fn(&[u8]) -> Option<&str>;

impl Encoding {
    pub const UTF8: Self = Self::Unicode { width: 1, big_endian: false };

    /// From the byte-order mark, or the zeros that ASCII has in wider encodings, or else the file's declaration.
    fn detect(bytes: &[u8], declaration: Option<Declaration>) -> Self {
        let (width, big_endian) = match bytes {
            [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => (4, false),
            [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, ..] => (4, true),
            [0xff, 0xfe, ..] | [1..=255, 0, ..] => (2, false),
            [0xfe, 0xff, ..] | [0, 1..=255, ..] => (2, true),
            [0xef, 0xbb, 0xbf, ..] => (1, false),
            _ => return declaration.and_then(|find| Self::named(find(bytes)?)).unwrap_or(Self::UTF8),
        };
        Self::Unicode { width, big_endian }
    }

    /// By one of its names in `iconv` or on the web. ASCII counts as UTF-8.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.to_ascii_lowercase();
        let label = match name.as_str() {
            "ascii" | "us-ascii" | "ansi_x3.4-1968" => "utf-8",
            "cp874" => "windows-874",
            "cp932" => "shift_jis",
            "cp936" => "gbk",
            "cp949" => "euc-kr",
            "cp950" => "big5",
            other => other,
        };
        let known = encoding_rs::Encoding::for_label(label.as_bytes()).filter(|it| it.is_ascii_compatible())?;
        let is_narrower = !["cp", "windows", "gbk", "gb18030"].iter().any(|start| name.starts_with(start));
        Some(if known == encoding_rs::UTF_8 { Self::UTF8 } else { Self::Legacy { web: known, is_narrower } })
    }

    /// Whether `iconv` too would read a character in it.
    #[cfg(feature = "write")]
    pub fn has(self, character: char) -> bool {
        let Some(bytes) = self.encode(character.encode_utf8(&mut [0; 4])) else { return false };
        let Self::Legacy { web, is_narrower } = self else { return true };
        let is_added = match (web.name(), bytes.as_slice()) {
            ("windows-1252" | "windows-1254" | "windows-874", [0x80..0xa0]) | ("GBK" | "Shift_JIS", [0x80]) => true,
            ("GBK", [lead, trail]) => !matches!(lead, 0xa1..=0xa9 | 0xb0..=0xf7) || *trail < 0xa1,
            ("EUC-KR", [lead, trail]) => *lead.min(trail) < 0xa1,
            ("EUC-JP", [0xad | 0xf9.., _]) | ("Shift_JIS", [0x87 | 0xed.., _]) | ("Big5", [..0xa1 | 0xfa.., _]) => true,
            _ => false,
        };
        // Some characters are encoded as others that look like them.
        !(is_added && is_narrower) && self.decode(bytes).text.starts_with(character)
    }

    /// `None` if it lacks one of the characters.
    #[cfg(feature = "write")]
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        Some(match self {
            Self::Unicode { width: 2, big_endian: true } => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Self::Unicode { width: 2, .. } => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Self::Unicode { width: 4, big_endian: true } => {
                text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect()
            }
            Self::Unicode { width: 4, .. } => text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            Self::Unicode { .. } => text.into(),
            Self::Legacy { web, .. } => {
                let (bytes, _, has_gaps) = web.encode(text);
                (!has_gaps).then_some(bytes)?.into()
            }
        })
    }

    pub fn decode(self, bytes: Vec<u8>) -> Decoded {
        let (text, invalid_at) = match self {
            Self::Unicode { width: 1, .. } => match String::from_utf8(bytes) {
                Ok(text) => (text, None),
                Err(error) => {
                    (String::from_utf8_lossy(error.as_bytes()).into(), Some(error.utf8_error().valid_up_to()))
                }
            },
            Self::Unicode { width, big_endian } => {
                let characters =
                    wide_characters(&bytes, width, if big_endian { u32::from_be_bytes } else { u32::from_le_bytes });
                let valid = characters.iter().map_while(|c| c.map(char::len_utf8)).sum();
                let text: String = characters.iter().map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect();
                let invalid_at = (valid < text.len()).then_some(valid);
                (text, invalid_at)
            }
            Self::Legacy { web, .. } => {
                let (text, has_errors) = web.decode_without_bom_handling(&bytes);
                let invalid_at = text.find(char::REPLACEMENT_CHARACTER).filter(|_| has_errors);
                (text.into(), invalid_at)
            }
        };
        Decoded { text, encoding: self, invalid_at }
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
    decode_declared(bytes, None)
}

pub fn decode_declared(bytes: Vec<u8>, declaration: Option<Declaration>) -> Decoded {
    Encoding::detect(&bytes, declaration).decode(bytes)
}

/// The characters of UTF-16 or UTF-32, with `None` for each that is invalid.
fn wide_characters(bytes: &[u8], width: usize, join: fn([u8; 4]) -> u32) -> Vec<Option<char>> {
    let units = bytes.chunks(width).map(|unit| match *unit {
        [a, b] if width == 2 => join([a, b, a, b]) & 0xffff,
        [a, b, c, d] => join([a, b, c, d]),
        _ => 0xdc00,
    });
    match width {
        2 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).collect(),
        _ => units.map(char::from_u32).collect(),
    }
}

/// The text without a byte-order mark, and with `\n` for every line end, so that a checkout on any system compiles
/// to the same messages.
pub fn normalise(text: &str) -> std::borrow::Cow<'_, str> {
    let text = text.trim_start_matches('\u{feff}');
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

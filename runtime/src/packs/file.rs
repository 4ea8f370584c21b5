//! The envelope of a pack, and the list of messages in it.

use alloc::vec::Vec;

use super::error::PackProblem;
use crate::wire::Decoder;

const MAGIC: &[u8; 8] = b"DICTUMPK";
const VERSION: u16 = 1;
pub const MAX_BYTES: usize = 64 << 20;

pub struct Pack<'a> {
    pub locale: &'a str,
    pub dictionary: &'a str,
    /// What the indices of its `LANGUAGE` instructions mean.
    pub languages: Vec<&'a str>,
    pub messages: Vec<PackMessage<'a>>,
}

pub struct PackMessage<'a> {
    pub key: &'a str,
    pub kind: u8,
    pub signature: &'a str,
    pub entry: &'a str,
}

/// CRC-32 as in zlib. It finds damage, and is no defence against tampering.
fn checksum(bytes: &[u8]) -> u32 {
    let step = |crc: u32| (0..8).fold(crc, |crc, _| (crc >> 1) ^ (0xedb8_8320 * (crc & 1)));
    let table: [u32; 256] = core::array::from_fn(|byte| step(byte as u32));
    !bytes.iter().fold(!0, |crc, byte| (crc >> 8) ^ table.get(usize::from(crc as u8 ^ byte)).unwrap_or(&0))
}

/// The magic, the version, the length and the checksum.
const HEADER_BYTES: usize = MAGIC.len() + size_of::<u16>() + 2 * size_of::<u32>();

/// Puts a payload in its envelope, unless it is too large to be installed.
pub fn seal(payload: &[u8]) -> Option<Vec<u8>> {
    if HEADER_BYTES + payload.len() > MAX_BYTES {
        return None;
    }
    let length = u32::try_from(payload.len()).ok()?.to_le_bytes();
    Some([MAGIC.as_slice(), &VERSION.to_le_bytes(), &length, &checksum(payload).to_le_bytes(), payload].concat())
}

pub fn parse(bytes: &[u8]) -> Result<Pack<'_>, PackProblem> {
    let rest = bytes.strip_prefix(MAGIC).ok_or(if MAGIC.starts_with(bytes) {
        PackProblem::Truncated
    } else {
        PackProblem::NotAPack
    })?;
    let (version, rest) = rest.split_first_chunk().ok_or(PackProblem::Truncated)?;
    if u16::from_le_bytes(*version) != VERSION {
        return Err(PackProblem::Version(u16::from_le_bytes(*version)));
    }
    let (length, rest) = rest.split_first_chunk().ok_or(PackProblem::Truncated)?;
    let (expected, payload) = rest.split_first_chunk().ok_or(PackProblem::Truncated)?;
    match u32::from_le_bytes(*length) as usize {
        length if length.max(bytes.len()) > MAX_BYTES => Err(PackProblem::TooLarge),
        length if length > payload.len() => Err(PackProblem::Truncated),
        length if length < payload.len() || checksum(payload) != u32::from_le_bytes(*expected) => {
            Err(PackProblem::Corrupt)
        }
        _ => core::str::from_utf8(payload).ok().and_then(contents).ok_or(PackProblem::Corrupt),
    }
}

fn contents(payload: &str) -> Option<Pack<'_>> {
    let mut decoder = Decoder::new(payload);
    let (locale, dictionary) = (decoder.string()?, decoder.string()?);
    let languages =
        (0..decoder.number().filter(|count| *count < 1 << 14)?).map(|_| decoder.string()).collect::<Option<_>>()?;
    let count = decoder.number()?;
    let message = |_| {
        Some(PackMessage {
            key: decoder.string()?,
            kind: decoder.byte()?,
            signature: decoder.string()?,
            entry: decoder.string()?,
        })
    };
    let messages = (0..count).map(message).collect::<Option<_>>()?;
    decoder.is_empty().then_some(Pack { locale, dictionary, languages, messages })
}

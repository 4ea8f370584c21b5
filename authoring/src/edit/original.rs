//! A file as bytes, so that a change keeps its encoding and its line ends.

use dictum_compiler::base::Decoded;
use dictum_compiler::base::encoding::{self, Encoding};
use dictum_compiler::syntax::write::Splice;

use super::splice;
use crate::Result;

/// A file as it was read. One that is not there is empty.
pub struct Original {
    /// With its byte-order mark and its own line ends.
    raw: String,
    encoding: Encoding,
}

impl Original {
    pub fn decode(bytes: Vec<u8>) -> Result<Self, String> {
        match encoding::decode(bytes) {
            Decoded { text: raw, encoding, invalid_at: None } => Ok(Self { raw, encoding }),
            _ => Err("it is not valid UTF-8 or UTF-16; save it again as UTF-8".to_owned()),
        }
    }

    /// The text that readers see, and that splices are made for.
    pub fn text(&self) -> String {
        encoding::normalise(&self.raw).into_owned()
    }

    /// The bytes with the splices made. New lines end as most of the file's do, and old ones as they did.
    pub fn spliced(&self, splices: &[Splice]) -> Option<Vec<u8>> {
        let body = self.raw.trim_start_matches('\u{feff}');
        let pairs: Vec<_> = body.match_indices("\r\n").enumerate().map(|(earlier, (at, _))| at - earlier).collect();
        let line_end = match body.matches('\n').count() {
            0 if body.contains('\r') => "\r",
            lines if 2 * pairs.len() > lines => "\r\n",
            _ => "\n",
        };
        let raw_offset = |at: usize| self.raw.len() - body.len() + at + pairs.partition_point(|pair| *pair < at);
        let raw: Vec<_> = splices
            .iter()
            .map(|(range, new)| (raw_offset(range.start)..raw_offset(range.end), new.replace('\n', line_end)))
            .collect();
        splice::splice(&self.raw, &raw).map(|text| self.encoding.encode(&text))
    }
}

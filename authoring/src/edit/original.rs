//! A file as bytes, so that a change keeps its encoding and its line ends.

use dictum_compiler::base::Decoded;
use dictum_compiler::base::encoding::{self, Encoding};
use dictum_compiler::format::READER;
use dictum_compiler::syntax::FileType;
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
    /// `name` is the file's, whose type may declare an encoding.
    pub fn decode(name: &str, bytes: Vec<u8>) -> Result<Self, String> {
        let declaration = READER.file_type(name).and_then(FileType::declaration);
        match encoding::decode_declared(bytes.clone(), declaration) {
            // Some legacy encodings have two spellings of one character, and only one would be written.
            Decoded { text: raw, encoding, invalid_at: None } if encoding.encode(&raw) == Some(bytes) => {
                Ok(Self { raw, encoding })
            }
            _ => Err("its encoding cannot be kept; save it again as UTF-8".to_owned()),
        }
    }

    /// The text that readers see, and that splices are made for.
    pub fn text(&self) -> String {
        encoding::normalise(&self.raw).into_owned()
    }

    /// The bytes with the splices made. New lines end as most of the file's do, and old ones as they did.
    pub fn spliced(&self, splices: &[Splice]) -> Result<Vec<u8>, String> {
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
        let mut added = splices.iter().flat_map(|(_, new)| new.chars()).filter(|c| !c.is_ascii());
        if let Some(lacking) = added.find(|c| !self.encoding.has(*c)) {
            return Err(format!("its encoding lacks `{lacking}`; convert it to UTF-8"));
        }
        let text = splice::splice(&self.raw, &raw);
        Ok(text.and_then(|text| self.encoding.encode(&text)).ok_or("its text could not be changed")?)
    }
}

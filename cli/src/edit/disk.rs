//! Files as bytes: keeping their encoding and line ends, and replacing them in one step.

use std::io::{ErrorKind, Write};
use std::path::Path;

use dictum_compiler::base::Decoded;
use dictum_compiler::base::encoding::{self, Encoding};

use super::Splice;
use crate::{Failure, Result, Writing, say};

/// A file as it is on disk. One that is not there is empty.
pub struct Original {
    /// With its byte-order mark and its own line ends.
    raw: String,
    encoding: Encoding,
}

impl Original {
    pub fn read(path: &Path) -> std::result::Result<Self, String> {
        let bytes = std::fs::read(path).or_else(|error| {
            if error.kind() == ErrorKind::NotFound { Ok(Vec::new()) } else { Err(error.to_string()) }
        })?;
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
        super::splice(&self.raw, &raw).map(|text| self.encoding.encode(&text))
    }
}

/// Gives a file new contents, unless it has them. Readers see either all of the old or all of the new.
pub fn write(path: &Path, name: &str, bytes: &[u8], writing: Writing) -> Result<()> {
    if std::fs::read(path).is_ok_and(|old| old == bytes) {
        return Ok(());
    }
    if !writing.dry_run {
        replace(path, bytes).map_err(|error| Failure::Content(format!("cannot write `{name}`: {error}")))?;
    }
    say!("{} {name}", if writing.dry_run { "would write" } else { "wrote" });
    Ok(())
}

fn replace(path: &Path, bytes: &[u8]) -> std::io::Result<()> {
    // A link keeps pointing at the file.
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let (folder, old) = (path.parent().unwrap_or(&path), path.metadata().ok());
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return std::fs::write(&path, bytes);
    }
    std::fs::create_dir_all(folder)?;
    // A new file gets the permissions that any other would, not the private ones of a temporary file.
    let mut temporary = tempfile::Builder::new().make_in(folder, |path| std::fs::File::create_new(path))?;
    if let Some(old) = old {
        temporary.as_file().set_permissions(old.permissions())?;
    }
    temporary.write_all(bytes)?;
    temporary.as_file().sync_all()?;
    temporary.persist(&path).map(drop).map_err(|error| error.error)
}

//! Paths as text, with `/` between their parts on every system.

use std::ops::Range;
use std::path::Path;

/// The path from one absolute folder to an absolute path, with `/` between its parts.
pub fn relative(from: &Path, to: &Path) -> String {
    let shared = from.components().zip(to.components()).take_while(|(a, b)| a == b).count();
    let up = from.components().skip(shared).map(|_| "..".into());
    up.chain(to.components().skip(shared).map(|part| part.as_os_str().to_string_lossy())).collect::<Vec<_>>().join("/")
}

/// Where `piece`, which must be a slice of `path`, lies in it.
pub fn range_within(path: &str, piece: &str) -> Range<usize> {
    let start = piece.as_ptr().addr() - path.as_ptr().addr();
    start..start + piece.len()
}

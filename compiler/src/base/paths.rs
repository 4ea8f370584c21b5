//! Paths as text, with `/` between their parts on every system.
//!
//! Windows' forms are told by how they are written, and not by the system that this runs on, so they are tested everywhere.

use std::ops::Range;
use std::path::Path;

/// An absolute path, taken apart.
struct Absolute {
    /// Empty on Unix; `C:` or `//server/share` on Windows.
    root: String,
    /// Without `.`, and with each `..` applied.
    names: Vec<String>,
}

impl Absolute {
    fn new(path: &Path) -> Self {
        let text = path.to_string_lossy();
        // A canonical path on Windows is verbatim, where the one that Cargo gives is not.
        let text = match text.strip_prefix(r"\\?\") {
            Some(rest) => rest.strip_prefix(r"UNC\").map_or_else(|| rest.to_owned(), |share| format!(r"\\{share}")),
            None => text.into_owned(),
        };
        let root_names = if text.starts_with(r"\\") { 4 } else { usize::from(has_drive(&text)) };
        let mut written = text.split(if root_names > 0 { &['/', '\\'][..] } else { &['/'] });
        let (root, mut names) = (written.by_ref().take(root_names).collect::<Vec<_>>().join("/"), Vec::new());
        for name in written {
            match name {
                "" | "." => {}
                ".." => _ = names.pop(),
                _ => names.push(name.to_owned()),
            }
        }
        Self { root, names }
    }

    /// How many leading names two paths share, unless their roots differ.
    fn shared(&self, other: &Self) -> Option<usize> {
        let same = |a: &str, b: &str| if self.root.is_empty() { a == b } else { a.to_lowercase() == b.to_lowercase() };
        same(&self.root, &other.root)
            .then(|| self.names.iter().zip(&other.names).take_while(|(a, b)| same(a, b)).count())
    }
}

fn has_drive(path: &str) -> bool {
    matches!(path.as_bytes(), [letter, b':', b'/' | b'\\', ..] | [letter, b':'] if letter.is_ascii_alphabetic())
}

/// Whether a path is absolute on any system.
pub fn is_absolute(path: &str) -> bool {
    path.starts_with(['/', '\\']) || has_drive(path)
}

/// The path from one absolute folder to an absolute path. On another drive, that is the absolute path itself.
pub fn relative(from: &Path, to: &Path) -> String {
    let (from, to) = (Absolute::new(from), Absolute::new(to));
    match from.shared(&to) {
        Some(shared) => {
            [vec!["..".to_owned(); from.names.len() - shared].as_slice(), &to.names[shared..]].concat().join("/")
        }
        None => format!("{}/{}", to.root, to.names.join("/")),
    }
}

/// Whether an absolute path is a folder or lies in it.
pub fn is_within(path: &Path, folder: &Path) -> bool {
    let folder = Absolute::new(folder);
    folder.shared(&Absolute::new(path)) == Some(folder.names.len())
}

/// Where `piece`, which must be a slice of `path`, lies in it.
pub fn range_within(path: &str, piece: &str) -> Range<usize> {
    let start = piece.as_ptr().addr() - path.as_ptr().addr();
    start..start + piece.len()
}

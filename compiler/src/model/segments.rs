//! How a key with dots nests.

/// The parts of a key. Dots nest one that has no spaces and no empty part.
pub fn segments(key: &str) -> impl Iterator<Item = &str> {
    key.splitn(if nests(key) { usize::MAX } else { 1 }, '.')
}

/// A bare loop, as most builds run this unoptimised on every key.
pub(super) fn nests(key: &str) -> bool {
    let (mut rest, mut previous, mut has_dot, mut is_ascii) = (key.as_bytes(), b'.', false, true);
    while let [byte, after @ ..] = rest {
        match *byte {
            b'.' if previous == b'.' => return false,
            b'.' => has_dot = true,
            b' ' | b'\t'..=b'\r' => return false,
            0x80.. => is_ascii = false,
            _ => {}
        }
        (previous, rest) = (*byte, after);
    }
    has_dot && previous != b'.' && (is_ascii || !key.contains(char::is_whitespace))
}

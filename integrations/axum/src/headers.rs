//! Reads the headers of a request, and adds to those of a response.

use axum::http::header::{ACCEPT_LANGUAGE, COOKIE, VARY};
use axum::http::{HeaderMap, HeaderName, HeaderValue};

/// The start of a header. What the detector reads of it is shorter still.
pub fn text(value: &HeaderValue) -> String {
    const MOST_BYTES: usize = 16 << 10;
    String::from_utf8_lossy(&value.as_bytes()[..value.len().min(MOST_BYTES)]).into_owned()
}

/// A header that may have come as several lines, as cookies do over HTTP/2.
fn joined(headers: &HeaderMap, name: HeaderName, separator: &str) -> String {
    const MOST_LINES: usize = 64;
    headers.get_all(name).iter().take(MOST_LINES).map(text).collect::<Vec<_>>().join(separator)
}

pub fn cookies(headers: &HeaderMap) -> String {
    joined(headers, COOKIE, ";")
}

pub fn languages(headers: &HeaderMap) -> String {
    joined(headers, ACCEPT_LANGUAGE, ",")
}

/// Adds the names that `Vary` lacks. It becomes one line, as some caches read only the first.
pub fn vary_on(headers: &mut HeaderMap, added: &str) {
    let lines = headers.get_all(VARY).iter().map(HeaderValue::as_bytes).chain([added.as_bytes()]);
    let mut names = Vec::<&[u8]>::new();
    for name in lines.flat_map(|line| line.split(|byte| *byte == b',')).map(<[u8]>::trim_ascii) {
        if name == b"*" {
            return;
        }
        if !name.is_empty() && !names.iter().any(|known| known.eq_ignore_ascii_case(name)) {
            names.push(name);
        }
    }
    if let Ok(merged) = HeaderValue::from_bytes(&names.join(&b", "[..])) {
        headers.insert(VARY, merged);
    }
}

//! Writers that make a value safe to put in HTML.

use core::fmt::{self, Write};

/// Stands in for a URL that would run code.
pub const BLOCKED_URL: &str = "about:invalid";

/// Escapes what is written through it, for text and for quoted attributes alike.
pub(crate) struct Escape<'a>(pub &'a mut dyn Write);

impl Write for Escape<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut done = 0;
        for (at, byte) in text.bytes().enumerate() {
            let entity = match byte {
                b'&' => "&amp;",
                b'<' => "&lt;",
                b'>' => "&gt;",
                b'"' => "&quot;",
                b'\'' => "&#39;",
                _ => continue,
            };
            self.0.write_str(text.get(done..at).unwrap_or_default())?;
            self.0.write_str(entity)?;
            done = at + 1;
        }
        self.0.write_str(text.get(done..).unwrap_or_default())
    }
}

/// Passes a URL on unless its scheme is unsafe. It holds back the start of the URL until it can tell, so the value
/// is formatted once and nothing is allocated.
pub(crate) struct UrlGuard<'a> {
    out: &'a mut dyn Write,
    /// Room for the longest of the unsafe schemes.
    held: [u8; 11],
    length: usize,
    verdict: Verdict,
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    Pending,
    Safe,
    Blocked,
}

const UNSAFE_SCHEMES: [&str; 3] = ["javascript:", "vbscript:", "data:"];

impl<'a> UrlGuard<'a> {
    pub fn new(out: &'a mut dyn Write) -> Self {
        Self { out, held: [0; 11], length: 0, verdict: Verdict::Pending }
    }

    /// Writes what is still held back. Call it at the end of the URL.
    pub fn finish(&mut self) -> fmt::Result {
        if self.verdict != Verdict::Pending {
            return Ok(());
        }
        self.verdict = Verdict::Safe;
        self.held.iter().take(self.length).try_for_each(|byte| self.out.write_char(char::from(*byte)))
    }

    fn examine(&mut self, character: char) -> fmt::Result {
        // Browsers skip leading spaces and controls, and tabs and line ends anywhere.
        if character < ' ' || (character == ' ' && self.length == 0) {
            return Ok(());
        }
        let (Some(next), true) = (self.held.get_mut(self.length), character.is_ascii()) else {
            self.finish()?;
            return self.out.write_char(character);
        };
        *next = character as u8;
        self.length += 1;
        let held = self.held.get(..self.length).unwrap_or_default();
        let begun =
            |scheme: &&str| scheme.as_bytes().get(..held.len()).is_some_and(|start| start.eq_ignore_ascii_case(held));
        match UNSAFE_SCHEMES.into_iter().find(begun) {
            None => self.finish(),
            Some(scheme) if scheme.len() > held.len() => Ok(()),
            Some(_) => {
                self.verdict = Verdict::Blocked;
                self.out.write_str(BLOCKED_URL)
            }
        }
    }
}

impl Write for UrlGuard<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut characters = text.chars();
        while self.verdict == Verdict::Pending {
            let Some(character) = characters.next() else { return Ok(()) };
            self.examine(character)?;
        }
        if self.verdict == Verdict::Safe { self.out.write_str(characters.as_str()) } else { Ok(()) }
    }
}

/// Whether a browser would read this as a `javascript:`, `vbscript:` or `data:` URL.
pub fn is_unsafe_url(url: &str) -> bool {
    struct Discard;

    impl Write for Discard {
        fn write_str(&mut self, _: &str) -> fmt::Result {
            Ok(())
        }
    }

    let mut discard = Discard;
    let mut guard = UrlGuard::new(&mut discard);
    guard.write_str(url).is_err() || guard.verdict == Verdict::Blocked
}

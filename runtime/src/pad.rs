//! Width, alignment and precision for text that is written in pieces.

use core::fmt::{self, Alignment, Write};

/// Passes on the first `room` characters, and counts them.
struct Clip<'a> {
    out: Option<&'a mut dyn Write>,
    room: usize,
    written: usize,
}

impl Write for Clip<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for character in text.chars().take(self.room - self.written) {
            self.written += 1;
            if let Some(out) = &mut self.out {
                out.write_char(character)?;
            }
        }
        Ok(())
    }
}

/// Pads what `write` writes as a `str` would be padded. With a width, `write` runs twice, to measure first.
pub fn pad(f: &mut fmt::Formatter<'_>, write: &dyn Fn(&mut dyn Write) -> fmt::Result) -> fmt::Result {
    if f.width().is_none() && f.precision().is_none() {
        return write(f);
    }
    let room = f.precision().unwrap_or(usize::MAX);
    let mut measure = Clip { out: None, room, written: 0 };
    if f.width().is_some() {
        write(&mut measure)?;
    }
    let spare = f.width().unwrap_or(0).saturating_sub(measure.written);
    let before = match f.align() {
        Some(Alignment::Right) => spare,
        Some(Alignment::Center) => spare / 2,
        Some(Alignment::Left) | None => 0,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write(&mut Clip { out: Some(f), room, written: 0 })?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

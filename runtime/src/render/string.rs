//! Rendering into a new `String`, which is what most calls do.

use alloc::string::String;
use core::cell::Cell;
use core::fmt::{self, Display, Write};

use super::{Rendering, Value};
use crate::wire::code;
use crate::wire::packed::{self, header};

impl Rendering<'_> {
    /// The plain text, in one allocation unless the arguments are long.
    #[inline(always)]
    pub fn text(&self) -> String {
        const ROOM_PER_INSERTION: usize = 64;
        let mut body = self.body();
        let mut text = String::with_capacity(body.len() + ROOM_PER_INSERTION * packed::insertions(self.message));
        // Only an argument's own `Display` can fail here, and the text up to it is the best there is.
        if self.values.iter().all(|value| matches!(value, Value::Text(_))) {
            let linear = Linear { values: self.values, rest: Cell::new(body) };
            body = write!(text, "{linear}").map_or("", |()| linear.rest.get());
        }
        if !body.is_empty() {
            let _ = self.append(body, self.outermost(), &mut text);
        }
        text
    }
}

/// Displays the text and insertions that a message starts with, which are mostly all of it. They share one `Formatter`,
/// where the interpreter makes one for each insertion.
struct Linear<'a> {
    values: &'a [Value<'a>],
    /// The instructions that have not been run.
    rest: Cell<&'a str>,
}

impl Display for Linear<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rest = self.rest.get();
        loop {
            rest = match *rest.as_bytes() {
                [code::INSERT, index, ..]
                    if index < header::LONG
                        && let Some(Value::Text(value)) = self.values.get(usize::from(index)) =>
                {
                    (**value).fmt(f)?;
                    rest.get(2..).unwrap_or_default()
                }
                [length, ..]
                    if length < code::TEXT
                        && let Some((run, after)) =
                            rest.get(1..).and_then(|text| text.split_at_checked(length.into())) =>
                {
                    f.write_str(run)?;
                    after
                }
                _ => break,
            };
        }
        self.rest.set(rest);
        Ok(())
    }
}

//! Stand-ins for arguments, while the text around them is parsed as markup.

use std::fmt::Write;

use crate::message::{self, Part, Parts, push_text};

/// Noncharacters, which Markdown treats as letters and HTML as text.
pub const START: char = '\u{fdd0}';
pub const END: char = '\u{fdd1}';

/// The parts that were taken out of some text, each leaving its index between [`START`] and [`END`].
#[derive(Default)]
pub struct Placeholders(Parts);

impl Placeholders {
    pub fn hide(&mut self, parts: Parts) -> String {
        let mut text = String::new();
        for part in parts {
            match part {
                Part::Text(run) => text += &run.replace([START, END], "\u{fffd}"),
                part => {
                    let _ = write!(text, "{START}{}{END}", self.0.len());
                    self.0.push(part);
                }
            }
        }
        text
    }

    /// Appends `text` with its parts put back. `decode` sees only the text between them.
    pub fn restore(&self, text: &str, parts: &mut Parts, decode: fn(&str) -> String) {
        let mut runs = text.split(START);
        push_text(parts, &decode(runs.next().unwrap_or_default()));
        for run in runs {
            let (index, rest) = run.split_once(END).unwrap_or(("", run));
            match index.parse().ok().and_then(|index: usize| self.0.get(index)) {
                Some(Part::Literal(literal)) => push_text(parts, literal),
                Some(part) => message::push(parts, part.clone()),
                None => {}
            }
            push_text(parts, &decode(rest));
        }
    }

    /// Like [`Self::restore`] for the source of HTML, where quoted text must stay text too.
    pub fn restore_source(&self, text: &str, parts: &mut Parts) {
        let escape = |part: &Part| {
            if let Part::Literal(text) = part { Part::Text(super::html::escape(text)) } else { part.clone() }
        };
        if self.0.iter().any(|part| matches!(part, Part::Literal(_))) {
            Self(self.0.iter().map(escape).collect()).restore(text, parts, str::to_owned);
        } else {
            self.restore(text, parts, str::to_owned);
        }
    }

    pub fn restored(&self, text: &str, decode: fn(&str) -> String) -> Parts {
        let mut parts = Vec::new();
        self.restore(text, &mut parts, decode);
        parts
    }
}

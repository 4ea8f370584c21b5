//! YAML wants every line of quoted text indented. libyaml does not, and Ruby and Python write a closing quote in the
//! first column through it.

use std::borrow::Cow;
use std::ops::Range;

/// Each may mean parsing the file again.
const MOST_LINES: usize = 200;

/// A file's text, with spaces added where they change no value.
pub struct Indented<'a> {
    pub text: Cow<'a, str>,
    /// Where the added spaces are, in order.
    added: Vec<Range<usize>>,
}

impl<'a> Indented<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.into(), added: Vec::new() }
    }

    /// Where an offset in the text lies in the file.
    pub fn original(&self, offset: usize) -> usize {
        let mut original = offset;
        for spaces in &self.added {
            original -= offset.clamp(spaces.start, spaces.end) - spaces.start;
        }
        original
    }

    /// Indents the lines of some quoted text, and says whether it did. If one of them looks like the next entry, it is
    /// likelier that a quote is missing.
    pub fn indent(&mut self, quoted: Range<usize>) -> bool {
        let depth = |line: &str| line.len() - line.trim_start_matches([' ', '-']).len();
        let own = depth(self.text[..quoted.start].rsplit('\n').next().unwrap_or_default());
        let lines = self.text[quoted.clone()].match_indices('\n').map(|(at, _)| quoted.start + at + 1);
        let line = |start: usize| self.text[start..].lines().next().unwrap_or_default();
        let short: Vec<_> = lines.filter(|start| !line(*start).is_empty() && depth(line(*start)) <= own).collect();
        let is_entry = |start: &usize| line(*start).contains(':') || line(*start).trim_start().starts_with('-');
        if short.is_empty() || short.iter().any(is_entry) || self.added.len() + short.len() > MOST_LINES {
            return false;
        }
        let width = own + 1;
        for (earlier, start) in short.into_iter().enumerate() {
            let start = start + earlier * width;
            self.text.to_mut().insert_str(start, &" ".repeat(width));
            self.added.push(start..start + width);
        }
        true
    }
}

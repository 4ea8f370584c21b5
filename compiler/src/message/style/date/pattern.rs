//! The symbols of patterns and skeletons.

use super::DateStyle;
use crate::base::{Code, Problem};

/// Each run of one letter outside apostrophes, with its length.
pub fn runs(written: &str) -> impl Iterator<Item = (char, usize)> {
    let unquoted = written.split('\'').step_by(2);
    unquoted
        .flat_map(|text| text.as_bytes().chunk_by(u8::eq))
        .filter(|run| run[0].is_ascii_alphabetic())
        .map(|run| (char::from(run[0]), run.len()))
}

/// Refuses a run that no formatter can show. `kind` is the word for `written`.
pub fn check((symbol, width): (char, usize), kind: &str, written: &str) -> Result<(), Problem> {
    let fix = match (symbol, width) {
        ('Y', _) => "`Y` is the year that a week belongs to: write `y` for the calendar's",
        ('w' | 'W', _) => "weeks have no numbers here: pass the number as an argument",
        ('e' | 'c', ..=2) => "weekdays have no numbers here: write `E` for the name",
        ('z' | 'v' | 'O' | 'V', 5..) | ('X' | 'x' | 'Z', 6..) | ('V', 2) => {
            "write `z`, `zzzz`, `v`, `vvvv`, `O` or `XXX`"
        }
        _ if "GyQqMLEecDFdabBhHkKmsSzZOvVXx".contains(symbol) => return Ok(()),
        _ if kind == "pattern" => {
            "use symbols such as `y`, `M`, `d`, `H` and `m`, and put other letters in apostrophes"
        }
        _ => "use symbols such as those of `yMMMd` and `jm`",
    };
    let run = symbol.to_string().repeat(if "ecVzvOXxZ".contains(symbol) { width } else { 1 });
    Problem::new(Code::InvalidStyle, format!("unknown symbol `{run}` in the date {kind} `{written}`"), fix).into()
}

impl DateStyle {
    pub(super) fn pattern(pattern: &str) -> Result<Self, Problem> {
        runs(pattern).try_for_each(|run| check(run, "pattern", pattern))?;
        Ok(Self::patterns(Some(pattern.to_owned()), Vec::new()))
    }
}

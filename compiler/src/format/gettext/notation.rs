//! Whether an entry is a format string, and in which notation. gettext leaves that to the program, so it is told from the
//! source's flags or, without any, from its text.

use super::braces::Flavour;
use super::placeholders::{Basis, Notation, Piece};
use crate::format::shared::Specifier;

/// The languages of flags such as `c-format`.
const PRINTF: [&str; 11] =
    ["c", "objc", "python", "javascript", "php", "perl", "awk", "lua", "tcl", "ruby", "java-printf"];
const BRACES: [&str; 4] = ["rust", "python-brace", "perl-brace", "c++"];

/// The language of a flag that makes its entry a format string.
fn language(flag: &str) -> Option<&str> {
    flag.strip_suffix("-format").filter(|it| !it.starts_with("no-")).map(|it| it.trim_start_matches("possible-"))
}

/// A flag that names a notation that is not read.
pub fn unread_flag<'a>(flags: &[&'a str]) -> Option<&'a str> {
    flags.iter().copied().find(|flag| language(flag).is_some_and(|it| !PRINTF.contains(&it) && !BRACES.contains(&it)))
}

impl Notation {
    /// What flags alone say.
    pub fn flagged(flags: &[&str]) -> Self {
        let has =
            |languages: &[&str]| flags.iter().any(|flag| language(flag).is_some_and(|it| languages.contains(&it)));
        let flavour = if has(&["rust"]) { Flavour::Rust } else { Flavour::Python };
        Self {
            percent: has(&PRINTF).then_some(Basis::Flag),
            braces: has(&BRACES).then_some((Basis::Flag, flavour)),
            count: None,
        }
    }

    /// `texts` are the source's strings for the entry.
    pub fn of(flags: &[&str], texts: &[&str]) -> Self {
        let flagged = Self::flagged(flags);
        if flagged != Self::default() {
            // Some extractors flag any string that has a `%`.
            return Self {
                percent: flagged.percent.filter(|_| !texts.iter().any(|text| is_date_pattern(text))),
                ..flagged
            };
        }
        let fits = |trial: &Self, languages: &[&str]| {
            let is_denied =
                |flag: &&str| flag.strip_prefix("no-").and_then(language).is_some_and(|it| languages.contains(&it));
            let pieces: Vec<_> =
                texts.iter().flat_map(|text| trial.scan(text).into_iter().map(move |piece| (*text, piece))).collect();
            let is_sure = |(text, piece): &(&str, Piece<'_>)| matches!(piece, Piece::Placeholder(it) if is_unmistakable(text, it));
            !flags.iter().any(is_denied)
                && pieces.iter().any(is_sure)
                && !pieces.iter().any(|(text, piece)| is_foreign(text, piece))
        };
        let has = |mark: char| texts.iter().any(|text| text.contains(mark));
        let (percent, braces) = (Some(Basis::Looks), Some((Basis::Looks, Flavour::Rust)));
        Self {
            percent: percent.filter(|_| has('%') && fits(&Self { percent, ..Self::default() }, &PRINTF)),
            braces: braces.filter(|_| has('{') && fits(&Self { braces, ..Self::default() }, &BRACES)),
            count: None,
        }
    }
}

/// Whether it has a code of `strftime` that `printf` lacks, and not `%s`.
fn is_date_pattern(text: &str) -> bool {
    let codes = || text.split("%%").flat_map(|run| run.split('%').skip(1)).map(|after| after.trim_start_matches('-'));
    let is_of_dates = |after: &str| {
        after.starts_with(['Y', 'y', 'b', 'B', 'H', 'M', 'A']) && !after[1..].starts_with(char::is_alphabetic)
    };
    codes().any(is_of_dates) && !codes().any(|after| after.starts_with(['s', '(']))
}

/// `%H:%M`, `%a %d` and `{"a": 1}` show that the marks mean something else. A mark on its own, as in `50% off`, does not.
fn is_foreign(text: &str, piece: &Piece<'_>) -> bool {
    match piece {
        Piece::Stray(at) => text[at.end..].starts_with(|c: char| c.is_ascii_alphanumeric() || c == '"' || c == '-'),
        Piece::Placeholder(found) => {
            text[found.at.start..].starts_with('%') && matches!(found.letters, "a" | "A" | "p")
        }
        Piece::Text(_) | Piece::SystemError(_) => false,
    }
}

/// Whether a placeholder is one even with no flag. `%x` is also a date, `50%off` prose and `a%20file` a URL.
fn is_unmistakable(text: &str, found: &Specifier<'_>) -> bool {
    let (before, written, after) = (&text[..found.at.start], &text[found.at.clone()], &text[found.at.end..]);
    let is_inside_word = before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphabetic);
    let is_in_url = || {
        written[1..].starts_with(|c: char| c.is_ascii_digit())
            && before.rsplit(' ').next().is_some_and(|word| word.contains("://"))
    };
    let is_usual =
        found.letters.ends_with(['s', 'd', 'i', 'u', 'f', '>']) || found.width.is_some() || found.precision.is_some();
    written.starts_with('{') || !found.is_counted || (is_usual && !is_inside_word && !is_in_url())
}

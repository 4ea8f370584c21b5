//! Whether an entry is a format string, and in which notation. gettext leaves that to the program, so it is told from the
//! source's flags or, without any, from its text.

use std::ops::Range;

use dictum_runtime::__private::Conversion;

use super::braces::{self, Flavour};
use crate::base::{Code, Problem};
use crate::format::shared::{Positions, Specifier, printf};
use crate::message::{Grammar, ParseContext, Part, Parts, Triggers, push, push_text};

/// The argument of a plural.
pub const COUNT: &str = "count";

/// The languages of flags such as `c-format`.
const PRINTF: [&str; 11] =
    ["c", "objc", "python", "javascript", "php", "perl", "awk", "lua", "tcl", "ruby", "java-printf"];
const BRACES: [&str; 4] = ["rust", "python-brace", "perl-brace", "c++"];

/// Words in the name of a placeholder that say that it is a number.
const COUNTING: [&str; 9] = ["n", "count", "counter", "num", "number", "total", "amount", "quantity", "cnt"];

/// How sure it is that an entry has a notation.
#[derive(Clone, Copy, PartialEq)]
enum Basis {
    /// So a mark that starts no placeholder is a mistake.
    Flag,
    /// So such a mark is text.
    Looks,
}

#[derive(Clone, Default, PartialEq)]
pub struct Notation {
    percent: Option<Basis>,
    braces: Option<(Basis, Flavour)>,
    /// The placeholder that shows a plural's count.
    count: Option<String>,
}

pub enum Piece<'a> {
    Text(&'a str),
    Placeholder(Box<Specifier<'a>>),
    /// A `%` or a brace that starts no placeholder.
    Stray(Range<usize>),
}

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
            return flagged;
        }
        let fits = |trial: &Self, languages: &[&str]| {
            let is_denied =
                |flag: &&str| flag.strip_prefix("no-").and_then(language).is_some_and(|it| languages.contains(&it));
            let pieces: Vec<_> =
                texts.iter().flat_map(|text| trial.scan(text).into_iter().map(move |piece| (*text, piece))).collect();
            let is_sure = |(text, piece): &(&str, Piece<'_>)| matches!(piece, Piece::Placeholder(it) if is_unmistakable(text, it));
            // `%H:%M` and `{"a": 1}` show that the marks mean something else. A mark on its own, as in `50% off`, does not.
            let is_foreign = |(text, piece): &(&str, Piece<'_>)| matches!(piece, Piece::Stray(at) if text[at.end..].starts_with(|c: char| c.is_ascii_alphanumeric() || c == '"' || c == '-'));
            !flags.iter().any(is_denied) && pieces.iter().any(is_sure) && !pieces.iter().any(is_foreign)
        };
        let has = |mark: char| texts.iter().any(|text| text.contains(mark));
        let (percent, braces) = (Some(Basis::Looks), Some((Basis::Looks, Flavour::Rust)));
        Self {
            percent: percent.filter(|_| has('%') && fits(&Self { percent, ..Self::default() }, &PRINTF)),
            braces: braces.filter(|_| has('{') && fits(&Self { braces, ..Self::default() }, &BRACES)),
            count: None,
        }
    }

    /// For a plural. If its forms have one placeholder between them, that shows the count, unless it is plainly text.
    /// `declared` are the names that the `arguments` option gives it.
    pub fn counting(self, singular: &str, plural: &str, declared: &[String]) -> Self {
        let (of_singular, of_plural) = (self.placeholders(singular), self.placeholders(plural));
        let Some(sole) = of_plural.first().or(of_singular.first()) else { return self };
        let name = &sole.argument.text;
        if of_singular.iter().chain(&of_plural).any(|other| other.argument.text != *name) || declared.contains(name) {
            return self;
        }
        let next_word = |text: &str, it: &Specifier<'_>| {
            text[it.at.end..].split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty()).map(str::to_owned)
        };
        let is_count = match (of_singular.first(), of_plural.first()) {
            _ if sole.layout.takes_number() => true,
            _ if sole.is_named() && crate::base::names::snake(name).split('_').any(|word| COUNTING.contains(&word)) => {
                true
            }
            _ if !sole.is_named() && sole.layout.conversion != Conversion::Display => false,
            (Some(one), Some(_)) if singular[..one.at.start].ends_with(['"', '\'', '`', '“', '‘', '«']) => false,
            // As in `{days} day` and `{days} days`.
            (Some(one), Some(many)) if sole.is_named() => {
                next_word(singular, one).zip(next_word(plural, many)).is_some_and(|(one, many)| {
                    one != many
                        && one.len() > 2
                        && many.starts_with(&one[..one.floor_char_boundary(one.len() - 1)])
                        && many.ends_with('s')
                })
            }
            _ => true,
        };
        Self { count: is_count.then(|| name.clone()), ..self }
    }

    pub fn placeholders<'a>(&self, text: &'a str) -> Vec<Specifier<'a>> {
        self.scan(text)
            .into_iter()
            .filter_map(|piece| if let Piece::Placeholder(it) = piece { Some(*it) } else { None })
            .collect()
    }

    pub fn scan<'a>(&self, text: &'a str) -> Vec<Piece<'a>> {
        let is_mark =
            |c: char| (c == '%' && self.percent.is_some()) || (matches!(c, '{' | '}') && self.braces.is_some());
        let (mut pieces, mut at, mut positions) = (Vec::new(), 0, Positions::default());
        while let Some(start) = text[at..].find(is_mark).map(|skipped| at + skipped) {
            pieces.push(Piece::Text(&text[at..start]));
            let (mark, mut counted) = (&text[start..=start], positions);
            let is_doubled = text[start + 1..].starts_with(mark);
            let found = match (mark, self.braces) {
                _ if is_doubled => None,
                ("%", _) => printf::conversion(text, start, &mut counted).filter(|it| !self.is_prose(text, it)),
                ("{", Some((_, flavour))) => braces::placeholder(text, start, flavour, &mut counted),
                _ => None,
            };
            at = found.as_ref().map_or(start + 1 + usize::from(is_doubled), |it| it.at.end);
            pieces.push(match found {
                Some(found) => {
                    positions = counted;
                    Piece::Placeholder(Box::new(found))
                }
                None if is_doubled => Piece::Text(mark),
                None => Piece::Stray(start..at),
            });
        }
        pieces.push(Piece::Text(&text[at..]));
        pieces
    }

    /// `100% done` has a conversion with a space for its flag, which some extractors take for one.
    fn is_prose(&self, text: &str, found: &Specifier<'_>) -> bool {
        let starts_word = text[found.at.end..].starts_with(char::is_alphabetic) || found.letters == "a";
        text[found.at.start..].starts_with("% ") && (starts_word || self.percent == Some(Basis::Looks))
    }

    fn is_flagged(&self, mark: &str) -> bool {
        (if mark == "%" { self.percent } else { self.braces.map(|(basis, _)| basis) }) == Some(Basis::Flag)
    }
}

/// Whether a placeholder is one even with no flag. `%x` is also a date, `50%off` prose and `a%20file` a URL.
fn is_unmistakable(text: &str, found: &Specifier<'_>) -> bool {
    let (before, written, after) = (&text[..found.at.start], &text[found.at.clone()], &text[found.at.end..]);
    let is_inside_word = before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphabetic);
    let is_in_url = before.rsplit(' ').next().is_some_and(|word| word.contains("://"))
        && written[1..].starts_with(|c: char| c.is_ascii_digit());
    let is_usual =
        found.letters.ends_with(['s', 'd', 'i', 'u', 'f', '>']) || found.width.is_some() || found.precision.is_some();
    written.starts_with('{') || !found.is_counted || (is_usual && !is_inside_word && !is_in_url)
}

impl Grammar for Notation {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        let mut parts = Vec::new();
        for piece in self.scan(text) {
            match piece {
                Piece::Text(text) => push_text(&mut parts, text),
                Piece::Placeholder(mut found) => {
                    if self.count.as_ref() == Some(&found.argument.text) {
                        COUNT.clone_into(&mut found.argument.text);
                    }
                    found.into_parts(&mut context.advice).into_iter().for_each(|part| push(&mut parts, part));
                }
                Piece::Stray(at) => {
                    let mark = &text[at.clone()];
                    let looks_meant =
                        mark != "}" && text[at.end..].starts_with(|c: char| c.is_ascii_alphanumeric() || c == '(');
                    if self.is_flagged(mark) || looks_meant {
                        let problem = format!("this `{mark}` is no part of a placeholder, and shows as text");
                        let fix = format!("correct the placeholder, or write `{mark}{mark}` for text");
                        context.warnings.push(Problem::new(Code::MessageSyntax, problem, fix).at(at));
                    }
                    push(&mut parts, Part::Text(mark.to_owned()));
                }
            }
        }
        Ok(parts)
    }

    fn is_plain(&self, text: &str) -> bool {
        static MARKS: Triggers = Triggers::new(b"%{}");
        static TAGS: Triggers = Triggers::new(b"");
        if self.percent.is_some() || self.braces.is_some() { &MARKS } else { &TAGS }.are_absent(text)
    }

    fn shows_tags(&self) -> bool {
        true
    }
}

/// Each string has the notation that it looks like.
pub struct Unflagged;

impl Grammar for Unflagged {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        Notation::of(&[], &[text]).parse(text, context)
    }

    fn shows_tags(&self) -> bool {
        true
    }
}

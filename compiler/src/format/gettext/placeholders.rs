//! The strings of an entry, once it is known which notations their placeholders have.

use std::ops::Range;

use super::braces::{self, Flavour};
use crate::base::{Code, Problem};
use crate::format::shared::{Positions, Specifier, printf};
use crate::message::{ArgumentKind, Grammar, ParseContext, Part, Parts, Signature, Triggers, push, push_text};

/// The argument of a plural.
pub const COUNT: &str = "count";

/// How sure it is that an entry has a notation.
#[derive(Clone, Copy, PartialEq)]
pub enum Basis {
    /// So a mark that starts no placeholder is a mistake.
    Flag,
    /// So such a mark is text.
    Looks,
}

#[derive(Clone, Default, PartialEq)]
pub struct Notation {
    pub percent: Option<Basis>,
    pub braces: Option<(Basis, Flavour)>,
    /// The placeholder that shows a plural's count.
    pub count: Option<String>,
}

pub enum Piece<'a> {
    Text(&'a str),
    Placeholder(Box<Specifier<'a>>),
    /// The `%m` of GNU C, which takes no argument and shows the last error.
    SystemError(Range<usize>),
    /// A `%` or a brace that starts no placeholder.
    Stray(Range<usize>),
}

impl Notation {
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
            if text[start..].starts_with("%m") && self.percent == Some(Basis::Flag) {
                at = start + "%m".len();
                pieces.push(Piece::SystemError(start..at));
                continue;
            }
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

    /// `100% done` and `%(name) fait` each have a conversion with a space for its flag, which nobody meant.
    fn is_prose(&self, text: &str, found: &Specifier<'_>) -> bool {
        let starts_word = text[found.at.end..].starts_with(char::is_alphabetic) || found.letters == "a";
        let flags = text[found.at.start + 1..found.at.end].rsplit(')').next().unwrap_or_default();
        flags.starts_with(' ') && (starts_word || self.percent == Some(Basis::Looks))
    }

    fn is_flagged(&self, mark: &str) -> bool {
        (if mark == "%" { self.percent } else { self.braces.map(|(basis, _)| basis) }) == Some(Basis::Flag)
    }
}

/// A translation cannot make a number of what the source takes as text. Its conversion holds if the value is one, but
/// among several placeholders without names or numbers it means that they were swapped.
fn check_type(found: &Specifier<'_>, context: &mut ParseContext<'_>) -> Result<(), Problem> {
    let is_text = |signature: &Signature| {
        signature
            .argument(&found.argument.text)
            .is_some_and(|index| signature.arguments[index].kind == ArgumentKind::Text)
    };
    if !found.layout.takes_number() || !context.signature.is_some_and(is_text) {
        return Ok(());
    }
    let problem = format!("this takes a number, but the argument `{}` is any text in the source", found.argument.text);
    let fix = "write the placeholder as the source does; to change the order, number them, as in `%2$d`";
    let problem = Problem::new(Code::ArgumentMismatch, problem, fix).at(found.at.clone());
    if found.is_counted && context.signature.is_some_and(|it| it.arguments.len() > 1) {
        return Err(problem);
    }
    context.warnings.push(problem);
    Ok(())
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
                    check_type(&found, context)?;
                    found.into_parts(&mut context.advice).into_iter().for_each(|part| push(&mut parts, part));
                }
                Piece::SystemError(at) => {
                    let fix = "replace it in the program, or give the error as an argument";
                    context.advice.push(
                        Problem::difference("%m", "`%m` shows as it is written, and not as the system's error", fix)
                            .at(at),
                    );
                    push_text(&mut parts, "%m");
                }
                Piece::Stray(at) => {
                    let mark = &text[at.clone()];
                    let looks_meant =
                        mark != "}" && text[at.end..].starts_with(|c: char| c.is_ascii_alphanumeric() || c == '(');
                    if self.is_flagged(mark) || looks_meant {
                        let problem = format!("this `{mark}` is no part of a placeholder");
                        let fix = format!("correct the placeholder, or write `{mark}{mark}` for text");
                        let problem = Problem::new(Code::MessageSyntax, problem, fix).at(at);
                        // A translation that has lost an argument is worse than none.
                        if looks_meant && context.signature.is_some() && self.is_flagged(mark) {
                            return Err(problem);
                        }
                        context.warnings.push(problem);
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

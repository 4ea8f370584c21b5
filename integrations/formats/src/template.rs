//! The text around a number, in the notation that styles and tables share.
//!
//! `#` is the number, `¤` a currency, `-` the number's sign, and `%` and `‰` are the locale's signs for those. `_` is a
//! space, which a style cannot hold, and `\` makes the next character text. After a `;` comes the negative template.

use std::fmt::{self, Write};

use dictum_runtime::__private::PlusOrMinus;

use crate::marks::Marks;

#[derive(PartialEq)]
enum Piece {
    Text(String),
    Number,
    Currency,
    Sign,
    Percent,
    Permille,
}

pub struct Template {
    positive: Vec<Piece>,
    negative: Option<Vec<Piece>>,
}

/// What stands for `¤`.
#[derive(Clone, Copy, Default)]
pub struct Symbol<'a> {
    pub text: &'a str,
    /// Whether a space keeps its letters from touching the digits.
    pub is_spaced: bool,
}

pub type Inner<'a> = &'a dyn Fn(&mut dyn Write) -> fmt::Result;

/// Splits at each `separator` that is not escaped.
pub fn split(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_escaped = false;
    text.split(move |c| {
        let was_escaped = is_escaped;
        is_escaped = c == '\\' && !was_escaped;
        c == separator && !was_escaped
    })
}

/// The text of a template that is nothing else.
pub fn unescape(written: &str) -> String {
    pieces(written).into_iter().filter_map(|it| if let Piece::Text(text) = it { Some(text) } else { None }).collect()
}

fn pieces(written: &str) -> Vec<Piece> {
    let (mut pieces, mut chars) = (Vec::new(), written.chars());
    while let Some(c) = chars.next() {
        let piece = match c {
            '#' => Piece::Number,
            '¤' => Piece::Currency,
            '-' => Piece::Sign,
            '%' => Piece::Percent,
            '‰' => Piece::Permille,
            '_' => Piece::Text(" ".to_owned()),
            '\\' => Piece::Text(chars.next().into_iter().collect()),
            _ => Piece::Text(c.into()),
        };
        match (pieces.last_mut(), piece) {
            (Some(Piece::Text(last)), Piece::Text(text)) => last.push_str(&text),
            (Some(Piece::Number), Piece::Number) => {}
            (_, piece) => pieces.push(piece),
        }
    }
    pieces
}

impl Template {
    pub fn parse(written: &str) -> Self {
        let mut halves = split(written, ';').map(pieces);
        Self { positive: halves.next().unwrap_or_default(), negative: halves.next() }
    }

    /// Writes the template around what `number` writes, which is without a sign.
    pub fn write(
        &self,
        sign: Option<PlusOrMinus>,
        marks: &Marks,
        symbol: Symbol<'_>,
        number: Inner<'_>,
        out: &mut dyn Write,
    ) -> fmt::Result {
        // A plus sign goes where the minus sign would.
        let own = self
            .negative
            .as_ref()
            .filter(|it| sign.is_some_and(|sign| sign == PlusOrMinus::Minus || it.contains(&Piece::Sign)));
        let around = sign.filter(|_| own.is_none()).map(|sign| marks.sign(sign)).unwrap_or_default();
        let space = |edge: Option<char>| if symbol.is_spaced && edge.is_some_and(is_wordlike) { "\u{a0}" } else { "" };
        out.write_str(around.before)?;
        let mut previous = None;
        for piece in own.unwrap_or(&self.positive) {
            match (previous.replace(piece), piece) {
                (Some(Piece::Currency), Piece::Number) => out.write_str(space(symbol.text.chars().next_back()))?,
                (Some(Piece::Number), Piece::Currency) => out.write_str(space(symbol.text.chars().next()))?,
                _ => {}
            }
            match piece {
                Piece::Text(text) => out.write_str(text),
                Piece::Number => number(out),
                Piece::Currency => out.write_str(symbol.text),
                Piece::Sign => {
                    out.write_str(marks.sign(sign.filter(|_| own.is_some()).unwrap_or(PlusOrMinus::Minus)).bare())
                }
                Piece::Percent => out.write_str(marks.percent().bare()),
                Piece::Permille => out.write_str(if marks.percent().bare().contains('٪') { "؉" } else { "‰" }),
            }?;
        }
        out.write_str(around.after)
    }
}

/// Whether the edge of a currency's symbol is no sign such as `$`, as far as CLDR's symbols go.
fn is_wordlike(edge: char) -> bool {
    edge.is_alphabetic() || matches!(edge, '.' | '/' | ')' | '\u{200b}'..='\u{200f}')
}

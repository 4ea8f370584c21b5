//! The text around a number, in the notation that styles and tables share.
//!
//! `#` is the number, `¤` a currency, `-` the number's sign, and `%` and `‰` are the locale's signs for those. `_` is a
//! space, which a style cannot hold, and `\` makes the next character text. After a `;` comes the negative template.

use std::fmt::{self, Write};

use dictum_runtime::__private::PlusOrMinus;

use crate::bake::bake;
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

bake!(enum Piece { 0 Text(text), 1 Number, 2 Currency, 3 Sign, 4 Percent, 5 Permille });
bake!(struct Template { positive, negative });

/// What stands for `¤`.
#[derive(Clone, Copy, Default)]
pub struct Symbol<'a> {
    text: &'a str,
    spacing: Spacing,
}

/// On which sides a space keeps a symbol's letters from touching the digits.
#[derive(Clone, Copy, Default)]
pub struct Spacing {
    before: bool,
    after: bool,
}

impl Spacing {
    pub fn of(symbol: &str) -> Self {
        Self { before: symbol.starts_with(is_wordlike), after: symbol.ends_with(is_wordlike) }
    }
}

impl<'a> Symbol<'a> {
    pub fn new(text: &'a str, spacing: Spacing) -> Self {
        Self { text, spacing }
    }

    pub fn verbatim(text: &'a str) -> Self {
        Self::new(text, Spacing::default())
    }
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
        let write_pieces = |pieces: &[Piece], sign, out: &mut dyn Write| {
            let is_number = |at: usize| matches!(pieces.get(at), Some(Piece::Number));
            pieces.iter().enumerate().try_for_each(|(at, piece)| match piece {
                Piece::Text(text) => out.write_str(text),
                Piece::Number => number(out),
                Piece::Currency => {
                    let space = |is_wanted| if is_wanted { "\u{a0}" } else { "" };
                    write_unless_empty(space(symbol.spacing.before && is_number(at.wrapping_sub(1))), out)?;
                    out.write_str(symbol.text)?;
                    write_unless_empty(space(symbol.spacing.after && is_number(at + 1)), out)
                }
                Piece::Sign => out.write_str(marks.sign(sign).bare()),
                Piece::Percent => out.write_str(marks.percent().bare()),
                Piece::Permille => out.write_str(if marks.percent().bare().contains('٪') { "؉" } else { "‰" }),
            })
        };
        match (sign, &self.negative) {
            (None, _) => write_pieces(&self.positive, PlusOrMinus::Minus, out),
            // A plus sign goes where the minus sign would.
            (Some(sign), Some(own)) if sign == PlusOrMinus::Minus || own.contains(&Piece::Sign) => {
                write_pieces(own, sign, out)
            }
            (Some(sign), _) => {
                write_unless_empty(marks.sign(sign).before, out)?;
                write_pieces(&self.positive, PlusOrMinus::Minus, out)?;
                write_unless_empty(marks.sign(sign).after, out)
            }
        }
    }
}

/// Most signs are empty, and a call to the sink takes many times as long as this test.
#[inline]
pub fn write_unless_empty(text: &str, out: &mut dyn Write) -> fmt::Result {
    if text.is_empty() { Ok(()) } else { out.write_str(text) }
}

/// Whether the edge of a currency's symbol is no sign such as `$`, as far as CLDR's symbols go.
fn is_wordlike(edge: char) -> bool {
    edge.is_alphabetic() || matches!(edge, '.' | '/' | ')' | '\u{200b}'..='\u{200f}')
}

//! The no-break spaces of French, before `;`, `!`, `?` and `:`, and inside guillemets.

use dictum_compiler::locale::Tag;

use super::stream::{Side, Stream, Token};

const FULL: char = '\u{a0}';
const NARROW: char = '\u{202f}';

/// The space beside one kind of mark.
#[derive(Clone, Copy)]
enum Space {
    Always(char),
    /// Only in place of one that was typed.
    IfTyped(char),
}

pub struct Rules {
    /// Before `;`, `!` and `?`.
    high: Space,
    colon: Space,
    guillemets: Space,
}

pub fn is_spaced(mark: char) -> bool {
    matches!(mark, ';' | '!' | '?' | ':' | '«' | '»' | '‹' | '›')
}

impl Rules {
    /// `None` for a language that has no such spaces.
    pub fn of(tag: &Tag) -> Option<Self> {
        use Space::{Always, IfTyped};
        (tag.language() == "fr").then_some(match tag.region() {
            Some("CA") => Self { high: IfTyped(NARROW), colon: Always(FULL), guillemets: Always(FULL) },
            Some("CH") => Self { high: Always(NARROW), colon: Always(NARROW), guillemets: Always(NARROW) },
            _ => Self { high: Always(NARROW), colon: Always(FULL), guillemets: Always(FULL) },
        })
    }

    pub fn apply(&self, stream: &mut Stream) {
        for index in 0..stream.tokens.len() {
            match stream.char(index) {
                Some('«' | '‹') if !is_arrow(stream, index) => put(stream, index, Side::After, self.guillemets),
                Some('»' | '›') if !is_arrow(stream, index) => put(stream, index, Side::Before, self.guillemets),
                Some(':') if ends_clause(stream, index) => put(stream, index, Side::Before, self.colon),
                Some(';' | '!' | '?') if ends_clause(stream, index) => put(stream, index, Side::Before, self.high),
                _ => {}
            }
        }
    }
}

/// Whether a guillemet is doubled, as in `»»`, for something else than a quotation in a quotation.
fn is_arrow(stream: &Stream, index: usize) -> bool {
    let mark = stream.char(index);
    let partner = match mark {
        Some('«') => '»',
        Some('»') => '«',
        Some('‹') => '›',
        _ => '‹',
    };
    [index - 1, index + 1].iter().any(|beside| stream.char(*beside) == mark)
        && !(0..stream.tokens.len()).any(|other| stream.char(other) == Some(partner))
}

/// Whether a mark is punctuation, and not a part of `12:30`, `a::b`, `;-)` or `(?)`.
fn ends_clause(stream: &Stream, index: usize) -> bool {
    let may_follow = |next: usize| match (&stream.tokens[next], stream.char(next)) {
        (_, Some(')')) => matches!(stream.char(index), Some('!' | '?')),
        (_, Some(c)) => c.is_whitespace() || "!?.,…»›”“’\"]".contains(c),
        (token, None) => matches!(token, Token::Break | Token::Edge),
    };
    let may_precede = |previous: usize| stream.char(previous).is_none_or(|c| !"([!?:;«‹".contains(c));
    let mut next = stream.neighbours(index, Side::After);
    // In `a?!b` it is the last of the marks that tells.
    while let [only] = next[..]
        && matches!(stream.char(only), Some('!' | '?'))
        && stream.char(index - 1).is_none_or(|c| !"!?".contains(c))
    {
        next = stream.neighbours(only, Side::After);
    }
    next.into_iter().any(may_follow) && stream.neighbours(index, Side::Before).into_iter().all(may_precede)
}

/// Gives a mark its space on one side. Any space there that does not break is its author's choice, and stays.
fn put(stream: &mut Stream, index: usize, side: Side, space: Space) {
    let (Space::Always(wanted) | Space::IfTyped(wanted)) = space;
    let neighbours = stream.neighbours(index, side);
    let is_at_edge = |at: &usize| matches!(stream.tokens[*at], Token::Break | Token::Edge);
    let is_bare = |at: &usize| !is_at_edge(at) && !stream.char(*at).is_some_and(char::is_whitespace);
    let typed: Vec<_> = neighbours.iter().copied().filter(|at| stream.char(*at) == Some(' ')).collect();
    // Where only some branches end in a space, the mark takes one for them all.
    let inserts = matches!(space, Space::Always(_))
        && neighbours.iter().any(is_bare)
        && neighbours.iter().all(|at| is_bare(at) || is_at_edge(at) || typed.contains(at));
    for at in typed {
        stream.edit(at, |letter| letter.c = (!inserts).then_some(wanted));
    }
    if inserts {
        stream.edit(index, |letter| {
            *if side == Side::Before { &mut letter.before } else { &mut letter.after } = Some(wanted)
        });
    }
}

//! Pairs quotation marks, and gives the straight ones their form. One that finds no partner is an apostrophe, or stays
//! as it is: it may stand for inches, or have its partner in another string.

use std::collections::{BTreeMap, HashMap};

use super::marks::{Marks, Pair};
use super::stream::{Side, Stream, Token};

/// Pairs that text may have though its locale's are others.
const COMMON_PAIRS: [(char, char); 8] =
    [('“', '”'), ('„', '“'), ('«', '»'), ('‘', '’'), ('‚', '‘'), ('‹', '›'), ('「', '」'), ('『', '』')];

/// No prose nests deeper, and a bound keeps a row of openers from taking quadratic time.
const DEEPEST: usize = 16;

/// What stands beside a mark.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Beside {
    Letter,
    Digit,
    Value,
    /// A letter of a script that puts no spaces between words.
    Unspaced,
    /// Such as a bracket, a dash or an opening quote, which a quotation can follow directly.
    Opening,
    /// Such as a comma, which can follow a quotation directly.
    Closing,
    Other,
    Space,
    Edge,
}

/// A mark that opens a quotation, if another comes to close it.
struct Opener {
    /// The mark that closes it, unless it is straight.
    closer: Option<char>,
    /// The opener of the quotation that it lies in.
    parent: Option<usize>,
    is_paired: bool,
}

/// The open quotations, outermost first. Each has an opener in every branch that leads here.
type Open = Vec<Vec<usize>>;

struct Pairing<'a> {
    stream: &'a Stream,
    marks: &'a Marks,
    /// Whether a quote may have a space on its inner side.
    is_spaced: bool,
    /// By index in the stream.
    openers: BTreeMap<usize, Opener>,
    /// Each straight closer, and its opener.
    closers: Vec<(usize, usize)>,
    apostrophes: Vec<usize>,
}

pub fn set(stream: &mut Stream, marks: &Marks, is_spaced: bool) {
    let mut pairing =
        Pairing { stream, marks, is_spaced, openers: BTreeMap::new(), closers: Vec::new(), apostrophes: Vec::new() };
    pairing.pair();
    for (index, mark) in pairing.forms() {
        stream.edit(index, |letter| letter.c = Some(mark));
    }
}

fn is_unspaced(c: char) -> bool {
    // Thai, Lao, Myanmar, Khmer, kana and Han.
    matches!(c, '\u{e00}'..='\u{eff}' | '\u{1000}'..='\u{109f}' | '\u{1780}'..='\u{17ff}' | '\u{3040}'..='\u{9fff}' | '\u{20000}'..='\u{323af}')
}

fn is_single(mark: char) -> bool {
    matches!(mark, '\'' | '‘' | '’' | '‚' | '‹' | '›' | '『')
}

impl Pairing<'_> {
    /// Where branches differ, the one that has a word there decides.
    fn beside(&self, index: usize, side: Side) -> Beside {
        let class = |index: usize| match (&self.stream.tokens[index], self.stream.char(index)) {
            _ if self.openers.contains_key(&index) => Beside::Opening,
            (_, Some(c)) if c.is_whitespace() => Beside::Space,
            (_, Some(c)) if is_unspaced(c) => Beside::Unspaced,
            (_, Some(c)) if c.is_numeric() => Beside::Digit,
            (_, Some(c)) if c != '_' && unicode_ident::is_xid_continue(c) => Beside::Letter,
            (_, Some(c)) if "([{-–—/¿¡（".contains(c) => Beside::Opening,
            (_, Some(c)) if ".,;:!?)]}…".contains(c) => Beside::Closing,
            (_, Some(_)) => Beside::Other,
            (Token::Break, _) => Beside::Space,
            (Token::Edge, _) => Beside::Edge,
            _ => Beside::Value,
        };
        self.stream.neighbours(index, side).into_iter().map(class).min().unwrap_or(Beside::Edge)
    }

    fn pair(&mut self) {
        let (mut open, mut at_joints) = (Open::new(), HashMap::<usize, Open>::new());
        for (index, token) in self.stream.tokens.iter().enumerate() {
            match (token, self.stream.char(index)) {
                (Token::Edge, _) => open.clear(),
                (Token::Joint { before, .. }, _) => {
                    open = merge(before.iter().map(|earlier| at_joints.get(earlier).unwrap_or(&open)));
                    at_joints.insert(index, open.clone());
                }
                (_, Some(mark @ ('"' | '\''))) => self.straight(index, mark, &mut open),
                (_, Some(mark)) if !mark.is_ascii() && !mark.is_alphabetic() => self.curly(index, mark, &mut open),
                _ => {}
            }
        }
    }

    fn straight(&mut self, index: usize, mark: char, open: &mut Open) {
        use Beside::*;
        let (before, after) = (self.beside(index, Side::Before), self.beside(index, Side::After));
        if mark == '\'' && self.is_apostrophe(index, before, after) {
            return self.apostrophes.push(index);
        }
        let is_blank = |beside| matches!(beside, Space | Edge);
        let may_be_spaced = self.is_spaced && mark == '"';
        let starts = matches!(before, Space | Edge | Opening) && !is_blank(after) && after != Closing;
        let can_close = !starts && before != Edge && (before != Space || may_be_spaced);
        // A word may be followed directly by a quotation only where that cannot stand for inches or be part of a letter.
        let can_open = !matches!(before, Letter | Digit)
            && after != Edge
            && (after != Space || (may_be_spaced && is_blank(before)));

        let opener_of = |openers: &Vec<usize>| self.stream.char(openers[0]).unwrap_or_default();
        let straight = open.iter().rposition(|openers| opener_of(openers) == mark);
        // `„this"` is a common slip.
        let curly = || {
            let is_like = |opener: char| mark == '"' && opener != '\'' && !is_single(opener);
            open.last()
                .filter(|it| {
                    is_like(opener_of(it)) && !matches!(before, Digit | Space) && (is_blank(after) || after == Closing)
                })
                .map(|_| open.len() - 1)
        };
        match straight.or_else(curly).filter(|_| can_close) {
            Some(depth) => {
                self.closers.push((index, open[depth][0]));
                self.close(depth, open);
            }
            None if can_open => self.open(index, None, open),
            None if mark == '\'' && matches!(before, Letter | Value) => self.apostrophes.push(index),
            None => {}
        }
    }

    /// As in `l'an`, `{name}'s`, `'90s` and `rock 'n' roll`.
    fn is_apostrophe(&self, index: usize, before: Beside, after: Beside) -> bool {
        use Beside::*;
        let at = |offset: isize| {
            index
                .checked_add_signed(offset)
                .filter(|it| *it < self.stream.tokens.len())
                .and_then(|it| self.stream.char(it))
        };
        let is_digit = |offset| at(offset).is_some_and(|c| c.is_ascii_digit());
        match (before, after) {
            (Letter | Digit | Value, Letter | Value) | (Letter, Digit) => true,
            (Letter, Other) => {
                matches!(at(1), Some('"' | '«' | '“')) && at(2).is_some_and(|c| c.is_alphanumeric() || c == '\u{a0}')
            }
            (Space | Edge, Digit) => is_digit(2) && at(3) == Some('s'),
            (Space, Letter) => [at(1), at(2), at(3)] == [Some('n'), Some('\''), Some(' ')] && at(-2) == Some('k'),
            _ => false,
        }
    }

    /// A mark that has its form already only tells how deep the others are.
    fn curly(&mut self, index: usize, mark: char, open: &mut Open) {
        let (before, after) = (self.beside(index, Side::Before), self.beside(index, Side::After));
        if mark == '’'
            && matches!(before, Beside::Letter | Beside::Value)
            && matches!(after, Beside::Letter | Beside::Value)
        {
            return;
        }
        if let Some(depth) = open.iter().rposition(|openers| self.openers[&openers[0]].closer == Some(mark)) {
            return self.close(depth, open);
        }
        let own = [self.marks.outer, self.marks.inner].map(|pair| (pair.open, pair.close));
        if let Some((_, closer)) = own.into_iter().chain(COMMON_PAIRS).find(|(opener, _)| *opener == mark)
            && (closer != mark || matches!(before, Beside::Space | Beside::Edge | Beside::Opening))
        {
            self.open(index, Some(closer), open);
        }
    }

    fn open(&mut self, index: usize, closer: Option<char>, open: &mut Open) {
        let parent = open.last().map(|openers| openers[0]);
        self.openers.insert(index, Opener { closer, parent, is_paired: false });
        if open.len() == DEEPEST {
            open.remove(0);
        }
        open.push(vec![index]);
    }

    fn close(&mut self, depth: usize, open: &mut Open) {
        for index in &open[depth] {
            self.openers.entry(*index).and_modify(|opener| opener.is_paired = true);
        }
        open.truncate(depth);
    }

    /// The form of each straight mark that gets one.
    fn forms(&self) -> Vec<(usize, char)> {
        let Marks { outer, inner, apostrophe } = *self.marks;
        let mut forms: Vec<_> = self.apostrophes.iter().map(|index| (*index, apostrophe)).collect();
        // For each opener, the pair of the innermost quotation that it starts or lies in.
        let mut pairs = HashMap::<usize, Pair>::new();
        for (&index, opener) in &self.openers {
            let (mark, around) =
                (self.stream.char(index).unwrap_or_default(), opener.parent.and_then(|it| pairs.get(&it).copied()));
            if !opener.is_paired {
                // As in `'tis`.
                let is_elision = mark == '\'' && self.beside(index, Side::After) == Beside::Letter;
                forms.extend(is_elision.then_some((index, apostrophe)));
                pairs.extend(around.map(|pair| (index, pair)));
                continue;
            }
            let pair = match (opener.closer, around) {
                (Some(close), _) => Pair { open: mark, close },
                (None, Some(around)) if around == inner => outer,
                // Only where the inner marks are those of English may they also stand outermost.
                (None, None) if mark == '"' || inner != (Pair { open: '‘', close: '’' }) => outer,
                (None, _) => inner,
            };
            pairs.insert(index, pair);
            forms.push((index, pair.open));
        }
        forms.extend(self.closers.iter().filter_map(|(index, opener)| Some((*index, pairs.get(opener)?.close))));
        forms
    }
}

/// What is open after some branches: as much as after any of them, with the openers of all.
fn merge<'a>(branches: impl Iterator<Item = &'a Open>) -> Open {
    let mut merged = Open::new();
    for (depth, openers) in branches.flat_map(|open| open.iter().enumerate()) {
        if depth == merged.len() {
            merged.push(Vec::new());
        }
        for opener in openers {
            if !merged[depth].contains(opener) {
                merged[depth].push(*opener);
            }
        }
    }
    merged
}

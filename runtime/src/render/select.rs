//! Chooses the branch of a select.

use core::cmp::Ordering;
use core::fmt;

use super::{Fault, Rendering, TextState, Value};
use crate::number::{Category, Decimal, Operands, Rounded};
use crate::scratch::displays_as;
use crate::wire::op::{CaseKey, Op, Operand, Select};
use crate::wire::{Decoder, code};

/// What the keys of a basic select are compared with.
#[derive(Clone, Copy)]
enum Subject<'a> {
    Word(&'a str),
    /// Its category, and the integer that it equals.
    Number(Category, Option<u64>),
}

impl Subject<'_> {
    #[cold]
    fn of(number: &Decimal, mode: u8, state: TextState<'_>) -> Self {
        let shown = if mode & code::UNROUNDED == 0 { Rounded::usual(*number) } else { Rounded::exact(*number) };
        let category = shown.operands().map_or(Category::Other, |operands| state.language.rules.cardinal(&operands));
        Self::Number(category, number.as_integer())
    }
}

impl<'a> Rendering<'a> {
    /// The instructions of the branch that a select takes; none if it takes none.
    pub(crate) fn branch(&self, select: Select<'a>, state: TextState<'a>) -> &'a str {
        self.choose(select, state).unwrap_or_else(|| {
            self.report(Fault::Unmatched, select.operand);
            ""
        })
    }

    /// Reads the fields of a `SELECT` and gives its branch, if it is a basic one.
    ///
    /// After `None`, `decoder` is somewhere inside the instruction, which must be run again from its start.
    #[inline(always)]
    pub(super) fn basic_branch(&self, decoder: &mut Decoder<'a>, state: TextState<'a>) -> Option<&'a str> {
        let (mode, index) = (decoder.byte()?, decoder.plain_argument()?);
        let mut cases = decoder.within()?;
        let subject = match (mode & !code::UNROUNDED, self.values.get(index)) {
            (code::BY_TEXT, Some(Value::Str(word))) => Subject::Word(word),
            (code::BY_CARDINAL, Some(Value::Number(number))) if let Some(count) = number.as_whole() => {
                let category = state.language.rules.cardinal(&Operands { i: count, ..Operands::default() });
                Subject::Number(category, Some(count))
            }
            (code::BY_CARDINAL, Some(Value::Number(number))) => Subject::of(number, mode, state),
            _ => return None,
        };
        while cases.is_before(decoder) {
            let matches = match (cases.byte()?, subject) {
                (code::ANY, _) => true,
                (key @ ..code::ANY, Subject::Number(category, _)) => key == category as u8,
                (code::INTEGER, Subject::Number(_, integer)) => Some(cases.number()? as u64) == integer,
                (code::WORD, Subject::Word(word)) => cases.is_string(word)?,

                _ => return None,
            };
            if matches {
                return cases.string_inline().filter(|_| !decoder.is_before(&cases));
            }
            cases.skip()?;
        }
        self.report(Fault::Unmatched, Operand::Argument(index));
        Some("")
    }

    #[inline(never)]
    fn choose(&self, select: Select<'a>, state: TextState<'a>) -> Option<&'a str> {
        let mode = select.mode & code::MODE;
        if matches!(mode, code::BY_CARDINAL | code::BY_ORDINAL) {
            if let Some(body) = self.without_number(select) {
                return Some(body);
            }
            let (rules, number) = (state.language.rules, self.number(select.operand, select.options));
            let category = |n: Operands| if mode == code::BY_ORDINAL { rules.ordinal(&n) } else { rules.cardinal(&n) };
            let shown =
                number.map(|number| if select.mode & code::UNROUNDED == 0 { number } else { number.unrounded() });
            let operands = shown.and_then(|number| number.operands());
            let category = operands.map_or(Category::Other, category);
            return self.first_case(select, state, &|key| match key {
                CaseKey::Category(key) => key == category as u8,
                CaseKey::Ranges(tests) => operands.is_some_and(|operands| is_in_ranges(&operands, tests)),
                key => number.is_some_and(|number| compares(number.value, key)),
            });
        }
        if let Some((CaseKey::Subject, body)) = Decoder::new(select.cases).case() {
            let subject = fmt::from_fn(|f| self.run(body, TextState { escaped: false, ..state }, f));
            return self.first_case(
                select,
                state,
                &|key| matches!(key, CaseKey::Word(word) if displays_as(&subject, word)),
            );
        }
        let value = match (mode, select.operand) {
            (code::BY_CONTEXT, Operand::Argument(index)) => self.values.get(index).copied().unwrap_or(Value::Missing),
            _ => self.operand(select.operand),
        };
        self.first_case(select, state, &|key| match (key, value) {
            (CaseKey::Word("male"), Value::Str("m")) | (CaseKey::Word("female"), Value::Str("f")) => {
                mode == code::BY_GENDER
            }
            (CaseKey::Word(word), Value::Str(text)) => word == text,
            (CaseKey::Word(word), value) => displays_as(&value, word),
            _ => false,
        })
    }

    /// The branch that a plural has for an argument that is left out or is no number.
    fn without_number(&self, select: Select<'a>) -> Option<&'a str> {
        let Operand::Argument(index) = select.operand else { return None };
        let mut cases = Decoder::new(select.cases);
        let (_, body) = core::iter::from_fn(|| cases.case()).find(|(key, _)| matches!(key, CaseKey::Absent))?;
        let value = self.values.get(index).copied().unwrap_or(Value::Missing);
        (!matches!(value, Value::Mistyped) && value.number().is_none()).then_some(body)
    }

    /// The branch of the first case that matches. A select that backtracks needs its inner select to match too.
    fn first_case(
        &self,
        select: Select<'a>,
        state: TextState<'a>,
        matches: &dyn Fn(CaseKey<'a>) -> bool,
    ) -> Option<&'a str> {
        let mut cases = Decoder::new(select.cases);
        loop {
            let (key, body) = cases.case()?;
            if !(matches!(key, CaseKey::Any) || matches(key)) {
                continue;
            }
            if select.mode & code::BACKTRACK == 0 {
                return Some(body);
            }
            if let Some(body) = self.choose_within(body, state) {
                return Some(body);
            }
        }
    }

    /// The branch that the select at the start of `body` takes.
    fn choose_within(&self, body: &'a str, state: TextState<'a>) -> Option<&'a str> {
        match Decoder::new(body).op()? {
            Op::Select(inner) => self.choose(inner, state),
            _ => None,
        }
    }
}

/// Runs the tests of a [`code::RANGES`] key.
fn is_in_ranges(number: &Operands, tests: &str) -> bool {
    let mut fields = tests.chars().map(u64::from);
    while let (Some(verdict), Some(modulus), Some(low), Some(high)) =
        (fields.next(), fields.next(), fields.next(), fields.next())
    {
        let halves = 2 * number.i.checked_rem(modulus).unwrap_or(number.i) + u64::from(number.t != 0);
        if (low..=high).contains(&halves) {
            return verdict != 0;
        }
    }
    false
}

/// Whether a number satisfies an exact key or a comparison.
fn compares(value: Decimal, key: CaseKey<'_>) -> bool {
    let (test, bound) = match key {
        CaseKey::Integer(bound) => (code::EQUAL, Some(Decimal::unsigned(bound as u128))),
        CaseKey::Compare(test, bound) => (test, bound.parse().ok()),
        _ => return false,
    };
    match bound.and_then(|bound| value.compare(bound)) {
        Some(Ordering::Less) => test & code::LESS != 0,
        Some(Ordering::Equal) => test & code::EQUAL != 0,
        Some(Ordering::Greater) => test & code::GREATER != 0,
        None => false,
    }
}

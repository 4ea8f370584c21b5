//! Chooses the branch of a select.

use core::cmp::Ordering;
use core::fmt;

use super::{Fault, Rendering, TextState, Value};
use crate::number::{Category, Decimal, Operands};
use crate::scratch::displays_as;
use crate::wire::op::{CaseKey, Op, Operand, Select};
use crate::wire::{Decoder, code};

impl<'a> Rendering<'a> {
    /// The instructions of the branch that a select takes; none if it takes none.
    pub(crate) fn branch(&self, select: Select<'a>, state: TextState<'a>) -> &'a str {
        self.choose(select, state).unwrap_or_else(|| {
            self.report(Fault::Unmatched, select.operand);
            ""
        })
    }

    /// The fast path of a `SELECT`, for a whole count or a word: reads its fields and gives the branch.
    ///
    /// After `None`, `decoder` is somewhere inside the instruction, which must be run again from its start.
    #[inline(always)]
    pub(super) fn choose_quickly(&self, decoder: &mut Decoder<'a>, state: TextState<'a>) -> Option<&'a str> {
        let mut cases;
        match decoder.byte()? & !code::UNROUNDED {
            code::BY_CARDINAL => {
                let count = self.plain_count(decoder)?;
                let category = state.language.rules.cardinal(&Operands { i: count, ..Operands::default() }) as u8;
                cases = decoder.within()?;
                while !match cases.byte()? {
                    key @ ..=code::ANY => key == category || key == code::ANY,
                    code::INTEGER => cases.number()? as u64 == count,
                    _ => return None,
                } {
                    cases.skip()?;
                }
            }
            code::BY_TEXT => {
                let Value::Str(word) = self.plain_argument(decoder)? else { return None };
                cases = decoder.within()?;
                while !match cases.byte()? {
                    code::WORD => cases.is_string(word)?,
                    code::ANY => true,
                    _ => return None,
                } {
                    cases.skip()?;
                }
            }
            _ => return None,
        }
        cases.string_inline().filter(|_| cases.is_before(decoder))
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
            let subject = fmt::from_fn(|f| self.interpret(body, TextState { escaped: false, ..state }, f));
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

//! Chooses the branch of a select.

use core::cmp::Ordering;

use super::{Call, Fault, Scope, Value};
use crate::number::{Category, Decimal, Operands};
use crate::scratch::displays_as;
use crate::wire::op::{Key, Op, Operand, Select};
use crate::wire::{Reader, code};

impl<'a> Call<'a> {
    /// The instructions of the branch that a select takes; none if it takes none.
    pub(crate) fn branch(&self, select: Select<'a>, scope: Scope<'a>) -> &'a str {
        self.choose(select, scope).unwrap_or_else(|| {
            self.report(Fault::Unmatched, select.operand);
            ""
        })
    }

    /// What follows the code of a `SELECT`, if it is a common one: on a whole count, or on a word.
    #[inline(always)]
    pub(super) fn choose_quickly(&self, reader: &mut Reader<'a>, scope: Scope<'a>) -> Option<&'a str> {
        let mut cases;
        match reader.byte()? {
            code::BY_CARDINAL => {
                let count = self.plain_count(reader)?;
                let category = scope.language.rules.cardinal(&Operands { i: count, ..Operands::default() }) as u8;
                cases = reader.within()?;
                while !match cases.byte()? {
                    key @ ..=code::ANY => key == category || key == code::ANY,
                    code::INTEGER => cases.number()? as u64 == count,
                    _ => return None,
                } {
                    cases.skip()?;
                }
            }
            code::BY_TEXT => {
                let Value::Str(word) = self.plain_argument(reader)? else { return None };
                cases = reader.within()?;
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
        cases.string_inline().filter(|_| cases.is_before(reader))
    }

    #[inline(never)]
    fn choose(&self, select: Select<'a>, scope: Scope<'a>) -> Option<&'a str> {
        let mode = select.mode & !code::BACKTRACK;
        if matches!(mode, code::BY_CARDINAL | code::BY_ORDINAL) {
            let (rules, number) = (scope.language.rules, self.number(select.operand, select.options));
            let category = |n: Operands| if mode == code::BY_ORDINAL { rules.ordinal(&n) } else { rules.cardinal(&n) };
            let category = number.and_then(|number| number.operands()).map_or(Category::Other, category);
            return self.first_case(select, scope, &|key| match key {
                Key::Category(key) => key == category as u8,
                key => number.is_some_and(|number| compares(number.value, key)),
            });
        }
        let value = match (mode, select.operand) {
            (code::BY_CONTEXT, Operand::Argument(index)) => self.values.get(index).copied().unwrap_or(Value::Missing),
            _ => self.operand(select.operand),
        };
        self.first_case(select, scope, &|key| match (key, value) {
            (Key::Word("male"), Value::Str("m")) | (Key::Word("female"), Value::Str("f")) => mode == code::BY_GENDER,
            (Key::Word(word), Value::Str(text)) => word == text,
            (Key::Word(word), value) => displays_as(&value, word),
            _ => false,
        })
    }

    fn first_case(&self, select: Select<'a>, scope: Scope<'a>, matches: &dyn Fn(Key<'a>) -> bool) -> Option<&'a str> {
        let mut cases = Reader::new(select.cases);
        loop {
            let (key, body) = cases.case()?;
            if !(matches!(key, Key::Any) || matches(key)) {
                continue;
            }
            if select.mode & code::BACKTRACK == 0 {
                return Some(body);
            }
            if let Some(body) = self.choose_within(body, scope) {
                return Some(body);
            }
        }
    }

    fn choose_within(&self, body: &'a str, scope: Scope<'a>) -> Option<&'a str> {
        match Reader::new(body).op()? {
            Op::Select(inner) => self.choose(inner, scope),
            _ => None,
        }
    }
}

fn compares(value: Decimal, key: Key<'_>) -> bool {
    let (test, bound) = match key {
        Key::Integer(bound) => (code::EQUAL, Some(Decimal::integer(bound as u128, false))),
        Key::Compare(test, bound) => (test, bound.parse().ok()),
        _ => return false,
    };
    match bound.and_then(|bound| value.compare(bound)) {
        Some(Ordering::Less) => test & code::LESS != 0,
        Some(Ordering::Equal) => test & code::EQUAL != 0,
        Some(Ordering::Greater) => test & code::GREATER != 0,
        None => false,
    }
}

//! Advice about a style travels in front of its settings until the resolver reports it. A style can be declared far from
//! the messages that use it, as in ARB, where no parser is running to take the advice.

use super::DateStyle;
use crate::base::{Code, Problem};
use crate::locale::Tag;
use crate::message::{Formatted, Formatter, Operand};

/// What starts a note. A line for the problem and one for the fix follow.
const MARKS: [(char, Code); 2] = [('!', Code::IgnoredOption), ('?', Code::DiffersFromLibrary)];

pub fn prefix(advice: &[Problem]) -> String {
    let mut notes = String::new();
    for problem in advice {
        notes.push(if problem.code == MARKS[0].1 { MARKS[0].0 } else { MARKS[1].0 });
        for line in [&problem.text, &problem.fix.text] {
            notes += &line.replace('\n', " ");
            notes.push('\n');
        }
    }
    notes
}

fn first_note(style: &str) -> Option<(Problem, &str)> {
    let (code, note) = MARKS.into_iter().find_map(|(mark, code)| Some((code, style.strip_prefix(mark)?)))?;
    let (text, rest) = note.split_once('\n')?;
    let (fix, rest) = rest.split_once('\n')?;
    Some((Problem::new(code, text, fix.to_owned()), rest))
}

impl DateStyle {
    /// Takes the advice out of a date that is written in the language `tag`.
    pub fn take_advice(formatted: &mut Formatted, tag: Option<&Tag>) -> Vec<Problem> {
        let mut advice = Vec::new();
        if !formatted.formatter.is_date() {
            return advice;
        }
        while let Some((problem, rest)) = first_note(&formatted.style) {
            advice.push(problem);
            formatted.style = rest.to_owned();
        }
        if let Some((_, calendar)) = tag.and_then(|tag| tag.as_str().split_once("-ca-"))
            && !calendar.starts_with("gregory")
            && formatted.formatter != Formatter::Builtin("date")
        {
            advice.push(Problem::new(
                Code::IgnoredOption,
                "this date does not take its calendar from the locale's tag",
                "use a `:date` of MessageFormat 2, or pass the text of `format::date`",
            ));
        }
        let at = if let Operand::Argument(name) = &formatted.operand { name.at.clone() } else { 0..0 };
        advice.into_iter().map(|problem| problem.at(at.clone())).collect()
    }
}

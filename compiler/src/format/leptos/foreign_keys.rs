//! `$t(namespace:key.subkey, {"name": "value"})`.

use std::ops::Range;

use super::grammar::{Parser, Piece, is_name};
use crate::base::{Code, Data, Entry, Problem, Sources};
use crate::message::{self, Filled, Operand, Part, Parts, Reference};
use crate::syntax::JSON;

/// `None` if none starts where `range` does.
pub fn read(parser: &mut Parser<'_, '_>, range: Range<usize>) -> Result<Option<Piece>, Problem> {
    let Some(rest) = parser.text[range.clone()].strip_prefix("$t(") else { return Ok(None) };
    let Some((path, rest)) = rest.find([',', ')']).map(|length| rest.split_at(length)) else { return Ok(None) };
    let keys: Vec<_> = path.splitn(2, ':').flat_map(|path| path.split('.')).map(str::trim).collect();
    if !keys.iter().all(|key| is_name(key)) {
        return Ok(None);
    }
    let head = range.start..range.end - rest.len() + 1;
    let (entries, rest) = match rest.strip_prefix(',') {
        Some(rest) => arguments(rest).ok_or_else(|| malformed().at(head))?,
        None => (Vec::new(), &rest[1..]),
    };
    let at = range.start..range.end - rest.len();
    let mut reference = Reference { keys: vec![keys.join(".")], at: at.clone(), bindings: Vec::new() };
    let mut fillings = Vec::new();
    for Entry { key, value, .. } in entries {
        let parts = match &value.data {
            Data::Text(text) => argument(parser, text, &at)?,
            _ => vec![Part::Literal(value.as_scalar().ok_or_else(|| malformed().at(at.clone()))?.to_owned())],
        };
        if key.trim() == "count" {
            let is_space = |part: &&Part| matches!(part, Part::Text(text) if text.trim().is_empty());
            // Other text can still stand for a `count` that only shows.
            let count = match parts.iter().filter(|part| !is_space(part)).collect::<Vec<_>>()[..] {
                [Part::Insert(name)] => Some(Operand::Argument(name.clone())),
                [Part::Literal(digits) | Part::Text(digits)] if digits.parse::<f64>().is_ok() => {
                    Some(Operand::Literal(digits.clone()))
                }
                _ => None,
            };
            reference.bindings.extend(count.map(|count| ("count".to_owned(), count)));
        }
        fillings.push((key.trim().to_owned(), parts));
    }
    let part = match fillings.is_empty() {
        true => Part::Reference(Box::new(reference)),
        false => Part::Filled(Box::new(Filled { reference, fillings })),
    };
    Ok(Some(Piece { part, end: at.end }))
}

fn malformed() -> Problem {
    let fix = "write them as JSON with text, numbers and booleans, as in `$t(key, {\"count\": 1})`";
    Problem::new(Code::MessageSyntax, "the arguments of this foreign key cannot be read", fix)
}

/// The entries of the table at the start of `text`, and what follows the `)` after it.
fn arguments(text: &str) -> Option<(Vec<Entry>, &str)> {
    let mut depth = 0;
    let end = text.find(|c| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        c == '}' && depth <= 0
    })?;
    let (table, rest) = text.split_at(end + 1);
    let Data::Map(entries) = JSON.parse(table, Sources::default().add_file("", table)).ok()?.data else { return None };
    Some((entries, rest.trim_start().strip_prefix(')')?))
}

/// An argument is a message itself. JSON's escapes hide where in it anything stands, so all points at the foreign key.
fn argument(outer: &mut Parser<'_, '_>, text: &str, at: &Range<usize>) -> Result<Parts, Problem> {
    let known = outer.context.advice.len();
    let moved = |problem: Problem| Problem::new(problem.code, problem.text, problem.fix).at(at.clone());
    let mut parts = Parser { text, context: outer.context, depth: outer.depth }.parts(0..text.len()).map_err(moved)?;
    outer.context.advice[known..].iter_mut().for_each(|problem| *problem = moved(problem.clone()));
    message::rewrite(&mut parts, &mut |part| match part {
        Part::Insert(name) => name.at = at.clone(),
        Part::Formatted(formatted) => {
            if let Operand::Argument(name) = &mut formatted.operand {
                name.at = at.clone();
            }
        }
        Part::Reference(reference) => reference.at = at.clone(),
        Part::Filled(filled) => filled.reference.at = at.clone(),
        _ => {}
    });
    Ok(parts)
}

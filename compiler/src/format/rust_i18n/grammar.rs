//! `%{name}`. There is no escape and no format, and what is not an argument is text.

use std::ops::Range;

use crate::base::{Code, Problem};
use crate::message::{Grammar, Insertion, Name, ParseContext, Part, Parts, is_identifier};

pub struct Strings;

const ARGUMENT: Insertion = Insertion { open: "%{", close: "}", ..Insertion::DOUBLE_BRACES };

impl Grammar for Strings {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        let parts = ARGUMENT.read(text);
        let names: Vec<_> =
            parts.iter().filter_map(|part| if let Part::Insert(name) = part { Some(name) } else { None }).collect();
        context.advice.extend(names.iter().filter_map(|name| odd_name(text, name)));
        if text.bytes().filter(|byte| *byte == b'%').count() > names.len() {
            context.advice.extend(stray_percent(text, &names, context));
        }
        Ok(parts)
    }

    fn is_plain(&self, text: &str) -> bool {
        // Any `%` before a brace can mislead the library.
        ARGUMENT.is_plain(text) && !(text.contains('%') && text.contains('{'))
    }

    fn shows_tags(&self) -> bool {
        true
    }
}

/// rust-i18n compares all that stands between the braces with the names in a call.
fn odd_name(text: &str, name: &Name) -> Option<Problem> {
    let problem = match name.text.split_once(':').filter(|(bare, _)| is_identifier(bare.trim())) {
        Some((bare, _)) => Problem::new(
            Code::IgnoredOption,
            format!("`{}` is all the name of an argument, as a message has no format specifiers", name.text),
            format!("write `%{{{}}}`, and pass a value from `format_args!`", bare.trim()),
        ),
        None if text[name.at.clone()] != name.text => Problem::new(
            Code::DiffersFromLibrary,
            format!("this is the argument `{}`, though to rust-i18n the spaces are part of its name", name.text),
            "remove the spaces",
        ),
        None => return None,
    };
    Some(problem.at(name.at.clone()))
}

/// rust-i18n takes the next `{` after any `%` for the start of an argument, and loses its place after a `%` inside one.
fn stray_percent(text: &str, names: &[&Name], context: &ParseContext<'_>) -> Option<Problem> {
    let (mut marks, mut last) = (Vec::new(), b'}');
    for (at, byte) in text.bytes().enumerate() {
        if matches!((last, byte), (_, b'%') | (b'%', b'{') | (b'{', b'}')) {
            marks.extend((byte != b'%').then_some(at));
            last = byte;
        }
    }
    let is_argument = |name: &str| context.takes(name) || names.iter().any(|known| known.text == name);
    let theirs = marks.as_chunks().0.iter().map(|&[open, close]| open + 1..close);
    let theirs: Vec<Range<usize>> = theirs.filter(|at| is_argument(text[at.clone()].trim())).collect();
    (!theirs.iter().eq(names.iter().map(|name| &name.at))).then(|| {
        let problem = "this has a `%` that starts no argument, and makes rust-i18n find its arguments in other places";
        Problem::new(
            Code::DiffersFromLibrary,
            problem,
            "write each argument as `%{name}`, and no other braces after a `%`",
        )
    })
}

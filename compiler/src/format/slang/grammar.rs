//! slang strings: three kinds of interpolation, typed parameters, `@:` links and rich text.

use std::ops::Range;
use std::sync::Arc;

use super::literal;
use crate::base::{Code, Problem};
use crate::format::shared::DartType;
use crate::message::{
    Element, Grammar, Name, ParseContext, Part, Parts, Reference, Triggers, is_identifier, push, push_text,
};

/// How an argument is marked.
#[derive(Clone, Copy, PartialEq)]
pub enum Interpolation {
    Dart,
    Braces,
    DoubleBraces,
}

#[derive(Clone, Copy)]
pub struct Strings {
    pub interpolation: Interpolation,
    /// Whether `${name(label)}` is a tag.
    pub is_rich: bool,
}

impl Grammar for Strings {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        parse(text, 0, *self, context)
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"\\${@\r");
        TRIGGERS.are_absent(text)
    }

    fn shows_tags(&self) -> bool {
        true
    }

    fn rich(&self) -> Option<Arc<dyn Grammar>> {
        Some(Arc::new(Self { is_rich: true, ..*self }))
    }
}

impl Interpolation {
    /// What opens a parameter, what closes it, and what a backslash makes text.
    fn marks(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Dart => ("${", "}", "$"),
            Self::Braces => ("{", "}", "{"),
            Self::DoubleBraces => ("{{", "}}", "{{"),
        }
    }
}

/// Reads `text` from `at` to its end.
fn parse(text: &str, mut at: usize, strings: Strings, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
    let (mut parts, (open, close, escaped)) = (Vec::new(), strings.interpolation.marks());
    let mark = |rest: &str| {
        [escaped, "@:"].into_iter().find(|mark| rest.strip_prefix('\\').is_some_and(|rest| rest.starts_with(mark)))
    };
    // A search for an end that fails would fail again, further on.
    let mut may_close = true;
    while let Some(skipped) = text[at..].find(['\\', '$', '{', '@', '\r']) {
        push_text(&mut parts, &text[at..at + skipped]);
        at += skipped;
        let rest = &text[at..];
        let word = if strings.interpolation == Interpolation::Dart {
            rest.strip_prefix('$').map_or("", |rest| word(rest, "_"))
        } else {
            ""
        };
        at += if let Some(mark) = mark(rest) {
            push_text(&mut parts, mark);
            1 + mark.len()
        } else if let Some(after) = rest.strip_prefix('\\').filter(|after| mark(after).is_none()) {
            let (character, length) = literal::escape(after).unwrap_or_else(|| {
                let problem = "this backslash is shown, though slang drops one that starts no escape";
                context.advice.push(Problem::new(Code::DiffersFromLibrary, problem, "write it twice").at(at..at + 1));
                ('\\', 0)
            });
            push_text(&mut parts, character.encode_utf8(&mut [0; 4]));
            1 + length
        } else if rest.starts_with("\r\n") {
            1
        } else if let Some(inside) = rest.strip_prefix(open).filter(|_| may_close) {
            if let Some(length) = inside.find(close) {
                let (read, end) = braced(text, at + open.len()..at + open.len() + length, strings, context)?;
                read.into_iter().for_each(|part| push(&mut parts, part));
                end + close.len() - at
            } else {
                let fix = format!("add the `{close}`, or write `\\{escaped}` for text");
                let problem = Problem::new(Code::MessageSyntax, format!("this `{open}` is never closed"), fix);
                let problem = problem.at(at..at + open.len());
                // slang passes it on, and only `${` is then refused by Dart.
                if strings.interpolation == Interpolation::Dart {
                    return Err(problem);
                }
                context.warnings.push(Problem { code: Code::StrayBraces, ..problem });
                may_close = false;
                0
            }
        } else if is_identifier(word) {
            parts.push(Part::Insert(Name::new(word, at + 1..at + 1 + word.len())));
            1 + word.len()
        } else if let Some((key, length)) = link(rest) {
            let parent = context.key.rsplit_once('.').map_or("", |(parent, _)| parent);
            let key = if key.starts_with('.') {
                format!("{parent}{key}").trim_start_matches('.').to_owned()
            } else {
                key.to_owned()
            };
            parts.push(Part::Reference(Box::new(Reference {
                keys: vec![key],
                at: at..at + length,
                bindings: Vec::new(),
            })));
            length
        } else {
            push_text(&mut parts, &rest[..1]);
            1
        };
    }
    push_text(&mut parts, &text[at..]);
    Ok(parts)
}

fn word<'a>(text: &'a str, also: &str) -> &'a str {
    &text[..text.find(|c: char| !c.is_ascii_alphanumeric() && !also.contains(c)).unwrap_or(text.len())]
}

/// The key of a link at the start of `text`, and how long the link is.
pub fn link(text: &str) -> Option<(&str, usize)> {
    let rest = text.strip_prefix("@:")?;
    let (key, length) = match rest.strip_prefix('{') {
        Some(inside) => Some(word(inside, "_."))
            .filter(|key| inside[key.len()..].starts_with('}'))
            .map(|key| (key, key.len() + 4))?,
        None => Some(word(rest, "_.").trim_end_matches('.')).map(|key| (key, key.len() + 2))?,
    };
    (!key.is_empty()).then_some((key, length))
}

/// Reads what stands between marks, where `inside` runs to the first closing one. Also gives where it really ends.
fn braced(
    text: &str,
    inside: Range<usize>,
    strings: Strings,
    context: &mut ParseContext<'_>,
) -> Result<(Parts, usize), Problem> {
    let name = text[inside.clone()].split_once('(').map(|(name, _)| name);
    if let Some(name) = name.filter(|name| strings.is_rich && is_identifier(name.trim())) {
        let (start, plain) = (inside.start + name.len() + 1, Strings { is_rich: false, ..strings });
        let label = |end: usize| text[..end].trim_end().strip_suffix(')');
        let tag = |children| {
            let name = name.trim().to_owned();
            vec![Element { name, custom: true, attributes: Vec::new(), children, written: None }.into()]
        };
        if let Some(label) = label(inside.end) {
            // It can open a parameter, but has nothing to close one.
            let read = if label[start..].contains(strings.interpolation.marks().0) {
                vec![Part::Literal(label[start..].to_owned())]
            } else {
                parse(label, start, plain, context)?
            };
            return Ok((tag(read), inside.end));
        }
        let end = outer_end(text, start).filter(|end| text[*end..].starts_with(strings.interpolation.marks().1));
        if let Some((label, end)) = end.and_then(|end| Some((label(end)?, end))) {
            return Ok((tag(parse(label, start, plain, context)?), end));
        }
    }
    let parts = parameter(text, inside.clone(), context).map_err(|problem| problem.at(inside.clone()))?;
    if strings.is_rich && parts.iter().any(|part| matches!(part, Part::Formatted(_))) {
        let problem = "this format applies, though slang ignores formats in rich text";
        let fix = "remove it, and pass the formatted text, if the two must show the same";
        context.advice.push(Problem::difference("rich format", problem, fix).at(inside.clone()));
    }
    Ok((parts, inside.end))
}

/// The first `}` from `start` on that closes no `{` after it.
fn outer_end(text: &str, start: usize) -> Option<usize> {
    let mut depth = 0_usize;
    for (at, brace) in text[start..].match_indices(['{', '}']) {
        match brace {
            "{" => depth += 1,
            _ if depth == 0 => return Some(start + at),
            _ => depth -= 1,
        }
    }
    None
}

fn parameter(text: &str, at: Range<usize>, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
    let inside = text[at.clone()].trim();
    let (name, rest) = inside.split_at(inside.find([':', '(']).unwrap_or(inside.len()));
    if !is_identifier(name.trim()) || rest.starts_with('(') {
        let fix = "a name has only letters, digits and `_`; `name(text)` needs `(rich)` on the key; a `\\` before makes it text";
        return Problem::new(Code::MessageSyntax, format!("`{inside}` is not a parameter"), fix).into();
    }
    let (name, written) = (Name::new(name.trim(), at), rest.trim_start_matches(':').trim());
    if let Some(named) = context.types.iter().find(|named| named.name == written && !context.has_formatter(written)) {
        let named = declared(&named.definition, context);
        match named.obstacle(&name, context) {
            Some(problem) => context.advice.push(problem.at(name.at.clone())),
            None => return named.parts(&name, context),
        }
    }
    let declared = declared(written, context);
    context.advice.extend(declared.whole_double().map(|problem| problem.at(name.at.clone())));
    declared.parts(&name, context)
}

/// Whether a type is one of numbers or dates that says how to show them.
pub fn is_format(written: &str, context: &ParseContext<'_>) -> bool {
    declared(written, context).format.is_some()
}

/// Reads a type such as `int`, `yMd`, `currency(name: 'EUR')` or `DateFormat('dd/MM').add_jm()`.
fn declared(mut written: &str, context: &ParseContext<'_>) -> DartType {
    let mut added = Vec::new();
    while let Some((before, name)) = written.strip_suffix("()").and_then(|call| call.rsplit_once(".add_"))
        && is_identifier(name)
    {
        added.push(name.to_owned());
        written = before.trim_end();
    }
    added.reverse();
    let (name, list) = written.split_once('(').map_or((written, ""), |(name, rest)| (name.trim(), rest));
    let (positional, mut parameters) = literal::arguments(list.strip_suffix(')').unwrap_or(list));
    let mut positional = positional.into_iter();
    let (class, constructor) = name.split_once('.').unwrap_or(("", name));
    let is_skeleton = DartType::is_date_format(constructor);
    let (dart_type, format, is_pattern) = match (class, constructor) {
        ("", "DateFormat") => ("DateTime", positional.next().unwrap_or_default(), true),
        ("", "NumberFormat") => ("num", positional.next().unwrap_or_default(), true),
        _ if class == "NumberFormat" || DartType::is_number_format(constructor) || context.has_formatter(name) => {
            ("num", constructor.to_owned(), false)
        }
        _ if class == "DateFormat" || is_skeleton => ("DateTime", constructor.to_owned(), false),
        _ => return DartType { name: name.to_owned(), ..DartType::default() },
    };
    // After any pattern, the only positional parameter of these constructors is the locale.
    let meaning = if context.has_formatter(name) { "style" } else { "locale" };
    parameters.extend(positional.next().filter(|value| !value.is_empty()).map(|value| (meaning.to_owned(), value)));
    DartType { name: dart_type.to_owned(), format: Some(format), is_pattern, parameters, added }
}

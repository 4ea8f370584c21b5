//! slang strings: three kinds of interpolation, typed parameters, `@:` links and rich text.

use std::ops::Range;
use std::sync::Arc;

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
        parse(text, *self, context)
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"\\${@");
        TRIGGERS.are_absent(text)
    }

    fn rich(&self) -> Option<Arc<dyn Grammar>> {
        Some(Arc::new(Self { is_rich: true, ..*self }))
    }
}

fn parse(
    text: &str,
    Strings { interpolation, is_rich }: Strings,
    context: &ParseContext<'_>,
) -> Result<Parts, Problem> {
    let (open, close, escaped) = match interpolation {
        Interpolation::Dart => ("${", "}", "$"),
        Interpolation::Braces => ("{", "}", "{"),
        Interpolation::DoubleBraces => ("{{", "}}", "{{"),
    };
    let (mut parts, mut at) = (Vec::new(), 0);
    while let Some(skipped) = text[at..].find(['\\', '$', '{', '@']) {
        push_text(&mut parts, &text[at..at + skipped]);
        at += skipped;
        let rest = &text[at..];
        let word = if interpolation == Interpolation::Dart {
            rest.strip_prefix('$').map_or("", |rest| word(rest, "_"))
        } else {
            ""
        };
        at += if let Some(mark) =
            [escaped, "@:"].into_iter().find(|mark| rest.strip_prefix('\\').is_some_and(|rest| rest.starts_with(mark)))
        {
            push_text(&mut parts, mark);
            1 + mark.len()
        } else if let Some(inside) = rest.strip_prefix(open) {
            let unclosed = || {
                Problem::new(
                    Code::MessageSyntax,
                    format!("this `{open}` is never closed"),
                    format!("add the `{close}`, or write `\\{escaped}` for text"),
                )
                .at(at..at + open.len())
            };
            let length = inside.find(close).ok_or_else(unclosed)?;
            let inside = at + open.len()..at + open.len() + length;
            let read = parameter(text, inside.clone(), is_rich, context).map_err(|problem| problem.at(inside))?;
            read.into_iter().for_each(|part| push(&mut parts, part));
            open.len() + length + close.len()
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

fn parameter(text: &str, at: Range<usize>, is_rich: bool, context: &ParseContext<'_>) -> Result<Parts, Problem> {
    let inside = text[at.clone()].trim();
    let (name, rest) = inside.split_at(inside.find([':', '(']).unwrap_or(inside.len()));
    let name = name.trim();
    if let (Some(label), true) =
        (rest.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')), is_rich && is_identifier(name))
    {
        let children = match link(label) {
            Some(_) => parse(label, Strings { interpolation: Interpolation::DoubleBraces, is_rich: false }, context)?,
            None => vec![Part::Literal(label.to_owned())],
        };
        return Ok(vec![Element { name: name.to_owned(), custom: true, attributes: Vec::new(), children }.into()]);
    }
    if !is_identifier(name) || rest.starts_with('(') {
        let fix = "a name has only letters, digits and `_`; `name(text)` needs `(rich)` on the key; a `\\` before makes it text";
        return Problem::new(Code::MessageSyntax, format!("`{inside}` is not a parameter"), fix).into();
    }
    declared(rest.trim_start_matches(':').trim(), context).parts(&Name::new(name, at), context)
}

/// Reads a type such as `int`, `yMd`, `currency(name: 'EUR')` or `DateFormat('dd/MM')`.
fn declared(written: &str, context: &ParseContext<'_>) -> DartType {
    let (name, parameters) =
        written.split_once('(').map_or((written, ""), |(name, rest)| (name.trim(), rest.trim_end_matches(')')));
    let unquote = |text: &str| text.trim().trim_matches(['\'', '"']).to_owned();
    let (class, constructor) = name.split_once('.').unwrap_or(("", name));
    let is_skeleton = DartType::is_date_format(constructor);
    let (dart_type, format, is_pattern) = match (class, constructor) {
        ("", "DateFormat") => ("DateTime", unquote(parameters), true),
        ("", "NumberFormat") => ("num", unquote(parameters), true),
        _ if class == "NumberFormat" || DartType::is_number_format(constructor) || context.has_formatter(name) => {
            ("num", constructor.to_owned(), false)
        }
        _ if class == "DateFormat" || is_skeleton => ("DateTime", constructor.to_owned(), false),
        _ => return DartType { name: name.to_owned(), ..DartType::default() },
    };
    let parameters = parameters
        .split(',')
        .filter_map(|pair| pair.split_once(':'))
        .map(|(name, value)| (name.trim().to_owned(), unquote(value)));
    DartType { name: dart_type.to_owned(), format: Some(format), is_pattern, parameters: parameters.collect() }
}

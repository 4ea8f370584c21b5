//! i18next strings: `{{name}}`, `{{name, format(options)}}` and `$t(key, options)`.

use std::ops::Range;

use crate::base::{Code, Problem};
use crate::format::shared::{MessageFormat, has_typed_argument};
use crate::message::style::{self, unknown};
use crate::message::{
    DateStyle, Grammar, Name, NumberStyle, Operand, ParseContext, Part, Parts, Reference, Triggers, push_text,
};

const FORMATS: [&str; 5] = ["number", "currency", "datetime", "relativetime", "list"];

pub struct Strings {
    /// The keys that the file lies under, which references start from.
    pub namespace: String,
    /// Whether a string may be in ICU MessageFormat instead, as it may in a dictionary that names its own key.
    pub takes_message_format: bool,
}

impl Grammar for Strings {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        if self.takes_message_format && has_typed_argument(text) {
            return MessageFormat { quotes: false, ..MessageFormat::STANDARD }.parse(text, context);
        }
        parse(text, &self.namespace, context)
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"{}$");
        TRIGGERS.are_absent(text)
    }
}

fn parse(text: &str, namespace: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
    let (mut parts, bytes, mut done, mut at) = (Vec::new(), text.as_bytes(), 0, 0);
    // Each search for an end that fails would fail again, further on.
    let (mut may_close, mut may_nest) = (true, true);
    while at < bytes.len() {
        let (part, end) = match &bytes[at..] {
            [b'{', b'{', ..] => match may_close.then(|| text[at + 2..].find("}}")).flatten() {
                Some(length) => (placeholder(text, at + 2..at + 2 + length, context)?, at + length + 4),
                None => {
                    may_close = false;
                    (malformed(at..at + 2, context), at + 2)
                }
            },
            [b'}', b'}', ..] => (malformed(at..at + 2, context), at + 2),
            [b'{', ..] if text[at + 1..].split(['}', '{']).next().is_some_and(|name| context.takes(name.trim())) => {
                (malformed(at..at + 1, context), at + 1)
            }
            [b'$', b't', b'(', ..] if may_nest => match closing_parenthesis(&text[at + 3..]) {
                Some(length) => (Some(reference(text, at + 3..at + 3 + length, namespace)?), at + length + 4),
                None => {
                    may_nest = false;
                    (None, at + 3)
                }
            },
            _ => (None, at + 1),
        };
        if let Some(part) = part {
            push_text(&mut parts, &text[done..at]);
            parts.push(part);
            done = end;
        }
        at = end;
    }
    push_text(&mut parts, &text[done..]);
    Ok(parts)
}

fn malformed(at: Range<usize>, context: &mut ParseContext<'_>) -> Option<Part> {
    if context.warnings.is_empty() {
        let problem = Problem::new(
            Code::StrayBraces,
            "these braces are malformed, and show as text",
            "write an argument as `{{name}}`",
        );
        context.warnings.push(problem.at(at));
    }
    None
}

fn placeholder(text: &str, at: Range<usize>, context: &mut ParseContext<'_>) -> Result<Option<Part>, Problem> {
    let inside = &text[at.clone()];
    let (name, format) = inside.split_once(',').unwrap_or((inside, ""));
    // `{{- name}}` asks i18next not to escape. Plain text is never escaped here, and HTML always is.
    let name = name.strip_prefix('-').unwrap_or(name).trim();
    if name.is_empty() || name.contains(['{', '}']) || inside.contains('\n') {
        return Ok(malformed(at.start - 2..at.end + 2, context));
    }
    let name = Name::new(name, at.clone());
    match format.trim() {
        "" => Ok(Some(Part::Insert(name))),
        format => formatted(Operand::Argument(name), format, context).map(Some).map_err(|problem| problem.at(at)),
    }
}

fn formatted(operand: Operand, format: &str, context: &ParseContext<'_>) -> Result<Part, Problem> {
    let (name, written) =
        format.split_once('(').map_or((format, ""), |(name, rest)| (name.trim(), rest.trim_end_matches(')')));
    let (bare, written) = if written.contains(':') { ("", written) } else { (written.trim(), "") };
    let pairs = written.split(';').filter_map(|pair| pair.split_once(':'));
    let options: Vec<_> = pairs.map(|(name, value)| (name.trim(), value.trim().trim_matches(['\'', '"']))).collect();
    let option =
        |wanted: &str, default| options.iter().find(|(name, _)| *name == wanted).map_or(default, |(_, value)| *value);
    let only = |known: &[&str]| {
        options
            .iter()
            .find(|(name, _)| !known.contains(name))
            .map_or(Ok(()), |(name, _)| Err(unknown("option", name, known)))
    };
    match name.to_lowercase().as_str() {
        _ if context.has_formatter(name) => context.custom(name, operand, &FORMATS),
        kind @ ("number" | "currency") => {
            let mut style = NumberStyle::default();
            style.currency = kind == "currency";
            if style.currency && !bare.is_empty() {
                style.set("currency", bare)?;
            }
            options.iter().try_for_each(|(name, value)| style.set(name, value))?;
            style.into_part(operand)
        }
        "datetime" => Ok(DateStyle::intl(&options)?.into_part(operand)),
        "relativetime" => {
            only(&["range", "style", "numeric"])?;
            style::relative_time(operand, option("range", bare), option("style", "long"), option("numeric", "always"))
        }
        "list" => {
            only(&["type", "style"])?;
            style::list(operand, option("type", "conjunction"), option("style", "long"))
        }
        _ => context.custom(name, operand, &FORMATS),
    }
}

/// Where the `)` of a `$t(` is. Keys and options may hold parentheses of their own, and options may quote them.
fn closing_parenthesis(text: &str) -> Option<usize> {
    let (mut depth, mut in_options, mut quote) = (0_usize, false, None);
    for (at, byte) in text.bytes().enumerate() {
        match (quote, byte) {
            (Some(open), _) => quote = quote.filter(|_| open != byte),
            (None, b'"' | b'\'') if in_options => quote = Some(byte),
            (None, b'{') => in_options = true,
            (None, b'(') => depth += 1,
            (None, b')') if depth == 0 => return Some(at),
            (None, b')') => depth -= 1,
            _ => {}
        }
    }
    None
}

fn reference(text: &str, at: Range<usize>, own_namespace: &str) -> Result<Part, Problem> {
    let inside = &text[at.clone()];
    let split = inside
        .match_indices(',')
        .map(|(comma, _)| (&inside[..comma], inside[comma + 1..].trim()))
        .find(|(_, rest)| rest.starts_with('{'));
    let (key, options) = split.map_or((inside.trim(), "{}"), |(key, options)| (key.trim(), options));
    if key.contains("{{") {
        let fix = "references are resolved at compile time: pass the text as an argument, or use a context";
        return Problem::new(Code::DynamicReference, "the key of this reference is only known at run time", fix)
            .at(at)
            .into();
    }
    let invalid = || {
        Problem::new(
            Code::MessageSyntax,
            "the options of this reference are malformed",
            "write them as `$t(key, {\"count\": {{n}} })`",
        )
        .at(at.clone())
    };
    let mut bindings = bindings(options, &at).ok_or_else(invalid)?;
    let chosen = bindings.iter().position(|(name, _)| name == "ns").map(|index| bindings.remove(index).1);
    let namespace = if let Some(Operand::Literal(namespace)) = &chosen { namespace } else { own_namespace };
    let within =
        |namespace: &str, key: &str| if namespace.is_empty() { key.to_owned() } else { format!("{namespace}.{key}") };
    let mut keys = Vec::new();
    if let Some((named, key)) = key.split_once(':') {
        keys.push(within(&named.replace('/', "."), key));
        // Catalogues without namespaces are i18next's default one.
        keys.extend((named == "translation").then(|| key.to_owned()));
    }
    keys.push(within(namespace, key));
    Ok(Part::Reference(Box::new(Reference { keys, at, bindings })))
}

/// Reads a flat JSON object whose values may be `{{name}}`, with or without quotes.
fn bindings(options: &str, at: &Range<usize>) -> Option<Vec<(String, Operand)>> {
    fn token(text: &str) -> Option<(&str, &str)> {
        let text = text.trim_start();
        let (token, rest) = match text.as_bytes() {
            [quote @ (b'"' | b'\''), ..] => text[1..].split_once(char::from(*quote))?,
            [b'{', b'{', ..] => text.split_at(text.find("}}")? + 2),
            _ => text.split_at(text.find([',', ':', '}', ' '])?),
        };
        Some((token, rest.trim_start()))
    }
    let (mut rest, mut bindings) = (options.strip_prefix('{')?.trim_start(), Vec::new());
    while rest != "}" {
        let (name, after) = token(rest)?;
        let (value, after) = token(after.strip_prefix(':')?)?;
        let operand = match value.strip_prefix("{{").and_then(|value| value.strip_suffix("}}")) {
            Some(argument) if !argument.contains(['{', '}', ',']) => {
                Operand::Argument(Name::new(argument.trim(), at.clone()))
            }
            _ if value.contains("{{") || value.contains("$t(") => return None,
            _ => Operand::Literal(value.to_owned()),
        };
        bindings.push((name.to_owned(), operand));
        rest = after.strip_prefix(',').unwrap_or(after).trim_start();
    }
    Some(bindings)
}

//! The syntax of `$t(namespace:key, options, format)`.

use std::ops::Range;

use super::formats;
use super::grammar::Strings;
use crate::base::{Code, Problem, names};
use crate::message::{Name, Operand, ParseContext, Part, Reference};

/// Options of a call that have no meaning here.
const IGNORED: [&str; 9] = [
    "lngs",
    "fallbackLng",
    "keySeparator",
    "nsSeparator",
    "joinArrays",
    "postProcess",
    "returnObjects",
    "returnDetails",
    "skipInterpolation",
];

/// What i18next calls the namespace of keys that name none.
const USUAL_NAMESPACE: &str = "translation";

/// One name or value in a reference's options.
struct Token {
    text: String,
    is_quoted: bool,
}

impl Strings {
    /// How far the end of a reference is. Keys and options may hold parentheses of their own, and options may quote them.
    pub(super) fn reference_length(&self, text: &str) -> Option<usize> {
        let (mut depth, mut in_options, mut quote, mut is_escaped) = (0_usize, false, None, false);
        for (at, character) in text.char_indices() {
            match (quote, character) {
                (Some(open), _) => {
                    quote = quote.filter(|_| is_escaped || open != character);
                    is_escaped = !is_escaped && character == '\\';
                }
                _ if depth == 0 && text[at..].starts_with(&self.marks.nesting_suffix) => return Some(at),
                (None, '"' | '\'') if in_options => quote = Some(character),
                (None, '{') => in_options = true,
                (None, '(') => depth += 1,
                (None, ')') => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        None
    }

    pub(super) fn reference(
        &self,
        text: &str,
        at: Range<usize>,
        context: &mut ParseContext<'_>,
    ) -> Result<Part, Problem> {
        let (inside, marks, known) = (&text[at.clone()], &self.marks, context.advice.len());
        let mut splits = inside.match_indices(&marks.nesting_options_separator);
        let split = splits.find(|(start, mark)| inside[start + mark.len()..].trim_start().starts_with('{'));
        let (key, options, steps) = match split {
            Some((start, mark)) => {
                let rest = inside[start + mark.len()..].trim();
                let (options, chain) = rest.split_at(rest.rfind('}').map_or(rest.len(), |end| end + 1));
                (inside[..start].trim(), options, formats::steps(chain, &marks.format_separator))
            }
            None => {
                let (key, chain) = inside.split_once(&marks.format_separator).unwrap_or((inside, ""));
                let steps = formats::steps(chain, &marks.format_separator);
                if steps.is_empty() || !steps.iter().all(|step| context.has_formatter(formats::name_of(step))) {
                    context.advice.extend((!steps.is_empty()).then(split_key));
                    (inside.trim(), "{}", Vec::new())
                } else {
                    (key.trim(), "{}", steps)
                }
            }
        };
        if key.contains(&marks.prefix) && (marks.are_braces() || key.contains(&marks.suffix)) {
            let fix = "references are resolved at compile time: pass the text as an argument, or use a context";
            let problem =
                Problem::new(Code::DynamicReference, "the key of this reference is only known at run time", fix);
            return problem.at(at).into();
        }
        let Some(mut bindings) = self.bindings(options, &at, context) else {
            let fix = "write them as `$t(key, {\"count\": {{n}} })`";
            return Problem::new(Code::MessageSyntax, "the options of this reference are malformed", fix).at(at).into();
        };
        let chosen = bindings.iter().position(|(name, _)| name == "ns").map(|index| bindings.remove(index).1);
        let keys = self.keys(key, if let Some(Operand::Literal(namespace)) = &chosen { Some(namespace) } else { None });
        let part =
            formats::piped(Part::Reference(Box::new(Reference { keys, at: at.clone(), bindings })), &steps, context);
        context.advice[known..].iter_mut().for_each(|problem| *problem = problem.clone().at(at.clone()));
        part.map_err(|problem| problem.at(at.clone()))
    }

    /// The full keys that a reference may mean.
    fn keys(&self, key: &str, chosen: Option<&str>) -> Vec<String> {
        let mut keys = Vec::new();
        let mut add = |namespace: &str, key: &str| {
            keys.push(names::join(&namespace.replace('/', "."), key));
            // Catalogues without namespaces are i18next's default one.
            keys.extend((namespace == USUAL_NAMESPACE).then(|| key.to_owned()));
        };
        if let Some((named, key)) = key.split_once(':') {
            add(named, key);
            if key.contains(':') {
                add(named, &key.replace(':', "."));
            }
        }
        add(chosen.unwrap_or(&self.namespace), key);
        if chosen.is_none() && !self.namespace.is_empty() && self.namespace != USUAL_NAMESPACE {
            keys.push(names::join(USUAL_NAMESPACE, key));
        }
        keys
    }

    /// Reads a flat JSON object whose values may be `{{name}}`, with or without quotes.
    fn bindings(
        &self,
        options: &str,
        at: &Range<usize>,
        context: &mut ParseContext<'_>,
    ) -> Option<Vec<(String, Operand)>> {
        let (mut rest, mut bindings, marks) = (options.strip_prefix('{')?.trim_start(), Vec::new(), &self.marks);
        while rest != "}" {
            let (Token { text: name, .. }, after) = self.token(rest)?;
            let (Token { text: value, is_quoted }, after) = self.token(after.strip_prefix(':')?)?;
            let inside = value.strip_prefix(&marks.prefix).and_then(|value| value.strip_suffix(&marks.suffix));
            let operand = match inside {
                Some(inside) if !inside.contains(['{', '}']) && !inside.contains(&marks.format_separator) => {
                    Operand::Argument(Name::new(marks.unmarked(inside).trim(), at.clone()))
                }
                _ if value.contains(&marks.prefix) || value.contains(&marks.nesting_prefix) => return None,
                _ if is_quoted => Operand::Literal(value),
                _ if value == "null" => Operand::Literal(String::new()),
                // JavaScript shows `1.50` as 1.5.
                _ if value.contains(['.', 'e', 'E'])
                    && let Ok(number) = value.parse::<f64>() =>
                {
                    Operand::Literal(number.to_string())
                }
                _ => Operand::Literal(value),
            };
            context.advice.extend(advice_on(&name, &operand, is_quoted));
            bindings.retain(|(known, _)| *known != name);
            bindings.push((name, operand));
            rest = after.strip_prefix(',').unwrap_or(after).trim_start();
        }
        Some(bindings)
    }

    fn token<'t>(&self, text: &'t str) -> Option<(Token, &'t str)> {
        let text = text.trim_start();
        let length = match text.chars().next()? {
            quote @ ('"' | '\'') => {
                let (text, rest) = unquoted(&text[1..], quote)?;
                return Some((Token { text, is_quoted: true }, rest.trim_start()));
            }
            _ if let Some(inside) = text.strip_prefix(&self.marks.prefix) => {
                self.marks.prefix.len() + inside.find(&self.marks.suffix)? + self.marks.suffix.len()
            }
            _ => text.find([',', ':', '}', ' '])?,
        };
        Some((Token { text: text[..length].to_owned(), is_quoted: false }, text[length..].trim_start()))
    }
}

/// The string that ends at `quote`, with JSON's escapes read, and what follows it.
fn unquoted(mut rest: &str, quote: char) -> Option<(String, &str)> {
    let mut units = Vec::new();
    loop {
        let (run, after) = rest.split_at(rest.find([quote, '\\'])?);
        units.extend(run.encode_utf16());
        let Some(escape) = after.strip_prefix('\\') else {
            return Some((String::from_utf16_lossy(&units), &after[1..]));
        };
        let hex = escape.strip_prefix('u').and_then(|digits| u16::from_str_radix(digits.get(..4)?, 16).ok());
        let (unit, length) = match escape.bytes().next()? {
            _ if let Some(unit) = hex => (unit, 5),
            b'n' => (0x0a, 1),
            b'r' => (0x0d, 1),
            b't' => (0x09, 1),
            b'b' => (0x08, 1),
            b'f' => (0x0c, 1),
            own @ (b'"' | b'\'' | b'\\' | b'/') => (own.into(), 1),
            _ => (b'\\'.into(), 0),
        };
        units.push(unit);
        rest = &escape[length..];
    }
}

fn split_key() -> Problem {
    let problem = "i18next takes what follows the comma for a format, but here it is part of the key";
    Problem::new(Code::DiffersFromLibrary, problem, "refer to a key without a comma")
}

fn advice_on(option: &str, value: &Operand, is_quoted: bool) -> Option<Problem> {
    let (code, problem, fix) = match (option, value) {
        ("count", _) if is_quoted => (
            Code::DiffersFromLibrary,
            "i18next chooses no plural form by a `count` in quotes, but here one is chosen".to_owned(),
            "remove the quotes",
        ),
        ("lng" | "ns" | "ordinal", Operand::Argument(_)) => (
            Code::IgnoredOption,
            format!("`{option}` is ignored, as its value is only known at run time"),
            "write the value out",
        ),
        _ if IGNORED.contains(&option) || option.starts_with("defaultValue_") => {
            (Code::IgnoredOption, format!("the option `{option}` of a reference is ignored"), "remove it")
        }
        _ => return None,
    };
    Some(Problem::new(code, problem, fix))
}

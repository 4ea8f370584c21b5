//! `%{name}`, `%<name>.2f` and `%%`, as Ruby's `I18n.interpolate` reads them.

use crate::base::{Code, Problem};
use crate::format::shared::printf::{self, split};
use crate::format::shared::{Positions, Specifier};
use crate::message::{Grammar, Name, ParseContext, Part, Parts, Triggers, is_identifier, push_text};

/// The options of `I18n.t` that a message could take for arguments.
const RESERVED: [&str; 8] = ["cascade", "default", "fallback", "format", "object", "raise", "scope", "separator"];

#[derive(Clone, Copy, PartialEq)]
pub enum Strings {
    Whole,
    /// One form of a plural, which is always given a count.
    Forms,
}

impl Grammar for Strings {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        let (mut parts, mut at) = (Vec::new(), 0);
        while let Some(percent) = text[at..].find('%').map(|skipped| at + skipped) {
            push_text(&mut parts, &text[at..percent]);
            at = argument(text, percent, &mut parts, context).unwrap_or_else(|| {
                push_text(&mut parts, "%");
                percent + if text[percent..].starts_with("%%") { 2 } else { 1 }
            });
        }
        push_text(&mut parts, &text[at..]);
        // A call without arguments gets the string as it is, so `%%` stays for `strftime` and the like.
        let has_arguments = *self == Self::Forms
            || parts.iter().any(|part| !matches!(part, Part::Text(_)))
            || context.signature.is_some_and(|signature| !signature.arguments.is_empty())
            || context.declared.as_ref().is_some_and(|declared| !declared.is_empty());
        Ok(if has_arguments || text.is_empty() { parts } else { vec![Part::Text(text.to_owned())] })
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"%");
        TRIGGERS.are_absent(text)
    }

    fn shows_tags(&self) -> bool {
        true
    }
}

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// Adds the argument that starts at `percent`, if one does, and gives its end.
fn argument(text: &str, percent: usize, parts: &mut Parts, context: &mut ParseContext<'_>) -> Option<usize> {
    let (start, rest) = (percent + 2, &text[percent + 1..]);
    let differs =
        |problem: String, fix: &str, end| Problem::new(Code::DiffersFromLibrary, problem, fix).at(percent..end);
    if let Some(rest) = rest.strip_prefix('<') {
        let (name, after) = split(rest, is_word);
        let conversion = after.strip_prefix('>').filter(|_| !name.is_empty())?;
        return formatted(Name::new(name, start..start + name.len()), conversion, parts, context);
    }
    let (name, after) = split(rest.strip_prefix('{')?, |c| !matches!(c, '}' | '{' | '%'));
    let end = after.starts_with('}').then_some(start + name.len() + 1)?;
    if name.is_empty() || !name.chars().all(|c| is_word(c) || c == '|') {
        let problem = "this shows as text, as it does in Rails, where a name has only ASCII letters, digits and `_`";
        let problem = Problem::new(Code::StrayBraces, problem, "write an argument as `%{name}`").at(percent..end);
        context.advice.extend(is_identifier(name.trim()).then_some(problem));
        return None;
    }
    if RESERVED.contains(&name) {
        let problem = format!("this is an argument, though `I18n.t` refuses `{name}` as one");
        context.advice.push(differs(problem, "if Ruby reads this file too, rename it", end));
    }
    parts.push(Part::Insert(Name::new(name, start..end - 1)));
    Some(end)
}

/// `conversion` is the rest of the string after `%<name>`.
fn formatted(name: Name, conversion: &str, parts: &mut Parts, context: &mut ParseContext<'_>) -> Option<usize> {
    let (percent, start) = (name.at.start - 2, name.at.end + 1);
    let length = split(conversion, |c| c.is_ascii_digit() || "-+ #.".contains(c)).0.len() + 1;
    let written = format!("%{}", conversion.get(..length).unwrap_or_default());
    let Some(mut specifier) = printf::conversion(&written, 0, &mut Positions::default()) else {
        let problem = "this shows as text, as it has no conversion such as `d`, `.2f` or `s` that is read";
        let fix = format!("write `%{{{}}}`, and format the value before you pass it", name.text);
        context.advice.push(Problem::new(Code::DiffersFromLibrary, problem, fix).at(percent..start));
        return None;
    };
    (specifier.at, specifier.argument) = (percent..start + length, name);
    // A bare `%d` would only insert its argument, but Ruby cuts off a fraction. Asking for one digit does that.
    if specifier.is_bare() && specifier.layout.takes_number() {
        specifier.precision = Specifier::size("1");
    }
    parts.extend(specifier.into_parts(&mut context.advice));
    Some(start + length)
}

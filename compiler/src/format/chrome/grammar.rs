//! Two passes, as in Chromium: each `$name$` gives way to its placeholder's content, and then `$1` to `$9` are arguments.

use std::ops::Range;

use crate::base::{Code, Problem, limits, suggest};
use crate::message::{ArgumentKind, Grammar, Name, ParseContext, Part, Parts, Triggers, push_text};

pub struct Placeholder {
    /// In lower case.
    pub name: String,
    pub content: String,
}

/// The name that the source's placeholders give to each position that has one.
#[derive(Clone, Default)]
pub struct Names(Vec<(char, String)>);

#[derive(Default)]
pub struct Strings {
    /// Those that stand beside this string.
    pub placeholders: Vec<Placeholder>,
    pub names: Names,
}

impl Names {
    /// A placeholder names the position that is its content, or failing that the only one in its content. Those that
    /// `message` shows come first.
    pub fn new(message: &str, placeholders: &[Placeholder]) -> Self {
        let (message, mut best) = (message.to_ascii_lowercase(), Vec::<(char, _, &str)>::new());
        // A name of digits could be taken for another position.
        for Placeholder { name, content } in placeholders.iter().filter(|it| it.name.parse::<u32>().is_err()) {
            let [position] = positions(content)[..] else { continue };
            let rank = (message.contains(&format!("${name}$")), content.len() == 2);
            match best.iter_mut().find(|(known, ..)| *known == position) {
                Some(known) if known.1 < rank => *known = (position, rank, name),
                Some(_) => {}
                None => best.push((position, rank, name)),
            }
        }
        Self(best.into_iter().map(|(position, _, name)| (position, name.to_owned())).collect())
    }

    fn of(&self, position: char, at: Range<usize>) -> Name {
        let named = self.0.iter().find(|(known, _)| *known == position);
        Name { text: named.map_or_else(|| position.to_string(), |(_, name)| name.clone()), at }
    }
}

/// The distinct digits of `$1` to `$9` in a text.
fn positions(text: &str) -> Vec<char> {
    let is_argument = |digit: &char| text.match_indices(&format!("${digit}")).any(|(at, _)| !text[..at].ends_with('$'));
    ('1'..='9').filter(is_argument).collect()
}

/// A character after the first pass, with what it stands for in the message.
type Traced = (char, Range<usize>);

impl Strings {
    fn expand(&self, text: &str) -> Result<Vec<Traced>, Problem> {
        let (mut expanded, mut at) = (Vec::new(), 0);
        while let Some(first) = text[at..].chars().next() {
            let start = at;
            let Some(name) = placeholder_at(&text[at..]) else {
                at += first.len_utf8();
                expanded.push((first, start..at));
                continue;
            };
            at += name.len() + 2;
            let Some(found) = self.placeholders.iter().rfind(|it| it.name.eq_ignore_ascii_case(name)) else {
                return self.undefined(name).at(start..at).into();
            };
            expanded.extend(found.content.chars().map(|c| (c, start..at)));
            if expanded.len() > limits::MESSAGE_BYTES {
                return Problem::too_large().into();
            }
        }
        Ok(expanded)
    }

    fn undefined(&self, name: &str) -> Problem {
        let fix = match &self.placeholders[..] {
            _ if name.starts_with(|c: char| c.is_ascii_digit()) => {
                "put a space before the second `$`, or give each argument a placeholder".into()
            }
            [] => "add it to this message's `placeholders`, which each locale has of its own".into(),
            known => suggest(name, known.iter().map(|it| it.name.as_str())),
        };
        Problem::new(Code::UnknownArgument, format!("this message has no placeholder `{name}`"), fix)
    }
}

/// The name in the `$name$` that `text` starts with.
fn placeholder_at(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('$')?;
    let end = rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_' && c != '@')?;
    (end > 0 && rest[end..].starts_with('$')).then(|| &rest[..end])
}

impl Grammar for Strings {
    fn parse(&self, text: &str, context: &mut ParseContext<'_>) -> Result<Parts, Problem> {
        let (expanded, mut parts) = (self.expand(text)?, Vec::new());
        let mut rest = expanded.as_slice();
        while let [(first, at), after @ ..] = rest {
            rest = after;
            match (first, after) {
                ('$', [('$', _), ..]) => {
                    let count = after.iter().take_while(|(c, _)| *c == '$').count();
                    push_text(&mut parts, &"$".repeat(count));
                    rest = &after[count..];
                }
                ('$', [(position @ '1'..='9', last), after @ ..]) => {
                    parts.push(Part::Insert(self.names.of(*position, at.start..last.end)));
                    rest = after;
                }
                ('$', _) => {
                    let problem = "this `$` shows as text, though Chrome drops it and any character after it";
                    context.advice.push(Problem::new(Code::DiffersFromLibrary, problem, "write `$$`").at(at.clone()));
                    push_text(&mut parts, "$");
                }
                _ => push_text(&mut parts, first.encode_utf8(&mut [0; 4])),
            }
        }
        // The source declares an argument by naming it, so that a translation can show one that it does not.
        if context.signature.is_none() && context.declared.is_some() {
            parts.extend(self.names.0.iter().map(|(_, name)| Part::Declare(Name::new(name, 0..0), ArgumentKind::Text)));
        }
        Ok(parts)
    }

    fn is_plain(&self, text: &str) -> bool {
        static TRIGGERS: Triggers = Triggers::new(b"$");
        self.names.0.is_empty() && TRIGGERS.are_absent(text)
    }

    fn shows_tags(&self) -> bool {
        true
    }
}

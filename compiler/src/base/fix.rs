//! What to do about a diagnostic.

use std::fmt;

use super::{Sources, Span};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fix {
    /// The advice, for a person.
    pub text: String,
    swap: Option<Box<Swap>>,
}

/// An edit that carries a fix out: `old`, within the text that the diagnostic points at, becomes `new`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Swap {
    old: String,
    new: String,
}

/// An edit of a file that a tool can apply without asking what was meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Replacement {
    pub span: Span,
    pub text: String,
}

impl Fix {
    pub fn swapping(self, old: &str, new: &str) -> Self {
        Self { swap: Some(Box::new(Swap { old: old.to_owned(), new: new.to_owned() })), ..self }
    }

    /// The edit, if its old text is written exactly once within `span` as a whole word, and it would not repeat a name.
    pub(super) fn replacement(&self, span: Span, sources: &Sources) -> Option<Replacement> {
        let Swap { old, new } = self.swap.as_deref()?;
        let source = sources.get(span.source);
        let written = source.text.get(span.range()).filter(|_| source.is_file)?;
        let mut found = words(written, old);
        let start = span.range().start + found.next().filter(|_| found.next().is_none())?;
        (!is_in_use(&source.text, start, new))
            .then(|| Replacement { span: span.source.span(start..start + old.len()), text: new.clone() })
    }
}

/// Where `word` stands whole in `text`.
fn words<'a>(text: &'a str, word: &'a str) -> impl Iterator<Item = usize> + 'a {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    text.match_indices(word)
        .map(|(at, _)| at)
        .filter(move |at| !text[..*at].ends_with(is_word) && !text[at + word.len()..].starts_with(is_word))
}

/// Whether `name` is on the line of `at`, or, where `at` starts its line as a key does, starts a line of the same block.
fn is_in_use(text: &str, at: usize, name: &str) -> bool {
    let (above, rest) = text.split_at(super::line_start(text, at));
    let (line, lead) = (rest.lines().next().unwrap_or_default(), &text[above.len()..at]);
    let indent = |line: &str| line.len() - line.trim_start().len();
    let is_inside = |other: &&str| other.trim().is_empty() || indent(other) >= indent(line);
    let mut block = above.lines().rev().take_while(is_inside).chain(rest.lines().take_while(is_inside));
    let has_namesake = |other: &str| other.strip_prefix(lead).is_some_and(|key| words(key, name).next() == Some(0));
    words(line, name).next().is_some() || (!lead.contains(char::is_alphanumeric) && block.any(has_namesake))
}

impl From<String> for Fix {
    fn from(text: String) -> Self {
        Self { text, swap: None }
    }
}

impl From<&str> for Fix {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl fmt::Display for Fix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// A fix for an unknown name: the nearest known one, or else the choices.
pub fn suggest<'a>(unknown: &str, known: impl IntoIterator<Item = &'a str>) -> Fix {
    suggest_among(unknown, &Vec::from_iter(known))
}

/// Not generic, so that it is compiled once.
fn suggest_among(unknown: &str, known: &[&str]) -> Fix {
    const LISTED: usize = 16;
    const COMPARED_BYTES: usize = 200;

    let folded = unknown.to_lowercase();
    let comparable = known.iter().filter(|name| name.len().max(unknown.len()) <= COMPARED_BYTES);
    let distances: Vec<_> =
        comparable.map(|name| (strsim::osa_distance(&folded, &name.to_lowercase()), name)).collect();
    match distances.iter().min() {
        Some(&(distance, name)) if distance <= unknown.chars().count().div_ceil(3) => {
            let fix = Fix::from(format!("did you mean `{name}`?"));
            // Any other name may need quotes or escapes, which depend on the file.
            let is_bare = name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-'));
            let is_clear = distance < unknown.chars().count()
                && distances.iter().all(|other| other.0 > distance || other.1 == name);
            if is_bare && is_clear { fix.swapping(unknown, name) } else { fix }
        }
        _ if known.is_empty() => "remove it".into(),
        _ if known.len() > LISTED => format!("use one such as {}", list(&known[..LISTED])).into(),
        _ => format!("use {}", list(known)).into(),
    }
}

/// Names in backticks: `a`, `b` or `c`.
pub fn list(names: &[impl AsRef<str>]) -> String {
    let quoted: Vec<_> = names.iter().map(|name| format!("`{}`", name.as_ref())).collect();
    match quoted.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, rest)) => format!("{} or {last}", rest.join(", ")),
        None => String::new(),
    }
}

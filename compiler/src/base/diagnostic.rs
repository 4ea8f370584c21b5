//! Problems in content, as data. [`crate::report`] turns them into text.

use super::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    Error,
    /// A translation that cannot be used, and falls back.
    Broken,
    Warning,
    /// A translation that is not there, and falls back.
    Missing,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagnostic {
    pub level: Level,
    pub problem: String,
    pub span: Option<Span>,
    /// A second place, and what it has to do with the first.
    pub related: Option<(Span, String)>,
    /// Where in Rust source a macro reports it, if that is not `span`.
    pub token: Option<Span>,
    pub key: Option<String>,
    pub locale: Option<String>,
    pub fix: Option<String>,
}

impl Diagnostic {
    pub fn new(level: Level, problem: impl Into<String>) -> Self {
        Self {
            level,
            problem: problem.into(),
            span: None,
            related: None,
            token: None,
            key: None,
            locale: None,
            fix: None,
        }
    }

    pub fn error(problem: impl Into<String>) -> Self {
        Self::new(Level::Error, problem)
    }

    pub fn warning(problem: impl Into<String>) -> Self {
        Self::new(Level::Warning, problem)
    }

    pub fn at(self, span: impl Into<Option<Span>>) -> Self {
        Self { span: span.into(), ..self }
    }

    pub fn related(self, span: Span, label: impl Into<String>) -> Self {
        Self { related: Some((span, label.into())), ..self }
    }

    pub fn token(self, span: Span) -> Self {
        Self { token: Some(span), ..self }
    }

    pub fn key(self, key: &str) -> Self {
        Self { key: Some(key.to_owned()), ..self }
    }

    pub fn locale(self, tag: &str) -> Self {
        Self { locale: Some(tag.to_owned()), ..self }
    }

    pub fn fix(self, fix: impl Into<String>) -> Self {
        Self { fix: Some(fix.into()), ..self }
    }
}

/// Boxed, so that results stay small on the paths that succeed.
pub type Result<T> = std::result::Result<T, Box<Diagnostic>>;

impl<T> From<Diagnostic> for Result<T> {
    fn from(diagnostic: Diagnostic) -> Self {
        Err(Box::new(diagnostic))
    }
}

/// A fix for an unknown name: the nearest known one, or else the choices.
pub fn suggest<'a>(unknown: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const LISTED: usize = 12;
    const COMPARED_BYTES: usize = 200;
    let known: Vec<_> = known.into_iter().collect();
    let folded = unknown.to_lowercase();
    let comparable = known.iter().filter(|name| name.len().max(unknown.len()) <= COMPARED_BYTES);
    let nearest = comparable.map(|name| (strsim::osa_distance(&folded, &name.to_lowercase()), name)).min();
    match nearest {
        Some((distance, name)) if distance <= unknown.chars().count().div_ceil(3) => format!("did you mean `{name}`?"),
        _ if known.is_empty() => "remove it".to_owned(),
        _ if known.len() > LISTED => format!("use one such as {}", list(&known[..LISTED])),
        _ => format!("use {}", list(&known)),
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

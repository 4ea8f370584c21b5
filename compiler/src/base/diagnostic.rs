//! Problems in content, as data. [`super::report`] turns them into text.

use super::{Code, Fix, Replacement, Sources, Span, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Level {
    Error,
    /// A translation that cannot be used, and falls back.
    Broken,
    Warning,
    /// A translation that is not there, and falls back.
    Missing,
    /// Something that a release did not report. `strict` leaves it alone, so that a new check breaks no build.
    Advice,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Diagnostic {
    pub code: Code,
    pub level: Level,
    pub problem: String,
    pub span: Option<Span>,
    /// A second span, and what it has to do with the first.
    pub related: Option<(Span, String)>,
    /// Where in Rust source a macro reports it, if that is not `span`.
    pub token: Option<Span>,
    pub key: Option<String>,
    pub locale: Option<String>,
    pub fix: Option<Fix>,
    /// Of a call's diagnostics with one topic only the first is kept, and it counts the others.
    pub topic: Option<&'static str>,
    /// The format's library throws on the text, or some of it is lost. Whatever the level, tools write no such translation.
    pub bars_writing: bool,
    /// How many it stands for in a summary, itself included.
    pub tally: usize,
}

impl Diagnostic {
    pub fn new(code: Code, level: Level, problem: impl Into<String>) -> Self {
        Self {
            code,
            level,
            problem: problem.into(),
            span: None,
            related: None,
            token: None,
            key: None,
            locale: None,
            fix: None,
            topic: None,
            bars_writing: false,
            tally: 1,
        }
    }

    pub fn error(code: Code, problem: impl Into<String>) -> Self {
        Self::new(code, Level::Error, problem)
    }

    pub fn warning(code: Code, problem: impl Into<String>) -> Self {
        Self::new(code, Level::Warning, problem)
    }

    pub fn advice(code: Code, problem: impl Into<String>) -> Self {
        Self::new(code, Level::Advice, problem)
    }

    /// Like [`super::Problem::difference`], for what is not in one string.
    pub fn difference(topic: &'static str, problem: impl Into<String>) -> Self {
        Self { topic: Some(topic), ..Self::advice(Code::DiffersFromLibrary, problem) }
    }

    /// A file's values nest too deeply.
    pub fn too_deep(span: Span) -> Self {
        Self::error(Code::Limit, limits::TOO_DEEP).at(span).fix("flatten the content")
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

    pub fn fix(self, fix: impl Into<Fix>) -> Self {
        Self { fix: Some(fix.into()), ..self }
    }

    /// The fix as an edit, if it is one.
    pub fn replacement(&self, sources: &Sources) -> Option<Replacement> {
        self.fix.as_ref()?.replacement(self.span?, sources)
    }
}

/// Boxed, so that results stay small on the paths that succeed.
pub type Result<T, E = Box<Diagnostic>> = std::result::Result<T, E>;

impl<T> From<Diagnostic> for Result<T> {
    fn from(diagnostic: Diagnostic) -> Self {
        Err(Box::new(diagnostic))
    }
}

//! Reads a file of any type into a value.

use super::duplicates::drop_duplicates;
use super::{FileType, JSON, Nature};
use crate::base::{Diagnostic, Result, SourceId, Span, Value};
use crate::model::Session;

/// A package that scripts may import from. It is built in, and its real code is never read.
pub trait Package: Sync {
    fn is_named(&self, specifier: &str) -> bool;

    fn has_function(&self, name: &str) -> bool;

    /// Calls a function that it has. Each argument is evaluated when it is taken.
    fn call(&self, name: &str, arguments: &mut dyn Iterator<Item = Result<Value>>, span: Span) -> Result<Value>;

    /// The value of `export.member`, unless it has no such export.
    fn constant(&self, export: &str, member: &str, span: Span) -> Option<Result<Value>>;
}

/// The types of file that can be read, and what scripts among them can import.
pub struct Reader {
    pub file_types: Vec<&'static FileType>,
    pub packages: Vec<&'static dyn Package>,
}

/// A file as read, and what is to be reported if it turns out to be content.
pub struct Parsed {
    pub value: Value,
    pub diagnostics: Vec<Diagnostic>,
}

impl Reader {
    pub fn file_type(&self, path: &str) -> Option<&'static FileType> {
        let (_, extension) = path.rsplit_once('.')?;
        let has_it = |file_type: &&FileType| file_type.extensions.iter().any(|own| own.eq_ignore_ascii_case(extension));
        self.file_types.iter().copied().find(has_it)
    }

    /// Reads a file by its path from the package's folder.
    pub fn file(&self, session: &mut Session, path: &str, file_type: &FileType) -> Result<Parsed> {
        let source = session.open_declared(path, file_type.declaration())?;
        let text = session.sources.get(source).text.clone();
        let mut value = match file_type.nature {
            Nature::Resource { parse, .. } => return Ok(parse(&text, source)),
            Nature::Script => self.script(session, source, None)?,
            _ => file_type.parse(&text, source).map_err(|error| blame_pasting(error, &text))?,
        };
        let mut warnings = Vec::new();
        drop_duplicates(&mut value, &mut warnings);
        Ok(Parsed { value, diagnostics: warnings })
    }

    /// Reads some settings of a configuration file, which is JSON or a script. The rest of a script may hold anything,
    /// and is not evaluated.
    pub fn settings(&self, session: &mut Session, path: &str, wanted: Settings<'_>) -> Result<Option<Value>> {
        if !self.file_type(path).is_some_and(FileType::is_script) {
            return Ok(self.file(session, path, &JSON)?.value.get(wanted.table).cloned());
        }
        let source = session.open(path)?;
        self.script(session, source, Some(wanted)).map(Some)
    }

    #[cfg(feature = "typescript")]
    fn script(&self, session: &mut Session, source: SourceId, wanted: Option<Settings<'_>>) -> Result<Value> {
        super::script::Evaluator::new(self, session).export(source, wanted)
    }

    #[cfg(not(feature = "typescript"))]
    fn script(&self, _: &mut Session, source: SourceId, _: Option<Settings<'_>>) -> Result<Value> {
        Diagnostic::error(
            crate::base::Code::MissingFeature,
            "reading content from a script needs the `typescript` feature of `dictum`",
        )
        .at(source.span(0..0))
        .fix("add `features = [\"typescript\"]` to the dependency, or leave the file out with `exclude`")
        .into()
    }
}

/// Some keys of one table of a configuration file.
#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub table: &'a str,
    pub keys: &'a [&'a str],
}

/// Names the cause of a syntax error that comes from text copied out of a chat or a web page.
fn blame_pasting(mut error: Box<Diagnostic>, text: &str) -> Box<Diagnostic> {
    let is_spaced = |line: &str| line.split([':', '=', '"', '\'']).next().is_some_and(|key| key.contains('\u{a0}'));
    let after_key = |line: &str| line.split_once([':', '=']).is_some_and(|(_, value)| value.starts_with('\u{a0}'));
    if text.trim_start().starts_with("```") {
        error.fix = Some("remove the lines of backticks around the content".into());
    } else if let Some(line) = text.lines().position(|line| is_spaced(line) || after_key(line)) {
        let fix = error.fix.take().map(|fix| fix.text).unwrap_or_default();
        error.fix =
            Some(format!("replace the no-break space on line {} with a plain one, or else {fix}", line + 1).into());
    }
    error
}

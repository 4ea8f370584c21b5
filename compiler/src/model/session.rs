//! What the stages share: options, the files read so far, and diagnostics. All reading of files goes through here.

use std::fs;
use std::path::{Component, Path, PathBuf};

use super::Options;
use crate::base::{Diagnostic, Level, Result, SourceId, Sources, Span, Value, encoding, limits, paths, sort};
use crate::syntax;

pub struct Session {
    /// The folder of the package's `Cargo.toml`.
    pub package: PathBuf,
    /// The folder that content may not reach out of.
    pub workspace: PathBuf,
    pub options: Options,
    pub sources: Sources,
    pub diagnostics: Vec<Diagnostic>,
    /// Environment variables that the result depends on.
    pub variables: Vec<String>,
    /// Files that content reads or imports, which are therefore no dictionaries themselves.
    pub included: Vec<PathBuf>,
}

impl Session {
    /// A session with no options.
    pub fn new(package: &Path) -> Self {
        Self {
            package: package.to_owned(),
            workspace: package.to_owned(),
            options: Options::default(),
            sources: Sources::default(),
            diagnostics: Vec::new(),
            variables: Vec::new(),
            included: Vec::new(),
        }
    }

    /// Parses text that is not on disk yet, as if it were the file at `path`.
    pub fn parse(&mut self, path: &str, text: &str) -> Result<Value> {
        let source = self.sources.add_file(path, text);
        syntax::parse(text, source, syntax::FileType::of(path).unwrap_or(syntax::FileType::Json))
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    /// Reports the error, if it is one.
    pub fn accept<T>(&mut self, result: Result<T>) -> Option<T> {
        result.map_err(|diagnostic| self.report(*diagnostic)).ok()
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.level == Level::Error)
    }

    /// Drops repeats, and applies `strict`.
    pub fn finish(&mut self) {
        let mut seen = std::collections::HashSet::new();
        self.diagnostics
            .retain(|it| it.level == Level::Missing || seen.insert((it.span, it.problem.clone(), it.locale.clone())));
        sort::by_key(&mut self.diagnostics, |diagnostic| diagnostic.level);
        if self.options.strict {
            self.diagnostics.iter_mut().for_each(|diagnostic| diagnostic.level = Level::Error);
        }
    }

    /// Reads a text file by its path from the package's folder.
    pub fn open(&mut self, path: &str) -> Result<SourceId> {
        let unreadable = |error| {
            Diagnostic::error(format!("cannot read `{path}`: {error}")).fix("check the file's name and permissions")
        };
        let full = self.package.join(path);
        let metadata = fs::metadata(&full).map_err(unreadable)?;
        if !metadata.is_file() {
            return Diagnostic::error(format!("`{path}` is not a file")).fix("name a text file").into();
        }
        if metadata.len() > limits::FILE_BYTES as u64 {
            return Diagnostic::error(format!("`{path}` is larger than 32 MiB, which is the limit"))
                .fix("split the file")
                .into();
        }
        let (text, _, invalid) = encoding::decode(fs::read(&full).map_err(unreadable)?);
        let source = self.sources.add_file(path, &encoding::normalise(&text));
        let Some(offset) = invalid else { return Ok(source) };
        let offset = encoding::normalise(&text[..offset]).len();
        Diagnostic::error("this file is not valid UTF-8 or UTF-16; it may be in a legacy encoding such as Windows-1252")
            .at(source.span(offset..offset + char::REPLACEMENT_CHARACTER.len_utf8()))
            .fix("save it again as UTF-8")
            .into()
    }

    /// Checks a path that content names, and returns it from the package's folder. `./` and `../` start at the file
    /// that names it, and other paths at the package.
    pub fn locate(&self, path: &str, named_at: Span) -> Result<String> {
        let refuse = |problem: String, fix: &str| Diagnostic::error(problem).at(named_at).fix(fix);
        let path = path.replace('\\', "/");
        let folder = Path::new(&self.sources.get(named_at.source).name)
            .parent()
            .filter(|_| path.starts_with("./") || path.starts_with("../"));
        let written = self.package.join(folder.unwrap_or(Path::new(""))).join(&path);
        let is_hidden = |path: &Path| {
            path.components()
                .any(|part| matches!(part, Component::Normal(name) if name.as_encoded_bytes().starts_with(b".")))
        };
        let hidden = || {
            refuse(
                format!("content may not read the hidden file `{path}`"),
                "move the text to a file whose path has no name that starts with `.`",
            )
        };
        if Path::new(&path).is_relative() && is_hidden(Path::new(&path)) {
            return hidden().into();
        }
        let missing = |error| {
            refuse(format!("cannot read `{path}`: {error}"), "start a path with `./` for a file beside this one")
        };
        let [target, workspace, package] = [&written, &self.workspace, &self.package].map(|path| path.canonicalize());
        let (target, workspace, package) =
            (target.map_err(missing)?, workspace.map_err(missing)?, package.map_err(missing)?);
        if !target.starts_with(&workspace) {
            return refuse(
                format!("content may not read `{path}`, which is outside the workspace"),
                "move the file into the workspace",
            )
            .into();
        }
        let relative = paths::relative(&package, &target);
        if is_hidden(Path::new(&relative)) { hidden().into() } else { Ok(relative) }
    }

    /// Notes that content reads a file, by its path from the package's folder.
    pub fn include(&mut self, path: &str) {
        self.included.extend(self.package.join(path).canonicalize());
    }
}

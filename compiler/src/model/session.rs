//! What the stages of one compilation share: its options, the files read so far, and its diagnostics.

use std::path::{Component, Path, PathBuf};

use dictum_runtime::__private::Request;

use super::Options;
use crate::base::encoding::Declaration;
use crate::base::{
    Code, Decoded, Diagnostic, FileSystem, Level, Result, SourceId, Sources, Span, encoding, limits, paths, sort,
};
use crate::message::NamedType;

#[derive(Clone)]
pub struct Session {
    pub fs: FileSystem,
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
    /// Types that content names. They hold in all of a locale's files.
    pub types: Vec<NamedType>,
    /// Whether to record where each string is written, which only tools that write need.
    pub records_addresses: bool,
    /// Whether the expansion is for an editor and not for a build, so that its documentation may link to this machine's files.
    pub is_for_editor: bool,
    /// Whether only a summary of the warnings is wanted, so that most missing translations need only be counted.
    pub tallies_missing: bool,
    /// Without one, generated code links the formatters that have the data of every locale.
    pub baker: Option<Baker>,
}

/// `bake_formatter` of `dictum-formats`. The macros hand it in, so that the compiler builds without waiting for ICU4X.
pub type Baker = fn(formatter: &str, requests: &[Request<'_>]) -> Option<Vec<u8>>;

impl Session {
    /// A session with no options.
    pub fn new(fs: FileSystem, package: &Path) -> Self {
        Self {
            fs,
            package: package.to_owned(),
            workspace: package.to_owned(),
            options: Options::default(),
            sources: Sources::default(),
            diagnostics: Vec::new(),
            variables: Vec::new(),
            included: Vec::new(),
            types: Vec::new(),
            records_addresses: false,
            is_for_editor: false,
            tallies_missing: false,
            baker: None,
        }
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

    /// Drops repeats, summarises topics, and applies `strict`.
    pub fn finish(&mut self) {
        // First, so that the gravest of some repeats is the one that stays.
        sort::by_key(&mut self.diagnostics, |diagnostic| diagnostic.level);
        let mut seen = std::collections::HashSet::new();
        self.diagnostics
            .retain(|it| it.level == Level::Missing || seen.insert((it.span, it.problem.clone(), it.locale.clone())));
        while let Some(first) = self.diagnostics.iter().position(|it| it.topic.is_some()) {
            self.summarise(first);
        }
        if self.options.strict {
            let promoted = self.diagnostics.iter_mut().filter(|diagnostic| diagnostic.level != Level::Advice);
            promoted.for_each(|diagnostic| diagnostic.level = Level::Error);
        }
    }

    /// Folds the later diagnostics of a topic into its first.
    fn summarise(&mut self, first: usize) {
        let topic = self.diagnostics[first].topic.take();
        let (mut places, mut locales) = (0, Vec::new());
        self.diagnostics.retain(|it| {
            if it.topic == topic {
                places += 1;
                locales.extend(it.locale.clone());
            }
            it.topic != topic
        });
        if places > 0 {
            let locales = sort::distinct(locales).join(", ");
            let (plural, comma) = (if places == 1 { "" } else { "s" }, if locales.is_empty() { "" } else { ", in " });
            self.diagnostics[first].problem += &format!(" (and {places} more such place{plural}{comma}{locales})");
        }
    }

    /// Reads a text file by its path from the package's folder.
    pub fn open(&mut self, path: &str) -> Result<SourceId> {
        self.open_declared(path, None)
    }

    /// The same for a file that may name its own encoding.
    pub fn open_declared(&mut self, path: &str, declaration: Option<Declaration>) -> Result<SourceId> {
        let unreadable = |error| {
            Diagnostic::error(Code::UnreadableFile, format!("cannot read `{path}`: {error}"))
                .fix("check the file's name and permissions")
        };
        let full = self.package.join(path);
        let Some(size) = self.fs.size(&full).map_err(unreadable)? else {
            return Diagnostic::error(Code::UnreadableFile, format!("`{path}` is not a file"))
                .fix("name a text file")
                .into();
        };
        if size > limits::FILE_BYTES as u64 {
            return Diagnostic::error(Code::Limit, format!("`{path}` is larger than 32 MiB, which is the limit"))
                .fix("split the file")
                .into();
        }
        let Decoded { text, invalid_at, .. } =
            encoding::decode_declared(self.fs.read(&full).map_err(unreadable)?, declaration);
        let source = self.sources.add_file(path, &encoding::normalise(&text));
        let Some(offset) = invalid_at else { return Ok(source) };
        let offset = encoding::normalise(&text[..offset]).len();
        let (problem, fix) = match declaration {
            Some(_) => (
                "this file is not in the encoding that it declares, or that is one that Dictum does not read",
                "correct the declaration, or save the file as UTF-8 and declare that",
            ),
            None => (
                "this file is not valid UTF-8 or UTF-16; it may be in a legacy encoding such as Windows-1252",
                "save it again as UTF-8",
            ),
        };
        let at = source.span(offset..offset + char::REPLACEMENT_CHARACTER.len_utf8());
        Diagnostic::error(Code::InvalidEncoding, problem).at(at).fix(fix).into()
    }

    /// Checks a path that content names, and returns it from the package's folder. `./` and `../` start at the file
    /// that names it, and other paths at the package.
    pub fn locate(&self, path: &str, named_at: Span) -> Result<String> {
        let refuse = |code, problem: String, fix: &str| Diagnostic::error(code, problem).at(named_at).fix(fix);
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
                Code::ForbiddenFile,
                format!("content may not read the hidden file `{path}`"),
                "move the text to a file whose path has no name that starts with `.`",
            )
        };
        if !paths::is_absolute(&path) && is_hidden(Path::new(&path)) {
            return hidden().into();
        }
        let missing = |error| {
            refuse(
                Code::UnreadableFile,
                format!("cannot read `{path}`: {error}"),
                "start a path with `./` for a file beside this one",
            )
        };
        let [target, workspace, package] =
            [&written, &self.workspace, &self.package].map(|path| self.fs.canonical(path));
        let (target, workspace, package) =
            (target.map_err(missing)?, workspace.map_err(missing)?, package.map_err(missing)?);
        if !target.starts_with(&workspace) {
            return refuse(
                Code::ForbiddenFile,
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
        self.included.extend(self.fs.canonical(&self.package.join(path)));
    }
}

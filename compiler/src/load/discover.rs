//! Finds the content files of a call, reads them, and tells their kinds apart.

use super::pattern::Pattern;
use super::{default_locale, layout};
use crate::base::{Code, Diagnostic, Result, Span, Stamp, Value, sort};
use crate::format::{File, FileKind, file_payload, stem};
use crate::locale::{Tag, cldr};
use crate::model::Session;
use crate::syntax::{self, FileType, Parsed};

/// A file that a pattern matched, before its kind is known.
pub(super) struct Candidate {
    pub path: String,
    /// How much of the path is the pattern's fixed prefix.
    pub prefix: usize,
    pub file_type: FileType,
    /// Where its pattern says it is a catalogue: the locale, unless it is the default, and the namespace.
    pub spelled: Option<(Option<Tag>, String)>,
    /// Whether its pattern has `{locale}`, whether or not the file has a locale there.
    pub expected_catalogue: bool,
    /// Whether it holds the default locale without naming it.
    pub is_base: bool,
    /// Pages and scripts are read only once they prove to be content.
    pub document: Option<Result<Parsed>>,
}

impl Candidate {
    pub fn value(&self) -> Option<&Value> {
        self.document.as_ref()?.as_ref().ok().map(|document| &document.value)
    }

    /// The folders below the pattern's prefix.
    pub fn folders(&self) -> Vec<&str> {
        let mut names: Vec<_> = self.path[self.prefix..].split('/').collect();
        names.pop();
        names
    }

    pub fn folder(&self) -> &str {
        self.path.rsplit_once('/').map_or("", |(folder, _)| folder)
    }

    pub fn stem(&self) -> &str {
        stem(&self.path)
    }

    pub fn has_content_suffix(&self) -> bool {
        self.path.rsplit_once('.').is_some_and(|(name, _)| name.to_ascii_lowercase().ends_with(".content"))
    }
}

/// The default locale, and the content files in sorted order.
pub fn discover(session: &mut Session) -> (Tag, Vec<File>) {
    let mut found = find(session);
    for file in &mut found {
        if file.has_content_suffix() || !matches!(file.file_type, FileType::Markdown | FileType::Script) {
            file.document = Some(syntax::file(session, &file.path, file.file_type));
        }
    }
    found.retain(|file| stem(&file.path) != "intlayer.config");
    drop_included(session, &mut found, |file| (&file.path, file.value()));
    layout::mark_bases(&mut found, &session.options.default_locale.clone().unwrap_or_else(Tag::english));
    let default = default_locale::choose(session, &found);
    let places = layout::classify(session, &found, &default);

    let wanted =
        session.options.locales.as_ref().map(|(tags, _)| tags.iter().flat_map(cldr::chain).collect::<Vec<_>>());
    let mut read = Vec::new();
    for (file, (kind, mount)) in found.into_iter().zip(places).filter_map(|(file, place)| Some((file, place?))) {
        if matches!((&kind, &wanted), (FileKind::Catalogue(tag), Some(wanted)) if !wanted.contains(&cldr::chain(tag)[0]))
        {
            continue;
        }
        let document = file.document.unwrap_or_else(|| syntax::file(session, &file.path, file.file_type));
        read.push((file.path, kind, mount, document));
    }
    drop_included(session, &mut read, |(path, .., document)| {
        (path, document.as_ref().ok().map(|document| &document.value))
    });

    let mut files = Vec::new();
    for (path, kind, mount, document) in read {
        if let Some(Parsed { value, warnings }) = session.accept(document) {
            session.diagnostics.extend(warnings);
            files.push(File { path, kind, mount, value });
        }
    }
    if files.is_empty() && !session.has_errors() {
        let (pattern, span) = session.options.patterns[0].clone();
        session.report(no_files(session, &pattern).at(span));
    }
    (default, files)
}

fn no_files(session: &Session, pattern: &str) -> Diagnostic {
    Diagnostic::error(Code::NoFiles, format!("no content file matches `{}`", session.package.join(pattern).display()))
        .fix("write the pattern from the folder of `Cargo.toml`; content files are JSON, JSON5, JSONC, ARB, TOML, YAML or Markdown")
}

fn parse_all(session: &mut Session, written: Vec<(String, Span)>) -> Vec<(Pattern, String, Span)> {
    let parse =
        |(text, span): (String, Span)| Some((session.accept(Pattern::parse(session, &text, span))?, text, span));
    written.into_iter().filter_map(parse).collect()
}

/// Whether the session's patterns match a path from the package's folder.
pub fn is_matched(session: &Session, path: &str) -> bool {
    let matches =
        |(text, span): &(String, Span)| Pattern::parse(session, text, *span).is_ok_and(|pattern| pattern.matches(path));
    session.options.patterns.iter().any(matches)
}

/// What changes when a content file is added, edited or deleted, or any other file that a session has read.
pub fn stamps(session: &Session) -> Vec<(String, Option<Stamp>)> {
    let patterns = session.options.patterns.iter().filter_map(|(text, span)| Pattern::parse(session, text, *span).ok());
    let matched = patterns
        .flat_map(|pattern| pattern.walk(session).into_iter().map(move |below| format!("{}{below}", pattern.prefix)));
    let paths =
        matched.filter(|path| FileType::of(path).is_some()).chain(session.sources.files().map(str::to_owned)).collect();
    let stamp = |path: &String| session.fs.stamp(&session.package.join(path));
    sort::distinct(paths).into_iter().map(|path| (path.clone(), stamp(&path))).collect()
}

fn find(session: &mut Session) -> Vec<Candidate> {
    let mut patterns = parse_all(session, session.options.patterns.clone());
    let excluded = parse_all(session, session.options.exclude.clone());
    let any_spelled = patterns.iter().any(|(pattern, ..)| pattern.spells_locale());
    // Where two patterns match one file, the one that says more about it is kept.
    sort::by_key(&mut patterns, |(pattern, ..)| (!pattern.names_one_file(), !pattern.spells_locale()));
    let mut found = Vec::new();
    for (pattern, text, span) in patterns {
        let before = found.len();
        for below in pattern.walk(session) {
            let path = format!("{}{below}", pattern.prefix);
            let Some(file_type) = FileType::of(&path).filter(|_| path != "Cargo.toml") else { continue };
            let spelled = match pattern.captures(&below) {
                Some((tag, namespace)) => Some((Some(tag), namespace)),
                None => (any_spelled && pattern.names_one_file()).then(|| (None, String::new())),
            };
            let (prefix, expected_catalogue) = (pattern.prefix.len(), pattern.spells_locale());
            found.push(Candidate {
                path,
                prefix,
                file_type,
                spelled,
                expected_catalogue,
                is_base: false,
                document: None,
            });
        }
        // A project may have no translations yet, beside the default locale's file.
        if found.len() == before && !(pattern.spells_locale() && before > 0) {
            session.report(no_files(session, &text).at(span));
        }
    }
    found.retain(|file| {
        !excluded.iter().any(|(pattern, ..)| pattern.matches(&file.path) || pattern.matches(&file.path[file.prefix..]))
    });
    sort::by(&mut found, |a, b| a.path.cmp(&b.path));
    found.dedup_by(|later, first| later.path == first.path);
    found
}

/// Drops the files that a `file` node reads or a script imports.
fn drop_included<T>(session: &mut Session, files: &mut Vec<T>, describe: impl Fn(&T) -> (&String, Option<&Value>)) {
    for value in files.iter().filter_map(|file| describe(file).1) {
        value.any(&mut |value| {
            let named = if value.is_map() { file_payload(value) } else { None };
            if let Some(Ok(path)) = named.and_then(|named| Some(session.locate(named.as_str()?, named.span))) {
                session.include(&path);
            }
            false
        });
    }
    if !session.included.is_empty() {
        files.retain(|file| {
            !session
                .fs
                .canonical(&session.package.join(describe(file).0))
                .is_ok_and(|real| session.included.contains(&real))
        });
    }
}

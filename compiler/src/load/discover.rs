//! Finds the content files of a call, reads them, and tells their kinds apart.

use std::collections::HashSet;

use super::candidate::{Candidate, Spelled};
use super::layout::{self, Verdict};
use super::pattern::{Captures, Pattern};
use super::{default_locale, resources, special_names};
use crate::base::{Code, Data, Diagnostic, Span, Stamp, Value, list, sort};
use crate::format::{FORMATS, Facts, File, FileKind, READER, SoleKey, file_payload};
use crate::locale::{SourceLocale, Tag, cldr};
use crate::model::Session;
use crate::syntax::{Nature, Parsed};

/// The default locale, and the content files in sorted order.
pub fn discover(session: &mut Session) -> (Tag, Vec<File>) {
    let mut found = find(session);
    resources::check_format_applies(session, &found);
    for file in &mut found {
        if file.facts.is_marked || matches!(file.file_type.nature, Nature::Data(_) | Nature::Resource { .. }) {
            file.read(session);
        }
    }
    found.retain(|file| !file.facts.is_configuration);
    note_included(session, found.iter());
    found.retain(|file| !is_included(session, file));
    layout::mark_bases(&mut found, &session.options.default_locale.clone().unwrap_or_else(Tag::english));
    let facts: Vec<_> = found.iter().map(|file| &file.facts).collect();
    FORMATS.iter().for_each(|format| format.configure(session, &facts));
    // Checking translations against a guessed source would only bury the one error under false ones.
    let Some(default) = default_locale::choose(session, &found) else { return (Tag::english(), Vec::new()) };
    let source = SourceLocale::new(&default);
    special_names::adopt_strays(session, &mut found, &source);
    // Resources have a layout of their own, and so leave that of other content as it is.
    sort::by_key(&mut found, |file| file.file_type.is_resource());
    let (others, own) = found.split_at(found.partition_point(|file| !file.file_type.is_resource()));
    let verdicts =
        layout::classify(session, others, &source).into_iter().chain(layout::classify(session, own, &source));

    let wanted =
        session.options.locales.as_ref().map(|(tags, _)| tags.iter().flat_map(cldr::chain).collect::<Vec<_>>());
    let is_unwanted = |kind: &FileKind| matches!((kind, &wanted), (FileKind::Catalogue(tag), Some(wanted)) if !wanted.contains(&cldr::chain(tag)[0]));
    let content = found.into_iter().zip(verdicts).filter_map(|(file, verdict)| Some((file, verdict?)));
    let mut content: Vec<_> = content.filter(|(_, verdict)| !is_unwanted(&verdict.kind)).collect();
    content.iter_mut().filter(|(file, _)| file.parsed.is_none()).for_each(|(file, _)| file.read(session));
    note_included(session, content.iter().map(|(file, _)| file));
    content.retain(|(file, _)| !is_included(session, file));

    let mut files = Vec::new();
    for (Candidate { path, facts, shared_path, file_type, spelled, parsed, .. }, Verdict { kind, mount, naming }) in
        content
    {
        let (value, mut diagnostics) = match parsed {
            Some(Ok(Parsed { value, diagnostics })) => (Some(value), diagnostics),
            Some(Err(error)) => (None, vec![*error]),
            None => continue,
        };
        if file_type.is_resource() {
            diagnostics.iter_mut().for_each(|diagnostic| resources::soften(diagnostic, &kind, &source));
        }
        session.diagnostics.extend(diagnostics);
        // A locale stays in the enum though its file cannot be read.
        let empty = || Value { data: Data::Null, span: session.sources.add_token("") };
        if let Some(value) = value.or_else(|| file_type.is_resource().then(empty)) {
            let (path, namespace) =
                (shared_path.unwrap_or(path), spelled.map(|it| it.namespace).filter(|it| !it.is_empty()));
            files.push(File {
                path,
                file_type,
                kind,
                mount,
                namespace,
                value,
                naming,
                sole_key: if let [(index, _)] = facts.roots[..] { SoleKey::Root(index) } else { SoleKey::default() },
                reading: None,
            });
        }
    }
    settle_sole_keys(&mut files, &source);
    special_names::mount_roots(session, &mut files);
    if files.is_empty() && !session.has_errors() {
        let (pattern, span) = session.options.patterns[0].clone();
        session.report(no_files(session, &pattern).at(span));
    }
    super::unread::advise(session);
    (default, files)
}

/// `{"it": {…}}` in `it.json` is content, and no root key, if the source has a group called `it` that it resembles.
/// `{"en": {…}}` in `de.json` has a root key all the same, if the source has that one.
fn settle_sole_keys(files: &mut [File], source: &SourceLocale) {
    let is_source = |file: &File| matches!(&file.kind, FileKind::Catalogue(tag) if source.is_named_by(tag));
    for index in 0..files.len() {
        let file = &files[index];
        if matches!(file.sole_key, SoleKey::Root(_)) {
            continue;
        }
        let is_copy_of = |model: &File| matches!(file.value.entries(), [only] if model.root_key() == Some(&only.key));
        if !is_source(file)
            && files.iter().any(|model| is_source(model) && model.mount == file.mount && is_copy_of(model))
        {
            files[index].sole_key = SoleKey::Copied;
            continue;
        }
        let Some(key) = file.root_key().filter(|_| !is_source(file)) else { continue };
        let shared = |model: &Value| {
            let keys: HashSet<_> = model.entries().iter().map(|entry| &entry.key).collect();
            file.content().entries().iter().filter(|entry| keys.contains(&entry.key)).count()
        };
        let mut models = files.iter().filter(|other| is_source(other) && other.mount == file.mount);
        let is_content = models.any(|model| {
            // A source with a root key of its own makes it likelier that this is one too.
            let as_root = shared(model.content()) + usize::from(model.root_key().is_some());
            model.content().get(key).is_some_and(|group| group.is_map() && shared(group) >= as_root)
        });
        if is_content {
            files[index].sole_key = SoleKey::Content;
        }
    }
}

fn no_files(session: &Session, pattern: &str) -> Diagnostic {
    let types = READER.file_types.iter();
    let extensions: Vec<_> =
        types.filter(|it| !it.is_script()).flat_map(|it| it.extensions.iter().map(|name| format!(".{name}"))).collect();
    Diagnostic::error(Code::NoFiles, format!("no content file matches `{}`", session.package.join(pattern).display()))
        .fix(format!("write the pattern from the folder of `Cargo.toml`; content files end in {}", list(&extensions)))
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
    let paths = matched
        .filter(|path| READER.file_type(path).is_some())
        .chain(session.sources.files().map(str::to_owned))
        .collect();
    let stamp = |path: &String| session.fs.stamp(&session.package.join(path));
    sort::distinct(paths).into_iter().map(|path| (path.clone(), stamp(&path))).collect()
}

fn find(session: &mut Session) -> Vec<Candidate> {
    let mut patterns = parse_all(session, session.options.patterns.clone());
    let excluded = parse_all(session, session.options.exclude.clone());
    let any_spelled = patterns.iter().any(|(pattern, ..)| pattern.spells_locale());
    // Where two patterns match one file, the one that says more about it is kept.
    sort::by_key(&mut patterns, |(pattern, ..)| (!pattern.names_one_file(), !pattern.spells_locale()));
    let spelled_naming = patterns.iter().find_map(|(pattern, ..)| pattern.naming());
    let (mut found, mut has_any) = (Vec::new(), false);
    for (pattern, text, span) in &patterns {
        let mut matched = Vec::new();
        for (below, shared_path) in special_names::walk(pattern, session) {
            let path = format!("{}{below}", pattern.prefix);
            let Some(file_type) = READER.file_type(&path).filter(|_| path != "Cargo.toml") else { continue };
            let spelled = match pattern.captures(&below) {
                Some(Captures { locale, spelling, namespace }) => {
                    let naming =
                        session.records_addresses.then(|| pattern.naming_of(&below, spelling, namespace)).flatten();
                    Some(Spelled { locale: Some(locale), namespace: namespace.to_owned(), naming })
                }
                None => (any_spelled && pattern.names_one_file()).then(|| Spelled {
                    locale: None,
                    namespace: String::new(),
                    naming: spelled_naming.clone(),
                }),
            };
            let (prefix, expected_catalogue) = (pattern.prefix.len(), pattern.spells_locale());
            matched.push(Candidate {
                facts: Facts::of(&path, None),
                path,
                shared_path,
                prefix,
                file_type,
                spelled,
                expected_catalogue,
                base_separator: None,
                parsed: None,
            });
        }
        // A project may have no translations yet, beside the default locale's file.
        if matched.is_empty() && !(pattern.spells_locale() && has_any) {
            session.report(no_files(session, text).at(*span));
        }
        has_any |= !matched.is_empty();
        matched.retain(|file| {
            let path = file.shared_path.as_ref().unwrap_or(&file.path);
            !excluded.iter().any(|(pattern, ..)| pattern.matches(path) || pattern.matches(&path[file.prefix..]))
        });
        let is_named = |path: &str| patterns.iter().any(|(it, ..)| it.names_extension_of(path) && it.matches(path));
        resources::pass_over_modules(session, &is_named, &mut matched);
        resources::pass_over(session, &is_named, &mut matched);
        found.append(&mut matched);
    }
    // A locale's own file ranks above those that it shares.
    sort::by(&mut found, |a, b| (&a.shared_path, &a.path).cmp(&(&b.shared_path, &b.path)));
    found.dedup_by(|later, first| later.path == first.path && later.shared_path == first.shared_path);
    found
}

/// Tells the session of the files that `file` nodes read. Scripts have told it of their imports.
fn note_included<'a>(session: &mut Session, files: impl Iterator<Item = &'a Candidate>) {
    for value in files.filter(|file| !file.file_type.is_resource()).filter_map(Candidate::value) {
        value.any(&mut |value| {
            let named = if value.is_map() { file_payload(value) } else { None };
            if let Some(Ok(path)) = named.and_then(|named| Some(session.locate(named.as_str()?, named.span))) {
                session.include(&path);
            }
            false
        });
    }
}

/// A file that other content reads is no content itself.
fn is_included(session: &Session, file: &Candidate) -> bool {
    !session.included.is_empty()
        && session.fs.canonical(&session.package.join(&file.path)).is_ok_and(|real| session.included.contains(&real))
}

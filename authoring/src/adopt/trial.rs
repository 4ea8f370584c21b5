//! Finds the call that reads a place rightly, by compiling those that might.

use std::collections::{HashSet, VecDeque};
use std::ffi::OsStr;
use std::path::Path;

use dictum_compiler::base::{Code, Level, Value};
use dictum_compiler::format::{Evidence, FORMATS, File, FileKind, Format, READER, is_locale_table};
use dictum_compiler::load;
use dictum_compiler::message::{Formatter, Part, walk};
use dictum_compiler::model::{Rendition, Session};
use dictum_compiler::resolve::{self, Compilation, likely_format};

use super::places::Place;
use super::{Findings, Suggestion, USUAL_FOLDER};
use crate::Tag;

/// No call if the place holds no content after all, and several if its parts do not go together. `blank` has only the
/// options of the manifests.
pub fn suggest<'p>(blank: &Session, place: &'p Place) -> Vec<(&'p Place, Suggestion)> {
    match best(blank, place).filter(|best| best.is_content(place) && (place.parts.is_empty() || best.is_uniform())) {
        Some(best) => vec![(place, best.into_suggestion(place))],
        None => place.parts.iter().flat_map(|part| suggest(blank, part)).collect(),
    }
}

/// Whether the pattern compiles to some messages, with no error.
pub fn is_sound(blank: &Session, call: Suggestion) -> bool {
    let attempt = Attempt::new(blank, call);
    attempt.errors() == 0 && attempt.messages() > 0
}

/// The first call without a flaw, or else that with the least. Files are excluded by name only if no pattern avoids them.
fn best(blank: &Session, place: &Place) -> Option<Attempt> {
    const MOST_EXCLUDED: usize = 5;

    let mut calls: VecDeque<_> = place.patterns().into_iter().map(Suggestion::of).collect();
    let mut best: Option<(Flaws, Attempt)> = None;
    while let Some(call) = calls.pop_front() {
        let attempt = Attempt::settled(blank, place, call.clone());
        let (flaws, strays) = (attempt.flaws(place), attempt.strays(place));
        if flaws == Flaws::default() {
            return Some(attempt);
        }
        if call.exclude.is_empty() && (1..=MOST_EXCLUDED).contains(&strays.len()) {
            calls.push_back(Suggestion { exclude: strays, ..call });
        }
        if best.as_ref().is_none_or(|(least, _)| flaws < *least) {
            best = Some((flaws, attempt));
        }
    }
    best.map(|(_, attempt)| attempt)
}

struct Attempt {
    call: Suggestion,
    session: Session,
    compiled: Compilation,
    guesses_source: bool,
}

/// What speaks against a pattern, the gravest first.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Flaws {
    /// Files that name a locale, and are not read as its catalogues.
    missed: usize,
    guesses_source: bool,
    errors: usize,
    strays: usize,
}

impl Attempt {
    fn new(blank: &Session, call: Suggestion) -> Self {
        let mut session = blank.clone();
        load::include_options(&mut session, call.input().parse().unwrap_or_default());
        Self { compiled: resolve::compile(&mut session), call, session, guesses_source: false }
    }

    /// With the options that the files of a pattern need.
    fn settled(blank: &Session, place: &Place, call: Suggestion) -> Self {
        let mut own = Self::new(blank, call);
        let is_configured = |format: &&&dyn Format| {
            format.configuration(&mut own.session.clone()).iter().flat_map(|it| &it.folders).any(|folder| {
                folder.starts_with(&place.folder) && place.files.iter().any(|file| file.starts_with(folder))
            })
        };
        if let Some(format) = FORMATS.iter().find(is_configured) {
            own = Self::new(blank, Suggestion { format: Some(format.name()), ..own.call });
        }
        if let Some(tag) = declared_source(blank, place).filter(|tag| tag != own.source()) {
            own = Self::new(blank, Suggestion { default_locale: Some(tag), ..own.call });
        }
        if own.count(&[Code::UnclearSourceLocale, Code::MissingSourceLocale]) > 0 {
            let default_locale = fullest(blank, place);
            own = Self {
                guesses_source: place.locales.len() > 1,
                ..Self::new(blank, Suggestion { default_locale, ..own.call })
            };
        }
        let mut rivals: Vec<_> = likely_format(&own.session, &own.compiled).into_iter().collect();
        if rivals.is_empty() {
            rivals = own.contenders();
        }
        let read_as = |format: &&dyn Format| Self {
            guesses_source: own.guesses_source,
            ..Self::new(blank, Suggestion { format: Some(format.name()), ..own.call.clone() })
        };
        rivals.iter().map(read_as).min_by_key(|it| (it.errors(), it.session.diagnostics.len())).unwrap_or(own)
    }

    /// The formats that the source has signs of, if these conflict.
    fn contenders(&self) -> Vec<&'static dyn Format> {
        if !self.session.diagnostics.iter().any(|it| it.code == Code::UnclearFormat && it.level == Level::Error) {
            return Vec::new();
        }
        let source = &self.compiled.catalog.locales.source;
        let is_source = |file: &&File| matches!(&file.kind, FileKind::Catalogue(tag) if source.is_named_by(tag));
        let evidence = Evidence::gather(&self.compiled.files.iter().filter(is_source).collect::<Vec<_>>(), source);
        let claimants = FORMATS.iter().copied().filter(|format| format.claim(&evidence).is_some());
        evidence.signs.iter().map(|(format, ..)| *format).chain(claimants).collect()
    }

    fn source(&self) -> &Tag {
        &self.compiled.catalog.locales.source.tag
    }

    fn count(&self, codes: &[Code]) -> usize {
        self.session.diagnostics.iter().filter(|it| codes.contains(&it.code)).count()
    }

    fn errors(&self) -> usize {
        self.session.diagnostics.iter().filter(|it| it.level == Level::Error).count()
    }

    fn messages(&self) -> usize {
        self.compiled.catalog.messages.iter().filter(|message| message.is_content()).count()
    }

    fn flaws(&self, place: &Place) -> Flaws {
        let files = &self.compiled.files;
        let placed: HashSet<_> = files.iter().filter(|it| it.kind != FileKind::Plain).map(|it| &it.path).collect();
        let named: HashSet<_> = place.locales.values().flatten().collect();
        Flaws {
            missed: named.difference(&placed).count() + usize::from(files.is_empty()),
            guesses_source: self.guesses_source,
            errors: self.errors(),
            strays: self.strays(place).len(),
        }
    }

    /// The files that it matches, and that are no content.
    fn strays(&self, place: &Place) -> Vec<String> {
        let own: HashSet<_> = place.files.iter().collect();
        let is_stray = |file: &&File| match file.kind {
            FileKind::Plain if own.contains(&file.path) => {
                // A resource in no locale's folder is shared by them all.
                !is_usual(place) && !file.file_type.is_resource() && !has_translations(&file.value, &self.compiled)
            }
            FileKind::Plain => true,
            _ => file.file_type.is_page() && !own.contains(&file.path),
        };
        let skips: Vec<_> = self.session.diagnostics.iter().filter(|it| it.code == Code::SkippedFile).collect();
        let is_skipped = |path: &String| skips.iter().any(|it| it.problem.contains(&format!("`{path}`")));
        // `xx/app.ftl` beside `en/app.ftl` is a translation into a locale that is not known, and its warning should stay.
        let name = |path: &str| Path::new(path).file_name().map(OsStr::to_owned);
        let usual: HashSet<_> = place.locales.values().flatten().map(|path| name(path)).collect();
        let matched = load::stamps(&self.session).into_iter().map(|(path, _)| path);
        let skipped = matched.filter(|path| is_skipped(path) && !usual.contains(&name(path)));
        self.compiled.files.iter().filter(is_stray).map(|file| file.path.clone()).chain(skipped).collect()
    }

    /// Whether there is text to translate, or else the place is plainly meant for it.
    fn is_content(&self, place: &Place) -> bool {
        let mut files = self.compiled.files.iter();
        let has_locales =
            files.any(|file| file.kind != FileKind::Plain || has_translations(&file.value, &self.compiled));
        let (has_text, is_broken) = (has_locales && self.messages() > 0, self.errors() > 0);
        // `cs.toml` and `ts.toml` beside `rs.toml` and `go.toml` only happen to name locales.
        let is_chance = self.guesses_source && 2 * place.locales.values().flatten().count() <= place.files.len();
        match place.locales.len() {
            _ if is_chance && self.call.format.is_none() => false,
            1.. if place.is_dedicated() => has_text || is_broken,
            1 => has_text && !is_broken,
            _ => has_text,
        }
    }

    /// Whether all its files go together.
    fn is_uniform(&self) -> bool {
        self.count(&[Code::UnclearFormat, Code::DuplicateKey]) == 0
    }

    fn into_suggestion(self, place: &Place) -> Suggestion {
        let (catalog, mut needs_formats) = (&self.compiled.catalog, false);
        for rendition in catalog.messages.iter().flat_map(|message| message.renditions.iter().flatten()) {
            if let Rendition::Parts(parts) = rendition {
                walk(parts, &mut |part| {
                    needs_formats |=
                        matches!(part, Part::Formatted(it) if matches!(it.formatter, Formatter::Builtin(_)));
                });
            }
        }
        let has_scripts = self.compiled.files.iter().any(|file| file.file_type.is_script());
        let features = [needs_formats.then_some("formats"), has_scripts.then_some("typescript")];
        let ignored = self.session.diagnostics.iter().filter(|it| it.code == Code::IgnoredOption);
        let findings = Findings {
            folder: place.folder.trim_end_matches('/').to_owned(),
            messages: self.messages(),
            locales: catalog.locales.slots.len(),
            errors: self.errors(),
            guesses_source: self.guesses_source,
            ignored: ignored.map(|it| it.problem.clone()).collect(),
            features: features.into_iter().flatten().collect(),
        };
        // The other library's configuration may go when that library does.
        let configured = self
            .session
            .options
            .default_locale
            .clone()
            .filter(|tag| self.call.format.is_some() && *tag != Tag::english());
        Suggestion { default_locale: self.call.default_locale.or(configured), findings: Some(findings), ..self.call }
    }
}

fn is_usual(place: &Place) -> bool {
    place.folder.strip_suffix('/') == Some(USUAL_FOLDER)
}

fn has_translations(value: &Value, compiled: &Compilation) -> bool {
    let source = &compiled.catalog.locales.source;
    value.any(&mut |table| is_locale_table(table, source))
}

/// The default locale by the nearest configuration at or above the place: that of a browser extension, of i18n-embed or of
/// Flutter. The last names the locale's file.
fn declared_source(blank: &Session, place: &Place) -> Option<Tag> {
    const SETTINGS: [(&str, &str); 3] =
        [("manifest.json", "default_locale"), ("i18n.toml", "fallback_language"), ("l10n.yaml", "template-arb-file")];

    let mut session = blank.clone();
    let mut declared = |folder: &str, (name, key): (&str, &str)| {
        let settings = READER.file(&mut session, &format!("{folder}{name}"), READER.file_type(name)?).ok()?.value;
        let setting = settings.get(key)?.as_str()?;
        let is_meant = |(tag, files): &(&Tag, &Vec<String>)| {
            Tag::parse(setting).as_ref() == Some(*tag) || files.iter().any(|file| Path::new(file).ends_with(setting))
        };
        place.locales.iter().find(is_meant).map(|(tag, _)| tag.clone())
    };
    let mut folders = place.folder.rmatch_indices('/').map(|(slash, _)| &place.folder[..=slash]).chain([""]);
    folders.find_map(|folder| SETTINGS.into_iter().find_map(|setting| declared(folder, setting)))
}

/// The locale with the most lines and entries, as bytes would favour some scripts.
fn fullest(session: &Session, place: &Place) -> Option<Tag> {
    let lines = |path: &String| {
        let bytes = session.fs.read(&session.package.join(path)).unwrap_or_default();
        bytes.iter().filter(|byte| matches!(byte, b'\n' | b':' | b'=')).count()
    };
    let locales = place.locales.iter().rev();
    locales.max_by_key(|(_, files)| files.iter().map(lines).sum::<usize>()).map(|(tag, _)| tag.clone())
}

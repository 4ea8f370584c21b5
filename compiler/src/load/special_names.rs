//! Files whose names only their format can read.

use super::candidate::Candidate;
use super::pattern::Pattern;
use crate::base::{Code, Data, Diagnostic, Value};
use crate::format::{self, Facts, File, FileKind, READER, Sample, Sign};
use crate::locale::{SourceLocale, Tag, cldr};
use crate::model::{Modifiers, Session};

/// The files that a pattern matches, as paths below its prefix. One that serves several locales comes once for each, by
/// the path that a copy for that locale would have, and with the whole path that it does have.
pub fn walk(pattern: &Pattern, session: &mut Session) -> Vec<(String, Option<String>)> {
    let (all, mut found) = (pattern.walk(session), Vec::new());
    for below in &all {
        let path = format!("{}{below}", pattern.prefix);
        match Facts::of(below, None).special_name {
            Some(name) if name.is_sure || session.options.format == Some(name.format) => {
                let copies = (name.spread)(below, &all).into_iter();
                found.extend(copies.map(|copy| (copy.clone(), (copy != *below).then(|| path.clone()))));
            }
            Some(name) if name.root.is_some() && !pattern.names_one_file() => {
                if READER.file_type(below).is_none() {
                    continue;
                }
                let fix = format!("to read it as {0} does, set `format = \"{0}\"`", name.format);
                let problem = format!("`{path}` is skipped, as its name starts with `_`");
                session.report(Diagnostic::advice(Code::SkippedFile, problem).fix(fix));
            }
            _ => found.push((below.clone(), None)),
        }
    }
    found
}

/// Gives their locales to catalogues that are named like none of the default locale, where the format allows that.
pub fn adopt_strays(session: &mut Session, found: &mut [Candidate], source: &SourceLocale) {
    let name = |file: &Candidate| file.stem().rsplit_once('.').map_or("", |(name, _)| name).to_owned();
    let is_source = |file: &&Candidate| file.facts.locale_for.as_ref().is_some_and(|(_, tag)| source.is_named_by(tag));
    let usual: Vec<_> = found.iter().filter(is_source).map(name).collect();
    let is_stray = |file: &Candidate| {
        let is_in_locale_folder = || file.folders().into_iter().filter_map(Tag::parse).any(|it| cldr::is_known(&it));
        file.spelled.is_none() && file.facts.locale.is_none() && !usual.contains(&name(file)) && !is_in_locale_folder()
    };
    let claim = found.iter().find_map(|file| file.facts.locale_for.as_ref().filter(|_| is_stray(file)));
    let Some(format) = claim.and_then(|(format, _)| format::named(format)) else { return };
    let is_sure = |sample: Sample<'_>| format.sign(sample) == Some(Sign::Sure);
    let shows_format = |value: &Value| {
        value.entries().iter().any(|entry| is_sure(Sample::Entry(entry)))
            || value.any(&mut |value| value.as_str().is_some_and(|text| is_sure(Sample::Text(text))))
    };
    let has_source = !usual.is_empty() || found.iter().any(|file| file.facts.is_root);
    let is_format = || match session.options.format {
        Some(named) => named == format.name(),
        None => {
            found.iter().filter(|it| is_source(it) || it.facts.is_root).filter_map(Candidate::value).any(shows_format)
        }
    };
    if !has_source || !is_format() {
        return;
    }
    // Catalogues take their format from those of the default locale, and here there may be none.
    session.options.format = session.options.format.or(usual.is_empty().then_some(format.name()));
    for file in found.iter_mut().filter(|file| is_stray(file)) {
        file.facts.locale = file.facts.locale_for.as_ref().map(|(_, tag)| tag.clone());
    }
}

/// Moves the keys of a namespace that stands for the root there. A key that is also a namespace gives way to that.
pub fn mount_roots(session: &mut Session, files: &mut [File]) {
    let root_of = |file: &File| Facts::of(&file.path, None).special_name?.root;
    let is_root = |file: &File| matches!((&file.kind, &file.mount[..]), (FileKind::Catalogue(_), [only]) if root_of(file) == Some(only));
    if !files.iter().any(is_root) {
        return;
    }
    let namespaces: Vec<_> = files.iter().filter_map(|file| file.mount.first().cloned()).collect();
    for file in files.iter_mut().filter(|file| is_root(file)) {
        file.mount.clear();
        let Data::Map(entries) = &mut file.value.data else { continue };
        for entry in entries.extract_if(.., |entry| namespaces.iter().any(|it| it == Modifiers::split(&entry.key).0)) {
            let problem = format!("the key `{}` is also a namespace, so it is not used", entry.key);
            session.report(Diagnostic::advice(Code::DuplicateKey, problem).at(entry.span).fix("rename one of them"));
        }
    }
}

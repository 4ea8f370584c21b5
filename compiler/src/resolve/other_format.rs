//! The advice to set `format`, for catalogues that are read as something that they are not.

use super::{Compilation, compile_files};
use crate::base::{Code, Diagnostic, Level};
use crate::format::{FORMATS, File, FileKind, Format, Resemblance, Strength, Survey};
use crate::locale::DEFAULT;
use crate::model::Session;

/// The value that the `format` option should have for the files of a compilation, if it has not got that already.
pub fn likely_format(session: &Session, compiled: &Compilation) -> Option<&'static dyn Format> {
    find(session, compiled).map(|(format, _)| format)
}

pub(super) fn advise(session: &mut Session, compiled: &Compilation) {
    let Some((format, Resemblance { evidence, at, .. })) = find(session, compiled) else { return };
    // A build shows only this line, so the option is in it.
    let problem = format!("this content seems to need `format = \"{}\"`: {evidence}", format.name());
    let fix = match compiled.files.iter().filter(|file| is_source(compiled, file)).find_map(|it| it.reading.as_ref()) {
        Some(reading) if !session.has_errors() => {
            format!("add that option, or `format = \"{}\"` to go on reading it as now", reading.format.name())
        }
        _ => "set that option in the call".to_owned(),
    };
    session.report(Diagnostic::advice(Code::OtherFormat, problem).at(at).fix(fix));
}

/// A resource's type leaves no doubt of its format.
fn is_source(compiled: &Compilation, file: &File) -> bool {
    !file.file_type.is_resource()
        && matches!(&file.kind, FileKind::Catalogue(tag) if compiled.catalog.locales.source.is_named_by(tag))
}

fn find(session: &Session, compiled: &Compilation) -> Option<(&'static dyn Format, Resemblance)> {
    let (chosen, errors) = (session.options.format, errors(session));
    if chosen.is_some() && errors == 0 {
        return None;
    }
    let files: Vec<_> = compiled.files.iter().filter(|file| is_source(compiled, file)).collect();
    let current = files.iter().find_map(|file| file.reading.as_ref()).map(|reading| reading.format.name());
    if chosen.is_none()
        && let Some(configured) = configured(session, &files)
    {
        return Some(configured);
    }
    let found = Survey::of(files).resemblances();
    // The present reading may be the likeliest, and then no lesser one is advised.
    let mut rivals = found.into_iter().take_while(|(format, _)| Some(format.name()) != current);
    rivals.find(|(format, resemblance)| match resemblance.strength {
        Strength::Weak => errors > 0 && errors_as(*format, session, compiled) == 0,
        _ => chosen.is_none() || errors_as(*format, session, compiled) < errors,
    })
}

/// The format whose library's configuration has one of these files for a catalogue.
fn configured(session: &Session, files: &[&File]) -> Option<(&'static dyn Format, Resemblance)> {
    // What is only looked at for advice is no input of the build.
    let mut aside = Session::new(session.fs.clone(), &session.package);
    aside.workspace.clone_from(&session.workspace);
    aside.options.patterns.clone_from(&session.options.patterns);
    FORMATS.iter().find_map(|format| {
        let configuration = format.configuration(&mut aside)?;
        let file = files.iter().find(|file| configuration.covers(&file.path))?;
        let evidence = format!("`{}` has it among that library's catalogues", configuration.file);
        Some((*format, Resemblance { strength: Strength::Strong, evidence, at: file.value.span.source.span(0..0) }))
    })
}

/// A missing feature says nothing against a format.
fn errors(session: &Session) -> usize {
    session.diagnostics.iter().filter(|it| it.level == Level::Error && it.code != Code::MissingFeature).count()
}

/// How many errors are left if the source is read in another format.
fn errors_as(format: &'static dyn Format, session: &Session, compiled: &Compilation) -> usize {
    let mut trial = session.clone();
    // No format mends a file that does not parse, which is not among those compiled here.
    trial.diagnostics.retain(|it| matches!(it.code, Code::FileSyntax | Code::InvalidEncoding));
    trial.options.format = Some(format.name());
    let is_needed = |file: &&File| {
        is_source(compiled, file) || file.file_type.is_resource() || !matches!(file.kind, FileKind::Catalogue(_))
    };
    let files = compiled.files.iter().filter(is_needed).cloned().collect();
    compile_files(&mut trial, &compiled.catalog.locales[DEFAULT].tag, files);
    errors(&trial)
}

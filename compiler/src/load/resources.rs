//! Which resources and JSX modules a pattern takes. Beside other content they must be asked for, as such a folder
//! compiled without them before Dictum could read them.

use super::candidate::Candidate;
use crate::base::{Code, Diagnostic, Level, Value};
use crate::format::{self, FileKind, READER};
use crate::locale::{SourceLocale, Tag, cldr};
use crate::model::Session;
use crate::syntax::{JSX_MODULE, Nature};

/// Drops the resources that were not asked for from what one pattern matched, and says so. `has_pattern` tells
/// whether any pattern matches a path and spells out its extension.
pub fn pass_over(session: &mut Session, has_pattern: &dyn Fn(&str) -> bool, matched: &mut Vec<Candidate>) {
    if !matched.iter().any(is_other_content) {
        return;
    }
    let mut advised = Vec::new();
    matched.retain(|file| {
        let Some(name) = format::owner(file.file_type).map(|format| format.name()) else { return true };
        let is_named = session.options.format == Some(name) || has_pattern(&file.path);
        if !is_named && !advised.contains(&name) {
            advised.push(name);
            let problem = format!(
                "`{}` and any other {} files are skipped, as they lie beside other content",
                file.path, file.file_type.name
            );
            let fix = format!(
                "to read them, set `format = \"{name}\"` or end a pattern in their extension; or list them in `exclude`"
            );
            session.report(Diagnostic::advice(Code::SkippedFile, problem).fix(fix));
        }
        is_named
    });
}

/// The same for `.mjx` and `.cjx` files.
pub fn pass_over_modules(session: &mut Session, has_pattern: &dyn Fn(&str) -> bool, matched: &mut Vec<Candidate>) {
    let is_module = |file: &Candidate| file.file_type.extensions == JSX_MODULE.extensions;
    let (modules, mut others): (Vec<_>, Vec<_>) = matched.iter().partition(|file| is_module(file));
    others.retain(|file| is_other_content(file));
    if modules.is_empty() || others.is_empty() || are_translations(session, &others, &modules) {
        return;
    }
    let skipped: Vec<_> = matched.extract_if(.., |file| is_module(file) && !has_pattern(&file.path)).collect();
    if let Some(file) = skipped.iter().find(|file| is_other_content(file)) {
        let problem = format!(
            "`{}` and any other `.mjx` or `.cjx` files are skipped, as they lie beside other content",
            file.path
        );
        let fix = "to read them, add a pattern that ends in their extension; or list them in `exclude`";
        session.report(Diagnostic::advice(Code::SkippedFile, problem).fix(fix));
    }
}

/// Whether some files are all such as `fill` and `import` write for `modules`, and so must not make those vanish.
fn are_translations(session: &Session, files: &[&Candidate], modules: &[&Candidate]) -> bool {
    // What proves to be no content must leave no trace.
    let mut trial = session.clone();
    let mut read = |file: &Candidate| Some(READER.file(&mut trial, &file.path, file.file_type).ok()?.value);
    let key = |dictionary: &Value| Some(dictionary.get("key")?.as_str()?.to_owned());
    let keys: Vec<_> = modules.iter().filter_map(|module| key(&read(module)?)).collect();
    files.iter().all(|file| {
        let ranked = read(file).filter(|it| it.get("filled").or(it.get("priority")).is_some());
        ranked.and_then(|it| key(&it)).is_some_and(|key| keys.contains(&key))
    })
}

/// A page or a script that names no locale, such as a README, is not.
fn is_other_content(file: &Candidate) -> bool {
    let names_locale = || {
        let suffixes = super::layout::name_splits(file.stem()).map(|(_, tag)| tag);
        file.folders().into_iter().filter_map(Tag::parse).chain(suffixes).any(|tag| cldr::is_known(&tag))
    };
    match file.file_type.nature {
        Nature::Resource { .. } => false,
        Nature::Data(_) => true,
        Nature::Page | Nature::Script => file.facts.is_marked || names_locale(),
    }
}

/// Says so if the `format` option has no file to apply to, as all are resources of other formats.
pub fn check_format_applies(session: &mut Session, found: &[Candidate]) {
    let Some(named) = session.options.format else { return };
    let is_foreign = |file: &Candidate| format::owner(file.file_type).is_some_and(|owner| owner.name() != named);
    if let Some(first) = found.first().filter(|_| found.iter().all(is_foreign)) {
        let problem =
            format!("`format = \"{named}\"` has no effect, as `{}` is read as {}", first.path, first.file_type.name);
        session.report(Diagnostic::advice(Code::IgnoredOption, problem).fix("remove the option"));
    }
}

/// A fault in a translation's resource only makes its entries fall back.
pub fn soften(diagnostic: &mut Diagnostic, kind: &FileKind, source: &SourceLocale) {
    if let FileKind::Catalogue(tag) = kind
        && !source.is_named_by(tag)
    {
        diagnostic.level = diagnostic.level.max(Level::Broken);
        diagnostic.locale = Some(tag.to_string());
    }
}

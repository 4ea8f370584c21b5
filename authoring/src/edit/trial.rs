//! Judges edits by what the content compiles to with them.

use std::cell::OnceCell;
use std::collections::{BTreeMap, HashMap, HashSet};

use dictum_compiler::base::{Diagnostic, Level, SourceId, Span, paths};
use dictum_compiler::format::File;
use dictum_compiler::model::{Address, Session, Text, is_untranslated};
use dictum_compiler::resolve::Compilation;
use dictum_compiler::syntax::write::Index;

use super::propose::{Placed, Refusals};
use super::{Refusal, collateral};
use crate::units::{Destination, Entrance};
use crate::{Call, Tag};

/// A call, compiled with the edits.
pub struct Trial<'a> {
    session: &'a Session,
    compiled: &'a Compilation,
    /// By path.
    files: HashMap<&'a str, (&'a File, OnceCell<Index<'a>>)>,
    /// Errors, broken translations and what else bars writing, by where they start.
    problems: BTreeMap<(SourceId, usize), &'a Diagnostic>,
}

/// Where an edit's text is afterwards.
#[derive(Clone, Copy)]
pub struct Landing {
    span: Span,
    address: Option<Address>,
}

impl<'a> Trial<'a> {
    pub fn new(session: &'a Session, compiled: &'a Compilation) -> Self {
        let problems = session.diagnostics.iter().filter(|it| it.level <= Level::Broken || it.bars_writing).rev();
        Self {
            session,
            compiled,
            files: compiled.files.iter().map(|file| (file.path.as_str(), (file, OnceCell::new()))).collect(),
            problems: problems.filter_map(|it| Some(((it.span?.source, it.span?.range().start), it))).collect(),
        }
    }

    /// `owner` is the call whose edit it is.
    pub fn landing(&self, owner: &Call, destination: &Destination) -> Option<Landing> {
        let moved = || paths::relative(&self.session.package, &owner.session.package.join(destination.file()));
        let name = if owner.session.package == self.session.package { destination.file().to_owned() } else { moved() };
        match destination {
            Destination::Included { .. } => Some(Landing { span: self.session.sources.whole(&name)?, address: None }),
            Destination::Value(Entrance { path, .. }) => {
                let (file, index) = self.files.get(name.as_str())?;
                let value = index.get_or_init(|| Index::new(&file.value, file.file_type)).find(path)?.value;
                Some(Landing { span: value.span, address: self.compiled.addresses.of(value) })
            }
        }
    }

    pub fn fault(
        &self,
        Placed { edit, unit, destination, .. }: &Placed<'_>,
        landing: Option<Landing>,
    ) -> Option<Refusal> {
        if is_untranslated(&edit.text) {
            return None;
        }
        let within = |Landing { span, .. }| {
            self.problems.range((span.source, span.range().start)..=(span.source, span.range().end)).next()
        };
        if let Some((_, problem)) = landing.and_then(within) {
            return Some(invalid(problem));
        }
        let own = self.compiled.written_in(&unit.key, &edit.locale).zip(landing);
        (!own.is_some_and(|(own, landing)| own.has_text_at(landing.span)))
            .then(|| Refusal::Hidden { file: destination.file().to_owned() })
    }

    /// Blames the edits that have changed any other key or locale, or have broken the build.
    pub fn collateral(
        &self,
        before: &Compilation,
        placed: &[Placed<'_>],
        landings: &[Option<Landing>],
        faults: &mut Refusals,
    ) {
        let landed = || placed.iter().zip(landings).filter_map(|(it, landing)| Some((&it.edit.locale, (*landing)?)));
        let addresses: HashSet<_> = landed().map(|(locale, landing)| (locale, landing.address)).collect();
        let spans: BTreeMap<_, _> =
            landed().map(|(locale, Landing { span, .. })| ((locale, span.source, span.range().start), span)).collect();
        // A page's sections and an included file's text lie inside what was written, and have no address there.
        let is_edited = |locale: &Tag, text: &Text| {
            let around = spans.range(..=(locale, text.span.source, text.span.range().start)).next_back();
            let is_inside = around.is_some_and(|((own, ..), span)| *own == locale && span.holds_start_of(text.span));
            (text.address.is_some() && addresses.contains(&(locale, text.address)))
                || (is_inside && (text.address.is_none() || addresses.contains(&(locale, None))))
        };
        let mut by_key = HashMap::<&str, Vec<&Placed<'_>>>::new();
        placed.iter().for_each(|it| by_key.entry(&it.unit.key).or_default().push(it));
        let edits_of = |key: &str| {
            key.match_indices('.')
                .map(|(dot, _)| &key[..dot])
                .chain([key])
                .filter_map(|key| by_key.get(key))
                .flatten()
                .copied()
                .collect::<Vec<_>>()
        };

        let (old, new) = (collateral::written(before), collateral::written(self.compiled));
        let mut unexplained = None;
        for (key, locale, now) in collateral::differences(&old, &new) {
            let suspects = edits_of(&key);
            let is_meant = locale.is_some_and(|locale| {
                let mut own = suspects.iter().filter(|it| it.edit.locale == *locale);
                // A mark leaves no text, and a page that is replaced may have fewer sections.
                now.is_some_and(|now| now.texts().into_iter().any(|text| is_edited(locale, text)))
                    || own.any(|it| is_untranslated(&it.edit.text) || (now.is_none() && it.unit.key != key))
            });
            if !is_meant {
                let refusal =
                    Refusal::Collateral { key, locale: locale.map_or("every locale", Tag::as_str).to_owned() };
                faults.extend(suspects.iter().map(|it| (it.index, refusal.clone())));
                unexplained.get_or_insert(refusal);
            }
        }
        let error = self.session.diagnostics.iter().find(|it| it.level == Level::Error).map(invalid);
        if let Some(refusal) = error.or(unexplained).filter(|_| faults.is_empty()) {
            faults.extend(placed.iter().map(|it| (it.index, refusal.clone())));
        }
    }
}

fn invalid(diagnostic: &Diagnostic) -> Refusal {
    let fix = diagnostic.fix.as_ref().map_or("correct it", |fix| &fix.text).to_owned();
    Refusal::Invalid { code: diagnostic.code, problem: diagnostic.problem.clone(), fix }
}

//! Tries edits on an overlay of the files, compiles that, and keeps those that hold.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::path::PathBuf;

use dictum_compiler::base::{Diagnostic, FileSystem, Level};
use dictum_compiler::format::READER;
use dictum_compiler::format::write::Precedence;
use dictum_compiler::model::{Session, UNTRANSLATED};
use dictum_compiler::syntax::{JSON, write};

use super::commit::contents;
use super::original::Original;
use super::{Edit, FileChange, Proposal, Refusal, splice};
use crate::units::Destination;
use crate::{Call, Error, Result, Snapshot};

/// An edit whose destination is known.
struct Placed<'a> {
    /// Among all the edits.
    index: usize,
    edit: &'a Edit,
    key: String,
    destination: Destination,
}

type Refusals = BTreeMap<usize, Refusal>;

impl Snapshot {
    /// Works out what some edits would change, and writes nothing. An edit that is refused holds back no other.
    pub fn propose(&self, edits: &[Edit]) -> Result<Proposal> {
        let (mut proposal, mut fs) = (Proposal::default(), self.fs.clone());
        let mut changes = BTreeMap::<PathBuf, FileChange>::new();
        for (call, placed) in self.calls.iter().zip(self.place(edits, &mut proposal.refusals)?) {
            for destination in placed.iter().map(|it| &it.destination.file).collect::<BTreeSet<_>>() {
                require_unchanged(call, destination)?;
            }
            // Each call starts from the files as the one before has left them.
            for change in settle(call, &fs, placed, &mut proposal.refusals) {
                fs.overlay(&change.path, change.after.clone());
                changes
                    .entry(fs.destination(&change.path))
                    .and_modify(|known| known.after.clone_from(&change.after))
                    .or_insert(change);
            }
        }
        proposal.changes =
            changes.into_values().filter(|change| change.before.as_ref() != Some(&change.after)).collect();
        Ok(proposal)
    }

    /// The edits of each call, less those that have nowhere to go.
    fn place<'a>(&self, edits: &'a [Edit], refusals: &mut Refusals) -> Result<Vec<Vec<Placed<'a>>>> {
        let mut placed: Vec<Vec<_>> = self.calls.iter().map(|_| Vec::new()).collect();
        for locale in edits.iter().map(|edit| &edit.locale).collect::<BTreeSet<_>>() {
            let own = || edits.iter().enumerate().filter(|(_, edit)| edit.locale == *locale);
            let is_filling = own().all(|(_, edit)| edit.text.starts_with(UNTRANSLATED));
            let sheets = self.sheets(locale, if is_filling { Precedence::Lowest } else { Precedence::AboveSource })?;
            let rows = sheets.iter().flat_map(|sheet| &sheet.rows);
            let rows: HashMap<_, _> = rows.map(|row| ((row.unit.call, row.unit.id.as_str()), row)).collect();
            let mut taken = HashSet::new();
            for (index, edit) in own() {
                let result = match rows.get(&(edit.call, edit.id.as_str())) {
                    None => Err(Refusal::UnknownUnit),
                    Some(_) if !taken.insert((edit.call, &edit.id)) => Err(Refusal::Repeated),
                    Some(row) => {
                        row.destination.clone().map(|it| (row.unit.key.clone(), it)).map_err(Refusal::NoDestination)
                    }
                };
                match result {
                    Ok((key, destination)) => placed[edit.call].push(Placed { index, edit, key, destination }),
                    Err(refusal) => _ = refusals.insert(index, refusal),
                }
            }
        }
        Ok(placed)
    }
}

/// Whoever made the edits saw the snapshot, so they must not be put over anything newer.
fn require_unchanged(call: &Call, name: &str) -> Result<()> {
    let Session { fs, package, sources, .. } = &call.session;
    let Some(file) = call.compiled.files.iter().find(|file| file.path == name) else { return Ok(()) };
    let now = fs.read(&package.join(name)).ok().and_then(|bytes| Original::decode(bytes).ok());
    if now.is_some_and(|now| now.text() == *sources.get(file.start().source).text) {
        Ok(())
    } else {
        Err(Error::Changed(format!("{}{name}", call.folder)))
    }
}

/// Drops edits until all that are left can be written and compile.
fn settle(call: &Call, fs: &FileSystem, mut placed: Vec<Placed<'_>>, refusals: &mut Refusals) -> Vec<FileChange> {
    while !placed.is_empty() {
        let mut faults = Refusals::new();
        let changes = draft(call, fs, &placed, &mut faults);
        if faults.is_empty() {
            faults = compile(call, fs, &changes, &placed);
        }
        if faults.is_empty() {
            return changes;
        }
        placed.retain(|it| !faults.contains_key(&it.index));
        refusals.append(&mut faults);
    }
    Vec::new()
}

/// The files with the edits in them. They are complete only if there are no faults.
fn draft(call: &Call, fs: &FileSystem, placed: &[Placed<'_>], faults: &mut Refusals) -> Vec<FileChange> {
    let mut by_file = BTreeMap::<&str, Vec<&Placed<'_>>>::new();
    placed.iter().for_each(|it| by_file.entry(&it.destination.file).or_default().push(it));
    let mut changes = Vec::new();
    for (name, own) in by_file {
        let path = call.session.package.join(name);
        let before = contents(fs, &path).map_err(|error| error.to_string());
        let original = before.clone().and_then(|bytes| Original::decode(bytes.unwrap_or_default()));
        let attempt = |some: &[&Placed<'_>]| -> Result<Vec<u8>, String> {
            let original = original.as_ref()?;
            let wanted: Vec<_> =
                some.iter().map(|it| (it.destination.path.as_slice(), it.edit.text.as_str())).collect();
            let splices = splice::plan(READER.file_type(name).unwrap_or(&JSON), &original.text(), &wanted)?;
            Ok(original.spliced(&splices).ok_or("its text could not be changed")?)
        };
        match attempt(&own) {
            Ok(after) => changes.push(FileChange {
                name: format!("{}{name}", call.folder),
                path,
                before: before.ok().flatten(),
                after,
            }),
            Err(why) => {
                // Those that fail alone are to blame. If none does, they only fail together.
                let mut culprits: Vec<_> =
                    own.iter().filter_map(|it| Some((it.index, attempt(&[it]).err()?))).collect();
                if culprits.is_empty() {
                    culprits.extend(own.iter().map(|it| (it.index, why.clone())));
                }
                faults.extend(
                    culprits
                        .into_iter()
                        .map(|(index, why)| (index, Refusal::Unwritable { file: name.to_owned(), why })),
                );
            }
        }
    }
    changes
}

/// What is wrong with each edit that the compiler would not use.
fn compile(call: &Call, fs: &FileSystem, changes: &[FileChange], placed: &[Placed<'_>]) -> Refusals {
    let mut fs = fs.clone();
    changes.iter().for_each(|change| fs.overlay(&change.path, change.after.clone()));
    let (session, compiled) = call.recompile(fs, &placed.iter().map(|it| &it.edit.locale).collect());
    let problems: Vec<_> = session.diagnostics.iter().filter(|diagnostic| diagnostic.level <= Level::Broken).collect();
    let invalid = |diagnostic: &Diagnostic| Refusal::Invalid {
        code: diagnostic.code,
        problem: diagnostic.problem.clone(),
        fix: diagnostic.fix.as_ref().map_or("correct it", |fix| &fix.text).to_owned(),
    };
    let fault = |Placed { edit, key, destination, .. }: &Placed<'_>| {
        if edit.text.starts_with(UNTRANSLATED) {
            return None;
        }
        let file = compiled.files.iter().find(|file| file.path == destination.file);
        let span = file.and_then(|file| write::find(&file.value, &destination.path)).map(|value| value.span);
        if let Some(problem) =
            problems.iter().find(|problem| span.zip(problem.span).is_some_and(|(span, at)| span.holds_start_of(at)))
        {
            return Some(invalid(problem));
        }
        let is_shown =
            compiled.written_in(key, &edit.locale).zip(span).is_some_and(|(own, span)| own.has_text_at(span));
        (!is_shown).then(|| Refusal::Hidden { file: destination.file.clone() })
    };
    let faults: Refusals = placed.iter().filter_map(|it| Some((it.index, fault(it)?))).collect();
    match problems.iter().find(|problem| problem.level == Level::Error) {
        // The content compiled before, so the edits have broken it, though no single one is seen to.
        Some(error) if faults.is_empty() => placed.iter().map(|it| (it.index, invalid(error))).collect(),
        _ => faults,
    }
}

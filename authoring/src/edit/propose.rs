//! Tries edits on an overlay of the files, compiles that, and keeps those that hold.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::ops::Range;

use dictum_compiler::base::encoding;
use dictum_compiler::format::READER;
use dictum_compiler::format::write::Precedence;
use dictum_compiler::model::mark_position;
use dictum_compiler::syntax::FileType;
use dictum_compiler::syntax::write::{Splicer, Step, Writer, joined};
use serde_json::Value as Json;

use super::draft::Draft;
use super::trial::Trial;
use super::{Edit, Proposal, Refusal};
use crate::lock::Lock;
use crate::units::{Destination, Entrance, Sheet};
use crate::{Author, Result, Snapshot, Tag, Unit};

/// An edit whose destination is known.
pub struct Placed<'a> {
    /// Among all the edits.
    pub index: usize,
    pub edit: Edit,
    pub unit: &'a Unit,
    pub destination: &'a Destination,
}

pub type Refusals = BTreeMap<usize, Refusal>;

impl Snapshot {
    /// Works out what some edits would change, the lock included, and writes nothing. An edit that is refused holds
    /// back no other. One that repeats a unit's translation only records it as current.
    pub fn propose(&self, edits: &[Edit]) -> Result<Proposal> {
        let mut sheets = BTreeMap::new();
        for locale in edits.iter().map(|edit| &edit.locale).collect::<BTreeSet<_>>() {
            let is_filling = edits.iter().filter(|edit| edit.locale == *locale).all(|edit| edit.is_fill);
            sheets.insert(
                locale,
                self.sheets(locale, if is_filling { Precedence::Lowest } else { Precedence::AboveSource })?,
            );
        }
        let mut refusals = Refusals::new();
        let mut placed = place(&sheets, edits, &mut refusals);
        let draft = loop {
            let mut faults = Refusals::new();
            let draft = self.draft(&placed, &mut faults);
            if faults.is_empty() {
                self.check(&draft, &placed, &mut faults);
            }
            if faults.is_empty() {
                break draft;
            }
            placed.retain(|it| !faults.contains_key(&it.index));
            refusals.append(&mut faults);
        };

        let mut locks = self.locks.clone();
        let accepted: HashMap<_, _> = placed.iter().map(|it| (std::ptr::from_ref(it.unit), &it.edit)).collect();
        for (locale, sheets) in sheets.iter().filter(|(locale, _)| placed.iter().any(|it| it.edit.locale == ***locale))
        {
            let units = sheets.iter().flat_map(|sheet| &sheet.rows).map(|row| &row.unit);
            self.record(
                &mut locks,
                locale,
                &units.map(|unit| (unit, accepted.get(&std::ptr::from_ref(unit)).copied())).collect::<Vec<_>>(),
            );
        }
        let mut changes = draft.finish(self)?;
        changes.extend(locks.values().filter_map(Lock::change));
        Ok(Proposal { changes, refusals })
    }

    /// The files with the edits in them. They are complete only if there are no faults.
    fn draft(&self, placed: &[Placed<'_>], faults: &mut Refusals) -> Draft {
        let (mut draft, mut by_file) = (Draft::new(self), BTreeMap::<_, Vec<_>>::new());
        let mut owners = HashMap::new();
        for it in placed {
            let (call, text) = (it.edit.call, &it.edit.text);
            let node = match it.destination {
                Destination::Value(entrance) => Some((entrance, text)),
                Destination::Included { file, node } => {
                    match draft.try_splices(&self.calls[call], file, |old| Ok(vec![(0..old.len(), text.clone())])) {
                        Ok(after) => draft.put(&self.calls[call], file, after),
                        Err(why) => _ = faults.insert(it.index, Refusal::Unwritable { file: file.clone(), why }),
                    }
                    node.as_ref().map(|(entrance, path)| (entrance, path))
                }
            };
            if let Some((entrance, text)) = node {
                if *owners.entry((call, &entrance.file)).or_insert_with(|| entrance.owner()) == entrance.owner() {
                    by_file.entry((call, &entrance.file)).or_default().push((it, (entrance, text.as_str())));
                } else {
                    let why = "it is for another dictionary's translations; give each a `fill` path of its own, \
                        as `{{key}}` does";
                    faults.insert(it.index, Refusal::Unwritable { file: entrance.file.clone(), why: why.to_owned() });
                }
            }
        }
        for ((call, file), own) in by_file {
            let (call, (own, wanted)): (_, (Vec<_>, Vec<_>)) = (&self.calls[call], own.into_iter().unzip());
            let starts = batches(file, &own);
            let edits = |batches: Range<usize>| starts[batches.start]..starts[batches.end];
            let attempt = |some| {
                let some = edits(some);
                let mut values = values(&wanted[some.clone()]);
                values.extend(own[some].iter().flat_map(|it| definitions(it)));
                let values: Vec<_> = values.iter().map(|(path, value)| (path.as_slice(), value.clone())).collect();
                draft.try_edit(call, file, |editor| editor.set(&values, Some(&own[0].edit.locale)))
            };
            let all = 0..starts.len() - 1;
            match attempt(all.clone()) {
                Ok(after) => draft.put(call, file, after),
                Err(why) => {
                    // What stands in the way of no edit at all stands in the way of each.
                    let culprits = if attempt(0..0).is_err() {
                        all.map(|at| (at, why.clone())).collect()
                    } else {
                        blame(all, why, &attempt)
                    };
                    for (at, why) in culprits {
                        let refusal = Refusal::Unwritable { file: file.clone(), why };
                        faults.extend(own[edits(at..at + 1)].iter().map(|it| (it.index, refusal.clone())));
                    }
                }
            }
        }
        draft
    }

    /// Compiles each call that the draft affects, and notes the edits that are not used or that change anything else.
    fn check(&self, draft: &Draft, placed: &[Placed<'_>], faults: &mut Refusals) {
        let locales = placed.iter().map(|it| &it.edit.locale).collect();
        for (index, call) in self.calls.iter().enumerate().filter(|(_, call)| draft.affects(call)) {
            let (session, compiled) = call.recompile(draft.fs.clone(), &locales);
            let result = Trial::new(&session, &compiled);
            // Another call may read the same file, and then sees the edit too.
            let landings: Vec<_> =
                placed.iter().map(|it| result.landing(&self.calls[it.edit.call], it.destination)).collect();
            for (it, landing) in placed.iter().zip(&landings).filter(|(it, _)| it.edit.call == index) {
                faults.extend(result.fault(it, *landing).map(|refusal| (it.index, refusal)));
            }
            if faults.is_empty() {
                result.collateral(&call.compiled, placed, &landings, faults);
            }
        }
    }
}

/// What to write for some texts, in order. A message that one of them needs around it comes first, and only once.
fn values(texts: &[(&Entrance, &str)]) -> Vec<(Vec<Step>, Json)> {
    let (mut values, mut seen) = (Vec::new(), HashSet::new());
    let schema = texts.first().and_then(|(entrance, _)| entrance.schema.as_deref());
    values.extend(schema.map(|schema| (vec![Step::key("$schema")], Json::from(schema))));
    for (Entrance { path, setting, .. }, text) in texts {
        values.extend(setting.iter().filter(|it| seen.insert(joined(&it.path))).flat_map(|it| it.values()));
        values.push((path.clone(), Json::from(*text)));
    }
    values
}

/// What the names in an edit's text need beside it. A text that stays as it is keeps its meaning too.
fn definitions(Placed { edit, unit, destination, .. }: &Placed<'_>) -> Vec<(Vec<Step>, Json)> {
    match destination {
        Destination::Value(Entrance { definitions, .. }) if unit.written.as_ref() != Some(&edit.text) => {
            let mentioned = definitions.iter().filter(|it| edit.text.to_ascii_lowercase().contains(&it.mention));
            mentioned.map(|it| (it.path.clone(), it.value.clone())).collect()
        }
        _ => Vec::new(),
    }
}

/// The edits that have somewhere to go.
fn place<'a>(sheets: &'a BTreeMap<&Tag, Vec<Sheet>>, edits: &[Edit], refusals: &mut Refusals) -> Vec<Placed<'a>> {
    let rows = sheets.values().flatten().flat_map(|sheet| &sheet.rows);
    let rows: HashMap<_, _> = rows.map(|row| ((row.unit.call, &row.unit.locale, &row.unit.id), row)).collect();
    let (mut placed, mut taken) = (Vec::new(), HashSet::new());
    for (index, edit) in edits.iter().enumerate() {
        let id = (edit.call, &edit.locale, &edit.id);
        let refusal = match rows.get(&id).map(|row| (&row.unit, &row.destination)) {
            None => Refusal::UnknownUnit,
            Some(_) if !taken.insert(id) => Refusal::Repeated,
            Some((unit, _)) if edit.author == Author::Machine && !unit.allows_machines => Refusal::NotForMachines,
            Some((_, Err(why))) => Refusal::NoDestination(why.clone()),
            Some((unit, Ok(destination))) => {
                placed.push(Placed {
                    index,
                    edit: Edit { text: fitted(edit, destination), ..edit.clone() },
                    unit,
                    destination,
                });
                continue;
            }
        };
        refusals.insert(index, refusal);
    }
    placed
}

/// Where each run of edits starts that a file takes or refuses as one, and where the last ends.
fn batches(file: &str, edits: &[&Placed<'_>]) -> Vec<usize> {
    let is_by_message = writer(file).is_some_and(|writer| matches!(writer.splicer, Splicer::Together(_)));
    let continues =
        |at: usize| is_by_message && at > 0 && edits.get(at).is_some_and(|it| it.unit.key == edits[at - 1].unit.key);
    (0..=edits.len()).filter(|at| !continues(*at)).collect()
}

fn writer(file: &str) -> Option<&'static Writer> {
    READER.file_type(file)?.writer
}

/// An edit's text as its file will give it back. A whole file has plain line ends, and a page that names a locale in its
/// front matter names its own.
fn fitted(edit: &Edit, destination: &Destination) -> String {
    let is_page = READER.file_type(destination.file()).is_some_and(FileType::is_page);
    if !is_page && matches!(destination, Destination::Value(_)) {
        return writer(destination.file())
            .and_then(|writer| writer.fit)
            .map_or(edit.text.clone(), |fit| fit(&edit.text));
    }
    let text = encoding::normalise(&edit.text);
    let (head, body) = text.split_at(if is_page { mark_position(&text) } else { 0 });
    let retag =
        |line: &str| if line.starts_with("locale:") { format!("locale: {}\n", edit.locale) } else { line.to_owned() };
    head.split_inclusive('\n').map(retag).collect::<String>() + body
}

/// Finds the edits that make a run of them fail, by halving it. If neither half fails, they only fail together.
fn blame(
    run: Range<usize>,
    why: String,
    attempt: &dyn Fn(Range<usize>) -> Result<Vec<u8>, String>,
) -> Vec<(usize, String)> {
    let middle = run.start.midpoint(run.end);
    let halves = [run.start..middle, middle..run.end].into_iter().filter(|_| run.len() > 1);
    let culprits: Vec<_> =
        halves.filter_map(|half| Some(blame(half.clone(), attempt(half).err()?, attempt))).flatten().collect();
    if culprits.is_empty() { vec![(run.end - 1, why)] } else { culprits }
}

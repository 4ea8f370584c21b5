//! Renames or removes a key in every locale.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::ops::Range;

use dictum_compiler::base::{Code, Diagnostic, Level, Value, limits, names, report};
use dictum_compiler::format::{File, READER, node_header};
use dictum_compiler::model::{Expr, Modifiers, Node, Waypoint, segments};
use dictum_compiler::resolve::Compilation;
use dictum_compiler::syntax::write::{Change, Index, Splice, Spot, Step};

use super::draft::Draft;
use super::splice::{Editor, Scalars};
use super::{FileChange, collateral};
use crate::lock::Lock;
use crate::{Call, Error, Result, Snapshot};

/// An entry of a file that belongs to the key: its own, one of its forms, its `@key`, or a flat key under it.
struct Owned {
    /// Among the spots of the file's index.
    spot: usize,
    /// The full key of its table.
    group: String,
    /// `@` for an annotation.
    mark: &'static str,
    /// What follows the key in the entry's own: a suffix, further keys or modifiers.
    rest: String,
}

fn after<'k>(key: &'k str, group: &str) -> Option<&'k str> {
    if group.is_empty() { Some(key) } else { key.strip_prefix(group)?.strip_prefix('.') }
}

impl Snapshot {
    /// Gives a message or a group another key. References to it follow.
    pub fn rename(&self, old: &str, new: &str) -> Result<Vec<FileChange>> {
        let is_taken = |call: &Call| call.compiled.tree.find(old).is_some() && call.compiled.tree.find(new).is_some();
        if self.calls.iter().any(is_taken) || new.is_empty() || after(new, old).is_some() {
            return Err(Error::Refused(format!("`{new}` is taken, or lies inside `{old}`; choose another key")));
        }
        self.rekey(old, Some(new))
    }

    /// Removes a message or a group, unless something refers to it.
    pub fn remove(&self, key: &str) -> Result<Vec<FileChange>> {
        self.rekey(key, None)
    }

    fn rekey(&self, old: &str, new: Option<&str>) -> Result<Vec<FileChange>> {
        if self.has_errors() {
            return Err(Error::InvalidContent);
        }
        let verb = if new.is_some() { "rename" } else { "remove" };
        let refused = |why: String| Error::Refused(format!("cannot {verb} `{old}`: {why}"));
        let (mut draft, mut done, mut locks) = (Draft::new(self), HashSet::new(), self.locks.clone());
        let owners: Vec<_> = self.calls.iter().filter(|call| call.compiled.tree.find(old).is_some()).collect();
        if owners.is_empty() {
            return Err(refused(format!("there is no such key; {}", self.calls[0].compiled.tree.suggest(old))));
        }
        for call in &owners {
            for file in &call.compiled.files {
                if let Some(new) = new.filter(|new| !owned(call, file, new).is_empty()) {
                    return Err(refused(format!(
                        "`{}` has a `{new}` already; remove that first",
                        call.path_of(&file.path)
                    )));
                }
                let owned = owned(call, file, old);
                if !owned.is_empty() && done.insert(self.fs.destination(&call.session.package.join(&file.path))) {
                    rekey_file(&mut draft, call, file, &owned, new)
                        .map_err(|why| refused(format!("`{}`: {why}", call.path_of(&file.path))))?;
                }
            }
        }
        for call in &self.calls {
            if draft.affects(call) || owners.iter().any(|owner| std::ptr::eq(*owner, call)) {
                settle(&mut draft, call, old, new).map_err(refused)?;
            }
        }
        for package in owners.iter().map(|call| &call.session.package).collect::<BTreeSet<_>>() {
            let is_other_key =
                |id: &str| owners.iter().any(|call| call.compiled.tree.find(id).is_some() && !is_form(call, old, id));
            let rest = |id: &str| {
                id.strip_prefix(old)
                    .filter(|rest| {
                        rest.is_empty() || rest.starts_with('.') || (rest.starts_with('_') && !is_other_key(id))
                    })
                    .map(str::to_owned)
            };
            if let Some(lock) = locks.get_mut(package) {
                lock.rekey(|id| rest(id).map_or(Some(id.to_owned()), |rest| Some(format!("{}{rest}", new?))));
            }
        }
        Ok(draft.finish(self)?.into_iter().chain(locks.values().filter_map(Lock::change)).collect())
    }
}

/// Whether `other`, such as `item_one`, is one of the entries that make up the message at `key`.
fn is_form(call: &Call, key: &str, other: &str) -> bool {
    let spans = |key| {
        call.compiled
            .tree
            .find(key)
            .into_iter()
            .flat_map(|node| &node.variants)
            .flat_map(|it| it.expr.texts())
            .map(|text| text.span)
    };
    spans(other).any(|span| spans(key).any(|own| own == span))
}

fn owned(call: &Call, file: &File, key: &str) -> Vec<Owned> {
    let (Some(reading), Compilation { tree, addresses, .. }) = (&file.reading, &call.compiled) else {
        return Vec::new();
    };
    let index = Index::new(&file.value, file.file_type);
    let key = &after(key, &reading.key)
        .map_or(key.to_owned(), |own| names::join(&reading.key, &reading.format.entry_key(own)));
    let waypoint =
        |spot: &Spot<'_>| addresses.of(spot.value).and_then(|at| addresses.route(at).1.pop()).map(|hop| hop.waypoint);
    let has_header = index.spots().iter().take(64).any(|spot| waypoint(spot) == Some(Waypoint::Content));
    let is_branched =
        tree.find(key).is_some_and(|node| node.variants.iter().any(|it| matches!(it.expr, Expr::Select(_))));
    // The full key of each table that the key may lie in.
    let mut groups = HashMap::new();
    groups.extend((!has_header).then(|| (std::ptr::from_ref(&file.value), reading.key.clone())));
    let mut found = Vec::new();
    for (at, spot) in index.spots().iter().enumerate() {
        let parent = index
            .parent(spot)
            .and_then(|parent| Some((parent, groups.get(&std::ptr::from_ref(parent.value))?.clone())));
        let inner = match (parent, spot.entry) {
            (None, _) => (waypoint(spot) == Some(Waypoint::Content)).then(|| reading.key.clone()),
            (Some((parent, group)), _)
                if waypoint(spot) != Some(Waypoint::Ordinary) || node_header(parent.value).next().is_some() =>
            {
                Some(group)
            }
            (Some((_, group)), Some(entry)) => {
                let (mark, written) = entry.key.strip_prefix('@').map_or(("", entry.key.as_str()), |key| ("@", key));
                let full = names::join(&group, Modifiers::split(written).0);
                let is_suffixed = |rest: &str| {
                    is_branched
                        && rest.starts_with('_')
                        && spot.value.as_str().is_some()
                        && (tree.find(&full).is_none() || is_form(call, key, &full))
                };
                let is_owned = full.strip_prefix(key).is_some_and(|rest| {
                    rest.is_empty() || (rest.starts_with('.') && segments(written).count() > 1) || is_suffixed(rest)
                });
                match after(key, &group).and_then(|name| written.strip_prefix(name)).filter(|_| is_owned) {
                    // What an alias brings follows its anchor.
                    Some(_) if index.borrowed(spot).is_some_and(|it| !std::ptr::eq(it, spot)) => None,
                    Some(rest) => {
                        found.push(Owned { spot: at, group, mark, rest: rest.to_owned() });
                        None
                    }
                    None => Some(full).filter(|full| mark.is_empty() && after(key, full).is_some()),
                }
            }
            _ => None,
        };
        groups.extend(inner.map(|group| (std::ptr::from_ref(spot.value), group)));
    }
    found
}

/// Changes the keys in place where that is enough. Otherwise the entries are written anew and then removed.
fn rekey_file(draft: &mut Draft, call: &Call, file: &File, owned: &[Owned], new: Option<&str>) -> Result<(), String> {
    let index = Index::new(&file.value, file.file_type);
    let paths: Vec<_> = owned.iter().map(|it| vec![Step::key(&index.spots()[it.spot].path)]).collect();
    let new_key = |it: &Owned| Some(format!("{}{}{}", it.mark, after(new?, &it.group)?, it.rest));
    // A key with more dots than before would be flat, in a file that may nest.
    let keeps_style = |it: &Owned, key: &String| {
        index.spots()[it.spot].entry.is_some_and(|entry| entry.key.contains('.') || segments(key).count() == 1)
    };
    if let Some(keys) =
        owned.iter().map(|it| new_key(it).filter(|key| keeps_style(it, key))).collect::<Option<Vec<_>>>()
        && let Ok(after) = draft.try_edit(call, &file.path, |editor| rename_entries(editor, &paths, &keys))
    {
        draft.put(call, &file.path, after);
        return Ok(());
    }
    if let Some(new) = new {
        let moved = owned.iter().map(|it| moved_path(&index, it, new)).collect::<Option<Vec<_>>>();
        let moved =
            moved.ok_or("the new key lies outside this file, or outside its table of translations; move it by hand")?;
        if let Some(taken) = moved.iter().find_map(|path| index.find(path)) {
            return Err(format!("it has a `{}` already; remove that first", taken.path));
        }
        let wanted: Vec<_> = moved
            .iter()
            .zip(owned)
            .map(|(path, it)| (path.as_slice(), index.spots()[it.spot].value.to_json()))
            .collect();
        let after = draft.try_edit(call, &file.path, |editor| editor.set(&wanted, None))?;
        draft.put(call, &file.path, after);
    }
    let after = draft.try_edit(call, &file.path, |editor| remove_entries(editor, &paths))?;
    draft.put(call, &file.path, after);
    Ok(())
}

/// The path of an entry under its new key: up through plain groups until one holds that, and down again.
fn moved_path(index: &Index<'_>, owned: &Owned, new: &str) -> Option<Vec<Step>> {
    let (mut table, mut group) = (index.parent(&index.spots()[owned.spot])?, owned.group.as_str());
    while after(new, group).is_none() {
        let rest = group.strip_suffix(Modifiers::split(&table.entry?.key).0)?;
        (table, group) = (index.parent(table)?, rest.strip_suffix('.').unwrap_or(rest));
    }
    let mut keys: Vec<_> = segments(after(new, group)?).map(str::to_owned).collect();
    let last = format!("{}{}{}", owned.mark, keys.pop()?, owned.rest);
    let above = index.parent(table).map(|_| table.path.clone());
    Some(above.into_iter().chain(keys).chain([last]).map(|key| Step::key(&key)).collect())
}

fn under<'p>(path: &'p str, spot: &Spot<'_>) -> Option<&'p str> {
    path.strip_prefix(&spot.path)
        .filter(|rest| rest.is_empty() || (rest.starts_with('.') && spot.value.as_scalar().is_none()))
}

fn rename_entries(editor: &Editor<'_>, paths: &[Vec<Step>], keys: &[String]) -> Result<Vec<Splice>, String> {
    let index = editor.index();
    let (mut expected, mut changes) = (Editor::scalars(&index), Vec::new());
    for (spot, key) in paths.iter().zip(keys).filter_map(|(path, key)| Some((index.find(path)?, key))) {
        let Some(entry) = spot.entry else { continue };
        let path = format!(
            "{}{}",
            &spot.path[..spot.path.len() - Modifiers::split(&entry.key).0.len()],
            Modifiers::split(key).0
        );
        if index.find(&[Step::key(&path)]).is_some() {
            return Err(format!("it has a `{path}` already"));
        }
        expected = expected
            .into_iter()
            .map(|(old, text)| (under(&old, spot).map_or(old.clone(), |rest| format!("{path}{rest}")), text))
            .collect();
        changes.push((0, Change::Rename { entry, key: key.clone() }));
    }
    editor.apply(&changes, expected)
}

fn remove_entries(editor: &Editor<'_>, paths: &[Vec<Step>]) -> Result<Vec<Splice>, String> {
    let index = editor.index();
    let (mut expected, mut tables): (Scalars, _) = (Editor::scalars(&index), BTreeMap::<&str, (&Value, Vec<_>)>::new());
    for spot in paths.iter().filter_map(|path| index.find(path)) {
        let (Some(entry), Some(table)) = (spot.entry, index.parent(spot)) else { continue };
        expected.retain(|path, _| under(path, spot).is_none());
        // An earlier duplicate would take its place.
        let namesakes = table.value.entries().iter().filter(|other| other.key == entry.key);
        tables.entry(&table.path).or_insert((table.value, Vec::new())).1.extend(namesakes);
    }
    editor.apply(
        &tables.into_values().map(|(table, entries)| (0, Change::Remove { table, entries })).collect::<Vec<_>>(),
        expected,
    )
}

/// Mends the references that a rename has broken, and checks that nothing else has changed.
fn settle(draft: &mut Draft, call: &Call, old: &str, new: Option<&str>) -> Result<(), String> {
    let compile = |draft: &Draft| call.recompile(draft.fs.clone(), &BTreeSet::new());
    let is_fault = |it: &&Diagnostic| {
        // In some formats a link that leads nowhere is only advice.
        (it.level <= Level::Broken || it.code == Code::DanglingReference)
            && !call.session.diagnostics.iter().any(|known| known.problem == it.problem)
    };
    let (mut session, compiled) = compile(draft);
    let before = collateral::written(&call.compiled);
    let is_moved = |key: &str, base: &str| {
        key.strip_prefix(base).is_some_and(|rest| rest.is_empty() || rest.starts_with(['.', '_']))
    };
    let now = collateral::written(&compiled);
    if let Some((key, ..)) = collateral::differences(&before, &now)
        .into_iter()
        .find(|(key, ..)| !is_moved(key, old) && !new.is_some_and(|new| is_moved(key, new)))
    {
        return Err(format!("that would also change `{key}`"));
    }
    if compiled
        .tree
        .find(old)
        .is_some_and(|node| node.source().is_some() || node.children.iter().any(Node::is_in_source))
    {
        return Err(
            "it is a file's own name or an item of a list, or is written in a script, an attribute or a page; change it by hand".to_owned()
        );
    }
    // A translation's references are looked at only once its source's hold.
    for _ in 0..limits::DEPTH {
        let mut by_file = BTreeMap::<&str, BTreeMap<_, _>>::new();
        for span in session
            .diagnostics
            .iter()
            .filter(is_fault)
            .filter(|it| it.code == Code::DanglingReference)
            .filter_map(|it| it.span)
        {
            let source = session.sources.get(span.source);
            if let Some((range, text)) = new.and_then(|new| retargeted(&source.text, span.range(), old, new)) {
                by_file.entry(&source.name).or_default().insert(range.start, (range, text));
            }
        }
        if by_file.is_empty() {
            break;
        }
        for (name, splices) in
            by_file.into_iter().filter(|(name, _)| READER.file_type(name).is_some_and(|it| it.writer.is_some()))
        {
            let after = draft.try_splices(call, name, |_| Ok(splices.into_values().collect()))?;
            draft.put(call, name, after);
        }
        session = compile(draft).0;
    }
    session.diagnostics.iter().find(is_fault).map_or(Ok(()), |fault| Err(report::brief(fault, &session.sources)))
}

/// The key in a reference, which may leave out leading keys that the old and the new share, and what it becomes.
fn retargeted(text: &str, reference: Range<usize>, old: &str, new: &str) -> Option<Splice> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let starts = [0].into_iter().chain(old.match_indices('.').map(|(dot, _)| dot + 1));
    starts.take_while(|start| new.starts_with(&old[..*start])).find_map(|start| {
        let mut found = text[reference.clone()].match_indices(&old[start..]).map(|(at, _)| reference.start + at);
        let at = found.find(|at| !text[..*at].ends_with(is_word))?;
        Some((at..at + old.len() - start, new[start..].to_owned()))
    })
}

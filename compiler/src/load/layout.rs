//! Tells catalogues from dictionaries, by where the default locale appears in their paths.

use std::collections::{HashMap, HashSet};

use super::candidate::{Candidate, Spelled};
use crate::base::{Code, Diagnostic, Value, paths};
use crate::format::{Certainty, FileKind, Naming, is_locale_table};
use crate::locale::{SourceLocale, Tag, cldr};
use crate::model::Session;

/// Folders whose name says that catalogues are inside. They are no namespace.
pub const CATALOGUE_FOLDERS: [&str; 10] =
    ["_locales", "i18n", "l10n", "lang", "langs", "languages", "locale", "locales", "messages", "translations"];

/// Nor are these, which may hold anything.
const GENERAL_FOLDERS: [&str; 4] = ["assets", "public", "resources", "src"];

fn is_container(folder: &str) -> bool {
    CATALOGUE_FOLDERS.contains(&folder) || GENERAL_FOLDERS.contains(&folder)
}

/// Each way to read a file's name as something and then a locale, longest locale first.
pub fn name_splits(stem: &str) -> impl Iterator<Item = (&str, Tag)> {
    let starts = [0].into_iter().chain(stem.match_indices(['.', '-', '_']).map(|(at, _)| at + 1));
    starts.filter_map(|start| Some((&stem[..start], Tag::parse(&stem[start..])?)))
}

/// Marks the files that hold the default locale without naming it: those that their format says do, and `main.json`
/// beside `main-de.json` and `main-fr.json`.
pub fn mark_bases(found: &mut [Candidate], default: &Tag) {
    let named = |file| name_splits(Candidate::stem(file)).find(|(_, tag)| cldr::is_known(tag));
    let mut siblings = HashMap::<_, Vec<(&str, Tag)>>::new();
    for (file, (prefix, tag)) in found.iter().filter_map(|file| Some((file, named(file)?))) {
        let name = bare(prefix);
        siblings.entry((file.folder(), name)).or_default().push((&prefix[name.len()..], tag));
    }
    let separator = |file| {
        let others = siblings.get(&(Candidate::folder(file), file.stem())).map_or(&[][..], Vec::as_slice);
        let are_translations =
            others.len() > 1 && others.iter().all(|(_, tag)| tag != default) && !file.facts.is_marked;
        let separator = file.facts.source_separator.or(are_translations.then(|| others[0].0));
        separator.filter(|_| named(file).is_none()).map(str::to_owned)
    };
    let separators: Vec<_> = found.iter().map(separator).collect();
    found.iter_mut().zip(separators).for_each(|(file, separator)| file.base_separator = separator);
}

/// What precedes a locale in a file's name, without the separator.
fn bare(prefix: &str) -> &str {
    prefix.trim_end_matches(['.', '-', '_'])
}

/// What a file has turned out to be.
pub struct Verdict {
    pub kind: FileKind,
    /// The keys that it lies under.
    pub mount: Vec<String>,
    pub naming: Option<Naming>,
}

/// Where a catalogue lies: the folders above its locale, and its namespace.
struct Placement<'a> {
    tag: Tag,
    above: Vec<&'a str>,
    namespace: Vec<&'a str>,
    /// What precedes the locale in the file's name, with its separator.
    name_prefix: &'a str,
    naming: Option<Naming>,
}

/// The places where the default locale's catalogues show that others lie.
struct Layout<'a> {
    source: &'a SourceLocale,
    /// The `locales` option.
    listed: Vec<Tag>,
    /// Folders whose subfolders are locales.
    parents: Vec<&'a str>,
    /// What stands before the locale in names of files.
    prefixes: Vec<&'a str>,
    /// The top-level keys of the default locale's catalogues.
    keys: HashSet<&'a str>,
    /// The stems of the default locale's catalogues that lie in its folders.
    stems: HashSet<&'a str>,
}

fn parent_of<'a>(file: &'a Candidate, folders: &[&str], index: usize) -> &'a str {
    &file.path[..file.prefix + folders[..index].iter().map(|folder| folder.len() + 1).sum::<usize>()]
}

impl<'a> Layout<'a> {
    fn new(files: impl Iterator<Item = &'a Candidate>, source: &'a SourceLocale) -> Self {
        let mut layout = Self {
            source,
            listed: Vec::new(),
            parents: Vec::new(),
            prefixes: Vec::new(),
            keys: HashSet::new(),
            stems: HashSet::new(),
        };
        for file in files {
            let folders = file.folders();
            if let Some(spelled) = &file.spelled {
                if spelled.locale.as_ref().is_some_and(|tag| !layout.source.is_named_by(tag)) {
                    continue;
                }
            } else if let Some(index) = folders
                .iter()
                .position(|name| file.folder_locale(name, &source.tag).is_some_and(|tag| source.is_named_by(&tag)))
            {
                layout.parents.push(parent_of(file, &folders, index));
                layout.stems.insert(file.stem());
            } else if let Some((prefix, _)) = name_splits(file.stem()).find(|(_, tag)| layout.source.is_named_by(tag)) {
                layout.prefixes.push(prefix);
            } else if file.is_base() {
                layout.prefixes.push(file.stem());
            } else {
                continue;
            }
            layout.keys.extend(file.value().map_or(&[][..], Value::entries).iter().map(|entry| entry.key.as_str()));
        }
        layout
    }

    /// `app`, `faq` and `nav` are language codes too. An unfamiliar one must look like a translation.
    fn accepts(&self, tag: &Tag, file: &Candidate) -> bool {
        let shares_keys = |value: &Value| {
            let shared = value
                .entries()
                .iter()
                .filter(|entry| self.keys.contains(entry.key.as_str()) || Tag::parse(&entry.key).as_ref() == Some(tag));
            shared.count() * 2 >= value.entries().len()
        };
        self.source.is_named_by(tag)
            || cldr::is_known(tag)
            || self.listed.contains(tag)
            || file.value().is_some_and(shares_keys)
    }

    fn place(&self, file: &'a Candidate) -> Option<Placement<'a>> {
        let (folders, stem) = (file.folders(), file.stem());
        let naming = |spellings: &[&str]| {
            Some(Naming::new(
                &file.path,
                &spellings.iter().map(|piece| paths::range_within(&file.path, piece)).collect::<Vec<_>>(),
            ))
        };
        if let Some(Spelled { locale, namespace, naming }) = &file.spelled {
            let tag = locale.clone().unwrap_or_else(|| self.source.tag.clone());
            // A page has no keys of its own to lie under.
            let namespace = if namespace.is_empty() && file.file_type.is_page() { stem } else { namespace };
            return (file.file_type.is_resource() || self.accepts(&tag, file)).then(|| Placement {
                tag,
                above: Vec::new(),
                namespace: vec![namespace],
                name_prefix: "",
                naming: naming.clone(),
            });
        }
        if file.facts.is_template {
            let tag = self.source.tag.clone();
            return Some(Placement { tag, above: folders, namespace: Vec::new(), name_prefix: "", naming: None });
        }
        let in_folder = (0..folders.len()).find_map(|index| {
            let tag = file
                .folder_locale(folders[index], &self.source.tag)
                .filter(|_| self.parents.contains(&parent_of(file, &folders, index)))?;
            // A resource cannot be a dictionary, so it need not look like a translation.
            (file.file_type.is_resource() || self.accepts(&tag, file)).then_some((index, tag))
        });
        if let Some((index, tag)) = in_folder {
            // `it/it.json` and `id/user-id.json` do not repeat their locale if the source has a file of the same name.
            let is_namesake = self.stems.contains(stem) && !self.source.is_named_by(&tag);
            let is_repeated = |named: &Tag| if is_namesake { self.source.is_named_by(named) } else { *named == tag };
            let repeated = name_splits(stem).find(|(_, named)| is_repeated(named));
            let repeated = repeated.map(|(prefix, _)| stem.split_at(prefix.len()));
            let naming =
                naming(&[folders[index]].into_iter().chain(repeated.map(|(_, spelling)| spelling)).collect::<Vec<_>>());
            let name = repeated.map_or(stem, |(prefix, _)| bare(prefix));
            let name = (name != "index" || file.file_type.is_page()).then_some(name);
            let namespace = folders[index + 1..].iter().copied().chain(name).collect();
            return Some(Placement { tag, above: folders[..index].to_vec(), namespace, name_prefix: "", naming });
        }

        let is_usual =
            |prefix: &'a str| self.prefixes.iter().any(|usual| bare(usual).eq_ignore_ascii_case(bare(prefix)));
        let named = name_splits(stem)
            .filter(|(prefix, tag)| is_usual(prefix) && self.accepts(tag, file))
            .max_by_key(|(prefix, tag)| (cldr::is_known(tag), prefix.len()));
        let named = named.map(|(prefix, tag)| (prefix, tag, naming(&[&stem[prefix.len()..]])));
        let unnamed = || {
            let separator = file.base_separator.as_ref().filter(|_| is_usual(stem))?;
            let (before, after) = file.path.split_at(paths::range_within(&file.path, stem).end);
            Some((
                stem,
                self.source.tag.clone(),
                Some(Naming { pieces: vec![format!("{before}{separator}"), after.to_owned()] }),
            ))
        };
        let (name_prefix, tag, naming) =
            named.or_else(unnamed).or_else(|| Some(("", file.facts.locale.clone()?, None)))?;
        Some(Placement { tag, above: folders, namespace: Vec::new(), name_prefix, naming })
    }
}

/// `en.client.json` beside `de.client.json` is read as two dictionaries unless the pattern says otherwise.
fn advise_on_leading_locales(session: &mut Session, found: &[Candidate], kinds: &[Option<FileKind>]) {
    let mut seen = HashSet::new();
    for (file, _) in found.iter().zip(kinds).filter(|(_, kind)| **kind == Some(FileKind::Plain)) {
        let Some((first, rest)) = file.stem().split_once('.') else { continue };
        if Tag::parse(first).is_some_and(|tag| cldr::is_known(&tag)) && !seen.insert((file.folder(), rest)) {
            let problem = format!("`{}` starts with a locale, but is read as content for every locale", file.path);
            let fix = "if it is a catalogue, end the pattern in `{locale}.{namespace}` and the extension";
            return session.report(Diagnostic::advice(Code::UnclearFormat, problem).fix(fix));
        }
    }
}

/// What each file is, or `None` if it is not content.
pub fn classify(session: &mut Session, found: &[Candidate], source: &SourceLocale) -> Vec<Option<Verdict>> {
    let is_dictionary = |file: &Candidate| matches!(file.facts.dictionary, Some((_, Certainty::Sure)));
    let listed = session.options.locales.iter().flat_map(|(tags, _)| tags).cloned().collect();
    let layout = Layout { listed, ..Layout::new(found.iter().filter(|file| !is_dictionary(file)), source) };
    let place = |file| layout.place(file).filter(|_| !is_dictionary(file) && !file.facts.is_root);
    let places: Vec<_> = found.iter().map(place).collect();
    let catalogues = || found.iter().zip(&places).filter_map(|(file, place)| Some((file, place.as_ref()?)));

    let has_tables = |value: &Value| {
        value.entries().iter().any(|entry| entry.value.any(&mut |value| is_locale_table(value, layout.source)))
    };
    let is_among_catalogues = |file: &Candidate| {
        let beside = |(other, place): (&Candidate, &Placement<'_>)| {
            !other.file_type.is_page()
                && other.folder() == file.folder()
                && (place.namespace.is_empty() || other.spelled.is_some())
        };
        let above = |(other, _): (&Candidate, _)| {
            other.file_type.name == file.file_type.name
                && layout.parents.iter().any(|parent| parent.trim_end_matches('/') == file.folder())
        };
        // A resource that names no locale serves them all, if it is alone or lies beside their folders.
        let is_shared = || !file.facts.keys_are_source && (catalogues().next().is_none() || catalogues().any(above));
        match file.file_type.is_resource() {
            _ if file.expected_catalogue => true,
            true => !is_shared(),
            false => (catalogues().any(beside) || catalogues().any(above)) && !file.value().is_some_and(has_tables),
        }
    };
    let mut kinds = Vec::new();
    for (file, place) in found.iter().zip(&places) {
        kinds.push(match place {
            Some(place) => Some(FileKind::Catalogue(file.facts.locale.clone().unwrap_or_else(|| place.tag.clone()))),
            None if let Some((format, _)) = file.facts.dictionary => Some(FileKind::Dictionary(format)),
            None if file.parsed.is_none() => None,
            None if is_among_catalogues(file) && !file.facts.is_root => {
                let problem =
                    format!("`{}` lies among catalogues but names no locale as they do, so it is skipped", file.path);
                session.report(
                    Diagnostic::warning(Code::SkippedFile, problem).fix("rename it, move it, or list it in `exclude`"),
                );
                None
            }
            None => Some(FileKind::Plain),
        });
    }
    check_default_is_present(session, found, &kinds, &layout);
    advise_on_leading_locales(session, found, &kinds);

    let first = catalogues().next().map(|(_, place)| place);
    let one_folder = kinds.iter().flatten().count() == catalogues().count()
        && catalogues().all(|(_, place)| Some(&place.above) == first.map(|first| &first.above));
    let name_of = |place: &Placement<'_>| bare(place.name_prefix).to_ascii_lowercase();
    let mount = |file: &Candidate, place: Option<&Placement<'_>>| -> Vec<String> {
        let Some(place) = place else {
            let names = file.folders().into_iter().chain([file.stem()]);
            return names.filter(|_| !file.facts.is_root).map(str::to_owned).collect();
        };
        // `home.en.yaml` names a namespace. `app_en.arb` does so only beside files with other names.
        let has_rivals =
            || catalogues().any(|(_, other)| other.above == place.above && name_of(other) != name_of(place));
        let is_named = place.name_prefix.ends_with('.') || file.file_type.is_page() || has_rivals();
        let name = is_named.then(|| bare(place.name_prefix));
        let is_whole_page = file.file_type.is_page() && place.namespace.is_empty() && place.name_prefix.is_empty();
        let above =
            place.above.iter().copied().filter(|folder| (!one_folder || is_whole_page) && !is_container(folder));
        above
            .chain(name)
            .chain(place.namespace.iter().copied())
            .filter(|key| !key.is_empty())
            .map(str::to_owned)
            .collect()
    };
    found
        .iter()
        .zip(&places)
        .zip(kinds)
        .map(|((file, place), kind)| {
            Some(Verdict {
                kind: kind?,
                mount: mount(file, place.as_ref()),
                naming: place.as_ref().and_then(|place| place.naming.clone()),
            })
        })
        .collect()
}

/// Without this, `fr.json` and `de.json` alone would quietly become dictionaries called `fr` and `de`.
fn check_default_is_present(
    session: &mut Session,
    found: &[Candidate],
    kinds: &[Option<FileKind>],
    layout: &Layout<'_>,
) {
    let is_named_for_locale = |file: &Candidate| {
        file.folders().into_iter().chain([file.stem()]).filter_map(Tag::parse).any(|tag| cldr::is_known(&tag))
    };
    let has_source = |value: &Value| value.any(&mut |value| is_locale_table(value, layout.source));
    let is_stray = |(file, kind): &(&Candidate, &Option<FileKind>)| match kind {
        Some(FileKind::Catalogue(_)) => true,
        Some(FileKind::Plain) => is_named_for_locale(file) && !file.value().is_some_and(has_source),
        _ => false,
    };
    if kinds.iter().flatten().any(|kind| matches!(kind, FileKind::Catalogue(tag) if layout.source.is_named_by(tag)))
        || found
            .iter()
            .any(|file| file.facts.keys_are_source || (file.facts.is_root && file.value().is_some_and(has_source)))
        || found.iter().any(|file| file.facts.roots.iter().any(|(_, tag)| layout.source.is_named_by(tag)))
        || session.has_errors()
    {
        return;
    }
    let strays: Vec<_> = found.iter().zip(kinds).filter(is_stray).collect();
    if let Some((file, _)) = strays.first().filter(|_| strays.len() > 1 || kinds.iter().flatten().count() == 1) {
        let problem =
            format!("`{}` is a catalogue, but there is none for the default locale `{}`", file.path, layout.source.tag);
        session.report(
            Diagnostic::error(Code::MissingSourceLocale, problem)
                .fix("add that catalogue, or name the source locale with `default_locale = \"…\"`"),
        );
    }
}

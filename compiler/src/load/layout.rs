//! Tells catalogues from dictionaries, by where the default locale appears in their paths.

use std::collections::{HashMap, HashSet};

use super::discover::Candidate;
use crate::base::{Code, Diagnostic, Value};
use crate::format::{DICTIONARY_FIELDS, FileKind, is_locale_table};
use crate::locale::{Tag, cldr};
use crate::model::Session;
use crate::syntax::FileType;

/// Folders that only say that catalogues are inside, and so are no namespace.
const CONTAINERS: [&str; 14] = [
    "_locales",
    "assets",
    "i18n",
    "l10n",
    "lang",
    "langs",
    "languages",
    "locale",
    "locales",
    "messages",
    "public",
    "resources",
    "src",
    "translations",
];

/// Each way to read a file's name as something and then a locale, longest locale first.
pub fn name_splits(stem: &str) -> impl Iterator<Item = (&str, Tag)> {
    let starts = [0].into_iter().chain(stem.match_indices(['.', '-', '_']).map(|(at, _)| at + 1));
    starts.filter_map(|start| Some((&stem[..start], Tag::parse(&stem[start..])?)))
}

/// Marks the files that hold the default locale without naming it: slang's `strings.i18n.json`, and `main.json` beside
/// `main-de.json` and `main-fr.json`.
pub fn mark_bases(found: &mut [Candidate], default: &Tag) {
    let named = |file| name_splits(Candidate::stem(file)).find(|(_, tag)| cldr::is_known(tag));
    let mut siblings = HashMap::<_, Vec<Tag>>::new();
    for (file, (prefix, tag)) in found.iter().filter_map(|file| Some((file, named(file)?))) {
        siblings.entry((file.folder(), prefix.trim_end_matches(['.', '-', '_']))).or_default().push(tag);
    }
    let is_base = |file| {
        let tags = siblings.get(&(Candidate::folder(file), file.stem())).map_or(&[][..], Vec::as_slice);
        let has_translations = tags.len() > 1 && !tags.contains(default) && !file.has_content_suffix();
        named(file).is_none() && (has_translations || file.path.contains(".i18n."))
    };
    let marks: Vec<_> = found.iter().map(is_base).collect();
    found.iter_mut().zip(marks).for_each(|(file, mark)| file.is_base = mark);
}

/// ARB's `@@locale`.
pub fn declared_locale(file: &Candidate) -> Option<Tag> {
    Tag::parse(file.value()?.entries().iter().take(8).find(|entry| entry.key == "@@locale")?.value.as_str()?)
}

/// Where a catalogue lies: the folders above its locale, and its namespace.
struct Placement<'a> {
    tag: Tag,
    above: Vec<&'a str>,
    namespace: Vec<&'a str>,
    /// What precedes the locale in the file's name, with its separator.
    name_prefix: &'a str,
}

/// The places where the default locale's catalogues show that others lie.
struct Layout<'a> {
    default: &'a Tag,
    /// Folders whose subfolders are locales.
    parents: Vec<&'a str>,
    /// What stands before the locale in names of files.
    prefixes: Vec<&'a str>,
    /// The top-level keys of the default locale's catalogues.
    keys: HashSet<&'a str>,
}

fn parent_of<'a>(file: &'a Candidate, folders: &[&str], index: usize) -> &'a str {
    &file.path[..file.prefix + folders[..index].iter().map(|folder| folder.len() + 1).sum::<usize>()]
}

impl<'a> Layout<'a> {
    fn new(files: impl Iterator<Item = &'a Candidate>, default: &'a Tag) -> Self {
        let mut layout = Self { default, parents: Vec::new(), prefixes: Vec::new(), keys: HashSet::new() };
        for file in files {
            let folders = file.folders();
            if let Some((tag, _)) = &file.spelled {
                if tag.as_ref().is_some_and(|tag| !layout.is_source(tag)) {
                    continue;
                }
            } else if let Some(index) =
                folders.iter().position(|name| Tag::parse(name).is_some_and(|tag| layout.is_source(&tag)))
            {
                layout.parents.push(parent_of(file, &folders, index));
            } else if let Some((prefix, _)) = name_splits(file.stem()).find(|(_, tag)| layout.is_source(tag)) {
                layout.prefixes.push(prefix);
            } else if file.is_base {
                layout.prefixes.push(file.stem());
            } else {
                continue;
            }
            layout.keys.extend(file.value().map_or(&[][..], Value::entries).iter().map(|entry| entry.key.as_str()));
        }
        layout
    }

    fn is_source(&self, tag: &Tag) -> bool {
        tag == self.default || tag.as_str() == self.default.language()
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
        self.is_source(tag) || cldr::is_known(tag) || file.value().is_some_and(shares_keys)
    }

    fn place(&self, file: &'a Candidate) -> Option<Placement<'a>> {
        let (folders, stem) = (file.folders(), file.stem());
        if let Some((tag, namespace)) = &file.spelled {
            let tag = tag.clone().unwrap_or_else(|| self.default.clone());
            // A page has no keys of its own to lie under.
            let namespace = if namespace.is_empty() && file.file_type == FileType::Markdown { stem } else { namespace };
            return self.accepts(&tag, file).then(|| Placement {
                tag,
                above: Vec::new(),
                namespace: vec![namespace],
                name_prefix: "",
            });
        }
        let in_folder = (0..folders.len()).find_map(|index| {
            let tag =
                Tag::parse(folders[index]).filter(|_| self.parents.contains(&parent_of(file, &folders, index)))?;
            self.accepts(&tag, file).then_some((index, tag))
        });
        if let Some((index, tag)) = in_folder {
            let repeated = name_splits(stem).find(|(_, named)| *named == tag);
            let name = repeated.map_or(stem, |(prefix, _)| prefix.trim_end_matches(['.', '-', '_']));
            let name = (name != "index" || file.file_type == FileType::Markdown).then_some(name);
            let namespace = folders[index + 1..].iter().copied().chain(name).collect();
            return Some(Placement { tag, above: folders[..index].to_vec(), namespace, name_prefix: "" });
        }
        let bare = |prefix: &'a str| prefix.trim_end_matches(['.', '-', '_']);
        let is_usual =
            |prefix: &'a str| self.prefixes.iter().any(|usual| bare(usual).eq_ignore_ascii_case(bare(prefix)));
        let named = name_splits(stem)
            .filter(|(prefix, tag)| is_usual(prefix) && self.accepts(tag, file))
            .max_by_key(|(prefix, tag)| (cldr::is_known(tag), prefix.len()));
        let unnamed = || (file.is_base && is_usual(stem)).then(|| (stem, self.default.clone()));
        let (name_prefix, tag) = named.or_else(unnamed).or_else(|| Some(("", declared_locale(file)?)))?;
        Some(Placement { tag, above: folders, namespace: Vec::new(), name_prefix })
    }
}

fn is_intlayer(file: &Candidate, placed: bool) -> bool {
    let Some(value) = file.value() else { return file.has_content_suffix() };
    if file.has_content_suffix() && matches!(file.file_type, FileType::Markdown | FileType::Script) {
        return true;
    }
    // A catalogue may well have messages called `key` and `content`.
    let only_fields = || value.entries().iter().all(|entry| DICTIONARY_FIELDS.contains(&entry.key.as_str()));
    let content = value.entries().iter().find(|entry| entry.key == "content");
    content.is_some_and(|content| {
        value.get("key").is_some_and(|key| !key.is_map())
            && (file.has_content_suffix() || !placed || (content.value.is_map() && only_fields()))
    })
}

/// Each file's kind and the keys it lies under, or `None` if it is not content.
pub fn classify(session: &mut Session, found: &[Candidate], default: &Tag) -> Vec<Option<(FileKind, Vec<String>)>> {
    let layout = Layout::new(found.iter().filter(|file| !is_intlayer(file, true)), default);
    let is_version_2 = |file: &Candidate| {
        file.value().and_then(|value| value.entries().first().and(value.get("_version"))).and_then(Value::as_scalar)
            == Some("2")
    };
    let place = |file| layout.place(file).filter(|_| !is_intlayer(file, true) && !is_version_2(file));
    let places: Vec<_> = found.iter().map(place).collect();
    let catalogues = || found.iter().zip(&places).filter_map(|(file, place)| Some((file, place.as_ref()?)));

    let has_tables = |value: &Value| {
        value
            .entries()
            .iter()
            .any(|entry| entry.value.any(&mut |value| is_locale_table(value, |tag| layout.is_source(tag))))
    };
    let is_among_catalogues = |file: &Candidate| {
        let beside = |(other, place): (&Candidate, &Placement<'_>)| {
            other.file_type != FileType::Markdown
                && other.folder() == file.folder()
                && (place.namespace.is_empty() || other.spelled.is_some())
        };
        let above = |(other, _): (&Candidate, _)| {
            other.file_type == file.file_type
                && layout.parents.iter().any(|parent| parent.trim_end_matches('/') == file.folder())
        };
        file.expected_catalogue
            || ((catalogues().any(beside) || catalogues().any(above)) && !file.value().is_some_and(has_tables))
    };
    let mut kinds = Vec::new();
    for (file, place) in found.iter().zip(&places) {
        kinds.push(match place {
            Some(place) => Some(FileKind::Catalogue(declared_locale(file).unwrap_or_else(|| place.tag.clone()))),
            None if is_intlayer(file, false) => Some(FileKind::Intlayer),
            None if file.document.is_none() => None,
            None if is_among_catalogues(file) && !is_version_2(file) => {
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

    let first = catalogues().next().map(|(_, place)| place);
    let one_folder = kinds.iter().flatten().count() == catalogues().count()
        && catalogues().all(|(_, place)| Some(&place.above) == first.map(|first| &first.above));
    let bare = |place: &Placement<'_>| place.name_prefix.trim_end_matches(['.', '-', '_']).to_ascii_lowercase();
    let mount = |file: &Candidate, place: Option<&Placement<'_>>| -> Vec<String> {
        let Some(place) = place else {
            let names = file.folders().into_iter().chain([file.stem()]);
            return names.filter(|_| !is_version_2(file)).map(str::to_owned).collect();
        };
        // `home.en.yaml` names a namespace. `app_en.arb` does so only beside files with other names.
        let has_rivals = || catalogues().any(|(_, other)| other.above == place.above && bare(other) != bare(place));
        let is_named = place.name_prefix.ends_with('.') || file.file_type == FileType::Markdown || has_rivals();
        let name = is_named.then(|| place.name_prefix.trim_end_matches(['.', '-', '_']));
        let is_whole_page =
            file.file_type == FileType::Markdown && place.namespace.is_empty() && place.name_prefix.is_empty();
        let above =
            place.above.iter().copied().filter(|folder| (!one_folder || is_whole_page) && !CONTAINERS.contains(folder));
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
        .map(|((file, place), kind)| Some((kind?, mount(file, place.as_ref()))))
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
    let has_source = |value: &Value| value.any(&mut |value| is_locale_table(value, |tag| layout.is_source(tag)));
    let is_stray = |(file, kind): &(&Candidate, &Option<FileKind>)| match kind {
        Some(FileKind::Catalogue(_)) => true,
        Some(FileKind::Plain) => is_named_for_locale(file) && !file.value().is_some_and(has_source),
        _ => false,
    };
    if kinds.iter().flatten().any(|kind| matches!(kind, FileKind::Catalogue(tag) if layout.is_source(tag)))
        || session.has_errors()
    {
        return;
    }
    let strays: Vec<_> = found.iter().zip(kinds).filter(is_stray).collect();
    if let Some((file, _)) = strays.first().filter(|_| strays.len() > 1 || kinds.iter().flatten().count() == 1) {
        let problem =
            format!("`{}` is a catalogue, but there is none for the default locale `{}`", file.path, layout.default);
        session.report(
            Diagnostic::error(Code::MissingSourceLocale, problem)
                .fix("add that catalogue, or name the source locale with `default_locale = \"…\"`"),
        );
    }
}

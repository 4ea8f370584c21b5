//! The folders of a package that may hold content, going by names alone.

use std::collections::{BTreeMap, BTreeSet};

use dictum_compiler::base::{limits, paths};
use dictum_compiler::format::{Facts, READER, stem};
use dictum_compiler::load::{CATALOGUE_FOLDERS, name_splits};
use dictum_compiler::locale::cldr;
use dictum_compiler::model::Session;
use dictum_compiler::syntax::FileType;

use super::USUAL_FOLDER;
use crate::Tag;

/// Folders of what is built, borrowed or only tested with.
const PASSED_OVER: [&str; 18] = [
    "__fixtures__",
    "__mocks__",
    "__tests__",
    "benches",
    "bower_components",
    "build",
    "coverage",
    "dist",
    "examples",
    "fixtures",
    "node_modules",
    "site-packages",
    "target",
    "test",
    "testdata",
    "tests",
    "third_party",
    "vendor",
];

/// Files that may be the content of one call.
#[derive(Clone, Default)]
pub struct Place {
    /// From the package's folder. It is empty or ends in `/`.
    pub folder: String,
    pub files: Vec<String>,
    /// The files of each locale that their paths name.
    pub locales: BTreeMap<Tag, Vec<String>>,
    /// Patterns from `folder` that would match the files, from which a narrow one can be made if others lie among them.
    shapes: BTreeSet<Shape>,
    /// If it joins the like folders of several parts of a program: these.
    pub parts: Vec<Place>,
}

/// A pattern with no extension.
type Shape = String;

/// `configured` are folders that are searched wherever they lie.
pub fn find(session: &Session, configured: &[String]) -> Vec<Place> {
    let (mut paths, mut places) = (Vec::new(), BTreeMap::<String, Place>::new());
    walk(session, "", &mut paths);
    for folder in configured {
        if !paths.iter().any(|path| path.starts_with(folder)) {
            walk(session, folder, &mut paths);
        }
    }
    for path in paths {
        let Some(Sighting { folder, locale, shape }) = sight(&path) else { continue };
        let place = places.entry(folder.to_owned()).or_default();
        place.folder = folder.to_owned();
        place.shapes.extend(shape);
        locale.into_iter().for_each(|tag| place.locales.entry(tag).or_default().push(path.clone()));
        place.files.push(path);
    }
    // `src/cart/locales` and `src/search/locales` are best read by one call.
    let mut kindred = BTreeMap::<_, Vec<Place>>::new();
    for place in places.into_values().filter(Place::is_likely) {
        let mut names = place.folder.split_terminator('/').map(str::to_owned);
        let (top, last) = (names.next(), names.next_back());
        let key = if place.is_dedicated() && last.is_some() { (top, last) } else { (Some(place.folder.clone()), None) };
        kindred.entry(key).or_default().push(place);
    }
    kindred.into_values().map(Place::joining).collect()
}

/// Whether a folder has a file of data, as opposed to pages, scripts and pictures.
pub fn has_data(session: &Session, folder: &str) -> bool {
    let mut paths = Vec::new();
    walk(session, &format!("{folder}/"), &mut paths);
    paths.iter().filter_map(|path| READER.file_type(path)).any(|it| !it.is_page() && !it.is_script())
}

fn walk(session: &Session, folder: &str, found: &mut Vec<String>) {
    let fs = &session.fs;
    for name in fs.list(&session.package.join(folder)) {
        let path = format!("{folder}{name}");
        let full = session.package.join(&path);
        if name.starts_with('.') || name.contains(['*', '?', '[', '{']) {
            continue;
        }
        if !fs.is_folder(&full) {
            found.extend(READER.file_type(&name).map(|_| path));
            continue;
        }
        // A link is how a package takes in translations that lie outside it. Others may lead anywhere.
        let is_closed = fs.is_link(&full) && (!is_dedicated(&name) || folder.split('/').any(is_dedicated));
        let is_other = PASSED_OVER.contains(&name.as_str()) || fs.exists(&full.join("Cargo.toml"));
        if !is_closed && !is_other && path.matches('/').count() < limits::DEPTH {
            walk(session, &format!("{path}/"), found);
        }
    }
}

/// Whether a folder's name says that it is for translations. To the loader, `localization` can still be a namespace.
fn is_dedicated(name: &str) -> bool {
    name == USUAL_FOLDER || CATALOGUE_FOLDERS.iter().chain(&["localization"]).any(|it| it.eq_ignore_ascii_case(name))
}

/// What the path of a file that may be content shows.
struct Sighting<'p> {
    folder: &'p str,
    locale: Option<Tag>,
    shape: Option<Shape>,
}

fn sight(path: &str) -> Option<Sighting<'_>> {
    let (file_type, facts) = (READER.file_type(path)?, Facts::of(path, None));
    let (above, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let top = above.split_inclusive('/').next().unwrap_or_default();
    let is_usual = top.strip_suffix('/') == Some(USUAL_FOLDER);
    if facts.is_marked && !is_usual {
        // Such a dictionary lies beside the code that uses it, at any depth.
        let mark = name.rsplit('.').nth(1)?;
        let shape = format!("{}*.{mark}", if top.is_empty() { "" } else { "**/" });
        return Some(Sighting { folder: top, locale: None, shape: Some(shape) });
    }
    // Pages with a locale in their path are more often a project's own documents.
    if facts.is_configuration || (file_type.is_page() && !is_usual) {
        return None;
    }
    let dedicated = if is_usual { Some(top) } else { dedicated_folder(above) };
    match spelling(path, dedicated, file_type) {
        Some(Spelling { start, locale, shape }) => {
            let folder = dedicated.unwrap_or(&path[..start]);
            let shape = format!("{}{shape}", &path[folder.len()..start]);
            Some(Sighting { folder, locale: Some(locale), shape: Some(shape) })
        }
        // Scripts beside catalogues are what loads them.
        None if file_type.is_script() => None,
        None => {
            let folder = dedicated.or(file_type.is_resource().then_some(above))?;
            Some(Sighting { folder, locale: None, shape: None })
        }
    }
}

/// The start of `folder` up to its first name that is for translations. In `i18n/locales/`, both count as one.
fn dedicated_folder(folder: &str) -> Option<&str> {
    let is_for_translations = |name: &&str| is_dedicated(name) && *name != USUAL_FOLDER;
    let names = folder.split_terminator('/').skip_while(|name| !is_for_translations(name));
    let last = names.take_while(is_for_translations).last()?;
    Some(&folder[..=paths::range_within(folder, last).end])
}

/// How a path names a locale.
struct Spelling {
    /// Where the name of the folder or file that has it starts.
    start: usize,
    locale: Tag,
    /// From there on.
    shape: Shape,
}

fn spelling(path: &str, dedicated: Option<&str>, file_type: &FileType) -> Option<Spelling> {
    let known = |name: &str| Tag::parse(name).filter(cldr::is_known);
    let (stem, name_start) = (stem(path), path.rfind('/').map_or(0, |slash| slash + 1));
    let folders: Vec<_> = path[dedicated.map_or(0, str::len)..name_start].split_terminator('/').collect();
    // Elsewhere, `os/` and `id/` are seldom locales if they are far above the file, or if that names another.
    let nearest = if dedicated.is_some() { 0 } else { folders.len().saturating_sub(2) };
    let fits = |tag: &Tag| dedicated.is_some() || known(stem).is_none_or(|own| own == *tag);
    if let Some((name, locale)) = folders[nearest..].iter().find_map(|name| Some((name, known(name).filter(fits)?))) {
        let start = paths::range_within(path, name).start;
        return Some(Spelling { start, locale, shape: "{locale}/{namespace}".to_owned() });
    }
    let ending = name_splits(stem).find(|(_, tag)| cldr::is_known(tag));
    let ending = ending.map(|(prefix, locale)| (locale, format!("{prefix}{{locale}}")));
    let leading = || Some((known(stem.split_once('.')?.0)?, "{locale}.{namespace}".to_owned()));
    let (locale, shape) = ending.or_else(leading).filter(|(_, shape)| shape == "{locale}" || !file_type.is_script())?;
    Some(Spelling { start: name_start, locale, shape })
}

impl Place {
    pub fn is_dedicated(&self) -> bool {
        self.folder.split_terminator('/').next_back().is_some_and(is_dedicated)
    }

    /// `it.json`, `id/` and `app-no.yml` need not be about languages.
    fn is_likely(&self) -> bool {
        self.is_dedicated()
            || self.has_resources()
            || self.locales.len() != 1
            || self.locales.keys().any(|tag| tag.language() == "en")
    }

    fn has_resources(&self) -> bool {
        self.files.iter().any(|file| is_resource(file))
    }

    fn joining(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let mut whole = Self { folder: parts[0].folder.clone(), ..Self::default() };
        let last = whole.folder.split_terminator('/').next_back().unwrap_or_default().to_owned();
        for part in &parts {
            while !part.folder.starts_with(&whole.folder) || part.folder == whole.folder {
                whole.folder.truncate(whole.folder.trim_end_matches('/').rfind('/').map_or(0, |slash| slash + 1));
            }
            whole.files.extend(part.files.iter().cloned());
            part.locales
                .iter()
                .for_each(|(tag, files)| whole.locales.entry(tag.clone()).or_default().extend(files.iter().cloned()));
        }
        Self { shapes: [format!("**/{last}/**/*")].into(), parts, ..whole }
    }

    /// Patterns that may suit it, the plainest first.
    pub fn patterns(&self) -> Vec<String> {
        const MOST_SHAPES: usize = 8;

        let catalogues = self.locales.values().flatten().chain(self.files.iter().filter(|file| is_resource(file)));
        let telling: Vec<_> = if self.locales.is_empty() && !self.has_resources() {
            self.files.iter().collect()
        } else {
            catalogues.collect()
        };
        let extensions = sorted(telling.into_iter().filter_map(|file| Some(file.rsplit_once('.')?.1)));
        let extension =
            if let [only] = extensions[..] { only.to_owned() } else { format!("{{{}}}", extensions.join(",")) };
        // A folder that it shares with code is no place for new content to turn up in by chance.
        let is_scattered = self.locales.is_empty() && !self.shapes.is_empty() && !self.is_dedicated();
        let is_own = !self.folder.is_empty() && self.parts.is_empty() && !is_scattered;
        let wide = ["*", "**/*"].into_iter().filter(|shape| is_own || (self.shapes.is_empty() && *shape == "*"));
        let narrow = wide.chain(self.shapes.iter().take(MOST_SHAPES).map(String::as_str));
        let narrow = narrow.map(|shape| format!("{}{shape}.{extension}", self.folder));
        is_own.then(|| format!("{}**", self.folder)).into_iter().chain(narrow).collect()
    }

    /// Never the package's own folder, which holds the build.
    pub fn folders_to_watch(&self) -> Vec<String> {
        let folders = match self.parts.as_slice() {
            [] if self.folder.is_empty() => sorted(self.files.iter().filter_map(|file| Some(file.split_once('/')?.0))),
            [] => vec![self.folder.as_str()],
            parts => parts.iter().map(|part| part.folder.as_str()).collect(),
        };
        folders.into_iter().map(|folder| folder.trim_end_matches('/').to_owned()).collect()
    }
}

fn is_resource(path: &str) -> bool {
    READER.file_type(path).is_some_and(FileType::is_resource)
}

fn sorted<'a>(names: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    names.collect::<BTreeSet<_>>().into_iter().collect()
}

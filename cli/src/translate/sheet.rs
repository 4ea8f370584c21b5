//! One call's content as a translator of one locale sees it: each string, its translation, and where that is written.

use std::collections::{BTreeMap, HashSet};
use std::path::{Component, Path, PathBuf};

use dictum_compiler::base::{Data, Value, names};
use dictum_compiler::format::{self, File, FileKind, Format, UNTRANSLATED};
use dictum_compiler::load;
use dictum_compiler::locale::{DEFAULT, Locales, Tag};
use dictum_compiler::model::{Expr, Node, Origin};
use dictum_compiler::syntax::FileType;
use serde_json::Value as Json;

use super::{plurals, strings};
use crate::edit::{self, Step};
use crate::project::Call;

/// Where a translation is, or would be.
#[derive(Clone)]
pub struct Destination {
    /// From the package's folder.
    pub file: String,
    pub path: Vec<Step>,
}

pub struct Row {
    /// The message's key, and the branch if it has several strings.
    pub id: String,
    pub key: String,
    pub source: String,
    /// The source with the plural branches that the locale needs.
    pub template: String,
    pub description: Option<String>,
    /// What the file has there, which may be blank or marked.
    pub written: Option<String>,
    pub is_translated: bool,
    /// Whether `fill` adds it.
    pub is_wanted: bool,
    /// Or why it has none.
    pub place: Result<Destination, String>,
}

/// What a file that is yet to be made is, and lies under.
pub type NewFiles = BTreeMap<String, (FileKind, Vec<String>)>;

pub struct Sheet {
    pub rows: Vec<Row>,
    pub new_files: NewFiles,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Author {
    /// Its files rank below all others.
    Fill,
    /// Its files rank above the script that they stand beside.
    Import,
}

fn is_script(path: &str) -> bool {
    FileType::of(path) == Some(FileType::Script)
}

fn locale_of(file: &File) -> Option<Tag> {
    match &file.kind {
        FileKind::Catalogue(tag) => Some(tag.clone()),
        FileKind::Intlayer => file.value.get("locale").and_then(Value::as_str).and_then(Tag::parse),
        FileKind::Plain => None,
    }
}

/// The rows of a call. `seen` has the files that an earlier call has covered.
pub fn sheet(call: &Call, tag: &Tag, author: Author, seen: &mut HashSet<PathBuf>) -> Sheet {
    let (compiled, standalone) = (&call.compiled, Locales::new(tag));
    let (locales, index) = (&compiled.catalog.locales, strings::index(compiled));
    let (id, mut sheet, mut ids) =
        (locales.find(tag), Sheet { rows: Vec::new(), new_files: NewFiles::new() }, HashSet::new());
    let slot = locales.nearest_slot(tag);
    for (file, format) in compiled.files.iter().zip(&compiled.formats) {
        if file.path.is_empty()
            || locale_of(file).is_some_and(|own| own == *tag)
            || !seen.insert(call.session.package.join(&file.path))
        {
            continue;
        }
        let found = strings::of(compiled, &index, file, *format, &standalone[DEFAULT]);
        let homes =
            if found.is_empty() { Vec::new() } else { homes(call, file, *format, tag, author, &mut sheet.new_files) };
        let mut uses = std::collections::HashMap::<usize, usize>::new();
        found.iter().for_each(|string| *uses.entry(string.message).or_default() += 1);
        for string in &found {
            let message = &compiled.catalog.messages[string.message];
            let key = message.key.as_str().to_owned();
            let node = compiled.tree.find(&key);
            let own = node
                .and_then(|node| node.variants.iter().find(|variant| id.is_some() && variant.locale == id))
                .map(|variant| &variant.expr);
            let places: Vec<_> = homes.iter().filter_map(|home| home.place(string)).collect();
            let existing = |(place, root): &(Result<Destination, String>, Option<&'_ Value>)| {
                Some(edit::find((*root)?, &place.as_ref().ok()?.path)?.clone())
            };
            let is_effective =
                |value: &Value| own.is_some_and(|own| own.texts().iter().any(|text| text.span == value.span));
            let mut present: Vec<_> = places.iter().filter_map(|place| Some((place, existing(place)?))).collect();
            present.sort_by_key(|(_, value)| !is_effective(value));
            let is_writable =
                |place: &&(Result<Destination, String>, _)| !place.0.as_ref().is_ok_and(|place| is_script(&place.file));
            let place = present.iter().map(|(place, _)| *place).chain(&places).find(is_writable);
            let is_translated = present.first().is_some_and(|(_, value)| is_effective(value));
            let written = present.first().and_then(|(_, value)| value.as_scalar()).map(str::to_owned);
            let is_missing = slot.is_none_or(|slot| message.origins[slot] == Origin::Missing)
                || matches!(own, Some(Expr::Select(_)));
            let is_blank = present
                .first()
                .is_none_or(|(_, value)| matches!(&value.data, Data::Null) || value.as_str() == Some(""));
            let row = Row {
                id: if uses[&string.message] > 1 || node.is_some_and(has_branches) {
                    branch_id(&key, &string.alone, file)
                } else {
                    key.clone()
                },
                key,
                template: plurals::text(&string.source, *format, &standalone[DEFAULT]),
                source: string.source.clone(),
                description: node.and_then(|node| node.doc.clone()).or(file
                    .value
                    .get("description")
                    .filter(|_| file.kind == FileKind::Intlayer)
                    .and_then(Value::as_str)
                    .map(str::to_owned)),
                is_translated: is_translated && !written.as_ref().is_some_and(|text| text.starts_with(UNTRANSLATED)),
                is_wanted: is_missing
                    && is_blank
                    && !is_translated
                    && !matches!(file.value.get("fill"), Some(Value { data: Data::Bool(false), .. }) if file.kind == FileKind::Intlayer),
                written,
                place: place.map_or_else(
                    || Err(format!("`{}` is of a kind that is translated by hand", file.path)),
                    |(place, _)| place.clone(),
                ),
            };
            sheet.rows.extend(ids.insert(row.id.clone()).then_some(row));
        }
    }
    sheet
}

fn has_branches(node: &Node) -> bool {
    node.source().is_some_and(|source| !matches!(source.expr, Expr::Text(_)))
}

/// The keys that lead to one string of a message, as its file writes them.
fn branch_id(key: &str, path: &[Step], file: &File) -> String {
    let is_payload = |step: &&Step| matches!(step, Step::Key(_, siblings) if !siblings.is_empty());
    let path: Vec<_> = path.iter().filter(|step| !is_payload(step)).cloned().collect();
    let mount = file
        .value
        .get("key")
        .and_then(Value::as_str)
        .filter(|_| file.kind == FileKind::Intlayer)
        .map_or(file.mount.join("."), str::to_owned);
    names::join(if key.starts_with(&mount) { &mount } else { "" }, &edit::joined(&path))
}

/// A file that can hold the locale's translations of another's strings.
struct Home<'a> {
    file: Result<String, String>,
    /// Its contents, if it exists.
    value: Option<&'a Value>,
    /// The steps to its content, or `None` for the default locale's own file.
    root: Option<Vec<Step>>,
}

impl<'a> Home<'a> {
    fn place(&self, string: &strings::Found) -> Option<(Result<Destination, String>, Option<&'a Value>)> {
        let path =
            self.root.as_ref().map_or(string.inline.clone(), |root| Some([&root[..], &string.alone].concat()))?;
        Some((self.file.clone().map(|file| Destination { file, path }), self.value))
    }
}

/// The files that may hold translations of `file`, with the one for new translations first.
fn homes<'a>(
    call: &'a Call,
    file: &'a File,
    format: Format,
    tag: &Tag,
    author: Author,
    new_files: &mut NewFiles,
) -> Vec<Home<'a>> {
    let (all, inline) =
        (&call.compiled.files, Home { file: Ok(file.path.clone()), value: Some(&file.value), root: None });
    let mut add = |name: Result<String, String>, kind: FileKind, root: Vec<Step>| {
        let name = name.and_then(|name| check_new(call, name));
        name.iter().for_each(|name| _ = new_files.insert(name.clone(), (kind.clone(), file.mount.clone())));
        Home { file: name, value: None, root: Some(root) }
    };
    let FileKind::Catalogue(own) = &file.kind else {
        let Some(key) = file.value.get("key").and_then(Value::as_str).filter(|_| file.kind == FileKind::Intlayer)
        else {
            return if file.kind == FileKind::Plain { vec![inline] } else { Vec::new() };
        };
        let fellows = all.iter().filter(|other| {
            other.kind == FileKind::Intlayer
                && other.value.get("key").and_then(Value::as_str) == Some(key)
                && locale_of(other).as_ref() == Some(tag)
        });
        let mut homes: Vec<_> = fellows
            .map(|other| Home {
                file: Ok(other.path.clone()),
                value: Some(&other.value),
                root: Some(vec![Step::key("content")]),
            })
            .collect();
        let pattern = file.value.get("fill").and_then(|fill| fill.get(tag.as_str()).unwrap_or(fill).as_str());
        if homes.iter().all(|home| home.file.as_ref().is_ok_and(|name| is_script(name)))
            && (pattern.is_some() || is_script(&file.path) || locale_of(file).is_some())
        {
            let mut header = vec![("key".to_owned(), key.into()), ("locale".to_owned(), tag.as_str().into())];
            let priority = file
                .value
                .get("priority")
                .and_then(Value::as_scalar)
                .and_then(|digits| digits.parse::<f64>().ok())
                .unwrap_or(0.0);
            header.push(if author == Author::Fill {
                ("filled".to_owned(), true.into())
            } else {
                ("priority".to_owned(), Json::from(priority.floor() as i64 + 1))
            });
            header.extend((format != Format::Intlayer).then(|| ("format".to_owned(), format.name().into())));
            header.extend(
                file.value
                    .get("contentAutoTransformation")
                    .map(|auto| ("contentAutoTransformation".to_owned(), auto.to_json())),
            );
            homes.push(add(
                sidecar(file, key, tag, pattern),
                FileKind::Intlayer,
                vec![Step::Key("content".to_owned(), header)],
            ));
        }
        homes.push(inline);
        return homes;
    };
    let root = |file: &File, tag: &Tag| {
        file.value
            .entries()
            .iter()
            .filter(|_| !std::ptr::eq(file.content(), &file.value))
            .map(|entry| Step::key(if locale_of(file).as_ref() == Some(tag) { &entry.key } else { tag.as_str() }))
            .collect()
    };
    let name = renamed(call, &file.path, own, tag);
    let mut fellows: Vec<_> = all
        .iter()
        .filter(|other| other.kind == FileKind::Catalogue(tag.clone()) && other.mount == file.mount)
        .collect();
    fellows.sort_by_key(|other| (Ok(&other.path) != name.as_ref(), is_script(&other.path)));
    let mut homes: Vec<_> = fellows
        .iter()
        .map(|other| Home { file: Ok(other.path.clone()), value: Some(&other.value), root: Some(root(other, tag)) })
        .collect();
    if fellows.iter().all(|other| is_script(&other.path)) {
        homes.push(add(name, FileKind::Catalogue(tag.clone()), root(file, tag)));
    }
    homes
}

/// A script cannot be rewritten, so what is written for one is JSON.
fn as_data(path: String) -> String {
    if is_script(&path) {
        format!("{}.json", path.rsplit_once('.').map_or(path.as_str(), |(stem, _)| stem))
    } else {
        path
    }
}

/// The path of a catalogue in another locale.
fn renamed(call: &Call, path: &str, own: &Tag, tag: &Tag) -> Result<String, String> {
    let others = || call.compiled.files.iter().filter_map(|file| Some((&file.path, locale_of(file)?)));
    let underscores = path.ends_with(".arb")
        || others().any(|(path, tag)| tag.as_str().contains('-') && path.contains(&tag.as_str().replace('-', "_")));
    let spelling = if underscores { tag.as_str().replace('-', "_") } else { tag.to_string() };
    let (folded, wanted) = (path.to_ascii_lowercase().replace('_', "-"), own.as_str().to_ascii_lowercase());
    let is_whole = |(at, _): &(usize, &str)| {
        !folded[..*at].ends_with(char::is_alphanumeric) && folded[at + wanted.len()..].starts_with(['.', '/'])
    };
    let replaced = folded
        .rmatch_indices(&wanted)
        .filter(is_whole)
        .map(|(at, _)| at)
        .fold(path.to_owned(), |path, at| format!("{}{spelling}{}", &path[..at], &path[at + wanted.len()..]));
    let patterns = call.session.options.patterns.iter().map(|(pattern, _)| pattern.replace("{lng}", "{locale}"));
    let spelled = patterns
        .filter(|pattern| pattern.contains("{locale}"))
        .map(|pattern| pattern.replace("{locale}", &spelling))
        .find(|path| !path.contains(['*', '{']));
    let slang = path.split_once(".i18n.").map(|(stem, extension)| format!("{stem}_{spelling}.i18n.{extension}"));
    Some(replaced)
        .filter(|new| new != path)
        .or(spelled)
        .or(slang)
        .map(as_data)
        .ok_or_else(|| format!("the name of `{path}` does not show what its `{tag}` file is called; make an empty one"))
}

/// The per-locale file of an Intlayer dictionary.
fn sidecar(file: &File, key: &str, tag: &Tag, pattern: Option<&str>) -> Result<String, String> {
    let pattern = pattern.unwrap_or("./{{fileName}}.{{locale}}.content.json");
    if !pattern.contains("{{locale}}") && file.value.get("fill").is_none_or(|fill| !fill.is_map()) {
        return Err(format!("the `fill` path of `{}` has no `{{{{locale}}}}`", file.path));
    }
    let name = format::stem(&file.path).split('.').next().unwrap_or_default();
    let extension = file.path.rsplit('.').next().unwrap_or_default();
    let path = [("locale", tag.as_str()), ("key", key), ("fileName", name), ("extension", extension)]
        .iter()
        .fold(pattern.to_owned(), |path, (name, value)| path.replace(&format!("{{{{{name}}}}}"), value));
    let folder =
        if path.starts_with('.') { Path::new(&file.path).parent().unwrap_or(Path::new("")) } else { Path::new("") };
    let mut parts = Vec::new();
    for part in folder.join(path.trim_start_matches('/')).components() {
        match part {
            Component::ParentDir if parts.last().is_some_and(|last| last != "..") => _ = parts.pop(),
            Component::CurDir => {}
            other => parts.push(other.as_os_str().to_string_lossy().into_owned()),
        }
    }
    Ok(as_data(parts.join("/")))
}

/// Content names these paths, so a new file must be one that the call would read, inside the workspace.
fn check_new(call: &Call, name: String) -> Result<String, String> {
    let full = call.session.package.join(&name);
    let nearest = full.ancestors().find_map(|folder| folder.canonicalize().ok());
    let is_inside = nearest
        .zip(call.session.workspace.canonicalize().ok())
        .is_some_and(|(nearest, workspace)| nearest.starts_with(workspace));
    let is_hidden = name.split('/').any(|part| part.starts_with('.') && part != "..");
    match () {
        () if !is_inside || is_hidden || FileType::of(&name).is_none() => {
            Err(format!("`{name}` is not a content file inside the workspace"))
        }
        () if full.symlink_metadata().is_ok() => {
            Err(format!("`{name}` exists, and is not read as this locale's content; is the locale in `locales`?"))
        }
        () if !load::is_matched(&call.session, &name) => {
            Err(format!("the patterns at {} would not match `{name}`; widen them", call.place))
        }
        () => Ok(name),
    }
}

//! Sets a package up: finds the content that it has, and works out the calls and the build script for it.

mod places;
mod trial;

use std::collections::BTreeSet;
use std::fmt;
use std::path::Path;

use dictum_compiler::base::Value;
use dictum_compiler::format::{FORMATS, READER};
use dictum_compiler::load::workspace::{Manifest, dependencies};
use dictum_compiler::load::{self, manifest};
use dictum_compiler::model::Session;
use dictum_compiler::syntax::TOML;

use crate::{FileChange, Project, Tag, scan};

/// Where content goes in a package that has none.
const USUAL_FOLDER: &str = "content";

const SAMPLE: &str = r#"[title]
en = "Welcome"
fr = "Bienvenue"

[greeting]
en = "Hello, {name}!"
fr = "Bonjour {name} !"
"#;

/// What a package needs. Nothing has been written.
pub struct Adoption {
    /// For the content that no call reads yet, with the most messages first.
    pub calls: Vec<Suggestion>,
    /// Content to start from, if the package has none.
    pub sample: Option<FileChange>,
    /// A folder of catalogues that another library's configuration names, and that no call can read.
    pub unreadable: Option<String>,
    pub build_script: BuildScript,
    pub depends_on_dictum: bool,
}

/// A macro cannot notice a new file by itself, so a build script has to watch the folders of content.
pub enum BuildScript {
    /// The package has none, and this is it.
    New(FileChange),
    /// The package has its own, at this path, which needs these statements. They may be none.
    Own { name: String, lacking: Vec<String> },
    /// The content has no folder to itself, or the manifest turns build scripts off.
    None,
}

/// A call of `include_dictionaries!`, which is what it displays as.
#[derive(Clone, Debug, Default)]
pub struct Suggestion {
    pub pattern: String,
    pub exclude: Vec<String>,
    pub format: Option<&'static str>,
    pub default_locale: Option<Tag>,
    /// What compiling it gave, unless its content is yet to be written.
    pub findings: Option<Findings>,
}

#[derive(Clone, Debug)]
pub struct Findings {
    /// The folder that the content lies in, which is empty for the package's own.
    pub folder: String,
    pub messages: usize,
    pub locales: usize,
    pub errors: usize,
    /// Whether nothing names the default locale, so that the one with the most text was taken.
    pub guesses_source: bool,
    /// What is said of each setting that has no effect.
    pub ignored: Vec<String>,
    /// The features of `dictum` that it needs.
    pub features: Vec<&'static str>,
}

impl Suggestion {
    fn of(pattern: String) -> Self {
        Self { pattern, ..Self::default() }
    }

    /// What the macro is given.
    fn input(&self) -> String {
        let format = self.format.map(|format| format!(", format = {format:?}"));
        let source = self.default_locale.as_ref().map(|tag| format!(", default_locale = {:?}", tag.as_str()));
        let exclude = (!self.exclude.is_empty()).then(|| format!(", exclude = {:?}", self.exclude));
        format!("{:?}{}", self.pattern, [exclude, format, source].into_iter().flatten().collect::<String>())
    }
}

impl fmt::Display for Suggestion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "dictum::include_dictionaries!({});", self.input())
    }
}

impl Project {
    /// Looks through one of its packages. Every call that it suggests for existing content has been compiled.
    pub fn adoption(&self, package: &Path) -> Adoption {
        let session = manifest::open(self.fs.clone(), package);
        let Present { has_call, read, mut watched, self_watched } = Present::in_package(&session);
        let mut calls = Vec::new();
        let configurations = FORMATS.iter().filter_map(|format| format.configuration(&mut session.clone()));
        let configured: Vec<_> = configurations.flat_map(|it| it.folders).filter(|it| !it.is_empty()).collect();
        for place in
            places::find(&session, &configured).iter().filter(|it| !it.files.iter().any(|file| read.contains(file)))
        {
            for (place, call) in trial::suggest(&session, place) {
                watched.extend(place.folders_to_watch());
                calls.push(call);
            }
        }
        calls.sort_by_key(|call| std::cmp::Reverse(call.findings.as_ref().map(|it| it.messages)));

        let is_unread = |folder: &String| calls.is_empty() && read.is_empty() && places::has_data(&session, folder);
        let unreadable = configured.iter().map(|folder| folder.trim_end_matches('/').to_owned()).find(is_unread);
        let mut sample = None;
        if calls.is_empty() && read.is_empty() && unreadable.is_none() {
            let folder = if has_call { USUAL_FOLDER } else { folder_for_content(&session) };
            if is_free(&session, folder) {
                let name = format!("{folder}/home.toml");
                sample = FileChange::replacing(&package.join(&name), name, SAMPLE.into());
            }
            // The folders of a call that reads nothing may not exist, and Cargo would then rebuild every time.
            watched = [folder.to_owned()].into();
            calls.extend((!has_call).then(|| Suggestion::of(format!("{folder}/**"))));
        }
        let depends_on_dictum = depends_on_dictum(&session);
        Adoption {
            calls,
            sample,
            unreadable,
            build_script: build_script(session, &watched, &self_watched),
            depends_on_dictum,
        }
    }
}

fn is_free(session: &Session, folder: &str) -> bool {
    let path = session.package.join(folder);
    session.fs.list(&path).is_empty() && !session.fs.is_file(&path)
}

/// The usual folder, unless that holds something else, such as the pages of a site.
fn folder_for_content(blank: &Session) -> &'static str {
    let is_ours =
        places::has_data(blank, USUAL_FOLDER) || trial::is_sound(blank, Suggestion::of(format!("{USUAL_FOLDER}/**")));
    let free = [USUAL_FOLDER, "translations", "i18n", "locales"].into_iter().find(|folder| is_free(blank, folder));
    free.filter(|_| !is_ours).unwrap_or(USUAL_FOLDER)
}

/// Under its own name or another.
fn depends_on_dictum(Session { fs, package, workspace, .. }: &Session) -> bool {
    let (Some(own), root) = (Manifest::read(fs, package), Manifest::read(fs, workspace)) else { return false };
    dependencies(&own.value, root.as_ref().and_then(|root| root.value.get("workspace"))).any(|(entry, inherited)| {
        inherited.unwrap_or(&entry.value).get("package").and_then(Value::as_str).unwrap_or(&entry.key) == "dictum"
    })
}

/// What the calls that a package has already come to.
struct Present {
    has_call: bool,
    /// The paths of their files.
    read: BTreeSet<String>,
    /// The folders that new files of theirs would be in.
    watched: BTreeSet<String>,
    /// Those of calls in a build script, which need no statement.
    self_watched: BTreeSet<String>,
}

impl Present {
    fn in_package(blank: &Session) -> Self {
        let mut present =
            Self { has_call: false, read: BTreeSet::new(), watched: BTreeSet::new(), self_watched: BTreeSet::new() };
        for call in scan::rust_files(&blank.fs, &blank.package).into_iter().flat_map(|file| file.calls) {
            let mut session = blank.clone();
            load::include_options(&mut session, call.input);
            present.has_call = true;
            present.read.extend(
                load::stamps(&session)
                    .into_iter()
                    .map(|(path, _)| path)
                    .filter(|path| load::is_matched(&session, path)),
            );
            let watched = if call.is_in_build_script { &mut present.self_watched } else { &mut present.watched };
            for (pattern, _) in &session.options.patterns {
                let fixed = pattern.trim_start_matches("./").split(['*', '?', '[', '{']).next().unwrap_or_default();
                let folders = [fixed.trim_end_matches('/'), fixed.rsplit_once('/').map_or("", |(folder, _)| folder)];
                let is_folder = |name: &&str| !name.is_empty() && session.fs.is_folder(&session.package.join(name));
                watched.extend(folders.into_iter().find(is_folder).map(str::to_owned));
            }
        }
        present
    }
}

fn build_script(mut session: Session, watched: &BTreeSet<String>, self_watched: &BTreeSet<String>) -> BuildScript {
    let manifest = READER.file(&mut session, "Cargo.toml", &TOML).ok().map(|parsed| parsed.value);
    let setting = manifest.as_ref().and_then(|manifest| manifest.get("package")?.get("build"));
    if (watched.is_empty() && self_watched.is_empty()) || setting.and_then(Value::as_scalar) == Some("false") {
        return BuildScript::None;
    }
    let statement = |folder: &String| {
        format!("println!({:?});", format!("cargo::rerun-if-changed={folder}").replace('{', "{{").replace('}', "}}"))
    };
    let name = setting.and_then(Value::as_str).unwrap_or("build.rs").to_owned();
    let (fs, path) = (&session.fs, session.package.join(&name));
    if name == "build.rs" && !fs.exists(&path) && !fs.is_link(&path) {
        let body: String = watched.iter().map(|folder| format!("    {}\n", statement(folder))).collect();
        let script = FileChange::replacing(&path, name, format!("fn main() {{\n{body}}}\n").into());
        return script.map_or(BuildScript::None, BuildScript::New);
    }
    let script = String::from_utf8_lossy(&fs.read(&path).unwrap_or_default()).into_owned();
    let named = script.split("rerun-if-changed=").skip(1).filter_map(|rest| rest.split('"').next());
    let named: Vec<_> = named.map(|path| Path::new(path.trim_start_matches("./"))).collect();
    let lacking = watched.iter().filter(|folder| !named.iter().any(|path| Path::new(folder).starts_with(path)));
    BuildScript::Own { name, lacking: lacking.map(statement).collect() }
}

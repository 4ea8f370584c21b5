//! What Cargo must watch to run the script again when content changes, and not when Rust does.
//!
//! Only a watched folder shows a new file, and Cargo watches a folder with all that lies under it. So each file that was
//! read is watched, and so is each of the largest folders that a pattern reaches and that hold no Rust. In the other
//! folders, a new file is left to a [`Listing`](dictum_compiler::load::Listing).

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use dictum_compiler::base::{FileSystem, Span};
use dictum_compiler::load::Pattern;
use dictum_compiler::model::Session;

/// Where the patterns of a call can find a new file.
#[derive(Default)]
pub struct Reach {
    /// The folders to watch.
    pub folders: Vec<PathBuf>,
    /// The patterns that also reach a folder with Rust under it.
    pub unwatched: Vec<(String, Span)>,
}

impl Reach {
    /// `out` is `OUT_DIR`.
    pub fn of(session: &Session, out: &Path) -> Self {
        let (mut reach, folders) = (Self::default(), Folders { fs: &session.fs, out: session.fs.destination(out) });
        for (text, span) in &session.options.patterns {
            let Ok(pattern) = Pattern::parse(session, text, *span) else { continue };
            let start = session.package.join(&pattern.prefix);
            // Cargo takes a missing path for a changed one, so a folder that is yet to be made is watched from above.
            let nearest = start.ancestors().find(|folder| session.fs.is_folder(folder));
            let Some(nearest) = nearest.filter(|_| !pattern.names_one_file()) else { continue };
            folders.collect(nearest, if nearest == start { pattern.depth() } else { 0 }, &mut reach.folders);
            if !reach.folders.iter().any(|folder| folder == nearest) {
                reach.unwatched.push((text.clone(), *span));
            }
        }
        reach
    }
}

pub fn instructions(paths: &[PathBuf], variables: &[String]) -> Vec<String> {
    // An instruction cannot hold a line break, so such a file is watched through its folder.
    let spell =
        |path: &PathBuf| path.ancestors().map(|it| it.display().to_string()).find(|it| !it.contains(['\n', '\r']));
    let paths = paths.iter().filter_map(spell).map(|path| format!("rerun-if-changed={path}"));
    let variables = variables.iter().filter(|name| !name.contains(['\n', '\r']));
    let all: BTreeSet<_> = paths.chain(variables.map(|name| format!("rerun-if-env-changed={name}"))).collect();
    all.into_iter().collect()
}

struct Folders<'a> {
    fs: &'a FileSystem,
    out: PathBuf,
}

impl Folders<'_> {
    /// `depth` is how many levels below the folder the pattern reaches.
    fn collect(&self, folder: &Path, depth: usize, found: &mut Vec<PathBuf>) {
        if !self.holds_rust(folder, &mut BTreeSet::new()) {
            return found.push(folder.to_owned());
        }
        for name in self.fs.list(folder).iter().filter(|name| depth > 0 && Pattern::enters(name)) {
            let inner = folder.join(name);
            // A link may lead back up, so it is watched whole or not at all.
            let depth = if self.fs.is_link(&inner) { 0 } else { depth - 1 };
            if self.fs.is_folder(&inner) && !self.fs.exists(&inner.join("CACHEDIR.TAG")) {
                self.collect(&inner, depth, found);
            }
        }
    }

    /// Whether editing or building Rust changes anything under a folder. Like Cargo, this follows links.
    fn holds_rust(&self, folder: &Path, visited: &mut BTreeSet<PathBuf>) -> bool {
        let real = self.fs.destination(folder);
        let is_rust = |name: &String, visited: &mut _| match folder.join(name) {
            inner if self.fs.is_folder(&inner) => name != "node_modules" && self.holds_rust(&inner, visited),
            _ => name.ends_with(".rs"),
        };
        self.out.starts_with(&real)
            || (visited.insert(real) && self.fs.list(folder).iter().any(|it| is_rust(it, visited)))
    }
}

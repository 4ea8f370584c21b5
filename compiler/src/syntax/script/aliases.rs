//! The `paths` and `baseUrl` of the nearest `tsconfig.json`, as TypeScript resolves them.

use std::path::{Path, PathBuf};

use super::Evaluator;
use crate::base::{Result, Value, limits, paths};
use crate::syntax::JSON;

const NAMES: [&str; 2] = ["tsconfig.json", "jsconfig.json"];

#[derive(Default)]
struct Mapping {
    base_url: Option<PathBuf>,
    /// With the folder of the file that has them.
    paths: Option<(Value, PathBuf)>,
}

impl Evaluator<'_> {
    /// The paths that a bare specifier may stand for in a script in `folder`, best first.
    pub(super) fn aliases(&mut self, specifier: &str, folder: &Path) -> Result<Vec<PathBuf>> {
        let (fs, folder) = (&self.session.fs, self.session.fs.destination(folder));
        let workspace = fs.destination(&self.session.workspace);
        let above = folder.ancestors().take_while(|folder| folder.starts_with(&workspace));
        let Some(nearest) = above.flat_map(|folder| NAMES.map(|name| folder.join(name))).find(|path| fs.is_file(path))
        else {
            return Ok(Vec::new());
        };
        let home = nearest.with_file_name("");
        // A configuration that only refers to others, as Vite's does, leaves the aliases to them.
        let config = self.config(&nearest)?;
        let references =
            config.get("references").map_or(&[][..], Value::items).iter().filter_map(|it| it.get("path")?.as_str());
        let mut targets = Vec::new();
        for path in [nearest.clone()]
            .into_iter()
            .chain(references.filter_map(|path| self.config_at(&home, path)).collect::<Vec<_>>())
        {
            targets.extend(self.mapping(&path, &home, &mut vec![path.clone()])?.targets(specifier, &home));
        }
        Ok(targets)
    }

    fn config(&mut self, path: &Path) -> Result<Value> {
        let name = paths::relative(&self.session.fs.destination(&self.session.package), path);
        Ok(self.reader.file(self.session, &name, &JSON)?.value)
    }

    /// The file that `extends` or a reference names, if it is there and inside the workspace.
    fn config_at(&self, folder: &Path, written: &str) -> Option<PathBuf> {
        let (fs, workspace) = (&self.session.fs, self.session.fs.destination(&self.session.workspace));
        let installed = folder.ancestors().map(|above| above.join("node_modules"));
        let bases = [folder.to_owned()].into_iter().chain(installed);
        let spellings = |base: PathBuf| {
            ["", ".json", "/tsconfig.json"].map(|end| fs.destination(&base.join(format!("{written}{end}"))))
        };
        bases.flat_map(spellings).find(|path| path.starts_with(&workspace) && fs.is_file(path))
    }

    /// `home` is the folder that `${configDir}` stands for, and `seen` has the files so far, as `extends` can form a loop.
    fn mapping(&mut self, path: &Path, home: &Path, seen: &mut Vec<PathBuf>) -> Result<Mapping> {
        let (config, folder, mut mapping) = (self.config(path)?, path.with_file_name(""), Mapping::default());
        for (parent, _) in
            config.get("extends").map(|parents| parents.texts("extends")).transpose()?.unwrap_or_default()
        {
            if let Some(parent) =
                self.config_at(&folder, &parent).filter(|path| !seen.contains(path) && seen.len() < limits::DEPTH)
            {
                seen.push(parent.clone());
                let Mapping { base_url, paths } = self.mapping(&parent, home, seen)?;
                mapping = Mapping { base_url: base_url.or(mapping.base_url), paths: paths.or(mapping.paths) };
            }
        }
        let option = |name| config.get("compilerOptions")?.get(name);
        Ok(Mapping {
            base_url: option("baseUrl")
                .and_then(Value::as_str)
                .map(|url| join(&folder, url, home))
                .or(mapping.base_url),
            paths: option("paths").map(|paths| (paths.clone(), folder)).or(mapping.paths),
        })
    }
}

impl Mapping {
    /// A pattern without `*` wins, and then the one with the most before its `*`.
    fn targets(&self, specifier: &str, home: &Path) -> Vec<PathBuf> {
        let mut targets = Vec::new();
        if let Some((paths, folder)) = &self.paths {
            let matched = paths.entries().iter().rev().filter_map(|entry| match entry.key.split_once('*') {
                Some((before, after)) => {
                    Some((before.len(), specifier.strip_prefix(before)?.strip_suffix(after)?, entry))
                }
                None => (entry.key == specifier).then_some((usize::MAX, "", entry)),
            });
            if let Some((_, star, entry)) = matched.max_by_key(|(length, ..)| *length) {
                let base = self.base_url.as_ref().unwrap_or(folder);
                let written = entry.value.items().iter().filter_map(Value::as_str);
                targets.extend(written.map(|target| join(base, &target.replacen('*', star, 1), home)));
            }
        }
        targets.extend(self.base_url.as_ref().map(|base| base.join(specifier)));
        targets
    }
}

fn join(base: &Path, written: &str, home: &Path) -> PathBuf {
    written
        .strip_prefix("${configDir}")
        .map_or_else(|| base.join(written), |rest| home.join(rest.trim_start_matches('/')))
}

//! `dictum pack`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use dictum_authoring::{FileChange, Project};
use dictum_compiler::base::report;
use dictum_compiler::binary::{Purpose, pack};
use dictum_compiler::locale::Tag;
use dictum_runtime::Packs;

use crate::output::{Failure, Result, Writing, sound};

#[derive(clap::Args)]
pub struct Options {
    /// The folder to write to
    #[arg(long, short, default_value = "packs")]
    output: PathBuf,
    /// Only these locales
    #[arg(long, value_parser = crate::tag)]
    locale: Vec<Tag>,
    /// Only the macro call at this `file` or `file:line`
    #[arg(long, value_name = "PLACE")]
    call: Option<String>,
    #[command(flatten)]
    writing: Writing,
}

pub fn run(project: &Project, options: &Options) -> Result<()> {
    let mut calls = sound(project)?.calls;
    let is_chosen = |place: &str| {
        options.call.as_ref().is_none_or(|chosen| place == chosen || place.starts_with(&format!("{chosen}:")))
    };
    calls.retain(|call| call.session.options.import_mode.is_some() && is_chosen(&call.location));
    if calls.is_empty() {
        return Err(Failure::Misuse(
            "no call here takes packs; give `include_dictionaries!` the option `import_mode`".to_owned(),
        ));
    }
    if let Some(call) = calls.iter().find(|call| call.is_in_build_script()) {
        let others = if calls.len() > 1 { ", and choose any other call with `--call`" } else { "" };
        return Err(Failure::Misuse(format!(
            "packs of the call at {} would lack its hooks; have the build script write them with `.packs(\"packs\")`{others}",
            call.location
        )));
    }
    let mut files = BTreeMap::new();
    for call in &mut calls {
        call.session.diagnostics.clear();
        let packs = pack::build(&mut call.session, &call.compiled.catalog, Purpose::Shipping);
        if let Some(error) = call.session.diagnostics.first() {
            return Err(Failure::Content(report::brief(error, &call.session.sources)));
        }
        for pack in packs
            .into_iter()
            .filter(|pack| options.locale.is_empty() || options.locale.iter().any(|tag| tag.as_str() == pack.locale))
        {
            let name = Packs::file_name(&pack.locale, &pack.dictionary);
            if files.insert(name.clone(), pack.bytes.clone()).is_some_and(|other| other != pack.bytes) {
                return Err(Failure::Misuse(format!(
                    "two calls would both write `{name}`; choose one with `--call {}`",
                    call.location
                )));
            }
        }
    }
    if files.is_empty() {
        return Err(Failure::Misuse("the content has none of these locales".to_owned()));
    }
    let change = |(name, bytes)| {
        let path = options.output.join(name);
        FileChange::replacing(&path, path.display().to_string(), bytes)
    };
    options.writing.commit(project, &files.into_iter().filter_map(change).collect::<Vec<_>>())
}

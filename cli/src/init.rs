//! `dictum init`.

use dictum_authoring::{Adoption, BuildScript, Findings, Project};

use crate::output::{Failure, Result, Writing, counted, say};

pub fn run(project: &Project, writing: Writing) -> Result<()> {
    if !project.packages.contains(&project.root) {
        return Err(Failure::Misuse("this is a workspace; run `dictum init` in one of its crates".to_owned()));
    }
    let Adoption { calls, sample, unreadable, build_script, depends_on_dictum } = project.adoption(&project.root);
    if let Some(folder) = unreadable {
        return Err(Failure::Content(format!(
            "the catalogues are in `{folder}`, where no call can read them; move them into the workspace and name each for its locale"
        )));
    }
    let findings: Vec<_> = calls.iter().filter_map(|call| call.findings.as_ref()).collect();
    findings.iter().for_each(|found| describe(found));
    match sample {
        Some(sample) => writing.commit(project, &[sample])?,
        None if findings.is_empty() => say!("kept content"),
        None => {}
    }
    match build_script {
        BuildScript::New(script) => writing.commit(project, &[script])?,
        BuildScript::Own { name, lacking } if lacking.is_empty() => say!("kept {name}"),
        BuildScript::Own { name, lacking } => {
            say!("kept {name}; add this to its `main`, so that a new content file rebuilds:");
            lacking.iter().for_each(|statement| say!("    {statement}"));
        }
        BuildScript::None => {
            say!("no build script watches the content, so a new file needs `cargo clean -p` to be noticed")
        }
    }

    let mut features: Vec<_> = findings.iter().flat_map(|found| &found.features).collect();
    features.sort();
    features.dedup();
    match (depends_on_dictum, features.is_empty()) {
        (true, true) => {}
        (true, false) => say!("next, see that `dictum` has `features = {features:?}` in Cargo.toml"),
        (false, true) => say!("next, add `dictum` to the dependencies in Cargo.toml"),
        (false, false) => say!("next, add `dictum` to the dependencies in Cargo.toml, with `features = {features:?}`"),
    }
    match calls.len() {
        0 => {}
        1 => say!("next, add this to a module:"),
        _ => say!("next, add each of these to a module of its own:"),
    }
    calls.iter().for_each(|call| say!("    {call}"));
    Ok(())
}

fn describe(Findings { folder, messages, locales, errors, guesses_source, ignored, .. }: &Findings) {
    let folder = if folder.is_empty() { "." } else { folder };
    say!("found {} in {} under `{folder}`", counted(*messages, "message"), counted(*locales, "locale"));
    if *guesses_source {
        say!("    cannot tell which locale is the source, so `default_locale` is the fullest; check it");
    }
    ignored.iter().for_each(|problem| say!("    {problem}"));
    if *errors > 0 {
        say!("    it has {}, which `dictum check` shows once the call is added", counted(*errors, "error"));
    }
}

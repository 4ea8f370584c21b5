//! The Unicode working group's MessageFormat 2 tests, from the folder `test/tests` of its repository.

use std::collections::BTreeMap;
use std::path::Path;

use serde_json::{Value as Json, json};

use crate::Result;
use crate::case::{Catalogue, Query};
use crate::ours::Compiled;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    ExpectedText,
    /// It only expects that there is no error, and there is none.
    NoError,
    CompileError,
    /// It expects an error over an argument, and `try_to_string` gives one.
    ArgumentError,
    /// It calls one of the suite's own `:test:` functions.
    NotApplicable,
    Differs,
}

pub fn run(folder: &Path) -> Result<()> {
    let mut counts = BTreeMap::<Outcome, usize>::new();
    for file in files(folder)? {
        let suite: Json = serde_json::from_slice(&std::fs::read(&file)?)?;
        for test in suite["tests"].as_array().into_iter().flatten() {
            let field = |name: &str| test.get(name).unwrap_or(&suite["defaultTestProperties"][name]);
            *counts.entry(outcome(&field)).or_default() += 1;
        }
    }
    counts.iter().for_each(|(outcome, count)| println!("{count:>4} {outcome:?}"));
    if counts.is_empty() { Err(format!("`{}` holds no tests", folder.display()).into()) } else { Ok(()) }
}

fn files(folder: &Path) -> Result<Vec<std::path::PathBuf>> {
    let mut found = Vec::new();
    for entry in std::fs::read_dir(folder)? {
        match entry?.path() {
            path if path.is_dir() => found.extend(files(&path)?),
            path if path.extension().is_some_and(|extension| extension == "json") => found.push(path),
            _ => {}
        }
    }
    found.sort();
    Ok(found)
}

fn outcome<'a>(field: &dyn Fn(&str) -> &'a Json) -> Outcome {
    let (source, locale) = (field("src").as_str().unwrap_or_default(), field("locale").as_str().unwrap_or("en"));
    if source.contains(":test:") {
        return Outcome::NotApplicable;
    }
    let isolate = field("bidiIsolation") != "none";
    let compiled = Compiled::new(&Catalogue {
        files: [(format!("{locale}.json"), json!({ "it": source }).to_string())].into(),
        options: format!("format = \"mf2\", default_locale = {locale:?}, isolate = {isolate}"),
        ..Catalogue::default()
    });
    let parameters = field("params").as_array().into_iter().flatten();
    let arguments = parameters.map(|it| (it["name"].as_str().unwrap_or_default().to_owned(), it["value"].clone()));
    let answer =
        compiled.answer(&Query { key: "it".to_owned(), locale: locale.to_owned(), arguments: arguments.collect() });
    let expects_error =
        field("expErrors") == true || field("expErrors").as_array().is_some_and(|errors| !errors.is_empty());
    match (&answer, field("exp").as_str()) {
        _ if expects_error && compiled.session.has_errors() => Outcome::CompileError,
        (Ok(text), Some(expected)) if text == expected => Outcome::ExpectedText,
        (Ok(_), None) if !expects_error => Outcome::NoError,
        (Err(_), _) if expects_error => Outcome::ArgumentError,
        (_, expected) => {
            println!(
                "{source:?}\n  Dictum:   {answer:?}\n  expected: {expected:?}, with the errors {}",
                field("expErrors")
            );
            Outcome::Differs
        }
    }
}

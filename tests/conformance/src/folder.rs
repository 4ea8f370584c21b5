//! A real project's catalogues, in place of generated ones.

use std::collections::BTreeMap;
use std::path::Path;

use dictum_compiler::message::{Argument, ArgumentKind};
use fastrand::Rng;
use serde_json::{Value as Json, json};

use crate::Result;
use crate::case::{Answer, Catalogue, Difference, Query, Suite};
use crate::ours::Compiled;

/// Among them, each plural category of the major languages.
const COUNTS: [i64; 7] = [0, 1, 2, 3, 5, 11, 21];

pub struct Folder {
    suite: &'static dyn Suite,
    files: BTreeMap<String, String>,
}

impl Folder {
    pub fn read(suite: &'static dyn Suite, path: &Path) -> Result<Self> {
        let (mut files, mut left) = (BTreeMap::new(), vec![path.to_owned()]);
        while let Some(next) = left.pop() {
            if next.is_dir() {
                for entry in next.read_dir()? {
                    left.push(entry?.path());
                }
            } else {
                files.insert(next.strip_prefix(path)?.display().to_string(), std::fs::read_to_string(&next)?);
            }
        }
        Ok(Self { suite, files })
    }
}

impl Suite for Folder {
    fn name(&self) -> &'static str {
        self.suite.name()
    }

    /// Asks for every message in every locale, with each of some values if it has arguments.
    fn generate(&self, _: &mut Rng) -> Catalogue {
        let options = format!("format = {:?}", self.name());
        let mut catalogue = Catalogue { files: self.files.clone(), options, ..Catalogue::default() };
        let catalog = Compiled::new(&catalogue).catalog;
        for message in catalog.messages.iter().filter(|message| message.is_content()) {
            let arguments = &catalog.classes[message.class].signature.arguments;
            for round in 0..if arguments.is_empty() { 1 } else { COUNTS.len() } {
                catalogue.queries.extend(catalog.locales.slots.iter().map(|id| Query {
                    key: message.key.clone(),
                    locale: catalog.locales[*id].tag.to_string(),
                    arguments: arguments.iter().map(|it| (it.name.clone(), sample(it, round))).collect(),
                }));
            }
        }
        catalogue
    }

    fn reference(&self, catalogues: &[Catalogue]) -> Result<Vec<Vec<Answer>>> {
        self.suite.reference(catalogues)
    }

    fn excuse(&self, difference: &Difference<'_>) -> Option<&'static str> {
        self.suite.excuse(difference)
    }
}

fn sample(argument: &Argument, round: usize) -> Json {
    let word = |words: &[&str]| json!(words[round % words.len()]);
    match &argument.kind {
        ArgumentKind::Choice { cases, .. } => json!(cases[round % cases.len()]),
        ArgumentKind::Condition => word(&["true", "false"]),
        ArgumentKind::Gender => word(&["male", "female"]),
        ArgumentKind::Date => word(&["2026-03-07T15:04:05Z"]),
        ArgumentKind::List => json!(["a", "b", "c"]),
        // A translation may make a plural of what the source only shows.
        _ => json!(COUNTS[round]),
    }
}

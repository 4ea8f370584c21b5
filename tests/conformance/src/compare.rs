//! Runs one suite.

use std::collections::BTreeMap;

use dictum_compiler::base::report;
use fastrand::Rng;

use crate::Result;
use crate::case::{Catalogue, Difference, Suite};
use crate::ours::Compiled;

/// How many catalogues the reference is given at a time.
const BATCH: u64 = 100;
const FAILURES_SHOWN: usize = 5;

#[derive(Default)]
pub struct Tally {
    /// Both give the same text.
    pub agreed: usize,
    /// Neither gives any text.
    pub both_refused: usize,
    /// By the entry that allows them.
    pub excused: BTreeMap<&'static str, usize>,
    pub failed: usize,
}

impl Tally {
    pub fn total(&self) -> usize {
        self.agreed + self.both_refused + self.excused.values().sum::<usize>() + self.failed
    }
}

/// Compares at least `cases` queries. Each catalogue has a seed of its own, counting from `seed`.
pub fn run(suite: &dyn Suite, mut seed: u64, cases: usize) -> Result<Tally> {
    let (mut tally, mut shown) = (Tally::default(), 0);
    while tally.total() < cases {
        let seeds = seed..seed + BATCH.min(cases as u64);
        let catalogues: Vec<_> = seeds.clone().map(|seed| suite.generate(&mut Rng::with_seed(seed))).collect();
        let answers = suite.reference(&catalogues)?;
        if !answers.iter().map(Vec::len).eq(catalogues.iter().map(|catalogue| catalogue.queries.len())) {
            return Err("the reference did not answer every query".into());
        }
        seed = seeds.end;
        for ((seed, catalogue), answers) in seeds.zip(&catalogues).zip(answers) {
            let compiled = Compiled::new(catalogue);
            let (diagnostics, mut is_shown) = (&compiled.found, false);
            for (query, theirs) in catalogue.queries.iter().zip(&answers) {
                let difference = Difference { catalogue, query, ours: &compiled.answer(query), theirs, diagnostics };
                match (difference.ours, theirs) {
                    (Ok(ours), Ok(theirs)) if ours == theirs => tally.agreed += 1,
                    (Err(_), Err(_)) => tally.both_refused += 1,
                    _ if let Some(entry) = suite.excuse(&difference) => *tally.excused.entry(entry).or_default() += 1,
                    _ => {
                        if shown < FAILURES_SHOWN && !std::mem::replace(&mut is_shown, true) {
                            show(seed, &difference, &compiled);
                            shown += 1;
                        }
                        tally.failed += 1;
                    }
                }
            }
        }
    }
    Ok(tally)
}

fn show(seed: u64, Difference { catalogue, query, ours, theirs, .. }: &Difference<'_>, compiled: &Compiled) {
    let Catalogue { files, options, settings, .. } = catalogue;
    println!("--- seed {seed}, with `{options}` and {settings}");
    files.iter().for_each(|(name, text)| println!("{name}: {text}"));
    for diagnostic in
        compiled.session.diagnostics.iter().filter(|it| it.key.as_ref().is_none_or(|key| *key == query.key))
    {
        println!("reported: {}", report::brief(diagnostic, &compiled.session.sources));
    }
    println!("`{}` in {} with {}", query.key, query.locale, serde_json::Value::from(query.arguments.clone()));
    println!("  Dictum:    {ours:?}\n  reference: {theirs:?}");
}

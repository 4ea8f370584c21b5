//! Compares Dictum with each format's own library, on seeded, generated catalogues.
//!
//! `dictum-conformance [SUITE…] [--cases N] [--seed N]` runs the named suites, or all. It fails if any difference is not
//! one that the format's page lists. `dictum-conformance --mf2 FOLDER` runs Unicode's MessageFormat 2 tests instead,
//! and `dictum-conformance --survey [LOCALE]` prints the compiler's table of what has changed since Node's CLDR.
//! With `--folder FOLDER`, a suite that is named after its format compares the catalogues there, and generates none.

mod case;
mod compare;
mod folder;
mod mf2;
mod node;
mod ours;
mod suites;
mod survey;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> Result<()> {
    let (mut cases, mut seed, mut chosen) = (3000, 0, Vec::new());
    let mut folder = None;
    let mut words = std::env::args().skip(1);
    while let Some(word) = words.next() {
        let mut value = || words.next().ok_or(format!("`{word}` needs a value"));
        match word.as_str() {
            "--cases" => cases = value()?.parse()?,
            "--seed" => seed = value()?.parse()?,
            "--survey" => return words.next().map_or_else(survey::run, |locale| survey::one(&locale)),
            "--folder" => folder = Some(value()?),
            "--mf2" => return mf2::run(value()?.as_ref()),
            name => chosen.push(*suites::ALL.iter().find(|it| it.name() == name).ok_or(format!("no suite `{name}`"))?),
        }
    }
    let (mut passed, mut failed) = (0, 0);
    for suite in if chosen.is_empty() { suites::ALL } else { &chosen } {
        let tally = match &folder {
            Some(path) => compare::run(&folder::Folder::read(*suite, path.as_ref())?, 0, 1)?,
            None => compare::run(*suite, seed, cases)?,
        };
        println!(
            "{}: {} cases, {} agree, {} refused by both",
            suite.name(),
            tally.total(),
            tally.agreed,
            tally.both_refused
        );
        tally.excused.iter().for_each(|(entry, count)| println!("  {count} differ as documented: {entry}"));
        (passed, failed) = (passed + tally.total() - tally.failed, failed + tally.failed);
    }
    println!("conformance: {passed} passed, {failed} failed");
    if failed == 0 { Ok(()) } else { Err("Dictum differs from a reference".into()) }
}

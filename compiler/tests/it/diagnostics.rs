//! What a user is told about each mistake. The files in `diagnostics` hold the cases, and `BLESS=1` rewrites their
//! reports.
//!
//! ```text
//! === A title that names the mistake
//! needs: typescript
//! format = "i18next"
//! --- en.json
//! { "it": "{{name}" }
//! >>>
//! warning: these braces are malformed, and show as text
//! ```
//!
//! After the title, `needs: feature` runs the case only with that feature, and `needs: !feature` only without it. Then
//! comes the input of the macro, as [`Project::new`] takes it. Both may be left out. Each file follows its path from
//! `content`.
//!
//! In input and files, `«0xE9»` is one byte, and `«70*text»` is the text 70 times. In that text, `№` counts from 1,
//! and `№-` is the number before.

use std::fs;
use std::path::Path;

use crate::project::Project;
use crate::stack::with_macro_stack;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/it/diagnostics");

#[test]
fn each_report_is_as_recorded() {
    let mut paths: Vec<_> = fs::read_dir(FOLDER).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "txt"));
    paths.sort();
    let failures: Vec<_> = paths.iter().flat_map(|path| check_area(path)).collect();
    assert!(failures.is_empty(), "{} cases failed:\n\n{}", failures.len(), failures.join("\n"));
}

/// Runs the cases of one file, and describes each that fails.
fn check_area(path: &Path) -> Vec<String> {
    let (recorded, area) = (fs::read_to_string(path).unwrap(), path.file_name().unwrap().display());
    let is_blessing = std::env::var_os("BLESS").is_some();
    let (mut rewritten, mut failures) = (String::new(), Vec::new());
    let (preamble, cases) = sections(&recorded, "=== ");
    assert!(preamble.is_empty() && !cases.is_empty(), "{area} must start with `=== ` and a title");
    for (title, body) in cases {
        let (given, expected) = body.split_once(">>>\n").unwrap_or_else(|| panic!("{area}: {title}: no `>>>`"));
        let report = with_macro_stack(|| run(given));
        let fault = match &report {
            None => None,
            Some(report) if report.trim().is_empty() => Some("nothing was reported"),
            Some(report) if !each_has_a_fix(report) => Some("a problem has no fix"),
            Some(report) => (report != expected && !is_blessing).then_some("the report has changed"),
        };
        let report = report.as_deref().unwrap_or(expected);
        failures.extend(fault.map(|fault| format!("{area}: {title}: {fault}\nrecorded:\n{expected}actual:\n{report}")));
        rewritten += &format!("=== {title}\n{given}>>>\n{report}");
    }
    if is_blessing && rewritten != recorded {
        fs::write(path, rewritten).unwrap();
    }
    failures
}

/// The report of a case, unless it is for other features than those of this build.
fn run(given: &str) -> Option<String> {
    let (mut input, files) = sections(given, "--- ");
    if let Some((condition, rest)) = input.strip_prefix("needs: ").and_then(|rest| rest.split_once('\n')) {
        if !holds(condition) {
            return None;
        }
        input = rest;
    }
    let files: Vec<_> = files.into_iter().map(|(name, text)| (name, expand(text))).collect();
    Some(Project::new(&String::from_utf8(expand(input)).unwrap(), &files).report() + "\n")
}

fn holds(condition: &str) -> bool {
    match condition {
        _ if let Some(feature) = condition.strip_prefix('!') => !holds(feature),
        "formats" => cfg!(feature = "formats"),
        "schema" => cfg!(feature = "schema"),
        "typescript" => cfg!(feature = "typescript"),
        _ => panic!("`{condition}` is not a feature"),
    }
}

fn each_has_a_fix(report: &str) -> bool {
    let problems =
        report.lines().filter(|line| ["error: ", "warning: ", "advice: "].iter().any(|it| line.starts_with(it)));
    problems.count() == report.lines().filter(|line| line.trim_start().starts_with("= help: ")).count()
}

/// Splits text at the lines that start with `mark`, into what precedes the first, and each heading with its body.
fn sections<'a>(text: &'a str, mark: &str) -> (&'a str, Vec<(&'a str, &'a str)>) {
    let starts = text.match_indices(mark).map(|(at, _)| at).filter(|at| *at == 0 || text[..*at].ends_with('\n'));
    let bounds: Vec<_> = starts.chain([text.len()]).collect();
    let sections = bounds.windows(2).map(|pair| text[pair[0] + mark.len()..pair[1]].split_once('\n').unwrap());
    (&text[..bounds[0]], sections.collect())
}

/// Replaces each `«…»` with what it stands for.
fn expand(mut text: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let Some((before, rest)) = text.split_once('«') {
        let (inside, after) = rest.split_once('»').expect("a `«` is never closed");
        bytes.extend(before.as_bytes());
        match inside.split_once('*') {
            Some((count, unit)) => bytes.extend(repeat(unit, count.parse().unwrap()).as_bytes()),
            None => bytes.push(u8::from_str_radix(inside.trim_start_matches("0x"), 16).unwrap()),
        }
        text = after;
    }
    bytes.extend(text.as_bytes());
    bytes
}

fn repeat(unit: &str, count: usize) -> String {
    if !unit.contains('№') {
        return unit.repeat(count);
    }
    (1..=count).map(|number| unit.replace("№-", &(number - 1).to_string()).replace('№', &number.to_string())).collect()
}

//! Content in JavaScript and TypeScript has the text that running it would give. What is refused is recorded in
//! `diagnostics/scripts.txt` and `diagnostics/limits.txt`.

mod aliases;
mod configuration;
mod cycles_and_limits;
mod expressions;
mod functions;
mod helpers;
mod jsx;
mod modules;

use crate::project::Project;

const HELPERS: &str =
    "import { t, enu, plural, cond, gender, select, insert, nest, file, md, html, Locales } from 'intlayer';";

/// A dictionary whose `home.text` is `expression`, after some statements.
fn script(statements: &str, expression: &str) -> String {
    format!("{statements}\nexport default {{ key: 'home', content: {{ text: {expression} }} }};")
}

/// That dictionary, beside other files.
fn project(statements: &str, expression: &str, others: &[(&str, &str)]) -> Project {
    Project::new("", &[&[("home.content.tsx", script(statements, expression).as_str())], others].concat())
}

fn with_helpers(expression: &str) -> Project {
    project(HELPERS, expression, &[])
}

/// The English text of a project that has nothing to report.
#[track_caller]
fn english(project: &Project, arguments: &[(&str, &str)]) -> String {
    assert_eq!(project.report(), "");
    project.text("home.text", "en", arguments)
}

#[track_caller]
fn evaluate(statements: &str, expression: &str) -> String {
    english(&project(statements, expression, &[]), &[])
}

#[track_caller]
fn import(statements: &str, expression: &str, others: &[(&str, &str)]) -> String {
    let project = project(statements, expression, others);
    assert_eq!(project.keys(), ["home.text"], "an imported file is no content itself\n{}", project.report());
    english(&project, &[])
}

/// The text for each value of one argument.
#[track_caller]
fn branches<const N: usize>(expression: &str, argument: &str, values: [&str; N]) -> [String; N] {
    let project = with_helpers(expression);
    values.map(|value| english(&project, &[(argument, value)]))
}

/// Each message under `home.text`, as `key=text`.
#[track_caller]
fn leaves(statements: &str, expression: &str) -> Vec<String> {
    let project = project(statements, expression, &[]);
    assert_eq!(project.report(), "");
    let show = |key: &str| format!("{}={}", key.trim_start_matches("home.text."), project.text(key, "en", &[]));
    project.keys().into_iter().map(show).collect()
}

#[track_caller]
fn assert_refused(project: &Project, problem: &str) {
    let report = project.report();
    assert!(report.starts_with("error: ") && report.contains(problem), "{report:.600}");
}

#[test]
fn booleans_in_jsx_show_nothing() {
    assert_eq!(evaluate("const no = false;", "<details open={no}>{true}A{no}</details>"), "<details>A</details>");
}

#[test]
fn a_property_that_is_not_there_takes_its_default() {
    assert_eq!(evaluate("const names = { a: 'A' };", "(names.b ?? 'B') + (names.a || 'C')"), "BA");
}

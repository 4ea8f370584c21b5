//! `diagnostics.txt` holds cases: `=== title`, options, files under `--- name`, and the report under `>>>`.
//! `BLESS=1` rewrites the reports.

use crate::project::Project;

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/it/diagnostics.txt");

#[test]
fn each_report_is_as_recorded() {
    let (recorded, mut actual) = (std::fs::read_to_string(PATH).unwrap(), String::new());
    for case in recorded.split("=== ").skip(1) {
        let (given, expected) = case.split_once(">>>\n").unwrap();
        let mut sections = given.split("--- ").map(|section| section.split_once('\n').unwrap());
        let (title, options) = sections.next().unwrap();
        let project = Project::new(options, &sections.collect::<Vec<_>>());
        let report = project.report() + "\n";
        assert!(project.session.diagnostics.iter().all(|problem| problem.fix.is_some()), "{title}: no fix\n{report}");
        assert!(!report.trim().is_empty(), "{title}: nothing was reported");
        assert!(report == expected || std::env::var_os("BLESS").is_some(), "{title}:\n{report}");
        actual += &format!("=== {given}>>>\n{report}");
    }
    if actual != recorded {
        std::fs::write(PATH, actual).unwrap();
    }
}

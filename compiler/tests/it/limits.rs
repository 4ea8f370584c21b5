//! Runaway content gets an error that names the limit.

use crate::project::Project;

#[track_caller]
fn refuses(project: Project, limit: &str) {
    assert!(project.session.has_errors() && project.report().contains(limit), "{:.600}", project.report());
}

fn nested(open: &str, middle: &str, close: &str) -> String {
    open.repeat(20_000) + middle + &close.repeat(20_000)
}

#[test]
fn nesting_in_a_file() {
    let mut files = vec![
        ("a.json", nested("{\"a\":", "1", "}")),
        ("a.yaml", nested("{a: ", "1", "}")),
        ("a.toml", format!("a = {}", nested("[", "1", "]"))),
        ("en.json", format!("{{\"{}\": \"A\"}}", nested("a.", "a", ""))),
        ("en/a.md", nested(">", " a", "")),
    ];
    files.extend(
        cfg!(feature = "typescript").then(|| ("a.content.ts", format!("export default {}", nested("[", "1", "]")))),
    );
    for file in files {
        refuses(Project::new("", &[file]), "64 levels");
    }
}

#[test]
fn nesting_in_a_message() {
    for text in [nested("{a, select, other {", "x", "}}"), nested("<b>", "x", "</b>")] {
        refuses(Project::message("", &[("en", &text)]), "64 levels");
    }
}

#[test]
fn references_that_double() {
    let doubling: String = (1..40).map(|n| format!("m{n}: $t(m{0}) $t(m{0})\n", n - 1)).collect();
    refuses(Project::new("", &[("en.yaml", format!("m0: {}\n{doubling}", "x".repeat(100_000)))]), "4 MiB");
    let aliases: String = (1..40).map(|n| format!("m{n}: &m{n} [*m{0}, *m{0}]\n", n - 1)).collect();
    refuses(Project::new("", &[("en.yaml", format!("m0: &m0 x\n{aliases}"))]), "which is the limit");
}

#[test]
fn a_huge_file() {
    refuses(Project::new("", &[("en.json", vec![b' '; (32 << 20) + 1])]), "32 MiB");
}

#[test]
fn too_many_locales() {
    let table: String = (0..1000).map(|n| format!("en-{n:03} = 'x'\n")).collect();
    refuses(Project::new("", &[("a.toml", format!("[a]\nen = 'x'\n{table}"))]), "1,000");
}

//! The codes of diagnostics, and the fixes that are edits.

use dictum_compiler::base::Code;

use crate::project::Project;

#[test]
fn the_manual_lists_every_code() {
    let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/diagnostics.md")).unwrap();
    let (_, tables) = page.split_once("\n## ").unwrap();
    let listed: Vec<_> = tables.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next()).collect();
    assert_eq!(listed, Code::ALL.iter().map(|code| code.name()).collect::<Vec<_>>());
}

/// The last file once the first diagnostic's replacement has been made, which must leave nothing to report.
fn mended(files: &[(&str, &str)]) -> Option<String> {
    let session = Project::new("", files).session;
    let replacement = session.diagnostics[0].replacement(&session.sources)?;
    let ((name, text), others) = files.split_last().unwrap();
    let mut text = (*text).to_owned();
    text.replace_range(replacement.span.range(), &replacement.text);
    assert_eq!(Project::new("", &[others, &[(name, &text)]].concat()).report(), "");
    Some(text)
}

#[test]
fn a_replacement_mends_the_mistake() {
    let english = ("en.json", r#"{"a": "Hello {name}"}"#);
    assert_eq!(mended(&[english, ("fr.json", r#"{"a": "\u00e9 {nmae}"}"#)]).unwrap(), r#"{"a": "\u00e9 {name}"}"#);
    assert_eq!(mended(&[("en.yaml", "brand: B\na: $t(barnd)")]).unwrap(), "brand: B\na: $t(brand)");
    assert_eq!(mended(&[("en.yaml", "a: {who}")]).unwrap(), "a: \"{who}\"");
    assert_eq!(mended(&[english, ("fr.yaml", "a: l'{name}")]).unwrap(), "a: l’{name}");
}

#[test]
fn a_fix_that_needs_two_edits_has_no_replacement() {
    assert_eq!(mended(&[("en.yaml", "a: <link>A</link>"), ("fr.yaml", "a: <lnik>A</lnik>")]), None);
}

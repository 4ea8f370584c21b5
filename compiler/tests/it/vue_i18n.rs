//! vue-i18n's links and plural forms, and the advice to choose that format.

use crate::project::Project;

const FORMAT: &str = "format = \"vue-i18n\"";

#[test]
fn keys_that_all_link_to_each_other_are_one_cycle() {
    let links = |own| (0..14).filter(|key| *key != own).map(|key| format!("@:k{key} ")).collect::<String>();
    let catalogue: String = (0..14).map(|key| format!("k{key}: '{}'\n", links(key))).collect();
    let project = Project::new(FORMAT, &[("en.yaml", catalogue)]);
    assert_eq!(project.report().matches("code: ").count(), 1);
    assert!(project.report().contains("k0 -> k1 -> k0 (and 13 more such places"));
    assert!(project.text("k0", "en", &[]).starts_with("k0 k0 k1 "));
}

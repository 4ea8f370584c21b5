use super::{english, project};

/// What `specifier` leads to, with some configuration files.
#[track_caller]
fn resolves(specifier: &str, configs: &[(&str, &str)]) -> String {
    let modules = [("../src/a.ts", "export default 'src';"), ("../lib/a/index.ts", "export default 'lib';")];
    english(&project(&format!("import a from '{specifier}';"), "a", &[&modules, configs].concat()), &[])
}

#[test]
fn the_most_specific_pattern_wins_and_its_targets_are_tried_in_order() {
    let config = r#"{ "compilerOptions": { // A note
            "paths": { "@/*": ["./gone/*", "./src/*"], "@/l/*": ["./lib/*"], "@/l/x": ["./src/a.ts"] }, } }"#;
    let found = ["@/a", "@/l/a", "@/l/x"].map(|specifier| resolves(specifier, &[("../tsconfig.json", config)]));
    assert_eq!(found, ["src", "lib", "src"]);
}

#[test]
fn base_url_extends_and_references() {
    let options = |inner: &str| format!("{{\"compilerOptions\": {{{inner}}}}}");
    let (base, paths) = (options(r#""baseUrl": "src""#), options(r#""paths": {"~/*": ["../lib/*"]}"#));
    assert_eq!(resolves("a", &[("../jsconfig.json", &base)]), "src");
    for nearest in [
        r#"{"extends": ["absent", "./tsconfig", "./config/base"]}"#,
        r#"{"references": [{"path": "./config/base.json"}]}"#,
    ] {
        assert_eq!(resolves("~/a", &[("../tsconfig.json", nearest), ("../config/base.json", &paths)]), "lib");
    }
}

#[test]
fn an_alias_cannot_leave_the_workspace() {
    let files = [
        ("../tsconfig.json", r#"{"compilerOptions": {"paths": {"@/*": ["../*"]}}}"#),
        ("../../a.ts", "export default 1;"),
    ];
    assert!(project("import a from '@/a';", "a", &files).report().contains("outside the workspace"));
}

//! The `fill` of an Intlayer dictionary, and of its configuration.

use serde_json::{Value, json};

use crate::project::{Project, holds};

fn t(sides: Value) -> Value {
    json!({ "nodeType": "translation", "translation": sides })
}

fn home(fill: Value) -> String {
    json!({ "key": "home", "fill": fill, "content": { "a": t(json!({ "en": "A" })) } }).to_string()
}

fn project(files: &[(&str, &str)]) -> Project {
    let project = Project::new(files);
    project.write("src/lib.rs", r#"dictum::include_dictionaries!("content/**", locales = ["en", "fr", "ru"]);"#);
    project
}

fn read(project: &Project, name: &str) -> Value {
    serde_json::from_str(&project.read(&format!("content/{name}"))).unwrap()
}

#[test]
fn a_path_without_a_locale_holds_them_all() {
    let cars = json!({ "nodeType": "plural", "plural": { "one": "A car", "other": "Cars" } });
    let content = json!({ "cars": t(json!({ "en": cars })), "steps": t(json!({ "en": ["A", "B"] })) });
    let source = json!({ "key": "home", "fill": "./all.content.json", "content": content }).to_string();
    let project = project(&[("home.content.json", &source)]);
    project.run("fill");
    holds(&project.run("fill"), &["added 0"]);
    assert_eq!(project.read("content/home.content.json"), source);
    let all = read(&project, "all.content.json");
    assert_eq!((&all["key"], &all["filled"], &all["locale"]), (&json!("home"), &json!(true), &Value::Null));
    let sides = &all["content"]["translation"];
    assert_eq!(sides["fr"]["steps"], json!(["[untranslated] A", "[untranslated] B"]));
    assert_eq!(sides["ru"]["cars"]["plural"]["few"], "[untranslated] Cars");

    project.write("content/all.content.json", all.to_string().replace("[untranslated] ", "~"));
    assert_eq!(project.run("show home.cars --locale ru count=3"), "~Cars");
    assert_eq!(project.run("show home.cars --locale en count=3"), "Cars");
    project.run("check --strict");
}

#[test]
fn a_later_locale_joins_the_file() {
    let project = project(&[("home.content.json", &home(json!("/content/all.content.json")))]);
    project.run("fill --locale fr");
    project.run("fill --locale ru");
    let side = json!({ "a": "[untranslated] A" });
    assert_eq!(read(&project, "all.content.json")["content"], t(json!({ "fr": side, "ru": side })));
}

#[test]
fn a_file_that_intlayer_wrote_keeps_its_shape() {
    let with_nodes = json!({ "a": t(json!({ "en": "A" })), "menu": { "b": t(json!({ "en": "B" })) } });
    for (locale, content) in [(Value::Null, with_nodes), (json!("en"), json!({ "a": "A", "menu": { "b": "B" } }))] {
        let source = json!({ "key": "home", "locale": locale, "fill": "./all.content.json", "content": content });
        let all = json!({ "key": "home", "filled": true, "content": { "a": t(json!({ "en": "A", "fr": "Ah" })) } });
        let project = project(&[("home.content.json", &source.to_string()), ("all.content.json", &all.to_string())]);
        project.run("fill");
        holds(&project.run("fill"), &["added 0"]);
        let expected = json!({
            "a": t(json!({ "en": "A", "fr": "Ah", "ru": "[untranslated] A" })),
            "menu": { "b": t(json!({ "fr": "[untranslated] B", "ru": "[untranslated] B" })) },
        });
        assert_eq!(read(&project, "all.content.json")["content"], expected);
    }
}

#[test]
fn a_path_may_be_that_of_the_dictionary() {
    let project = project(&[("home.content.json", &home(json!("./{{fileName}}{{extension}}")))]);
    project.run("fill --locale fr");
    assert_eq!(read(&project, "home.content.json")["content"]["a"], t(json!({ "en": "A", "fr": "[untranslated] A" })));
}

#[test]
fn a_table_has_a_path_or_none_for_each_locale() {
    let source = home(json!({ "fr": "./french.content.{{extension}}", "ru": false }));
    let project = project(&[("home.content.json", &source)]);
    project.run("fill");
    assert_eq!(read(&project, "french.content.json")["locale"], "fr");
    assert_eq!((project.read("content/home.content.json"), project.snapshot("content").len()), (source, 2));
}

#[test]
fn the_configuration_serves_dictionaries_that_say_nothing() {
    let (silent, own) = (home(Value::Null), home(json!(false)).replace("home", "own"));
    let project = project(&[("parts/a.content.json", &silent), ("b.content.json", &own)]);
    let fill = "({ key, locale, componentDirPath }) => `/${locale}/${componentDirPath}/${key}.content.ts`";
    project.write("content/intlayer.config.ts", format!("export default {{ dictionary: {{ fill: {fill} }} }};"));
    project.run("fill --locale fr");
    assert_eq!(read(&project, "fr/parts/home.content.json")["content"], json!({ "a": "[untranslated] A" }));
    assert_eq!(project.snapshot("content").len(), 4);
    assert_eq!([project.read("content/parts/a.content.json"), project.read("content/b.content.json")], [silent, own]);
}

#[test]
fn a_path_that_cannot_serve_is_refused() {
    let other = home(Value::Null).replace("home", "other");
    for (fill, why) in [
        ("./{{ local }}.content.json", "unknown variable"),
        ("./other.content.json", "exists"),
        ("../../all.content.json", "inside the workspace"),
    ] {
        let project = project(&[("home.content.json", &home(json!(fill))), ("other.content.json", &other)]);
        let output = project.exits(1, "fill --locale fr");
        holds(&(output.out + &output.err), &[why]);
        assert_eq!(project.snapshot("content").len(), 2);
    }
}

#[test]
fn two_dictionaries_never_share_a_new_file() {
    for (fill, name) in
        [("./all.content.json", "all.content.json"), ("./all.{{locale}}.content.json", "all.fr.content.json")]
    {
        let source =
            |key: &str| json!({ "key": key, "locale": "en", "fill": fill, "content": { "title": key } }).to_string();
        let project = project(&[("a.content.json", &source("a")), ("b.content.json", &source("b"))]);
        holds(&project.exits(1, "fill --locale fr").err, &[name, "another dictionary's translations"]);
        let written = read(&project, name).to_string();
        assert!(written.contains("[untranslated] a") && !written.contains("[untranslated] b"), "{written}");
    }
}

#[test]
fn a_module_with_jsx_is_still_read_beside_its_translations() {
    let module = r#"import { t } from "intlayer"; export default { key: "home", content: { a: t({ en: "A" }) } };"#;
    let project = project(&[("home.content.mjx", module)]);
    holds(&project.run("fill"), &["fr: added 1"]);
    project.write(
        "content/home.fr.content.json",
        project.read("content/home.fr.content.json").replace("[untranslated] ", "~"),
    );
    assert_eq!([project.run("show home.a --locale en"), project.run("show home.a --locale fr")], ["A", "~A"]);

    project.write("content/other.content.json", r#"{ "key": "other", "priority": 1, "content": { "b": "B" } }"#);
    holds(&project.run("check"), &["skipped-file"]);
}

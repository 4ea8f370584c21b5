use super::*;

const DICTIONARY: &str = "{ key: 'home', content: { text: 'A' } }";

#[test]
fn every_form_of_export() {
    for (name, script) in [
        ("home.content.ts", "const home = $; export default home;"),
        ("home.content.ts", "const home = $; export { home as default };"),
        ("home.content.ts", "export const home = $;"),
        ("home.content.ts", "export const other = 1, home = $;"),
        ("home.content.ts", "export const other = { key: 'other', content: {} }; export default $;"),
        ("home.content.ts", "type T = 1; const home = $; export { home, type T };"),
        ("home.content.ts", "export = $;"),
        ("home.content.ts", "export default () => ($);"),
        ("home.content.mts", "export default function () { return $; }"),
        ("home.content.mjs", "export default $;"),
        ("home.content.jsx", "export default $;"),
        ("home.content.cjs", "'use strict'; module.exports = $;"),
        ("home.content.cts", "module.exports.home = $;"),
        ("home.content.js", "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = $;"),
    ] {
        let project = Project::new("", &[(name, script.replace('$', DICTIONARY))]);
        assert_eq!((project.keys(), english(&project, &[])), (vec!["home.text"], "A".into()), "{script}");
    }
}

#[test]
fn an_empty_script_holds_nothing() {
    assert_eq!(import("", "'A'", &[("later.content.ts", "// To do\n")]), "A");
}

#[test]
fn default_named_and_namespace_imports() {
    let words = [("words.ts", "const b = 'B'; export default 'D'; export const a = 'A'; export { b as c };")];
    assert_eq!(import("import d, { a, c as b } from './words';", "a + b + d", &words), "ABD");
    assert_eq!(import("import * as words from './words';", "words.a + words.c + words.default", &words), "ABD");
}

#[test]
fn a_namespace_is_an_object_of_its_exports() {
    let words = [("words.ts", "export const a = 'A', b = 'B';")];
    let project = project("import * as words from './words';", "{ ...words }", &words);
    assert_eq!(["home.text.a", "home.text.b"].map(|key| project.text(key, "en", &[])), ["A", "B"]);
}

#[test]
fn each_module_has_its_own_names() {
    let words = [("words.ts", "const name = 'inner'; export const a = `${name}`;")];
    assert_eq!(import("import { a } from './words'; const name = 'outer';", "a + name", &words), "innerouter");
}

#[test]
fn re_exports() {
    let files = [
        (
            "all.ts",
            "export * from './a'; export * from './b'; export { default as c } from './c'; \
                 export * as group from './a'; export const own = 'Own';",
        ),
        ("a.ts", "export const a = 'A', own = 'Hidden';"),
        ("b.ts", "export const b = 'B';"),
        ("c.ts", "export default 'C';"),
    ];
    let imports = "import { a, b, c, group, own } from './all';";
    assert_eq!(import(imports, "a + b + c + group.a + own", &files), "ABCAOwn");
}

#[test]
fn a_specifier_finds_its_file() {
    for (specifier, name) in [
        ("./word", "word.ts"),
        ("./word", "word.tsx"),
        ("./word", "word.js"),
        ("./word", "word.mjs"),
        ("./word.ts", "word.ts"),
        ("./word.js", "word.ts"),
        ("./word.jsx", "word.tsx"),
        ("./words", "words/index.ts"),
        ("../src/word", "../src/word.ts"),
    ] {
        let statements = format!("import word from '{specifier}';");
        assert_eq!(import(&statements, "word", &[(name, "export default 'A';")]), "A", "{specifier}");
    }
}

#[test]
fn a_file_comes_before_a_folder_of_its_name() {
    let files = [("word.ts", "export default 'File';"), ("word/index.ts", "export default 'Folder';")];
    assert_eq!(import("import word from './word';", "word", &files), "File");
}

#[test]
fn paths_start_at_the_file_that_names_them() {
    let files = [
        ("words/index.ts", "import { file } from 'intlayer'; export { a } from './a'; export const b = file('./b');"),
        ("words/a.ts", "export const a = 'A';"),
        ("words/b", "B"),
    ];
    assert_eq!(import("import { a } from './words';", "a", &files), "A");
    assert_eq!(import("import { b } from './words';", "b", &files), "B");
}

#[test]
fn data_files() {
    let json = [("site.json", r#"{ "name": "A", "tabs": ["B"] }"#)];
    assert_eq!(import("import site from './site.json' with { type: 'json' };", "site.tabs[0]", &json), "B");
    assert_eq!(import("import { name } from './site';", "name", &json), "A");
    assert_eq!(import("import site from './site.yaml';", "site.name", &[("site.yaml", "name: A")]), "A");
    assert_eq!(import("import site from './site.toml';", "site.name", &[("site.toml", "name = 'A'")]), "A");
}

#[test]
fn markdown_and_raw_files_are_text() {
    assert_eq!(import("import page from './page.md';", "page", &[("page.md", "# *A*\n")]), "# *A*\n");
    assert_eq!(import("import code from './code.json?raw';", "code", &[("code.json", "[1]")]), "[1]");
    assert_eq!(import("import code from './code.ts?raw';", "code", &[("code.ts", "run();")]), "run();");
}

#[test]
fn common_js() {
    let files = [("whole.cjs", "module.exports = { a: 'A' };"), ("named.js", "exports.b = 'B'; exports.c = 'C';")];
    let required = "const whole = require('./whole'); const { b } = require('./named.js');";
    assert_eq!(import(required, "whole.a + b + require('./named').c", &files), "ABC");
    assert_eq!(import("import whole, { a } from './whole.cjs';", "whole.a + a", &files), "AA");
    assert_eq!(import("", "require('./word')", &[("word.js", "module.exports = 'A';")]), "A");
}

#[test]
fn a_dictionary_that_is_imported_stays_one() {
    let site = [("site.content.ts", "export default { key: 'site', content: { name: 'S' } };")];
    let project = project("import site from './site.content';", "site.content.name", &site);
    assert_eq!((project.keys(), english(&project, &[])), (vec!["home.text", "site.name"], "S".into()));
}

#[test]
fn catalogues() {
    let files = [
        ("en/index.ts", "import menu from './menu'; export default { title: 'Hi, {name}', menu };"),
        ("en/menu.ts", "export default { open: 'Open' };"),
        ("de/index.ts", "import en from '../en/menu'; export const de = { title: 'Hallo, {name}', menu: en };"),
    ];
    let project = Project::new("", &files);
    assert_eq!((project.keys(), project.report()), (vec!["title", "menu.open"], String::new()));
    assert_eq!(project.text("title", "de", &[("name", "Ada")]), "Hallo, Ada");
}

#[test]
fn a_namespace_has_what_is_passed_on() {
    let others = [
        ("words.ts", "export const a = 'A'; export * from './more'; export type * from 'types';"),
        ("more.ts", "export const a = 'hidden', b = 'B'; export default 'D'; export * from './last';"),
        ("last.ts", "export const c = 'C'; export * from './words';"),
    ];
    let project = project("import * as words from './words';", "words", &others);
    assert_eq!(project.report(), "");
    assert_eq!(project.keys(), ["home.text.a", "home.text.b", "home.text.c"]);
    assert_eq!(project.keys().iter().map(|key| project.text(key, "en", &[])).collect::<String>(), "ABC");
}

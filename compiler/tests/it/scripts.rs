//! Content in JavaScript and TypeScript has the text that running it would give. What is refused is recorded in
//! `diagnostics/scripts.txt` and `diagnostics/limits.txt`.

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

mod expressions {
    use super::*;

    #[test]
    fn literals() {
        assert_eq!(evaluate("", r#""a\tb \u00e9 \u{1F600} \x41 \"q\"""#), "a\tb é 😀 A \"q\"");
        assert_eq!(evaluate("", "'{name} and {{name}} are <b>text</b>'"), "{name} and {{name}} are <b>text</b>");
        assert_eq!(
            leaves("", "[1_000, 0x10, 1.50, -2, +3, 1e3, true]"),
            ["0=1000", "1=16", "2=1.5", "3=-2", "4=3", "5=1000", "6=true"]
        );
    }

    #[test]
    fn null_and_undefined_are_left_out() {
        assert_eq!(leaves("", "{ a: null, b: undefined, c: 'C' }"), ["c=C"]);
    }

    #[test]
    fn constants() {
        assert_eq!(evaluate("const a = 'A'; let b = a; var c = b, d = c;", "d"), "A");
        assert_eq!(evaluate("export const a: string = 'A';", "a"), "A");
        assert_eq!(leaves("const title = 'Home';", "{ title }"), ["title=Home"]);
    }

    #[test]
    fn types_change_nothing() {
        let types = "import type { D } from 'types'; type T = string; interface I { a: T } const a = 'A' as const;";
        assert_eq!(evaluate(types, "((a as T) satisfies T)!"), "A");
    }

    #[test]
    fn properties_and_items() {
        let site = "const site = { name: { short: 'S' }, 'a-b': 'AB', tabs: ['One', 'Two'] }, key = 'name';";
        assert_eq!(evaluate(site, "site.name.short"), "S");
        assert_eq!(evaluate(site, "site['a-b']"), "AB");
        assert_eq!(evaluate(site, "site[key].short"), "S");
        assert_eq!(evaluate(site, "site.tabs[1]"), "Two");
    }

    #[test]
    fn computed_keys() {
        assert_eq!(leaves("const a = 'x';", "{ [a]: 'A', [`${a}y`]: 'B', 404: 'C' }"), ["x=A", "xy=B", "404=C"]);
    }

    #[test]
    fn templates() {
        assert_eq!(evaluate("const a = 'A', n = 2;", "`${a}: ${n} ${`<${true}>`}`"), "A: 2 <true>");
        assert_eq!(evaluate("", "`one\n\\`two\\` \\${three}\\n`"), "one\n`two` ${three}\n");
    }

    #[test]
    fn plus_adds_numbers_until_it_meets_text() {
        for (expression, expected) in [
            ("'a' + 'b' + 'c'", "abc"),
            ("1 + 2", "3"),
            ("0.5 + 0.25", "0.75"),
            ("1 + 2 + 'a'", "3a"),
            ("'a' + 1 + 2", "a12"),
            ("'a' + (1 + 2)", "a3"),
            ("1 + '2' + 3", "123"),
            ("'' + 1 + 2", "12"),
        ] {
            assert_eq!(evaluate("", expression), expected, "{expression}");
        }
    }

    #[test]
    fn nullish_replaces_only_what_is_not_set() {
        for (first, expected) in [("null", "B"), ("undefined", "B"), ("''", ""), ("0", "0"), ("false", "false")] {
            assert_eq!(evaluate("", &format!("{first} ?? 'B'")), expected, "{first}");
        }
    }

    #[test]
    fn or_replaces_what_is_false() {
        for first in ["null", "undefined", "''", "0", "false", "null || ''"] {
            assert_eq!(evaluate("", &format!("{first} || 'B'")), "B", "{first}");
        }
        assert_eq!(evaluate("", "'0' || 'B'"), "0");
    }

    #[test]
    fn what_the_content_does_not_need_may_be_anything() {
        assert_eq!(evaluate("const now = new Date(); class A {} console.log(now);", "'A'"), "A");
        assert_eq!(evaluate("import React from 'react'; import './style.css';", "'A'"), "A");
        assert_eq!(evaluate("const site = { name: 'A', built: Date.now() };", "site.name"), "A");
        assert_eq!(evaluate("", "'A' ?? load()"), "A");
    }

    #[test]
    fn the_last_of_spreads_and_keys_wins() {
        let base = "const base = { a: 'A', b: 'B' };";
        assert_eq!(leaves(base, "{ ...base, a: 'New', c: 'C' }"), ["a=New", "b=B", "c=C"]);
        assert_eq!(leaves(base, "{ b: 'Old', ...base }"), ["b=B", "a=A"]);
        assert_eq!(evaluate(base, "({ a: 'Old', ...base }).a + ({ ...base, b: 'New' }).b"), "ANew");
    }

    #[test]
    fn spreads_in_arrays() {
        assert_eq!(leaves("const mid = ['B', 'C'];", "['A', ...mid, ...[], 'D']"), ["0=A", "1=B", "2=C", "3=D"]);
    }

    #[test]
    fn a_key_written_twice_is_a_warning_and_the_last_wins() {
        let project = project("", "'First', text: 'Last'", &[]);
        assert_eq!(project.text("home.text", "en", &[]), "Last");
        assert!(project.report().starts_with("warning: the key `text` is a duplicate"), "{}", project.report());
    }

    #[test]
    fn destructuring() {
        let pattern = "const key = 'd'; const { a, b: renamed, c: { inner }, [key]: computed } = \
                       { a: 'A', b: 'B', c: { inner: 'C' }, d: 'D' };";
        assert_eq!(evaluate(pattern, "a + renamed + inner + computed"), "ABCD");
    }

    #[test]
    fn enums() {
        let enums = "enum Plan { Free = 'free', 'Paid-up' = `paid` } export const enum Seats { Team = 2 + 3 }";
        assert_eq!(evaluate(enums, "`${Plan.Free} ${Plan['Paid-up']} ${Seats.Team}`"), "free paid 5");
        assert_eq!(leaves(enums, "{ [Plan.Free]: 'Free' }"), ["free=Free"]);
    }

    #[test]
    fn join_trim_and_freeze() {
        assert_eq!(evaluate("const lines = ['a', 1];", "[...lines, 'b'].join('\\n')"), "a\n1\nb");
        assert_eq!(evaluate("", "['a', 'b'].join() + [].join('-') + ['c', 'd'].join('')"), "a,bcd");
        assert_eq!(evaluate("", "`\n  a b\t\n`.trim()"), "a b");
        assert_eq!(evaluate("const site = Object.freeze({ name: 'A' });", "site.name"), "A");
    }

    #[test]
    fn only_listed_variables_of_the_environment_are_read() {
        let expression = "`${process.env.CARGO_PKG_NAME} ${process.env['DICTUM_NEVER_SET'] ?? 'unset'}`";
        let files = [("home.content.ts", script("", expression))];
        let project = Project::new(r#"env = ["CARGO_PKG_NAME", "DICTUM_NEVER_SET"]"#, &files);
        let name = std::env::var("CARGO_PKG_NAME").expect("Cargo sets this for tests");
        assert_eq!(english(&project, &[]), format!("{name} unset"));
        assert_refused(&Project::new(r#"env = ["CARGO_PKG_NAME"]"#, &files), "variable `DICTUM_NEVER_SET`");
    }
}

mod functions {
    use super::*;

    #[test]
    fn parameters_become_arguments() {
        for (statements, expression) in [
            ("", "(name: string, n: number) => `${name} has ${n}`"),
            ("", "(name, n) => name + ' has ' + n"),
            ("", "(name, n) => { return `${name} has ${n}`; }"),
            ("", "function (name, n) { return `${name} has ${n}`; }"),
            ("", "({ name, n: count }) => `${name} has ${count}`"),
            ("", "(params) => `${params.name} has ${params.n}`"),
            ("", "(name) => (n) => `${name} has ${n}`"),
            ("function has(name, n) { return `${name} has ${n}`; }", "has"),
        ] {
            let project = project(statements, expression, &[]);
            assert_eq!(english(&project, &[("name", "Ada"), ("n", "3")]), "Ada has 3", "{expression}");
        }
    }

    #[test]
    fn a_method_is_a_function() {
        let project = project("", "{ greet(name) { return `Hello, ${name}`; } }", &[]);
        assert_eq!(project.text("home.text.greet", "en", &[("name", "Ada")]), "Hello, Ada");
    }

    #[test]
    fn a_parameter_hides_a_constant_only_inside_its_function() {
        let project = project("const name = 'Site', site = name;", "(name) => `${name} at ${site}`", &[]);
        assert_eq!(english(&project, &[("name", "Ada")]), "Ada at Site");
    }

    #[test]
    fn one_without_parameters_is_its_value() {
        assert_eq!(evaluate("", "() => 'A {{b}}'"), "A {{b}}");
    }

    #[test]
    fn one_may_return_translations() {
        let project = with_helpers("(name) => t({ en: `Hello, ${name}`, de: `Hallo, ${name}` })");
        assert_eq!(project.text("home.text", "de", &[("name", "Ada")]), "Hallo, Ada");
    }
}

mod helpers {
    use super::*;

    #[test]
    fn translation() {
        let project = with_helpers("t({ en: 'Home', 'pt-BR': 'Início' })");
        assert_eq!(["en", "pt-BR"].map(|locale| project.text("home.text", locale, &[])), ["Home", "Início"]);
    }

    #[test]
    fn members_of_locales_are_tags() {
        let project = with_helpers(
            "t({ [Locales.ENGLISH]: 'a', [Locales.FRENCH]: 'b', [Locales.ENGLISH_UNITED_KINGDOM]: 'c', \
             [Locales.PORTUGUESE_BRAZIL]: 'd' })",
        );
        let texts = ["en", "fr", "en-GB", "pt-BR"].map(|locale| project.text("home.text", locale, &[]));
        assert_eq!(texts, ["a", "b", "c", "d"]);
    }

    #[test]
    fn enumeration() {
        let node = "enu({ '<0': 'Debt', 0: 'None', '>=5': 'Many', fallback: 'Some' })";
        assert_eq!(branches(node, "count", ["-1", "0", "2", "5"]), ["Debt", "None", "Some", "Many"]);
    }

    #[test]
    fn plural() {
        let node = "plural({ one: '{{count}} file', other: '{{count}} files' })";
        assert_eq!(branches(node, "count", ["1", "2"]), ["1 file", "2 files"]);
    }

    #[test]
    fn condition() {
        assert_eq!(branches("cond({ true: 'On', false: 'Off' })", "condition", ["true", "false"]), ["On", "Off"]);
    }

    #[test]
    fn gender() {
        let node = "gender({ male: 'He', female: 'She', fallback: 'They' })";
        assert_eq!(branches(node, "gender", ["male", "female", "other"]), ["He", "She", "They"]);
    }

    #[test]
    fn select_and_the_name_of_its_argument() {
        let cases = "{ free: 'Free', fallback: 'Paid' }";
        assert_eq!(branches(&format!("select({cases})"), "value", ["free", "team"]), ["Free", "Paid"]);
        assert_eq!(branches(&format!("select({cases}, 'plan')"), "plan", ["free", "team"]), ["Free", "Paid"]);
    }

    #[test]
    fn insertion() {
        assert_eq!(branches("insert(t({ en: 'Hello, {{ name }}' }))", "name", ["Ada"]), ["Hello, Ada"]);
    }

    #[test]
    fn nested() {
        let site = [("site.content.ts", "export default { key: 'site', content: { name: { short: 'S' } } };")];
        assert_eq!(english(&project(HELPERS, "nest('site', 'name.short')", &site), &[]), "S");
        assert_eq!(project(HELPERS, "nest('site')", &site).text("home.text.name.short", "en", &[]), "S");
    }

    #[test]
    fn file() {
        for path in ["./terms.txt", "content/terms.txt"] {
            assert_eq!(import(HELPERS, &format!("file('{path}')"), &[("terms.txt", "Terms\n")]), "Terms\n");
        }
    }

    #[test]
    fn markdown() {
        assert_eq!(with_helpers("md('A *b*')").html("home.text", "en", &[]).trim(), "<p>A <em>b</em></p>");
        let project = project(HELPERS, "md(file('./about.md'))", &[("about.md", "**A**")]);
        assert_eq!(project.html("home.text", "en", &[]).trim(), "<p><strong>A</strong></p>");
    }

    #[test]
    fn html() {
        let project = with_helpers("html(insert('<b>{{name}}</b>'))");
        assert_eq!(project.html("home.text", "en", &[("name", "A & B")]), "<b>A &amp; B</b>");
    }

    #[test]
    fn html_takes_the_props_of_components_and_ignores_the_components() {
        assert_refused(&with_helpers("html('<Badge n=\"x\"/>', { Badge: { n: 'number' } })"), "must be a number");
        let imports = format!("{HELPERS} import {{ Badge }} from 'ui';");
        assert_eq!(project(&imports, "html('<Badge n=\"x\"/>', { Badge })", &[]).report(), "");
    }

    #[test]
    fn they_may_be_imported_in_any_way() {
        for (statements, callee) in [
            ("import { t as translate } from 'intlayer';", "translate"),
            ("import * as intlayer from 'intlayer';", "intlayer.t"),
            ("import intlayer from 'intlayer';", "intlayer.t"),
            ("import { t } from '@intlayer/core';", "t"),
            ("import { t } from 'react-intlayer/server';", "t"),
            ("const { t } = require('intlayer');", "t"),
            ("import { t } from 'intlayer'; const say = t;", "say"),
        ] {
            assert_eq!(evaluate(statements, &format!("{callee}({{ en: 'A' }})")), "A", "{statements}");
        }
        let helpers = [("helpers.ts", "export * from 'intlayer';")];
        assert_eq!(import("import { t } from './helpers';", "t({ en: 'A' })", &helpers), "A");
    }

    #[test]
    fn a_function_with_the_name_of_one_is_not_it() {
        assert_refused(&project("const t = (texts) => texts;", "t({ en: 'A' })", &[]), "this call");
    }
}

mod jsx {
    use super::*;

    #[track_caller]
    fn render(statements: &str, expression: &str) -> String {
        project(statements, expression, &[]).html("home.text", "en", &[("name", "A & B")])
    }

    #[test]
    fn elements_and_fragments() {
        assert_eq!(render("", "<p>A <b>b</b><br/>c</p>"), "<p>A <b>b</b><br>c</p>");
        assert_eq!(render("", "<><b>a</b><>b</><React.Fragment>c</React.Fragment></>"), "<b>a</b>bc");
    }

    #[test]
    fn attributes() {
        assert_eq!(
            render("const to = '/a?b&c';", "<a key='1' className='x' href={to} title='\"T\"'>A</a>"),
            r#"<a class="x" href="/a?b&amp;c" title="&quot;T&quot;">A</a>"#
        );
        assert_eq!(render("", "<label htmlFor='a' hidden={false} id={null}>A</label>"), r#"<label for="a">A</label>"#);
        assert_eq!(render("", "<details open>A</details>"), r#"<details open="">A</details>"#);
    }

    #[test]
    fn space_around_line_ends_is_dropped() {
        assert_eq!(render("", "<p>\n  One\n  two{' '}\n  <b> three </b>\n</p>"), "<p>One two <b> three </b></p>");
    }

    #[test]
    fn text_in_braces_is_escaped_and_elements_are_not() {
        let constants = "const text = '<i>', element = <i>a</i>;";
        assert_eq!(
            render(constants, "<p>{text}{element}{2}{null}{/* note */}&amp;</p>"),
            "<p>&lt;i&gt;<i>a</i>2&amp;</p>"
        );
    }

    #[test]
    fn parameters_are_arguments() {
        assert_eq!(render("", "({ name }) => <b>{name}</b>"), "<b>A &amp; B</b>");
    }

    #[test]
    fn each_locale_has_its_own() {
        let project = with_helpers("t({ en: <b>Home</b>, de: <i>Start</i> })");
        assert_eq!(["en", "de"].map(|locale| project.html("home.text", locale, &[])), ["<b>Home</b>", "<i>Start</i>"]);
    }
}

mod modules {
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
            (
                "words/index.ts",
                "import { file } from 'intlayer'; export { a } from './a'; export const b = file('./b');",
            ),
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
}

mod configuration {
    use super::*;

    const SETTINGS: &str = "{ locales: ['de', 'fr', 'it'], defaultLocale: 'fr' }";

    /// Italian has no text, so it shows that of the default locale.
    #[track_caller]
    fn italian(options: &str, name: &str, config: &str) -> String {
        let dictionary = script(HELPERS, "t({ en: 'Home', de: 'Start', fr: 'Accueil' })");
        let files = [("home.content.ts", dictionary), (name, config.replace('$', SETTINGS))];
        Project::new(options, &files).text("home.text", "it", &[])
    }

    #[test]
    fn it_gives_the_locales_and_the_default() {
        for (name, config) in [
            ("../intlayer.config.ts", "const config: Config = { internationalization: $ }; export default config;"),
            (
                "../intlayer.config.mjs",
                "import { define } from 'x'; export default define({ internationalization: $ });",
            ),
            ("../intlayer.config.cjs", "module.exports = { internationalization: $ };"),
            ("../intlayer.config.json", "{ internationalization: $ }"),
            ("../.intlayerrc", "{ internationalization: $ }"),
            ("intlayer.config.js", "const base = $; export default { internationalization: { ...base } };"),
            (
                "../intlayer.config.ts",
                "import { Locales } from 'intlayer'; export default { internationalization: \
                 { locales: [Locales.FRENCH, Locales.ITALIAN], defaultLocale: Locales.FRENCH } };",
            ),
        ] {
            assert_eq!(italian("", name, config), "Accueil", "{config}");
        }
    }

    #[test]
    fn the_rest_of_it_may_be_anything() {
        let config = "import dotenv from 'dotenv'; dotenv.config(); export default \
                      { editor: { id: process.env.ID }, internationalization: { ...$, strictMode: pick() } };";
        assert_eq!(italian("", "../intlayer.config.ts", config), "Accueil");
    }

    #[test]
    fn options_come_before_it() {
        let config = "export default { internationalization: $ };";
        assert_eq!(italian(r#"default_locale = "de""#, "../intlayer.config.ts", config), "Start");
        assert_eq!(italian(r#"locales = ["en", "it"]"#, "../intlayer.config.ts", config), "Home");
    }
}

mod cycles_and_limits {
    use super::*;
    use crate::stack::with_macro_stack;

    /// `m0` and then `count` constants, each made by `step` from the name of the one before.
    fn chain(first: &str, count: usize, step: fn(&str) -> String) -> Project {
        let rest: String = (1..=count).map(|n| format!("const m{n} = {};\n", step(&format!("m{}", n - 1)))).collect();
        project(&format!("const m0 = {first};\n{rest}"), &format!("m{count}"), &[])
    }

    #[test]
    fn modules_may_import_each_other() {
        let files = [
            ("a.ts", "import { b } from './b'; export const a = 'A', both = () => a + b;"),
            ("b.ts", "import { a } from './a'; export const b = 'B', again = () => a;"),
        ];
        assert_eq!(import("import { both } from './a'; import { again } from './b';", "both + again", &files), "ABA");
    }

    #[test]
    fn a_cycle_is_named_as_one() {
        with_macro_stack(|| {
            for statements in ["const a = a;", "const a = [...a];"] {
                assert_refused(&project(statements, "a", &[]), "make a cycle");
            }
        });
    }

    #[test]
    fn modules_that_only_pass_a_name_round_are_an_error() {
        with_macro_stack(|| {
            let files = [("a.ts", "export { a } from './b';"), ("b.ts", "export { a } from './a';")];
            assert_refused(&project("import { a } from './a';", "a", &files), ".ts:1:");
        });
    }

    #[test]
    fn a_value_that_holds_itself_is_an_error() {
        with_macro_stack(|| {
            for statements in [
                "const a = { inner: a };",
                "const a = { ...a };",
                "const a = b.c, b = { c: a };",
                "const a = <b>{a}</b>;",
            ] {
                assert_refused(&project(statements, "a", &[]), "home.content.tsx:1:");
            }
        });
    }

    #[test]
    fn long_but_finite_work_is_done() {
        with_macro_stack(|| {
            assert_eq!(evaluate("", &["'a'"; 2000].join(" + ")), "a".repeat(2000));
            assert_eq!(english(&chain("'A'", 60, str::to_owned), &[]), "A");
            assert_eq!(english(&chain("'a'", 10, |m| format!("`${{{m}}}${{{m}}}`")), &[]), "a".repeat(1024));
        });
    }

    #[test]
    fn doubling_ends_at_the_limit() {
        with_macro_stack(|| {
            let long = format!("'{}'", "a".repeat(100_000));
            let steps: [fn(&str) -> String; 5] = [
                |m| format!("{m} + {m}"),
                |m| format!("[{m}, {m}]"),
                |m| format!("{{ a: {m}, b: {m} }}"),
                |m| format!("[{m}, {m}].join('')"),
                |m| format!("<>{{{m}}}{{{m}}}</>"),
            ];
            for step in steps {
                assert_refused(&chain(&long, 30, step), "1,000,000 values or 32 MiB");
            }
        });
    }

    #[test]
    fn nesting_ends_at_the_limit() {
        with_macro_stack(|| {
            assert_refused(&chain("'A'", 70, |m| format!("{{ a: {m} }}")), "64 levels");
            assert_refused(&project("", &format!("{}{}", "<b>".repeat(1000), "</b>".repeat(1000)), &[]), "64 levels");
        });
    }
}

mod aliases {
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
}

#[test]
fn booleans_in_jsx_show_nothing() {
    assert_eq!(evaluate("const no = false;", "<details open={no}>{true}A{no}</details>"), "<details>A</details>");
}

#[test]
fn a_property_that_is_not_there_takes_its_default() {
    assert_eq!(evaluate("const names = { a: 'A' };", "(names.b ?? 'B') + (names.a || 'C')"), "BA");
}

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

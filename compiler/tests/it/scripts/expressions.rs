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

#[test]
fn object_assign_lets_later_keys_win() {
    let text = "Object.assign({}, base, undefined, { b: 'C' })";
    assert_eq!(leaves("const base = { a: 'A', b: 'B' };", text), leaves("", "{ a: 'A', b: 'C' }"));
}

#[test]
fn destructuring_of_arrays_with_defaults_and_a_rest() {
    assert_eq!(evaluate("const [a, , [b], c = 'C'] = ['A', 'x', ['B']];", "a + b + c"), "ABC");
    assert_eq!(evaluate("const [, ...rest] = ['x', 'A', 'B'];", "rest.join('')"), "AB");
    let statement = "const { a, z = 'Z', ...rest } = { a: 'A', b: 'B' };";
    assert_eq!(leaves(statement, "{ ...rest, z }"), leaves("", "{ b: 'B', z: 'Z' }"));
}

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
        for statements in
            ["const a = { inner: a };", "const a = { ...a };", "const a = b.c, b = { c: a };", "const a = <b>{a}</b>;"]
        {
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

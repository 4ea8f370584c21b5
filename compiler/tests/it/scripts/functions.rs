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

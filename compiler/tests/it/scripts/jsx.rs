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
    assert_eq!(render(constants, "<p>{text}{element}{2}{null}{/* note */}&amp;</p>"), "<p>&lt;i&gt;<i>a</i>2&amp;</p>");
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

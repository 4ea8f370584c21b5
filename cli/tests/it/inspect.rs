use crate::project::{Project, holds};

fn project() -> Project {
    let home = r#"
        pageTitle = { en = "Welcome", fr = "Bienvenue" }
        inbox = { en = "{name} has {count, plural, one {# note} other {# notes}}", fr = "{name} en a {count, number}" }
        total = { en = "<link>{sum, number, ::currency/EUR}</link>" }
    "#;
    Project::new(&[("home.toml", home)])
}

#[test]
fn list() {
    let expected =
        ["home.pageTitle t.home().page_title()\n", "t.home().inbox().count(…).name(…) count: a number", "<link>"];
    holds(&project().run("list"), &expected);
}

#[test]
fn show() {
    let project = project();
    assert_eq!(project.run("show home.inbox --locale en name=a=b count=1"), "a=b has 1 note");
    assert_eq!(project.run("show home.total --locale en sum=3"), "€3.00");
    holds(&project.run("show home.pageTitle"), &["en", "Welcome\nfr", "Bienvenue"]);
}

#[test]
fn show_says_what_is_wrong() {
    let project = project();
    holds(&project.exits(2, "show home.inbx").err, &["did you mean `home.inbox`"]);
    holds(&project.exits(2, "show home.inbox name=Ada").err, &["count"]);
    holds(&project.exits(2, "show home.inbox --locale de").err, &["`de`"]);
}

#[test]
fn pseudo_text_is_accented_and_longer_and_spares_arguments() {
    let text = project().run("show home.inbox --locale en --pseudo name=Ada count=2");
    assert!(
        text.contains("Ada") && !text.contains("notes") && text.chars().count() > "Ada has 2 notes".len(),
        "{text}"
    );
}

#[test]
fn show_takes_each_key_as_list_prints_it() {
    let project = Project::new(&[("en.json", r#"{"two\nlines": "A", "tab\tbed ": "B", "days": ["Mon", "Tue"]}"#)]);
    let listed = project.run("list");
    let keys = listed.lines().filter_map(|line| line.split(' ').next());
    let shown: Vec<_> = keys.map(|key| project.run(&format!("show {key} --locale en"))).collect();
    assert_eq!(shown, ["A", "B", "# days.0\nMon\n# days.1\nTue"]);
}

#[test]
fn show_gives_the_value_of_a_formatter_with_a_style() {
    let project = Project::new(&[("en.yaml", "used: '{size, bytes, binary} used'")]);
    let formatters = "formatters = { bytes = { function = bytes, styles = true } }";
    project.write("src/lib.rs", format!("dictum::include_dictionaries!(\"content/**\", {formatters});"));
    assert_eq!(project.run("show used --locale en size=7"), "7 used");
}

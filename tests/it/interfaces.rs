use dictionaries::{Branch, Change, Person, Row};

dictum::include_dictionaries!(
    "../../fixtures/interfaces/*",
    interfaces = { Person = { paths = ["app.about.team.*"], attributes = ["name", "photo?"] } },
);

const APP: dictionaries::App = dictionaries(Locale::Fr).app();

fn summary(change: impl Change) -> String {
    let rows: Vec<_> = change
        .rows()
        .iter()
        .map(|row| format!("{}{}", Row::text(&row), if row.beta().is_some() { "*" } else { "" }))
        .collect();
    format!("{} {rows:?} {:?}", change.title("Ada"), change.note())
}

#[test]
fn attributes_are_merged_across_every_use() {
    assert_eq!(summary(APP.next()), r#"Soon ["Export"] None"#);
    assert_eq!(summary(APP.news().v3()), r#"Trois pour Ada ["Themes", "Search*"] Some("Restart")"#);
}

#[test]
fn a_member_keeps_its_own_exact_accessors() {
    assert_eq!([APP.news().v2().title(), APP.news().v3().note()], ["Two", "Restart"]);
}

#[test]
fn a_container_iterates_in_written_order() {
    assert_eq!(
        APP.news().into_iter().map(summary).collect::<Vec<_>>(),
        [summary(APP.news().v3()), "Two [] None".to_owned()]
    );
    assert_eq!(APP.news().len(), 2);
}

#[test]
fn the_option_declares_attributes() {
    let people: [&dyn Person; 2] = [&APP.about().team().a(), &APP.about().team().b()];
    assert_eq!(people.map(|person| (person.name(), person.photo())), [("Ada", None), ("Bo", None)]);
}

#[test]
fn an_interface_may_hold_a_list_of_itself() {
    fn labels(branch: &dyn Branch) -> String {
        branch
            .children()
            .into_iter()
            .flatten()
            .fold(branch.label().to_owned(), |text, child| format!("{text}({})", labels(&child)))
    }
    assert_eq!(labels(&APP.tree()), "root(leaf)");
}

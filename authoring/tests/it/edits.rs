use dictum_authoring::{Author, Edit, Error, Refusal};

use crate::folder::{Folder, units};

#[test]
fn a_refused_edit_holds_back_no_other_and_a_proposal_writes_nothing() {
    let folder = Folder::new(&[("en.yaml", "a: A {x}\nb: B\n"), ("fr.yaml", "b: Avant\n")]);
    let snapshot = folder.compile();
    let french = units(&snapshot, "fr");
    let unknown = Edit { id: "c".to_owned(), ..french[0].edit("C") };
    let edits = [french[0].edit("A {y}"), french[1].edit("Après"), french[1].edit("Encore"), unknown];
    let proposal = snapshot.propose(&edits).unwrap();
    assert!(matches!(&proposal.refusals[&0], Refusal::Invalid { code, .. } if code.name() == "unknown-argument"));
    assert_eq!([&proposal.refusals[&2], &proposal.refusals[&3]], [&Refusal::Repeated, &Refusal::UnknownUnit]);
    assert_eq!(folder.read("fr.yaml"), "b: Avant\n");
    folder.project().commit(&proposal.changes).unwrap();
    assert_eq!(folder.read("fr.yaml"), "b: Après\n");
}

#[test]
fn several_locales_go_into_one_file_at_once() {
    let folder = Folder::new(&[("home.toml", "[a]\nen = 'A'\n")]);
    let snapshot = folder.compile();
    let edits = ["de", "fr"].map(|locale| units(&snapshot, locale)[0].edit(locale));
    folder.project().commit(&snapshot.propose(&edits).unwrap().changes).unwrap();
    assert_eq!(folder.read("home.toml"), "[a]\nen = 'A'\nde = \"de\"\nfr = \"fr\"\n");
}

#[test]
fn nothing_is_written_over_a_newer_file() {
    let folder = Folder::new(&[("en.yaml", "a: A\n"), ("de.yaml", "a: Eins\n"), ("fr.yaml", "a: Un\n")]);
    let snapshot = folder.compile();
    let edits = ["de", "fr"].map(|locale| units(&snapshot, locale)[0].edit("New"));
    let proposal = snapshot.propose(&edits).unwrap();
    folder.write("fr.yaml", "a: Autre\n");
    assert!(
        matches!(folder.project().commit(&proposal.changes), Err(Error::Changed(name)) if name == "content/fr.yaml")
    );
    assert!(matches!(snapshot.propose(&edits), Err(Error::Changed(_))));
    assert_eq!([folder.read("de.yaml"), folder.read("fr.yaml")], ["a: Eins\n", "a: Autre\n"]);
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 3);
}

#[test]
fn a_file_that_cannot_be_written_undoes_those_before_it() {
    let folder = Folder::new(&[("en.yaml", "a: A\n"), ("de.yaml", "a: Eins\n")]);
    let snapshot = folder.compile();
    let proposal = snapshot.propose(&["cs", "de", "fr"].map(|locale| units(&snapshot, locale)[0].edit("New"))).unwrap();
    std::fs::create_dir(folder.path("fr.yaml")).unwrap();
    assert!(
        matches!(folder.project().commit(&proposal.changes), Err(Error::Write(name, _)) if name == "content/fr.yaml")
    );
    assert_eq!((folder.read("de.yaml").as_str(), folder.path("cs.yaml").exists()), ("a: Eins\n", false));
}

#[test]
fn a_new_file_is_named_as_the_layout_says() {
    let cases: [(&str, &[&str], &str); 6] = [
        ("**", &["en/en_notes.json"], "fr/en_notes.json"),
        ("**", &["en/app.en.json"], "fr/app.fr.json"),
        ("**", &["strings.i18n.json"], "strings_fr.i18n.json"),
        ("**", &["main.json", "main-de.json", "main-es.json"], "main-fr.json"),
        ("{namespace}/{locale}.json", &["en/en.json"], "en/fr.json"),
        ("{locale}/{locale}.json", &["en/en.json"], "fr/fr.json"),
    ];
    for (pattern, files, expected) in cases {
        let folder = Folder::new(&files.iter().map(|name| (*name, r#"{"a": "A"}"#)).collect::<Vec<_>>());
        folder.write("../main.rs", &format!("dictum::include_dictionaries!(\"content/{pattern}\");"));
        let snapshot = folder.compile();
        let proposal = snapshot.propose(&[units(&snapshot, "fr")[0].edit("Un")]).unwrap();
        assert_eq!(
            proposal.changes.first().map(|it| it.name.clone()),
            Some(format!("content/{expected}")),
            "{proposal:?}"
        );
    }
}

#[test]
fn a_machine_is_recorded_and_keeps_out_of_ignored_keys() {
    let folder = Folder::new(&[("en.i18n.json", r#"{"a": "A", "legal(ignoreGpt)": {"b": "B"}}"#)]);
    let snapshot = folder.compile();
    let edits: Vec<_> =
        units(&snapshot, "de").iter().map(|unit| Edit { author: Author::Machine, ..unit.edit("Neu") }).collect();
    let proposal = snapshot.propose(&edits).unwrap();
    assert_eq!(proposal.refusals, [(1, Refusal::NotForMachines)].into());
    folder.project().commit(&proposal.changes).unwrap();
    assert_eq!(units(&folder.compile(), "de")[0].author, Author::Machine);
    folder.write("de.i18n.json", r#"{"a": "Besser"}"#);
    assert_eq!(units(&folder.compile(), "de")[0].author, Author::Person);
}

use dictum_authoring::{Error, Status, Tag};

use crate::folder::{Folder, units};

#[test]
fn a_unit_has_its_status_description_and_arguments() {
    let english = "a: Hello {name}\n'@a': A greeting\nb: B\nc: C\nd: D";
    let snapshot =
        Folder::new(&[("en.yaml", english), ("fr.yaml", "a: Salut\nb: '{'\nd: '[untranslated] D'")]).compile();
    let french = units(&snapshot, "fr");
    let states: Vec<_> = french.iter().map(|unit| (unit.status, unit.translation(), unit.needs_entry)).collect();
    assert_eq!(
        states,
        [
            (Status::Translated, Some("Salut"), false),
            (Status::Broken, Some("{"), false),
            (Status::Missing, None, true),
            (Status::Missing, None, false)
        ]
    );
    assert_eq!((french[0].description.as_deref(), &*french[0].arguments[0].name), (Some("A greeting"), "name"));
    assert_eq!(units(&snapshot, "fr-CA")[0].status, Status::Inherited);
    assert!(matches!(snapshot.units(&Tag::english()), Err(Error::SourceLocale(_))));
}

#[test]
fn a_plural_of_several_entries_has_the_units_of_the_language() {
    let snapshot =
        Folder::new(&[("en.yaml", "a_zero: None\na_one: '{{count}} cat'\na_other: '{{count}} cats'")]).compile();
    let ids = |locale| units(&snapshot, locale).into_iter().map(|unit| unit.id).collect::<Vec<_>>().join(" ");
    assert_eq!([ids("ru"), ids("ja")], ["a_zero a_one a_few a_many a_other", "a_zero a_other"]);
}

#[test]
fn a_template_keeps_all_but_the_plural_branches_as_written() {
    for (file, source, polish) in [
        (
            "en.json",
            "'{n, plural, other {x}}' {n, plural, offset:1\n  =0 {none}\n  one {# '{'}\n  other {#}}",
            "'{n, plural, other {x}}' {n, plural, offset:1\n  =0 {none}\n  one {# '{'}\n  few {#}\n  many {#}\n  other {#}}",
        ),
        (
            "en.json",
            "{g,select,other{{n,plural,two{b} other{c}}}}",
            "{g,select,other{{n,plural,one{c} few{c} many{c} other{c}}}}",
        ),
        ("en.arb", "{n, plural, zero{a} =1{b} other{c}}", "{n, plural, =1{b} zero{a} few{c} many{c} other{c}}"),
        (
            "en.json",
            ".input {$n :number}\n.match $n\n0 {{a}}\n* {{c \\}}}",
            ".input {$n :number}\n.match $n\n0 {{a}}\none {{c \\}}}\nfew {{c \\}}}\nmany {{c \\}}}\n* {{c \\}}}",
        ),
    ] {
        let snapshot = Folder::new(&[(file, &format!("{{\"a\": {source:?}}}"))]).compile();
        assert_eq!(units(&snapshot, "pl")[0].template, polish);
    }
}

#[test]
fn an_alias_is_a_unit_of_its_own() {
    let snapshot = Folder::new(&[("en.yaml", "a: &same Text\nb: *same")]).compile();
    assert_eq!(units(&snapshot, "fr").iter().map(|unit| &unit.key).collect::<Vec<_>>(), ["a", "b"]);
}

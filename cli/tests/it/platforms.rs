//! XLIFF as translation platforms return it.

use crate::project::{Project, holds};

const ENGLISH: &str = r#"{"done": "Save", "two": "One. Two.", "new": "Hi {name}, <b>go</b> on", "lines": "A\n  b"}"#;
const FRENCH: &str = r#"{"done": "Enregistrer", "two": "Un. Deux."}"#;

/// Imports some units of either version, and gives what was said and the French file.
fn import(units: &str) -> (String, serde_json::Value) {
    let project = Project::new(&[("en.json", ENGLISH), ("fr.json", FRENCH)]);
    let document = if units.contains("<trans-unit") {
        format!(r#"<xliff version="1.2"><file target-language="fr"><body>{units}</body></file></xliff>"#)
    } else {
        format!(r#"<xliff version="2.0" trgLang="fr"><file id="f">{units}</file></xliff>"#)
    };
    project.write("in.xlf", document);
    let output = project.command("import in.xlf").output().unwrap();
    (String::from_utf8(output.stderr).unwrap(), serde_json::from_str(&project.read("content/fr.json")).unwrap())
}

#[test]
fn unfinished_work_replaces_nothing() {
    let cases = [
        (r#"<trans-unit id="done"><source>Save</source><target>Save </target></trans-unit>"#, "a copy"),
        (
            r#"<trans-unit id="done" xmlns:s="urn:s"><target>Non</target><s:seg-defs><s:seg conf="Draft"/></s:seg-defs></trans-unit>"#,
            "a draft",
        ),
        (
            r#"<trans-unit id="two"><seg-source><mrk mtype="seg">One.</mrk> <mrk mtype="seg">Two.</mrk></seg-source><target><mrk mtype="seg">Non.</mrk> <mrk mtype="seg">Two.</mrk></target></trans-unit>"#,
            "only some",
        ),
        (
            r#"<unit id="two"><segment><source>One. </source><target>Non. </target></segment><segment><source>Two.</source><target>Two.</target></segment></unit>"#,
            "only some",
        ),
        (
            r#"<trans-unit id="done"><source>Save</source><target state="needs-review-translation">Non</target></trans-unit>"#,
            "a draft",
        ),
        (
            r#"<trans-unit id="done"><source>Save</source><target state-qualifier="mt-suggestion">Non</target></trans-unit>"#,
            "a draft",
        ),
        (r#"<trans-unit id="done"><source>Save</source><target state="final">Save</target></trans-unit>"#, "a copy"),
        (r#"<trans-unit id="done"><source>Keep</source><target>Keep</target></trans-unit>"#, "a copy"),
        (r#"<trans-unit id="done"><source>Save</source><target>[untranslated] Save</target></trans-unit>"#, "a copy"),
        (r#"<trans-unit id="done"><source>Save</source><target state="final"> </target></trans-unit>"#, ""),
        (
            r#"<group translate="no"><trans-unit id="done"><source>Save</source><target>Non</target></trans-unit></group>"#,
            "translate=",
        ),
        // An inline code that cannot be read is no fault in a unit that would not be taken.
        (
            r#"<trans-unit id="done" translate="no"><source>Save</source><target><x id="1"/>Non</target></trans-unit>"#,
            "translate=",
        ),
        (
            r#"<trans-unit id="done"><source>Save</source><target state="new"><x id="1"/>Non</target></trans-unit>"#,
            "a draft",
        ),
        (r#"<trans-unit id="done"><source>Save</source><alt-trans><target>Non</target></alt-trans></trans-unit>"#, ""),
        (
            r#"<trans-unit id="two"><source>One. Two.</source><seg-source><mrk mtype="seg">One.</mrk> <mrk mtype="seg">Two.</mrk></seg-source><target><mrk mtype="seg">Non.</mrk> <mrk mtype="seg"/></target></trans-unit>"#,
            "only some",
        ),
        (
            r#"<unit id="done"><segment state="initial"><source>Save</source><target>Non</target></segment></unit>"#,
            "a draft",
        ),
        (
            r#"<unit id="two"><segment><source>One. </source><target>Non. </target></segment><segment><source>Two.</source></segment></unit>"#,
            "only some",
        ),
    ];
    for (unit, said) in cases {
        let (err, french) = import(unit);
        assert_eq!(french, serde_json::from_str::<serde_json::Value>(FRENCH).unwrap(), "{unit}");
        assert!(err.contains(said) && err.is_empty() == said.is_empty(), "{unit}: {err}");
    }
}

#[test]
fn every_inline_element_stands_for_its_text() {
    let v1 = |source: &str, target: &str| {
        format!(r#"<trans-unit id="new"><source>{source}</source><target>{target}</target></trans-unit>"#)
    };
    let v2 = |source: &str, target: &str| {
        let data = r#"<originalData><data id="n">{name}</data><data id="s">&lt;b></data><data id="e">&lt;/b></data></originalData>"#;
        format!(r#"<unit id="new">{data}<segment><source>{source}</source><target>{target}</target></segment></unit>"#)
    };
    let plain = "Hi {name}, &lt;b>go&lt;/b> on";
    let units = [
        v1(
            r#"Hi <x id="1" equiv-text="[name]"/>, <g id="2">go</g> on"#,
            r#"<g id="2">Va</g> <x id="1" equiv-text="[name]"/><mrk mtype="x-sdl-deleted">!</mrk>"#,
        ),
        v1(plain, r#"<bpt id="1">&lt;b></bpt>Va<ept id="1">&lt;/b></ept> <ph id="2">{<sub>name</sub>}</ph>"#),
        v1(
            plain,
            r#"<it pos="open">&lt;b></it><mrk mtype="term">Va</mrk><ex id="1" equiv-text="&lt;/b>"/> <x id="2" equiv-text="{name}"/>"#,
        ),
        v1(r#"Hi <x id="1"/>, <g id="2">go</g> on"#, r#"<g id="2">Va</g> <x id="1"/>"#),
        v1(
            r#"Hi <x id="1"/>, <bx id="2" rid="r"/>go<ex id="3" rid="r"/> on"#,
            r#"<bx id="2" rid="r"/>Va<ex id="3" rid="r"/> <x id="1"/>"#,
        ),
        v2(
            plain,
            r#"<pc id="1" dataRefStart="s" dataRefEnd="e">V<cp hex="61"/></pc> <ph id="2" dataRef="n" equiv=""/>"#,
        ),
        v2(
            plain,
            r#"<sc id="1" dataRef="s"/><sm id="m"/>Va<em startRef="m"/><ec startRef="1" dataRef="e"/> <ph id="2" equiv="{name}"/>"#,
        ),
        v2(
            r#"Hi <ph id="1" dataRef="n"/>, <pc id="2">go</pc> on"#,
            r#"<sc id="2"/>Va<ec startRef="2"/> <ph id="3" copyOf="1"/>"#,
        ),
    ];
    for unit in units {
        assert_eq!(import(&unit).1["new"], "<b>Va</b> {name}", "{unit}");
    }
    let (err, french) = import(&v1(r#"Hi <x id="1"/><x id="2"/> on"#, r#"<x id="2"/> <x id="1"/>"#));
    assert!(err.contains("`<x>` does not say") && french["new"].is_null(), "{err}");
}

#[test]
fn a_draft_fills_a_gap_and_segments_follow_their_order() {
    assert_eq!(import(r#"<trans-unit id="new"><target state="new">Va</target></trans-unit>"#).1["new"], "Va");
    let unit = r#"<unit id="two"><segment><source>One.</source><target order="3">A.</target></segment><ignorable><source> </source></ignorable><segment><source>Two.</source><target order="1">B.</target></segment></unit>"#;
    assert_eq!(import(unit).1["two"], "B. A.");
}

#[test]
fn only_line_breaks_that_lay_the_xml_out_are_dropped() {
    let unit = |id: &str, space: &str, source: &str, target: &str| {
        import(&format!(
            r#"<trans-unit id="{id}" {space}><source>{source}</source><target>{target}</target></trans-unit>"#
        ))
        .1[id]
            .clone()
    };
    assert_eq!(unit("done", "", "\n  Save\n", "\n  Un\n  deux\n"), "Un deux");
    assert_eq!(unit("done", "", "Save", " Un  deux\ntrois "), " Un  deux\ntrois ");
    assert_eq!(unit("done", r#"xml:space="preserve""#, "Save", "\n  Un\n"), "\n  Un\n");
    assert_eq!(unit("lines", "", "A\n  b", "Un\n  deux"), "Un\n  deux");
}

#[test]
fn protected_codes_have_one_id_in_source_and_target() {
    let english = r#"{"a": "{n, plural, one {# <b>{who}</b>} other {{n, number, integer} of {who}}}"}"#;
    let project = Project::new(&[("en.json", english), ("fr.json", r#"{"a": "{who} !"}"#)]);
    let source = r#"<ph id="1">&lt;b&gt;</ph><ph id="2">{who}</ph><ph id="3">&lt;/b&gt;</ph>} other {<ph id="4">{n, number, integer}</ph> of <ph id="5">{who}</ph>}}"#;
    holds(&project.run("export --locale fr --protect"), &[source, r#"<ph id="2">{who}</ph> !"#]);
    holds(
        &project.run("export --locale fr --protect --xliff 2.0"),
        &[r#"<data id="d2">{who}</data>"#, r#"<ph id="2" dataRef="d2" disp="{who}"/> !"#],
    );
}

#[test]
fn a_new_locale_beside_its_language_draws_a_warning() {
    let project = Project::new(&[("en.json", r#"{"a": "A"}"#), ("es.json", "{}")]);
    project.write(
        "in.xlf",
        r#"<xliff><file target-language="es-ES"><trans-unit id="a"><target>Uno</target></trans-unit></file></xliff>"#,
    );
    holds(&project.exits(0, "import in.xlf --dry-run").err, &["`es-ES` would be a new locale", "`es`"]);
    assert_eq!(project.exits(0, "import in.xlf --locale es").err, "");
}

#[test]
fn two_calls_with_different_sources_do_not_write_one_entry_twice() {
    let project = Project::new(&[("en.json", r#"{"a": "Hello", "b": "B"}"#), ("fr.json", r#"{"a": "Bonjour"}"#)]);
    project.write("src/other.rs", r#"dictum::include_dictionaries!("content/**", default_locale = "fr");"#);
    holds(&project.run("fill --locale de"), &["added 2 entries"]);
    holds(&project.read("content/de.json"), &["[untranslated] Hello"]);
    assert_eq!(project.run("export --locale de").matches("<file ").count(), 1);
}

#[test]
fn an_old_export_does_not_undo_a_later_edit() {
    let project = Project::new(&[("en.yaml", "a: Cat"), ("fr.yaml", "a: Chta")]);
    project.run("lock");
    project.run("export --locale fr --output old.xlf");
    project.write("content/fr.yaml", "a: Chat");
    holds(&project.exits(0, "import old.xlf").err, &["before it was last edited"]);
    holds(&project.exits(2, "export --locale fr --output content/fr.yaml").err, &["part of the project"]);
    assert_eq!(project.read("content/fr.yaml"), "a: Chat");
}

#[test]
fn a_unit_of_a_renamed_file_is_found_by_its_source() {
    let project = Project::new(&[("en.yaml", "a: First")]);
    project.write("src/other.rs", r#"dictum::include_dictionaries!("other/*");"#);
    project.write("other/en.yaml", "a: Second");
    let unit = |source| format!("<trans-unit id='a'><source>{source}</source><target>Deux</target></trans-unit>");
    project.write(
        "in.xlf",
        format!("<xliff><file target-language='fr'>{}{}</file></xliff>", unit("Second"), unit("Third")),
    );
    holds(&project.exits(0, "import in.xlf").err, &["several calls have this key"]);
    assert!(project.read("other/fr.yaml").contains("Deux") && !project.path("content/fr.yaml").exists());
}

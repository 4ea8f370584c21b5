//! `fill`, `export`, `import`, `rename` and `remove` on Fluent and gettext files.

use crate::project::{Project, holds};

/// Imports some units, and gives what the command said.
#[track_caller]
fn import(project: &Project, code: i32, locale: &str, units: &[(&str, &str)]) -> String {
    let unit = |(id, text): &(&str, &str)| {
        format!("<trans-unit id='{id}' xml:space='preserve'><target>{text}</target></trans-unit>")
    };
    let body: String = units.iter().map(unit).collect();
    project.write(
        "in.xlf",
        format!("<xliff version='1.2'><file target-language='{locale}'><body>{body}</body></file></xliff>"),
    );
    let output = project.exits(code, "import in.xlf");
    output.out + &output.err
}

const ENGLISH: &str = "\
-brand = Beacon
# The title.
title = { -brand } home
login = Sign in
    .tip = As { $user }
files = { $n ->
    [one] One file
   *[other] { $n } files
}
";

#[test]
fn fill_gives_fluent_its_terms_attributes_and_the_languages_variants() {
    let project = Project::new(&[("en/main.ftl", ENGLISH), ("pl/main.ftl", "login   =   Zaloguj  \n\n## Koniec")]);
    project.run("fill");
    let expected = "\
login   =   Zaloguj  
    .tip = [untranslated] As { $user }

## Koniec

-brand = [untranslated] Beacon
title = [untranslated] { -brand } home
files = [untranslated] { $n ->
        [one] One file
        [few] { $n } files
        [many] { $n } files
       *[other] { $n } files
    }
";
    assert_eq!(project.read("content/pl/main.ftl"), expected);
    fluent_syntax::parser::parse(expected).unwrap();
    holds(&project.run("fill"), &["added 0"]);
}

#[test]
fn an_import_into_fluent_changes_only_its_entries_wherever_they_are() {
    let french = "# Garder.\r\ntitle =\r\n  Accueil\r\njunk here\r\nlogin = { cassé\r\n";
    let project = Project::new(&[("en/main.ftl", ENGLISH), ("fr/other.ftl", french)]);
    import(&project, 0, "fr", &[("title", "Deux\n[lignes] "), ("login", "Entrer"), ("-brand", "Phare")]);
    let expected = "# Garder.\r\ntitle =\r\n  Deux\r\n  {\"[\"}lignes]{\" \"}\r\njunk here\r\nlogin = Entrer\r\n";
    assert_eq!(
        (&*project.read("content/fr/other.ftl"), &*project.read("content/fr/main.ftl")),
        (expected, "-brand = Phare\n")
    );

    let before = project.snapshot("content");
    holds(
        &import(&project, 1, "fr", &[("login", "a { b"), ("login.tip", "{ $nom }")]),
        &["login", "no argument `nom`"],
    );
    project.write("in.xlf", project.run("export --locale fr"));
    project.run("import in.xlf");
    assert_eq!(project.snapshot("content"), before);
}

#[test]
fn a_renamed_fluent_message_keeps_its_attributes_and_references() {
    let project =
        Project::new(&[("en.ftl", &format!("{ENGLISH}hint = {{ login.tip }}\n")), ("fr.ftl", "login =\n  .tip = T\n")]);
    for command in ["rename login enter", "rename enter.tip enter.hint", "rename -- -brand -name", "remove files"] {
        project.run(command);
    }
    let english = "-name = Beacon\n# The title.\ntitle = { -name } home\nenter = Sign in\n    .hint = As { $user }\nhint = { enter.hint }\n";
    assert_eq!(
        (&*project.read("content/en.ftl"), &*project.read("content/fr.ftl")),
        (english, "enter =\n  .hint = T\n")
    );
}

const TEMPLATE: &str = include_str!("../../../fixtures/gettext/beacon.pot");
const SLOVENE: &str = include_str!("../../../fixtures/gettext/sl.po");

#[test]
fn a_new_po_file_has_the_right_header_and_forms() {
    let project = Project::new(&[("beacon.pot", TEMPLATE)]);
    project.run("fill --locale sr-Latn");
    let text = project.read("content/sr@latin.po");
    assert!(text.starts_with("msgid \"\"\nmsgstr \"\"\n\"Project-Id-Version: beacon 1.0\\n\"\n"), "{text}");
    holds(&text, &["\"Language: sr@latin\\n\"", "charset=UTF-8", "nplurals=3;"]);
    holds(&text, &["\n\n#. On the button that ends the program.\n#: src/main.rs:3\nmsgid \"Quit\"\nmsgstr \"\"\n\n"]);
    holds(
        &text,
        &[
            "#, c-format\nmsgid \"%d file\"\nmsgid_plural \"%d files\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"\nmsgstr[2] \"\"\n\n",
        ],
    );
    holds(&project.run("fill"), &["added 0"]);
}

#[test]
fn an_import_into_a_po_file_leaves_other_entries_as_they_are() {
    let project = Project::new(&[("beacon.pot", TEMPLATE), ("sl.po", SLOVENE)]);
    import(
        &project,
        0,
        "sl",
        &[("Save", "Shrani"), ("Print", "Tiskaj \"to\""), ("Open...", "Odpri …"), ("%d file[2]", "%i datoteki!")],
    );
    let expected = SLOVENE
        .replace("#, fuzzy\n#| msgid \"Save as\"\n", "")
        .replace("Shrani kot", "Shrani")
        .replace("%d datoteki", "%i datoteki!")
        .replace("#~ msgid \"Print\"\n#~ msgstr \"Natisni\"\n", "# msgid \"Print\"\n# msgstr \"Natisni\"\nmsgid \"Print\"\nmsgstr \"Tiskaj \\\"to\\\"\"\n\nmsgid \"Open...\"\nmsgstr \"Odpri …\"\n");
    assert_eq!(project.read("content/sl.po"), expected);
    project.write("in.xlf", project.run("export --locale sl --xliff 2.0"));
    project.run("import in.xlf");
    assert_eq!(project.read("content/sl.po"), expected);
}

#[test]
fn an_entry_that_is_not_yet_a_plural_is_no_obstacle() {
    let template = "msgid \"a\"\nmsgid_plural \"b\"\nmsgstr[0] \"\"\n";
    let project = Project::new(&[("app.pot", template), ("fr.po", "msgid \"a\"\nmsgstr \"\"\n")]);
    holds(&project.run("fill"), &["added 0"]);
}

#[test]
fn fluent_keeps_the_indentation_of_imported_lines() {
    let project = Project::new(&[("en.ftl", "help = Help\n")]);
    import(&project, 0, "fr", &[("help", "  -a un\n  -b deux\n\n    [c]")]);
    assert_eq!(project.exits(0, "show help --locale fr").out, "  -a un\n  -b deux\n\n    [c]\n");
}

#[test]
fn what_msgfmt_would_refuse_is_not_imported() {
    let project = Project::new(&[("beacon.pot", TEMPLATE), ("sl.po", SLOVENE)]);
    let units = [("Quit", "Končaj\n"), ("Copy %s to %s", "Kopiraj %s"), ("%(name)s has a reply[0]", "%(name)s")];
    holds(&import(&project, 1, "sl", &units), &["line break", "must have the placeholders", "needs all its 4 forms"]);
    assert_eq!(project.read("content/sl.po"), SLOVENE);
}

#[test]
fn a_legacy_charset_is_kept() {
    let file = |text: &[u8]| {
        [b"msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=ISO-8859-1\\n\"\n\n# \xe0\nmsgid \"Tea\"\nmsgstr \"", text, b"\"\n"].concat()
    };
    let project = Project::new(&[]);
    project.write("content/fr.po", file(b""));
    import(&project, 0, "fr", &[("Tea", "Thé")]);
    for text in ["茶", "l’eau"] {
        holds(&import(&project, 1, "fr", &[("Tea", text)]), &["convert it to UTF-8"]);
    }
    assert_eq!(std::fs::read(project.path("content/fr.po")).unwrap(), file(b"Th\xe9"));
}

#[test]
fn a_msgid_can_be_removed_but_not_renamed() {
    let project = Project::new(&[("beacon.pot", TEMPLATE), ("sl.po", SLOVENE)]);
    holds(&project.exits(1, "rename Quit Exit").err, &["the program's own text"]);
    project.run("remove notes.txt");
    assert_eq!(
        project.read("content/sl.po"),
        SLOVENE.replace("msgid \"notes.txt\"\nmsgstr \"\"\n\"zapiski\"\n\".txt\"\n\n", "")
    );
}

#[test]
fn a_key_with_a_context_is_given_as_list_prints_it() {
    let header = "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n";
    let entries = "\nmsgid \"Close\"\nmsgstr \"Fermer\"\n\nmsgctxt \"menu\"\nmsgid \"Open\"\nmsgstr \"Ouvrir\"\n";
    let project = Project::new(&[("fr.po", &format!("{header}{entries}"))]);
    holds(&project.run("list"), &[r"menu\x04Open"]);
    assert_eq!(project.run(r"show menu\x04Open --locale fr"), "Ouvrir");
    project.run(r"remove menu\x04Open");
    assert!(!project.run("list").contains("Open"));
}

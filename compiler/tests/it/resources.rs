//! Fluent and gettext files: which are read, as what, and that no text in them panics or fails a build.

use fastrand::Rng;

use crate::parsers::jumble;
use crate::project::Project;
use crate::stack::with_macro_stack;

const LEAVE: &str = "msgid \"Leave\"\nmsgstr \"Partir\"\n";
const TEMPLATE: &str = "msgid \"Leave\"\nmsgstr \"\"\n";

fn locales(project: &Project) -> Vec<&str> {
    let locales = &project.catalog.locales;
    locales.slots.iter().map(|id| locales[*id].tag.as_str()).collect()
}

#[test]
fn each_layout_of_gettext_gives_its_locales_and_domains() {
    for (input, files, locale, key) in [
        ("", &["fr.po"][..], "fr", "Leave"),
        ("", &["app.pot", "fr.po", "README.md"], "fr", "Leave"),
        ("", &["templates/messages.pot", "pt_BR/LC_MESSAGES/app.po"], "pt-BR", "Leave"),
        ("", &["de_DE.UTF-8/LC_MESSAGES/it.po"], "de-DE", "Leave"),
        ("", &["sr@latin.po"], "sr-Latn", "Leave"),
        ("", &["ca@valencia.po"], "ca-valencia", "Leave"),
        ("", &["de_DE.UTF-8.po"], "de-DE", "Leave"),
        ("", &["en_GB.po"], "en-GB", "Leave"),
        ("", &["app-fr.po", "app.pot"], "fr", "Leave"),
        ("", &["fr/app.po", "fr/help.po"], "fr", "help.Leave"),
        ("", &["fr/LC_MESSAGES/app.po", "fr/LC_MESSAGES/help.po", "app.pot"], "fr", "app.Leave"),
        ("", &["po/fr.po", "po/app.pot", "help/fr.po"], "fr", "app.Leave"),
        (r#""content/{locale}/LC_MESSAGES/{domain}.po""#, &["fr/LC_MESSAGES/app.po"], "fr", "Leave"),
        (r#""content/{locale}.po""#, &["tlh.po"], "tlh", "Leave"),
    ] {
        let files: Vec<_> =
            files.iter().map(|name| (*name, if name.ends_with(".pot") { TEMPLATE } else { LEAVE })).collect();
        let project = Project::new(input, &files);
        assert_eq!((locales(&project), project.report()), (vec!["en", locale], String::new()), "{files:?}");
        assert_eq!([locale, "en"].map(|locale| project.text(key, locale, &[])), ["Partir", "Leave"], "{files:?}");
    }
}

#[test]
fn a_locales_fluent_files_are_one_bundle_unless_the_pattern_has_a_namespace() {
    let files = [
        ("en/a.ftl", "one = 1 { two }"),
        ("en/b/c.ftl", "two = 2 { -name }"),
        ("core.ftl", "-name = X"),
        ("gor/z.ftl", "two = dulo"),
    ];
    let project = Project::new("", &files);
    assert_eq!((project.keys(), locales(&project)), (vec!["one", "two"], vec!["en", "gor"]));
    assert_eq!([project.text("one", "gor", &[]), project.text("two", "gor", &[])], ["1 2 X", "dulo"]);

    let files = [("en/a.ftl", "-t = A\nit = { -t }"), ("en/b.ftl", "-t = B\nit = { -t }")];
    let project = Project::new(r#""content/{locale}/{namespace}.ftl""#, &files);
    assert_eq!(["a.it", "b.it"].map(|key| project.text(key, "en", &[])), ["A", "B"]);
}

#[test]
fn a_folder_of_templates_holds_the_source() {
    let project =
        Project::new("", &[("templates/a.ftl", "it = colour"), ("en-GB/a.ftl", ""), ("fr/a.ftl", "it = couleur")]);
    assert_eq!((locales(&project), &*project.text("it", "fr", &[])), (vec!["en", "en-GB", "fr"], "couleur"));
}

#[test]
fn a_file_belongs_to_the_template_beside_it_that_has_its_msgids() {
    let project = Project::new("", &[("api.pot", "msgid \"a\" msgstr \"\""), ("app.pot", TEMPLATE), ("fr.po", LEAVE)]);
    assert_eq!(project.text("app.Leave", "fr", &[]), "Partir");
}

#[test]
fn beside_other_content_they_are_read_only_when_they_are_named() {
    let files = [("en/main.ftl", "hello = Hi"), ("en/shop.json", r#"{"n": "{n, number}"}"#)];
    for (input, keys) in [
        ("", &["shop.n"][..]),
        (r#"format = "fluent""#, &["shop.n", "hello"]),
        (r#""content/**", "content/**/*.ftl""#, &["shop.n", "hello"]),
        (r#"exclude = ["**/*.json"]"#, &["hello"]),
    ] {
        let project = Project::new(input, &files);
        assert_eq!((&*project.keys(), project.report().is_empty()), (keys, !input.is_empty()), "{input}");
    }
}

#[test]
fn a_po_file_is_in_the_charset_of_its_header() {
    for (charset, bytes, text) in [
        ("ISO-8859-1", &b"caf\xe9"[..], "café"),
        ("iso-8859-2", b"\\263\xf3d\\xbc", "łódź"),
        ("KOI8-R", b"\xc4\xc1", "да"),
        ("CP1251", b"\xe4\xe0", "да"),
        ("EUC-JP", b"\xc9\xbd", "表"),
        // The second byte is that of a backslash.
        ("Shift_JIS", b"\x95\x5c", "表"),
        ("UTF-8", b"\\303\\251", "é"),
        ("CHARSET", "é".as_bytes(), "é"),
    ] {
        let header = format!("msgid \"\"\r\nmsgstr \"\"\r\n\"Content-Type: text/plain; charset={charset}\\n\"\r\n");
        let project =
            Project::new("", &[("fr.po", [header.as_bytes(), b"msgid \"it\"\r\nmsgstr \"", bytes, b"\""].concat())]);
        assert_eq!((project.text("it", "fr", &[]), project.report()), (text.to_owned(), String::new()), "{charset}");
    }
}

#[test]
fn marks_are_text_where_an_entry_is_no_format_string() {
    for (flags, id) in [
        ("", "100% done, 50%off"),
        ("", "%d/%m/%Y"),
        ("", "%x"),
        ("", "%a %d"),
        ("#, python-format", "%b %d, %Y"),
        ("", "See https://example.org/a%20file%20s"),
        ("", "100%% and {{name}}"),
        ("", r#"Send {\"a\": 1} or { b }"#),
        ("#, no-c-format", "%s"),
        ("#, no-python-brace-format", "{a}"),
        ("#, c-format", "{a}"),
        ("#, rust-format", "%s"),
    ] {
        let project = Project::new("", &[("fr.po", format!("{flags}\nmsgid \"{id}\"\nmsgstr \"{id}!\""))]);
        let id = id.replace('\\', "");
        assert_eq!((project.text(&id, "fr", &[]), project.report()), (id + "!", String::new()));
    }
}

#[test]
fn a_plurals_sole_placeholder_is_its_count_unless_it_is_plainly_text() {
    for (singular, plural, expected) in [
        ("%d file", "%d files", "count"),
        ("One file", "{} files", "count"),
        ("%(num)s left", "%(num)s left", "count"),
        ("{days} day", "{days} days", "count"),
        ("an hour", "{span} hours", "count"),
        ("%s is here", "%s are here", "0 count"),
        ("{name} has a file", "{name} has files", "count name"),
        ("Remove “{}”", "Remove “{}” and more", "0 count"),
        ("Remove this member", "Remove these members from {room}", "count room"),
        ("Call {phone_number} once", "Call {phone_number} again", "count phone_number"),
        ("%d file in %s", "%d files in %s", "0 1 count"),
    ] {
        let entry = format!("msgid \"{singular}\"\nmsgid_plural \"{plural}\"\nmsgstr[0] \"\"");
        let catalog = Project::new("", &[("app.pot", entry)]).catalog;
        let names: Vec<_> = catalog.class_of(0).signature.arguments.iter().map(|it| it.name.as_str()).collect();
        assert_eq!(names.join(" "), expected, "{plural}");
    }
}

#[test]
fn deep_nesting_is_an_error_and_no_overflow() {
    for opener in ["{", "{ F(", "{ $a ->\n *[b] ", "{\nF(\"})\", "] {
        let deep = format!("it = {}", opener.repeat(20_000));
        let report = with_macro_stack(|| Project::new("", &[("en.ftl", &deep)]).report());
        assert!(report.starts_with("error"), "{report:.200}");
    }
}

const FLUENT: &str = "\na = ¦\nb = ¦\n-t = ¦\n  .x = ¦\n  ¦\n¦\n# ¦\t¦ ¦{¦}¦{ $n }¦{ a }¦{ b.x }¦{ -t }¦{ -t(n: 1) }¦{ -t.x ->\n¦{ $n ->\n¦[one] ¦\
    *[other] ¦\n }¦\"¦\\u0¦é¦😀¦NUMBER(¦)¦<b>¦</b>¦.¦=¦1.50";
const GETTEXT: &str = "\nmsgid \"a\"¦\nmsgid \"\"¦\nmsgid \"%d b\"\nmsgid_plural \"%d c\"¦\nmsgstr \"¦\nmsgstr[0] \"¦\"\nmsgstr[1] \"¦\nmsgctxt ¦\"¦\"¦\"\n¦\n#, ¦\
    fuzzy¦c-format¦\n#~ ¦\n#. ¦\\¦\\303¦\\x¦é¦%¦%d¦%2$s¦{¦Plural-Forms: nplurals=2; plural=¦n¦%10¦?1:0¦(¦charset=¦<b>";

#[test]
fn no_translation_panics_or_is_an_error() {
    let sources = [
        ("en.ftl", "a = { $n }\nb = x\n  .x = y\n-t = z", "ru.ftl", FLUENT),
        (
            "app.pot",
            "msgid \"a\"\nmsgstr \"\"\n#, c-format\nmsgid \"%d b\"\nmsgid_plural \"%d c\"\nmsgstr[0] \"\"",
            "ru.po",
            GETTEXT,
        ),
    ];
    for (source_name, source, name, pieces) in sources {
        let mut random = Rng::with_seed(1);
        for _ in 0..400 {
            let wild = jumble(&mut random, pieces, 40);
            let project = Project::new("", &[(source_name, source), (name, &wild)]);
            project.report();
            assert!(!project.session.has_errors(), "{wild}\n{}", project.report());
            project.keys().into_iter().for_each(|key| drop(project.text(key, "ru", &[("n", "2"), ("count", "2")])));
            Project::new("", &[(source_name, &wild)]).report();
        }
    }
}

//! Markup in the formats that have no tags of their own.

use crate::project::Project;

/// Each format, and how it writes the argument `a`.
const FORMATS: [(&str, &str); 5] =
    [("arb", "{a}"), ("rust-i18n", "%{a}"), ("slang", "${a}"), ("po", "%(a)s"), ("vue-i18n", "{a}")];

fn project(format: &str, argument: &str, en: &str, de: &str) -> Project {
    let (en, de) = (en.replace('§', argument), de.replace('§', argument));
    Project::message(&format!("format = {format:?}"), &[("en", &en), ("de", &de)])
}

#[test]
fn display_is_as_written_and_html_is_safe() {
    for (format, argument) in FORMATS {
        for (written, html) in [
            ("Usage: § <file>...</file><br>", "Usage: &lt;A&gt; ...<br>"),
            ("<B  class='x&amp;'>§</B ><BR />", "<b class=\"x&amp;\">&lt;A&gt;</b><br>"),
            ("<a href=/x/§><i>go</i></a> <b>", "<a href=\"/x/&lt;A&gt;\"><i>go</i></a> &lt;b&gt;"),
            ("<b onclick='§'><i>x</i></b>", "&lt;b onclick=&#39;&lt;A&gt;&#39;&gt;<i>x</i>&lt;/b&gt;"),
            ("<name></name>§", "&lt;A&gt;"),
        ] {
            let project = project(format, argument, written, written);
            for locale in ["en", "de"] {
                assert_eq!(project.text("it", locale, &[("a", "<A>")]), written.replace('§', "<A>"), "{format}");
                assert_eq!(project.html("it", locale, &[("a", "<A>")]), html, "{format}");
            }
        }
    }
}

#[test]
fn a_translation_with_other_tags_keeps_its_text() {
    for (format, argument) in FORMATS {
        for (en, de, html) in [
            ("§ <file>x</file>", "§ <datei><b>y</b></datei>", "A &lt;datei&gt;<b>y</b>&lt;/datei&gt;"),
            ("§ <go to='x'>x</go>", "<go>§</go>", "&lt;go&gt;A&lt;/go&gt;"),
            ("§", "§<img src=x onerror=y>", "A&lt;img src=x onerror=y&gt;"),
            ("§", "<script>§</script>", "&lt;script&gt;A&lt;/script&gt;"),
            ("fixed", "<b>fest</b><br><x/>", "<b>fest</b><br>&lt;x/&gt;"),
        ] {
            let project = project(format, argument, en, de);
            assert_eq!(project.text("it", "de", &[("a", "A")]), de.replace('§', "A"), "{format}");
            assert_eq!(project.html("it", "de", &[("a", "A")]), html, "{format}");
        }
    }
}

#[test]
fn tags_are_shown_in_branches_and_through_links() {
    let plural = Project::message("format = \"arb\"", &[("en", "<b>{n, plural, one{<i>a</i>} other{b<br>}}</b>")]);
    assert_eq!(plural.text("it", "en", &[("n", "1")]), "<b><i>a</i></b>");
    assert_eq!(plural.text("it", "en", &[("n", "2")]), "<b>b<br></b>");

    let files = [("en.i18n.yaml", "a: <x>A</x>\nb: <b>@:a</b>\nc: C"), ("de.i18n.yaml", "a: <x>D</x>\nc: C @:a")];
    let linked = Project::new("", &files);
    assert_eq!(linked.text("b", "de", &[]), "<b><x>D</x></b>");
    assert_eq!(linked.html("b", "de", &[]), "<b>D</b>");
    assert_eq!(linked.text("c", "de", &[]), "C <x>D</x>");
}

#[test]
fn an_html_node_shows_no_unescaped_tag_of_a_message() {
    let json = r#"{"a": "<a href=$x>go</a>", "b": {"nodeType": "html", "html": "<p>@:a</p>"}}"#;
    let project = Project::new("format = \"slang\"", &[("en.json", json)]);
    assert_eq!(project.text("b", "en", &[("x", "1 onclick=y")]), "<p>go</p>");
}

#[test]
fn selects_in_attributes_cannot_double_without_end() {
    let text = (0..40).fold("x".to_owned(), |inner, _| format!("<b title='{{a, select, other{{{inner}}}}}'>x</b>"));
    assert!(Project::message("format = \"arb\"", &[("en", &text)]).report().contains("code: limit"));
}

#[test]
fn a_format_with_tags_still_shows_only_their_text() {
    assert_eq!(Project::message("format = \"icu\"", &[("en", "<b>a</b><br>")]).text("it", "en", &[]), "a\n");
}

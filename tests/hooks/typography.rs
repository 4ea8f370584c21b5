//! The preset, on what only real content has: arguments, tags, branches, fallback and documents.

use crate::spaced;

built!(typeset, pages);

use typeset::Locale::{En, Fr};

fn app(locale: typeset::Locale) -> typeset::dictionaries::App {
    typeset::dictionaries(locale).app()
}

#[test]
fn quotes_span_arguments_tags_and_branches() {
    let spanning = |locale| spaced(app(locale).spanning().name("\"O'B\"!").count(1));
    assert_eq!(spanning(En), "“\"O'B\"! has ‘one’” \"O'B\"!’s");
    assert_eq!(spanning(Fr), "«_\"O'B\"! a «_un_»_»~? Oui");
    let branches = |locale| ["a", "b"].map(|kind| spaced(app(locale).branches(kind)));
    assert_eq!((branches(En), branches(Fr)), (["“a”".into(), "say “b”".into()], ["un~?".into(), "deux~?".into()]));
}

#[test]
fn code_urls_and_attributes_that_are_not_prose_stay() {
    assert_eq!(
        spaced(app(Fr).markup().html()),
        r#"Voir <a href="/a?b=&#39;c&#39;" title="Quoi~?">ceci</a>_: <code>a; &quot;x&quot;</code>~!"#
    );
    assert_eq!(app(En).markup().to_string(), r#"See it, "x" "y""#);
    let url = |locale| spaced(app(locale).url().host("a.org").h(12).m(30));
    assert_eq!(url(En), "“https://a.org/it's?a” at 12:30");
    assert_eq!(url(Fr), "Voir https://a.org/l'an?a à 12:30~!");
}

#[test]
fn borrowed_text_keeps_the_typography_of_its_own_language() {
    assert_eq!((app(Fr).untranslated(), app(Fr).shared()), ("“Only English”!", "“For all”"));
}

/// These have had the preset twice.
#[test]
fn markdown_is_set_in_its_source_and_in_its_html() {
    let guide = pages::dictionaries(pages::Locale::En).guide("Ada");
    assert_eq!(guide.metadata().title(), "The “guide”");
    let source = guide.to_string();
    for expected in [
        "---\ntitle: The \"guide\"\n---\n# It’s “here”\n\n",
        "Say “*hi*, Ada” to [the “site”](<https://example.com/it's> \"It’s\"), `\"code\"` and <https://example.com/it's>.\n",
        "[it’s][it's] and ![it’s](<a.png>).",
        "> - “a\n>   b”\n",
        "```sh\necho \"it's\"\n```",
    ] {
        assert!(source.contains(expected), "no {expected:?} in\n{source}");
    }
    let html = guide.html().to_string();
    for expected in [
        "<h1 id=\"its-here\">It’s “here”</h1>",
        "A *star*, <a href=\"/defined\">it’s</a>",
        "<th>“A”</th>",
        "<td>a | b</td><td>“c”</td>",
        "<div title=\"it’s\">“Raw” &amp; <b>bold</b></div>",
    ] {
        assert!(html.contains(expected), "no {expected:?} in\n{html}");
    }
    let french = pages::dictionaries(pages::Locale::Fr).guide("Ada");
    assert_eq!(spaced(french.html()), "<p><strong>Note_:</strong> «_Ada_»~?</p>\n");
}

#[test]
fn html_is_set_outside_its_code_and_comments() {
    let legal = pages::dictionaries(pages::Locale::En).legal();
    assert_eq!(
        legal.terms().to_string(),
        r#"<p>“A” &lt; <a href='/b'>it’s</a><!-- "c" --></p><script>f("x")</script>"#
    );
    assert_eq!(legal.intro(true).to_string(), "Say “a” and `\"b\"`");
}

//! Intlayer's files and settings that a call has to ask for.

use crate::shows;

#[test]
fn modules_with_jsx_are_read_alone() {
    i18n::include_dictionaries!("content/intlayer/modules/*");
    let t = dictionaries(Locale::Fr);
    shows!(t.home().title().html() => "<h1>Accueil</h1>", t.about().title().html() => "<b>À propos</b>");
}

#[test]
fn beside_other_content_a_pattern_names_them() {
    i18n::include_dictionaries!("content/intlayer/{modules,page}/*", "content/intlayer/**/*.mjx", warnings = false);
    let t = dictionaries(Locale::En);
    shows!(t.home().title().html() => "<h1>Home</h1>");
    assert!(i18n::Dictionary::lookup(&t, "about.title").is_none());
}

#[test]
fn without_the_options_the_api_is_that_of_the_release() {
    i18n::include_dictionaries!("content/intlayer/page/*", warnings = false);
    let page = dictionaries(Locale::En).page();
    assert_eq!((page.hello(), page.heading()), ("Hello {{name}}", "# Title"));
    assert_eq!(page.title().props().children().get(0), Some("My title"));
}

#[test]
fn the_configuration_serves_dictionaries_that_say_nothing() {
    i18n::include_dictionaries!("content/intlayer/page/*", auto_transformation = true, react_elements = true);
    let t = dictionaries(Locale::En);
    assert_eq!((t.page().tag(), t.own().hello()), ("<b>as written</b>", "Hello {{name}}"));
    shows! {
        t.page().hello("Ada") => "Hello Ada",
        t.page().heading().html() => "<h1 id=\"title\">Title</h1>\n",
        t.page().title().html() => "<h1>My title</h1>",
    }
}

#[test]
fn an_element_is_html_under_the_rules_for_translations() {
    i18n::include_dictionaries!("content/intlayer/elements/*", react_elements = true, warnings = false);
    let link = |dictionaries::card::BodyTag::Link { to }| i18n::Element::new("a").attr("href", to);
    let english = r#"<p class="a&quot;b" hidden="">1 &lt; 2<br><a href="/more">{more}</a></p>"#;
    shows! {
        dictionaries(Locale::En).card().body().html_with(link) => english,
        dictionaries(Locale::Fr).card().body().html() => "<span>Suite</span>",
        dictionaries(Locale::De).card().body().html_with(link) => english,
    }
}

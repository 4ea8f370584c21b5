//! The `text` and `tree` hooks. The one puts `†` after each string, and the other `‡`.

built!(i18next, fluent, gettext, shown, restructured);

#[test]
fn each_string_has_one_turn_whatever_refers_to_it_or_borrows_it() {
    let t = i18next::dictionaries(i18next::Locale::Fr);
    assert_eq!(t.item(1).to_string(), "1 article de Acmé†‡†‡");
    assert_eq!(t.pair(), "2 articles de Acmé†‡†‡†‡");
    assert_eq!((t.only(), t.size()), ("Only Acmé†‡†‡", 12));
    let told = "brand en true content/i18next/en.json\nbrand fr false content/i18next/fr.json\n\
        item en true content/i18next/en.json\nitem en true content/i18next/en.json\n\
        item fr false content/i18next/fr.json\nitem fr false content/i18next/fr.json\n\
        only en true content/i18next/en.json\n\
        pair en true content/i18next/en.json\npair fr false content/i18next/fr.json\n";
    assert_eq!(include_str!(concat!(env!("OUT_DIR"), "/i18next.log")), told);
}

#[test]
fn a_fluent_term_is_rewritten_once_and_is_then_part_of_the_tree() {
    let about = fluent::dictionaries(fluent::Locale::En).about();
    assert_eq!(about.to_string(), r#"About Acme†: <a href="/a">it</a>†‡"#);
}

#[test]
fn each_form_of_a_gettext_plural_is_a_string() {
    let files = |locale, count| gettext::dictionaries(locale).one_file(count).to_string();
    assert_eq!(
        (files(gettext::Locale::En, 1), files(gettext::Locale::Fr, 2)),
        ("One file†‡".into(), "2 fichiers†‡".into())
    );
}

#[test]
fn a_changed_tag_shows_changed_where_tags_show() {
    let about = shown::dictionaries(shown::Locale::En).about();
    assert_eq!(about.to_string(), r#"About Acme: <a href="/a" target="_blank">it</a>"#);
    assert_eq!(about.html().to_string(), about.to_string());
}

#[test]
fn a_document_takes_new_elements_and_arguments_and_its_text_stays_text() {
    let t = restructured::dictionaries(restructured::Locale::En);
    let html = t.guide("<A>").html().to_string();
    assert!(html.contains("<em><mark>&lt;i&gt;*x*&lt;/i&gt; &lt;A&gt;</mark></em>"), "{html}");
    assert!(html.contains(r#"<a href="/defined" target="_blank">"#), "{html}");
    assert!(html.contains("A *star*, ") && html.contains("<td>a | b</td>"), "{html}");
    assert!(t.legal().terms().to_string().contains(r#"&lt; <a href="/b" target="_blank">it's</a><!-- "c" -->"#));
}

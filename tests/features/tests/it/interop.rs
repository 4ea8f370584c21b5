use askama::Template;

i18n::include_dictionaries!("content/schema/*", schemas = { seo = "content/seo.schema.json" }, strict = true);

#[test]
fn content_that_satisfies_its_schema_compiles() {
    assert_eq!(dictionaries(Locale::PtBr).seo().title(), "Conteúdo tipado");
}

#[test]
fn askama_escapes_exactly_once() {
    #[derive(Template)]
    #[template(source = "{{ t.hello(name) }}|{{ t.hello(name).html() }}", ext = "html")]
    struct Page<'a> {
        t: dictionaries::Note,
        name: &'a str,
    }
    let page = Page { t: dictionaries(Locale::En).note(), name: "<A>" };
    assert_eq!(page.render().unwrap(), "Hi &#38; &#60;A&#62;|<b>Hi</b> &amp; &lt;A&gt;");
}

#[test]
fn serde_uses_the_tag() {
    assert_eq!(serde_json::to_string(&Locale::PtBr).unwrap(), r#""pt-BR""#);
    assert_eq!(serde_json::from_str::<Locale>(r#""pt_br""#).unwrap(), Locale::PtBr);
    assert!(serde_json::from_str::<Locale>(r#""de""#).is_err());
}

#[test]
fn messages_serialise_as_their_text() {
    mod menu {
        i18n::include_dictionaries!("../../fixtures/entries/*", warnings = false);
    }
    let t = menu::dictionaries(menu::Locale::En).menu();
    let label = t.links().get(1).unwrap().label().name("<A>").sender("B");
    let entries: std::collections::BTreeMap<_, _> = i18n::Dictionary::entries(&t.tips()).collect();
    assert_eq!(
        serde_json::json!([t.recent().files(2), label, t.tips(), entries]).to_string(),
        r#"["2 files","Say \"hi\" to <A> from B",["Save often","Ask"],{"0":"Save often","1":"Ask"}]"#
    );
}

#[test]
fn icu_types_convert_both_ways() {
    assert_eq!(icu_locale_core::Locale::from(Locale::PtBr), icu_locale_core::locale!("pt-BR"));
    assert_eq!(icu_locid::LanguageIdentifier::from(Locale::PtBr), icu_locid::langid!("pt-BR"));
    assert_eq!(Locale::try_from(icu_locid::locale!("en")), Ok(Locale::En));
    assert!(Locale::try_from(icu_locale_core::langid!("de")).is_err());
}

/// The environment belongs to the process, so this runs itself again in another.
#[test]
#[cfg(target_os = "linux")]
fn the_system_locale_is_negotiated() {
    if let Ok(expected) = std::env::var("EXPECTED_LOCALE") {
        return assert_eq!(Locale::from_system().tag(), expected);
    }
    for (system, expected) in [("pt_BR.UTF-8", "pt-BR"), ("C", "en")] {
        let mut test = std::process::Command::new(std::env::current_exe().unwrap());
        test.arg("the_system_locale_is_negotiated").env_remove("LANGUAGE");
        let output = test.envs([("LC_ALL", system), ("EXPECTED_LOCALE", expected)]).output().unwrap();
        assert!(String::from_utf8_lossy(&output.stdout).contains("ok. 1 passed"), "{output:?}");
    }
}

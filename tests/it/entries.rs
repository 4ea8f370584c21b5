use dictum::{Dictionary, Entries, Lookup, Template};

dictum::include_dictionaries!("../../fixtures/entries/*", warnings = false);

fn shown(group: &dyn Dictionary) -> Vec<String> {
    let show =
        |(key, text): (String, Lookup)| format!("{key}={}", text.arg("count", 2).arg("name", "A").arg("sender", "B"));
    group.entries().map(show).collect()
}

#[test]
fn entries_come_in_written_order_with_fallbacks_and_each_locales_own_lists() {
    assert_eq!(
        shown(&dictionaries(Locale::Fr).menu()),
        [
            "open=Ouvrir",
            "recent.files=2 fichiers",
            "recent.clear=Clear",
            "limit=10",
            "tips.0=Enregistrez",
            "links.0.url=/help",
            "links.0.label=Aide",
            "links.1.label=Saluez A pour B",
            "entries=Entrées",
            "close=Fermer",
        ]
    );
    assert_eq!(shown(&dictionaries(Locale::En).menu().tips()), ["0=Save often", "1=Ask"]);
    assert_eq!(shown(&dictionaries(Locale::En).menu().links().get(0).unwrap()), ["url=/help", "label=Help"]);
}

#[test]
fn a_message_of_several_keys_is_where_its_first_is_written() {
    mod shop {
        dictum::include_dictionaries!("../../fixtures/suffix_order/*", warnings = false);
    }
    let keys: Vec<_> = shop::dictionaries(shop::Locale::En).entries().map(|(key, _)| key).collect();
    let expected = "title item between friend place place_ordinal help.open cart.empty cart.line cart.pay nested.a nested.b day day_one last";
    assert_eq!(keys.join(" "), expected);
}

#[test]
fn lookup_finds_every_entry_by_its_key() {
    mod app {
        dictum::include_dictionaries!("../../fixtures/app/**", warnings = false);
    }
    mod forms {
        dictum::include_dictionaries!("../../fixtures/i18next/**", warnings = false);
    }
    let apps = app::Locale::ALL.iter().map(|locale| Box::new(app::dictionaries(*locale)) as Box<dyn Dictionary>);
    for root in apps.chain(forms::Locale::ALL.iter().map(|locale| Box::new(forms::dictionaries(*locale)) as _)) {
        assert!(root.entries().len() > 10);
        for (key, text) in root.entries() {
            assert_eq!(format!("{:?}", root.lookup(&key)), format!("{:?}", Some(text)), "{key}");
        }
    }
}

#[test]
fn a_key_called_entries_keeps_its_accessor_on_a_reference() {
    fn through(menu: &dictionaries::Menu) -> &'static str {
        menu.entries()
    }
    let menu = dictionaries(Locale::Fr).menu();
    assert_eq!((menu.entries(), through(&menu)), ("Entrées", "Entrées"));
}

#[test]
fn a_derived_struct_gives_its_fields_in_order() {
    #[derive(Dictionary)]
    #[dictionary(path = "../../fixtures/entries/*", warnings = false)]
    struct Menu {
        #[dictionary(rename = "close")]
        quit: &'static str,
        #[t(en = "Hi {name}")]
        hello: Template,
        tips: &'static [&'static str],
        limit: u8,
    }

    #[derive(Dictionary)]
    struct Window {
        menu: Menu,
    }

    let expected = ["menu.close=Fermer", "menu.hello=Hi A", "menu.tips.0=Enregistrez", "menu.limit=10"];
    assert_eq!(shown(&Window::new(Locale::Fr)), expected);
}

#[test]
fn an_implementation_by_hand_can_give_its_own() {
    struct Recent;

    impl Dictionary for Recent {
        fn lookup<'a>(&self, key: &str) -> Option<Lookup<'a>> {
            dictionaries(Locale::En).menu().recent().lookup(key)
        }

        fn entries(&self) -> Entries {
            dictionaries(Locale::En).menu().recent().entries().rev().collect()
        }
    }

    assert_eq!(shown(&Recent), ["clear=Clear", "files=2 files"]);
}

#[test]
fn messages_compare_with_text_from_either_side() {
    let menu = dictionaries(Locale::Fr).menu();
    let (files, label) = (menu.recent().files(1), menu.links().get(1).unwrap().label().name("A").sender("B"));
    assert_eq!(files, "1 fichier");
    assert_eq!(files, *"1 fichier");
    assert_eq!("1 fichier", files);
    let owned = String::from("Saluez A pour B");
    assert_eq!(label, owned);
    assert_eq!(owned, label);
    assert!(files != "1 fichiers" && files != "1 fich" && files != "");
    assert_eq!(menu.lookup("open").unwrap(), "Ouvrir");
}

#[test]
fn debug_names_the_message_even_before_it_has_its_arguments() {
    let menu = dictionaries(Locale::En).menu();
    assert_eq!(
        format!("{:?}", menu.recent().files(1)),
        r#"Message { key: "menu.recent.files", locale: "en", text: "{count} files" }"#
    );
    assert_eq!(
        format!("{:?}", menu.links().get(1).unwrap().label().name("A")),
        r#"Message { key: "menu.links.1.label", locale: "en", text: "Say \"hi\" to {name} from {sender}" }"#
    );
}

#[test]
fn debug_names_a_message_that_was_looked_up() {
    let debug = |key| format!("{:?}", dictionaries(Locale::En).menu().lookup(key).unwrap());
    assert_eq!(debug("recent.files"), r#"Message { key: "menu.recent.files", locale: "en", text: "{count} files" }"#);
    assert_eq!(debug("recent.clear"), r#"Message { text: "Clear" }"#);
}

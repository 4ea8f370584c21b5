use dictum::{Dictionary, Element, Template};

use crate::shows;

dictum::locales!("en", "en-GB", "fr", "fr-CA", "ru");

#[derive(Clone, Copy, Debug, PartialEq, Dictionary)]
#[dictionary(warnings = false)]
struct Login {
    #[t(en = "Sign in", en_GB = "Log in", fr = "Connexion")]
    title: &'static str,
    #[t(
        en = "{name}: {n, plural, one {# try} other {# tries}}",
        fr = "{name} : {n, plural, one {# essai} other {# essais}}"
    )]
    tries: Template,
    #[t(en = "<link>{way, select, mail {Write} other {Call}}</link>", fr = "{inconnu}")]
    r#type: Template,
    #[t(en = "No arguments")]
    plain: Template,
}

#[derive(Dictionary)]
#[dictionary(path = "../../fixtures/structs/page.toml", rename_all = "camelCase", warnings = false)]
struct Page {
    page_title: &'static str,
    #[dictionary(rename = "max-width")]
    width: u8,
    weight: f32,
    is_draft: bool,
    tagline: Option<&'static str>,
    keywords: &'static [&'static str],
    visitors: Option<Template>,
    hero: parts::Hero,
    login: Login,
    #[t(en = "Inline", fr = "En ligne")]
    extra: &'static str,
}

mod parts {
    #[derive(dictum::Dictionary)]
    pub struct Hero {
        pub heading: &'static str,
        pub welcome: dictum::Template,
        pub links: &'static [Link],
    }

    #[derive(Debug, PartialEq, dictum::Dictionary)]
    pub struct Link {
        pub label: &'static str,
        pub url: &'static str,
        pub note: Option<&'static str>,
    }
}

#[test]
fn inline_content_is_const_and_falls_back() {
    const LOGIN: Login = Login::new(Locale::FrCa);
    assert_eq!(
        [LOGIN.title, Login::new(Locale::EnGb).title, Login::new(Locale::Ru).title],
        ["Connexion", "Log in", "Sign in"]
    );
    shows! {
        LOGIN.tries().name("A").n(0) => "A : 0 essai",
        Login::new(Locale::Ru).tries().name("A").n(21) => "A: 21 tries",
        LOGIN.r#type(login_dictionary::TypeWay::Mail).html_with(|login_dictionary::TypeTag::Link| Element::new("u")) => "<u>Write</u>",
        LOGIN.plain() => "No arguments",
        LOGIN.tries.untyped().arg("name", "B").arg("n", 2) => "B : 2 essais",
    }
    assert!(LOGIN == Login::new(Locale::FrCa) && LOGIN != Login::new(Locale::En));
}

#[test]
fn the_first_locale_is_the_source_in_any_dialect() {
    #[derive(Dictionary)]
    #[dictionary(format = "i18next")]
    struct Local {
        #[t(fr = "L'{{x}}", en = "The {{x}}")]
        it: Template,
    }
    shows!(Local::new(Locale::Ru).it("eau") => "L'eau", Local::new(Locale::EnGb).it("water") => "The water");
}

#[test]
fn a_struct_is_the_schema_of_its_files() {
    static PAGE: Page = Page::new(Locale::Fr);
    assert_eq!((PAGE.page_title, PAGE.weight, PAGE.is_draft, PAGE.tagline), ("À propos", 1.0, false, None));
    assert_eq!((PAGE.keywords, Page::new(Locale::En).keywords), (&["c"][..], &["a", "b"][..]));
    assert_eq!((PAGE.hero.heading, PAGE.login.title, PAGE.extra), ("Salut", "Connexion", "En ligne"));
    assert_eq!(
        PAGE.hero.links.iter().map(|link| (link.label, link.url, link.note)).collect::<Vec<_>>(),
        [("Doc", "/docs", None), ("Blog", "/blog", Some("New"))]
    );
    shows!(PAGE.hero.welcome("Ada") => "Bienvenue, Ada", PAGE.visitors(2).unwrap() => "2 visitors");
}

#[test]
fn a_translated_number_that_does_not_fit_falls_back() {
    assert_eq!(Page::new(Locale::Fr).width, 200);
}

#[test]
fn lookup_goes_by_the_keys_of_the_content() {
    let page = Page::new(Locale::Fr);
    let find = |key| Dictionary::lookup(&page, key).map(|message| message.arg("name", "A").to_string());
    let keys = ["pageTitle", "max-width", "hero.links.1.note", "hero.welcome", "login.title"];
    assert_eq!(keys.map(|key| find(key).unwrap()), ["À propos", "200", "New", "Bienvenue, A", "Connexion"]);
    assert_eq!(["page_title", "tagline", "hero", "hero.links.2.url"].map(find), [None, None, None, None]);
}

#[test]
fn a_struct_can_describe_part_of_a_catalogue() {
    #[derive(Dictionary)]
    #[dictionary(path = "../../fixtures/structs/catalogue/*.json", key = "menu", warnings = false)]
    struct Menu {
        quit: &'static str,
        open: &'static str,
    }
    let menu = Menu::new(Locale::Fr);
    assert_eq!([menu.quit, menu.open], ["Quitter", "Open"]);
}

#[test]
fn a_field_can_be_computed() {
    fn fetch(locale: Locale) -> String {
        format!("fetched for {locale}")
    }
    #[derive(Dictionary)]
    struct Fetched {
        #[dictionary(with = fetch)]
        news: String,
        login: Login,
    }
    #[derive(Dictionary)]
    struct Fixed {
        #[dictionary(with = Locale::tag, const)]
        tag: &'static str,
    }
    const FIXED: Fixed = Fixed::new(Locale::EnGb);
    let fetched = Fetched::new(Locale::Fr);
    assert_eq!([&fetched.news, fetched.login.title, FIXED.tag], ["fetched for fr", "Connexion", "en-GB"]);
    shows!(Dictionary::lookup(&fetched, "news").unwrap() => "fetched for fr");
}

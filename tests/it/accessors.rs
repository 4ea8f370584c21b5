use std::borrow::Cow;
use std::fmt;

use dictionaries::home::OrderStatus;
use dictum::{Decimal, Dictionary, Gender, Message};

use crate::shows;

dictum::include_dictionaries!("../../fixtures/app/**", warnings = false);

const EN: dictionaries::Home = dictionaries(Locale::En).home();
const FR: dictionaries::Home = dictionaries(Locale::Fr).home();
const RU: dictionaries::Home = dictionaries(Locale::Ru).home();

#[test]
fn values_are_const_and_a_group_is_only_its_locale() {
    const VALUES: (&str, i64, f64, bool) = (FR.title(), FR.visits(), FR.ratio(), FR.open());
    assert_eq!(VALUES, ("Bienvenue", 42, 0.5, true));
    assert_eq!((size_of::<Dictionaries>(), size_of::<dictionaries::home::Hero>()), (1, 1));
}

#[test]
fn a_number_can_differ_by_locale_but_stays_a_number() {
    assert_eq!([EN.limit(), FR.limit(), RU.limit()], [10, 20, 10]);
}

#[test]
fn folders_nest_and_tables_of_locales_translate() {
    let users = dictionaries(Locale::Fr).admin().user_list();
    assert_eq!((users.title(), users.answer()), ("Utilisateurs", "no"));
    assert_eq!((FR.codes().en(), FR.codes().fr(), FR.empty()), ("English", "French", ""));
}

#[test]
fn one_argument_is_passed_and_several_are_named() {
    shows! {
        FR.greeting("Ada") => "Bonjour Ada !",
        EN.greeting(EN.stars(2)) => "Hello, 2 stars!",
        EN.greeting("{name} #") => "Hello, {name} #!",
        EN.inbox().name("Ada").count(0) => "Ada has no messages",
        FR.inbox().count(1.5).name(String::from("Bo")) => "1,5 message pour Bo",
        RU.inbox().name('Я').count(22_u8) => "Я: 22 письма",
        EN.awkward().html_("a").type_("b")._0("c") => "a b c",
    }
}

#[test]
fn counts_are_any_number() {
    let borrowed: &usize = &1;
    shows! {
        EN.stars(borrowed) => "1 star",
        EN.stars(1.0) => "1 star",
        EN.stars(Decimal::new(10, 1)) => "1.0 stars",
        EN.stars(-1) => "-1 star",
        EN.stars(0.1_f32) => "0.1 stars",
        EN.stars(1.0004) => "1 star",
        EN.stars(u128::MAX) => "340,282,366,920,938,463,463,374,607,431,768,211,455 stars",
        EN.stars(i64::MIN) => "-9,223,372,036,854,775,808 stars",
        EN.stars(f64::NAN) => "NaN stars",
        EN.stars(f64::NEG_INFINITY) => "-∞ stars",
        EN.stars(f64::MIN_POSITIVE) => "0 stars",
    }
    assert_eq!(EN.stars(f64::MAX).to_string().matches(',').count(), 102);
}

#[test]
fn exact_keys_see_the_count_and_categories_see_it_after_the_offset() {
    let party = |guests: u8| EN.party().host("Ada").guests(guests).to_string();
    assert_eq!([0, 1, 2, 3].map(party), ["Nobody", "Only Ada", "Ada and 1 other", "Ada and 2 others"]);
}

#[test]
fn selects_take_rust_types() {
    shows! {
        EN.replied(Gender::Female) => "She replied",
        EN.replied(Gender::Other) => "They replied",
        EN.saved(true) => "Saved",
        EN.saved(false) => "Unsaved",
        EN.order(OrderStatus::Lost) => "Lost",
        EN.order(OrderStatus::Other) => "Pending",
        FR.order(&String::from("held")) => "Retenue",
        FR.order("unheard of") => "En attente",
    }
}

#[test]
fn a_message_pads_and_converts_as_a_string_does() {
    let (message, text) = (FR.greeting("Zoé"), "Bonjour Zoé !");
    assert_eq!(
        format!("{message:>16}|{message:*^18}|{message:<14.11}|{message:2}"),
        format!("{text:>16}|{text:*^18}|{text:<14.11}|{text:2}")
    );
    assert_eq!(format!("{:+}", EN.greeting(1)), "Hello, 1!");
    assert_eq!((String::from(message), Cow::from(message)), (text.to_owned(), Cow::from(text)));
    let mut buffer = String::from("> ");
    message.write_to(&mut buffer).unwrap();
    assert_eq!(buffer, "> Bonjour Zoé !");
}

#[test]
fn a_function_can_take_any_message() {
    fn shout(message: impl Message) -> String {
        message.to_string().to_uppercase()
    }
    assert_eq!([shout(EN.greeting("a")), shout(EN.inbox().name("b").count(1))], ["HELLO, A!", "B HAS 1 MESSAGE"]);
}

#[test]
fn an_argument_that_fails_to_display_is_an_error_and_no_panic() {
    let failing = EN.greeting(fmt::from_fn(|_| Err(fmt::Error)));
    assert!(failing.write_to(&mut String::new()).is_err());
    assert_eq!(failing.to_string(), "Hello, ");
}

#[test]
fn lists_have_their_locales_length() {
    assert_eq!([EN.steps().len(), FR.steps().len(), RU.steps().len()], [2, 3, 1]);
    assert_eq!((FR.steps().get(2), EN.steps().get(2)), (Some("Déballer"), None));
    assert_eq!(FR.steps().into_iter().rev().collect::<Vec<_>>(), ["Déballer", "Payer", "Choisir"]);
    assert_eq!(EN.grid().iter().map(|row| row.iter().sum()).collect::<Vec<f64>>(), [3.0, 3.5]);
    assert_eq!(format!("{:?}", EN.tags()), r#"["a", "b"]"#);
    assert_eq!((EN.mixed()._0(), EN.mixed()._1().inner()), ("text", "object"));
    let notes: Vec<_> = EN.notes().iter().map(|note| note.name("Ada").count(1000).to_string()).collect();
    assert_eq!(notes, ["Hi Ada", "1,000 left"]);
}

#[test]
fn objects_in_a_list_share_a_type() {
    let [free, pro]: [dictionaries::home::PlansItem; 2] = FR.plans().iter().collect::<Vec<_>>().try_into().unwrap();
    assert_eq!((free.name(), free.price(), free.badge()), ("Gratuit", 0.0, None));
    assert_eq!((pro.name(), pro.price(), pro.badge()), ("Pro", 9.5, Some("Populaire")));
    assert!(free.limits().is_none() && free.seats(1).is_none());
    shows!(pro.seats(2).unwrap() => "2 seats");
    assert_eq!(pro.limits().map(|limits| (limits.storage(), limits.regions().len())), Some((100, 2)));
}

#[test]
fn lookup_gives_what_accessors_give() {
    let find = |key| {
        Dictionary::lookup(&dictionaries(Locale::Fr), key)
            .map(|message| message.arg("name", "Ada").arg("count", 1200).try_to_string().unwrap())
    };
    assert_eq!(find("home.inbox"), Some(FR.inbox().name("Ada").count(1200).to_string()));
    let keys = [
        "home.hero.subTitle",
        "home.steps.2",
        "home.plans.1.limits.regions.0",
        "home.ratio",
        "home.open",
        "admin.user-list.title",
    ];
    assert_eq!(
        keys.map(|key| find(key).unwrap()),
        ["Only in English", "Déballer", "eu", "0.5", "true", "Utilisateurs"]
    );
    for key in [
        "",
        ".",
        "home",
        "home.",
        "home.hero.sub_title",
        "home.steps.3",
        "home.steps.01",
        "home.plans.0.badge",
        "home.title.x",
    ] {
        assert_eq!(find(key), None, "{key}");
    }
    assert!(Dictionary::lookup(&EN, "steps.2").is_none());
    shows!(Dictionary::lookup(&EN.hero(), "subTitle").unwrap() => "Only in English");
}

#[test]
fn lookup_names_the_argument_at_fault() {
    let find = |key| Dictionary::lookup(&EN, key).unwrap();
    let missing = find("inbox").arg("count", 1).try_to_string().unwrap_err();
    assert_eq!((missing.argument(), missing.is_missing_argument()), (Some("name"), true));
    shows!(find("stars").arg("n", "many").try_to_string().unwrap_err() => "the argument `n` is not the kind of value that the message takes");
    assert_eq!(find("party").arg("guests", 0).try_to_string().unwrap(), "Nobody");
    assert_eq!(find("stars").arg("n", "1.0").try_to_string().unwrap(), "1.0 stars");
    assert_eq!(find("replied").arg("gender", "m").try_to_string().unwrap(), "They replied");
    assert_eq!(find("saved").arg("done", true).try_to_string().unwrap(), "Saved");
    assert_eq!(find("inbox").arguments().collect::<Vec<_>>(), ["count", "name"]);
}

#[test]
fn the_macro_works_in_a_function() {
    dictum::include_dictionaries!("../../examples/tour/content/home.toml");
    assert_eq!(dictionaries(Locale::Fr).home().title(), "Bienvenue");
}
